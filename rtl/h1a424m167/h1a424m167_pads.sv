// The H1A424M167 with the datasheet's pin names and real two-way pins (§3). Latency: none of its own.
// SDATA_IOW and SDA need pull-ups on the board.
module h1a424m167_pads (
  input  wire       MCLK,
  input  wire       RESETB,
  input  wire       SUSPEND,
  input  wire       CSB_MODE,
  input  wire       SCLK_IOR,
  inout  wire       SDATA_IOW,
  input  wire       ALE,
  output wire       IODONE,
  inout  wire [7:0] AD,
  output wire       PCLK,
  output wire       ENB,
  output wire       SCK,
  inout  wire       SDA,
  input  wire       VSYNC,
  input  wire       HSYNC,
  input  wire [7:0] PD,
  output wire       VCLK,
  output wire       VSISP,
  output wire       HSISP,
  output wire [7:0] Y,
  output wire [7:0] UV
);
  logic sdata_iow, sdata_iow_oe, sda, sda_oe, ad_oe;
  logic [7:0] ad;

  // Gates, since Yosys warns at every literal z.
  bufif1 u_sdata_iow (SDATA_IOW, sdata_iow, sdata_iow_oe);
  bufif1 u_sda (SDA, sda, sda_oe);
  for (genvar i = 0; i < 8; i++) begin : g_ad
    bufif1 u_ad (AD[i], ad[i], ad_oe);
  end

  h1a424m167 u_core (
    .clk_i       (MCLK),
    .rst_ni      (RESETB),
    .suspend_i   (SUSPEND),
    .csb_i       (CSB_MODE),
    .sclk_ior_i  (SCLK_IOR),
    .sdata_iow_i (SDATA_IOW),
    .sdata_iow_o (sdata_iow),
    .sdata_iow_oe(sdata_iow_oe),
    .ale_i       (ALE),
    .iodone_o    (IODONE),
    .ad_i        (AD),
    .ad_o        (ad),
    .ad_oe       (ad_oe),
    .pclk_o      (PCLK),
    .enb_o       (ENB),
    .sck_o       (SCK),
    .sda_i       (SDA),
    .sda_o       (sda),
    .sda_oe      (sda_oe),
    .vsync_i     (VSYNC),
    .hsync_i     (HSYNC),
    .pd_i        (PD),
    .vclk_o      (VCLK),
    .vsisp_o     (VSISP),
    .hsisp_o     (HSISP),
    .y_o         (Y),
    .uv_o        (UV)
  );
endmodule
