// RGB to YCbCr. Latency: two enabled clocks.
//
// The weights of Y sum to 256 and those of Cb and Cr to 0, so two products each are enough:
//
//   Y  = G + ((77 (R - G) + 29 (B - G)) >> 8)
//   Cb = 128 + ((131 (B - G) - 44 (R - G)) >> 8)    JFIF: 128 and 43
//   Cr = 128 + ((131 (R - G) - 21 (B - G)) >> 8)    JFIF: 128 and 21
//
// CCIR-601 chroma can pass 0..255 by 3. It is clamped here, which the limit stage then hides.
module h1a424m167_convert (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        jfif_i,
  input  logic        valid_i,
  input  logic [23:0] rgb_i,
  output logic        valid_o,
  output logic [7:0]  y_o,
  output logic [7:0]  cb_o,
  output logic [7:0]  cr_o
);
  // The differences are kept 256 too high, so that every product is unsigned. Each sum takes that
  // excess off again as a constant: 256 times its weights.
  logic [8:0] red_q, blue_q;
  logic [7:0] green_q;

  function automatic logic [7:0] luma(input logic [7:0] green, input logic [8:0] red,
                                      input logic [8:0] blue);
    luma = 8'(({green, 8'd0} + 16'd77 * 16'(red) + 16'd29 * 16'(blue) - {8'd106, 8'd0}) >> 8);
  endfunction

  // Takes 256 times the value, in two's complement.
  function automatic logic [7:0] clamp(input logic [17:0] sum);
    clamp = sum[17] ? 8'd0 : sum[16] ? 8'd255 : 8'(sum >> 8);
  endfunction

  // The JFIF sum, and then what CCIR-601 adds to it.
  function automatic logic [7:0] cb(input logic jfif, input logic [8:0] red, input logic [8:0] blue);
    logic [17:0] extra;
    extra = jfif ? 18'd0 : 18'd3 * 18'(blue) - 18'(red) - {10'd2, 8'd0};
    cb = clamp(18'd128 * 18'(blue) - 18'd43 * 18'(red) + {10'd128 - 10'd85, 8'd0} + extra);
  endfunction

  function automatic logic [7:0] cr(input logic jfif, input logic [8:0] red, input logic [8:0] blue);
    logic [17:0] extra;
    extra = jfif ? 18'd0 : 18'd3 * 18'(red) - {10'd3, 8'd0};
    cr = clamp(18'd128 * 18'(red) - 18'd21 * 18'(blue) + {10'd128 - 10'd107, 8'd0} + extra);
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      green_q <= rgb_i[15:8];
      red_q   <= {1'b1, rgb_i[23:16]} - 9'(rgb_i[15:8]);
      blue_q  <= {1'b1, rgb_i[7:0]} - 9'(rgb_i[15:8]);

      y_o  <= luma(green_q, red_q, blue_q);
      cb_o <= cb(jfif_i, red_q, blue_q);
      cr_o <= cr(jfif_i, red_q, blue_q);
    end
  end

  delay_line #(.Depth(2)) u_valid (
    .clk_i,
    .rst_ni,
    .en_i,
    .data_i(valid_i),
    .data_o(valid_o)
  );
endmodule
