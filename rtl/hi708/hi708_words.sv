// Cuts the rows that are sent into words, and frames them. Latency: a pixel's first word begins at the edge that ends
// its clock.
module hi708_words (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        tick_i,
  input  logic [5:0]  cycle_i,
  input  logic [12:0] clock_i,
  input  logic [15:0] line_i,
  input  logic        scan_i,
  input  logic        bayer_i,
  input  logic        packs_i,
  input  logic [1:0]  x_shift_i,
  input  logic [1:0]  y_mask_i,
  input  logic [9:0]  width_i,
  input  logic [9:0]  send_from_i,
  input  logic [9:0]  send_to_i,
  input  logic        skips_i,
  input  logic [9:0]  shaded_i,
  input  logic [23:0] pixel_i,
  input  logic [1:0]  syncctl_divider_i,
  input  logic        ispctl1_bayer10_i,
  input  logic        ispctl1_itu656_i,
  input  logic        ispctl1_y_phase_i,
  input  logic        ispctl1_u_phase_i,
  input  logic        ispctl2_byte_swap_i,
  input  logic        ispctl4_zero_blank_i,
  input  logic        ispctl4_frame_codes_i,
  output logic [5:0]  word_cycles_o,
  output logic        codes_o,
  output logic        in_row_o,
  output logic        in_span_o,
  output logic [7:0]  word_o
);
  localparam logic [13:0] RowStart = 14'd160;  // in half clocks

  logic sends_q, first_q, last_q, busy_q;
  logic [7:0] word_q, second_q, chroma_q;
  logic [1:0] word_shift;  // a word lasts 1 << word_shift half clocks
  logic one_word, word_ends;
  logic [13:0] next_half, next_word, words;

  assign one_word      = bayer_i && !ispctl1_bayer10_i;
  assign word_shift    = one_word ? 2'd1 : x_shift_i;
  assign word_cycles_o = (6'd1 << syncctl_divider_i) << word_shift;
  assign word_ends     = (~cycle_i & (word_cycles_o - 6'd1)) == 6'd0;
  assign codes_o       = ispctl1_itu656_i && !bayer_i;
  assign words         = 14'(width_i) << !one_word;

  // Where word_ends, these count from the row's first word, and are negative before it.
  assign next_half = {clock_i, tick_i} + 14'd1 - RowStart;
  assign next_word = $signed(next_half) >>> word_shift;

  assign word_o = busy_q ? word_q : !codes_o || ispctl4_zero_blank_i ? 8'h00 : |(cycle_i & word_cycles_o) ? 8'h10 : 8'h80;

  function automatic logic [15:0] both_words(input logic odd_pixel);
    logic [7:0] chroma;
    chroma = odd_pixel ? chroma_q : ispctl1_u_phase_i ? pixel_i[15:8] : pixel_i[7:0];
    if (one_word) both_words = {shaded_i[9:2], 8'd0};
    else if (bayer_i) both_words = ispctl2_byte_swap_i ? {shaded_i[7:0], 6'd0, shaded_i[9:8]} : {6'd0, shaded_i};
    else if (packs_i) both_words = pixel_i[15:0];
    else both_words = ispctl1_y_phase_i ? {pixel_i[23:16], chroma} : {chroma, pixel_i[23:16]};
  endfunction

  function automatic logic [7:0] no_code(input logic [7:0] word);
    no_code = !codes_o ? word : word == 8'h00 ? 8'h01 : word == 8'hFF ? 8'hFE : word;
  endfunction

  function automatic logic [15:0] no_codes(input logic [15:0] two);
    no_codes = {no_code(two[15:8]), no_code(two[7:0])};
  endfunction

  function automatic logic [7:0] code(input logic [1:0] at, input logic [7:0] last);
    code = at == 2'd0 ? 8'hFF : at == 2'd3 ? last : 8'h00;
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      sends_q <= 1'b0;
      first_q <= 1'b0;
      last_q  <= 1'b0;
    end else if (!scan_i) begin
      sends_q <= 1'b0;
    end else if (clock_i == 13'd0) begin
      sends_q <= !skips_i && line_i >= 16'(send_from_i) && line_i <= 16'(send_to_i) &&
                 ((line_i[1:0] - send_from_i[1:0]) & y_mask_i) == 2'd0;
      first_q <= line_i == 16'(send_from_i);
      last_q  <= line_i == 16'(send_to_i);
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      busy_q    <= 1'b0;
      word_q    <= 8'h00;
      second_q  <= 8'h00;
      chroma_q  <= 8'h00;
      in_row_o  <= 1'b0;
      in_span_o <= 1'b0;
    end else if (!scan_i) begin
      busy_q    <= 1'b0;
      in_row_o  <= 1'b0;
      in_span_o <= 1'b0;
    end else if (sends_q && word_ends) begin
      if (next_word < words) begin
        busy_q    <= 1'b1;
        in_row_o  <= 1'b1;
        in_span_o <= 1'b1;
        if (one_word || !next_word[0]) {word_q, second_q} <= no_codes(both_words(next_word[1]));
        else word_q <= second_q;
        if (next_word[1:0] == 2'd0) chroma_q <= ispctl1_u_phase_i ? pixel_i[7:0] : pixel_i[15:8];
      end else begin
        busy_q   <= codes_o && next_word + 14'd4 < words + 14'd8;
        in_row_o <= 1'b0;
        if (in_row_o && last_q) in_span_o <= 1'b0;
        if (next_word[13]) word_q <= code(next_word[1:0], ispctl4_frame_codes_i && first_q ? 8'h20 : 8'h10);
        else word_q <= code(next_word[1:0], ispctl4_frame_codes_i && last_q ? 8'h02 : 8'h01);
      end
    end
  end
endmodule
