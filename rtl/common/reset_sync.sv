// Brings a reset into a clock domain. Latency: none as it asserts; it releases at the second edge
// that samples rst_ni high, so the logic behind it first acts at the third.
module reset_sync (
  input  logic clk_i,
  input  logic rst_ni,
  output logic rst_no
);
  logic first_q, second_q;

  assign rst_no = second_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      first_q  <= 1'b0;
      second_q <= 1'b0;
    end else begin
      first_q  <= 1'b1;
      second_q <= first_q;
    end
  end
endmodule
