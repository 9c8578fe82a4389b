// Gives the words that came at this step of the lines before, the latest lowest. Latency: none.
//
// step_i goes up by 1 with each enabled clock of a line. The words at a line's first step are not to be used.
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
  localparam int Bits = Lines * Width;

  line_ram #(.Width(Bits), .AddrWidth(StepWidth)) u_ram (
    .clk_i,
    .write_i(en_i),
    .waddr_i(step_i),
    .wdata_i(Bits'({data_o, data_i})),
    .read_i (en_i),
    .raddr_i(step_i + 1'b1),
    .rdata_o(data_o)
  );
endmodule
