// The effects, from emboss to the constants. Latency: five steps.
module hi708_effects (
  input  logic        clk_i,
  input  logic        prepare_i,
  input  logic        en_i,
  input  logic [23:0] filtered_i,
  input  logic        ispctl2_contrast_i,
  input  logic        ispctl2_emboss_i,
  input  logic        ispctl2_sketch_i,
  input  logic        ispctl2_binary_i,
  input  logic        ispctl2_negative2_i,
  input  logic        ispctl3_v_offset_i,
  input  logic        ispctl3_u_offset_i,
  input  logic        ispctl3_auto_bright_i,
  input  logic        ispctl3_y_offset_i,
  input  logic        ispctl3_negative_i,
  input  logic        ispctl3_inversion_i,
  input  logic        ispctl3_v_constant_i,
  input  logic        ispctl3_u_constant_i,
  input  logic        yofs_minus_i,
  input  logic [6:0]  yofs_size_i,
  input  logic [5:0]  dyofs_size_i,
  input  logic        uofs_minus_i,
  input  logic [6:0]  uofs_size_i,
  input  logic        vofs_minus_i,
  input  logic [6:0]  vofs_size_i,
  input  logic [7:0]  ucon_i,
  input  logic [7:0]  vcon_i,
  input  logic [7:0]  binary_i,
  input  logic [7:0]  contrast_i,
  input  logic [7:0]  agbrt_i,
  input  logic [1:0]  satctl_suppression_i,
  input  logic        satctl_automatic_i,
  input  logic        satctl_manual_i,
  input  logic [7:0]  satb_i,
  input  logic [7:0]  satr_i,
  input  logic [7:0]  agsat_i,
  input  logic [7:0]  ag_i,
  output logic [23:0] styled_o
);
  localparam logic [15:0] Grey = 16'h8080;

  logic [7:0] u_gain_q, v_gain_q, left_q;
  logic [11:0] brightness_q;
  logic [23:0] centre_q, drawn_q, scaled_q, shifted_q;

  function automatic logic [7:0] clamp(input logic signed [11:0] v);
    clamp = v[11] ? 8'd0 : v > 12'sd255 ? 8'd255 : v[7:0];
  endfunction

  function automatic logic [7:0] above(input logic [7:0] v, input logic [7:0] floor);
    above = v > floor ? v - floor : 8'd0;
  endfunction

  function automatic logic [11:0] offset(input logic on, input logic minus, input logic [6:0] size);
    offset = !on ? 12'd0 : minus ? 12'd0 - 12'(size) : 12'(size);
  endfunction

  function automatic logic [7:0] saturation(input logic [7:0] manual);
    logic [7:0] k;
    logic [9:0] less;
    k = satctl_manual_i ? manual : 8'd128;
    less = (10'(above(ag_i, agsat_i)) * (10'(satctl_suppression_i) + 10'd1)) >> 1;
    saturation = !satctl_automatic_i ? k : less > 10'd128 ? 8'd0 : 8'((15'(k) * (15'd128 - 15'(less))) >> 7);
  endfunction

  function automatic logic [7:0] draw(input logic [11:0] d);
    draw = clamp(ispctl2_emboss_i ? 12'd128 + (d << 1) : 12'd255 - ((d[11] ? -d : d) << 2));
  endfunction

  function automatic logic [7:0] scale(input logic [7:0] v, input logic [7:0] k);
    scale = clamp(12'd128 + 12'(((19'(v) - 19'd128) * 19'(k) + 19'd64) >> 7));
  endfunction

  function automatic logic [7:0] opposite(input logic [7:0] v);
    opposite = v == 8'd0 ? 8'd255 : -v;
  endfunction

  function automatic logic [23:0] recolour(input logic [23:0] yuv);
    logic [7:0] y, u, v;
    {y, u, v} = ispctl2_binary_i ? {{8{yuv[23:16] > binary_i}}, Grey} : yuv;
    if (ispctl3_negative_i) y = ~y;
    if (ispctl3_negative_i && !ispctl2_negative2_i) {u, v} = {opposite(u), opposite(v)};
    recolour = {y, ispctl3_u_constant_i ? ucon_i : ispctl3_inversion_i ? v : u,
                ispctl3_v_constant_i ? vcon_i : ispctl3_inversion_i ? u : v};
  endfunction

  always_ff @(posedge clk_i) begin
    if (prepare_i) begin
      u_gain_q     <= saturation(satb_i);
      v_gain_q     <= saturation(satr_i);
      brightness_q <= offset(ispctl3_y_offset_i, yofs_minus_i, yofs_size_i) +
                      offset(ispctl3_auto_bright_i && ag_i > agbrt_i, 1'b0, 7'(dyofs_size_i));
    end

    if (en_i) begin
      centre_q <= filtered_i;
      left_q   <= centre_q[23:16];
      drawn_q  <= ispctl2_emboss_i || ispctl2_sketch_i ? {draw(12'(filtered_i[23:16]) - 12'(left_q)), Grey} : centre_q;

      scaled_q <= {scale(drawn_q[23:16], ispctl2_contrast_i ? contrast_i : 8'd128),
                   scale(drawn_q[15:8], u_gain_q), scale(drawn_q[7:0], v_gain_q)};

      shifted_q <= {clamp(12'(scaled_q[23:16]) + brightness_q),
                    clamp(12'(scaled_q[15:8]) + offset(ispctl3_u_offset_i, uofs_minus_i, uofs_size_i)),
                    clamp(12'(scaled_q[7:0]) + offset(ispctl3_v_offset_i, vofs_minus_i, vofs_size_i))};

      styled_o <= recolour(shifted_q);
    end
  end
endmodule
