// Addresses the window's pixels, one a clock. In between, the last address holds, so it never leaves the
// array. Latency: a line's first address is out from the edge that samples line_i.
module raw_sensor_address (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       tick_i,
  input  logic       line_i,
  input  logic       first_i,  // with line_i: the picture's first line
  input  logic [9:0] top_i,
  input  logic [9:0] left_i,
  input  logic [9:0] width_i,
  output logic       valid_o,
  output logic [9:0] row_o,
  output logic [9:0] column_o
);
  logic [9:0] remaining_q;  // pixels of this line, with the one addressed

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      remaining_q <= 10'd0;
      valid_o     <= 1'b0;
      row_o       <= 10'd0;
      column_o    <= 10'd0;
    end else if (line_i && width_i != 10'd0) begin
      remaining_q <= width_i;
      valid_o     <= 1'b1;
      row_o       <= first_i ? top_i : row_o + 10'd1;
      column_o    <= left_i;
    end else if (tick_i && valid_o) begin
      remaining_q <= remaining_q - 10'd1;
      if (remaining_q == 10'd1) valid_o <= 1'b0;
      else column_o <= column_o + 10'd1;
    end
  end
endmodule
