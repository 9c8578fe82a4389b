// The states, rules and limits of the automatic functions (docs/chips/h1a424m167-control.md).
// verilator coverage_off
module bins_control (input logic clk_i);
  `BOTH(frame_finds_them_at_work, u_turns.frame_i, u_turns.at_work_i)
  `BOTH(slow_turn, u_turns.turn, u_turns.slow_i)
  `BIN(ae_missing, u_turns.turn && u_turns.ae_on && !u_turns.has_y_i)
  `BIN(awb_missing, u_turns.turn && u_turns.awb_i && !u_turns.has_cbcr_i)

  `define LOCK(name, lock) \
    `BOTH(name``_locks, lock.update_i && !lock.locked_o, lock.locks_o) \
    `BOTH(name``_stays_locked, lock.update_i && lock.locked_o, lock.locks_o) \
    `BIN(name``_held_by_hysteresis, lock.update_i && lock.hysteresis_i && lock.locks_o && lock.size_i > lock.lock_range_i) \
    `BIN(name``_turned_off_while_locked, lock.clear_i && lock.locked_o)
  `LOCK(ae, u_turns.u_ae_lock)
  `LOCK(awb, u_turns.u_awb_lock)
  `undef LOCK

  wire steps = u_turns.pick_ae_o && !u_turns.ae_locks, banding = u_turns.anti_flicker_i;
  wire [31:0] error = u_exposure.target_i - u_exposure.mean_i;
  `BOTH(ae_anti_flicker_locked, u_turns.pick_ae_o && banding, u_turns.ae_locks)
  `BOTH(ae_with_gamma, steps, u_exposure.gamma_i)
  `CLAMP(ae_step, steps, u_exposure.gamma_i ? 2 * error : error, -64, 128)
  `define PHASE(name) (u_exposure.phase_q == u_exposure.name)
  `BELOW(ae_pixel_time, `PHASE(Round) && !banding, u_exposure.time_q, u_exposure.unit)
  `ABOVE(ae_pixel_time, `PHASE(Limit) && !banding, u_exposure.time_q, u_exposure.limit_i)
  `BELOW(ae_anti_flicker_time, `PHASE(Floor), u_exposure.time_q, u_exposure.unit)
  `ABOVE(ae_anti_flicker_time, `PHASE(Limit) && banding, u_exposure.time_q, u_exposure.limit_i)
  `BELOW(ae_unit, `PHASE(Round), u_exposure.unit_i, 1)
  `undef PHASE

  `BOTH(stretch_begins, u_turns.exposed_i && u_turns.may_stretch && !u_turns.stretching_o, u_turns.starved_i)
  `BOTH(stretch_goes_on, u_turns.exposed_i && u_turns.may_stretch && u_turns.stretching_o, u_turns.starved_i)
  `BIN(stretch_ends_with_a_lock, u_turns.stretching_o && u_turns.ae_turn && u_turns.ae_locks)
  `BIN(stretch_turned_off, u_turns.stretching_o && u_turns.acts && !u_turns.may_stretch)
  `BOTH(stretch_large, u_stretch.valid_i && u_stretch.auto_i && !u_stretch.manual_i, u_stretch.large_i)

  `BOTH(awb_with_gamma, u_turns.pick_awb_o, u_balance.gamma_i)
  `define GAIN(name) \
    `CLAMP(awb_``name``_step, u_turns.pick_awb_o && u_balance.gamma_i, `SIGNED(u_balance.name``_error_q), -16, 16) \
    `CLAMP(awb_``name, u_balance.take_``name``_i, u_balance.code_i + `SIGNED(u_balance.name``_step_q), u_balance.bottom_i, u_balance.top_i)
  `GAIN(red)
  `GAIN(blue)
  `undef GAIN
  `BOTH(awb_green_with_one_below_and_one_above, u_balance.take_green_i && u_balance.below_q, u_balance.above_q)
  `BOTH(awb_green_with_none_below_and_one_above, u_balance.take_green_i && !u_balance.below_q, u_balance.above_q)
  `CLAMP(awb_green, u_balance.take_green_i, u_balance.code_i + 2 * (u_balance.below_q - u_balance.above_q), u_balance.bottom_i, u_balance.top_i)

  wire level = u_reset_level.take_code_i, up = u_reset_level.up_q;
  `BIN(level_stays, u_reset_level.take_high_i && !u_reset_level.too_high_o)
  `BOTH(level_rises_by_4, level && up, u_reset_level.large_q)
  `BOTH(level_falls_by_4, level && !up, u_reset_level.large_q)
  `CLAMP(level, level, u_reset_level.rdata_i[5:0] + (up ? 1 : -1) * (u_reset_level.large_q ? 4 : 1), 0, 63)
endmodule

bind h1a424m167_auto bins_control u_bins_control (.clk_i);
