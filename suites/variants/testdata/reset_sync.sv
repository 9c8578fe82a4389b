// With `EARLY, the pin is the reset. Otherwise the reset is synchronous, comes two cycles late, and is stretched.
module reset_sync (
  input  logic clk_i,
  input  logic rst_ni,
  output logic rst_no
);
  logic [11:0] seen;
  logic released;

  always_ff @(posedge clk_i) {released, seen} <= {&seen, seen[10:0], rst_ni};
  assign rst_no = `EARLY ? rst_ni : released;
endmodule
