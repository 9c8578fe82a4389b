// The HB7122B with the datasheet's pin names and a real two-way SDA. Latency: none of its own.
// SDA needs a pull-up on the board.
module hb7122b_pads (
  input  wire        MCLK,
  input  wire        RESET,
  input  wire        ENB,
  input  wire        SCK,
  inout  wire        SDA,
  output wire        VSYNC,
  output wire        HSYNC,
  output wire [7:0]  DATA,
  // Analog part
  output wire [9:0]  row_o,
  output wire [9:0]  column_o,
  input  wire [7:0]  reference_i,
  input  wire [8:0]  level_i,
  output wire [23:0] integration_o,
  output wire        pixel_unit_o,
  output wire [5:0]  red_gain_o,
  output wire [5:0]  green_gain_o,
  output wire [5:0]  blue_gain_o,
  output wire [5:0]  reset_level_o,
  output wire [3:0]  bias_o,
  output wire        power_down_o
);
  logic sda, sda_oe;

  // A gate, since Yosys warns at every literal z.
  bufif1 u_sda (SDA, sda, sda_oe);

  hb7122b u_core (
    .clk_i  (MCLK),
    .rst_ni (RESET),
    .enb_i  (ENB),
    .sck_i  (SCK),
    .sda_i  (SDA),
    .sda_o  (sda),
    .sda_oe,
    .vsync_o(VSYNC),
    .hsync_o(HSYNC),
    .data_o (DATA),
    .row_o,
    .column_o,
    .reference_i,
    .level_i,
    .integration_o,
    .pixel_unit_o,
    .red_gain_o,
    .green_gain_o,
    .blue_gain_o,
    .reset_level_o,
    .bias_o,
    .power_down_o
  );
endmodule
