// Sums weighted bytes, then divides the sum in place by the sum of the weights. Latency: the mean,
// rounded down, is out after eight clocks of divide_i.
module h1a424m167_mean #(
  parameter int CountWidth = 20
) (
  input  logic                  clk_i,
  input  logic                  clear_i,
  input  logic                  add_i,
  input  logic [11:0]           term_i,
  input  logic                  divide_i,
  input  logic [CountWidth-1:0] count_i,
  output logic [7:0]            mean_o
);
  localparam int Width = CountWidth + 8;

  logic [Width-1:0] sum_q;

  assign mean_o = sum_q[7:0];

  // The sum is below 256 times the count, so its upper bits are already a remainder. The quotient
  // shifts in from below.
  function automatic logic [Width-1:0] divide_step(input logic [Width-1:0] sum);
    logic [CountWidth:0] rest;
    rest = sum[Width-1:7] - {1'b0, count_i};
    divide_step = {rest[CountWidth] ? sum[Width-2:7] : rest[CountWidth-1:0], sum[6:0], !rest[CountWidth]};
  endfunction

  always_ff @(posedge clk_i) begin
    if (clear_i) sum_q <= '0;
    else if (divide_i) sum_q <= divide_step(sum_q);
    else if (add_i) sum_q <= sum_q + Width'(term_i);
  end
endmodule
