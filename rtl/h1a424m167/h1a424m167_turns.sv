// Decides which frames give the automatic functions a turn, keeps their flags and picks their jobs.
// Latency: the flags change, and the jobs are picked, at tick v + 8. prepare_o is high for the 23 or
// more clocks before it, in which the means, the errors and the locks' verdicts settle.
module h1a424m167_turns (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       tick_i,
  input  logic       frame_i,
  input  logic       at_work_i,
  output logic       latch_control_o,
  output logic       prepare_o,
  output logic       clear_o,         // tick v + 8 of any frame
  // Registers
  input  logic       ae_pixel_i,
  input  logic       anti_flicker_i,
  input  logic       awb_i,
  input  logic       level_i,
  input  logic       slow_i,
  input  logic       auto_stretch_i,
  input  logic       manual_i,
  input  logic [1:0] flicker_range_i,
  input  logic [7:0] ae_lock_i,       // {hysteresis, lock_range, unlock_range}
  input  logic [7:0] awb_lock_i,
  // Errors
  input  logic       has_y_i,
  input  logic [7:0] ae_size_i,
  input  logic       has_cbcr_i,
  input  logic [7:0] awb_size_i,
  // Jobs
  output logic       pick_ae_o,
  output logic       pick_awb_o,
  output logic       pick_level_o,
  input  logic       exposed_i,       // the AE job ends, answered
  input  logic       starved_i,       // it wanted more than the limit
  // Flags
  output logic       ae_locked_o,
  output logic       awb_locked_o,
  output logic       stretching_o,
  output logic       stretched_o      // this frame, unless it has manual
);
  localparam logic [3:0] TurnTicks = 4'd8;

  logic [3:0] ticks_q;   // until tick v + 8
  logic [1:0] frames_q;  // until the next turn
  logic acts, turn, ae_on, ae_turn, awb_turn, ae_locks, awb_locks, may_stretch, stretched_q;
  logic [5:0] flicker_range;

  assign latch_control_o = frame_i && !at_work_i;
  assign clear_o         = tick_i && ticks_q == 4'd1;

  assign acts          = clear_o && prepare_o;
  assign turn          = acts && frames_q == 2'd0;
  assign ae_on         = ae_pixel_i || anti_flicker_i;
  assign ae_turn       = turn && ae_on && has_y_i;
  assign awb_turn      = turn && awb_i && has_cbcr_i;
  assign may_stretch   = auto_stretch_i && !manual_i;
  assign flicker_range = {3'(flicker_range_i) + 3'd1, 3'd0};

  assign pick_ae_o    = ae_turn && (!ae_locks || anti_flicker_i);
  assign pick_awb_o   = awb_turn && !awb_locks;
  assign pick_level_o = turn && level_i;
  assign stretched_o  = stretched_q && auto_stretch_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {prepare_o, stretching_o, stretched_q} <= 3'd0;
      ticks_q  <= 4'd0;
      frames_q <= 2'd1;
    end else begin
      if (frame_i) begin
        ticks_q     <= TurnTicks;
        prepare_o   <= !at_work_i;
        stretched_q <= stretching_o;
      end else if (tick_i && ticks_q != 4'd0) begin
        ticks_q <= ticks_q - 4'd1;
      end

      if (acts) begin
        prepare_o <= 1'b0;
        frames_q  <= !turn ? frames_q - 2'd1 : slow_i ? 2'd2 : 2'd1;
        if (!ae_on || !may_stretch || (ae_turn && ae_locks)) stretching_o <= 1'b0;
      end
      if (exposed_i) stretching_o <= may_stretch && starved_i;
    end
  end

  h1a424m167_lock u_ae_lock (
    .clk_i,
    .rst_ni,
    .prepare_i     (prepare_o),
    .clear_i       (acts && !ae_on),
    .update_i      (ae_turn),
    .hysteresis_i  (ae_lock_i[7]),
    .lock_range_i  (anti_flicker_i ? flicker_range : {3'd0, ae_lock_i[6:4]}),
    .unlock_range_i(anti_flicker_i ? flicker_range : {2'd0, ae_lock_i[3:0]}),
    .size_i        (ae_size_i),
    .locks_o       (ae_locks),
    .locked_o      (ae_locked_o)
  );

  h1a424m167_lock u_awb_lock (
    .clk_i,
    .rst_ni,
    .prepare_i     (prepare_o),
    .clear_i       (acts && !awb_i),
    .update_i      (awb_turn),
    .hysteresis_i  (awb_lock_i[7]),
    .lock_range_i  ({3'd0, awb_lock_i[6:4]}),
    .unlock_range_i({2'd0, awb_lock_i[3:0]}),
    .size_i        (awb_size_i),
    .locks_o       (awb_locks),
    .locked_o      (awb_locked_o)
  );
endmodule
