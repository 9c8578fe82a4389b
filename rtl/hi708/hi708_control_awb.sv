// Auto white balance: moves the red and blue gains against the white pixels' tint. Latency: ready five
// clocks after start_i; nothing takes effect before the update.
module hi708_control_awb (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        clear_i,
  input  logic        update_i,
  input  logic        start_i,
  input  logic [7:0]  u_i,
  input  logic [7:0]  v_i,
  input  logic        missing_i,
  input  logic        bright_i,
  input  logic [7:0]  periods_i,
  input  logic        awbctl1_enable_i,
  input  logic [2:0]  awbctl1_speed_i,
  input  logic        awbctl2_relation_i,
  input  logic        awbctl2_by_light_i,
  input  logic        awbctl2_manual_i,
  input  logic [7:0]  ulvl_i,
  input  logic [7:0]  vlvl_i,
  input  logic [3:0]  uvth1_margin_i,
  input  logic [3:0]  uvth1_hysteresis_i,
  input  logic [3:0]  uvth2_far_i,
  input  logic [3:0]  uvth2_color_i,
  input  logic [6:0]  rgain_code_i,
  input  logic [6:0]  bgain_code_i,
  input  logic [7:0]  rmax_i,
  input  logic [7:0]  rmin_i,
  input  logic [7:0]  bmax_i,
  input  logic [7:0]  bmin_i,
  input  logic [7:0]  rmaxb_i,
  input  logic [7:0]  rminb_i,
  input  logic [7:0]  bmaxb_i,
  input  logic [7:0]  bminb_i,
  input  logic [7:0]  rbexplmt_i,
  input  logic [3:0]  rdelta_up_i,
  input  logic [3:0]  rdelta_down_i,
  input  logic [3:0]  bdelta_up_i,
  input  logic [3:0]  bdelta_down_i,
  input  logic [7:0]  bgainpara1_i,
  input  logic [7:0]  bgainpara2_i,
  input  logic [7:0]  bgainpara3_i,
  input  logic [7:0]  bgainpara4_i,
  input  logic [7:0]  bgainpara5_i,
  input  logic [7:0]  bgainpara6_i,
  input  logic [7:0]  bgainpara7_i,
  input  logic [7:0]  bgainpara8_i,
  input  logic [7:0]  bgainpara9_i,
  input  logic [7:0]  bgainpara10_i,
  input  logic [7:0]  bgainpara11_i,
  input  logic [7:0]  bgainpara12_i,
  input  logic [3:0]  bgainbnd_margin_i,
  output logic        rgain_set_o,
  output logic [6:0]  rgain_o,
  output logic        bgain_set_o,
  output logic [6:0]  bgain_o
);
  localparam int Judge = 0, Red = 1, Relate = 2, Blue = 3;

  logic [3:0]        phase_q;  // one-hot
  logic [7:0]        u_error_q, v_error_q, error;  // sizes
  logic signed [9:0] red_q, blue_q;
  logic              locked_q, lock_q, running;

  assign running     = awbctl1_enable_i && !awbctl2_manual_i;
  assign error       = u_error_q > v_error_q ? u_error_q : v_error_q;
  assign rgain_set_o = update_i && running && !missing_i && !lock_q && error < {1'b0, uvth2_color_i, 3'd0};
  assign bgain_set_o = rgain_set_o;

  function automatic logic signed [9:0] limit(input logic signed [9:0] value, input logic signed [9:0] least,
                                              input logic signed [9:0] most);
    limit = value < least ? least : value;
    if (limit > most) limit = most;
  endfunction

  function automatic logic signed [9:0] moved(input logic [6:0] gain, input logic [7:0] size, input logic down);
    logic [10:0] move;
    move = (11'(size) * (11'(awbctl1_speed_i) + 11'd1)) >> (error > {3'd0, uvth2_far_i, 1'b0} ? 2 : 3);
    if (move > 11'd16) move = 11'd16;
    else if (move == 0 && size != 0) move = 11'd1;
    moved = down ? 10'(gain) - move[9:0] : 10'(gain) + move[9:0];
  endfunction

  function automatic logic [6:0] bounded(input logic signed [9:0] gain,
                                         input logic [7:0] least, input logic [7:0] most,
                                         input logic [7:0] bright_least, input logic [7:0] bright_most,
                                         input logic [3:0] down, input logic [3:0] up);
    logic signed [9:0] low, high;
    low  = 10'(least);
    high = 10'(most);
    if (awbctl2_by_light_i && bright_i) begin
      low  = 10'(bright_least);
      high = 10'(bright_most);
    end else if (awbctl2_by_light_i && periods_i < rbexplmt_i) begin
      low  = 10'(least) - 10'(down);
      high = 10'(most) + 10'(up);
    end
    bounded = 7'(limit(limit(gain, low, high), 10'sd0, 10'sd127));
  endfunction

  function automatic logic signed [9:0] related(input logic signed [9:0] blue, input logic [3:0] red_eighths);
    logic [7:0] p;
    case (red_eighths)
      4'd0, 4'd1, 4'd2: p = bgainpara1_i;
      4'd3:             p = bgainpara2_i;
      4'd4:             p = bgainpara3_i;
      4'd5:             p = bgainpara4_i;
      4'd6:             p = bgainpara5_i;
      4'd7:             p = bgainpara6_i;
      4'd8:             p = bgainpara7_i;
      4'd9:             p = bgainpara8_i;
      4'd10:            p = bgainpara9_i;
      4'd11:            p = bgainpara10_i;
      4'd12:            p = bgainpara11_i;
      default:          p = bgainpara12_i;
    endcase
    related = limit(blue, 10'(p) - 10'(bgainbnd_margin_i), 10'(p) + 10'(bgainbnd_margin_i));
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {phase_q, u_error_q, v_error_q, lock_q, red_q, blue_q, rgain_o, bgain_o} <= '0;
    end else begin
      phase_q <= {phase_q[2:0], start_i};
      if (start_i) begin
        u_error_q <= u_i > ulvl_i ? u_i - ulvl_i : ulvl_i - u_i;
        v_error_q <= v_i > vlvl_i ? v_i - vlvl_i : vlvl_i - v_i;
      end
      if (phase_q[Judge]) begin
        lock_q <= error <= 8'(uvth1_margin_i) + (locked_q ? 8'(uvth1_hysteresis_i) : 8'd0);
        red_q  <= moved(rgain_code_i, v_error_q, v_i > vlvl_i);
        blue_q <= moved(bgain_code_i, u_error_q, u_i > ulvl_i);
      end
      if (phase_q[Red]) rgain_o <= bounded(red_q, rmin_i, rmax_i, rminb_i, rmaxb_i, rdelta_down_i, rdelta_up_i);
      if (phase_q[Relate] && awbctl2_relation_i) blue_q <= related(blue_q, rgain_o[6:3]);
      if (phase_q[Blue]) bgain_o <= bounded(blue_q, bmin_i, bmax_i, bminb_i, bmaxb_i, bdelta_down_i, bdelta_up_i);
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) locked_q <= 1'b0;
    else if (clear_i || (update_i && !running)) locked_q <= 1'b0;
    else if (update_i && !missing_i) locked_q <= lock_q;
  end
endmodule
