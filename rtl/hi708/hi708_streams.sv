// Picks the grid's pixels out of the pipeline for the control loops. Latency: one cycle.
module hi708_streams (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic [9:0]  step_i,
  input  logic [15:0] line_i,
  input  logic [9:0]  columns_i,
  input  logic [8:0]  rows_i,
  input  logic [29:0] linear_i,
  input  logic [23:0] yuv_i,
  output logic        luma_valid_o,
  output logic [7:0]  luma_o,
  output logic [9:0]  luma_x_o,
  output logic [8:0]  luma_y_o,
  output logic        luma_last_o,
  output logic        yuv_valid_o,
  output logic [23:0] grid_yuv_o
);
  localparam logic [9:0] LinearAt = 10'd22;
  localparam logic [9:0] YuvAt = 10'd27;
  localparam logic [15:0] FirstLine = 16'd9;

  function automatic logic in_grid(input logic [9:0] at);
    in_grid = line_i - FirstLine < 16'(rows_i) && step_i - at < columns_i;
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      luma_valid_o <= 1'b0;
      luma_o       <= 8'd0;
      luma_x_o     <= 10'd0;
      luma_y_o     <= 9'd0;
      luma_last_o  <= 1'b0;
      yuv_valid_o  <= 1'b0;
      grid_yuv_o   <= 24'd0;
    end else begin
      luma_valid_o <= 1'b0;
      luma_last_o  <= 1'b0;
      yuv_valid_o  <= 1'b0;
      if (en_i && in_grid(LinearAt)) begin
        luma_valid_o <= 1'b1;
        luma_o       <= 8'((12'(linear_i[29:20]) + {1'b0, linear_i[19:10], 1'b0} + 12'(linear_i[9:0])) >> 4);
        luma_x_o     <= step_i - LinearAt;
        luma_y_o     <= 9'(line_i - FirstLine);
        luma_last_o  <= step_i - LinearAt == columns_i - 10'd1;
      end
      if (en_i && in_grid(YuvAt)) begin
        yuv_valid_o <= 1'b1;
        grid_yuv_o  <= yuv_i;
      end
    end
  end
endmodule
