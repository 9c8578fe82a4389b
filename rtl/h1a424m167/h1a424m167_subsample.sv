// Makes a pixel from each block of 2x2 or 4x4 samples. Latency: two enabled clocks from the block's
// last sample. A RAM holds each block's sums from line to line.
module h1a424m167_subsample (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        frame_i,    // drops the pixels under way, enabled or not
  input  logic        quarter_i,  // blocks of 4x4
  input  logic        interpolate_i,
  input  logic        valid_i,
  input  logic [1:0]  line_i,
  input  logic [9:0]  column_i,
  input  logic [7:0]  sample_i,
  output logic        row_o,      // high through the line that yields a row
  output logic        valid_o,
  output logic [23:0] rgb_o
);
  // The sample's place in its block.
  logic [1:0] x, y, last;
  logic [8:0] block;

  assign last  = {quarter_i, 1'b1};
  assign x     = column_i[1:0] & last;
  assign y     = line_i & last;
  assign block = quarter_i ? {1'b0, column_i[9:2]} : column_i[9:1];

  // Step 1 sums this line's even and odd columns of the block. Step 2 adds the lines above.
  logic row_q, summed_q, store_q;
  logic [1:0] y_q;
  logic [8:0] even_q, odd_q, block1_q, block2_q;
  logic [9:0] red_q, blue_q, red_above, blue_above;
  logic [10:0] green_q, green_above;

  line_ram #(.Width(31), .AddrWidth(9)) u_sums (
    .clk_i,
    .write_i(en_i && store_q),
    .waddr_i(block2_q),
    .wdata_i({red_q, green_q, blue_q}),
    .read_i (en_i && valid_i && x == last),
    .raddr_i(block),
    .rdata_o({red_above, green_above, blue_above})
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {row_q, summed_q, store_q, row_o, valid_o} <= 5'd0;
    end else if (frame_i) begin
      {row_q, summed_q, store_q, row_o, valid_o} <= 5'd0;
    end else if (en_i) begin
      row_q    <= valid_i && y == last;
      summed_q <= valid_i && x == last;
      store_q  <= summed_q;
      row_o    <= row_q;
      valid_o  <= row_q && summed_q;
    end
  end

  // Without interpolation, the red sum takes the top left sample and nothing else.
  always_ff @(posedge clk_i) begin
    if (en_i && valid_i) begin
      y_q      <= y;
      block1_q <= block;
      case (x)
        2'd0: even_q <= 9'(sample_i);
        2'd1: odd_q <= 9'(sample_i);
        2'd2: if (interpolate_i) even_q <= even_q + 9'(sample_i);
        2'd3: odd_q <= odd_q + 9'(sample_i);
      endcase
    end

    if (en_i && summed_q) begin
      block2_q <= block1_q;
      if (y_q == 2'd0) begin  // each sum starts from the n / 2 that rounds its mean
        red_q   <= 10'(even_q) + (quarter_i && interpolate_i ? 10'd2 : 10'd0);
        green_q <= 11'(odd_q) + (quarter_i ? 11'd4 : 11'd1);
        blue_q  <= quarter_i ? 10'd2 : 10'd0;
      end else begin
        red_q   <= red_above + (!y_q[0] && interpolate_i ? 10'(even_q) : 10'd0);
        green_q <= green_above + (y_q[0] ? 11'(even_q) : 11'(odd_q));
        blue_q  <= blue_above + (y_q[0] ? 10'(odd_q) : 10'd0);
      end
    end
  end

  assign rgb_o = !interpolate_i ? {3{red_q[7:0]}}
      : quarter_i ? {red_q[9:2], green_q[10:3], blue_q[9:2]}
      : {red_q[7:0], green_q[8:1], blue_q[7:0]};
endmodule
