// Tells 50 Hz from 60 Hz by the bands in the difference of two frames' row levels. Latency: ready four
// clocks after the last pixel; the rate changes at the update.
module hv7151sp_control_flicker (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        awake_i,
  input  logic        start_i,
  input  logic        update_i,
  input  logic [10:0] width_i,
  input  logic [9:0]  rows_i,
  input  logic [16:0] line_i,
  input  logic        valid_i,
  input  logic [10:0] x_i,
  input  logic [9:0]  y_i,
  input  logic [7:0]  luma_i,
  input  logic        stepped_i,  // AE is banding, and this frame's time is at least a step
  input  logic [23:0] time_i,     // INT
  input  logic [15:0] pixels_i,   // PXNUM
  input  logic [23:0] step50_i,
  input  logic [23:0] step60_i,
  input  logic [6:0]  ampgain_i,
  input  logic [7:0]  stthval_i,
  input  logic [7:0]  chthval_i,
  input  logic        afcmode_by_period_i,
  input  logic        afcmode_enable_i,
  output logic        hz60_o
);
  logic signed [15:0] change;
  logic signed [25:0] drift_q;                     // the sum of d
  logic [24:0]        bands_q;                     // the sum of |d|
  logic [17:0]        most_drift_q, most_bands_q;  // STTHVAL and CHTHVAL, times R
  logic [23:0]        last_time_q;
  logic [9:0]         last_rows_q;
  logic [6:0]         last_gain_q;
  logic               kept_q;      // this frame's levels are there for the next
  logic               has_last_q;  // the last frame's are there for this one
  logic               changed, found, found_hz60;

  hv7151sp_control_levels u_levels (
    .clk_i, .rst_ni, .start_i, .compare_i(has_last_q && last_rows_q == rows_i), .width_i, .pixels_i, .valid_i, .x_i,
    .y_i, .luma_i, .valid_o(changed), .change_o(change)
  );

  hv7151sp_control_period u_period (
    .clk_i, .start_i, .valid_i(changed), .change_i(change), .line_i, .step50_i, .step60_i, .chthval_i,
    .found_o(found), .hz60_o(found_hz60)
  );

  always_ff @(posedge clk_i) begin
    if (start_i) begin
      {drift_q, bands_q, most_drift_q, most_bands_q} <= '0;
    end else if (changed) begin
      drift_q      <= drift_q + {{10{change[15]}}, change};
      bands_q      <= bands_q + {9'd0, change[15] ? -change : change};
      most_drift_q <= most_drift_q + 18'(stthval_i);
      most_bands_q <= most_bands_q + 18'(chthval_i);
    end
  end

  function automatic logic wrong_rate(input logic hz60);
    logic alike, stable;
    alike  = has_last_q && last_rows_q == rows_i && last_time_q == time_i && last_gain_q == ampgain_i;
    stable = (drift_q[25] ? -drift_q : drift_q) <= $signed({8'd0, most_drift_q});
    if (!afcmode_enable_i) wrong_rate = hz60;
    else if (!alike || !stable) wrong_rate = 1'b0;
    else if (afcmode_by_period_i) wrong_rate = found && found_hz60 != hz60;
    else wrong_rate = stepped_i && bands_q > 25'(most_bands_q);
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {hz60_o, kept_q, has_last_q, last_rows_q, last_time_q, last_gain_q} <= '0;
    end else if (!awake_i) begin
      kept_q <= 1'b0;
    end else if (start_i) begin
      has_last_q <= kept_q;
      kept_q     <= 1'b0;
    end else if (update_i) begin
      {last_rows_q, last_time_q, last_gain_q} <= {rows_i, time_i, ampgain_i};
      if (wrong_rate(hz60_o)) hz60_o <= !hz60_o;
      else kept_q <= 1'b1;
    end
  end
endmodule
