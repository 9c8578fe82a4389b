// Cuts the pixels that are sent into words. Latency: a pixel is taken six steps after it comes, since the other of a
// 4:2:2 pair can be that far behind it. Its first word begins at the edge that takes it.
module hv7151sp_words (
  input  logic        clk_i,
  input  logic        en_i,
  input  logic [23:0] pixel_i,
  input  logic        begins_i,
  input  logic        odd_i,
  input  logic [2:0]  span_i,
  input  logic        word_ends_i,
  input  logic        bayer_i,
  input  logic        wide_bayer_i,
  input  logic        rgb565_i,
  input  logic        full_chroma_i,
  input  logic        bus8_i,
  input  logic        cb_first_i,
  input  logic        y_first_i,
  output logic [7:0]  y_o,
  output logic [7:0]  c_o
);
  // The last six pixels, the latest lowest. Of the two chromas, or B and R, "lead" is the one that comes first.
  logic [47:0] luma_q, lead_q, trail_q;
  logic [7:0] luma, lead, trail, new_lead, new_trail, odd_chroma_q;
  logic [15:0] second_q;

  assign {new_lead, new_trail} = cb_first_i ? pixel_i[15:0] : {pixel_i[7:0], pixel_i[15:8]};
  assign {luma, lead, trail}   = {luma_q[47:40], lead_q[47:40], trail_q[47:40]};

  // The mean of the oldest of seven columns and the one that is a pixel's span after it.
  function automatic logic [7:0] pair_mean(input logic [55:0] columns);
    logic [7:0] other;
    other     = 8'(columns >> {3'd6 - span_i, 3'd0});
    pair_mean = 8'((9'(columns[55:48]) + 9'(other) + 9'd1) >> 1);
  endfunction

  // These give {Y pins, C pins} of the first word, then of the second.
  function automatic logic [31:0] two_bytes(input logic swap_on_bus8, input logic swap_on_bus16,
                                            input logic [15:0] both);
    logic [15:0] ordered;
    ordered   = (bus8_i ? swap_on_bus8 : swap_on_bus16) ? {both[7:0], both[15:8]} : both;
    two_bytes = bus8_i ? {ordered[15:8], 8'd0, ordered[7:0], 8'd0} : {ordered, 16'd0};
  endfunction

  function automatic logic [31:0] words(input logic [7:0] chroma);
    if (wide_bayer_i) words = two_bytes(1'b0, 1'b1, {5'd0, luma, lead[7:5]});
    else if (bayer_i) words = {luma, 24'd0};
    else if (rgb565_i) words = two_bytes(1'b0, 1'b0, {lead[7:3], luma[7:2], trail[7:3]});
    else if (full_chroma_i) words = {luma, lead, 8'd0, trail};
    else words = two_bytes(!y_first_i, 1'b0, {luma, chroma});
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      luma_q  <= {luma_q[39:0], pixel_i[23:16]};
      lead_q  <= {lead_q[39:0], new_lead};
      trail_q <= {trail_q[39:0], new_trail};
    end
    if (begins_i) begin
      {y_o, c_o, second_q} <= words(odd_i ? odd_chroma_q : pair_mean({lead_q, new_lead}));
      odd_chroma_q <= pair_mean({trail_q, new_trail});
    end else if (word_ends_i) begin
      {y_o, c_o} <= second_q;
    end
  end
endmodule
