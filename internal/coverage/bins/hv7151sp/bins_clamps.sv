// The limits of the picture and of the frame. A limit with one bin has one end.
// verilator coverage_off
module bins_clamps (input logic clk_i);
  // In a line that sends a row of the picture, a stage holds a pixel of the grid that it took n steps ago.
  wire sends = hv7151sp.en && u_rows.sends_o && !u_readout.shielded_o && !u_format.bayer_o;
  `define TAKES(stage) (sends && stage.valid_i)
  `define HOLDS(stage, n) (sends && stage.u_valid.words_q[n-1])

  wire [7:0] offset = u_offset.odd_row_i != u_offset.odd_column_i ? u_offset.green_i : u_offset.odd_row_i ? u_offset.red_i : u_offset.blue_i;
  `CLAMP(code_offset, sends && u_readout.valid_o && !u_offset.analog_sleep_i,
         offset[7] ? u_offset.code_i - offset[6:0] : u_offset.code_i + offset[6:0], 0, 2047)
  `BELOW(black, `TAKES(u_black) && u_black.compensate_i, u_black.sample_i - u_black.levels[8*u_black.colour+:8], 0)
  `ABOVE(gamma, `HOLDS(u_gamma, 1), u_gamma.point_q + (u_gamma.run_q * u_gamma.slope_q >> 7), 255)

  wire interpolates = `HOLDS(u_interpolate, 3) && u_interpolate.on_i;
  wire green = u_interpolate.odd_row_i != u_interpolate.odd_column_q;
  wire [39:0] middle = u_interpolate.middle_q;
  wire [31:0] c = middle[23:16], h1 = middle[15:8] + middle[31:24], h2 = middle[7:0] + middle[39:32];
  wire [31:0] v1 = u_interpolate.near_q[26:18], v2 = u_interpolate.far_q[26:18], g = u_interpolate.near_q[17:9] + u_interpolate.near_q[35:27];
  `CLAMP(colour_beside, interpolates && green, 10 * c + 8 * h1 - 2 * (h2 + g) + v2 + 8, 0, 4095)
  `CLAMP(colour_upright, interpolates && green, 10 * c + 8 * v1 - 2 * (v2 + g) + h2 + 8, 0, 4095)
  `CLAMP(colour_green, interpolates && !green, 8 * c + 4 * (h1 + v1) - 2 * (h2 + v2) + 8, 0, 4095)
  `CLAMP(colour_diagonal, interpolates && !green, 12 * c + 4 * g - 3 * (h2 + v2) + 8, 0, 4095)

  `CLAMP(matrix_blue, `HOLDS(u_matrix, 2), `SIGNED(u_matrix.g_row[0].u_row.sum_q), 0, 256 * 64 - 1)
  `CLAMP(matrix_green, `HOLDS(u_matrix, 2), `SIGNED(u_matrix.g_row[1].u_row.sum_q), 0, 256 * 64 - 1)
  `CLAMP(matrix_red, `HOLDS(u_matrix, 2), `SIGNED(u_matrix.g_row[2].u_row.sum_q), 0, 256 * 64 - 1)
  // Only pure blue and pure red come to 256.
  `BIN(convert_cb_high, `TAKES(u_convert) && u_convert.on_i && !u_convert.limited_i && u_convert.rgb_i == 24'h0000FF)
  `BIN(convert_cr_high, `TAKES(u_convert) && u_convert.on_i && !u_convert.limited_i && u_convert.rgb_i == 24'hFF0000)

  wire [31:0] sharpening = u_edge.strength_q * 6'(u_edge.Weights >> 6 * u_edge.weight_i) + 16 >> 5;
  `CLAMP(edge_strength, `HOLDS(u_edge, 1) && u_edge.on_i && u_edge.low_i <= u_edge.high_i,
         2 * u_edge.first_q[23:16] - u_edge.second_q[23:16] - u_edge.ycbcr_i[23:16], -u_edge.high_i, u_edge.high_i)
  `CLAMP(edge_luma, `HOLDS(u_edge, 2), u_edge.second_q[23:16] + (u_edge.darker_q ? -sharpening : sharpening), 0, 255)

  `ABOVE(contrast, `TAKES(u_adjust) && u_adjust.contrast_on_i, u_adjust.ycbcr_i[23:16] * u_adjust.contrast_i + 64, 256 * 128 - 1)
  `CLAMP(cb_saturation, `TAKES(u_adjust), (u_adjust.ycbcr_i[15:8] - 128) * u_adjust.cb_saturation_i + 64, -128 * 128, 128 * 128 - 1)
  `CLAMP(cr_saturation, `TAKES(u_adjust), (u_adjust.ycbcr_i[7:0] - 128) * u_adjust.cr_saturation_i + 64, -128 * 128, 128 * 128 - 1)
  `CLAMP(brightness, `HOLDS(u_adjust, 1), u_adjust.y_q + `SIGNED(u_adjust.brightness_i), 0, 255)
  wire limits = `HOLDS(u_adjust, 1) && u_adjust.limited_i;
  `CLAMP(limited_y, limits, u_adjust.y_q + `SIGNED(u_adjust.brightness_i), 16, 235)
  `CLAMP(limited_cb, limits && !u_adjust.suppress_on_i, u_adjust.cb_q, 16, 240)
  `CLAMP(limited_cr, limits && !u_adjust.suppress_on_i, u_adjust.cr_q, 16, 240)

  wire to_rgb = `TAKES(u_rgb) && u_rgb.on_i && u_rgb.converted_i;
  wire [31:0] y = 256 * u_rgb.ycbcr_i[23:16] + 128, u = u_rgb.ycbcr_i[15:8] - 128, v = u_rgb.ycbcr_i[7:0] - 128;
  `CLAMP(rgb_red, to_rgb, y + 359 * v, 0, 65535)
  `CLAMP(rgb_green, to_rgb, y - 88 * u - 183 * v, 0, 65535)
  `CLAMP(rgb_blue, to_rgb, y + 454 * u, 0, 65535)
  `CLAMP(limited_red, to_rgb && u_rgb.limited_i, y + 359 * v, 16 * 256, 236 * 256 - 1)
  `CLAMP(limited_green, to_rgb && u_rgb.limited_i, y - 88 * u - 183 * v, 16 * 256, 236 * 256 - 1)
  `CLAMP(limited_blue, to_rgb && u_rgb.limited_i, y + 454 * u, 16 * 256, 236 * 256 - 1)

  `CLAMP(width, sends, u_geometry.window_width_i, 24, 1170)
  `CLAMP(height, sends, u_geometry.window_height_i, 24, 886)
  `CLAMP(column, sends && !u_readout.x_flip_i, u_readout.left_i + u_readout.step_o - 5, 0, 1169)
  `ABOVE(array_row, sends && !u_readout.y_flip_i && u_readout.y_o < u_readout.rows_i, u_readout.top_i + u_readout.y_o, 885)
  `BELOW(hblank, sends, u_geometry.blank_i, 208)
  `BELOW(vsync, sends, u_timing.vsync_length_i, 1)
  `undef HOLDS
  `undef TAKES
endmodule

bind hv7151sp bins_clamps u_bins_clamps (.clk_i);
