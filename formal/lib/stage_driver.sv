// Feeds a stage any words, and says when to check it.
//
// The stage starts in any state at all, and is checked once, after Depth enabled clocks. Every clock of a long run is
// that far from some state, so this one check stands for all of them: it is an induction step that needs no hypothesis.
module stage_driver #(
  parameter int Width  = 8,
  parameter int Depth  = 1,
  parameter int Period = 1   // clocks from one enabled clock to the next
) (
  input  logic                       clk_i,
  output logic                       first_o,  // the clock before the run, for a stage that prepares a frame
  output logic                       en_o,
  output logic                       check_o,
  output logic [(Depth+1)*Width-1:0] words_o   // word n was at the stage's input n enabled clocks ago
);
  // One period to spare lets a stage's own phase counter settle.
  localparam int Last = (Depth + 1) * Period;

  (* anyseq *) logic [Width-1:0] word;
  logic [7:0] clock_q = 8'd0;
  logic [Period-1:0] phase_q = 1;

  assign first_o = clock_q == 8'd0;
  assign en_o    = phase_q[0];
  assign check_o = clock_q == 8'(Last + 1);

  always_ff @(posedge clk_i) begin
    if (clock_q != 8'hFF) clock_q <= clock_q + 8'd1;
    phase_q <= Period'({phase_q, phase_q[Period-1]});
    if (en_o) words_o <= {words_o[Depth*Width-1:0], word};
  end
endmodule
