// The HV7151SP sensor (docs/chips/hv7151sp.md). Latency: grid column x is sent from clock 64 + x of its line.
module hv7151sp (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        enb_i,
  input  logic        sck_i,
  input  logic        sda_i,
  output logic        sda_o,
  output logic        sda_oe,
  output logic        vclk_o,
  output logic        vsync_o,
  output logic        hsync_o,
  output logic [7:0]  y_o,
  output logic [7:0]  c_o,
  output logic        c_oe,
  output logic        strobe_o,
  output logic [9:0]  row_o,
  output logic [10:0] column_o,
  input  logic [10:0] code_i,
  output logic [23:0] exposure_o,
  output logic [6:0]  gain_o,
  output logic [4:0]  red_gain_o,
  output logic [4:0]  green_gain_o,
  output logic [4:0]  blue_gain_o,
  output logic        power_down_o,
  output logic        pll_bypass_o,
  output logic        pll_off_o,
  output logic [13:0] pll_feedback_o,
  output logic [1:0]  pll_post_o
);
  localparam logic [7:0] DeviceId = 8'h50;
  localparam logic [10:0] ConvertedAt = 11'd21;

  logic rst_n, enabled, awake, output_en, write, drops_rows, bayer, sends_rgb, rgb565, wide_bayer, full_chroma,
    two_words, bus16, running, latch, update, tick, vsync, scan, hold, en, sample_valid, shielded, odd_row,
    odd_column, levelled_valid, concealed_valid, corrected_valid, rgb_valid, mixed_valid, ycbcr_valid, sharp_valid,
    adjusted_valid, sends, begins, next_odd, in_row, word_ends, vclk, rgain_set, bgain_set, ampgain_set, inth_set,
    intm_set, intl_set, awbstat_locked;
  logic [1:0] skip, awbstat_cb_state, awbstat_cr_state;
  logic [2:0] kept, stride, excess, next_span, span;
  logic [3:0] aestat_mode, aestat_state;
  logic [4:0] among, new_rgain, new_bgain;
  logic [5:0] crop;
  logic [6:0] new_ampgain;
  logic [7:0] addr, wdata, rdata, corrected, y_word, c_word, new_inth, new_intm, new_intl, lumean, cbmean, crmean;
  logic [9:0] rows, line, read_y;
  logic [10:0] width, step, sample, levelled, concealed;
  logic [12:0] extent;
  logic [15:0] blank;
  logic [16:0] line_length, clock;
  logic [23:0] rgb, mixed, ycbcr, sharp, adjusted, picture, pixel;

  // The registers' fields.
  logic sctra_x_flip, sctra_y_flip, sctrb_auto_sleep, sctrb_datapath_sleep, sctrb_analog_sleep, sctrb_sleep,
    sctrb_strobe, sctrc_hsync_in_vblank, sctrc_pixel_unit, sctrc_unified_gain, sctrc_black_data, sctrc_compensate,
    oredi_minus, ogrni_minus, oblui_minus, ispfun_contrast, ispfun_suppress, ispfun_edge, ispfun_convert,
    ispfun_matrix, ispfun_interpolate, ispfun_gamma, outfmt_gamma_bayer, outfmt_bayer8, outfmt_cb_first,
    outfmt_y_first, outfmt_ycc444, outfmt_rgb444, outfmt_rgb565, outfmt_bus8, outinv_clocked_hsync, outinv_vsync_low,
    outinv_hsync_low, outinv_vclk_low, aemode1_anti_banding, aemode1_full_window, aemode2_fine_time,
    aemode2_fine_gain, aemode2_minimum_break, aemode2_subsample, aemode2_analog_gain, cscmode_limited,
    awbmode1_full_window, awbmode1_window, awbmode1_enable, awbmode2_low_speed, awbmode2_subsample,
    awbmode2_analog_gain, pctra_vco_down, pctra_pll_down, pctra_bypass, afcmode_by_period, afcmode_enable;
  logic [1:0] rsau, wihu, chsupfnc_level, aemode1_window, aemode1_speed, aemode1_mode, aemode2_gain_speed,
    asfcon_far_speed, asfcon_y_frames, asfcon_c_frames, aesteph, awbmode1_speed, dpcmode, pctrb_post_divisor;
  logic [2:0] sctra_mode, sctrb_divider, csau, wiwu, edgewt;
  logic [3:0] aelfbnd_fine_boundary, aelfbnd_lock_boundary, awblbnd;
  logic [4:0] rgain, ggain, bgain;
  logic [5:0] chsupfnc_least_gain, pfddivh;
  logic [6:0] ampgain, ampmin, ampmax, ampnom, oredi_size, ogrni_size, oblui_size;
  logic [7:0] rsal, csal, wihl, wiwl, hblu, hbll, vblu, vbll, blkth, crcm11, crcm12, crcm13, crcm21, crcm22, crcm23,
    crcm31, crcm32, crcm33, gmap0, gmap1, gmap2, gmap3, gmap4, gmap5, gmap6, gmap7, gmap8, gmap9, gmas0, gmas1, gmas2,
    gmas3, gmas4, gmas5, gmas6, gmas7, gmas8, gmas9, brighty, satcr, satcb, edthlo, edthhi, inth, intm, intl, aetrgt,
    aeulbnd, aestepm, aestepl, aeinth, aeintm, aeintl, cbtrgt, crtrgt, awbulbnd, awbwbnd, bndgmin, bndgmax, awbwht,
    awbblk, awbvalid, dpcintvalh, dpcintvalm, dpcintvall, dpcgth, dpccth, dpcgainval, conty, pfddivl, pxnumh, pxnuml,
    stthval, chthval, integt50h, integt50m, integt50l, integt60h, integt60m, integt60l;

  assign sda_o          = 1'b0;
  assign exposure_o     = {inth, intm, intl};
  assign gain_o         = ampgain;
  assign red_gain_o     = sctrc_unified_gain ? ggain : rgain;
  assign green_gain_o   = ggain;
  assign blue_gain_o    = sctrc_unified_gain ? ggain : bgain;
  assign power_down_o   = !running || sctrb_analog_sleep;
  assign pll_bypass_o   = pctra_bypass;
  assign pll_off_o      = pctra_vco_down || pctra_pll_down || pctra_bypass || sctrb_sleep;
  assign pll_feedback_o = {pfddivh, pfddivl};
  assign pll_post_o     = pctrb_post_divisor;

  assign awake     = enabled && !sctrb_sleep;
  assign output_en = en || (tick && vsync);  // blank rows need no read-out

  reset_sync u_reset (.clk_i, .rst_ni, .rst_no(rst_n));

  input_sync u_enable (.clk_i, .data_i(enb_i), .data_o(enabled));

  sensor_bus u_bus (
    .clk_i, .rst_ni(rst_n), .sck_i, .sda_i, .sda_oe, .write_o(write), .addr_o(addr), .wdata_o(wdata), .rdata_i(rdata)
  );

  hv7151sp_regs u_regs (
    .clk_i, .rst_ni(rst_n), .latch_i(latch), .write_i(write), .addr_i(addr), .wdata_i(wdata), .devid_i(DeviceId),
    .sctra_x_flip_o(sctra_x_flip), .sctra_y_flip_o(sctra_y_flip), .sctra_mode_o(sctra_mode),
    .sctrb_auto_sleep_o(sctrb_auto_sleep), .sctrb_datapath_sleep_o(sctrb_datapath_sleep),
    .sctrb_analog_sleep_o(sctrb_analog_sleep), .sctrb_sleep_o(sctrb_sleep), .sctrb_strobe_o(sctrb_strobe),
    .sctrb_divider_o(sctrb_divider), .sctrc_hsync_in_vblank_o(sctrc_hsync_in_vblank),
    .sctrc_pixel_unit_o(sctrc_pixel_unit), .sctrc_unified_gain_o(sctrc_unified_gain),
    .sctrc_black_data_o(sctrc_black_data), .sctrc_compensate_o(sctrc_compensate), .rsau_o(rsau), .rsal_o(rsal),
    .csau_o(csau), .csal_o(csal), .wihu_o(wihu), .wihl_o(wihl), .wiwu_o(wiwu), .wiwl_o(wiwl), .hblu_o(hblu),
    .hbll_o(hbll), .vblu_o(vblu), .vbll_o(vbll), .rgain_set_i(rgain_set), .rgain_i(new_rgain), .rgain_o(rgain),
    .ggain_o(ggain), .bgain_set_i(bgain_set), .bgain_i(new_bgain), .bgain_o(bgain), .ampgain_set_i(ampgain_set),
    .ampgain_i(new_ampgain), .ampgain_o(ampgain), .ampmin_o(ampmin), .ampmax_o(ampmax), .ampnom_o(ampnom),
    .oredi_minus_o(oredi_minus), .oredi_size_o(oredi_size), .ogrni_minus_o(ogrni_minus), .ogrni_size_o(ogrni_size),
    .oblui_minus_o(oblui_minus), .oblui_size_o(oblui_size), .blkth_o(blkth), .ispfun_contrast_o(ispfun_contrast),
    .ispfun_suppress_o(ispfun_suppress), .ispfun_edge_o(ispfun_edge), .ispfun_convert_o(ispfun_convert),
    .ispfun_matrix_o(ispfun_matrix), .ispfun_interpolate_o(ispfun_interpolate), .ispfun_gamma_o(ispfun_gamma),
    .outfmt_gamma_bayer_o(outfmt_gamma_bayer), .outfmt_bayer8_o(outfmt_bayer8), .outfmt_cb_first_o(outfmt_cb_first),
    .outfmt_y_first_o(outfmt_y_first), .outfmt_ycc444_o(outfmt_ycc444), .outfmt_rgb444_o(outfmt_rgb444),
    .outfmt_rgb565_o(outfmt_rgb565), .outfmt_bus8_o(outfmt_bus8), .outinv_clocked_hsync_o(outinv_clocked_hsync),
    .outinv_vsync_low_o(outinv_vsync_low), .outinv_hsync_low_o(outinv_hsync_low), .outinv_vclk_low_o(outinv_vclk_low),
    .edgewt_o(edgewt), .crcm11_o(crcm11), .crcm12_o(crcm12), .crcm13_o(crcm13), .crcm21_o(crcm21), .crcm22_o(crcm22),
    .crcm23_o(crcm23), .crcm31_o(crcm31), .crcm32_o(crcm32), .crcm33_o(crcm33), .gmap0_o(gmap0), .gmap1_o(gmap1),
    .gmap2_o(gmap2), .gmap3_o(gmap3), .gmap4_o(gmap4), .gmap5_o(gmap5), .gmap6_o(gmap6), .gmap7_o(gmap7),
    .gmap8_o(gmap8), .gmap9_o(gmap9), .gmas0_o(gmas0), .gmas1_o(gmas1), .gmas2_o(gmas2), .gmas3_o(gmas3),
    .gmas4_o(gmas4), .gmas5_o(gmas5), .gmas6_o(gmas6), .gmas7_o(gmas7), .gmas8_o(gmas8), .gmas9_o(gmas9),
    .brighty_o(brighty), .satcr_o(satcr), .satcb_o(satcb), .edthlo_o(edthlo), .edthhi_o(edthhi),
    .chsupfnc_level_o(chsupfnc_level), .chsupfnc_least_gain_o(chsupfnc_least_gain),
    .aemode1_anti_banding_o(aemode1_anti_banding), .aemode1_full_window_o(aemode1_full_window),
    .aemode1_window_o(aemode1_window), .aemode1_speed_o(aemode1_speed), .aemode1_mode_o(aemode1_mode),
    .aemode2_gain_speed_o(aemode2_gain_speed), .aemode2_fine_time_o(aemode2_fine_time),
    .aemode2_fine_gain_o(aemode2_fine_gain), .aemode2_minimum_break_o(aemode2_minimum_break),
    .aemode2_subsample_o(aemode2_subsample), .aemode2_analog_gain_o(aemode2_analog_gain),
    .cscmode_limited_o(cscmode_limited), .inth_set_i(inth_set), .inth_i(new_inth), .inth_o(inth),
    .intm_set_i(intm_set), .intm_i(new_intm), .intm_o(intm), .intl_set_i(intl_set), .intl_i(new_intl), .intl_o(intl),
    .aetrgt_o(aetrgt), .aelfbnd_fine_boundary_o(aelfbnd_fine_boundary),
    .aelfbnd_lock_boundary_o(aelfbnd_lock_boundary), .aeulbnd_o(aeulbnd), .asfcon_far_speed_o(asfcon_far_speed),
    .asfcon_y_frames_o(asfcon_y_frames), .asfcon_c_frames_o(asfcon_c_frames), .aesteph_o(aesteph),
    .aestepm_o(aestepm), .aestepl_o(aestepl), .aeinth_o(aeinth), .aeintm_o(aeintm), .aeintl_o(aeintl),
    .awbmode1_full_window_o(awbmode1_full_window), .awbmode1_window_o(awbmode1_window),
    .awbmode1_speed_o(awbmode1_speed), .awbmode1_enable_o(awbmode1_enable), .awbmode2_low_speed_o(awbmode2_low_speed),
    .awbmode2_subsample_o(awbmode2_subsample), .awbmode2_analog_gain_o(awbmode2_analog_gain), .cbtrgt_o(cbtrgt),
    .crtrgt_o(crtrgt), .awblbnd_o(awblbnd), .awbulbnd_o(awbulbnd), .awbwbnd_o(awbwbnd), .aestat_mode_i(aestat_mode),
    .aestat_state_i(aestat_state), .awbstat_locked_i(awbstat_locked), .awbstat_cb_state_i(awbstat_cb_state),
    .awbstat_cr_state_i(awbstat_cr_state), .lumean_i(lumean), .cbmean_i(cbmean), .crmean_i(crmean),
    .bndgmin_o(bndgmin), .bndgmax_o(bndgmax), .awbwht_o(awbwht), .awbblk_o(awbblk), .awbvalid_o(awbvalid),
    .dpcmode_o(dpcmode), .dpcintvalh_o(dpcintvalh), .dpcintvalm_o(dpcintvalm), .dpcintvall_o(dpcintvall),
    .dpcgth_o(dpcgth), .dpccth_o(dpccth), .dpcgainval_o(dpcgainval), .conty_o(conty),
    .pctra_vco_down_o(pctra_vco_down), .pctra_pll_down_o(pctra_pll_down), .pctra_bypass_o(pctra_bypass),
    .pctrb_post_divisor_o(pctrb_post_divisor), .pfddivh_o(pfddivh), .pfddivl_o(pfddivl), .pxnumh_o(pxnumh),
    .pxnuml_o(pxnuml), .stthval_o(stthval), .chthval_o(chthval), .afcmode_by_period_o(afcmode_by_period),
    .afcmode_enable_o(afcmode_enable), .integt50h_o(integt50h), .integt50m_o(integt50m), .integt50l_o(integt50l),
    .integt60h_o(integt60h), .integt60m_o(integt60m), .integt60l_o(integt60l), .rdata_o(rdata)
  );

  hv7151sp_geometry u_geometry (
    .clk_i, .rst_ni(rst_n), .latch_i(latch), .mode_i(sctra_mode), .window_width_i({wiwu, wiwl}),
    .window_height_i({wihu, wihl}), .blank_i({hblu, hbll}), .width_o(width), .rows_o(rows), .blank_o(blank),
    .line_o(line_length), .skip_o(skip), .kept_o(kept), .among_o(among), .stride_o(stride), .excess_o(excess),
    .drops_rows_o(drops_rows), .crop_o(crop), .extent_o(extent)
  );

  hv7151sp_format u_format (
    .mode_i(sctra_mode), .gamma_bayer_i(outfmt_gamma_bayer), .bayer8_i(outfmt_bayer8), .rgb565_i(outfmt_rgb565),
    .rgb444_i(outfmt_rgb444), .ycc444_i(outfmt_ycc444), .bus8_i(outfmt_bus8), .bayer_o(bayer), .rgb_o(sends_rgb),
    .rgb565_o(rgb565), .wide_bayer_o(wide_bayer), .full_chroma_o(full_chroma), .two_words_o(two_words),
    .bus16_o(bus16)
  );

  hv7151sp_timing u_timing (
    .clk_i, .rst_ni(rst_n), .awake_i(awake), .divider_i(sctrb_divider), .pixel_unit_i(sctrc_pixel_unit),
    .updates_i(!sctrb_datapath_sleep && !sctrb_auto_sleep), .vsync_length_i({vblu, vbll}), .exposure_i(exposure_o),
    .rows_i(rows), .blank_i(blank), .line_length_i(line_length), .running_o(running), .latch_o(latch),
    .update_o(update), .tick_o(tick), .vsync_o(vsync), .scan_o(scan), .hold_o(hold), .clock_o(clock), .line_o(line)
  );

  hv7151sp_readout u_readout (
    .clk_i, .rst_ni(rst_n), .tick_i(tick), .scan_i(scan), .clock_i(clock), .line_i(line), .bayer_i(bayer),
    .x_flip_i(sctra_x_flip), .y_flip_i(sctra_y_flip), .left_i({csau, csal}), .top_i({rsau, rsal}), .width_i(width),
    .rows_i(rows), .skip_i(skip), .en_o(en), .step_o(step), .valid_o(sample_valid), .shielded_o(shielded),
    .y_o(read_y), .odd_row_o(odd_row), .odd_column_o(odd_column), .row_o, .column_o
  );

  // From 6 to 7, in the numbering of hv7151sp_readout.
  hv7151sp_offset u_offset (
    .clk_i, .en_i(en), .odd_row_i(odd_row), .odd_column_i(odd_column), .code_i, .analog_sleep_i(sctrb_analog_sleep),
    .red_i({oredi_minus, oredi_size}), .green_i({ogrni_minus, ogrni_size}), .blue_i({oblui_minus, oblui_size}),
    .sample_o(sample)
  );

  // To 8.
  hv7151sp_black u_black (
    .clk_i, .rst_ni(rst_n), .clear_i(latch), .en_i(en), .valid_i(sample_valid), .shielded_i(shielded),
    .odd_row_i(odd_row), .odd_column_i(!odd_column), .sample_i(sample), .compensate_i(sctrc_compensate),
    .threshold_i(blkth), .valid_o(levelled_valid), .sample_o(levelled)
  );

  // To 11.
  hv7151sp_conceal u_conceal (
    .clk_i, .rst_ni(rst_n), .en_i(en), .valid_i(levelled_valid), .green_i(odd_row != odd_column), .sample_i(levelled),
    .mode_i(dpcmode), .exposure_i(exposure_o), .gain_i(ampgain),
    .dark_exposure_i({dpcintvalh, dpcintvalm, dpcintvall}), .dark_gain_i(dpcgainval), .green_threshold_i(dpcgth),
    .colour_threshold_i(dpccth), .valid_o(concealed_valid), .sample_o(concealed)
  );

  // To 13.
  hv7151sp_gamma u_gamma (
    .clk_i, .rst_ni(rst_n), .en_i(en), .valid_i(concealed_valid), .sample_i(concealed), .on_i(ispfun_gamma),
    .points_i({gmap9, gmap8, gmap7, gmap6, gmap5, gmap4, gmap3, gmap2, gmap1, gmap0}),
    .slopes_i({gmas9, gmas8, gmas7, gmas6, gmas5, gmas4, gmas3, gmas2, gmas1, gmas0}), .valid_o(corrected_valid),
    .sample_o(corrected)
  );

  // To 17, two lines later.
  hv7151sp_interpolate u_interpolate (
    .clk_i, .rst_ni(rst_n), .en_i(en), .valid_i(corrected_valid), .step_i(step), .y_i(read_y), .odd_row_i(odd_row),
    .odd_column_i(!odd_column), .sample_i(corrected), .on_i(ispfun_interpolate), .rows_i(rows), .valid_o(rgb_valid),
    .rgb_o(rgb)
  );

  // To 20.
  hv7151sp_matrix u_matrix (
    .clk_i, .rst_ni(rst_n), .en_i(en), .valid_i(rgb_valid), .rgb_i(rgb), .on_i(ispfun_matrix),
    .weights_i({crcm11, crcm12, crcm13, crcm21, crcm22, crcm23, crcm31, crcm32, crcm33}), .valid_o(mixed_valid),
    .rgb_o(mixed)
  );

  // To 21.
  hv7151sp_convert u_convert (
    .clk_i, .rst_ni(rst_n), .en_i(en), .valid_i(mixed_valid), .rgb_i(mixed), .on_i(ispfun_convert),
    .limited_i(cscmode_limited), .valid_o(ycbcr_valid), .ycbcr_o(ycbcr)
  );

  // To 24.
  hv7151sp_edge u_edge (
    .clk_i, .rst_ni(rst_n), .en_i(en), .valid_i(ycbcr_valid), .ycbcr_i(ycbcr), .on_i(ispfun_edge), .weight_i(edgewt),
    .low_i(edthlo), .high_i(edthhi), .valid_o(sharp_valid), .ycbcr_o(sharp)
  );

  // To 26.
  hv7151sp_adjust u_adjust (
    .clk_i, .rst_ni(rst_n), .en_i(en), .valid_i(sharp_valid), .ycbcr_i(sharp), .contrast_on_i(ispfun_contrast),
    .contrast_i(conty), .brightness_i(brighty), .cb_saturation_i(satcb), .cr_saturation_i(satcr),
    .suppress_on_i(ispfun_suppress), .suppress_level_i(chsupfnc_level), .least_gain_i(chsupfnc_least_gain),
    .gain_i(ampgain), .limited_i(cscmode_limited), .valid_o(adjusted_valid), .ycbcr_o(adjusted)
  );

  // To 28.
  hv7151sp_rgb u_rgb (
    .clk_i, .en_i(en), .valid_i(adjusted_valid), .ycbcr_i(adjusted), .on_i(sends_rgb), .converted_i(ispfun_convert),
    .limited_i(cscmode_limited), .pixel_o(picture)
  );

  // To 8 for a black line, 14 for Bayer samples and 29 for the picture.
  hv7151sp_source u_source (
    .clk_i, .en_i(output_en), .scan_i(scan), .shielded_i(shielded), .bayer_i(bayer),
    .gamma_bayer_i(outfmt_gamma_bayer), .rgb_i(sends_rgb), .black_i(sample), .concealed_i(concealed),
    .corrected_i(corrected), .picture_i(picture), .pixel_o(pixel)
  );

  hv7151sp_rows u_rows (
    .clk_i, .rst_ni(rst_n), .tick_i(tick), .scan_i(scan), .clock_i(clock), .line_i(line), .bayer_i(bayer),
    .datapath_sleep_i(sctrb_datapath_sleep), .blank_rows_i(sctrc_hsync_in_vblank), .black_rows_i(sctrc_black_data),
    .rows_i(rows), .drops_i(drops_rows), .kept_i(kept), .among_i(among), .sends_o(sends)
  );

  hv7151sp_columns u_columns (
    .clk_i, .rst_ni(rst_n), .awake_i(awake), .tick_i(tick), .clock_i(clock), .sends_i(sends), .kept_i(kept),
    .among_i(among), .stride_i(stride), .excess_i(excess), .crop_i(crop), .extent_i(extent), .begins_o(begins),
    .next_odd_o(next_odd), .next_span_o(next_span), .in_row_o(in_row), .span_o(span)
  );

  hv7151sp_vclk u_vclk (
    .clk_i, .rst_ni(rst_n), .running_i(running), .divider_i(sctrb_divider), .two_words_i(two_words), .span_i(span),
    .word_ends_o(word_ends), .vclk_o(vclk)
  );

  hv7151sp_words u_words (
    .clk_i, .en_i(output_en), .pixel_i(pixel), .begins_i(begins), .odd_i(next_odd), .span_i(next_span),
    .word_ends_i(word_ends), .bayer_i(bayer), .wide_bayer_i(wide_bayer), .rgb565_i(rgb565),
    .full_chroma_i(full_chroma), .bus8_i(outfmt_bus8), .cb_first_i(outfmt_cb_first), .y_first_i(outfmt_y_first),
    .y_o(y_word), .c_o(c_word)
  );

  hv7151sp_pins u_pins (
    .running_i(running), .vclk_i(vclk), .vsync_i(vsync), .in_row_i(in_row), .hold_i(hold), .y_i(y_word), .c_i(c_word),
    .bus16_i(bus16), .strobe_i(sctrb_strobe), .clocked_hsync_i(outinv_clocked_hsync), .vsync_low_i(outinv_vsync_low),
    .hsync_low_i(outinv_hsync_low), .vclk_low_i(outinv_vclk_low), .vclk_o, .vsync_o, .hsync_o, .y_o, .c_o, .c_oe,
    .strobe_o
  );

  // What a frame that was cut short leaves in the stages comes out in the next one's first black line.
  hv7151sp_control u_control (
    .clk_i, .rst_ni(rst_n), .awake_i(awake), .start_i(latch), .update_i(update), .width_i(width), .rows_i(rows),
    .line_i(line_length), .valid_i(en && ycbcr_valid && !shielded), .x_i(step - ConvertedAt), .y_i(read_y - 10'd2),
    .luma_i(ycbcr[23:16]), .cb_i(ycbcr[15:8]), .cr_i(ycbcr[7:0]), .rgain_i(rgain), .bgain_i(bgain),
    .ampgain_i(ampgain), .ampmin_i(ampmin), .ampmax_i(ampmax), .ampnom_i(ampnom),
    .aemode1_anti_banding_i(aemode1_anti_banding), .aemode1_full_window_i(aemode1_full_window),
    .aemode1_window_i(aemode1_window), .aemode1_speed_i(aemode1_speed), .aemode1_mode_i(aemode1_mode),
    .aemode2_gain_speed_i(aemode2_gain_speed), .aemode2_fine_time_i(aemode2_fine_time),
    .aemode2_fine_gain_i(aemode2_fine_gain), .aemode2_minimum_break_i(aemode2_minimum_break),
    .aemode2_subsample_i(aemode2_subsample), .aemode2_analog_gain_i(aemode2_analog_gain), .inth_i(inth),
    .intm_i(intm), .intl_i(intl), .aetrgt_i(aetrgt), .aelfbnd_fine_boundary_i(aelfbnd_fine_boundary),
    .aelfbnd_lock_boundary_i(aelfbnd_lock_boundary), .aeulbnd_i(aeulbnd), .asfcon_far_speed_i(asfcon_far_speed),
    .asfcon_y_frames_i(asfcon_y_frames), .asfcon_c_frames_i(asfcon_c_frames), .aesteph_i(aesteph),
    .aestepm_i(aestepm), .aestepl_i(aestepl), .aeinth_i(aeinth), .aeintm_i(aeintm), .aeintl_i(aeintl),
    .awbmode1_full_window_i(awbmode1_full_window), .awbmode1_window_i(awbmode1_window),
    .awbmode1_speed_i(awbmode1_speed), .awbmode1_enable_i(awbmode1_enable), .awbmode2_low_speed_i(awbmode2_low_speed),
    .awbmode2_subsample_i(awbmode2_subsample), .awbmode2_analog_gain_i(awbmode2_analog_gain), .cbtrgt_i(cbtrgt),
    .crtrgt_i(crtrgt), .awblbnd_i(awblbnd), .awbulbnd_i(awbulbnd), .awbwbnd_i(awbwbnd), .bndgmin_i(bndgmin),
    .bndgmax_i(bndgmax), .awbwht_i(awbwht), .awbblk_i(awbblk), .awbvalid_i(awbvalid), .pxnumh_i(pxnumh),
    .pxnuml_i(pxnuml), .stthval_i(stthval), .chthval_i(chthval), .afcmode_by_period_i(afcmode_by_period),
    .afcmode_enable_i(afcmode_enable), .integt50h_i(integt50h), .integt50m_i(integt50m), .integt50l_i(integt50l),
    .integt60h_i(integt60h), .integt60m_i(integt60m), .integt60l_i(integt60l), .rgain_set_o(rgain_set),
    .rgain_o(new_rgain), .bgain_set_o(bgain_set), .bgain_o(new_bgain), .ampgain_set_o(ampgain_set),
    .ampgain_o(new_ampgain), .inth_set_o(inth_set), .inth_o(new_inth), .intm_set_o(intm_set), .intm_o(new_intm),
    .intl_set_o(intl_set), .intl_o(new_intl), .aestat_mode_o(aestat_mode), .aestat_state_o(aestat_state),
    .awbstat_locked_o(awbstat_locked), .awbstat_cb_state_o(awbstat_cb_state), .awbstat_cr_state_o(awbstat_cr_state),
    .lumean_o(lumean), .cbmean_o(cbmean), .crmean_o(crmean)
  );
endmodule
