// Holds the host's one request to the sensor, and the result of its last read. A request posted while
// another is pending is lost. Latency: one clock, from post_i and from ends_i.
module h1a424m167_mailbox (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        post_i,
  input  logic [16:0] transfer_i,  // {read, address, data}
  output logic        pending_o,
  output logic [16:0] transfer_o,
  input  logic        ends_i,
  input  logic [7:0]  rdata_i,
  output logic [7:0]  result_o
);
  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      pending_o  <= 1'b0;
      transfer_o <= 17'd0;
      result_o   <= 8'h00;
    end else if (ends_i) begin
      pending_o <= 1'b0;
      if (transfer_o[16]) result_o <= rdata_i;
    end else if (post_i && !pending_o) begin
      pending_o  <= 1'b1;
      transfer_o <= transfer_i;
    end
  end
endmodule
