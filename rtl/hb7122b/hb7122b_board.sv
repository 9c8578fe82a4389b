// The sensor as the harness sees it: SDA is resolved against the host, and the analog part is outside.
// Latency: none.
module hb7122b_board (
  input  logic        mclk,
  input  logic        reset,
  input  logic        enb,
  input  logic        sck,
  input  logic        host_sda,
  output logic        sda,
  output logic        sda_oe,
  output logic        vsync,
  output logic        hsync,
  output logic [7:0]  data,
  output logic [9:0]  array_row,
  output logic [9:0]  array_column,
  input  logic [16:0] array_code,  // {level, reference}
  output logic [23:0] integration,
  output logic        pixel_unit,
  output logic [5:0]  red_gain,
  output logic [5:0]  green_gain,
  output logic [5:0]  blue_gain,
  output logic [5:0]  reset_level,
  output logic [3:0]  bias,
  output logic        power_down
);
  logic chip_sda;

  assign sda = host_sda && (chip_sda || !sda_oe);

  hb7122b u_chip (
    .clk_i        (mclk),
    .rst_ni       (reset),
    .enb_i        (enb),
    .sck_i        (sck),
    .sda_i        (sda),
    .sda_o        (chip_sda),
    .sda_oe       (sda_oe),
    .vsync_o      (vsync),
    .hsync_o      (hsync),
    .data_o       (data),
    .row_o        (array_row),
    .column_o     (array_column),
    .level_i      (array_code[16:8]),
    .reference_i  (array_code[7:0]),
    .integration_o(integration),
    .pixel_unit_o (pixel_unit),
    .red_gain_o   (red_gain),
    .green_gain_o (green_gain),
    .blue_gain_o  (blue_gain),
    .reset_level_o(reset_level),
    .bias_o       (bias),
    .power_down_o (power_down)
  );
endmodule
