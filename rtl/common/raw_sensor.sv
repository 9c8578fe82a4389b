// What the HV7141D and the HB7122B share: all but the registers. docs/chips/hv7141d.md defines it.
//
// Latency: ENB acts 2 cycles after the edge that samples it. A pixel is on DATA one clock after its address.
module raw_sensor #(
  parameter logic [9:0] ArrayWidth    = 10'd812,
  parameter logic [9:0] ArrayHeight   = 10'd612,
  parameter logic       ScansArray    = 1'b1,     // else a frame scans only the window, and TVB is in clocks
  parameter logic       RedIsOdd      = 1'b1,     // the parity of red's row and column
  parameter logic [7:0] HighReference = 8'd147,   // HIREFNO counts the references above it
  parameter int         CountShift    = 3         // the counts are divided by 2^CountShift
) (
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
  output logic [5:0]  red_gain_o,
  output logic [5:0]  green_gain_o,
  output logic [5:0]  blue_gain_o,
  output logic        power_down_o,
  // Register block
  output logic        rst_no,
  output logic        latch_o,
  output logic        write_o,
  output logic [7:0]  addr_o,
  output logic [7:0]  wdata_o,
  input  logic [7:0]  rdata_i,
  output logic [15:0] lorefno_o,
  output logic [15:0] hirefno_o,
  // Live fields
  input  logic        sleep_i,
  input  logic        pwr_dn_i,
  input  logic        shot_i,
  // Latched fields
  input  logic [1:0]  data_type_i,
  input  logic        hs_out_i,
  input  logic        scr_size_i,
  input  logic        int_sel_i,
  input  logic        color_i,
  input  logic [9:0]  frs_i,
  input  logic [9:0]  fcs_i,
  input  logic [9:0]  fwh_i,
  input  logic [9:0]  fww_i,
  input  logic [15:0] thb_i,
  input  logic [15:0] tvb_i,
  input  logic [23:0] tit_i,
  input  logic [3:0]  tmcd_i,
  input  logic [5:0]  arcg_i,
  input  logic [5:0]  agcg_i,
  input  logic [5:0]  abcg_i,
  input  logic [7:0]  ofsr_i,
  input  logic [7:0]  ofsg_i,
  input  logic [7:0]  ofsb_i
);
  localparam logic [7:0] LowReference = 8'd5;  // LOREFNO counts the references below it

  logic enb_synced, asleep, tick, half, frame, line, valid;
  logic [9:0] top, left, height, width;

  assign sda_o         = 1'b0;  // open drain
  assign integration_o = {int_sel_i ? tit_i[23:16] : 8'd0, tit_i[15:0]};
  assign red_gain_o    = color_i ? agcg_i : arcg_i;
  assign green_gain_o  = agcg_i;
  assign blue_gain_o   = color_i ? agcg_i : abcg_i;
  assign power_down_o  = pwr_dn_i && asleep;

  reset_sync u_reset (
    .clk_i,
    .rst_ni,
    .rst_no
  );

  input_sync u_enb (
    .clk_i,
    .data_i(enb_i),
    .data_o(enb_synced)
  );

  sensor_bus u_bus (
    .clk_i,
    .rst_ni(rst_no),
    .sck_i,
    .sda_i,
    .sda_oe,
    .write_o,
    .addr_o,
    .wdata_o,
    .rdata_i
  );

  raw_sensor_divider u_divider (
    .clk_i,
    .rst_ni (rst_no),
    .clear_i(asleep),
    .tmcd_i,
    .tick_o (tick),
    .half_o (half)
  );

  raw_sensor_window #(
    .ArrayWidth (ArrayWidth),
    .ArrayHeight(ArrayHeight)
  ) u_window (
    .scr_size_i,
    .frs_i,
    .fcs_i,
    .fwh_i,
    .fww_i,
    .top_o   (top),
    .left_o  (left),
    .height_o(height),
    .width_o (width)
  );

  raw_sensor_timing #(
    .ArrayWidth (ArrayWidth),
    .ArrayHeight(ArrayHeight),
    .ScansArray (ScansArray)
  ) u_timing (
    .clk_i,
    .rst_ni       (rst_no),
    .tick_i       (tick),
    .enabled_i    (enb_synced && !sleep_i),
    .shot_i,
    .int_sel_i,
    .integration_i(integration_o),
    .thb_i,
    .tvb_i,
    .height_i     (height),
    .latch_o,
    .frame_o      (frame),
    .line_o       (line),
    .asleep_o     (asleep),
    .vsync_o
  );

  raw_sensor_address u_address (
    .clk_i,
    .rst_ni (rst_no),
    .tick_i (tick),
    .line_i (line),
    .first_i(vsync_o),
    .top_i  (top),
    .left_i (left),
    .width_i(width),
    .valid_o(valid),
    .row_o,
    .column_o
  );

  raw_sensor_pixel #(.RedIsOdd(RedIsOdd)) u_pixel (
    .clk_i,
    .rst_ni      (rst_no),
    .en_i        (tick),
    .data_type_i,
    .color_i,
    .ofsr_i,
    .ofsg_i,
    .ofsb_i,
    .valid_i     (valid),
    .odd_row_i   (row_o[0]),
    .odd_column_i(column_o[0]),
    .reference_i,
    .level_i,
    .data_o
  );

  raw_sensor_hsync u_hsync (
    .clk_i,
    .rst_ni (rst_no),
    .tick_i (tick),
    .half_i (half),
    .hs_out_i,
    .valid_i(valid),
    .hsync_o
  );

  raw_sensor_counter #(.Shift(CountShift)) u_low (
    .clk_i,
    .rst_ni (rst_no),
    .frame_i(frame),
    .count_i(tick && valid && reference_i < LowReference),
    .total_o(lorefno_o)
  );

  raw_sensor_counter #(.Shift(CountShift)) u_high (
    .clk_i,
    .rst_ni (rst_no),
    .frame_i(frame),
    .count_i(tick && valid && reference_i > HighReference),
    .total_o(hirefno_o)
  );
endmodule
