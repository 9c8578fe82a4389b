// The colour matrix. Latency: two steps.
module hi708_matrix (
  input  logic        clk_i,
  input  logic        prepare_i,
  input  logic        en_i,
  input  logic [6:0]  red_gain_i,
  input  logic [29:0] linear_i,
  input  logic        cmcctl_double1_i,
  input  logic        cmcctl_double2_i,
  input  logic        cmcctl_double3_i,
  input  logic        cmcctl_enable_i,
  input  logic [7:0]  cmcofsgh_i,
  input  logic [7:0]  cmcofsgl_i,
  input  logic        cmcsign_minus12_i,
  input  logic        cmcsign_minus13_i,
  input  logic        cmcsign_minus21_i,
  input  logic        cmcsign_minus23_i,
  input  logic        cmcsign_minus31_i,
  input  logic        cmcsign_minus32_i,
  input  logic [7:0]  cmc11_i,
  input  logic [7:0]  cmc12_i,
  input  logic [7:0]  cmc13_i,
  input  logic [7:0]  cmc21_i,
  input  logic [7:0]  cmc22_i,
  input  logic [7:0]  cmc23_i,
  input  logic [7:0]  cmc31_i,
  input  logic [7:0]  cmc32_i,
  input  logic [7:0]  cmc33_i,
  input  logic        cmcofs11_minus_i,
  input  logic [6:0]  cmcofs11_size_i,
  input  logic        cmcofs12_minus_i,
  input  logic [6:0]  cmcofs12_size_i,
  input  logic        cmcofs13_minus_i,
  input  logic [6:0]  cmcofs13_size_i,
  input  logic        cmcofs21_minus_i,
  input  logic [6:0]  cmcofs21_size_i,
  input  logic        cmcofs22_minus_i,
  input  logic [6:0]  cmcofs22_size_i,
  input  logic        cmcofs23_minus_i,
  input  logic [6:0]  cmcofs23_size_i,
  input  logic        cmcofs31_minus_i,
  input  logic [6:0]  cmcofs31_size_i,
  input  logic        cmcofs32_minus_i,
  input  logic [6:0]  cmcofs32_size_i,
  input  logic        cmcofs33_minus_i,
  input  logic [6:0]  cmcofs33_size_i,
  output logic [29:0] corrected_o
);
  localparam logic [13:0] One = 14'd1024;

  logic [41:0] red_q, green_q, blue_q;  // three signed weights each
  logic [15:0] r_q, g_q, b_q;

  function automatic logic [9:0] clamp10(input logic signed [15:0] v);
    clamp10 = v[15] ? 10'd0 : v > 16'sd1023 ? 10'd1023 : v[9:0];
  endfunction

  function automatic logic [13:0] weight(input logic doubled, input logic minus, input logic [7:0] size,
                                         input logic offset_minus, input logic [6:0] offset_size);
    logic [13:0] base, offset;
    base   = {3'd0, size, 3'd0};
    offset = 8'(red_gain_i) >= cmcofsgh_i ? 14'd0 : 8'(red_gain_i) <= cmcofsgl_i ? 14'(offset_size) : 14'(offset_size) >> 1;
    weight = ((minus ? -base : base) + (offset_minus ? -offset : offset)) << doubled;
  endfunction

  function automatic logic [25:0] product(input logic [13:0] w, input logic [9:0] v);
    product = 26'($signed(w)) * $signed(26'(v));
  endfunction

  function automatic logic [15:0] mix(input logic [41:0] w);
    mix = 16'((product(w[41:28], linear_i[29:20]) + product(w[27:14], linear_i[19:10]) +
               product(w[13:0], linear_i[9:0]) + 26'd512) >> 10);
  endfunction

  always_ff @(posedge clk_i) begin
    if (prepare_i && cmcctl_enable_i) begin
      red_q   <= {weight(cmcctl_double1_i, 1'b0, cmc11_i, cmcofs11_minus_i, cmcofs11_size_i),
                  weight(cmcctl_double1_i, cmcsign_minus12_i, cmc12_i, cmcofs12_minus_i, cmcofs12_size_i),
                  weight(cmcctl_double1_i, cmcsign_minus13_i, cmc13_i, cmcofs13_minus_i, cmcofs13_size_i)};
      green_q <= {weight(cmcctl_double2_i, cmcsign_minus21_i, cmc21_i, cmcofs21_minus_i, cmcofs21_size_i),
                  weight(cmcctl_double2_i, 1'b0, cmc22_i, cmcofs22_minus_i, cmcofs22_size_i),
                  weight(cmcctl_double2_i, cmcsign_minus23_i, cmc23_i, cmcofs23_minus_i, cmcofs23_size_i)};
      blue_q  <= {weight(cmcctl_double3_i, cmcsign_minus31_i, cmc31_i, cmcofs31_minus_i, cmcofs31_size_i),
                  weight(cmcctl_double3_i, cmcsign_minus32_i, cmc32_i, cmcofs32_minus_i, cmcofs32_size_i),
                  weight(cmcctl_double3_i, 1'b0, cmc33_i, cmcofs33_minus_i, cmcofs33_size_i)};
    end else if (prepare_i) begin
      red_q   <= {One, 28'd0};
      green_q <= {14'd0, One, 14'd0};
      blue_q  <= {28'd0, One};
    end

    if (en_i) begin
      r_q <= mix(red_q);
      g_q <= mix(green_q);
      b_q <= mix(blue_q);

      corrected_o <= {clamp10(r_q), clamp10(g_q), clamp10(b_q)};
    end
  end
endmodule
