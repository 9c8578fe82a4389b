// The H1A424M167 image signal processor: 8-bit Bayer in, YCbCr out. docs/chips/h1a424m167.md defines it.
//
// Latency: the pins follow frame time by 28 ticks in every mode. A row's first pixel leaves each stage
// this many ticks after the row begins in frame time:
//
//            capture  window  interpolate  scale  mirror  matrix  gamma  convert  edge  stretch  limit  chroma  bus
//   VGA         3       5          9         -      11      13     15      17      22     24      25      27    28
//   others      -       -          -         4       6       8     10      12      21     23      24      27    28
//
// With one delay for all modes, a change of mode cannot reorder the edges of VSISP.
module h1a424m167 (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       suspend_i,
  // Host buses
  input  logic       csb_i,
  input  logic       sclk_ior_i,
  input  logic       sdata_iow_i,
  output logic       sdata_iow_o,
  output logic       sdata_iow_oe,
  input  logic       ale_i,
  output logic       iodone_o,
  input  logic [7:0] ad_i,
  output logic [7:0] ad_o,
  output logic       ad_oe,
  // Sensor
  output logic       pclk_o,
  output logic       enb_o,
  output logic       sck_o,
  input  logic       sda_i,
  output logic       sda_o,
  output logic       sda_oe,
  input  logic       vsync_i,
  input  logic       hsync_i,
  input  logic [7:0] pd_i,
  // Video out
  output logic       vclk_o,
  output logic       vsisp_o,
  output logic       hsisp_o,
  output logic [7:0] y_o,
  output logic [7:0] uv_o
);
  localparam int Delay = 28;

  logic rst_n;

  reset_sync u_reset (
    .clk_i,
    .rst_ni,
    .rst_no(rst_n)
  );

  // Host buses and registers

  logic frame;  // high for the one clock after tick v: latches the registers and clears the stages
  logic write;
  logic [7:0] addr, wdata, rdata;

  logic vga, half_size, enlarge;  // the bits of the mode; VGA overrides the other two
  logic rb_average, g_median, x_flip, gamma, matrix, interpolate, sensor_enb;
  logic edge_enable, edge_transfer, edge_wide, jfif, bus8, chroma_first, cb_first, manual, knee;
  logic [1:0] pclk_div, isp_div, sampling, knee_point;
  logic [4:0] hsync_count;
  logic [7:0] fixed_factor;
  logic [8:0] scale_width;
  logic [23:0] offsets;
  logic [71:0] weights, starts, slopes;

  logic latch_control, ae_pixel, anti_flicker, auto_stretch, stretch_large, awb, g_gain, auto_level, slow;
  logic block_weight, window_weight, luma_select, center_only, ae_locked, awb_locked, stretching, stretched;
  logic [1:0] weight_mode, flicker_range, unused_top, unused_bottom;
  logic [2:0] sum_range, cr_range;
  logic [5:0] gain_top, gain_bottom;
  logic [7:0] ae_lock, awb_lock, y_target, level_limit;
  logic [15:0] cbcr_targets;
  logic [23:0] columns, rows, time_unit, time_limit;

  logic host_request, host_ends;
  logic [16:0] host_transfer;
  logic [7:0] received;

  assign sdata_iow_o = 1'b0;  // open drain
  assign sda_o       = 1'b0;  // likewise
  assign slopes[71]  = 1'b0;  // GMA_SLOPE8 has seven bits

  h1a424m167_host u_host (
    .clk_i,
    .rst_ni    (rst_n),
    .isp_div_i (isp_div),
    .csb_i,
    .sclk_ior_i,
    .sdata_iow_i,
    .sdata_iow_oe,
    .ale_i,
    .iodone_o,
    .ad_i,
    .ad_o,
    .ad_oe,
    .write_o   (write),
    .addr_o    (addr),
    .wdata_o   (wdata),
    .rdata_i   (rdata),
    .request_o (host_request),
    .transfer_o(host_transfer),
    .ends_i    (host_ends),
    .received_i(received)
  );

  h1a424m167_regs u_regs (
    .clk_i,
    .rst_ni                    (rst_n),
    .latch_i                   (frame),
    .latch_control_i           (latch_control),
    .write_i                   (write),
    .addr_i                    (addr),
    .wdata_i                   (wdata),
    .rdata_o                   (rdata),
    .op_mode_pclk_div_o        (pclk_div),
    .op_mode_isp_div_o         (isp_div),
    .op_mode_mode_o            ({vga, half_size, enlarge}),
    .base_enb_rb_average_o     (rb_average),
    .base_enb_g_median_o       (g_median),
    .base_enb_x_flip_o         (x_flip),
    .base_enb_gamma_o          (gamma),
    .base_enb_matrix_o         (matrix),
    .base_enb_interpolate_o    (interpolate),
    .scale_upper_o             (scale_width[8]),
    .scale_lower_o             (scale_width[7:0]),
    .cma11_o                   (weights[71:64]),
    .cma12_o                   (weights[63:56]),
    .cma13_o                   (weights[55:48]),
    .cma21_o                   (weights[47:40]),
    .cma22_o                   (weights[39:32]),
    .cma23_o                   (weights[31:24]),
    .cma31_o                   (weights[23:16]),
    .cma32_o                   (weights[15:8]),
    .cma33_o                   (weights[7:0]),
    .ofsr_o                    (offsets[23:16]),
    .ofsg_o                    (offsets[15:8]),
    .ofsb_o                    (offsets[7:0]),
    .auto_enb_sensor_enb_o     (sensor_enb),
    .auto_enb_ae_anti_flicker_o(anti_flicker),
    .auto_enb_auto_stretch_o   (auto_stretch),
    .auto_enb_reset_level_o    (auto_level),
    .auto_enb_g_gain_o         (g_gain),
    .auto_enb_awb_o            (awb),
    .auto_enb_ae_pixel_o       (ae_pixel),
    .win_h_start_o             (columns[23:16]),
    .win_h_side_o              (columns[15:8]),
    .win_h_center_o            (columns[7:0]),
    .win_v_start_o             (rows[23:16]),
    .win_v_side_o              (rows[15:8]),
    .win_v_center_o            (rows[7:0]),
    .gain_top_o                ({unused_top, gain_top}),
    .gain_bottom_o             ({unused_bottom, gain_bottom}),
    .awb_control_sum_range_o   (sum_range),
    .awb_control_cr_range_o    (cr_range),
    .awb_control_luma_select_o (luma_select),
    .awb_control_center_only_o (center_only),
    .awb_lock_hysteresis_o     (awb_lock[7]),
    .awb_lock_lock_range_o     (awb_lock[6:4]),
    .awb_lock_unlock_range_o   (awb_lock[3:0]),
    .ae_control_weight_mode_o  (weight_mode),
    .ae_control_block_weight_o (block_weight),
    .ae_control_window_weight_o(window_weight),
    .ae_control_flicker_range_o(flicker_range),
    .ae_control_stretch_large_o(stretch_large),
    .ae_control_slow_o         (slow),
    .ae_lock_hysteresis_o      (ae_lock[7]),
    .ae_lock_lock_range_o      (ae_lock[6:4]),
    .ae_lock_unlock_range_o    (ae_lock[3:0]),
    .y_target_o                (y_target),
    .reset_level_o             (level_limit),
    .exp_lmt_upper_o           (time_limit[23:16]),
    .exp_lmt_middle_o          (time_limit[15:8]),
    .exp_lmt_lower_o           (time_limit[7:0]),
    .awb_cr_target_o           (cbcr_targets[7:0]),
    .awb_cb_target_o           (cbcr_targets[15:8]),
    .af_ut_upper_o             (time_unit[23:16]),
    .af_ut_middle_o            (time_unit[15:8]),
    .af_ut_lower_o             (time_unit[7:0]),
    .status_flags_stretching_i (stretching),
    .status_flags_awb_locked_i (awb_locked),
    .status_flags_ae_locked_i  (ae_locked),
    .edge_control_enable_o     (edge_enable),
    .edge_control_transfer_o   (edge_transfer),
    .edge_control_wide_o       (edge_wide),
    .out_form_jfif_o           (jfif),
    .out_form_sampling_o       (sampling),
    .out_form_bus8_o           (bus8),
    .out_form_chroma_first_o   (chroma_first),
    .out_form_cb_first_o       (cb_first),
    .hsync_count_o             (hsync_count),
    .histo_mode_manual_o       (manual),
    .histo_mode_knee_point_o   (knee_point),
    .histo_mode_knee_o         (knee),
    .fixed_factor_o            (fixed_factor),
    .gma_start0_o              (starts[7:0]),
    .gma_start1_o              (starts[15:8]),
    .gma_start2_o              (starts[23:16]),
    .gma_start3_o              (starts[31:24]),
    .gma_start4_o              (starts[39:32]),
    .gma_start5_o              (starts[47:40]),
    .gma_start6_o              (starts[55:48]),
    .gma_start7_o              (starts[63:56]),
    .gma_start8_o              (starts[71:64]),
    .gma_slope0_o              (slopes[7:0]),
    .gma_slope1_o              (slopes[15:8]),
    .gma_slope2_o              (slopes[23:16]),
    .gma_slope3_o              (slopes[31:24]),
    .gma_slope4_o              (slopes[39:32]),
    .gma_slope5_o              (slopes[47:40]),
    .gma_slope6_o              (slopes[55:48]),
    .gma_slope7_o              (slopes[63:56]),
    .gma_slope8_o              (slopes[70:64])
  );

  // Clocks

  logic tick, half, odd, pixel_tick;
  logic [1:0] tick_div;

  // Outside VGA mode a pixel holds for two ticks. The stages that look at its neighbours take it once.
  assign pixel_tick = tick && (vga || odd);

  h1a424m167_clocks u_clocks (
    .clk_i,
    .rst_ni      (rst_n),
    .pclk_div_i  (pclk_div),
    .isp_div_i   (isp_div),
    .sensor_enb_i(sensor_enb),
    .suspend_i,
    .tick_o      (tick),
    .half_o      (half),
    .odd_o       (odd),
    .tick_div_o  (tick_div),
    .pclk_o,
    .enb_o
  );

  h1a424m167_vclk u_vclk (
    .clk_i,
    .rst_ni    (rst_n),
    .tick_i    (tick),
    .half_i    (half),
    .odd_i     (odd),
    .tick_div_i(tick_div),
    .vga_i     (vga),
    .bus8_i    (bus8),
    .vclk_o
  );

  // Samples to rows

  logic vsync, mirror_valid;
  logic [23:0] mirror_rgb;

  h1a424m167_rows u_rows (
    .clk_i,
    .rst_ni       (rst_n),
    .tick_i       (tick),
    .odd_i        (odd),
    .vga_i        (vga),
    .half_size_i  (half_size),
    .enlarge_i    (enlarge),
    .interpolate_i(interpolate),
    .g_median_i   (g_median),
    .rb_average_i (rb_average),
    .x_flip_i     (x_flip),
    .scale_width_i(scale_width),
    .vsync_i,
    .hsync_i,
    .pd_i,
    .frame_o      (frame),
    .vsync_o      (vsync),
    .valid_o      (mirror_valid),
    .rgb_o        (mirror_rgb)
  );

  // Colour

  logic convert_valid, edge_valid, stretch_valid, limit_valid, chroma_valid;
  logic [7:0] convert_y, edge_y, stretch_y, limit_y, chroma_y, chroma;
  logic [15:0] convert_cbcr, edge_cbcr, stretch_cbcr, limit_cbcr;

  h1a424m167_colour u_colour (
    .clk_i,
    .rst_ni   (rst_n),
    .en_i     (tick),
    .matrix_i (matrix),
    .weights_i(weights),
    .offsets_i(offsets),
    .gamma_i  (gamma),
    .starts_i (starts),
    .slopes_i (slopes),
    .jfif_i   (jfif),
    .valid_i  (mirror_valid),
    .rgb_i    (mirror_rgb),
    .valid_o  (convert_valid),
    .y_o      (convert_y),
    .cbcr_o   (convert_cbcr)
  );

  h1a424m167_edge u_edge (
    .clk_i,
    .rst_ni    (rst_n),
    .en_i      (pixel_tick),
    .enable_i  (edge_enable),
    .transfer_i(edge_transfer),
    .wide_i    (edge_wide),
    .valid_i   (convert_valid),
    .y_i       (convert_y),
    .cbcr_i    (convert_cbcr),
    .valid_o   (edge_valid),
    .y_o       (edge_y),
    .cbcr_o    (edge_cbcr)
  );

  h1a424m167_stretch u_stretch (
    .clk_i,
    .rst_ni      (rst_n),
    .en_i        (tick),
    .manual_i    (manual),
    .auto_i      (stretched),
    .large_i     (stretch_large),
    .knee_i      (knee),
    .knee_point_i(knee_point),
    .factor_i    (fixed_factor),
    .valid_i     (edge_valid),
    .y_i         (edge_y),
    .cbcr_i      (edge_cbcr),
    .valid_o     (stretch_valid),
    .y_o         (stretch_y),
    .cbcr_o      (stretch_cbcr)
  );

  h1a424m167_limit u_limit (
    .clk_i,
    .rst_ni (rst_n),
    .en_i   (tick),
    .jfif_i (jfif),
    .valid_i(stretch_valid),
    .y_i    (stretch_y),
    .cbcr_i (stretch_cbcr),
    .valid_o(limit_valid),
    .y_o    (limit_y),
    .cbcr_o (limit_cbcr)
  );

  h1a424m167_chroma u_chroma (
    .clk_i,
    .rst_ni    (rst_n),
    .en_i      (pixel_tick),
    .frame_i   (frame),
    .sampling_i(sampling),
    .cb_first_i(cb_first),
    .valid_i   (limit_valid),
    .y_i       (limit_y),
    .cbcr_i    (limit_cbcr),
    .valid_o   (chroma_valid),
    .y_o       (chroma_y),
    .chroma_o  (chroma)
  );

  // Video out

  h1a424m167_bus u_bus (
    .clk_i,
    .rst_ni        (rst_n),
    .tick_i        (tick),
    .half_i        (half),
    .odd_i         (odd),
    .vga_i         (vga),
    .bus8_i        (bus8),
    .chroma_first_i(chroma_first),
    .valid_i       (chroma_valid),
    .y_i           (chroma_y),
    .chroma_i      (chroma),
    .hsisp_o,
    .y_o,
    .uv_o
  );

  h1a424m167_vsisp #(.Delay(Delay)) u_vsisp (
    .clk_i,
    .rst_ni       (rst_n),
    .en_i         (tick),
    .odd_i        (odd),
    .frame_i      (frame),
    .vga_i        (vga),
    .hsync_count_i(hsync_count),
    .vsync_i      (vsync),
    .row_ends_i   (hsisp_o && !chroma_valid),
    .vsisp_o
  );

  // Sensor control

  logic clear_means, has_y, has_cbcr, job_request, job_ends, answered;
  logic [7:0] mean_y;
  logic [15:0] mean_cbcr;
  logic [16:0] job_transfer;

  h1a424m167_statistics u_statistics (
    .clk_i,
    .rst_ni         (rst_n),
    .en_i           (pixel_tick),
    .frame_i        (frame),
    .clear_i        (clear_means),
    .vga_i          (vga),
    .columns_i      (columns),
    .rows_i         (rows),
    .weight_mode_i  (weight_mode),
    .block_weight_i (block_weight),
    .window_weight_i(window_weight),
    .sum_range_i    (sum_range),
    .cr_range_i     (cr_range),
    .luma_select_i  (luma_select),
    .center_only_i  (center_only),
    .valid_i        (convert_valid),
    .y_i            (convert_y),
    .cbcr_i         (convert_cbcr),
    .has_y_o        (has_y),
    .mean_y_o       (mean_y),
    .has_cbcr_o     (has_cbcr),
    .mean_cbcr_o    (mean_cbcr)
  );

  h1a424m167_auto u_auto (
    .clk_i,
    .rst_ni         (rst_n),
    .tick_i         (tick),
    .frame_i        (frame),
    .latch_control_o(latch_control),
    .gamma_i        (gamma),
    .auto_stretch_i (auto_stretch),
    .manual_i       (manual),
    .ae_pixel_i     (ae_pixel),
    .anti_flicker_i (anti_flicker),
    .awb_i          (awb),
    .g_gain_i       (g_gain),
    .level_i        (auto_level),
    .slow_i         (slow),
    .flicker_range_i(flicker_range),
    .ae_lock_i      (ae_lock),
    .awb_lock_i     (awb_lock),
    .y_target_i     (y_target),
    .cbcr_targets_i (cbcr_targets),
    .time_unit_i    (time_unit),
    .time_limit_i   (time_limit),
    .gain_top_i     (gain_top),
    .gain_bottom_i  (gain_bottom),
    .level_limit_i  (level_limit),
    .ae_locked_o    (ae_locked),
    .awb_locked_o   (awb_locked),
    .stretching_o   (stretching),
    .stretched_o    (stretched),
    .clear_o        (clear_means),
    .has_y_i        (has_y),
    .mean_y_i       (mean_y),
    .has_cbcr_i     (has_cbcr),
    .mean_cbcr_i    (mean_cbcr),
    .request_o      (job_request),
    .transfer_o     (job_transfer),
    .ends_i         (job_ends),
    .answered_i     (answered),
    .rdata_i        (received)
  );

  h1a424m167_master u_master (
    .clk_i,
    .rst_ni         (rst_n),
    .tick_i         (tick),
    .host_request_i (host_request),
    .host_transfer_i(host_transfer),
    .host_ends_o    (host_ends),
    .job_request_i  (job_request),
    .job_transfer_i (job_transfer),
    .job_ends_o     (job_ends),
    .answered_o     (answered),
    .rdata_o        (received),
    .sck_o,
    .sda_i,
    .sda_oe
  );
endmodule
