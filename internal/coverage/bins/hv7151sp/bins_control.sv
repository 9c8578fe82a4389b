// The states, rules and limits of the control loops (docs/chips/hv7151sp-control.md).
// verilator coverage_off
module bins_control (input logic clk_i);
  wire update = hv7151sp_control.update_i;

  wire on = update && u_ae.aemode1_mode_i != u_ae.Off;
  wire locked = on && u_ae.state_q == u_ae.Locked, was_locked = u_ae.aestat_state_o == u_ae.Locked;
  wire dark = on && u_ae.state_q == u_ae.Dark, bright = on && u_ae.state_q == u_ae.Bright;
  wire banding = u_ae.banding_q, times = u_ae.time_moves_q, gains = u_ae.gain_moves_q;
  wire nominal = u_ae.aemode1_mode_i == u_ae.TimeAndGain;
  `BIN(ae_off, update && !on)
  `BOTH(ae_restarts_for_a_new_step, on && u_ae.state_q == u_ae.Idle, u_ae.was_banding_q)
  `ABOVE(ae_four_steps, on && u_ae.state_q == u_ae.Idle, 4 * u_ae.step_q, 24'hFFFFFF)
  `BELOW(ae_step, on && banding, u_ae.step_i, 1)
  `BOTH(ae_locks, on && !was_locked, locked)
  `BOTH(ae_stays_locked, on && was_locked, locked)
  `BOTH(ae_rests_between_steps, locked && !gains, u_ae.error_q > u_ae.aelfbnd_lock_boundary_i)
  `BOTH(ae_far, dark || bright, u_ae.is_far)
  `BOTH(ae_fine_time, times && (dark || bright), u_ae.u_time_move.fine_i)
  `BOTH(ae_fine_gain, gains, u_ae.u_gain_move.fine_i)

  // Each rule that moves towards a bound, by whether the bound stops it.
  `define TIME(name, when, bound) `BOTH(name``_reached, times && when, u_ae.time_o == bound)
  `define GAIN(name, when, bound) `BOTH(name``_reached, gains && when, u_ae.ampgain_o == bound)
  `GAIN(ae_trims_up, locked && u_ae.dark_q, u_ae.bndgmax_i)
  `GAIN(ae_trims_down, locked && !u_ae.dark_q, u_ae.bndgmin_i)
  `TIME(ae_up_to_a_step, dark && banding && u_ae.time_i < u_ae.step_q, u_ae.step_q)
  `GAIN(ae_up_to_nominal, dark && nominal && u_ae.ampgain_i < u_ae.ampnom_i, u_ae.ampnom_i)
  `BIN(ae_a_step_up, times && dark && banding && u_ae.time_i >= u_ae.step_q)
  `TIME(ae_up_to_longest, dark && !banding, u_ae.longest_i)
  `GAIN(ae_up_to_most, dark && !(nominal && u_ae.ampgain_i < u_ae.ampnom_i), u_ae.ampmax_i)
  `BIN(ae_stays_dark, dark && !times && !gains)
  `GAIN(ae_down_to_nominal, bright && nominal && u_ae.ampgain_i > u_ae.ampnom_i, u_ae.ampnom_i)
  `BIN(ae_a_step_down, times && bright && banding && u_ae.time_i >= 2 * u_ae.step_q)
  `TIME(ae_down_to_shortest, bright && !banding, u_ae.Shortest)
  `GAIN(ae_down_to_least, bright && !(nominal && u_ae.ampgain_i > u_ae.ampnom_i), u_ae.ampmin_i)
  `TIME(ae_below_a_step, bright && banding && u_ae.time_i < 2 * u_ae.step_q, u_ae.Shortest)
  `BIN(ae_stays_bright, bright && !times && !gains)
  `undef GAIN
  `undef TIME
  `CLAMP(ae_time_move, times && bright && !banding, u_ae.u_time_move.product_q >> 9 - u_ae.u_time_move.speed_i + u_ae.u_time_move.fine_i, 1, u_ae.time_i >> 1)
  `CLAMP(ae_gain_move, gains && bright, u_ae.u_gain_move.product_q >> 9 - u_ae.u_gain_move.speed_i + u_ae.u_gain_move.fine_i, 1, u_ae.ampgain_i + 8 >> 1)

  wire detects = update && u_flicker.afcmode_enable_i;
  wire alike = u_flicker.has_last_q && u_flicker.last_rows_q == u_flicker.rows_i && u_flicker.last_time_q == u_flicker.time_i
               && u_flicker.last_gain_q == u_flicker.ampgain_i;
  wire [31:0] drift = u_flicker.drift_q < 0 ? -`SIGNED(u_flicker.drift_q) : `SIGNED(u_flicker.drift_q);
  wire looks = detects && alike && drift <= u_flicker.most_drift_q;
  wire by_bands = looks && !u_flicker.afcmode_by_period_i && u_flicker.stepped_i;
  wire by_period = looks && u_flicker.afcmode_by_period_i;
  `BIN(flicker_forgotten, update && !u_flicker.afcmode_enable_i && u_flicker.hz60_o)
  `BOTH(flicker_frames_alike, detects, alike)
  `CLAMP(flicker_drift, detects && alike, `SIGNED(u_flicker.drift_q), -u_flicker.most_drift_q, u_flicker.most_drift_q)
  `BOTH(flicker_bands_at_50_hz, by_bands && !u_flicker.hz60_o, u_flicker.bands_q > u_flicker.most_bands_q)
  `BOTH(flicker_bands_at_60_hz, by_bands && u_flicker.hz60_o, u_flicker.bands_q > u_flicker.most_bands_q)
  `BIN(flicker_too_few_turns, by_period && !u_flicker.found)
  `BOTH(flicker_period_of_50_hz_is_new, by_period && u_flicker.found && !u_flicker.found_hz60, u_flicker.hz60_o)
  `BOTH(flicker_period_of_60_hz_is_new, by_period && u_flicker.found && u_flicker.found_hz60, !u_flicker.hz60_o)

  `BIN(awb_off, update && !u_awb.awbmode1_enable_i)
  `BIN(awb_missing, update && u_awb.awbmode1_enable_i && u_awb.missing_i)
  `BIN(awb_may_not_write, u_awb.acts && !u_awb.awbmode2_analog_gain_i)
  `BOTH(awb_low_speed_waits, u_awb.acts && u_awb.awbmode2_low_speed_i, u_awb.updates_q != 0)
  `define CHANNEL(name, channel, sets) \
    wire [31:0] name``_size = channel.error_q * (channel.awbmode1_speed_i + 1) >> 4; \
    `BOTH(name``_locks, u_awb.acts && channel.state_o != channel.Locked, channel.locks_o) \
    `BOTH(name``_stays_locked, u_awb.acts && channel.state_o == channel.Locked, channel.locks_o) \
    `BIN(name``_held_by_hysteresis, u_awb.acts && channel.locks_o && channel.error_q > channel.awblbnd_i) \
    `BIN(name``_sees_a_colour, u_awb.acts && channel.tinted_o) \
    `BOTH(name``_rises, sets, channel.low_q) \
    `BELOW(name``_move, sets, name``_size, 1) \
    `CLAMP(name``_gain, sets, channel.gain_i + (channel.low_q ? name``_size : -name``_size), 0, 31)
  `CHANNEL(awb_blue, u_awb.u_blue, u_awb.bgain_set_o)
  `CHANNEL(awb_red, u_awb.u_red, u_awb.rgain_set_o)
  `undef CHANNEL
  `BIN(all_locked, hv7151sp_control.awbstat_locked_o)
endmodule

bind hv7151sp_control bins_control u_bins_control (.clk_i);
