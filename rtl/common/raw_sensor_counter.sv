// A reset-level counter: a frame's count, divided by 2^Shift. Latency: total_o changes at the edge that
// samples frame_i, and has every pixel counted before that edge.
module raw_sensor_counter #(
  parameter int Shift = 3
) (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        frame_i,
  input  logic        count_i,
  output logic [15:0] total_o
);
  logic [Shift+15:0] count_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      count_q <= '0;
      total_o <= 16'd0;
    end else if (frame_i) begin
      count_q <= '0;
      total_o <= count_q[Shift+:16];
    end else if (count_i) begin
      count_q <= count_q + 1'b1;
    end
  end
endmodule
