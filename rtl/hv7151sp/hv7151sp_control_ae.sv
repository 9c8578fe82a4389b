// Auto exposure: moves the time or the gain towards the target. Latency: ready four clocks after
// measured_i; nothing takes effect before the update.
module hv7151sp_control_ae (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        measured_i,
  input  logic        update_i,
  input  logic [7:0]  luma_i,
  input  logic [23:0] time_i,     // INT
  input  logic [23:0] longest_i,  // AEINT
  input  logic [23:0] step_i,     // may be 0
  input  logic [6:0]  ampgain_i,
  input  logic [6:0]  ampmin_i,
  input  logic [6:0]  ampmax_i,
  input  logic [6:0]  ampnom_i,
  input  logic        aemode1_anti_banding_i,
  input  logic [1:0]  aemode1_speed_i,
  input  logic [1:0]  aemode1_mode_i,
  input  logic [1:0]  aemode2_gain_speed_i,
  input  logic        aemode2_fine_time_i,
  input  logic        aemode2_fine_gain_i,
  input  logic        aemode2_minimum_break_i,
  input  logic        aemode2_analog_gain_i,
  input  logic [7:0]  aetrgt_i,
  input  logic [3:0]  aelfbnd_fine_boundary_i,
  input  logic [3:0]  aelfbnd_lock_boundary_i,
  input  logic [7:0]  aeulbnd_i,
  input  logic [1:0]  asfcon_far_speed_i,
  input  logic [7:0]  bndgmin_i,
  input  logic [7:0]  bndgmax_i,
  output logic        stepped_o,  // it is banding, and this frame's time is at least a step
  output logic        time_set_o,
  output logic [23:0] time_o,
  output logic        ampgain_set_o,
  output logic [6:0]  ampgain_o,
  output logic [3:0]  aestat_mode_o,
  output logic [3:0]  aestat_state_o
);
  localparam int Multiply = 0, Decide = 2;
  localparam logic [1:0] Off = 2'd0, TimeAndGain = 2'd1, TimeOnly = 2'd2, GainOnly = 2'd3;
  localparam logic [3:0] Locked = 4'd0, Dark = 4'd1, Bright = 4'd2, Idle = 4'd15;
  localparam logic [23:0] Shortest = 24'd64;

  logic [2:0]  phase_q;  // one-hot
  logic [26:0] time_move;
  logic [23:0] step_q, last_step_q;
  logic [10:0] gain_move;
  logic [7:0]  error_q;
  logic [3:0]  state_q;
  logic        dark_q, may_time_q, may_gain_q, banding_q, was_banding_q, time_moves_q, gain_moves_q;
  logic        is_far, is_fine;

  assign is_far        = error_q > aeulbnd_i;
  assign is_fine       = error_q <= 8'(aelfbnd_fine_boundary_i);
  assign time_set_o    = update_i && time_moves_q;
  assign ampgain_set_o = update_i && gain_moves_q;

  hv7151sp_control_move #(.Width(24)) u_time_move (
    .clk_i, .start_i(phase_q[Multiply]), .value_i(time_i), .error_i(error_q),
    .speed_i(3'(aemode1_speed_i) + 3'(is_far)), .fine_i(aemode2_fine_time_i && is_fine), .dark_i(dark_q),
    .move_o(time_move)
  );

  hv7151sp_control_move #(.Width(8)) u_gain_move (
    .clk_i, .start_i(phase_q[Multiply]), .value_i(8'(ampgain_i) + 8'd8), .error_i(error_q),
    .speed_i({1'b0, is_far ? asfcon_far_speed_i : aemode2_gain_speed_i}), .fine_i(aemode2_fine_gain_i && is_fine),
    .dark_i(dark_q), .move_o(gain_move)
  );

  // Each moves towards a bound that it has not reached, and stops there.
  function automatic logic [23:0] time_up(input logic [23:0] most);
    time_up = time_move > {3'd0, most - time_i} ? most : time_i + time_move[23:0];
  endfunction

  function automatic logic [23:0] time_down(input logic [23:0] least);
    time_down = time_move > {3'd0, time_i - least} ? least : time_i - time_move[23:0];
  endfunction

  function automatic logic [6:0] gain_up(input logic [6:0] most);
    gain_up = gain_move > {4'd0, most - ampgain_i} ? most : ampgain_i + gain_move[6:0];
  endfunction

  function automatic logic [6:0] gain_down(input logic [6:0] least);
    gain_down = gain_move > {4'd0, ampgain_i - least} ? least : ampgain_i - gain_move[6:0];
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {phase_q, error_q, dark_q, step_q, may_time_q, may_gain_q, banding_q} <= '0;
    end else begin
      phase_q <= {phase_q[1:0], measured_i};
      if (measured_i) begin
        error_q    <= luma_i < aetrgt_i ? aetrgt_i - luma_i : luma_i - aetrgt_i;
        dark_q     <= luma_i < aetrgt_i;
        step_q     <= step_i == 0 ? 24'd1 : step_i;
        may_time_q <= aemode1_mode_i == TimeAndGain || aemode1_mode_i == TimeOnly;
        may_gain_q <= (aemode1_mode_i == TimeAndGain || aemode1_mode_i == GainOnly) && aemode2_analog_gain_i;
      end
      if (phase_q[Multiply]) banding_q <= may_time_q && aemode1_anti_banding_i;
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {stepped_o, state_q, time_moves_q, time_o, gain_moves_q, ampgain_o} <= '0;
    end else if (phase_q[Decide]) begin
      stepped_o    <= banding_q && time_i >= step_q;
      time_moves_q <= 1'b0;
      gain_moves_q <= 1'b0;
      if (aemode1_mode_i == Off) begin
        state_q <= Idle;
      end else if (banding_q && !(was_banding_q && last_step_q == step_q)) begin
        state_q <= Idle;
        {time_moves_q, time_o} <= {1'b1, step_q[23:22] != 0 ? 24'hFFFFFF : {step_q[21:0], 2'd0}};
      end else if (error_q <= 8'(aelfbnd_lock_boundary_i)) begin
        state_q <= Locked;
      end else if (banding_q && !is_far) begin
        state_q <= Locked;
        if (may_gain_q && dark_q && 8'(ampgain_i) < bndgmax_i)
          {gain_moves_q, ampgain_o} <= {1'b1, gain_up(bndgmax_i[7] ? 7'd127 : bndgmax_i[6:0])};
        else if (may_gain_q && !dark_q && 8'(ampgain_i) > bndgmin_i)
          {gain_moves_q, ampgain_o} <= {1'b1, gain_down(bndgmin_i[6:0])};
      end else if (dark_q) begin
        state_q <= Dark;
        if (banding_q && time_i < step_q)
          {time_moves_q, time_o} <= {1'b1, time_up(step_q)};
        else if (may_gain_q && aemode1_mode_i == TimeAndGain && ampgain_i < ampnom_i)
          {gain_moves_q, ampgain_o} <= {1'b1, gain_up(ampnom_i)};
        else if (banding_q && 25'(time_i) + 25'(step_q) <= 25'(longest_i))
          {time_moves_q, time_o} <= {1'b1, time_i + step_q};
        else if (may_time_q && !banding_q && time_i < longest_i)
          {time_moves_q, time_o} <= {1'b1, time_up(longest_i)};
        else if (may_gain_q && ampgain_i < ampmax_i)
          {gain_moves_q, ampgain_o} <= {1'b1, gain_up(ampmax_i)};
      end else begin
        state_q <= Bright;
        if (may_gain_q && aemode1_mode_i == TimeAndGain && ampgain_i > ampnom_i)
          {gain_moves_q, ampgain_o} <= {1'b1, gain_down(ampnom_i)};
        else if (banding_q && 25'(time_i) >= {step_q, 1'b0})
          {time_moves_q, time_o} <= {1'b1, time_i - step_q};
        else if (may_time_q && !banding_q && time_i > Shortest)
          {time_moves_q, time_o} <= {1'b1, time_down(Shortest)};
        else if (may_gain_q && ampgain_i > ampmin_i)
          {gain_moves_q, ampgain_o} <= {1'b1, gain_down(ampmin_i)};
        else if (banding_q && aemode2_minimum_break_i && time_i > Shortest)
          {time_moves_q, time_o} <= {1'b1, time_down(Shortest)};
      end
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {was_banding_q, last_step_q, aestat_mode_o} <= '0;
      aestat_state_o <= Idle;
    end else if (update_i) begin
      was_banding_q  <= banding_q;
      last_step_q    <= step_q;
      aestat_mode_o  <= 4'(aemode1_mode_i);
      aestat_state_o <= state_q;
    end
  end
endmodule
