// Decides when each subsampled row is sent, and which of its pixels. It plays them from the mirror
// stage, one every two ticks. Latency: read_o rises at the first even tick that is at least three
// after line_i rose for the row's slot, or later if the row must wait.
module h1a424m167_scale (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       en_i,
  input  logic       odd_i,      // this enabled clock is an odd tick
  input  logic       frame_i,    // forgets the frame before, enabled or not
  input  logic       enlarge_i,  // CIF or QCIF
  input  logic [8:0] scale_width_i,
  input  logic       line_i,     // high for the samples of an input line
  input  logic       row_i,      // as the mirror stage gets them
  input  logic       valid_i,
  output logic       read_o,
  output logic       step_o
);
  localparam logic [3:0] TenthPixel = 4'd9;
  localparam logic [2:0] FifthRow = 3'd4;

  // Measure a row while it is stored, which spares a division by ten.
  logic row_q, row_ends;
  logic [8:0] kept_q, pairs_q;  // pairs_q is w / 2
  logic [3:0] kept_digit_q;
  logic [9:0] enlarged_q;

  assign row_ends = row_q && !row_i;

  always_ff @(posedge clk_i) begin
    if (frame_i || (en_i && row_ends)) begin
      kept_q       <= 9'd0;
      kept_digit_q <= 4'd0;
      enlarged_q   <= 10'd0;
      pairs_q      <= enlarged_q[9:1];
    end else if (en_i && valid_i && kept_q != scale_width_i) begin
      kept_q       <= kept_q + 9'd1;
      kept_digit_q <= kept_digit_q == TenthPixel ? 4'd0 : kept_digit_q + 4'd1;
      enlarged_q   <= enlarged_q + (enlarge_i && kept_digit_q == TenthPixel ? 10'd2 : 10'd1);
    end
  end

  // A row's slot is the first line after it is stored, and its repeat's is the line after that.
  // line_begins is late enough to meet row_ends when the blanking is a single tick.
  logic [1:0] line_q;
  logic [2:0] row_digit_q;
  logic [10:0] interval_q;  // ticks since the last line began; it stops above any 2 * w
  logic line_begins, stored_q, repeat_q, due_q;

  assign line_begins = line_q == 2'b01;

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      if (line_begins) interval_q <= 11'd1;
      else if (interval_q != '1) interval_q <= interval_q + 11'd1;
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {row_q, stored_q, repeat_q, due_q} <= 4'd0;
      line_q      <= 2'd0;
      row_digit_q <= 3'd0;
    end else if (frame_i) begin
      {row_q, stored_q, repeat_q, due_q} <= 4'd0;
      line_q      <= 2'd0;
      row_digit_q <= 3'd0;
    end else if (en_i) begin
      row_q  <= row_i;
      line_q <= {line_q[0], line_i};
      if (row_ends) stored_q <= 1'b1;
      if (!odd_i && !read_o) due_q <= 1'b0;

      if (line_begins && (stored_q || row_ends)) begin
        stored_q    <= 1'b0;
        due_q       <= 1'b1;
        repeat_q    <= enlarge_i && row_digit_q == FifthRow;
        row_digit_q <= row_digit_q == FifthRow ? 3'd0 : row_digit_q + 3'd1;
      end else if (line_begins && repeat_q) begin
        repeat_q <= 1'b0;
        due_q    <= interval_q > {pairs_q, 2'b00};
      end
    end
  end

  // Play. read_o is low for at least one pixel between rows.
  logic [9:0] left_q;
  logic [3:0] sent_digit_q;  // 0 to 10: the tenth pixel takes two places

  assign step_o = !odd_i && !(enlarge_i && sent_digit_q == TenthPixel);

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      read_o       <= 1'b0;
      left_q       <= 10'd0;
      sent_digit_q <= 4'd0;
    end else if (frame_i) begin
      read_o <= 1'b0;
    end else if (en_i && !odd_i) begin
      if (read_o) begin
        read_o       <= left_q != 10'd1;
        left_q       <= left_q - 10'd1;
        sent_digit_q <= sent_digit_q > TenthPixel ? 4'd0 : sent_digit_q + 4'd1;
      end else if (due_q) begin
        read_o       <= pairs_q != 9'd0;
        left_q       <= {pairs_q, 1'b0};
        sent_digit_q <= 4'd0;
      end
    end
  end
endmodule
