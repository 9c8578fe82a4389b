// Limits YUV's range, or goes back to RGB and packs it in the low 16 bits. Latency: one step.
module hi708_range (
  input  logic        clk_i,
  input  logic        en_i,
  input  logic [23:0] styled_i,
  input  logic [3:0]  ispctl1_format_i,
  input  logic        ispctl1_y_phase_i,
  input  logic        ispctl1_u_phase_i,
  input  logic        ispctl2_convert_i,
  input  logic        ispctl4_limited_i,
  output logic        packs_o,
  output logic [23:0] pixel_o
);
  localparam logic [3:0] Rgb565 = 4'd4;
  localparam logic [3:0] Rgb444 = 4'd7;

  assign packs_o = ispctl1_format_i == Rgb565 || ispctl1_format_i == Rgb444;

  function automatic logic [7:0] clamp(input logic signed [10:0] v);
    clamp = v[10] ? 8'd0 : v > 11'sd255 ? 8'd255 : v[7:0];
  endfunction

  function automatic logic [7:0] limited(input logic [7:0] v, input logic [7:0] span);
    limited = 8'd16 + 8'((16'(v) * 16'(span)) >> 8);
  endfunction

  function automatic logic [5:0] colour(input logic [18:0] difference);
    colour = 6'(clamp(11'(styled_i[23:16]) + 11'((difference + 19'd128) >> 8)) >> 2);
  endfunction

  function automatic logic [15:0] pack(input logic [18:0] u, input logic [18:0] v);
    logic [5:0] r, g, b;
    logic [4:0] first, second;
    r = ispctl2_convert_i ? colour(19'd359 * v) : styled_i[7:2];
    g = ispctl2_convert_i ? colour(19'd0 - 19'd88 * u - 19'd183 * v) : styled_i[23:18];
    b = ispctl2_convert_i ? colour(19'd454 * u) : styled_i[15:10];
    first = 5'((ispctl1_u_phase_i ? b : r) >> 1);
    second = 5'((ispctl1_u_phase_i ? r : b) >> 1);
    if (ispctl1_format_i == Rgb565) pack = ispctl1_y_phase_i ? {g, first, second} : {first, g, second};
    else pack = {4'd0, ispctl1_y_phase_i ? {g[5:2], first[4:1]} : {first[4:1], g[5:2]}, second[4:1]};
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      if (packs_o) pixel_o <= {8'd0, pack(19'(styled_i[15:8]) - 19'd128, 19'(styled_i[7:0]) - 19'd128)};
      else if (!ispctl4_limited_i) pixel_o <= styled_i;
      else pixel_o <= {limited(styled_i[23:16], 8'd220), limited(styled_i[15:8], 8'd225), limited(styled_i[7:0], 8'd225)};
    end
  end
endmodule
