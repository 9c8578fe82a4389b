// Cuts the programmed window to the array. One with no rows becomes one empty line. Latency: none.
module raw_sensor_window #(
  parameter logic [9:0] ArrayWidth  = 10'd812,
  parameter logic [9:0] ArrayHeight = 10'd612
) (
  input  logic       scr_size_i,
  input  logic [9:0] frs_i,
  input  logic [9:0] fcs_i,
  input  logic [9:0] fwh_i,
  input  logic [9:0] fww_i,
  output logic [9:0] top_o,
  output logic [9:0] left_o,
  output logic [9:0] height_o,
  output logic [9:0] width_o
);
  // The size, but at most limit - first, and at least 0.
  function automatic logic [9:0] fit(input logic [9:0] size, input logic [9:0] first, input logic [9:0] limit);
    fit = first > limit ? 10'd0 : size > limit - first ? limit - first : size;
  endfunction

  logic [9:0] rows;

  assign rows     = fit(fwh_i, frs_i, ArrayHeight - 10'd1);
  assign top_o    = scr_size_i ? frs_i : 10'd0;
  assign left_o   = scr_size_i ? fcs_i : 10'd0;
  assign height_o = !scr_size_i ? ArrayHeight : rows == 10'd0 ? 10'd1 : rows;
  assign width_o  = !scr_size_i ? ArrayWidth : rows == 10'd0 ? 10'd0 : fit(fww_i, fcs_i, ArrayWidth);
endmodule
