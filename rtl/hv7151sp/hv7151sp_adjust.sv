// Applies contrast, brightness, saturation, chroma suppression and the limits, in that order. Latency: two steps.
module hv7151sp_adjust (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        valid_i,
  input  logic [23:0] ycbcr_i,
  input  logic        contrast_on_i,
  input  logic [7:0]  contrast_i,
  input  logic [7:0]  brightness_i,
  input  logic [7:0]  cb_saturation_i,
  input  logic [7:0]  cr_saturation_i,
  input  logic        suppress_on_i,
  input  logic [1:0]  suppress_level_i,
  input  logic [5:0]  least_gain_i,
  input  logic [6:0]  gain_i,
  input  logic        limited_i,
  output logic        valid_o,
  output logic [23:0] ycbcr_o
);
  logic [7:0] y_q, cb_q, cr_q;

  delay_line #(.Depth(2)) u_valid (.clk_i, .rst_ni, .en_i, .data_i(valid_i), .data_o(valid_o));

  // Of a two's complement v.
  function automatic logic [7:0] clamp(input logic [9:0] v);
    clamp = v[9] ? 8'd0 : v[8] ? 8'd255 : v[7:0];
  endfunction

  function automatic logic [7:0] contrast(input logic [7:0] y);
    contrast = contrast_on_i ? clamp(10'((17'(y) * 17'(contrast_i) + 17'd64) >> 7)) : y;
  endfunction

  function automatic logic [7:0] brighten(input logic [7:0] y);
    brighten = clamp(10'(y) + {{2{brightness_i[7]}}, brightness_i});
  endfunction

  // clamp(128 + (((c - 128) * k + 64) >> 7))
  function automatic logic [7:0] saturate(input logic [7:0] c, input logic [7:0] k);
    saturate = clamp(10'((17'(c) * 17'(k) + 17'd64) >> 7) + 10'd128 - 10'(k));
  endfunction

  // 128 + (((c - 128) * (level + 1) + 2) >> 2)
  function automatic logic [7:0] suppress(input logic [7:0] c);
    if (suppress_on_i && gain_i > 7'(least_gain_i)) begin
      suppress = 8'(((10'(c) - 10'd128) * (10'(suppress_level_i) + 10'd1) + 10'd2) >> 2) + 8'd128;
    end else begin
      suppress = c;
    end
  endfunction

  function automatic logic [7:0] limit(input logic [7:0] v, input logic [7:0] most);
    limit = !limited_i ? v : v < 8'd16 ? 8'd16 : v > most ? most : v;
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      y_q     <= contrast(ycbcr_i[23:16]);
      cb_q    <= saturate(ycbcr_i[15:8], cb_saturation_i);
      cr_q    <= saturate(ycbcr_i[7:0], cr_saturation_i);
      ycbcr_o <= {limit(brighten(y_q), 8'd235), limit(suppress(cb_q), 8'd240), limit(suppress(cr_q), 8'd240)};
    end
  end
endmodule
