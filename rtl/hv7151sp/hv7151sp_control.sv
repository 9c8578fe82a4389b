// The control loops: statistics, AE, flicker detection and AWB. The results are worked out within 64
// cycles of a frame's last pixel, and take effect at the edge that samples update_i.
module hv7151sp_control (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        awake_i,
  input  logic        start_i,   // the edge of a latch
  input  logic        update_i,  // the edge of the update, in a frame that has one
  input  logic [10:0] width_i,   // w
  input  logic [9:0]  rows_i,    // R
  input  logic [16:0] line_i,    // L

  // The grid's pixels in raster order, at most one in two cycles.
  input  logic        valid_i,
  input  logic [10:0] x_i,
  input  logic [9:0]  y_i,
  input  logic [7:0]  luma_i,
  input  logic [7:0]  cb_i,
  input  logic [7:0]  cr_i,

  // The registers as the frame latched them.
  input  logic [4:0]  rgain_i,
  input  logic [4:0]  bgain_i,
  input  logic [6:0]  ampgain_i,
  input  logic [6:0]  ampmin_i,
  input  logic [6:0]  ampmax_i,
  input  logic [6:0]  ampnom_i,
  input  logic        aemode1_anti_banding_i,
  input  logic        aemode1_full_window_i,
  input  logic [1:0]  aemode1_window_i,
  input  logic [1:0]  aemode1_speed_i,
  input  logic [1:0]  aemode1_mode_i,
  input  logic [1:0]  aemode2_gain_speed_i,
  input  logic        aemode2_fine_time_i,
  input  logic        aemode2_fine_gain_i,
  input  logic        aemode2_minimum_break_i,
  input  logic        aemode2_subsample_i,
  input  logic        aemode2_analog_gain_i,
  input  logic [7:0]  inth_i,
  input  logic [7:0]  intm_i,
  input  logic [7:0]  intl_i,
  input  logic [7:0]  aetrgt_i,
  input  logic [3:0]  aelfbnd_fine_boundary_i,
  input  logic [3:0]  aelfbnd_lock_boundary_i,
  input  logic [7:0]  aeulbnd_i,
  input  logic [1:0]  asfcon_far_speed_i,
  input  logic [1:0]  asfcon_y_frames_i,
  input  logic [1:0]  asfcon_c_frames_i,
  input  logic [1:0]  aesteph_i,
  input  logic [7:0]  aestepm_i,
  input  logic [7:0]  aestepl_i,
  input  logic [7:0]  aeinth_i,
  input  logic [7:0]  aeintm_i,
  input  logic [7:0]  aeintl_i,
  input  logic        awbmode1_full_window_i,
  input  logic        awbmode1_window_i,
  input  logic [1:0]  awbmode1_speed_i,
  input  logic        awbmode1_enable_i,
  input  logic        awbmode2_low_speed_i,
  input  logic        awbmode2_subsample_i,
  input  logic        awbmode2_analog_gain_i,
  input  logic [7:0]  cbtrgt_i,
  input  logic [7:0]  crtrgt_i,
  input  logic [3:0]  awblbnd_i,
  input  logic [7:0]  awbulbnd_i,
  input  logic [7:0]  awbwbnd_i,
  input  logic [7:0]  bndgmin_i,
  input  logic [7:0]  bndgmax_i,
  input  logic [7:0]  awbwht_i,
  input  logic [7:0]  awbblk_i,
  input  logic [7:0]  awbvalid_i,
  input  logic [7:0]  pxnumh_i,
  input  logic [7:0]  pxnuml_i,
  input  logic [7:0]  stthval_i,
  input  logic [7:0]  chthval_i,
  input  logic        afcmode_by_period_i,
  input  logic        afcmode_enable_i,
  input  logic [7:0]  integt50h_i,
  input  logic [7:0]  integt50m_i,
  input  logic [7:0]  integt50l_i,
  input  logic [7:0]  integt60h_i,
  input  logic [7:0]  integt60m_i,
  input  logic [7:0]  integt60l_i,

  // Writes to the live registers, and the read-only fields.
  output logic        rgain_set_o,
  output logic [4:0]  rgain_o,
  output logic        bgain_set_o,
  output logic [4:0]  bgain_o,
  output logic        ampgain_set_o,
  output logic [6:0]  ampgain_o,
  output logic        inth_set_o,
  output logic [7:0]  inth_o,
  output logic        intm_set_o,
  output logic [7:0]  intm_o,
  output logic        intl_set_o,
  output logic [7:0]  intl_o,
  output logic [3:0]  aestat_mode_o,
  output logic [3:0]  aestat_state_o,
  output logic        awbstat_locked_o,
  output logic [1:0]  awbstat_cb_state_o,
  output logic [1:0]  awbstat_cr_state_o,
  output logic [7:0]  lumean_o,
  output logic [7:0]  cbmean_o,
  output logic [7:0]  crmean_o
);
  logic [23:0] exposure, step50, step60, step;
  logic [7:0]  luma, cb, cr;
  logic        measured, missing, stepped, hz60, time_set;

  assign exposure = {inth_i, intm_i, intl_i};
  assign step50   = {integt50h_i, integt50m_i, integt50l_i};
  assign step60   = {integt60h_i, integt60m_i, integt60l_i};
  assign step     = !afcmode_enable_i ? {6'd0, aesteph_i, aestepm_i, aestepl_i} : hz60 ? step60 : step50;

  assign {inth_set_o, intm_set_o, intl_set_o} = {3{time_set}};
  assign awbstat_locked_o = aestat_state_o == 0 && awbstat_cb_state_o == 0 && awbstat_cr_state_o == 0;

  hv7151sp_control_statistics u_statistics (
    .clk_i, .rst_ni, .start_i, .update_i, .width_i, .rows_i, .valid_i, .x_i, .y_i, .luma_i, .cb_i, .cr_i,
    .aemode1_full_window_i, .aemode1_window_i, .aemode2_subsample_i, .asfcon_y_frames_i, .asfcon_c_frames_i,
    .awbmode1_full_window_i, .awbmode1_window_i, .awbmode2_subsample_i, .awbwht_i, .awbblk_i, .awbvalid_i,
    .done_o(measured), .luma_o(luma), .cb_o(cb), .cr_o(cr), .missing_o(missing), .lumean_o, .cbmean_o, .crmean_o
  );

  hv7151sp_control_ae u_ae (
    .clk_i, .rst_ni, .measured_i(measured), .update_i, .luma_i(luma), .time_i(exposure),
    .longest_i({aeinth_i, aeintm_i, aeintl_i}), .step_i(step), .ampgain_i, .ampmin_i, .ampmax_i, .ampnom_i,
    .aemode1_anti_banding_i, .aemode1_speed_i, .aemode1_mode_i, .aemode2_gain_speed_i, .aemode2_fine_time_i,
    .aemode2_fine_gain_i, .aemode2_minimum_break_i, .aemode2_analog_gain_i, .aetrgt_i, .aelfbnd_fine_boundary_i,
    .aelfbnd_lock_boundary_i, .aeulbnd_i, .asfcon_far_speed_i, .bndgmin_i, .bndgmax_i, .stepped_o(stepped),
    .time_set_o(time_set), .time_o({inth_o, intm_o, intl_o}), .ampgain_set_o, .ampgain_o, .aestat_mode_o,
    .aestat_state_o
  );

  hv7151sp_control_flicker u_flicker (
    .clk_i, .rst_ni, .awake_i, .start_i, .update_i, .width_i, .rows_i, .line_i, .valid_i, .x_i, .y_i, .luma_i,
    .stepped_i(stepped), .time_i(exposure), .pixels_i({pxnumh_i, pxnuml_i}), .step50_i(step50), .step60_i(step60),
    .ampgain_i, .stthval_i, .chthval_i, .afcmode_by_period_i, .afcmode_enable_i, .hz60_o(hz60)
  );

  hv7151sp_control_awb u_awb (
    .clk_i, .rst_ni, .measured_i(measured), .update_i, .missing_i(missing), .cb_i(cb), .cr_i(cr), .rgain_i, .bgain_i,
    .awbmode1_speed_i, .awbmode1_enable_i, .awbmode2_low_speed_i, .awbmode2_analog_gain_i, .cbtrgt_i, .crtrgt_i,
    .awblbnd_i, .awbulbnd_i, .awbwbnd_i, .rgain_set_o, .rgain_o, .bgain_set_o, .bgain_o, .awbstat_cb_state_o,
    .awbstat_cr_state_o
  );
endmodule
