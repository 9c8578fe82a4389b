// The Hi-708 sensor (docs/chips/hi708.md). Latency: a row's first word begins at clock 80 of its line.
module hi708 (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        chip_enb_i,
  input  logic        sc_i,
  input  logic        sd_i,
  output logic        sd_o,
  output logic        sd_oe,
  output logic        pclk_o,
  output logic        pclk_oe,
  output logic        vsync_o,
  output logic        hsync_o,
  output logic [7:0]  d_o,
  output logic        video_oe,
  output logic [9:0]  row_o,
  output logic [9:0]  column_o,
  input  logic [9:0]  code_i,
  output logic [23:0] exposure_o,
  output logic [7:0]  gain_o,
  output logic [6:0]  red_gain_o,
  output logic [6:0]  green_gain_o,
  output logic [6:0]  blue_gain_o
);
  localparam logic [7:0] DeviceId = 8'h96;

  logic standby, rst_n, write, bright, dark, dim, unshaded, ag_set, rgain_set, bgain_set, awake, latch, update, tick,
    measure, prepare, scan, vsync_active, bayer, preview, skips, en, masked, odd_row, odd_column, luma_valid, luma_last,
    yuv_valid, packs, codes, in_row, in_span;
  logic [1:0] x_shift, y_mask;
  logic [5:0] cycle, word_cycles;
  logic [6:0] new_rgain, new_bgain;
  logic [7:0] addr, wdata, rdata, periods, yavg, uavg, vavg, new_ag, luma, word;
  logic [8:0] left, top, rows, luma_y;
  logic [9:0] columns, width, vsync_from, vsync_to, send_from, send_to, step, sample, shaded, smooth, luma_x;
  logic [12:0] clock;
  logic [15:0] line;
  logic [23:0] rgb, yuv, grid_yuv, sharp, filtered, styled, pixel;
  logic [29:0] linear, corrected;

  // The registers' fields.
  logic pwrctl_soft_reset, pwrctl_sleep, vdoctl1_vsync_type2, vdoctl1_pclk_off_vblank, vdoctl1_pclk_off_hblank,
    vdoctl1_preview, vdoctl2_window, vdoctl2_fixed2, vdoctl2_fixed1, vdoctl2_y_flip, vdoctl2_x_flip, syncctl_vsync_low,
    syncctl_hsync_low, syncctl_vsync_clip, syncctl_pclk_falling, winrowh_high, wincolh_high, vsctl1_start, vsctl1_stop,
    blcctl_enable, blcctl_additional, dofsb_minus, ispctl1_bayer10, ispctl1_itu656, ispctl1_y_phase, ispctl1_u_phase,
    ispctl2_byte_swap, ispctl2_contrast, ispctl2_emboss, ispctl2_sketch, ispctl2_binary, ispctl2_negative2,
    ispctl2_convert, ispctl2_interpolate, ispctl3_v_offset, ispctl3_u_offset, ispctl3_auto_bright, ispctl3_y_offset,
    ispctl3_negative, ispctl3_inversion, ispctl3_v_constant, ispctl3_u_constant, ispctl4_zero_blank, ispctl4_limited,
    ispctl4_frame_codes, yofs_minus, uofs_minus, vofs_minus, satctl_automatic, satctl_manual, zlpfctl1_off_bright,
    zlpfctl1_in_dark, zlpfctl1_everywhere, zlpfctl1_enable, yclpfctl1_chroma, yclpfctl1_luma, blpfctl_enable,
    dpcctl_dark_median, dpcctl_fixed, dpcctl_enable, edgectl1_enable, edge2dctl1_enable, edge2dctl2_high_clip,
    lensctl_enable, cmcctl_double1, cmcctl_double2, cmcctl_double3, cmcctl_enable, cmcsign_minus12, cmcsign_minus13,
    cmcsign_minus21, cmcsign_minus23, cmcsign_minus31, cmcsign_minus32, cmcofs11_minus, cmcofs12_minus, cmcofs13_minus,
    cmcofs21_minus, cmcofs22_minus, cmcofs23_minus, cmcofs31_minus, cmcofs32_minus, cmcofs33_minus, gmactl_enable,
    aectl1_enable, aectl1_detect, aectl1_hz100, aeframectl_weighted, aefinectl1_whole_step, awbctl1_enable,
    awbctl2_relation, awbctl2_by_light, awbctl2_manual;
  logic [1:0] vdoctl1_subsample, syncctl_divider, winhgth_high, winwidh_high, padctl_level, satctl_suppression,
    zlpfctl3_gain_ratio, zlpfctl3_time_ratio, zlpfhvl_ratio, zlpflvl_ratio, lensctl_by_gain, flkmode_skip, aewgt_center,
    aewgt_top, aewgt_bottom, aewgt_side;
  logic [2:0] vdoctl2_skip, zlpfctl1_ratio, edgectl2_gain_ratio, edgectl2_time_ratio, edge2dctl2_low_ratio,
    awbctl1_speed;
  logic [3:0] hblankh_high, ispctl1_format, yth1_margin, yth1_hysteresis, expout1_enter, expout1_leave, expout2_enter,
    expout2_leave, uvth1_margin, uvth1_hysteresis, uvth2_far, uvth2_color, yrange_most, yrange_least, cdiff_high,
    cdiff_low, csum_high, csum_low, rdelta_up, rdelta_down, bdelta_up, bdelta_down, bgainbnd_margin;
  logic [5:0] hblankl_low, dofsb_size, dyofs_size, zlpfhvl_level, zlpflvl_level, zlpfdyth_span, edgegain_gain,
    edgepgain_gain, edge2dngain_gain, edge2dpgain_gain;
  logic [6:0] yofs_size, uofs_size, vofs_size, yclpfth_level, blpfth1_level, cmcofs11_size, cmcofs12_size,
    cmcofs13_size, cmcofs21_size, cmcofs22_size, cmcofs23_size, cmcofs31_size, cmcofs32_size, cmcofs33_size, rgain_code,
    ggain_code, bgain_code, mrgain_code, mbgain_code;
  logic [7:0] winrowl, wincoll, winhgtl, winwidl, vsynch, vsyncl, vsclip, vsctl2, vsctl3, blctimethon, blctimethoff,
    blcagthh, blcagthl, ucon, vcon, binary, contrast, agbrt, satb, satr, agsat, zlpfagth, zlpfexpth, zlpfth1, zlpfth2,
    blpfth2, edgehclipth, edgelclipth, edgetimeth, edgeagth, edge2dhclipth, edge2dlclipth, xcen, ycen, lensr, lensg,
    lensb, lagoff, lagon, cmcofsgh, cmcofsgl, cmc11, cmc12, cmc13, cmc21, cmc22, cmc23, cmc31, cmc32, cmc33, gma0, gma1,
    gma2, gma3, gma4, gma5, gma6, gma7, gma8, gma9, gma10, gma11, gma12, gma13, gma14, flk200, flk240, flkth1, flkth2,
    aecenhst, aecenhen, aecenvst, aecenved, ylvl, yth2, yth3, exptimeh, exptimem, exptimel, expminh, expminl, expmaxh,
    expmaxm, expmaxl, exp100h, exp100l, exp120h, exp120l, expfixh, expfixm, expfixl, explmth, explmtl, expunith,
    expunitl, ag, agmin, agmax, aglvl, agth1, agth2, agbth1, agbth2, agbth3, agbth4, agbth5, agbth6, agbth7, agbth8,
    agsky, agdpcon, agdpcoff, ulvl, vlvl, whtpixlth, rmax, rmin, bmax, bmin, rmaxb, rminb, bmaxb, bminb, rbexplmt,
    bgainpara1, bgainpara2, bgainpara3, bgainpara4, bgainpara5, bgainpara6, bgainpara7, bgainpara8, bgainpara9,
    bgainpara10, bgainpara11, bgainpara12;

  assign sd_o         = 1'b0;
  assign gain_o       = ag;
  assign red_gain_o   = awbctl2_manual ? mrgain_code : rgain_code;
  assign green_gain_o = ggain_code;
  assign blue_gain_o  = awbctl2_manual ? mbgain_code : bgain_code;

  reset_sync u_reset (.clk_i, .rst_ni, .rst_no(rst_n));

  input_sync u_standby (.clk_i, .data_i(chip_enb_i), .data_o(standby));

  sensor_bus #(.Device(8'h60)) u_bus (
    .clk_i, .rst_ni(rst_n), .sck_i(sc_i), .sda_i(sd_i), .rdata_i(rdata), .sda_oe(sd_oe), .write_o(write), .addr_o(addr), .wdata_o(wdata)
  );

  hi708_regs u_regs (
    .clk_i, .rst_ni(rst_n), .latch_i(latch), .clear_i(pwrctl_soft_reset), .write_i(write), .addr_i(addr),
    .wdata_i(wdata), .pwrctl_soft_reset_o(pwrctl_soft_reset), .pwrctl_sleep_o(pwrctl_sleep), .devid_i(DeviceId),
    .vdoctl1_subsample_o(vdoctl1_subsample), .vdoctl1_vsync_type2_o(vdoctl1_vsync_type2),
    .vdoctl1_pclk_off_vblank_o(vdoctl1_pclk_off_vblank), .vdoctl1_pclk_off_hblank_o(vdoctl1_pclk_off_hblank),
    .vdoctl1_preview_o(vdoctl1_preview), .vdoctl2_window_o(vdoctl2_window), .vdoctl2_skip_o(vdoctl2_skip),
    .vdoctl2_fixed2_o(vdoctl2_fixed2), .vdoctl2_fixed1_o(vdoctl2_fixed1), .vdoctl2_y_flip_o(vdoctl2_y_flip),
    .vdoctl2_x_flip_o(vdoctl2_x_flip), .syncctl_vsync_low_o(syncctl_vsync_low), .syncctl_hsync_low_o(syncctl_hsync_low),
    .syncctl_vsync_clip_o(syncctl_vsync_clip), .syncctl_pclk_falling_o(syncctl_pclk_falling),
    .syncctl_divider_o(syncctl_divider), .winrowh_high_o(winrowh_high), .winrowl_o(winrowl),
    .wincolh_high_o(wincolh_high), .wincoll_o(wincoll), .winhgth_high_o(winhgth_high), .winhgtl_o(winhgtl),
    .winwidh_high_o(winwidh_high), .winwidl_o(winwidl), .hblankh_high_o(hblankh_high), .hblankl_low_o(hblankl_low),
    .vsynch_o(vsynch), .vsyncl_o(vsyncl), .vsclip_o(vsclip), .vsctl1_start_o(vsctl1_start), .vsctl1_stop_o(vsctl1_stop),
    .vsctl2_o(vsctl2), .vsctl3_o(vsctl3), .blcctl_enable_o(blcctl_enable), .blcctl_additional_o(blcctl_additional),
    .blctimethon_o(blctimethon), .blctimethoff_o(blctimethoff), .blcagthh_o(blcagthh), .blcagthl_o(blcagthl),
    .dofsb_minus_o(dofsb_minus), .dofsb_size_o(dofsb_size), .ispctl1_format_o(ispctl1_format),
    .ispctl1_bayer10_o(ispctl1_bayer10), .ispctl1_itu656_o(ispctl1_itu656), .ispctl1_y_phase_o(ispctl1_y_phase),
    .ispctl1_u_phase_o(ispctl1_u_phase), .ispctl2_byte_swap_o(ispctl2_byte_swap), .ispctl2_contrast_o(ispctl2_contrast),
    .ispctl2_emboss_o(ispctl2_emboss), .ispctl2_sketch_o(ispctl2_sketch), .ispctl2_binary_o(ispctl2_binary),
    .ispctl2_negative2_o(ispctl2_negative2), .ispctl2_convert_o(ispctl2_convert),
    .ispctl2_interpolate_o(ispctl2_interpolate), .ispctl3_v_offset_o(ispctl3_v_offset),
    .ispctl3_u_offset_o(ispctl3_u_offset), .ispctl3_auto_bright_o(ispctl3_auto_bright),
    .ispctl3_y_offset_o(ispctl3_y_offset), .ispctl3_negative_o(ispctl3_negative),
    .ispctl3_inversion_o(ispctl3_inversion), .ispctl3_v_constant_o(ispctl3_v_constant),
    .ispctl3_u_constant_o(ispctl3_u_constant), .ispctl4_zero_blank_o(ispctl4_zero_blank),
    .ispctl4_limited_o(ispctl4_limited), .ispctl4_frame_codes_o(ispctl4_frame_codes), .padctl_level_o(padctl_level),
    .yofs_minus_o(yofs_minus), .yofs_size_o(yofs_size), .dyofs_size_o(dyofs_size), .uofs_minus_o(uofs_minus),
    .uofs_size_o(uofs_size), .vofs_minus_o(vofs_minus), .vofs_size_o(vofs_size), .ucon_o(ucon), .vcon_o(vcon),
    .binary_o(binary), .contrast_o(contrast), .agbrt_o(agbrt), .satctl_suppression_o(satctl_suppression),
    .satctl_automatic_o(satctl_automatic), .satctl_manual_o(satctl_manual), .satb_o(satb), .satr_o(satr),
    .agsat_o(agsat), .zlpfctl1_off_bright_o(zlpfctl1_off_bright), .zlpfctl1_ratio_o(zlpfctl1_ratio),
    .zlpfctl1_in_dark_o(zlpfctl1_in_dark), .zlpfctl1_everywhere_o(zlpfctl1_everywhere),
    .zlpfctl1_enable_o(zlpfctl1_enable), .zlpfctl3_gain_ratio_o(zlpfctl3_gain_ratio),
    .zlpfctl3_time_ratio_o(zlpfctl3_time_ratio), .zlpfagth_o(zlpfagth), .zlpfexpth_o(zlpfexpth), .zlpfth1_o(zlpfth1),
    .zlpfth2_o(zlpfth2), .zlpfhvl_level_o(zlpfhvl_level), .zlpfhvl_ratio_o(zlpfhvl_ratio),
    .zlpflvl_level_o(zlpflvl_level), .zlpflvl_ratio_o(zlpflvl_ratio), .zlpfdyth_span_o(zlpfdyth_span),
    .yclpfctl1_chroma_o(yclpfctl1_chroma), .yclpfctl1_luma_o(yclpfctl1_luma), .yclpfth_level_o(yclpfth_level),
    .blpfctl_enable_o(blpfctl_enable), .blpfth1_level_o(blpfth1_level), .blpfth2_o(blpfth2),
    .dpcctl_dark_median_o(dpcctl_dark_median), .dpcctl_fixed_o(dpcctl_fixed), .dpcctl_enable_o(dpcctl_enable),
    .edgectl1_enable_o(edgectl1_enable), .edgectl2_gain_ratio_o(edgectl2_gain_ratio),
    .edgectl2_time_ratio_o(edgectl2_time_ratio), .edgegain_gain_o(edgegain_gain), .edgepgain_gain_o(edgepgain_gain),
    .edgehclipth_o(edgehclipth), .edgelclipth_o(edgelclipth), .edgetimeth_o(edgetimeth), .edgeagth_o(edgeagth),
    .edge2dctl1_enable_o(edge2dctl1_enable), .edge2dctl2_low_ratio_o(edge2dctl2_low_ratio),
    .edge2dctl2_high_clip_o(edge2dctl2_high_clip), .edge2dngain_gain_o(edge2dngain_gain),
    .edge2dpgain_gain_o(edge2dpgain_gain), .edge2dhclipth_o(edge2dhclipth), .edge2dlclipth_o(edge2dlclipth),
    .lensctl_by_gain_o(lensctl_by_gain), .lensctl_enable_o(lensctl_enable), .xcen_o(xcen), .ycen_o(ycen),
    .lensr_o(lensr), .lensg_o(lensg), .lensb_o(lensb), .lagoff_o(lagoff), .lagon_o(lagon),
    .cmcctl_double1_o(cmcctl_double1), .cmcctl_double2_o(cmcctl_double2), .cmcctl_double3_o(cmcctl_double3),
    .cmcctl_enable_o(cmcctl_enable), .cmcofsgh_o(cmcofsgh), .cmcofsgl_o(cmcofsgl), .cmcsign_minus12_o(cmcsign_minus12),
    .cmcsign_minus13_o(cmcsign_minus13), .cmcsign_minus21_o(cmcsign_minus21), .cmcsign_minus23_o(cmcsign_minus23),
    .cmcsign_minus31_o(cmcsign_minus31), .cmcsign_minus32_o(cmcsign_minus32), .cmc11_o(cmc11), .cmc12_o(cmc12),
    .cmc13_o(cmc13), .cmc21_o(cmc21), .cmc22_o(cmc22), .cmc23_o(cmc23), .cmc31_o(cmc31), .cmc32_o(cmc32),
    .cmc33_o(cmc33), .cmcofs11_minus_o(cmcofs11_minus), .cmcofs11_size_o(cmcofs11_size),
    .cmcofs12_minus_o(cmcofs12_minus), .cmcofs12_size_o(cmcofs12_size), .cmcofs13_minus_o(cmcofs13_minus),
    .cmcofs13_size_o(cmcofs13_size), .cmcofs21_minus_o(cmcofs21_minus), .cmcofs21_size_o(cmcofs21_size),
    .cmcofs22_minus_o(cmcofs22_minus), .cmcofs22_size_o(cmcofs22_size), .cmcofs23_minus_o(cmcofs23_minus),
    .cmcofs23_size_o(cmcofs23_size), .cmcofs31_minus_o(cmcofs31_minus), .cmcofs31_size_o(cmcofs31_size),
    .cmcofs32_minus_o(cmcofs32_minus), .cmcofs32_size_o(cmcofs32_size), .cmcofs33_minus_o(cmcofs33_minus),
    .cmcofs33_size_o(cmcofs33_size), .gmactl_enable_o(gmactl_enable), .gma0_o(gma0), .gma1_o(gma1), .gma2_o(gma2),
    .gma3_o(gma3), .gma4_o(gma4), .gma5_o(gma5), .gma6_o(gma6), .gma7_o(gma7), .gma8_o(gma8), .gma9_o(gma9),
    .gma10_o(gma10), .gma11_o(gma11), .gma12_o(gma12), .gma13_o(gma13), .gma14_o(gma14), .flkmode_skip_o(flkmode_skip),
    .flk200_o(flk200), .flk240_o(flk240), .flkth1_o(flkth1), .flkth2_o(flkth2), .aectl1_enable_o(aectl1_enable),
    .aectl1_detect_o(aectl1_detect), .aectl1_hz100_o(aectl1_hz100), .aeframectl_weighted_o(aeframectl_weighted),
    .aefinectl1_whole_step_o(aefinectl1_whole_step), .aewgt_center_o(aewgt_center), .aewgt_top_o(aewgt_top),
    .aewgt_bottom_o(aewgt_bottom), .aewgt_side_o(aewgt_side), .aecenhst_o(aecenhst), .aecenhen_o(aecenhen),
    .aecenvst_o(aecenvst), .aecenved_o(aecenved), .ylvl_o(ylvl), .yth1_margin_o(yth1_margin),
    .yth1_hysteresis_o(yth1_hysteresis), .yth2_o(yth2), .yth3_o(yth3), .expinth_i(exposure_o[23:16]),
    .expintm_i(exposure_o[15:8]), .expintl_i(exposure_o[7:0]), .exptimeh_o(exptimeh), .exptimem_o(exptimem),
    .exptimel_o(exptimel), .expminh_o(expminh), .expminl_o(expminl), .expmaxh_o(expmaxh), .expmaxm_o(expmaxm),
    .expmaxl_o(expmaxl), .exp100h_o(exp100h), .exp100l_o(exp100l), .exp120h_o(exp120h), .exp120l_o(exp120l),
    .expfixh_o(expfixh), .expfixm_o(expfixm), .expfixl_o(expfixl), .expout1_enter_o(expout1_enter),
    .expout1_leave_o(expout1_leave), .expout2_enter_o(expout2_enter), .expout2_leave_o(expout2_leave),
    .explmth_o(explmth), .explmtl_o(explmtl), .expunith_o(expunith), .expunitl_o(expunitl), .ag_set_i(ag_set),
    .ag_i(new_ag), .ag_o(ag), .agmin_o(agmin), .agmax_o(agmax), .aglvl_o(aglvl), .agth1_o(agth1), .agth2_o(agth2),
    .agbth1_o(agbth1), .agbth2_o(agbth2), .agbth3_o(agbth3), .agbth4_o(agbth4), .agbth5_o(agbth5), .agbth6_o(agbth6),
    .agbth7_o(agbth7), .agbth8_o(agbth8), .agsky_o(agsky), .agdpcon_o(agdpcon), .agdpcoff_o(agdpcoff), .yavg_i(yavg),
    .awbctl1_enable_o(awbctl1_enable), .awbctl1_speed_o(awbctl1_speed), .awbctl2_relation_o(awbctl2_relation),
    .awbctl2_by_light_o(awbctl2_by_light), .awbctl2_manual_o(awbctl2_manual), .ulvl_o(ulvl), .vlvl_o(vlvl),
    .uvth1_margin_o(uvth1_margin), .uvth1_hysteresis_o(uvth1_hysteresis), .uvth2_far_o(uvth2_far),
    .uvth2_color_o(uvth2_color), .yrange_most_o(yrange_most), .yrange_least_o(yrange_least), .cdiff_high_o(cdiff_high),
    .cdiff_low_o(cdiff_low), .csum_high_o(csum_high), .csum_low_o(csum_low), .whtpixlth_o(whtpixlth),
    .rgain_code_set_i(rgain_set), .rgain_code_i(new_rgain), .rgain_code_o(rgain_code), .ggain_code_o(ggain_code),
    .bgain_code_set_i(bgain_set), .bgain_code_i(new_bgain), .bgain_code_o(bgain_code), .rmax_o(rmax), .rmin_o(rmin),
    .bmax_o(bmax), .bmin_o(bmin), .rmaxb_o(rmaxb), .rminb_o(rminb), .bmaxb_o(bmaxb), .bminb_o(bminb),
    .rbexplmt_o(rbexplmt), .rdelta_up_o(rdelta_up), .rdelta_down_o(rdelta_down), .bdelta_up_o(bdelta_up),
    .bdelta_down_o(bdelta_down), .bgainpara1_o(bgainpara1), .bgainpara2_o(bgainpara2), .bgainpara3_o(bgainpara3),
    .bgainpara4_o(bgainpara4), .bgainpara5_o(bgainpara5), .bgainpara6_o(bgainpara6), .bgainpara7_o(bgainpara7),
    .bgainpara8_o(bgainpara8), .bgainpara9_o(bgainpara9), .bgainpara10_o(bgainpara10), .bgainpara11_o(bgainpara11),
    .bgainpara12_o(bgainpara12), .bgainbnd_margin_o(bgainbnd_margin), .mrgain_code_o(mrgain_code),
    .mbgain_code_o(mbgain_code), .uavg_i(uavg), .vavg_i(vavg), .rdata_o(rdata)
  );

  hi708_control u_control (
    .clk_i, .rst_ni(rst_n), .clear_i(pwrctl_soft_reset), .latch_i(latch), .awake_i(awake), .update_i(update),
    .rows_i(rows), .luma_valid_i(luma_valid), .luma_i(luma), .luma_x_i(luma_x), .luma_y_i(luma_y),
    .luma_last_i(luma_last), .yuv_valid_i(yuv_valid), .yuv_i(grid_yuv), .vdoctl1_preview_i(vdoctl1_preview),
    .vdoctl2_fixed1_i(vdoctl2_fixed1), .blctimethon_i(blctimethon), .blctimethoff_i(blctimethoff),
    .blcagthh_i(blcagthh), .blcagthl_i(blcagthl), .ispctl1_format_i(ispctl1_format),
    .lensctl_by_gain_i(lensctl_by_gain), .lagoff_i(lagoff), .lagon_i(lagon), .flkmode_skip_i(flkmode_skip),
    .flk200_i(flk200), .flk240_i(flk240), .flkth1_i(flkth1), .flkth2_i(flkth2), .aectl1_enable_i(aectl1_enable),
    .aectl1_detect_i(aectl1_detect), .aectl1_hz100_i(aectl1_hz100), .aeframectl_weighted_i(aeframectl_weighted),
    .aefinectl1_whole_step_i(aefinectl1_whole_step), .aewgt_center_i(aewgt_center), .aewgt_top_i(aewgt_top),
    .aewgt_bottom_i(aewgt_bottom), .aewgt_side_i(aewgt_side), .aecenhst_i(aecenhst), .aecenhen_i(aecenhen),
    .aecenvst_i(aecenvst), .aecenved_i(aecenved), .ylvl_i(ylvl), .yth1_margin_i(yth1_margin),
    .yth1_hysteresis_i(yth1_hysteresis), .yth2_i(yth2), .yth3_i(yth3), .exptimeh_i(exptimeh), .exptimem_i(exptimem),
    .exptimel_i(exptimel), .expminh_i(expminh), .expminl_i(expminl), .expmaxh_i(expmaxh), .expmaxm_i(expmaxm),
    .expmaxl_i(expmaxl), .exp100h_i(exp100h), .exp100l_i(exp100l), .exp120h_i(exp120h), .exp120l_i(exp120l),
    .expfixh_i(expfixh), .expfixm_i(expfixm), .expfixl_i(expfixl), .expout1_enter_i(expout1_enter),
    .expout1_leave_i(expout1_leave), .expout2_enter_i(expout2_enter), .expout2_leave_i(expout2_leave),
    .explmth_i(explmth), .explmtl_i(explmtl), .expunith_i(expunith), .expunitl_i(expunitl), .ag_i(ag), .agmin_i(agmin),
    .agmax_i(agmax), .aglvl_i(aglvl), .agth1_i(agth1), .agth2_i(agth2), .agbth1_i(agbth1), .agbth2_i(agbth2),
    .agbth3_i(agbth3), .agbth4_i(agbth4), .agbth5_i(agbth5), .agbth6_i(agbth6), .agbth7_i(agbth7), .agbth8_i(agbth8),
    .agsky_i(agsky), .agdpcon_i(agdpcon), .agdpcoff_i(agdpcoff), .awbctl1_enable_i(awbctl1_enable),
    .awbctl1_speed_i(awbctl1_speed), .awbctl2_relation_i(awbctl2_relation), .awbctl2_by_light_i(awbctl2_by_light),
    .awbctl2_manual_i(awbctl2_manual), .ulvl_i(ulvl), .vlvl_i(vlvl), .uvth1_margin_i(uvth1_margin),
    .uvth1_hysteresis_i(uvth1_hysteresis), .uvth2_far_i(uvth2_far), .uvth2_color_i(uvth2_color),
    .yrange_most_i(yrange_most), .yrange_least_i(yrange_least), .cdiff_high_i(cdiff_high), .cdiff_low_i(cdiff_low),
    .csum_high_i(csum_high), .csum_low_i(csum_low), .whtpixlth_i(whtpixlth), .rgain_code_i(rgain_code),
    .bgain_code_i(bgain_code), .rmax_i(rmax), .rmin_i(rmin), .bmax_i(bmax), .bmin_i(bmin), .rmaxb_i(rmaxb),
    .rminb_i(rminb), .bmaxb_i(bmaxb), .bminb_i(bminb), .rbexplmt_i(rbexplmt), .rdelta_up_i(rdelta_up),
    .rdelta_down_i(rdelta_down), .bdelta_up_i(bdelta_up), .bdelta_down_i(bdelta_down), .bgainpara1_i(bgainpara1),
    .bgainpara2_i(bgainpara2), .bgainpara3_i(bgainpara3), .bgainpara4_i(bgainpara4), .bgainpara5_i(bgainpara5),
    .bgainpara6_i(bgainpara6), .bgainpara7_i(bgainpara7), .bgainpara8_i(bgainpara8), .bgainpara9_i(bgainpara9),
    .bgainpara10_i(bgainpara10), .bgainpara11_i(bgainpara11), .bgainpara12_i(bgainpara12),
    .bgainbnd_margin_i(bgainbnd_margin), .exposure_o, .periods_o(periods), .bright_o(bright), .dark_o(dark),
    .dim_o(dim), .unshaded_o(unshaded), .yavg_o(yavg), .uavg_o(uavg), .vavg_o(vavg), .ag_set_o(ag_set), .ag_o(new_ag),
    .rgain_set_o(rgain_set), .rgain_o(new_rgain), .bgain_set_o(bgain_set), .bgain_o(new_bgain)
  );

  hi708_timing u_timing (
    .clk_i, .rst_ni(rst_n), .standby_i(standby), .exposure_i(exposure_o), .preview_i(preview),
    .vsync_from_i(vsync_from), .vsync_to_i(vsync_to), .pwrctl_soft_reset_i(pwrctl_soft_reset),
    .pwrctl_sleep_i(pwrctl_sleep), .vdoctl1_vsync_type2_i(vdoctl1_vsync_type2), .vdoctl2_fixed2_i(vdoctl2_fixed2),
    .vdoctl2_fixed1_i(vdoctl2_fixed1), .syncctl_vsync_clip_i(syncctl_vsync_clip), .syncctl_divider_i(syncctl_divider),
    .hblankh_high_i(hblankh_high), .hblankl_low_i(hblankl_low), .vsynch_i(vsynch), .vsyncl_i(vsyncl), .vsclip_i(vsclip),
    .expfixh_i(expfixh), .expfixm_i(expfixm), .expfixl_i(expfixl), .awake_o(awake), .latch_o(latch), .update_o(update),
    .tick_o(tick), .measure_o(measure), .prepare_o(prepare), .cycle_o(cycle), .clock_o(clock), .line_o(line),
    .scan_o(scan), .vsync_active_o(vsync_active)
  );

  hi708_geometry u_geometry (
    .clk_i, .rst_ni(rst_n), .awake_i(awake), .measure_i(measure), .prepare_i(prepare),
    .vdoctl1_subsample_i(vdoctl1_subsample), .vdoctl1_vsync_type2_i(vdoctl1_vsync_type2),
    .vdoctl1_preview_i(vdoctl1_preview), .vdoctl2_window_i(vdoctl2_window), .vdoctl2_skip_i(vdoctl2_skip),
    .winrowh_high_i(winrowh_high), .winrowl_i(winrowl), .wincolh_high_i(wincolh_high), .wincoll_i(wincoll),
    .winhgth_high_i(winhgth_high), .winhgtl_i(winhgtl), .winwidh_high_i(winwidh_high), .winwidl_i(winwidl),
    .vsctl1_start_i(vsctl1_start), .vsctl1_stop_i(vsctl1_stop), .vsctl2_i(vsctl2), .vsctl3_i(vsctl3),
    .ispctl1_format_i(ispctl1_format), .bayer_o(bayer), .preview_o(preview), .x_shift_o(x_shift), .y_mask_o(y_mask),
    .left_o(left), .top_o(top), .columns_o(columns), .rows_o(rows), .width_o(width), .vsync_from_o(vsync_from),
    .vsync_to_o(vsync_to), .send_from_o(send_from), .send_to_o(send_to), .skips_o(skips)
  );

  hi708_readout u_readout (
    .clk_i, .rst_ni(rst_n), .tick_i(tick), .clock_i(clock), .line_i(line), .scan_i(scan), .bayer_i(bayer),
    .preview_i(preview), .left_i(left), .top_i(top), .columns_i(columns), .rows_i(rows),
    .vdoctl2_y_flip_i(vdoctl2_y_flip), .vdoctl2_x_flip_i(vdoctl2_x_flip), .en_o(en), .step_o(step), .masked_o(masked),
    .odd_row_o(odd_row), .odd_column_o(odd_column), .row_o, .column_o
  );

  // The stages leave their results at these steps (see hi708_readout): black 10, shading 12, conceal 18,
  // interpolate 22, matrix 24, gamma 26, convert 27, edge 33, row filters 40, effects 45 and range 46.
  hi708_black u_black (
    .clk_i, .prepare_i(prepare), .masked_i(masked), .en_i(en), .dim_i(dim), .blue_i(row_o[0] && column_o[0]), .code_i,
    .blcctl_enable_i(blcctl_enable), .blcctl_additional_i(blcctl_additional), .dofsb_minus_i(dofsb_minus),
    .dofsb_size_i(dofsb_size), .sample_o(sample)
  );

  hi708_shading u_shading (
    .clk_i, .en_i(en), .unshaded_i(unshaded), .row_i(row_o), .column_i(column_o), .sample_i(sample),
    .lensctl_enable_i(lensctl_enable), .xcen_i(xcen), .ycen_i(ycen), .lensr_i(lensr), .lensg_i(lensg), .lensb_i(lensb),
    .shaded_o(shaded)
  );

  hi708_conceal u_conceal (
    .clk_i, .en_i(en), .step_i(step), .dark_i(dark), .green_i(odd_row == odd_column), .shaded_i(shaded),
    .blpfctl_enable_i(blpfctl_enable), .blpfth1_level_i(blpfth1_level), .blpfth2_i(blpfth2),
    .dpcctl_dark_median_i(dpcctl_dark_median), .dpcctl_fixed_i(dpcctl_fixed), .dpcctl_enable_i(dpcctl_enable),
    .smooth_o(smooth)
  );

  hi708_interpolate u_interpolate (
    .clk_i, .en_i(en), .step_i(step), .odd_row_i(!odd_row), .odd_column_i(!odd_column), .smooth_i(smooth),
    .ispctl2_interpolate_i(ispctl2_interpolate), .linear_o(linear)
  );

  hi708_matrix u_matrix (
    .clk_i, .prepare_i(prepare), .en_i(en), .red_gain_i(red_gain_o), .linear_i(linear),
    .cmcctl_double1_i(cmcctl_double1), .cmcctl_double2_i(cmcctl_double2), .cmcctl_double3_i(cmcctl_double3),
    .cmcctl_enable_i(cmcctl_enable), .cmcofsgh_i(cmcofsgh), .cmcofsgl_i(cmcofsgl), .cmcsign_minus12_i(cmcsign_minus12),
    .cmcsign_minus13_i(cmcsign_minus13), .cmcsign_minus21_i(cmcsign_minus21), .cmcsign_minus23_i(cmcsign_minus23),
    .cmcsign_minus31_i(cmcsign_minus31), .cmcsign_minus32_i(cmcsign_minus32), .cmc11_i(cmc11), .cmc12_i(cmc12),
    .cmc13_i(cmc13), .cmc21_i(cmc21), .cmc22_i(cmc22), .cmc23_i(cmc23), .cmc31_i(cmc31), .cmc32_i(cmc32),
    .cmc33_i(cmc33), .cmcofs11_minus_i(cmcofs11_minus), .cmcofs11_size_i(cmcofs11_size),
    .cmcofs12_minus_i(cmcofs12_minus), .cmcofs12_size_i(cmcofs12_size), .cmcofs13_minus_i(cmcofs13_minus),
    .cmcofs13_size_i(cmcofs13_size), .cmcofs21_minus_i(cmcofs21_minus), .cmcofs21_size_i(cmcofs21_size),
    .cmcofs22_minus_i(cmcofs22_minus), .cmcofs22_size_i(cmcofs22_size), .cmcofs23_minus_i(cmcofs23_minus),
    .cmcofs23_size_i(cmcofs23_size), .cmcofs31_minus_i(cmcofs31_minus), .cmcofs31_size_i(cmcofs31_size),
    .cmcofs32_minus_i(cmcofs32_minus), .cmcofs32_size_i(cmcofs32_size), .cmcofs33_minus_i(cmcofs33_minus),
    .cmcofs33_size_i(cmcofs33_size), .corrected_o(corrected)
  );

  hi708_gamma u_gamma (
    .clk_i, .en_i(en), .corrected_i(corrected), .gmactl_enable_i(gmactl_enable), .gma0_i(gma0), .gma1_i(gma1),
    .gma2_i(gma2), .gma3_i(gma3), .gma4_i(gma4), .gma5_i(gma5), .gma6_i(gma6), .gma7_i(gma7), .gma8_i(gma8),
    .gma9_i(gma9), .gma10_i(gma10), .gma11_i(gma11), .gma12_i(gma12), .gma13_i(gma13), .gma14_i(gma14), .rgb_o(rgb)
  );

  hi708_convert u_convert (
    .clk_i, .en_i(en), .rgb_i(rgb), .ispctl2_convert_i(ispctl2_convert), .yuv_o(yuv)
  );

  hi708_streams u_streams (
    .clk_i, .rst_ni(rst_n), .en_i(en), .step_i(step), .line_i(line), .columns_i(columns), .rows_i(rows),
    .linear_i(linear), .yuv_i(yuv), .luma_valid_o(luma_valid), .luma_o(luma), .luma_x_o(luma_x), .luma_y_o(luma_y),
    .luma_last_o(luma_last), .yuv_valid_o(yuv_valid), .grid_yuv_o(grid_yuv)
  );

  hi708_edge u_edge (
    .clk_i, .prepare_i(prepare), .en_i(en), .step_i(step), .periods_i(periods), .bright_i(bright), .dark_i(dark),
    .yuv_i(yuv), .zlpfctl1_off_bright_i(zlpfctl1_off_bright), .zlpfctl1_ratio_i(zlpfctl1_ratio),
    .zlpfctl1_in_dark_i(zlpfctl1_in_dark), .zlpfctl1_everywhere_i(zlpfctl1_everywhere),
    .zlpfctl1_enable_i(zlpfctl1_enable), .zlpfctl3_gain_ratio_i(zlpfctl3_gain_ratio),
    .zlpfctl3_time_ratio_i(zlpfctl3_time_ratio), .zlpfagth_i(zlpfagth), .zlpfexpth_i(zlpfexpth), .zlpfth1_i(zlpfth1),
    .zlpfth2_i(zlpfth2), .zlpfhvl_level_i(zlpfhvl_level), .zlpfhvl_ratio_i(zlpfhvl_ratio),
    .zlpflvl_level_i(zlpflvl_level), .zlpflvl_ratio_i(zlpflvl_ratio), .zlpfdyth_span_i(zlpfdyth_span),
    .edgectl1_enable_i(edgectl1_enable), .edgectl2_gain_ratio_i(edgectl2_gain_ratio),
    .edgectl2_time_ratio_i(edgectl2_time_ratio), .edgegain_gain_i(edgegain_gain), .edgepgain_gain_i(edgepgain_gain),
    .edgehclipth_i(edgehclipth), .edgelclipth_i(edgelclipth), .edgetimeth_i(edgetimeth), .edgeagth_i(edgeagth),
    .ag_i(ag), .sharp_o(sharp)
  );

  hi708_row_filters u_row_filters (
    .clk_i, .en_i(en), .sharp_i(sharp), .yclpfctl1_chroma_i(yclpfctl1_chroma), .yclpfctl1_luma_i(yclpfctl1_luma),
    .yclpfth_level_i(yclpfth_level), .edge2dctl1_enable_i(edge2dctl1_enable),
    .edge2dctl2_low_ratio_i(edge2dctl2_low_ratio), .edge2dctl2_high_clip_i(edge2dctl2_high_clip),
    .edge2dngain_gain_i(edge2dngain_gain), .edge2dpgain_gain_i(edge2dpgain_gain), .edge2dhclipth_i(edge2dhclipth),
    .edge2dlclipth_i(edge2dlclipth), .filtered_o(filtered)
  );

  hi708_effects u_effects (
    .clk_i, .prepare_i(prepare), .en_i(en), .filtered_i(filtered), .ispctl2_contrast_i(ispctl2_contrast),
    .ispctl2_emboss_i(ispctl2_emboss), .ispctl2_sketch_i(ispctl2_sketch), .ispctl2_binary_i(ispctl2_binary),
    .ispctl2_negative2_i(ispctl2_negative2), .ispctl3_v_offset_i(ispctl3_v_offset),
    .ispctl3_u_offset_i(ispctl3_u_offset), .ispctl3_auto_bright_i(ispctl3_auto_bright),
    .ispctl3_y_offset_i(ispctl3_y_offset), .ispctl3_negative_i(ispctl3_negative),
    .ispctl3_inversion_i(ispctl3_inversion), .ispctl3_v_constant_i(ispctl3_v_constant),
    .ispctl3_u_constant_i(ispctl3_u_constant), .yofs_minus_i(yofs_minus), .yofs_size_i(yofs_size),
    .dyofs_size_i(dyofs_size), .uofs_minus_i(uofs_minus), .uofs_size_i(uofs_size), .vofs_minus_i(vofs_minus),
    .vofs_size_i(vofs_size), .ucon_i(ucon), .vcon_i(vcon), .binary_i(binary), .contrast_i(contrast), .agbrt_i(agbrt),
    .satctl_suppression_i(satctl_suppression), .satctl_automatic_i(satctl_automatic), .satctl_manual_i(satctl_manual),
    .satb_i(satb), .satr_i(satr), .agsat_i(agsat), .ag_i(ag), .styled_o(styled)
  );

  hi708_range u_range (
    .clk_i, .en_i(en), .styled_i(styled), .ispctl1_format_i(ispctl1_format), .ispctl1_y_phase_i(ispctl1_y_phase),
    .ispctl1_u_phase_i(ispctl1_u_phase), .ispctl2_convert_i(ispctl2_convert), .ispctl4_limited_i(ispctl4_limited),
    .packs_o(packs), .pixel_o(pixel)
  );

  hi708_words u_words (
    .clk_i, .rst_ni(rst_n), .tick_i(tick), .cycle_i(cycle), .clock_i(clock), .line_i(line), .scan_i(scan),
    .bayer_i(bayer), .packs_i(packs), .x_shift_i(x_shift), .y_mask_i(y_mask), .width_i(width), .send_from_i(send_from),
    .send_to_i(send_to), .skips_i(skips), .shaded_i(shaded), .pixel_i(pixel), .syncctl_divider_i(syncctl_divider),
    .ispctl1_bayer10_i(ispctl1_bayer10), .ispctl1_itu656_i(ispctl1_itu656), .ispctl1_y_phase_i(ispctl1_y_phase),
    .ispctl1_u_phase_i(ispctl1_u_phase), .ispctl2_byte_swap_i(ispctl2_byte_swap),
    .ispctl4_zero_blank_i(ispctl4_zero_blank), .ispctl4_frame_codes_i(ispctl4_frame_codes), .word_cycles_o(word_cycles),
    .codes_o(codes), .in_row_o(in_row), .in_span_o(in_span), .word_o(word)
  );

  hi708_pins u_pins (
    .clk_i, .rst_ni(rst_n), .awake_i(awake), .cycle_i(cycle), .word_cycles_i(word_cycles), .codes_i(codes),
    .in_row_i(in_row), .in_span_i(in_span), .vsync_active_i(vsync_active), .word_i(word),
    .vdoctl1_pclk_off_vblank_i(vdoctl1_pclk_off_vblank), .vdoctl1_pclk_off_hblank_i(vdoctl1_pclk_off_hblank),
    .syncctl_vsync_low_i(syncctl_vsync_low), .syncctl_hsync_low_i(syncctl_hsync_low),
    .syncctl_pclk_falling_i(syncctl_pclk_falling), .padctl_level_i(padctl_level), .pclk_o, .pclk_oe, .vsync_o, .hsync_o,
    .d_o, .video_oe
  );
endmodule
