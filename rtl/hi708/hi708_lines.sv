// Gives the words that came at this step of the lines before, the latest lowest. Latency: none.
module hi708_lines #(
  parameter int Width = 8,
  parameter int Lines = 1
) (
  input  logic                   clk_i,
  input  logic                   en_i,
  input  logic [9:0]             step_i,
  input  logic [Width-1:0]       data_i,
  output logic [Lines*Width-1:0] data_o
);
  localparam int Bits = Lines * Width;

  line_ram #(.Width(Bits), .AddrWidth(10)) u_ram (
    .clk_i,
    .write_i(en_i),
    .waddr_i(step_i),
    .wdata_i(Bits'({data_o, data_i})),
    .read_i (en_i),
    .raddr_i(step_i + 10'd1),
    .rdata_o(data_o)
  );
endmodule
