// Auto white balance: moves the blue gain against Cb's error, and the red against Cr's. Latency: ready
// two clocks after measured_i; nothing takes effect before the update.
module hv7151sp_control_awb (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       measured_i,
  input  logic       update_i,
  input  logic       missing_i,
  input  logic [7:0] cb_i,
  input  logic [7:0] cr_i,
  input  logic [4:0] rgain_i,
  input  logic [4:0] bgain_i,
  input  logic [1:0] awbmode1_speed_i,
  input  logic       awbmode1_enable_i,
  input  logic       awbmode2_low_speed_i,
  input  logic       awbmode2_analog_gain_i,
  input  logic [7:0] cbtrgt_i,
  input  logic [7:0] crtrgt_i,
  input  logic [3:0] awblbnd_i,
  input  logic [7:0] awbulbnd_i,
  input  logic [7:0] awbwbnd_i,
  output logic       rgain_set_o,
  output logic [4:0] rgain_o,
  output logic       bgain_set_o,
  output logic [4:0] bgain_o,
  output logic [1:0] awbstat_cb_state_o,
  output logic [1:0] awbstat_cr_state_o
);
  logic [1:0] updates_q;
  logic       acts, moves, cb_locks, cr_locks, cb_tinted, cr_tinted;

  assign acts  = update_i && awbmode1_enable_i && !missing_i;
  assign moves = acts && awbmode2_analog_gain_i && !cb_tinted && !cr_tinted
      && (!awbmode2_low_speed_i || updates_q == 0);

  assign bgain_set_o = moves && !cb_locks;
  assign rgain_set_o = moves && !cr_locks;

  hv7151sp_control_balance u_blue (
    .clk_i, .rst_ni, .measured_i, .update_i, .missing_i, .mean_i(cb_i), .target_i(cbtrgt_i), .gain_i(bgain_i),
    .awbmode1_enable_i, .awbmode1_speed_i, .awblbnd_i, .awbulbnd_i, .awbwbnd_i, .locks_o(cb_locks),
    .tinted_o(cb_tinted), .gain_o(bgain_o), .state_o(awbstat_cb_state_o)
  );

  hv7151sp_control_balance u_red (
    .clk_i, .rst_ni, .measured_i, .update_i, .missing_i, .mean_i(cr_i), .target_i(crtrgt_i), .gain_i(rgain_i),
    .awbmode1_enable_i, .awbmode1_speed_i, .awblbnd_i, .awbulbnd_i, .awbwbnd_i, .locks_o(cr_locks),
    .tinted_o(cr_tinted), .gain_o(rgain_o), .state_o(awbstat_cr_state_o)
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) updates_q <= '0;
    else if (acts) updates_q <= updates_q + 1'b1;
  end
endmodule
