// One channel of AWB: its lock, and the gain that would bring its mean nearer the target. Latency:
// ready two clocks after measured_i; the state changes at the update.
module hv7151sp_control_balance (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       measured_i,
  input  logic       update_i,
  input  logic       missing_i,
  input  logic [7:0] mean_i,
  input  logic [7:0] target_i,
  input  logic [4:0] gain_i,
  input  logic       awbmode1_enable_i,
  input  logic [1:0] awbmode1_speed_i,
  input  logic [3:0] awblbnd_i,
  input  logic [7:0] awbulbnd_i,
  input  logic [7:0] awbwbnd_i,
  output logic       locks_o,
  output logic       tinted_o,  // so far off that the colour is the scene's own
  output logic [4:0] gain_o,
  output logic [1:0] state_o
);
  localparam logic [1:0] Locked = 2'd0, Low = 2'd1, High = 2'd2, Idle = 2'd3;

  logic [7:0] error_q;  // |e|
  logic       low_q, judge_q;

  function automatic logic [4:0] moved(input logic [4:0] gain);
    logic [5:0] move;
    move = 6'((10'(error_q) * (10'(awbmode1_speed_i) + 10'd1)) >> 4);
    if (move == 0) move = 6'd1;
    if (low_q) moved = move > 6'd31 - 6'(gain) ? 5'd31 : gain + move[4:0];
    else moved = move > 6'(gain) ? 5'd0 : gain - move[4:0];
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {judge_q, error_q, low_q, locks_o, tinted_o, gain_o} <= '0;
    end else begin
      judge_q <= measured_i;
      if (measured_i) begin
        error_q <= mean_i < target_i ? target_i - mean_i : mean_i - target_i;
        low_q   <= mean_i < target_i;
      end
      if (judge_q) begin
        locks_o  <= error_q <= 8'(awblbnd_i) || (state_o == Locked && error_q <= awbulbnd_i);
        tinted_o <= error_q > awbwbnd_i;
        gain_o   <= moved(gain_i);
      end
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) state_o <= Idle;
    else if (update_i && !awbmode1_enable_i) state_o <= Idle;
    else if (update_i && !missing_i) state_o <= locks_o ? Locked : low_q ? Low : High;
  end
endmodule
