// The HV7151SP's stages, by the formulas of docs/chips/hv7151sp-picture.md.

module prove_hv7151sp_offset #(parameter int Latency = 1) (input logic clk_i);
  `DRIVE(13, Latency, 1)
  (* anyconst *) logic analog_sleep_i;
  (* anyconst *) logic [7:0] red_i, green_i, blue_i;
  logic odd_row_i, odd_column_i, odd_row, odd_column;
  logic [10:0] code_i, code, sample_o;
  logic [7:0] offset;

  assign {odd_row_i, odd_column_i, code_i} = `WORD(0);
  assign {odd_row, odd_column, code} = `WORD(Latency);
  assign offset = odd_row != odd_column ? green_i : odd_row ? red_i : blue_i;

  hv7151sp_offset u_dut (.*);
  clamp_check #(.High(2047)) u_sample (
    .when_i, .exact_i((analog_sleep_i ? 0 : `U(code)) + `SIGNED(offset[7], offset[6:0])), .got_i(`U(sample_o))
  );
endmodule

// No port shows the measured level. So this is a bound: a sample loses from 0 to 255, which a wrap would break.
module prove_hv7151sp_black #(parameter int Latency = 1) (input logic clk_i);
  `DRIVE(11, Latency, 1)
  (* anyseq *) logic clear_i, valid_i, shielded_i, odd_row_i, odd_column_i, compensate_i;
  (* anyseq *) logic [7:0] threshold_i;
  logic [10:0] sample_o;
  int loss;

  hv7151sp_black u_dut (.sample_i(`WORD(0)), .valid_o(), .*);

  assign loss = `U(`WORD(Latency)) - `U(sample_o);

  always_comb begin
    bounded: assert (!when_i || (loss >= 0 && loss <= 255));
    low: cover (when_i && loss > 0 && sample_o == 0);
    high: cover (when_i && sample_o == 2047);
    most: cover (when_i && loss == 255);
  end
endmodule

module prove_hv7151sp_gamma #(parameter int Latency = 2) (input logic clk_i);
  `DRIVE(11, Latency, 1)
  localparam logic [109:0] From = {11'd1536, 11'd1024, 11'd512, 11'd384, 11'd256, 11'd128, 11'd64, 11'd32, 11'd8, 11'd0};
  (* anyconst *) logic on_i;
  (* anyconst *) logic [79:0] points_i, slopes_i;
  logic [7:0] sample_o;
  int v, point, slope, run;

  hv7151sp_gamma u_dut (.valid_i(1'b1), .sample_i(`WORD(0)), .valid_o(), .*);

  assign v = `U(`WORD(Latency));

  always_comb begin
    {point, slope, run} = {v >>> 3, 64'd0};
    for (int s = 0; s < 10; s++) begin
      if (on_i && v >= `U(From[11*s+:11])) begin
        point = `U(points_i[8*s+:8]);
        slope = `U(slopes_i[8*s+:8]);
        run   = v - `U(From[11*s+:11]);
      end
    end
  end

  clamp_check #(.Under(0)) u_sample (.when_i, .exact_i(point + ((run * slope) >>> 7)), .got_i(`U(sample_o)));
endmodule

module prove_hv7151sp_interpolate #(parameter int Latency = 2 * `LINE + 4) (input logic clk_i);
  `DRIVE(8, Latency + 2 * `LINE + 2, 1)
  (* anyconst *) logic on_i, odd_row_i, odd_column_i;
  (* anyconst *) logic [9:0] y_i, rows_i;
  logic [23:0] rgb_o, want;
  logic at_green;
  int c, h1, h2, v1, v2, g, green, beside, above, opposite;

  hv7151sp_interpolate u_dut (.valid_i(1'b1), .step_i(11'd0), .sample_i(`WORD(0)), .valid_o(), .*);

  // The centre is in row y_i - 2, and rows beyond the grid mirror it.
  `define AT(x, y) `BYTE(Latency - (x) - (y) * `LINE, 0)
  `define NEAR_ROWS(x) ((y_i == 2 ? `AT(x, 1) : `AT(x, -1)) + (y_i > rows_i ? `AT(x, -1) : `AT(x, 1)))

  assign c  = `AT(0, 0);
  assign h1 = `AT(1, 0) + `AT(-1, 0);
  assign h2 = `AT(2, 0) + `AT(-2, 0);
  assign v1 = `NEAR_ROWS(0);
  assign v2 = (y_i == 2 ? `AT(0, 2) : y_i == 3 ? c : `AT(0, -2)) +
              (y_i > rows_i ? `AT(0, -2) : y_i == rows_i ? c : `AT(0, 2));
  assign g  = `NEAR_ROWS(1) + `NEAR_ROWS(-1);
  assign at_green = odd_row_i != odd_column_i;

  `undef AT
  `undef NEAR_ROWS

  clamp u_green (
    .when_i(when_i && on_i && !at_green), .exact_i((8 * c + 4 * (h1 + v1) - 2 * (h2 + v2) + 8) >>> 4), .value_o(green)
  );
  clamp u_opposite (
    .when_i(when_i && on_i && !at_green), .exact_i((12 * c + 4 * g - 3 * (h2 + v2) + 8) >>> 4), .value_o(opposite)
  );
  clamp u_beside (
    .when_i(when_i && on_i && at_green), .exact_i((10 * c + 8 * h1 - 2 * (h2 + g) + v2 + 8) >>> 4), .value_o(beside)
  );
  clamp u_above (
    .when_i(when_i && on_i && at_green), .exact_i((10 * c + 8 * v1 - 2 * (v2 + g) + h2 + 8) >>> 4), .value_o(above)
  );

  assign want = !on_i ? {3{c[7:0]}}
              : at_green ? (odd_row_i ? {beside[7:0], c[7:0], above[7:0]} : {above[7:0], c[7:0], beside[7:0]})
              : odd_row_i ? {c[7:0], green[7:0], opposite[7:0]} : {opposite[7:0], green[7:0], c[7:0]};

  always_comb equal: assert (!when_i || rgb_o == want);
endmodule

module prove_hv7151sp_matrix #(parameter int Latency = 3) (input logic clk_i);
  `DRIVE(24, Latency, 1)
  localparam logic [71:0] Identity = 72'h400000_004000_000040;
  (* anyconst *) logic on_i;
  (* anyconst *) logic [71:0] weights_i;
  logic [23:0] rgb_o;

  hv7151sp_matrix u_dut (.valid_i(1'b1), .rgb_i(`WORD(0)), .valid_o(), .*);

  for (genvar i = 0; i < 3; i++) begin : g_row
    matrix_row_check u_row (
      .when_i, .weights_i(on_i ? weights_i[24*i+:24] : Identity[24*i+:24]), .offset_i(8'd0), .rgb_i(`WORD(Latency)),
      .colour_i(rgb_o[8*i+:8])
    );
  end
endmodule

// Only full-range chroma can pass 255, and nothing can go below 0.
module prove_hv7151sp_convert #(parameter int Latency = 1) (input logic clk_i);
  `DRIVE(24, Latency, 1)
  (* anyconst *) logic on_i, limited_i;
  logic [23:0] ycbcr_o;
  int r, g, b, y, cb, cr;

  hv7151sp_convert u_dut (.valid_i(1'b1), .rgb_i(`WORD(0)), .valid_o(), .*);

  assign r  = `BYTE(Latency, 2);
  assign g  = `BYTE(Latency, 1);
  assign b  = `BYTE(Latency, 0);
  assign y  = limited_i ? 16 + ((66 * r + 129 * g + 25 * b + 128) >>> 8) : (77 * r + 150 * g + 29 * b + 128) >>> 8;
  assign cb = 128 + (((limited_i ? 112 * b - 38 * r - 74 * g : 128 * b - 43 * r - 85 * g) + 128) >>> 8);
  assign cr = 128 + (((limited_i ? 112 * r - 94 * g - 18 * b : 128 * r - 107 * g - 21 * b) + 128) >>> 8);

  clamp_check #(.Under(0), .Over(0)) u_y (.when_i, .exact_i(on_i ? y : g), .got_i(`U(ycbcr_o[23:16])));
  clamp_check #(.Under(0)) u_cb (.when_i, .exact_i(on_i ? cb : b), .got_i(`U(ycbcr_o[15:8])));
  clamp_check #(.Under(0)) u_cr (.when_i, .exact_i(on_i ? cr : r), .got_i(`U(ycbcr_o[7:0])));
endmodule

module prove_hv7151sp_edge #(parameter int Latency = 3) (input logic clk_i);
  `DRIVE(24, Latency + 1, 1)
  localparam logic [47:0] Weights = {6'd32, 6'd29, 6'd26, 6'd22, 6'd19, 6'd16, 6'd13, 6'd10};
  (* anyconst *) logic on_i;
  (* anyconst *) logic [2:0] weight_i;
  (* anyconst *) logic [7:0] low_i, high_i;
  logic [23:0] ycbcr_o;
  int c, e, strength, size;

  hv7151sp_edge u_dut (.valid_i(1'b1), .ycbcr_i(`WORD(0)), .valid_o(), .*);

  assign c        = `BYTE(Latency, 2);
  assign e        = 2 * c - (`BYTE(Latency + 1, 2) + `BYTE(Latency - 1, 2));
  assign strength = on_i && `ABS(e) > `U(low_i) ? `MIN(`ABS(e), `U(high_i)) : 0;
  assign size     = (strength * `U(Weights[6*weight_i+:6]) + 16) >>> 5;

  clamp_check u_y (.when_i, .exact_i(e < 0 ? c - size : c + size), .got_i(`U(ycbcr_o[23:16])));
endmodule

module prove_hv7151sp_adjust #(parameter int Latency = 2) (input logic clk_i);
  `DRIVE(24, Latency, 1)
  (* anyconst *) logic contrast_on_i, suppress_on_i, limited_i;
  (* anyconst *) logic [7:0] contrast_i, brightness_i, cb_saturation_i, cr_saturation_i;
  (* anyconst *) logic [1:0] suppress_level_i;
  (* anyconst *) logic [5:0] least_gain_i;
  (* anyconst *) logic [6:0] gain_i;
  logic [23:0] ycbcr_o;
  int contrasted, bright, y;

  hv7151sp_adjust u_dut (.valid_i(1'b1), .ycbcr_i(`WORD(0)), .valid_o(), .*);

  clamp #(.Under(0)) u_contrast (
    .when_i(when_i && contrast_on_i), .exact_i((`BYTE(Latency, 2) * `U(contrast_i) + 64) >>> 7), .value_o(contrasted)
  );
  clamp u_brightness (
    .when_i, .exact_i((contrast_on_i ? contrasted : `BYTE(Latency, 2)) + `S(brightness_i)), .value_o(bright)
  );
  clamp #(.Low(16), .High(235)) u_limit (.when_i(when_i && limited_i), .exact_i(bright), .value_o(y));

  always_comb equal: assert (!when_i || `U(ycbcr_o[23:16]) == (limited_i ? y : bright));

  for (genvar i = 0; i < 2; i++) begin : g_chroma
    int k, saturated, suppressed, limited;

    assign k = `U(i == 1 ? cb_saturation_i : cr_saturation_i);
    assign suppressed = suppress_on_i && `U(gain_i) > `U(least_gain_i)
                      ? 128 + (((saturated - 128) * (`U(suppress_level_i) + 1) + 2) >>> 2) : saturated;

    // (c - 128) * k, multiplied out.
    clamp u_saturation (
      .when_i, .exact_i(128 + ((`BYTE(Latency, i) * k + 64 - 128 * k) >>> 7)), .value_o(saturated)
    );
    clamp #(.Low(16), .High(240)) u_limit (.when_i(when_i && limited_i), .exact_i(suppressed), .value_o(limited));

    always_comb assert (!when_i || `U(ycbcr_o[8*i+:8]) == (limited_i ? limited : suppressed));
  end
endmodule

module prove_hv7151sp_rgb #(parameter int Latency = 2) (input logic clk_i);
  `DRIVE(24, Latency, 1)
  (* anyconst *) logic on_i, converted_i, limited_i;
  logic [23:0] pixel_o, rgb, gbr;

  hv7151sp_rgb u_dut (.valid_i(1'b1), .ycbcr_i(`WORD(0)), .*);
  exact_rgb u_exact (.when_i(when_i && on_i && converted_i), .ycbcr_i(`WORD(Latency)), .rgb_o(rgb));

  assign gbr = on_i && converted_i ? {rgb[15:0], rgb[23:16]} : `WORD(Latency);

  for (genvar i = 0; i < 3; i++) begin : g_colour
    clamp_check #(.Low(16), .High(235)) u_limit (
      .when_i(when_i && on_i && limited_i), .exact_i(`U(gbr[8*i+:8])), .got_i(`U(pixel_o[8*i+:8]))
    );
  end

  always_comb begin
    equal: assert (!when_i || (on_i && limited_i) || pixel_o == gbr);
    unlimited: cover (when_i && on_i && !limited_i);
  end
endmodule
