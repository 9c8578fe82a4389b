// Drives HSYNC: high with each pixel, or with hs_out for the first half of its clock. Latency: one clock.
module raw_sensor_hsync (
  input  logic clk_i,
  input  logic rst_ni,
  input  logic tick_i,
  input  logic half_i,
  input  logic hs_out_i,
  input  logic valid_i,
  output logic hsync_o
);
  logic level_q, gate_q;
  logic short_pulse;

  assign short_pulse = hs_out_i && tick_i && half_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) level_q <= 1'b0;
    else if (tick_i) level_q <= valid_i && !short_pulse;
    else if (half_i && hs_out_i) level_q <= 1'b0;
  end

  // Half of one cycle is MCLK itself. The gate moves only while MCLK is low, so it cannot glitch.
  always_ff @(negedge clk_i or negedge rst_ni) begin
    if (!rst_ni) gate_q <= 1'b0;
    else gate_q <= valid_i && short_pulse;
  end

  assign hsync_o = level_q || (gate_q && clk_i);
endmodule
