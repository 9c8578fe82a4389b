// A block RAM with one write port and one read port. Latency: one clock from read_i; the word then
// holds until the next read.
//
// Do not use a word that is read in the clock that writes it: block RAMs differ there, and
// no_rw_check spares the logic that would hide the difference.
module line_ram #(
  parameter int Width     = 8,
  parameter int AddrWidth = 10
) (
  input  logic                 clk_i,
  input  logic                 write_i,
  input  logic [AddrWidth-1:0] waddr_i,
  input  logic [Width-1:0]     wdata_i,
  input  logic                 read_i,
  input  logic [AddrWidth-1:0] raddr_i,
  output logic [Width-1:0]     rdata_o
);
  (* no_rw_check *)
  logic [Width-1:0] words_q[0:2**AddrWidth-1];

  always_ff @(posedge clk_i) begin
    if (write_i) words_q[waddr_i] <= wdata_i;
    if (read_i) rdata_o <= words_q[raddr_i];
  end
endmodule
