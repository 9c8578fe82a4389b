// The states, rules and limits of the control loops (docs/chips/hi708-control.md).
// verilator coverage_off
module bins_control (input logic clk_i);
  wire update = hi708_control.update_i;

  `define CONDITION(name) \
    logic was_``name; \
    always @(posedge clk_i) was_``name <= u_conditions.name``_o; \
    `BIN(name``_begins, !was_``name && u_conditions.name``_o) \
    `BIN(name``_ends, was_``name && !u_conditions.name``_o && u_timing.awake_q)
  `CONDITION(bright)
  `CONDITION(very_bright)
  `CONDITION(dark)
  `CONDITION(dim)
  `CONDITION(unshaded)
  `undef CONDITION
  `ABOVE(periods, u_conditions.pending_q && u_conditions.divided, u_conditions.sixteenths >> 4, 255)
  `ABOVE(fixed_exposure, update && u_exposure.vdoctl2_fixed1_i, u_exposure.wanted, u_exposure.fixed)
  `BELOW(step, update && u_exposure.aectl1_enable_i, u_exposure.period, 1)

  wire ae = update && u_ae.aectl1_enable_i;
  `BIN(ae_off, update && !u_ae.aectl1_enable_i && u_ae.stepped_q)
  `BOTH(ae_locks, ae && !u_ae.locked_q, u_ae.lock_q)
  `BOTH(ae_stays_locked, ae && u_ae.locked_q, u_ae.lock_q)
  `CLAMP(ae_held_by_hysteresis, ae && u_ae.lock_q, u_ae.y_i - u_ae.ylvl_i, -u_ae.yth1_margin_i, u_ae.yth1_margin_i)
  `BOTH(ae_steps_while_locked, ae && u_ae.lock_q, u_ae.steps_q)
  `BOTH(ae_far_too_bright, ae && !u_ae.lock_q && u_ae.far_q, u_ae.y_i > u_ae.ylvl_i)
  `BOTH(ae_near_whole_step, ae && !u_ae.lock_q && !u_ae.far_q, u_ae.aefinectl1_whole_step_i)
  `BOTH(ae_at_100_hz, ae, u_ae.hz100_i)

  `define DONE(state) (u_ae.aectl1_enable_i && u_ae.divided && u_ae.state_q == u_ae.state && (u_ae.state == u_ae.Ratio || u_ae.steps_q))
  `ABOVE(ae_ratio, `DONE(Ratio) && !u_ae.lock_q, u_ae.quotient, 1024)
  `BIN(ae_longest, `DONE(Long) && u_ae.quotient > u_ae.expmax)
  wire at_most = u_ae.dividend_q[23:0] - u_ae.remainder + u_ae.step_i + 0 > u_ae.expmax;
  `BIN(ae_last_period, `DONE(Periods) && u_ae.quotient != 0 && at_most)
  for (genvar n = 1; n <= 9; n++) begin : g_periods
    `BIN(ae_bridges, `DONE(Periods) && !at_most && (n == 9 ? u_ae.quotient >= n : u_ae.quotient == n))
  end
  `BOTH(ae_short_very_bright, `DONE(Short), u_ae.very_bright_i)
  `BOTH(ae_short_step_too_long, `DONE(Short), u_ae.step_i > u_ae.expmax)
  `BOTH(ae_short_in_units, `DONE(Units), u_ae.dividend_q >= {u_ae.explmth_i, u_ae.explmtl_i} && u_ae.divisor_q != 0)
  `BELOW(ae_shortest, `DONE(Units), u_ae.dividend_q, {u_ae.expminh_i, u_ae.expminl_i})
  `CLAMP(ae_gain, `DONE(Gain), u_ae.quotient - 16, u_ae.least_q, u_ae.most_q)
  `undef DONE

  wire detects = update && u_flicker.aectl1_enable_i && u_flicker.aectl1_detect_i;
  wire looks = detects && u_flicker.skip_q == 0 && u_flicker.has_last && u_flicker.high_q != 0;
  wire in_range = looks && u_flicker.low_q < u_flicker.bands_q && u_flicker.bands_q < u_flicker.high_q;
  wire fits_100 = 2 * u_flicker.sum200_q < u_flicker.bands_q, fits_120 = 2 * u_flicker.sum240_q < u_flicker.bands_q;
  `BIN(flicker_forgotten, update && !detects && u_flicker.detected_o)
  `BIN(flicker_skips, detects && u_flicker.skip_q != 0)
  `BIN(flicker_has_no_last_frame, detects && !u_flicker.has_last)
  `CLAMP(flicker_bands, looks, u_flicker.bands_q, u_flicker.low_q + 1, u_flicker.high_q - 1)
  `BIN(flicker_fits_neither, in_range && !fits_100 && !fits_120)
  `BOTH(flicker_at_100_hz, in_range && (fits_100 || fits_120), u_flicker.sum200_q < u_flicker.sum240_q)

  wire awb = update && u_awb.running && !u_awb.missing_i, moves = u_awb.rgain_set_o;
  `BOTH(awb_off_by_manual, update && !u_awb.running, u_awb.awbctl1_enable_i)
  `BOTH(awb_has_too_few_whites, update && u_awb.running && u_awb.missing_i, u_statistics.whites_q != 0)
  `BOTH(awb_locks, awb && !u_awb.locked_q, u_awb.lock_q)
  `BOTH(awb_stays_locked, awb && u_awb.locked_q, u_awb.lock_q)
  `BIN(awb_held_by_hysteresis, awb && u_awb.lock_q && u_awb.error > u_awb.uvth1_margin_i)
  `BIN(awb_sees_a_colour, awb && !u_awb.lock_q && !moves)
  wire far = u_awb.error > 2 * u_awb.uvth2_far_i;
  wire bright = u_awb.awbctl2_by_light_i && u_awb.bright_i;
  wire widened = u_awb.awbctl2_by_light_i && !u_awb.bright_i && u_awb.periods_i < u_awb.rbexplmt_i;
  `BOTH(awb_far, moves, far)
  `BIN(awb_bright_limits, moves && bright)
  `BIN(awb_widened_limits, moves && widened)
  `BIN(awb_long_exposure_limits, moves && u_awb.awbctl2_by_light_i && !bright && !widened)
  `CLAMP(awb_move, moves && u_awb.v_error_q != 0, u_awb.v_error_q * (u_awb.awbctl1_speed_i + 1) >> (far ? 2 : 3), 1, 16)
  `define GAIN(name, c, wanted) \
    `CLAMP(name, moves && !u_awb.awbctl2_by_light_i, `SIGNED(wanted), u_awb.c``min_i, u_awb.c``max_i) \
    `BIN(name``_code_low, moves && wanted < 0 && widened && u_awb.c``min_i < u_awb.c``delta_down_i) \
    `BIN(name``_code_high, moves && wanted > 127 && !bright && u_awb.c``max_i > 127)
  `GAIN(awb_red, r, u_awb.red_q)
  `GAIN(awb_blue, b, u_awb.blue_q)
  `undef GAIN
  logic [9:0] unrelated_q;
  always @(posedge clk_i) if (u_awb.phase_q == 1 << u_awb.Relate) unrelated_q <= u_awb.blue_q;
  `CLAMP(awb_relation, moves, `SIGNED(unrelated_q), `SIGNED(u_awb.blue_q), `SIGNED(u_awb.blue_q))
endmodule

bind hi708_control bins_control u_bins_control (.clk_i);
