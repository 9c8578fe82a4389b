// Brings pins into a clock domain. Latency: two clocks.
//
// It has no reset. It follows the pins through one, so that the release shows no false edge.
module input_sync #(
  parameter int Width = 1
) (
  input  logic             clk_i,
  input  logic [Width-1:0] data_i,
  output logic [Width-1:0] data_o
);
  logic [Width-1:0] first_q;

  always_ff @(posedge clk_i) begin
    first_q <= data_i;
    data_o  <= first_q;
  end
endmodule
