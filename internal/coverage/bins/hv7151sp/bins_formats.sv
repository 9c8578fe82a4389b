// Each mode by each format, while a row of the picture is on the pins.
// verilator coverage_off
module bins_formats (input logic clk_i);
  wire row = u_pins.running_i && u_pins.in_row_i && u_timing.scan_o && !u_readout.shielded_o;

  `BIN(gamma_bayer, row && u_format.bayer_o && u_format.gamma_bayer_i)
  `BIN(bayer8, row && u_format.bayer_o && !u_format.gamma_bayer_i && u_format.bayer8_i)
  `BOTH(wide_bayer_on_8_bits, row && u_format.wide_bayer_o, u_format.bus8_i)
  for (genvar mode = 1; mode < 8; mode++) begin : g_mode
    wire sized = row && u_format.mode_i == mode;
    `BOTH(rgb565_on_8_bits, sized && u_format.rgb565_o, u_format.bus8_i)
    `BOTH(full_chroma_as_rgb, sized && u_format.full_chroma_o, u_format.rgb_o)
    `BOTH(ycbcr422_on_8_bits, sized && !u_format.rgb_o && !u_format.full_chroma_o, u_format.bus8_i)
  end
endmodule

bind hv7151sp bins_formats u_bins_formats (.clk_i);
