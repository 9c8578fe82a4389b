// The automatic functions: AE, automatic stretch, AWB and reset level. docs/chips/h1a424m167-control.md
// defines them. Latency: a turn sets the flags and makes its first request at tick v + 8. The means
// must hold for the five clocks before that.
module h1a424m167_auto (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        tick_i,
  input  logic        frame_i,
  // Registers
  output logic        latch_control_o,
  input  logic        gamma_i,
  input  logic        auto_stretch_i,
  input  logic        manual_i,
  input  logic        ae_pixel_i,
  input  logic        anti_flicker_i,
  input  logic        awb_i,
  input  logic        g_gain_i,
  input  logic        level_i,
  input  logic        slow_i,
  input  logic [1:0]  flicker_range_i,
  input  logic [7:0]  ae_lock_i,  // {hysteresis, lock_range, unlock_range}
  input  logic [7:0]  awb_lock_i,
  input  logic [7:0]  y_target_i,
  input  logic [15:0] cbcr_targets_i,
  input  logic [23:0] time_unit_i,
  input  logic [23:0] time_limit_i,
  input  logic [5:0]  gain_top_i,
  input  logic [5:0]  gain_bottom_i,
  input  logic [7:0]  level_limit_i,
  output logic        ae_locked_o,
  output logic        awb_locked_o,
  output logic        stretching_o,
  output logic        stretched_o,  // this frame, unless it has manual
  // Statistics
  output logic        clear_o,
  input  logic        has_y_i,
  input  logic [7:0]  mean_y_i,
  input  logic        has_cbcr_i,
  input  logic [15:0] mean_cbcr_i,
  // The sensor's bus
  output logic        request_o,
  output logic [16:0] transfer_o,  // {read, address, data}
  input  logic        ends_i,
  input  logic        answered_i,
  input  logic [7:0]  rdata_i
);
  logic prepare, pick_ae, pick_awb, pick_level, exposed, starved, too_high;
  logic take_time, start_time, take_red, take_blue, take_green, take_upper, take_low, take_high, take_level;
  logic [7:0] ae_size, awb_size;
  logic [23:0] new_time;
  logic [5:0] new_gain, new_level;

  h1a424m167_turns u_turns (
    .clk_i,
    .rst_ni,
    .tick_i,
    .frame_i,
    .at_work_i   (request_o),
    .latch_control_o,
    .prepare_o   (prepare),
    .clear_o,
    .ae_pixel_i,
    .anti_flicker_i,
    .awb_i,
    .level_i,
    .slow_i,
    .auto_stretch_i,
    .manual_i,
    .flicker_range_i,
    .ae_lock_i,
    .awb_lock_i,
    .has_y_i,
    .ae_size_i   (ae_size),
    .has_cbcr_i,
    .awb_size_i  (awb_size),
    .pick_ae_o   (pick_ae),
    .pick_awb_o  (pick_awb),
    .pick_level_o(pick_level),
    .exposed_i   (exposed),
    .starved_i   (starved),
    .ae_locked_o,
    .awb_locked_o,
    .stretching_o,
    .stretched_o
  );

  h1a424m167_jobs u_jobs (
    .clk_i,
    .rst_ni,
    .pick_ae_i   (pick_ae),
    .pick_awb_i  (pick_awb),
    .pick_level_i(pick_level),
    .g_gain_i,
    .at_work_o   (request_o),
    .transfer_o,
    .ends_i,
    .answered_i,
    .rdata_i     (rdata_i[7:1]),
    .take_time_o (take_time),
    .start_time_o(start_time),
    .time_i      (new_time),
    .exposed_o   (exposed),
    .take_red_o  (take_red),
    .take_blue_o (take_blue),
    .take_green_o(take_green),
    .gain_i      (new_gain),
    .take_upper_o(take_upper),
    .take_low_o  (take_low),
    .take_high_o (take_high),
    .take_level_o(take_level),
    .too_high_i  (too_high),
    .level_i     (new_level)
  );

  h1a424m167_exposure u_exposure (
    .clk_i,
    .rst_ni,
    .prepare_i(prepare),
    .gamma_i,
    .anti_flicker_i,
    .target_i (y_target_i),
    .unit_i   (time_unit_i),
    .limit_i  (time_limit_i),
    .mean_i   (mean_y_i),
    .size_o   (ae_size),
    .locked_i (ae_locked_o),
    .take_i   (take_time),
    .start_i  (start_time),
    .rdata_i,
    .time_o   (new_time),
    .starved_o(starved)
  );

  h1a424m167_balance u_balance (
    .clk_i,
    .rst_ni,
    .prepare_i   (prepare),
    .gamma_i,
    .targets_i   (cbcr_targets_i),
    .top_i       (gain_top_i),
    .bottom_i    (gain_bottom_i),
    .means_i     (mean_cbcr_i),
    .size_o      (awb_size),
    .take_red_i  (take_red),
    .take_blue_i (take_blue),
    .take_green_i(take_green),
    .code_i      (rdata_i[5:0]),
    .gain_o      (new_gain)
  );

  h1a424m167_reset_level u_reset_level (
    .clk_i,
    .limit_i     (level_limit_i),
    .take_upper_i(take_upper),
    .take_low_i  (take_low),
    .take_high_i (take_high),
    .take_code_i (take_level),
    .rdata_i,
    .too_high_o  (too_high),
    .code_o      (new_level)
  );
endmodule
