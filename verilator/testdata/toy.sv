// One of everything that the bridge must handle. trouble picks a way to end the simulation.
module toy #(parameter int Step = 1) (
  input  logic         clk,
  input  logic [7:0]   a,
  input  logic [2:0]   trouble,
  input  logic [40:1]  long,
  input  logic [199:0] wide,
  output logic [7:0]   not__a,
  output logic [15:0]  sum,
  output logic [7:0]   falling,
  output logic [39:0]  long_q,
  output logic [199:0] wide_q,
  output logic [63:0]  never_set
);
  logic [63:0] junk;
  logic ring;

  initial sum = 0;
  assign not__a = ~a;
  assign never_set = junk;
  assign ring = trouble == 5 ? !ring : 1'b0;

  always @(negedge clk) falling <= sum[7:0];

  always @(posedge clk) begin
    sum <= sum + a * Step + ring;
    long_q <= long;
    wide_q <= {wide[198:0], wide[199]};
    if (trouble == 7) junk <= 0;
    if (trouble == 1) $finish;
    if (trouble == 2) $stop;
    if (trouble == 3) $fatal(1, "sum is %0d", sum);
    if (trouble == 4) assert (sum == 0);
  end
endmodule
