// Addresses the array and steps the picture's stages: the masked row in line 0 of the scan, and grid row k - 6 in
// line k. Latency: the address of grid column x stands during step x + 9.
//
// The stages move once a step, with no valid flags. A signal is "at n" if it holds column x during step x + n.
module hi708_readout (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        tick_i,
  input  logic [12:0] clock_i,
  input  logic [15:0] line_i,
  input  logic        scan_i,
  input  logic        bayer_i,
  input  logic        preview_i,
  input  logic [8:0]  left_i,
  input  logic [8:0]  top_i,
  input  logic [9:0]  columns_i,
  input  logic [8:0]  rows_i,
  input  logic        vdoctl2_y_flip_i,
  input  logic        vdoctl2_x_flip_i,
  output logic        en_o,
  output logic [9:0]  step_o,
  output logic        masked_o,
  output logic        odd_row_o,
  output logic        odd_column_o,
  output logic [9:0]  row_o,
  output logic [9:0]  column_o
);
  // Step 0 is placed so that a row's first pixel reaches hi708_words in clock 79. That is column 0 of a signal at 46,
  // or for Bayer column -4 of one at 12.
  localparam logic [9:0] PictureStart = 10'd79 - 10'd46;
  localparam logic [9:0] BayerStart = 10'd79 + 10'd4 - 10'd12;
  localparam logic [9:0] MaskedRow = 10'd492;

  logic run_q;

  assign en_o     = tick_i && run_q;
  assign masked_o = tick_i && scan_i && line_i == 16'd0 && clock_i != 13'd0 && clock_i <= 13'd512;

  // The parities in the array of the row being read, and of the column of a signal at an even step.
  assign odd_row_o    = row_o[0];
  assign odd_column_o = !column_o[0];

  function automatic logic [11:0] flipped(input logic flip, input logic [11:0] at, input logic [11:0] size);
    flipped = flip ? size - 12'd1 - at : at;
  endfunction

  function automatic logic [11:0] spread(input logic [11:0] j);
    spread = preview_i ? {j[10:1], 1'b0, j[0]} : j;
  endfunction

  function automatic logic [9:0] nearest(input logic [11:0] at, input logic [9:0] last);
    nearest = at[11] ? {9'd0, at[0]} : at > 12'(last) ? {last[9:1], at[0]} : at[9:0];
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      run_q    <= 1'b0;
      step_o   <= 10'd0;
      row_o    <= 10'd0;
      column_o <= 10'd0;
    end else if (!scan_i) begin
      run_q <= 1'b0;
    end else if (tick_i) begin
      if (run_q) begin
        run_q    <= clock_i != 13'(columns_i) + 13'd103;
        step_o   <= step_o + 10'd1;
        column_o <= nearest(12'(left_i) + flipped(vdoctl2_x_flip_i, 12'(step_o) - 12'd8, 12'(columns_i)), 10'd647);
      end else if (line_i == 16'd0) begin
        row_o    <= MaskedRow;
        column_o <= {1'b0, clock_i[8:0]};
      end else if (clock_i == {3'd0, bayer_i ? BayerStart : PictureStart} - 13'd1 &&
                   line_i >= 16'd2 && line_i < 16'(rows_i) + 16'd10) begin
        run_q  <= 1'b1;
        step_o <= 10'd0;
        row_o  <= nearest(12'(top_i) + spread(flipped(vdoctl2_y_flip_i, line_i[11:0] - 12'd6, 12'(rows_i))), 10'd491);
      end
    end
  end
endmodule
