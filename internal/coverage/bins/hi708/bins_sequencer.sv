// How a frame begins, lasts and is cut short.
// verilator coverage_off
module bins_sequencer (input logic clk_i);
  wire stops = u_timing.awake_q && !hi708.awake;
  wire follows = u_timing.awake_q && hi708.latch;

  `BIN(wakes, hi708.latch && !u_timing.awake_q)
  `BIN(stands_by, stops && hi708.standby)
  `BIN(sleeps, stops && hi708.pwrctl_sleep)
  `BIN(soft_reset, stops && hi708.pwrctl_soft_reset)
  `BOTH(stops_in_scan, stops, hi708.scan)
  `BIN(stops_in_row, stops && hi708.in_row)
  `BOTH(idles, follows && !hi708.vdoctl2_fixed1, hi708.line == u_timing.scan_lines)
  `BOTH(fixed_rate_with_vsync, follows && hi708.vdoctl2_fixed1 && hi708.line == u_timing.scan_lines, hi708.vdoctl2_fixed2)
  `BOTH(vsync_type2, hi708.awake && hi708.vsync_active, hi708.vdoctl1_vsync_type2)
  `BOTH(pclk_released_in_span, u_pins.awake_q && u_pins.released, hi708.in_span)
  for (genvar left = 0; left < 3; left++) begin : g_left
    `BIN(skips, hi708.update && hi708.skips && u_geometry.skip_q == left)
  end
endmodule

bind hi708 bins_sequencer u_bins_sequencer (.clk_i);
