// Turns the sensor's samples into rows of RGB pixels: the stages from capture to mirror. Latency: a
// row's first pixel is out 11 ticks after the row begins in frame time in VGA mode, and 6 in the others.
module h1a424m167_rows (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        tick_i,
  input  logic        odd_i,
  input  logic        vga_i,
  input  logic        half_size_i,
  input  logic        enlarge_i,
  input  logic        interpolate_i,
  input  logic        g_median_i,
  input  logic        rb_average_i,
  input  logic        x_flip_i,
  input  logic [8:0]  scale_width_i,
  input  logic        vsync_i,
  input  logic        hsync_i,
  input  logic [7:0]  pd_i,
  output logic        frame_o,
  output logic        vsync_o,
  output logic        valid_o,
  output logic [23:0] rgb_o
);
  logic capture_valid, window_valid, interpolate_valid, subsample_row, subsample_valid;
  logic scale_read, scale_step;
  logic [1:0] line, site;
  logic [9:0] column;
  logic [7:0] sample;
  logic [23:0] above, middle, below, interpolate_rgb, subsample_rgb;

  h1a424m167_capture u_capture (
    .clk_i,
    .rst_ni,
    .en_i    (tick_i),
    .vsync_i,
    .hsync_i,
    .pd_i,
    .frame_o,
    .vsync_o,
    .valid_o (capture_valid),
    .line_o  (line),
    .column_o(column),
    .sample_o(sample)
  );

  h1a424m167_window u_window (
    .clk_i,
    .rst_ni,
    .en_i    (tick_i && vga_i),
    .frame_i (frame_o),
    .valid_i (capture_valid),
    .line_i  (line),
    .column_i(column),
    .sample_i(sample),
    .valid_o (window_valid),
    .site_o  (site),
    .above_o (above),
    .middle_o(middle),
    .below_o (below)
  );

  h1a424m167_interpolate u_interpolate (
    .clk_i,
    .rst_ni,
    .en_i         (tick_i && vga_i),
    .frame_i      (frame_o),
    .interpolate_i,
    .g_median_i,
    .rb_average_i,
    .valid_i      (window_valid),
    .site_i       (site),
    .above_i      (above),
    .middle_i     (middle),
    .below_i      (below),
    .valid_o      (interpolate_valid),
    .rgb_o        (interpolate_rgb)
  );

  h1a424m167_subsample u_subsample (
    .clk_i,
    .rst_ni,
    .en_i         (tick_i && !vga_i),
    .frame_i      (frame_o),
    .quarter_i    (!half_size_i),
    .interpolate_i,
    .valid_i      (capture_valid),
    .line_i       (line),
    .column_i     (column),
    .sample_i     (sample),
    .row_o        (subsample_row),
    .valid_o      (subsample_valid),
    .rgb_o        (subsample_rgb)
  );

  h1a424m167_scale u_scale (
    .clk_i,
    .rst_ni,
    .en_i         (tick_i && !vga_i),
    .odd_i,
    .frame_i      (frame_o),
    .enlarge_i,
    .scale_width_i,
    .line_i       (capture_valid),
    .row_i        (subsample_row),
    .valid_i      (subsample_valid),
    .read_o       (scale_read),
    .step_o       (scale_step)
  );

  h1a424m167_mirror u_mirror (
    .clk_i,
    .rst_ni,
    .en_i    (tick_i),
    .frame_i (frame_o),
    .vga_i,
    .x_flip_i,
    .row_i   (vga_i ? interpolate_valid : subsample_row),
    .valid_i (vga_i ? interpolate_valid : subsample_valid),
    .rgb_i   (vga_i ? interpolate_rgb : subsample_rgb),
    .read_i  (scale_read),
    .step_i  (scale_step),
    .valid_o,
    .rgb_o
  );
endmodule
