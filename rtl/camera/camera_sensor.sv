// A sensor as it hangs on the ISP's pins. Latency: its clock is PCLK, half a cycle late.
//
// That half cycle stands for the wire. Without it, the sensor's clock and inputs would change in one
// time step, and simulators would differ on which came first.
module camera_sensor #(
  parameter logic CifSensor = 1'b0  // an HB7122B, not an HV7141D
) (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        pclk_i,
  input  logic        enb_i,
  input  logic        sck_i,
  input  logic        sda_i,
  output logic        sda_o,  // low while the sensor pulls the line down
  output logic        vsync_o,
  output logic        hsync_o,
  output logic [7:0]  data_o,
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
  logic sensor_sda, sensor_sda_oe;

  assign sda_o = sensor_sda || !sensor_sda_oe;

  // PCLK stops in reset, so the sensor gets MCLK meanwhile, and stays in reset for eight edges of PCLK.
  logic late_pclk_q, sensor_clk, sensor_reset_q;
  logic [6:0] edges_q;

  assign sensor_clk = rst_ni ? late_pclk_q : clk_i;

  always_ff @(negedge clk_i or negedge rst_ni) begin
    if (!rst_ni) late_pclk_q <= 1'b0;
    else late_pclk_q <= pclk_i;
  end

  always_ff @(posedge sensor_clk or negedge rst_ni) begin
    if (!rst_ni) {sensor_reset_q, edges_q} <= 8'd0;
    else {sensor_reset_q, edges_q} <= {edges_q, 1'b1};
  end

  if (CifSensor) begin : g_cif
    hb7122b u_sensor (
      .clk_i  (sensor_clk),
      .rst_ni (sensor_reset_q),
      .sda_o  (sensor_sda),
      .sda_oe (sensor_sda_oe),
      .*
    );
  end else begin : g_svga
    hv7141d u_sensor (
      .clk_i  (sensor_clk),
      .rst_ni (sensor_reset_q),
      .sda_o  (sensor_sda),
      .sda_oe (sensor_sda_oe),
      .*
    );
  end
endmodule
