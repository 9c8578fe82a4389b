// How a frame begins, lasts and is cut short, and the rows that it sends.
// verilator coverage_off
module bins_sequencer (input logic clk_i);
  wire stops = u_timing.running_o && !u_timing.awake_i;
  wire row = u_pins.running_i && u_pins.in_row_i;

  `BIN(wakes, u_timing.latch_o && !u_timing.running_o)
  `BOTH(holds, u_timing.latch_o && u_timing.running_o, u_timing.hold_o)
  `BOTH(stops_by_its_pin, stops, !hv7151sp.enabled)
  `BIN(stops_in_vsync, stops && u_timing.part_q == u_timing.Sync)
  `BIN(stops_in_row, stops && row)
  `BIN(stops_in_idle_slot, stops && u_timing.part_q == u_timing.Idle)
  `BIN(stops_in_hold_slot, stops && u_timing.part_q == u_timing.Hold)
  `BOTH(updates, u_timing.tick_o && u_timing.idle_q == 2, u_timing.updates_i)
  `BOTH(vsync_in_clocks, u_timing.tick_o && u_timing.vsync_o, u_timing.pixel_unit_i)
  `BIN(strobe, u_pins.strobe_o)
  `BIN(blank_row, row && u_timing.vsync_o)
  `BIN(black_row, row && u_timing.scan_o && u_readout.shielded_o)
  `BIN(analog_sleep, row && u_offset.analog_sleep_i)
  `BIN(datapath_sleep, u_rows.sends_q && u_rows.datapath_sleep_i)
  `BOTH(conceals_in_the_dark, row && u_conceal.mode_i == u_conceal.InDark,
        u_conceal.exposure_i > u_conceal.dark_exposure_i || u_conceal.gain_i > u_conceal.dark_gain_i)
endmodule

bind hv7151sp bins_sequencer u_bins_sequencer (.clk_i);
