// The H1A424M167's stages, by the formulas of docs/chips/h1a424m167.md. A pixel takes three clocks, the fewest that the
// chip gives it. Latency counts enabled clocks.

module prove_h1a424m167_interpolate #(parameter int Latency = 4) (input logic clk_i);
  `DRIVE(74, Latency, 3)
  (* anyconst *) logic interpolate_i, g_median_i, rb_average_i;
  logic [1:0] site_i, site;
  logic [23:0] above_i, middle_i, below_i, rgb_o, want;
  int c, north, south, west, east, plus, diag, upper, lower, green, across, down, corner;

  assign {site_i, above_i, middle_i, below_i} = `WORD(0);

  h1a424m167_interpolate u_dut (.frame_i(1'b0), .valid_i(1'b1), .valid_o(), .*);

  assign site     = words[Latency*Width+72+:2];
  assign north    = `BYTE(Latency, 7);
  assign west     = `BYTE(Latency, 5);
  assign c        = `BYTE(Latency, 4);
  assign east     = `BYTE(Latency, 3);
  assign south    = `BYTE(Latency, 1);
  assign plus     = (west + east) + (north + south);
  assign diag     = `BYTE(Latency, 8) + `BYTE(Latency, 6) + `BYTE(Latency, 2) + `BYTE(Latency, 0);
  // The middle two of the four are the smaller of the pairs' larger ones, and the larger of their smaller ones.
  assign upper    = `MIN(`MAX(west, east), `MAX(north, south));
  assign lower    = `MAX(`MIN(west, east), `MIN(north, south));

  clamp #(.Under(0), .Over(0)) u_green (
    .when_i, .exact_i(g_median_i ? (upper + lower + 1) >>> 1 : (plus + 2) >>> 2), .value_o(green)
  );
  clamp u_across (
    .when_i(when_i && interpolate_i && ^site), .value_o(across),
    .exact_i(rb_average_i ? (west + east + 1) >>> 1 : (4 * (west + east) + (4 * c - diag + 4)) >>> 3)
  );
  clamp u_down (
    .when_i(when_i && interpolate_i && ^site), .value_o(down),
    .exact_i(rb_average_i ? (north + south + 1) >>> 1 : (4 * (north + south) + (4 * c - diag + 4)) >>> 3)
  );
  clamp u_corner (
    .when_i(when_i && interpolate_i && !(^site)), .value_o(corner),
    .exact_i(rb_average_i ? (diag + 2) >>> 2 : (4 * green + (diag - plus + 2)) >>> 2)
  );

  assign want = !interpolate_i ? {3{c[7:0]}}
              : site == 2'b00 ? {c[7:0], green[7:0], corner[7:0]}
              : site == 2'b01 ? {across[7:0], c[7:0], down[7:0]}
              : site == 2'b10 ? {down[7:0], c[7:0], across[7:0]} : {corner[7:0], green[7:0], c[7:0]};

  always_comb equal: assert (!when_i || (rgb_o == want && green >= 0 && green <= 255));
endmodule

module prove_h1a424m167_matrix #(parameter int Latency = 2) (input logic clk_i);
  `DRIVE(24, Latency, 3)
  localparam logic [71:0] Identity = 72'h400000_004000_000040;
  (* anyconst *) logic matrix_i;
  (* anyconst *) logic [71:0] weights_i;
  (* anyconst *) logic [23:0] offsets_i;
  logic [23:0] rgb_o;

  h1a424m167_matrix u_dut (.valid_i(1'b1), .rgb_i(`WORD(0)), .valid_o(), .*);

  for (genvar i = 0; i < 3; i++) begin : g_row
    matrix_row_check u_row (
      .when_i, .weights_i(matrix_i ? weights_i[24*i+:24] : Identity[24*i+:24]),
      .offset_i(matrix_i ? offsets_i[8*i+:8] : 8'd0), .rgb_i(`WORD(Latency)), .colour_i(rgb_o[8*i+:8])
    );
  end
endmodule

module prove_h1a424m167_gamma #(parameter int Latency = 2) (input logic clk_i);
  `DRIVE(24, Latency, 3)
  localparam logic [71:0] From = {8'd192, 8'd128, 8'd64, 8'd48, 8'd32, 8'd16, 8'd8, 8'd4, 8'd0};
  (* anyconst *) logic gamma_i;
  (* anyconst *) logic [71:0] starts_i, slopes_i;
  logic [23:0] rgb_o;

  h1a424m167_gamma u_dut (.valid_i(1'b1), .rgb_i(`WORD(0)), .valid_o(), .*);

  for (genvar i = 0; i < 3; i++) begin : g_colour
    int x, start, slope, run;

    assign x = `BYTE(Latency, i);

    always_comb begin
      start = `U(starts_i[7:0]);
      slope = `U(slopes_i[7:0]);
      run   = 2 * x;  // segment 0 shifts by one less
      for (int s = 1; s < 9; s++) begin
        if (x >= `U(From[8*s+:8])) begin
          start = `U(starts_i[8*s+:8]);
          slope = `U(slopes_i[8*s+:8]);
          run   = x - `U(From[8*s+:8]);
        end
      end
      if (!gamma_i) {start, run} = {x, 32'd0};
    end

    clamp_check #(.Under(0)) u_colour (.when_i, .exact_i(start + ((run * slope) >>> 4)), .got_i(`U(rgb_o[8*i+:8])));
  end
endmodule

module prove_h1a424m167_convert #(parameter int Latency = 2) (input logic clk_i);
  `DRIVE(24, Latency, 3)
  (* anyconst *) logic jfif_i;
  logic [7:0] y_o, cb_o, cr_o;
  int r, g, b;

  h1a424m167_convert u_dut (.valid_i(1'b1), .rgb_i(`WORD(0)), .valid_o(), .*);

  assign r = `BYTE(Latency, 2);
  assign g = `BYTE(Latency, 1);
  assign b = `BYTE(Latency, 0);

  clamp_check #(.Under(0), .Over(0)) u_y (.when_i, .exact_i((77 * r + 150 * g + 29 * b) >>> 8), .got_i(`U(y_o)));
  clamp_check u_cb (
    .when_i, .exact_i(128 + ((jfif_i ? 128 * b - 43 * r - 85 * g : 131 * b - 44 * r - 87 * g) >>> 8)), .got_i(`U(cb_o))
  );
  clamp_check u_cr (
    .when_i, .exact_i(128 + ((jfif_i ? 128 * r - 107 * g - 21 * b : 131 * r - 110 * g - 21 * b) >>> 8)), .got_i(`U(cr_o))
  );
endmodule

module prove_h1a424m167_edge #(parameter int Latency = 5) (input logic clk_i);
  `DRIVE(9, Latency + 2, 3)
  (* anyconst *) logic enable_i, transfer_i, wide_i;
  (* anyseq *) logic [15:0] cbcr_i;
  logic [7:0] y_o;
  int c, twice, half, size;

  h1a424m167_edge u_dut (.valid_i(words[8]), .y_i(words[7:0]), .valid_o(), .cbcr_o(), .*);

  // The neighbour on one side, or the row's end if that comes first. Each is {valid, Y}.
  function automatic int side(input logic [8:0] near, input logic [8:0] far);
    side = !near[8] ? c : wide_i && far[8] ? `U(far[7:0]) : `U(near[7:0]);
  endfunction

  assign c     = `BYTE(Latency, 0);
  assign twice = 2 * c - side(`WORD(Latency + 1), `WORD(Latency + 2)) - side(`WORD(Latency - 1), `WORD(Latency - 2));
  assign half  = `ABS(twice) >>> 1;
  assign size  = !enable_i ? 0 : transfer_i ? `MIN(`MAX(half - 2, 0), 32) : half;

  clamp_check u_y (
    .when_i(when_i && words[Latency*Width+8]), .exact_i(twice < 0 ? c - size : c + size), .got_i(`U(y_o))
  );
endmodule

module prove_h1a424m167_stretch #(parameter int Latency = 2) (input logic clk_i);
  `DRIVE(8, Latency, 3)
  (* anyconst *) logic manual_i, auto_i, large_i, knee_i;
  (* anyconst *) logic [1:0] knee_point_i;
  (* anyconst *) logic [7:0] factor_i;
  (* anyseq *) logic [15:0] cbcr_i;
  logic [7:0] y_o;
  int y, s, knee;

  h1a424m167_stretch u_dut (.valid_i(1'b1), .y_i(`WORD(0)), .valid_o(), .cbcr_o(), .*);

  assign y    = `BYTE(Latency, 0);
  assign s    = (y * `U(manual_i ? factor_i : large_i ? 8'd48 : 8'd40) + 16) >>> 5;
  assign knee = 224 - 32 * `U(knee_point_i);

  clamp_check #(.Under(0)) u_y (
    .when_i, .exact_i(!manual_i && !auto_i ? y : knee_i && s > knee ? knee + ((s - knee) >>> 2) : s), .got_i(`U(y_o))
  );
endmodule

module prove_h1a424m167_limit #(parameter int Latency = 1) (input logic clk_i);
  `DRIVE(24, Latency, 3)
  (* anyconst *) logic jfif_i;
  logic [23:0] got;

  h1a424m167_limit u_dut (
    .valid_i(1'b1), .y_i(words[23:16]), .cbcr_i(words[15:0]), .valid_o(), .y_o(got[23:16]), .cbcr_o(got[15:0]), .*
  );

  for (genvar i = 0; i < 3; i++) begin : g_byte
    clamp_check #(.Low(16), .High(i == 2 ? 235 : 240)) u_limit (
      .when_i(when_i && !jfif_i), .exact_i(`BYTE(Latency, i)), .got_i(`U(got[8*i+:8]))
    );
  end

  always_comb begin
    passes_jfif: assert (!(when_i && jfif_i) || got == `WORD(Latency));
    jfif: cover (when_i && jfif_i);
  end
endmodule
