// A sensor wired to the ISP, pin to pin. Latency: none of its own.
module camera #(
  parameter logic CifSensor = 1'b0  // an HB7122B, not an HV7141D
) (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        suspend_i,
  // Host buses
  input  logic        csb_i,
  input  logic        sclk_ior_i,
  input  logic        sdata_iow_i,
  output logic        sdata_iow_o,
  output logic        sdata_iow_oe,
  input  logic        ale_i,
  output logic        iodone_o,
  input  logic [7:0]  ad_i,
  output logic [7:0]  ad_o,
  output logic        ad_oe,
  // The lines between the chips, to be watched
  output logic        pclk_o,
  output logic        enb_o,
  output logic        sck_o,
  output logic        sda_o,
  // Video out
  output logic        vclk_o,
  output logic        vsisp_o,
  output logic        hsisp_o,
  output logic [7:0]  y_o,
  output logic [7:0]  uv_o,
  // The sensor's analog part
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
  logic vsync, hsync, isp_sda, isp_sda_oe, sensor_sda;
  logic [7:0] pd;

  assign sda_o = (isp_sda || !isp_sda_oe) && sensor_sda;

  h1a424m167 u_isp (
    .sda_i  (sda_o),
    .sda_o  (isp_sda),
    .sda_oe (isp_sda_oe),
    .vsync_i(vsync),
    .hsync_i(hsync),
    .pd_i   (pd),
    .*
  );

  camera_sensor #(.CifSensor(CifSensor)) u_sensor (
    .pclk_i (pclk_o),
    .enb_i  (enb_o),
    .sck_i  (sck_o),
    .sda_i  (sda_o),
    .sda_o  (sensor_sda),
    .vsync_o(vsync),
    .hsync_o(hsync),
    .data_o (pd),
    .*
  );
endmodule
