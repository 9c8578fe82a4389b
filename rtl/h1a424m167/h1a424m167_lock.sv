// The lock of AE or AWB. Latency: one clock from size_i to locks_o, while prepare_i is high; locked_o
// takes that verdict at the edge that samples update_i.
module h1a424m167_lock (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       prepare_i,
  input  logic       clear_i,
  input  logic       update_i,
  input  logic       hysteresis_i,
  input  logic [5:0] lock_range_i,
  input  logic [5:0] unlock_range_i,
  input  logic [7:0] size_i,
  output logic       locks_o,
  output logic       locked_o
);
  always_ff @(posedge clk_i) begin
    if (prepare_i) begin
      if (locked_o) locks_o <= size_i <= 8'(unlock_range_i);
      else locks_o <= size_i < {2'd0, hysteresis_i ? lock_range_i : unlock_range_i};
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) locked_o <= 1'b0;
    else if (clear_i) locked_o <= 1'b0;
    else if (update_i) locked_o <= locks_o;
  end
endmodule
