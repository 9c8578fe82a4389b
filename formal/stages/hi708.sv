// The Hi-708's stages, by the formulas of docs/chips/hi708-picture.md.

// No port shows the measured level, so the pixel before is a probe: a code of 1023 that takes no offset.
module prove_hi708_black #(parameter int Latency = 1) (input logic clk_i);
  `DRIVE(12, Latency + 1, 1)
  (* anyconst *) logic blcctl_enable_i, blcctl_additional_i, dofsb_minus_i;
  (* anyconst *) logic [5:0] dofsb_size_i;
  logic dim_i, blue_i, dim, blue;
  logic [9:0] code_i, code, sample_o, probed_q;
  int offset;

  assign {dim_i, blue_i, code_i} = `WORD(0);
  assign {dim, blue, code} = `WORD(Latency);
  assign offset = blue && dim && blcctl_additional_i ? `SIGNED(dofsb_minus_i, dofsb_size_i) : 0;

  hi708_black u_dut (.prepare_i(1'b0), .masked_i(1'b0), .*);

  always_ff @(posedge clk_i) probed_q <= sample_o;

  clamp_check #(.High(1023)) u_sample (
    .when_i(when_i && `WORD(Latency + 1) == 12'd1023), .exact_i(`U(code) - (1023 - `U(probed_q)) + offset),
    .got_i(`U(sample_o))
  );
endmodule

// The gain has 12 bits, which is enough only inside the array: columns up to 647, and rows up to 492.
module prove_hi708_shading #(parameter int Latency = 2) (input logic clk_i);
  `DRIVE(30, Latency + 1, 1)
  (* anyconst *) logic unshaded_i, lensctl_enable_i;
  (* anyconst *) logic [7:0] xcen_i, ycen_i, lensr_i, lensg_i, lensb_i;
  logic [9:0] row_i, column_i, sample_i, row, column, shaded_o;
  logic [7:0] lens;
  logic inside_array;
  int across, down, r, gain;

  assign {row_i, column_i, sample_i} = `WORD(0);
  assign {row, column} = words[(Latency+1)*Width+10+:20];

  hi708_shading u_dut (.*);

  assign inside_array = when_i && column <= 647 && row <= 492;
  assign lens   = !lensctl_enable_i || unshaded_i ? 8'd0 : row[0] != column[0] ? lensg_i : row[0] ? lensb_i : lensr_i;
  assign across = `ABS(`U(column) - (196 + `U(xcen_i)));
  assign down   = `ABS(`U(row) - (118 + `U(ycen_i)));
  assign r      = (`U(across[9:0]) * `U(across[9:0]) + `U(down[9:0]) * `U(down[9:0])) >>> 8;
  assign gain   = 1024 + ((`U(lens) * `U(r[10:0])) >>> 7);

  clamp_check #(.High(1023), .Under(0)) u_sample (
    .when_i(inside_array), .exact_i((`U(words[Latency*Width+:10]) * `U(gain[11:0]) + 512) >>> 10), .got_i(`U(shaded_o))
  );

  always_comb narrowed_values_fit: assert (!inside_array || (across < 1024 && down < 1024 && r < 2048 && gain < 4096));
endmodule

// Sample (x, y) of a window whose centre is Latency steps old.
`define AT(x, y, bits) `U(words[(Latency-(x)-(y)*`LINE)*Width+Width-(bits)+:bits])

// The B-LPF has no clamp, and needs none.
module prove_hi708_conceal #(parameter int Latency = 2 * `LINE + 6) (input logic clk_i);
  `DRIVE(10, Latency + 2 * `LINE + 2, 1)
  (* anyconst *) logic dark_i, green_i, blpfctl_enable_i, dpcctl_dark_median_i, dpcctl_fixed_i, dpcctl_enable_i;
  (* anyconst *) logic [6:0] blpfth1_level_i;
  (* anyconst *) logic [7:0] blpfth2_i;
  logic [9:0] smooth_o;
  logic [79:0] ring;
  int c, lowest, highest, sum, t, pull;

  hi708_conceal u_dut (.step_i(10'd0), .shaded_i(`WORD(0)), .*);

  assign ring = {10'(`AT(-2, -2, 10)), 10'(`AT(2, -2, 10)), 10'(`AT(-2, 2, 10)), 10'(`AT(2, 2, 10)),
                 10'(`AT(0, -2, 10)), 10'(`AT(0, 2, 10)), 10'(`AT(-2, 0, 10)), 10'(`AT(2, 0, 10))};

  always_comb begin
    {lowest, highest, sum, pull} = {32'(ring[9:0]), 32'(ring[9:0]), 32'd4, 32'd8};
    for (int i = 0; i < 8; i++) begin
      lowest  = `MIN(`U(ring[10*i+:10]), lowest);
      highest = `MAX(`U(ring[10*i+:10]), highest);
      sum     = sum + `U(ring[10*i+:10]);
    end

    c = `AT(0, 0, 10);
    t = dpcctl_fixed_i ? 128 : 24 + ((highest - lowest) >>> 1);
    if (dpcctl_enable_i && dpcctl_dark_median_i && dark_i) c = c < lowest ? lowest : c > highest ? highest : c;
    else if (dpcctl_enable_i && (c > highest + t || c + t < lowest)) c = sum >>> 3;

    t = green_i ? `U(blpfth1_level_i) : `U(blpfth2_i);
    for (int i = 0; i < 8; i++) pull = pull + `NEAR(`U(ring[10*i+:10]) - c, t);
  end

  clamp_check #(.High(1023), .Under(0), .Over(0)) u_sample (
    .when_i, .exact_i(blpfctl_enable_i ? c + (pull >>> 4) : c), .got_i(`U(smooth_o))
  );
endmodule

module prove_hi708_interpolate #(parameter int Latency = `LINE + 4) (input logic clk_i);
  `DRIVE(10, Latency + `LINE + 1, 1)
  (* anyconst *) logic odd_row_i, odd_column_i, ispctl2_interpolate_i;
  logic [29:0] linear_o, want;
  logic at_green, on;
  int c, beside, upright, plus, diag, green, across, down, corner;

  hi708_interpolate u_dut (.step_i(10'd0), .smooth_i(`WORD(0)), .*);

  assign on       = when_i && ispctl2_interpolate_i;
  assign at_green = odd_row_i != odd_column_i;
  assign c        = `AT(0, 0, 10);
  assign beside   = `AT(-1, 0, 10) + `AT(1, 0, 10);
  assign upright  = `AT(0, -1, 10) + `AT(0, 1, 10);
  assign plus     = beside + upright;
  assign diag     = (`AT(-1, 1, 10) + `AT(1, 1, 10)) + (`AT(-1, -1, 10) + `AT(1, -1, 10));
  assign green    = (plus + 2) >>> 2;

  // Red's neighbours are beside a green of an even row, and above and below one of an odd row.
  clamp #(.High(1023)) u_red (
    .when_i(on && at_green), .exact_i((4 * (odd_row_i ? upright : beside) + 4 * c - diag + 4) >>> 3), .value_o(across)
  );
  clamp #(.High(1023)) u_blue (
    .when_i(on && at_green), .exact_i((4 * (odd_row_i ? beside : upright) + 4 * c - diag + 4) >>> 3), .value_o(down)
  );
  clamp #(.High(1023), .Under(0)) u_corner (
    .when_i(on && !at_green), .exact_i((4 * green + diag - plus + 2) >>> 2), .value_o(corner)
  );

  assign want = !ispctl2_interpolate_i ? {3{c[9:0]}} : at_green ? {across[9:0], c[9:0], down[9:0]}
              : odd_row_i ? {corner[9:0], green[9:0], c[9:0]} : {c[9:0], green[9:0], corner[9:0]};

  always_comb equal: assert (!when_i || (linear_o == want && green <= 1023 && corner >= 0 && corner <= 1023));
endmodule

module prove_hi708_matrix #(parameter int Latency = 2) (input logic clk_i);
  `DRIVE(30, Latency, 1)
  (* anyconst *) logic cmcctl_enable_i;
  (* anyconst *) logic [6:0] red_gain_i;
  (* anyconst *) logic [7:0] cmcofsgh_i, cmcofsgl_i;
  (* anyconst *) logic [2:0] doubled;
  (* anyconst *) logic [8:0] minus, offset_minus;  // from the last weight to the first, here and below
  (* anyconst *) logic [71:0] size;
  (* anyconst *) logic [62:0] offset;
  logic [29:0] corrected_o;
  logic [9*32-1:0] products;

  hi708_matrix u_dut (
    .linear_i(`WORD(0)), .cmcctl_double1_i(doubled[2]), .cmcctl_double2_i(doubled[1]), .cmcctl_double3_i(doubled[0]),
    .cmcsign_minus12_i(minus[7]), .cmcsign_minus13_i(minus[6]), .cmcsign_minus21_i(minus[5]),
    .cmcsign_minus23_i(minus[3]), .cmcsign_minus31_i(minus[2]), .cmcsign_minus32_i(minus[1]),
    .cmc11_i(size[8*8+:8]), .cmcofs11_minus_i(offset_minus[8]), .cmcofs11_size_i(offset[7*8+:7]),
    .cmc12_i(size[8*7+:8]), .cmcofs12_minus_i(offset_minus[7]), .cmcofs12_size_i(offset[7*7+:7]),
    .cmc13_i(size[8*6+:8]), .cmcofs13_minus_i(offset_minus[6]), .cmcofs13_size_i(offset[7*6+:7]),
    .cmc21_i(size[8*5+:8]), .cmcofs21_minus_i(offset_minus[5]), .cmcofs21_size_i(offset[7*5+:7]),
    .cmc22_i(size[8*4+:8]), .cmcofs22_minus_i(offset_minus[4]), .cmcofs22_size_i(offset[7*4+:7]),
    .cmc23_i(size[8*3+:8]), .cmcofs23_minus_i(offset_minus[3]), .cmcofs23_size_i(offset[7*3+:7]),
    .cmc31_i(size[8*2+:8]), .cmcofs31_minus_i(offset_minus[2]), .cmcofs31_size_i(offset[7*2+:7]),
    .cmc32_i(size[8*1+:8]), .cmcofs32_minus_i(offset_minus[1]), .cmcofs32_size_i(offset[7*1+:7]),
    .cmc33_i(size[8*0+:8]), .cmcofs33_minus_i(offset_minus[0]), .cmcofs33_size_i(offset[7*0+:7]),
    .*
  );

  for (genvar i = 0; i < 9; i++) begin : g_weight
    int share, plain, weight;

    assign share  = `U(red_gain_i) >= `U(cmcofsgh_i) ? 0 : `U(red_gain_i) <= `U(cmcofsgl_i) ? 2 : 1;
    assign plain  = 8 * `SIGNED(minus[i] && i % 4 != 0, size[8*i+:8]) +
                    `SIGNED(offset_minus[i], (`U(offset[7*i+:7]) * share) >>> 1);
    assign weight = !cmcctl_enable_i ? (i % 4 == 0 ? 1024 : 0) : doubled[i/3] ? 2 * plain : plain;
    assign products[32*i+:32] = `S(weight[13:0]) * `U(words[Latency*Width+10*(i%3)+:10]);

    always_comb assert (!when_i || weight == `S(weight[13:0]));
  end

  for (genvar i = 0; i < 3; i++) begin : g_row
    clamp_check #(.High(1023)) u_colour (
      .when_i, .got_i(`U(corrected_o[10*i+:10])),
      .exact_i((`S(products[96*i+64+:32]) + `S(products[96*i+32+:32]) + `S(products[96*i+:32]) + 512) >>> 10)
    );
  end
endmodule

// It has no clamp, and needs none.
module prove_hi708_gamma #(parameter int Latency = 2) (input logic clk_i);
  `DRIVE(30, Latency, 1)
  (* anyconst *) logic gmactl_enable_i;
  (* anyconst *) logic [119:0] points;
  logic [7:0] gma0_i, gma1_i, gma2_i, gma3_i, gma4_i, gma5_i, gma6_i, gma7_i;
  logic [7:0] gma8_i, gma9_i, gma10_i, gma11_i, gma12_i, gma13_i, gma14_i;
  logic [23:0] rgb_o;

  assign {gma14_i, gma13_i, gma12_i, gma11_i, gma10_i, gma9_i, gma8_i} = points[119:64];
  assign {gma7_i, gma6_i, gma5_i, gma4_i, gma3_i, gma2_i, gma1_i, gma0_i} = points[63:0];

  hi708_gamma u_dut (.corrected_i(`WORD(0)), .*);

  function automatic int from(input int s);
    from = s < 3 ? 16 * s : s < 11 ? 64 * (s - 2) : 128 * (s - 6);
  endfunction

  for (genvar i = 0; i < 3; i++) begin : g_colour
    int v, first, next, way;  // way is in 128ths of the segment

    assign v = `U(words[Latency*Width+10*i+:10]);

    always_comb begin
      {first, next, way} = {v >>> 2, 64'd0};
      for (int s = 0; s < 14; s++) begin
        if (gmactl_enable_i && v >= from(s)) begin
          first = `U(points[8*s+:8]);
          next  = `U(points[8*s+8+:8]);
          way   = (v - from(s)) * (128 / (from(s + 1) - from(s)));
        end
      end
    end

    clamp_check #(.Under(0), .Over(0)) u_colour (
      .when_i, .exact_i(first + (((next - first) * way + 64) >>> 7)), .got_i(`U(rgb_o[8*i+:8]))
    );
  end
endmodule

// It has no clamp, and needs none.
module prove_hi708_convert #(parameter int Latency = 1) (input logic clk_i);
  `DRIVE(24, Latency, 1)
  (* anyconst *) logic ispctl2_convert_i;
  logic [23:0] yuv_o;
  logic on;
  int r, g, b;

  hi708_convert u_dut (.rgb_i(`WORD(0)), .*);

  assign on = when_i && ispctl2_convert_i;
  assign r  = `BYTE(Latency, 2);
  assign g  = `BYTE(Latency, 1);
  assign b  = `BYTE(Latency, 0);

  clamp_check #(.Under(0), .Over(0)) u_y (
    .when_i(on), .exact_i((77 * r + 150 * g + 29 * b) >>> 8), .got_i(`U(yuv_o[23:16]))
  );
  clamp_check #(.Under(0), .Over(0)) u_u (
    .when_i(on), .exact_i((32768 - 43 * r - 85 * g + 128 * b) >>> 8), .got_i(`U(yuv_o[15:8]))
  );
  clamp_check #(.Under(0), .Over(0)) u_v (
    .when_i(on), .exact_i((32768 + 128 * r - 107 * g - 21 * b) >>> 8), .got_i(`U(yuv_o[7:0]))
  );
endmodule

module prove_hi708_edge #(parameter int Latency = `LINE + 6) (input logic clk_i);
  `DRIVE(24, Latency + `LINE + 1, 1)
  (* anyconst *) logic bright_i, dark_i, edgectl1_enable_i;
  (* anyconst *) logic zlpfctl1_off_bright_i, zlpfctl1_in_dark_i, zlpfctl1_everywhere_i, zlpfctl1_enable_i;
  (* anyconst *) logic [1:0] zlpfctl3_gain_ratio_i, zlpfctl3_time_ratio_i, zlpfhvl_ratio_i, zlpflvl_ratio_i;
  (* anyconst *) logic [2:0] zlpfctl1_ratio_i, edgectl2_gain_ratio_i, edgectl2_time_ratio_i;
  (* anyconst *) logic [5:0] zlpfhvl_level_i, zlpflvl_level_i, zlpfdyth_span_i, edgegain_gain_i, edgepgain_gain_i;
  (* anyconst *) logic [7:0] periods_i, ag_i, zlpfagth_i, zlpfexpth_i, zlpfth1_i, zlpfth2_i;
  (* anyconst *) logic [7:0] edgehclipth_i, edgelclipth_i, edgetimeth_i, edgeagth_i;
  logic [23:0] sharp_o;
  logic [63:0] ring;
  logic smooths;
  int c, lowest, highest, sum, automatic_t, base, t, pull, z, e, less, rise_gain, fall_gain, excess, size;

  hi708_edge u_dut (.step_i(10'd0), .yuv_i(`WORD(0)), .*);

  assign c = `AT(0, 0, 8);
  assign ring = {8'(`AT(-1, -1, 8)), 8'(`AT(1, -1, 8)), 8'(`AT(-1, 1, 8)), 8'(`AT(1, 1, 8)),
                 8'(`AT(0, -1, 8)), 8'(`AT(0, 1, 8)), 8'(`AT(-1, 0, 8)), 8'(`AT(1, 0, 8))};
  assign smooths = zlpfctl1_everywhere_i || (zlpfctl1_enable_i && !(zlpfctl1_off_bright_i && bright_i)) ||
                   (zlpfctl1_in_dark_i && dark_i);

  always_comb begin
    {lowest, highest, sum, pull} = {c, c, 32'd4, 32'd0};
    for (int i = 0; i < 8; i++) begin
      lowest  = `MIN(`U(ring[8*i+:8]), lowest);
      highest = `MAX(`U(ring[8*i+:8]), highest);
      sum     = sum + `U(ring[8*i+:8]);
    end

    automatic_t = ((`MAX(`U(ag_i) - `U(zlpfagth_i), 0) >>> zlpfctl3_gain_ratio_i) +
                   ((4 * `MAX(`U(periods_i) - `U(zlpfexpth_i), 0)) >>> zlpfctl3_time_ratio_i)) >>> zlpfctl1_ratio_i;
    base = automatic_t + (highest - lowest <= `U(zlpfdyth_span_i) ? `U(zlpfth2_i) >>> 4 : `U(zlpfth1_i) >>> 2);
    base = `MIN(base, 255);
    t = base + ((base * `U(c >= 4 * `U(zlpfhvl_level_i) ? zlpfhvl_ratio_i
                         : c < 4 * `U(zlpflvl_level_i) ? zlpflvl_ratio_i : 2'd0)) >>> 2);
    for (int i = 0; i < 8; i++) pull = pull + `NEAR(`U(ring[8*i+:8]) - c, t);
    z = smooths ? c + ((7 * pull + 32) >>> 6) : c;

    e = c - (sum >>> 3);
    less = (ag_i > edgeagth_i ? `U(edgectl2_gain_ratio_i) : 0) + (periods_i > edgetimeth_i ? `U(edgectl2_time_ratio_i) : 0);
    rise_gain = edgectl1_enable_i ? (`U(edgepgain_gain_i) * (16 - less)) >>> 4 : 0;
    fall_gain = edgectl1_enable_i ? (`U(edgegain_gain_i) * (16 - less)) >>> 4 : 0;
    excess = `MAX(`ABS(e) - (`U(edgelclipth_i) >>> 3), 0);
    size = (excess * (e < 0 ? fall_gain : rise_gain)) >>> 3;
    size = `MIN(size, `U(edgehclipth_i));
  end

  clamp_check u_y (.when_i, .exact_i(e < 0 ? z - size : z + size), .got_i(`U(sharp_o[23:16])));
endmodule

module prove_hi708_row_filters #(parameter int Latency = 7) (input logic clk_i);
  `DRIVE(24, Latency + 3, 1)
  (* anyconst *) logic yclpfctl1_chroma_i, yclpfctl1_luma_i, edge2dctl1_enable_i, edge2dctl2_high_clip_i;
  (* anyconst *) logic [2:0] edge2dctl2_low_ratio_i;
  (* anyconst *) logic [5:0] edge2dngain_gain_i, edge2dpgain_gain_i;
  (* anyconst *) logic [6:0] yclpfth_level_i;
  (* anyconst *) logic [7:0] edge2dhclipth_i, edge2dlclipth_i;
  logic [23:0] filtered_o;
  int t, left, y, right, e, excess, unclipped, size;

  hi708_row_filters u_dut (.sharp_i(`WORD(0)), .*);

  function automatic int low_pass(input logic on, input int earlier, input int v, input int later, input int most);
    low_pass = on ? v + ((`NEAR(earlier - v, most) + `NEAR(later - v, most) + 2) >>> 2) : v;
  endfunction

  `define SOFT(on, n, i, most) low_pass(on, `BYTE((n) + 1, i), `BYTE(n, i), `BYTE((n) - 1, i), most)

  assign t         = `U(yclpfth_level_i);
  assign left      = `SOFT(yclpfctl1_luma_i, Latency + 2, 2, t >>> 2);
  assign y         = `SOFT(yclpfctl1_luma_i, Latency, 2, t >>> 2);
  assign right     = `SOFT(yclpfctl1_luma_i, Latency - 2, 2, t >>> 2);
  assign e         = 2 * y - left - right;
  assign excess    = `MAX((`ABS(e) >>> 1) - ((`U(edge2dlclipth_i) >>> 3) + `U(edge2dctl2_low_ratio_i)), 0);
  assign unclipped = (excess * `U(e < 0 ? edge2dngain_gain_i : edge2dpgain_gain_i)) >>> 4;
  assign size      = !edge2dctl1_enable_i ? 0 : edge2dctl2_high_clip_i ? `MIN(unclipped, `U(edge2dhclipth_i)) : unclipped;

  clamp_check u_y (.when_i, .exact_i(e < 0 ? y - size : y + size), .got_i(`U(filtered_o[23:16])));

  for (genvar i = 0; i < 2; i++) begin : g_chroma
    clamp_check #(.Under(0), .Over(0)) u_soft (
      .when_i, .exact_i(`SOFT(yclpfctl1_chroma_i, Latency, i, t)), .got_i(`U(filtered_o[8*i+:8]))
    );
  end

  `undef SOFT
endmodule

module prove_hi708_effects #(parameter int Latency = 5) (input logic clk_i);
  `DRIVE(24, Latency + 1, 1)
  (* anyconst *) logic ispctl2_contrast_i, ispctl2_emboss_i, ispctl2_sketch_i, ispctl2_binary_i, ispctl2_negative2_i;
  (* anyconst *) logic ispctl3_v_offset_i, ispctl3_u_offset_i, ispctl3_auto_bright_i, ispctl3_y_offset_i;
  (* anyconst *) logic ispctl3_negative_i, ispctl3_inversion_i, ispctl3_v_constant_i, ispctl3_u_constant_i;
  (* anyconst *) logic yofs_minus_i, uofs_minus_i, vofs_minus_i, satctl_automatic_i, satctl_manual_i;
  (* anyconst *) logic [1:0] satctl_suppression_i;
  (* anyconst *) logic [5:0] dyofs_size_i;
  (* anyconst *) logic [6:0] yofs_size_i, uofs_size_i, vofs_size_i;
  (* anyconst *) logic [7:0] ucon_i, vcon_i, binary_i, contrast_i, agbrt_i, satb_i, satr_i, agsat_i, ag_i;
  logic [23:0] styled_o;
  logic [15:0] uv;
  logic draws;
  int d, embossed, sketched, drawn, contrasted, bright, two_level, less;

  hi708_effects u_dut (.filtered_i(`WORD(0)), .*);

  assign draws     = ispctl2_emboss_i || ispctl2_sketch_i;
  assign d         = `BYTE(Latency - 1, 2) - `BYTE(Latency + 1, 2);
  assign drawn     = ispctl2_emboss_i ? embossed : ispctl2_sketch_i ? sketched : `BYTE(Latency, 2);
  assign two_level = !ispctl2_binary_i ? bright : bright > `U(binary_i) ? 255 : 0;
  assign less      = (`MAX(`U(ag_i) - `U(agsat_i), 0) * (`U(satctl_suppression_i) + 1)) >>> 1;

  clamp u_emboss (.when_i(when_i && ispctl2_emboss_i), .exact_i(128 + 2 * d), .value_o(embossed));
  clamp #(.Over(0)) u_sketch (
    .when_i(when_i && draws && !ispctl2_emboss_i), .exact_i(255 - 4 * `ABS(d)), .value_o(sketched)
  );
  clamp u_contrast (
    .when_i, .exact_i(128 + (((drawn - 128) * `U(ispctl2_contrast_i ? contrast_i : 8'd128) + 64) >>> 7)),
    .value_o(contrasted)
  );
  clamp u_brightness (
    .when_i, .value_o(bright),
    .exact_i(contrasted + ((ispctl3_y_offset_i ? `SIGNED(yofs_minus_i, yofs_size_i) : 0) +
                           (ispctl3_auto_bright_i && ag_i > agbrt_i ? `U(dyofs_size_i) : 0)))
  );

  for (genvar i = 0; i < 2; i++) begin : g_chroma
    int manual, k, offset, saturated, shifted, plain, opposite;

    assign manual = satctl_manual_i ? `U(i == 1 ? satb_i : satr_i) : 128;
    assign k      = !satctl_automatic_i ? manual : less > 128 ? 0 : (manual * (128 - less)) >>> 7;
    assign offset = i == 1 ? (ispctl3_u_offset_i ? `SIGNED(uofs_minus_i, uofs_size_i) : 0)
                           : (ispctl3_v_offset_i ? `SIGNED(vofs_minus_i, vofs_size_i) : 0);
    assign plain  = ispctl2_binary_i ? 128 : shifted;
    assign opposite   = `MIN(256 - plain, 255);
    assign uv[8*i+:8] = 8'(ispctl3_negative_i && !ispctl2_negative2_i ? opposite : plain);

    clamp u_saturation (
      .when_i, .exact_i(128 + ((((draws ? 128 : `BYTE(Latency, i)) - 128) * `U(k[7:0]) + 64) >>> 7)), .value_o(saturated)
    );
    clamp u_offset (.when_i, .exact_i(saturated + offset), .value_o(shifted));

    always_comb assert (!when_i || k == `U(k[7:0]));
  end

  always_comb begin
    y: assert (!when_i || `U(styled_o[23:16]) == (ispctl3_negative_i ? 255 - two_level : two_level));
    u: assert (!when_i || styled_o[15:8] == (ispctl3_u_constant_i ? ucon_i : ispctl3_inversion_i ? uv[7:0] : uv[15:8]));
    v: assert (!when_i || styled_o[7:0] == (ispctl3_v_constant_i ? vcon_i : ispctl3_inversion_i ? uv[15:8] : uv[7:0]));
  end
endmodule

module prove_hi708_range #(parameter int Latency = 1) (input logic clk_i);
  `DRIVE(24, Latency, 1)
  (* anyconst *) logic ispctl1_y_phase_i, ispctl1_u_phase_i, ispctl2_convert_i, ispctl4_limited_i;
  (* anyconst *) logic [3:0] ispctl1_format_i;
  logic [23:0] pixel_o, yuv, converted;
  logic [15:0] rgb565, rgb444;
  logic [7:0] r, g, b, first, second;
  logic packs_o;

  hi708_range u_dut (.styled_i(`WORD(0)), .*);
  exact_rgb u_exact (.when_i(when_i && packs_o && ispctl2_convert_i), .ycbcr_i(yuv), .rgb_o(converted));

  assign yuv             = `WORD(Latency);
  assign {r, g, b}       = ispctl2_convert_i ? converted : {yuv[7:0], yuv[23:8]};
  assign {first, second} = ispctl1_u_phase_i ? {b, r} : {r, b};
  assign rgb565 = {ispctl1_y_phase_i ? {g[7:2], first[7:3]} : {first[7:3], g[7:2]}, second[7:3]};
  assign rgb444 = {4'd0, ispctl1_y_phase_i ? {g[7:4], first[7:4]} : {first[7:4], g[7:4]}, second[7:4]};

  for (genvar i = 0; i < 3; i++) begin : g_byte
    clamp_check #(.Low(16), .High(i == 2 ? 235 : 240), .Under(0), .Over(0)) u_limited (
      .when_i(when_i && !packs_o && ispctl4_limited_i), .exact_i(16 + ((`BYTE(Latency, i) * (i == 2 ? 220 : 225)) >>> 8)),
      .got_i(`U(pixel_o[8*i+:8]))
    );
  end

  always_comb packed_rgb: assert (!(when_i && packs_o) || pixel_o[15:0] == (ispctl1_format_i == 4 ? rgb565 : rgb444));
endmodule
