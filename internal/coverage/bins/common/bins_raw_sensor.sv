// The formats, clamps and sequencer of the HV7141D and the HB7122B.
// verilator coverage_off
module bins_raw_sensor (input logic clk_i);
  wire pixel = raw_sensor.tick && raw_sensor.valid;
  wire frame = raw_sensor.line;

  for (genvar data_type = 0; data_type < 4; data_type++) begin : g_data_type
    for (genvar mono = 0; mono < 2; mono++) begin : g_mono
      wire sent = pixel && raw_sensor.data_type_i == data_type && raw_sensor.color_i == mono;
      `BOTH(gated_hsync, sent, raw_sensor.hs_out_i)
      `BOTH(window, sent, raw_sensor.scr_size_i)
    end
  end

  `BELOW(difference, pixel && u_pixel.data_type_i == 0, u_pixel.level_i - u_pixel.reference_i, 0)
  `ABOVE(data, pixel, u_pixel.sum, 255)
  `ABOVE(top, frame && u_window.scr_size_i, u_window.frs_i, u_window.ArrayHeight - 1)
  `ABOVE(left, frame && u_window.scr_size_i, u_window.fcs_i, u_window.ArrayWidth)
  `BIN(height_cut, pixel && u_window.scr_size_i && u_window.height_o < u_window.fwh_i)
  `BIN(width_cut, pixel && u_window.scr_size_i && u_window.width_o < u_window.fww_i)
  `BELOW(hblank, frame, u_timing.thb_i, 1)
  `BELOW(vblank, frame, u_timing.tvb_i, 1)
  `ABOVE(divider, u_divider.tick_o && !raw_sensor.asleep, u_divider.tmcd_i, 11)

  `define GOES(from, to) `BIN(from``_to_``to, u_timing.part_q == u_timing.from && u_timing.part_d == u_timing.to)
  `GOES(Asleep, Clear)
  `GOES(Clear, Expose)
  `GOES(Clear, Settle)
  `GOES(Expose, Settle)
  `GOES(Settle, Blank)
  `GOES(Blank, Picture)
  `GOES(Picture, Blank)
  `GOES(Picture, Idle)
  `GOES(Idle, Blank)
  `GOES(Clear, Asleep)
  `GOES(Expose, Asleep)
  `GOES(Settle, Asleep)
  `GOES(Blank, Asleep)
  `GOES(Picture, Asleep)
  `GOES(Idle, Asleep)
  `undef GOES
  `BOTH(expose_in_pixels, u_timing.part_q == u_timing.Expose, u_timing.int_sel_i)
  `BOTH(idle_in_pixels, u_timing.part_q == u_timing.Idle, u_timing.int_sel_i)
  `BIN(finishes_its_line, u_timing.stopping_q)
  `BIN(single_shot, u_timing.held_q)
  `BIN(power_down, raw_sensor.power_down_o)
endmodule

bind raw_sensor bins_raw_sensor u_bins_raw_sensor (.clk_i);
