// Delays outputs by whole cycles, as a long wire would. Some of them carry the clock, so it takes each half of a cycle.
module pad_delay #(
  parameter int Width = 1,
  parameter int Depth = 2
) (
  input  logic             clk_i,
  input  logic [Width-1:0] data_i,
  output logic [Width-1:0] data_o
);
  logic [Width-1:0] line[2*Depth];
  logic settled;  // follows the clock once the chip's flops have
  int place = 0;

  always @(posedge clk_i or negedge clk_i) settled <= clk_i;

  always @(posedge settled or negedge settled) begin
    data_o      <= line[place];
    line[place] <= data_i;
    place       <= (place + 1) % (2 * Depth);
  end
endmodule
