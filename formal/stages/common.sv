// The stages in rtl/common.

module prove_raw_sensor_pixel #(
  parameter int Latency  = 1,
  parameter bit RedIsOdd = 1
) (input logic clk_i);
  `DRIVE(20, Latency, 1)
  (* anyconst *) logic [1:0] data_type_i;
  (* anyconst *) logic color_i;
  (* anyconst *) logic [7:0] ofsr_i, ofsg_i, ofsb_i;
  logic valid_i, odd_row_i, odd_column_i, valid, odd_row, odd_column;
  logic [7:0] reference_i, reference, data_o;
  logic [8:0] level_i, level;
  int difference, value, offset;

  assign {valid_i, odd_row_i, odd_column_i, reference_i, level_i} = `WORD(0);
  assign {valid, odd_row, odd_column, reference, level} = `WORD(Latency);

  raw_sensor_pixel #(.RedIsOdd(RedIsOdd)) u_dut (.*);

  clamp #(.High(511), .Over(0)) u_difference (.when_i, .exact_i(`U(level) - `U(reference)), .value_o(difference));
  assign value  = data_type_i == 1 ? `U(reference) : data_type_i == 2 ? `U(level) : difference;
  assign offset = `U(color_i || odd_row != odd_column ? ofsg_i : odd_row == RedIsOdd ? ofsr_i : ofsb_i);
  clamp_check #(.Under(0)) u_data (.when_i, .exact_i(valid ? value + offset : 0), .got_i(`U(data_o)));
endmodule

// A weight times a colour, as the product of the weight's low bits less the share of its sign bit. A solver cannot
// match a sum of three products with one that is built another way, so the matrices' references use this form, and
// prove_product shows that it is the plain product.
module product (
  input  logic [7:0]         weight_i,
  input  logic [7:0]         colour_i,
  output logic signed [31:0] product_o
);
  assign product_o = `U(weight_i[6:0]) * `U(colour_i) - ((weight_i[7] ? `U(colour_i) : 0) <<< 7);
endmodule

module prove_product (input logic clk_i);
  `DRIVE(16, 1, 1)
  int got;

  product u_dut (.weight_i(words[15:8]), .colour_i(words[7:0]), .product_o(got));
  clamp_check #(.Low(-128 * 255), .High(127 * 255), .Under(0), .Over(0)) u_product (
    .when_i, .exact_i(`S(words[15:8]) * `U(words[7:0])), .got_i(got)
  );
endmodule

// Checks colour = clamp(((wr * R + wg * G + wb * B + 32) >> 6) + offset).
module matrix_row_check (
  input logic        when_i,
  input logic [23:0] weights_i,
  input logic [7:0]  offset_i,
  input logic [23:0] rgb_i,
  input logic [7:0]  colour_i
);
  int red, green, blue;

  product u_red (.weight_i(weights_i[23:16]), .colour_i(rgb_i[23:16]), .product_o(red));
  product u_green (.weight_i(weights_i[15:8]), .colour_i(rgb_i[15:8]), .product_o(green));
  product u_blue (.weight_i(weights_i[7:0]), .colour_i(rgb_i[7:0]), .product_o(blue));
  clamp_check u_colour (.when_i, .exact_i(((red + green + blue + 32) >>> 6) + `S(offset_i)), .got_i(`U(colour_i)));
endmodule

module prove_colour_matrix_row #(parameter int Latency = 3) (input logic clk_i);
  `DRIVE(56, Latency, 1)
  logic [23:0] weights_i, weights, rgb_i, rgb;
  logic [7:0] offset_i, offset, colour_o;

  assign {weights_i, offset_i, rgb_i} = `WORD(0);
  assign {weights, offset, rgb} = `WORD(Latency);

  colour_matrix_row u_dut (.*);
  matrix_row_check u_row (.when_i, .weights_i(weights), .offset_i(offset), .rgb_i(rgb), .colour_i(colour_o));
endmodule

// The reverse conversion, for every stage that has it.
module exact_rgb (
  input  logic        when_i,
  input  logic [23:0] ycbcr_i,
  output logic [23:0] rgb_o
);
  int y, u, v, r, g, b;

  assign y = `U(ycbcr_i[23:16]);
  assign u = `U(ycbcr_i[15:8]) - 128;
  assign v = `U(ycbcr_i[7:0]) - 128;
  assign rgb_o = {r[7:0], g[7:0], b[7:0]};

  clamp u_red (.when_i, .exact_i(y + ((359 * v + 128) >>> 8)), .value_o(r));
  clamp u_green (.when_i, .exact_i(y + ((-(88 * u) - 183 * v + 128) >>> 8)), .value_o(g));
  clamp u_blue (.when_i, .exact_i(y + ((454 * u + 128) >>> 8)), .value_o(b));
endmodule

module prove_ycbcr_to_rgb #(parameter int Latency = 1) (input logic clk_i);
  `DRIVE(24, Latency, 1)
  logic [23:0] rgb_o, want;

  ycbcr_to_rgb u_dut (.ycbcr_i(`WORD(0)), .*);
  exact_rgb u_exact (.when_i, .ycbcr_i(`WORD(Latency)), .rgb_o(want));

  always_comb equal: assert (!when_i || rgb_o == want);
endmodule
