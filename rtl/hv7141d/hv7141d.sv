// The HV7141D image sensor: SVGA, Bayer, 8-bit raw out. docs/chips/hv7141d.md defines it.
// Latency: that of raw_sensor.
module hv7141d (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        enb_i,
  input  logic        sck_i,
  input  logic        sda_i,
  output logic        sda_o,
  output logic        sda_oe,
  output logic        vsync_o,
  output logic        hsync_o,
  output logic [7:0]  data_o,
  // Analog part
  output logic [9:0]  row_o,
  output logic [9:0]  column_o,
  input  logic [7:0]  reference_i,
  input  logic [8:0]  level_i,
  output logic [23:0] integration_o,
  output logic        pixel_unit_o,
  output logic [5:0]  red_gain_o,
  output logic [5:0]  green_gain_o,
  output logic [5:0]  blue_gain_o,
  output logic [5:0]  reset_level_o,
  output logic [3:0]  bias_o,
  output logic        power_down_o
);
  logic rst_n, latch, write;
  logic [7:0] addr, wdata, rdata;

  logic pwr_dn, shot, hs_out, scr_size, color;
  logic [1:0] data_type;
  logic [3:0] tmcd;
  logic [5:0] arcg, agcg, abcg;
  logic [7:0] ofsr, ofsg, ofsb;
  logic [9:0] frs, fcs, fwh, fww;
  logic [15:0] thb, tvb, lorefno, hirefno;
  logic [23:0] tit;

  assign bias_o[3] = 1'b0;  // APBV has three bits

  hv7141d_regs u_regs (
    .clk_i,
    .rst_ni            (rst_n),
    .latch_i           (latch),
    .write_i           (write),
    .addr_i            (addr),
    .wdata_i           (wdata),
    .rdata_o           (rdata),
    .mode_a_i          (8'h00),
    .mode_b_data_type_o(data_type),
    .mode_b_hs_out_o   (hs_out),
    .mode_b_scr_size_o (scr_size),
    .mode_b_shot_o     (shot),
    .mode_b_int_sel_o  (pixel_unit_o),
    .mode_c_pwr_dn_o   (pwr_dn),
    .mode_c_color_o    (color),
    .frsu_o            (frs[9:8]),
    .frsl_o            (frs[7:0]),
    .fcsu_o            (fcs[9:8]),
    .fcsl_o            (fcs[7:0]),
    .fwhu_o            (fwh[9:8]),
    .fwhl_o            (fwh[7:0]),
    .fwwu_o            (fww[9:8]),
    .fwwl_o            (fww[7:0]),
    .thbu_o            (thb[15:8]),
    .thbl_o            (thb[7:0]),
    .tvbu_o            (tvb[15:8]),
    .tvbl_o            (tvb[7:0]),
    .titu_o            (tit[23:16]),
    .titm_o            (tit[15:8]),
    .titl_o            (tit[7:0]),
    .tmcd_o            (tmcd),
    .arlv_o            (reset_level_o),
    .arcg_o            (arcg),
    .agcg_o            (agcg),
    .abcg_o            (abcg),
    .apbv_o            (bias_o[2:0]),
    .ofsr_o            (ofsr),
    .ofsg_o            (ofsg),
    .ofsb_o            (ofsb),
    .lorefnoh_i        (lorefno[15:8]),
    .lorefnol_i        (lorefno[7:0]),
    .hirefnoh_i        (hirefno[15:8]),
    .hirefnol_i        (hirefno[7:0])
  );

  raw_sensor #(
    .ArrayWidth   (10'd812),
    .ArrayHeight  (10'd612),
    .ScansArray   (1'b1),
    .RedIsOdd     (1'b1),
    .HighReference(8'd147),
    .CountShift   (3)
  ) u_sensor (
    .clk_i,
    .rst_ni,
    .enb_i,
    .sck_i,
    .sda_i,
    .sda_o,
    .sda_oe,
    .vsync_o,
    .hsync_o,
    .data_o,
    .row_o,
    .column_o,
    .reference_i,
    .level_i,
    .integration_o,
    .red_gain_o,
    .green_gain_o,
    .blue_gain_o,
    .power_down_o,
    .rst_no     (rst_n),
    .latch_o    (latch),
    .write_o    (write),
    .addr_o     (addr),
    .wdata_o    (wdata),
    .rdata_i    (rdata),
    .lorefno_o  (lorefno),
    .hirefno_o  (hirefno),
    .sleep_i    (pwr_dn),
    .pwr_dn_i   (pwr_dn),
    .shot_i     (shot),
    .data_type_i(data_type),
    .hs_out_i   (hs_out),
    .scr_size_i (scr_size),
    .int_sel_i  (pixel_unit_o),
    .color_i    (color),
    .frs_i      (frs),
    .fcs_i      (fcs),
    .fwh_i      (fwh),
    .fww_i      (fww),
    .thb_i      (thb),
    .tvb_i      (tvb),
    .tit_i      (tit),
    .tmcd_i     (tmcd),
    .arcg_i     (arcg),
    .agcg_i     (agcg),
    .abcg_i     (abcg),
    .ofsr_i     (ofsr),
    .ofsg_i     (ofsg),
    .ofsb_i     (ofsb)
  );
endmodule
