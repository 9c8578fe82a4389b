// Stands in for rtl/common/line_history.sv, with lines of five steps and no RAM. That is enough for every sample of a
// 5x5 window to be a different word of the input.
module line_history #(
  parameter int Width     = 8,
  parameter int Lines     = 1,
  parameter int StepWidth = 10
) (
  input  logic                   clk_i,
  input  logic                   en_i,
  input  logic [StepWidth-1:0]   step_i,
  input  logic [Width-1:0]       data_i,
  output logic [Lines*Width-1:0] data_o
);
  localparam int Bits = Lines * `LINE * Width;

  logic [Bits-1:0] words_q;

  for (genvar i = 0; i < Lines; i++) begin : g_line
    assign data_o[i*Width+:Width] = words_q[((i+1)*`LINE-1)*Width+:Width];
  end

  always_ff @(posedge clk_i) if (en_i) words_q <= Bits'({words_q, data_i});
endmodule
