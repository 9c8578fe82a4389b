// The Hi-708 with the datasheet's pin names, a two-way SD and three-state outputs. Latency: none of its own.
// SD needs a pull-up on the board.
module hi708_pads (
  input  wire        MCLK,
  input  wire        RESETB,
  input  wire        CHIP_ENB,
  input  wire        SC,
  inout  wire        SD,
  output wire        PCLK,
  output wire        VSYNC,
  output wire        HSYNC,
  output wire [7:0]  D,
  output wire [9:0]  row_o,
  output wire [9:0]  column_o,
  input  wire [9:0]  code_i,
  output wire [23:0] exposure_o,
  output wire [7:0]  gain_o,
  output wire [6:0]  red_gain_o,
  output wire [6:0]  green_gain_o,
  output wire [6:0]  blue_gain_o
);
  logic sd, sd_oe, pclk, pclk_oe, vsync, hsync, video_oe;
  logic [7:0] d;

  // Gates, since Yosys warns at every literal z.
  bufif1 u_sd (SD, sd, sd_oe);
  bufif1 u_pclk (PCLK, pclk, pclk_oe);
  bufif1 u_vsync (VSYNC, vsync, video_oe);
  bufif1 u_hsync (HSYNC, hsync, video_oe);

  for (genvar i = 0; i < 8; i++) begin : g_d
    bufif1 u_d (D[i], d[i], video_oe);
  end

  hi708 u_core (
    .clk_i     (MCLK),
    .rst_ni    (RESETB),
    .chip_enb_i(CHIP_ENB),
    .sc_i      (SC),
    .sd_i      (SD),
    .sd_o      (sd),
    .sd_oe,
    .pclk_o    (pclk),
    .pclk_oe,
    .vsync_o   (vsync),
    .hsync_o   (hsync),
    .d_o       (d),
    .video_oe,
    .row_o,
    .column_o,
    .code_i,
    .exposure_o,
    .gain_o,
    .red_gain_o,
    .green_gain_o,
    .blue_gain_o
  );
endmodule
