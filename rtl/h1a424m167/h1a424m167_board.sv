// The chip as the harness sees it: on a board whose two-way lines are resolved between the chip, the
// host and pull-ups. The output enables come out too, so that a fight over a line shows. Latency: none.
module h1a424m167_board (
  input  logic       mclk,
  input  logic       resetb,
  input  logic       suspend,
  input  logic       csb,
  input  logic       sclk_ior,
  input  logic       host_sdata_iow,
  input  logic       ale,
  input  logic [7:0] host_ad,
  input  logic       sensor_pulls_sda,
  input  logic       vsync,
  input  logic       hsync,
  input  logic [7:0] pd,
  output logic       sdata_iow,
  output logic       sdata_iow_oe,
  output logic [7:0] ad,
  output logic       ad_oe,
  output logic       iodone,
  output logic       pclk,
  output logic       enb,
  output logic       sck,
  output logic       sda,
  output logic       vclk,
  output logic       vsisp,
  output logic       hsisp,
  output logic [7:0] y,
  output logic [7:0] uv
);
  logic chip_sdata_iow, chip_sda, sda_oe;
  logic [7:0] chip_ad;

  assign sdata_iow = host_sdata_iow && (chip_sdata_iow || !sdata_iow_oe);
  assign sda       = (chip_sda || !sda_oe) && !sensor_pulls_sda;
  assign ad        = ad_oe ? chip_ad : host_ad;

  h1a424m167 u_chip (
    .clk_i       (mclk),
    .rst_ni      (resetb),
    .suspend_i   (suspend),
    .csb_i       (csb),
    .sclk_ior_i  (sclk_ior),
    .sdata_iow_i (sdata_iow),
    .sdata_iow_o (chip_sdata_iow),
    .sdata_iow_oe(sdata_iow_oe),
    .ale_i       (ale),
    .iodone_o    (iodone),
    .ad_i        (ad),
    .ad_o        (chip_ad),
    .ad_oe       (ad_oe),
    .pclk_o      (pclk),
    .enb_o       (enb),
    .sck_o       (sck),
    .sda_i       (sda),
    .sda_o       (chip_sda),
    .sda_oe      (sda_oe),
    .vsync_i     (vsync),
    .hsync_i     (hsync),
    .pd_i        (pd),
    .vclk_o      (vclk),
    .vsisp_o     (vsisp),
    .hsisp_o     (hsisp),
    .y_o         (y),
    .uv_o        (uv)
  );
endmodule
