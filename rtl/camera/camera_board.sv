// A sensor wired to the ISP, pin to pin. Latency: the sensor's clock is PCLK, half a cycle late.
//
// That half cycle stands for the wire. Without it, the sensor's clock and inputs would change in one
// time step, and simulators would differ on which came first.
module camera_board #(
  parameter logic CifSensor = 1'b0  // an HB7122B, not an HV7141D
) (
  input  logic        mclk,
  input  logic        resetb,
  input  logic        suspend,
  input  logic        csb,
  input  logic        sclk_ior,
  input  logic        host_sdata_iow,
  input  logic        ale,
  input  logic [7:0]  host_ad,
  output logic        sdata_iow,
  output logic        sdata_iow_oe,
  output logic [7:0]  ad,
  output logic        ad_oe,
  output logic        iodone,
  output logic        pclk,
  output logic        enb,
  output logic        sck,
  output logic        sda,
  output logic        vclk,
  output logic        vsisp,
  output logic        hsisp,
  output logic [7:0]  y,
  output logic [7:0]  uv,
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
  logic vsync, hsync, sensor_pulls_sda, unused_sda;
  logic [7:0] pd;

  h1a424m167_board u_isp (.*);

  // PCLK stops in reset, so the sensor gets MCLK meanwhile, and stays in reset for eight edges of PCLK.
  logic late_pclk_q, sensor_clk, sensor_reset_q;
  logic [6:0] edges_q;

  assign sensor_clk = resetb ? late_pclk_q : mclk;

  always_ff @(negedge mclk or negedge resetb) begin
    if (!resetb) late_pclk_q <= 1'b0;
    else late_pclk_q <= pclk;
  end

  always_ff @(posedge sensor_clk or negedge resetb) begin
    if (!resetb) {sensor_reset_q, edges_q} <= 8'd0;
    else {sensor_reset_q, edges_q} <= {edges_q, 1'b1};
  end

  if (CifSensor) begin : g_cif
    hb7122b_board u_sensor (
      .mclk(sensor_clk), .reset(sensor_reset_q), .host_sda(sda), .sda(unused_sda), .sda_oe(sensor_pulls_sda), .data(pd), .*
    );
  end else begin : g_svga
    hv7141d_board u_sensor (
      .mclk(sensor_clk), .reset(sensor_reset_q), .host_sda(sda), .sda(unused_sda), .sda_oe(sensor_pulls_sda), .data(pd), .*
    );
  end
endmodule
