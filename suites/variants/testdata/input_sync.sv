// A synchroniser of `SYNC flops.
module input_sync #(
  parameter int Width = 1
) (
  input  logic             clk_i,
  input  logic [Width-1:0] data_i,
  output logic [Width-1:0] data_o
);
  logic [`SYNC-1:0][Width-1:0] flops;

  always_ff @(posedge clk_i) flops <= {flops, data_i};
  assign data_o = flops[`SYNC-1];
endmodule
