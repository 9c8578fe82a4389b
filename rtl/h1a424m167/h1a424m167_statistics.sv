// The means of Y, Cb and Cr over the nine windows. There is one enabled clock a pixel.
//
// Latency: a frame's means are out eight clocks after the next frame_i, and hold until clear_i, which
// must come before that frame's first pixel.
module h1a424m167_statistics (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        frame_i,
  input  logic        clear_i,
  input  logic        vga_i,
  input  logic [23:0] columns_i,  // {start, side, centre}
  input  logic [23:0] rows_i,
  input  logic [1:0]  weight_mode_i,
  input  logic        block_weight_i,
  input  logic        window_weight_i,
  input  logic [2:0]  sum_range_i,
  input  logic [2:0]  cr_range_i,
  input  logic        luma_select_i,
  input  logic        center_only_i,
  input  logic        valid_i,
  input  logic [7:0]  y_i,
  input  logic [15:0] cbcr_i,
  output logic        has_y_o,    // low: the mean is missing
  output logic [7:0]  mean_y_o,
  output logic        has_cbcr_o,
  output logic [15:0] mean_cbcr_o
);
  localparam logic [1:0] BlockWeights = 2'd0;
  localparam logic [1:0] WindowWeights = 2'd1;
  localparam logic [1:0] BothWeights = 2'd2;
  localparam logic [3:0] DivideClocks = 4'd8;

  // Place. Both counters stop beyond the last window, which ends at 1020 at most.

  logic [3:0] divide_q;  // clocks left
  logic [9:0] column_q, row_q;
  logic valid_q, taken_q, divide;

  assign divide = divide_q != 4'd0;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {valid_q, taken_q} <= 2'd0;
      divide_q <= 4'd0;
      column_q <= 10'd0;
      row_q    <= 10'd0;
    end else begin
      taken_q <= en_i && valid_i;
      if (divide) divide_q <= divide_q - 4'd1;
      if (frame_i) begin
        divide_q <= DivideClocks;
        valid_q  <= 1'b0;
        row_q    <= 10'd0;
      end else if (en_i) begin
        valid_q <= valid_i;
        if (!valid_i) column_q <= 10'd0;
        else if (column_q[9:1] != '1) column_q <= column_q + (vga_i ? 10'd1 : 10'd2);
        if (valid_q && !valid_i && row_q != '1) row_q <= row_q + 10'd1;
      end
    end
  end

  // Where the three windows end, first to last. They settle in three clocks.
  logic [29:0] column_ends_q, row_ends_q;

  function automatic logic [29:0] window_ends(input logic [23:0] sizes, input logic [19:0] first_two);
    window_ends = {10'(sizes[23:16]) + 10'(sizes[15:8]), first_two[19:10] + 10'(sizes[7:0]),
                   first_two[9:0] + 10'(sizes[15:8])};
  endfunction

  always_ff @(posedge clk_i) begin
    if (divide) begin
      column_ends_q <= window_ends(columns_i, column_ends_q[29:10]);
      row_ends_q    <= window_ends(rows_i, row_ends_q[29:10]);
    end
  end

  // Judge

  logic in_columns_q, in_rows_q, mid_column_q, mid_row_q, moderate_q, white_q;
  logic [7:0] y_q;
  logic [15:0] cbcr_q;

  // {in any window, in the middle one}
  function automatic logic [1:0] zone(input logic [9:0] place, input logic [7:0] start, input logic [29:0] ends);
    zone = {place >= 10'(start) && place < ends[9:0], place >= ends[29:20] && place < ends[19:10]};
  endfunction

  // |offset| <= 8 * (range + 1), for an offset in two's complement.
  function automatic logic near(input logic [8:0] offset, input logic [2:0] range);
    near = offset[8] ? ~offset[7:3] <= 5'(range) : offset[7:0] <= {5'(range) + 5'd1, 3'd0};
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i && valid_i) begin
      {in_columns_q, mid_column_q} <= zone(column_q, columns_i[23:16], column_ends_q);
      {in_rows_q, mid_row_q}       <= zone(row_q, rows_i[23:16], row_ends_q);

      moderate_q <= (weight_mode_i != WindowWeights && weight_mode_i != BothWeights)
          || (window_weight_i ? y_i >= 8'd64 && y_i <= 8'd191 : y_i >= 8'd16 && y_i <= 8'd239);
      white_q <= near(9'(cbcr_i[7:0]) - 9'd128, cr_range_i)
          && near(9'(cbcr_i[7:0]) + 9'(cbcr_i[15:8]) - 9'd256, sum_range_i)
          && (!luma_select_i || (y_i >= 8'd32 && y_i <= 8'd223));
      y_q    <= y_i;
      cbcr_q <= cbcr_i;
    end
  end

  // Sum. Nine windows of 255 x 255 pixels have a weight of at most 28 * 255 * 255.

  logic [20:0] weights_q;
  logic [19:0] whites_q;
  logic [2:0] shift;  // the weight is 1 << shift
  logic in_window, centre, corner, add_y, add_cbcr;

  assign in_window = taken_q && in_columns_q && in_rows_q;
  assign centre    = mid_column_q && mid_row_q;
  assign corner    = !mid_column_q && !mid_row_q;
  assign add_y     = in_window && (!corner || moderate_q);
  assign add_cbcr  = in_window && white_q && (centre || !center_only_i);
  assign shift     = corner || (weight_mode_i != BlockWeights && weight_mode_i != BothWeights) ? 3'd0
                   : !centre ? 3'd1 : block_weight_i ? 3'd4 : 3'd2;

  always_ff @(posedge clk_i) begin
    if (clear_i) begin
      {has_y_o, weights_q}   <= 22'd0;
      {has_cbcr_o, whites_q} <= 21'd0;
    end else begin
      if (add_y) {has_y_o, weights_q} <= {1'b1, weights_q + (21'd1 << shift)};
      if (add_cbcr) {has_cbcr_o, whites_q} <= {1'b1, whites_q + 20'd1};
    end
  end

  h1a424m167_mean #(.CountWidth(21)) u_y (
    .clk_i,
    .clear_i,
    .add_i   (add_y),
    .term_i  (12'(y_q) << shift),
    .divide_i(divide),
    .count_i (weights_q),
    .mean_o  (mean_y_o)
  );

  for (genvar i = 0; i < 2; i++) begin : g_cbcr
    h1a424m167_mean #(.CountWidth(20)) u_mean (
      .clk_i,
      .clear_i,
      .add_i   (add_cbcr),
      .term_i  ({4'd0, cbcr_q[8*i+:8]}),
      .divide_i(divide),
      .count_i (whites_q),
      .mean_o  (mean_cbcr_o[8*i+:8])
    );
  end
endmodule
