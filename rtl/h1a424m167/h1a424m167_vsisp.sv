// Drives VSISP. Latency: Delay ticks from frame time. After the last counted row, it falls with HSISP.
module h1a424m167_vsisp #(
  parameter int Delay = 28
) (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       en_i,
  input  logic       odd_i,       // this enabled clock is an odd tick
  input  logic       frame_i,     // high for one clock after tick v
  input  logic       vga_i,
  input  logic [4:0] hsync_count_i,
  input  logic       vsync_i,     // VSYNC at the last tick
  input  logic       row_ends_i,  // HSISP falls at this tick
  output logic       vsisp_o
);
  // First the pulse as it would be if no row ever came. It is made one tick behind frame time, when
  // the frame's registers are latched, so a pixel begins at what are odd ticks here.
  logic begun_q;  // tick v has passed, and up(v) has not
  logic pulse_q, next_q;  // the level in this pixel, and in the next
  logic was_vga_q;  // the last pixel took one tick, even if a new frame's take two
  logic pixel_begins;

  assign pixel_begins = vga_i || odd_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {begun_q, pulse_q, next_q, was_vga_q} <= 4'd0;
    end else if (frame_i) begin
      begun_q <= 1'b1;
    end else if (en_i) begin
      was_vga_q <= vga_i;
      if (pixel_begins || was_vga_q) pulse_q <= next_q;

      if (pixel_begins && begun_q) begin
        begun_q <= 1'b0;
        pulse_q <= 1'b0;
        next_q  <= 1'b1;
      end else if (pixel_begins && !vsync_i && hsync_count_i == 5'd0) begin
        next_q <= 1'b0;
      end
    end
  end

  // Then, at the pins, the rows cut it short.
  logic late, late_q;
  logic [4:0] rows_left_q;

  delay_line #(.Depth(Delay - 2)) u_late (
    .clk_i,
    .rst_ni,
    .en_i,
    .data_i(pulse_q),
    .data_o(late)
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      late_q      <= 1'b0;
      rows_left_q <= 5'd0;
      vsisp_o     <= 1'b0;
    end else if (en_i) begin
      late_q <= late;
      if (late != late_q) begin
        vsisp_o     <= late;
        rows_left_q <= hsync_count_i;
      end else if (row_ends_i && rows_left_q != 5'd0) begin
        rows_left_q <= rows_left_q - 5'd1;
        if (rows_left_q == 5'd1) vsisp_o <= 1'b0;
      end
    end
  end
endmodule
