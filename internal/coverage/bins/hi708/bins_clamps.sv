// The limits of the picture and of the frame. A limit with one bin has one end.
// verilator coverage_off
module bins_clamps (input logic clk_i);
  // In a line that sends a row, the signals at step n hold a pixel of the grid. See hi708_readout.
  `define AT(n) (hi708.en && u_words.sends_q && !hi708.bayer && 10'(hi708.step - n) < hi708.columns)
  `define OFFSET(on, minus, size) (!(on) ? 0 : minus ? -int'(size) : int'(size))

  `CLAMP(black, `AT(9), u_black.code_i - u_black.sum_q[18:9] + `OFFSET(u_black.blue_i && u_black.blcctl_additional_i && u_black.dim_i,
                                                                       u_black.dofsb_minus_i, u_black.dofsb_size_i), 0, 1023)
  `ABOVE(shading, `AT(11), u_shading.sample_q * u_shading.gain_q + 512, 1024 * 1024 - 1)
  `CLAMP(median, `AT(16) && u_conceal.dpcctl_enable_i && u_conceal.dpcctl_dark_median_i && u_conceal.dark_i,
         u_conceal.centre_q, u_conceal.lo_q, u_conceal.hi_q)

  wire interpolates = `AT(21) && u_interpolate.ispctl2_interpolate_i;
  wire green = u_interpolate.odd_row_i != u_interpolate.odd_column_i;
  `CLAMP(colour_beside, interpolates && green, 4 * (u_interpolate.beside_q + u_interpolate.c_q) - u_interpolate.diag_q + 4, 0, 8 * 1024 - 1)
  `CLAMP(colour_upright, interpolates && green, 4 * (u_interpolate.upright_q + u_interpolate.c_q) - u_interpolate.diag_q + 4, 0, 8 * 1024 - 1)
  `CLAMP(colour_diagonal, interpolates && !green, ((u_interpolate.cross_q + 2) & ~3) + u_interpolate.diag_q - u_interpolate.cross_q + 2, 0, 4 * 1024 - 1)

  `CLAMP(matrix_red, `AT(23), `SIGNED(u_matrix.r_q), 0, 1023)
  `CLAMP(matrix_green, `AT(23), `SIGNED(u_matrix.g_q), 0, 1023)
  `CLAMP(matrix_blue, `AT(23), `SIGNED(u_matrix.b_q), 0, 1023)

  `ABOVE(zlpf_automatic, `AT(29) && u_edge.smooths_q, u_edge.auto_q, 255)
  `ABOVE(zlpf_threshold, `AT(31) && u_edge.smooths_q, u_edge.t_q, 255)
  `ABOVE(edge_size, `AT(31), u_edge.excess_q * (u_edge.falls_q[0] ? u_edge.fall_gain_q : u_edge.rise_gain_q) >> 3, u_edge.edgehclipth_i)
  `CLAMP(edge_luma, `AT(32), u_edge.falls_q[1] ? u_edge.z_q - u_edge.size_q : u_edge.z_q + u_edge.size_q, 0, 255)
  `BIN(edge2d_size_high, `AT(39) && u_row_filters.edge2dctl2_high_clip_i && u_row_filters.size_q != 0
                         && u_row_filters.size_q == u_row_filters.edge2dhclipth_i)
  `CLAMP(edge2d_luma, `AT(39), u_row_filters.y_q[31:24] + `OFFSET(1, u_row_filters.falls_q, u_row_filters.size_q), 0, 255)

  `CLAMP(emboss, `AT(41) && u_effects.ispctl2_emboss_i, 128 + 2 * (u_effects.filtered_i[23:16] - u_effects.left_q), 0, 255)
  `CLAMP(sketch_slope, `AT(41) && !u_effects.ispctl2_emboss_i && u_effects.ispctl2_sketch_i, u_effects.filtered_i[23:16] - u_effects.left_q, -63, 63)
  `define SCALED(name, when, value, gain) `CLAMP(name, `AT(42) && when, (value - 128) * gain + 64, -128 * 128, 128 * 128 - 1)
  `SCALED(contrast, u_effects.ispctl2_contrast_i, u_effects.drawn_q[23:16], u_effects.contrast_i)
  `SCALED(u_saturation, 1, u_effects.drawn_q[15:8], u_effects.u_gain_q)
  `SCALED(v_saturation, 1, u_effects.drawn_q[7:0], u_effects.v_gain_q)
  `ABOVE(suppression, `AT(42) && u_effects.satctl_automatic_i, (u_effects.ag_i - u_effects.agsat_i) * (u_effects.satctl_suppression_i + 1), 257)
  `CLAMP(brightness, `AT(43), u_effects.scaled_q[23:16] + `SIGNED(u_effects.brightness_q), 0, 255)
  `CLAMP(u_offset, `AT(43), u_effects.scaled_q[15:8] + `OFFSET(u_effects.ispctl3_u_offset_i, u_effects.uofs_minus_i, u_effects.uofs_size_i), 0, 255)
  `CLAMP(v_offset, `AT(43), u_effects.scaled_q[7:0] + `OFFSET(u_effects.ispctl3_v_offset_i, u_effects.vofs_minus_i, u_effects.vofs_size_i), 0, 255)
  `ABOVE(negative, `AT(44) && u_effects.ispctl3_negative_i && !u_effects.ispctl2_negative2_i && !u_effects.ispctl2_binary_i,
         256 - u_effects.shifted_q[15:8], 255)

  wire to_rgb = `AT(45) && hi708.packs && hi708.ispctl2_convert;
  wire [31:0] y = 256 * hi708.styled[23:16] + 128, u = hi708.styled[15:8] - 128, v = hi708.styled[7:0] - 128;
  `CLAMP(rgb_red, to_rgb, y + 359 * v, 0, 65535)
  `CLAMP(rgb_green, to_rgb, y - 88 * u - 183 * v, 0, 65535)
  `CLAMP(rgb_blue, to_rgb, y + 454 * u, 0, 65535)
  `CLAMP(word_among_codes, `AT(46) && hi708.codes && !hi708.packs && hi708.x_shift == 0, hi708.pixel[23:16], 1, 254)

  wire row = hi708.in_row, windowed = row && hi708.vdoctl2_window;
  `CLAMP(width, windowed, {hi708.winwidh_high, hi708.winwidl}, 8, 640)
  `CLAMP(height, windowed, {hi708.winhgth_high, hi708.winhgtl}, 8, 480)
  `CLAMP(column, hi708.en && u_words.sends_q && !hi708.vdoctl2_x_flip, hi708.left + hi708.step - 8, 0, 647)
  `CLAMP(array_row, hi708.en && !hi708.preview && !hi708.vdoctl2_y_flip, hi708.top + hi708.line - 6, 0, 491)
  `BELOW(hblank, row, {hi708.hblankh_high, hi708.hblankl_low}, 24)
  `BELOW(vsync, row, {hi708.vsynch, hi708.vsyncl}, 4)
  `ABOVE(vsync_clip, hi708.prepare && hi708.syncctl_vsync_clip && !hi708.vdoctl1_vsync_type2, hi708.vsclip, u_timing.last_blank)
  wire type2 = hi708.vsync_active && hi708.vdoctl1_vsync_type2;
  `ABOVE(vsync_start, type2, u_geometry.first_line + {hi708.vsctl1_start, hi708.vsctl2}, u_geometry.scan_lines)
  `CLAMP(vsync_stop, type2, u_geometry.first_line - 2 + {hi708.vsctl1_stop, hi708.vsctl3}, hi708.vsync_from + 1, u_geometry.scan_lines - 1)
  `undef SCALED
  `undef OFFSET
  `undef AT
endmodule

bind hi708 bins_clamps u_bins_clamps (.clk_i);
