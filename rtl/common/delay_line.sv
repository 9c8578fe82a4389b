// Delays a word, and resets to zeros. Latency: Depth enabled clocks.
module delay_line #(
  parameter int Width = 1,
  parameter int Depth = 1
) (
  input  logic             clk_i,
  input  logic             rst_ni,
  input  logic             en_i,
  input  logic [Width-1:0] data_i,
  output logic [Width-1:0] data_o
);
  localparam int Bits = Width * Depth;

  logic [Bits-1:0] words_q;

  assign data_o = words_q[Bits-1-:Width];

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) words_q <= '0;
    else if (en_i) words_q <= Bits'({words_q, data_i});
  end
endmodule
