// The HV7151SP with the datasheet's pin names, a two-way SDA and a three-state C. Latency: none of its own.
// SDA needs a pull-up on the board. MCLK is the clock as it leaves the PLL.
module hv7151sp_pads (
  input  wire        MCLK,
  input  wire        RESETB,
  input  wire        ENB,
  input  wire        SCK,
  inout  wire        SDA,
  output wire        VCLK,
  output wire        VSYNC,
  output wire        HSYNC,
  output wire [7:0]  Y,
  output wire [7:0]  C,
  output wire        STROBE,
  output wire [9:0]  row_o,
  output wire [10:0] column_o,
  input  wire [10:0] code_i,
  output wire [23:0] exposure_o,
  output wire [6:0]  gain_o,
  output wire [4:0]  red_gain_o,
  output wire [4:0]  green_gain_o,
  output wire [4:0]  blue_gain_o,
  output wire        power_down_o,
  output wire        pll_bypass_o,
  output wire        pll_off_o,
  output wire [13:0] pll_feedback_o,
  output wire [1:0]  pll_post_o
);
  logic sda, sda_oe, c_oe;
  logic [7:0] c;

  // Gates, since Yosys warns at every literal z.
  bufif1 u_sda (SDA, sda, sda_oe);

  for (genvar i = 0; i < 8; i++) begin : g_c
    bufif1 u_c (C[i], c[i], c_oe);
  end

  hv7151sp u_core (
    .clk_i   (MCLK),
    .rst_ni  (RESETB),
    .enb_i   (ENB),
    .sck_i   (SCK),
    .sda_i   (SDA),
    .sda_o   (sda),
    .sda_oe,
    .vclk_o  (VCLK),
    .vsync_o (VSYNC),
    .hsync_o (HSYNC),
    .y_o     (Y),
    .c_o     (c),
    .c_oe,
    .strobe_o(STROBE),
    .row_o,
    .column_o,
    .code_i,
    .exposure_o,
    .gain_o,
    .red_gain_o,
    .green_gain_o,
    .blue_gain_o,
    .power_down_o,
    .pll_bypass_o,
    .pll_off_o,
    .pll_feedback_o,
    .pll_post_o
  );
endmodule
