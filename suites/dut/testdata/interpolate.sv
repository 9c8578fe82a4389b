// Our window and interpolate stages, behind a plain stream of samples.
module interpolate (
  input clk_i, rst_ni, en_i, valid_i, base_enb_interpolate, base_enb_g_median, base_enb_rb_average,
  input [7:0] sample,
  output valid_o,
  output [23:0] rgb_o
);
  logic [9:0] column;
  logic [1:0] line, site;
  logic [23:0] above, middle, below;
  logic valid;

  always @(posedge clk_i)
    if (!rst_ni) {line, column} <= 0;
    else if (en_i) {line, column} <= valid_i ? {line, column + 10'd1} : {line + 2'(column != 0), 10'd0};

  h1a424m167_window u_window (
    .frame_i(1'b0), .line_i(line), .column_i(column), .sample_i(sample),
    .valid_o(valid), .site_o(site), .above_o(above), .middle_o(middle), .below_o(below), .*
  );
  h1a424m167_interpolate u_interpolate (
    .frame_i(1'b0), .interpolate_i(base_enb_interpolate), .g_median_i(base_enb_g_median), .rb_average_i(base_enb_rb_average),
    .valid_i(valid), .site_i(site), .above_i(above), .middle_i(middle), .below_i(below), .*
  );
endmodule
