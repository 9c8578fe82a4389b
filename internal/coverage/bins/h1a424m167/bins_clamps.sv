// The limits of the picture, most of them worked out from what a stage takes. A limit with one bin has one end.
// verilator coverage_off
module bins_clamps (input logic clk_i);
  `define TAKES(stage) (stage.en_i && stage.valid_i)

  wire interpolates = u_rows.u_interpolate.en_i && u_rows.u_interpolate.valid_q[2] && h1a424m167.interpolate && !h1a424m167.rb_average;
  wire green = ^u_rows.u_interpolate.site3_q;
  `CLAMP(colour_beside, interpolates && green, `SIGNED(u_rows.u_interpolate.across3_q), 0, 255)
  `CLAMP(colour_upright, interpolates && green, `SIGNED(u_rows.u_interpolate.down3_q), 0, 255)
  `CLAMP(colour_diagonal, interpolates && !green, `SIGNED(u_rows.u_interpolate.corner3_q) + u_rows.u_interpolate.green3_q, 0, 255)

  for (genvar i = 0; i < 3; i++) begin : g_blue_green_red
    wire [23:0] rgb = u_colour.u_matrix.rgb_i, weights = h1a424m167.weights[24*i+:24];
    `CLAMP(matrix, `TAKES(u_colour.u_matrix) && h1a424m167.matrix,
           `SIGNED(weights[23:16]) * rgb[23:16] + `SIGNED(weights[15:8]) * rgb[15:8] + `SIGNED(weights[7:0]) * rgb[7:0]
           + 64 * `SIGNED(h1a424m167.offsets[8*i+:8]) + 32, 0, 256 * 64 - 1)
    wire [7:0] x = u_colour.u_gamma.rgb_i[8*i+:8];
    `ABOVE(gamma, `TAKES(u_colour.u_gamma) && h1a424m167.gamma && x >= 192, h1a424m167.starts[71:64] + ((x - 192) * h1a424m167.slopes[71:64] >> 4), 255)
  end

  wire [7:0] r = u_colour.u_convert.rgb_i[23:16], g = u_colour.u_convert.rgb_i[15:8], b = u_colour.u_convert.rgb_i[7:0];
  wire ccir = `TAKES(u_colour.u_convert) && !h1a424m167.jfif;
  `CLAMP(convert_cb, ccir, 131 * (b - g) - 44 * (r - g), -32768, 32767)
  `CLAMP(convert_cr, ccir, 131 * (r - g) - 21 * (b - g), -32768, 32767)

  wire sharpens = u_edge.en_i && u_edge.valid_q[3] && u_edge.enable_i;
  `CLAMP(edge_transfer, sharpens && u_edge.transfer_i, u_edge.size_q - u_edge.Noise, 0, u_edge.Ceiling)
  `CLAMP(edge_luma, sharpens && !u_edge.transfer_i, u_edge.darken_q ? u_edge.y_q - u_edge.size_q : u_edge.y_q + u_edge.size_q, 0, 255)

  wire stretches = `TAKES(u_stretch) && u_stretch.enable;
  wire [31:0] stretched = u_stretch.y_i * u_stretch.factor + 16 >> 5;
  `ABOVE(stretch, stretches && !u_stretch.knee_i, stretched, 255)
  `ABOVE(stretch_with_knee, stretches && u_stretch.knee_i, stretched + 3 * u_stretch.knee, 4 * 256 - 1)

  wire limits = `TAKES(u_limit) && !u_limit.jfif_i;
  `CLAMP(limited_y, limits, u_limit.y_i, 16, 235)
  `CLAMP(limited_cb, limits, u_limit.cbcr_i[15:8], 16, 240)
  `CLAMP(limited_cr, limits, u_limit.cbcr_i[7:0], 16, 240)

  `BIN(line_high, u_rows.u_capture.active_q && u_rows.u_capture.column_q == u_rows.u_capture.LastColumn && u_rows.u_capture.hsync_i)
  `BIN(scale_width_high, `TAKES(u_rows.u_scale) && u_rows.u_scale.kept_q == u_rows.u_scale.scale_width_i)
  `undef TAKES
endmodule

bind h1a424m167 bins_clamps u_bins_clamps (.clk_i);
