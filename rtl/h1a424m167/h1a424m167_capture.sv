// Samples the sensor's pins and keeps the W samples of each line. Latency: a sample is out one tick
// after the tick that takes it, once it is known not to be the last of an odd count. vsync_o is the
// level at the last tick, and frame_o is high for the one clock after tick v.
module h1a424m167_capture (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       en_i,
  input  logic       vsync_i,
  input  logic       hsync_i,
  input  logic [7:0] pd_i,
  output logic       frame_o,
  output logic       vsync_o,
  output logic       valid_o,
  output logic [1:0] line_o,  // modulo 4
  output logic [9:0] column_o,
  output logic [7:0] sample_o
);
  localparam logic [9:0] LastColumn = 10'd1023;

  logic framed_q;  // a frame has begun since reset
  logic hsync_q, active_d, active_q, valid_d;
  logic [9:0] column_q;
  logic [7:0] sample_q;

  assign active_d = hsync_i && !vsync_i && (hsync_q ? active_q && column_q != LastColumn : framed_q);
  assign valid_d  = active_q && (column_q[0] || active_d);

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      frame_o  <= 1'b0;
      framed_q <= 1'b0;
      vsync_o  <= 1'b0;
      hsync_q  <= 1'b0;
      active_q <= 1'b0;
      valid_o  <= 1'b0;
      line_o   <= 2'd0;
    end else if (frame_o) begin
      frame_o  <= 1'b0;
      framed_q <= 1'b1;
      valid_o  <= 1'b0;
      line_o   <= 2'd0;
    end else if (en_i) begin
      frame_o  <= vsync_i && !vsync_o;
      vsync_o  <= vsync_i;
      hsync_q  <= hsync_i;
      active_q <= active_d;
      valid_o  <= valid_d;
      if (valid_o && !valid_d) line_o <= line_o + 2'd1;
    end
  end

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      column_q <= active_q ? column_q + 10'd1 : 10'd0;
      sample_q <= pd_i;
      column_o <= column_q;
      sample_o <= sample_q;
    end
  end
endmodule
