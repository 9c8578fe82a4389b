# The registers of the H1A424M167, from section 8 of its datasheet.
# docs/registers.md describes this format; `make generate` applies a change.
version: 1
chip: h1a424m167
registers:
  - name: OP_MODE
    addr: 0x80
    reset: 0x02
    doc: Operating mode
    fields:
      - {name: pclk_div, bits: "7:6", effect: now, doc: "PCLK is MCLK / (3 << n)"}
      - {name: isp_div, bits: "5:4", effect: now, doc: "The ISP clock is MCLK / (3 << n)"}
      - {name: mode, bits: "2:0", effect: latched, doc: "0 QSIF, 1 QCIF, 2 SIF, 3 CIF, 4 VGA"}
  - name: BASE_ENB
    addr: 0x81
    reset: 0x01
    doc: Base functions
    effect: latched
    fields:
      - {name: rb_average, bits: "5", doc: "R and B interpolation: 1 average, 0 chromacity"}
      - {name: g_median, bits: "4", doc: "G interpolation: 1 median, 0 average"}
      - {name: x_flip, bits: "3", doc: Mirror the picture}
      - {name: gamma, bits: "2", doc: Gamma on}
      - {name: matrix, bits: "1", doc: Colour matrix on}
      - {name: interpolate, bits: "0", doc: Interpolation on}
  - {name: SCALE_UPPER, addr: 0x82, reset: 0x01, bits: "0", effect: latched, doc: "Scale width, bit 8"}
  - {name: SCALE_LOWER, addr: 0x83, reset: 0x40, effect: latched, doc: "Scale width, bits 7 to 0"}

  - {name: CMA11, addr: 0x8A, reset: 0x5A, signed: true, effect: latched, doc: "Weight of red in red, in 64ths"}
  - {name: CMA12, addr: 0x8B, reset: 0xF3, signed: true, effect: latched, doc: "Weight of green in red, in 64ths"}
  - {name: CMA13, addr: 0x8C, reset: 0xF3, signed: true, effect: latched, doc: "Weight of blue in red, in 64ths"}
  - {name: CMA21, addr: 0x8D, reset: 0xF3, signed: true, effect: latched, doc: "Weight of red in green, in 64ths"}
  - {name: CMA22, addr: 0x8E, reset: 0x5A, signed: true, effect: latched, doc: "Weight of green in green, in 64ths"}
  - {name: CMA23, addr: 0x8F, reset: 0xF3, signed: true, effect: latched, doc: "Weight of blue in green, in 64ths"}
  - {name: CMA31, addr: 0x90, reset: 0xF3, signed: true, effect: latched, doc: "Weight of red in blue, in 64ths"}
  - {name: CMA32, addr: 0x91, reset: 0xF3, signed: true, effect: latched, doc: "Weight of green in blue, in 64ths"}
  - {name: CMA33, addr: 0x92, reset: 0x5A, signed: true, effect: latched, doc: "Weight of blue in blue, in 64ths"}
  - {name: OFSR, addr: 0x93, reset: 0x00, signed: true, effect: latched, doc: "Offset of red"}
  - {name: OFSG, addr: 0x94, reset: 0x00, signed: true, effect: latched, doc: "Offset of green"}
  - {name: OFSB, addr: 0x95, reset: 0x00, signed: true, effect: latched, doc: "Offset of blue"}

  - name: AUTO_ENB
    addr: 0xA0
    reset: 0x00
    doc: Automatic functions
    effect: control
    fields:
      - {name: sensor_enb, bits: "7", effect: now, doc: "The level of the ENB pin"}
      - {name: ae_anti_flicker, bits: "6", doc: "AE in anti-flicker mode"}
      - {name: auto_stretch, bits: "5", effect: latched, doc: "Automatic contrast stretch on"}
      - {name: reset_level, bits: "4", doc: "Automatic reset level on"}
      - {name: g_gain, bits: "3", doc: "Automatic green gain on"}
      - {name: awb, bits: "1", doc: "AWB on"}
      - {name: ae_pixel, bits: "0", doc: "AE in pixel mode, unless ae_anti_flicker is set"}
  - {name: WIN_H_START, addr: 0xA1, reset: 0x2D, effect: latched, doc: "Left edge of the statistics windows"}
  - {name: WIN_H_SIDE, addr: 0xA2, reset: 0x96, effect: latched, doc: "Width of the side windows"}
  - {name: WIN_H_CENTER, addr: 0xA3, reset: 0xFA, effect: latched, doc: "Width of the centre windows"}
  - {name: WIN_V_START, addr: 0xA4, reset: 0x0A, effect: latched, doc: "Top edge of the statistics windows"}
  - {name: WIN_V_SIDE, addr: 0xA5, reset: 0x50, effect: latched, doc: "Height of the top and bottom windows"}
  - {name: WIN_V_CENTER, addr: 0xA6, reset: 0x0A, effect: latched, doc: "Height of the centre windows"}
  - {name: GAIN_TOP, addr: 0xA7, reset: 0x3F, effect: control, doc: "Largest sensor gain code"}
  - {name: GAIN_BOTTOM, addr: 0xA8, reset: 0x14, effect: control, doc: "Smallest sensor gain code"}
  - name: AWB_CONTROL
    addr: 0xA9
    reset: 0x76
    doc: Pixels that AWB counts
    effect: latched
    fields:
      - {name: sum_range, bits: "7:5", doc: "Size of the white spot in Cr + Cb"}
      - {name: cr_range, bits: "4:2", doc: "Size of the white spot in Cr"}
      - {name: luma_select, bits: "1", doc: "Leave out dark and bright pixels"}
      - {name: center_only, bits: "0", doc: "Use the centre window alone"}
  - name: AWB_LOCK
    addr: 0xAA
    reset: 0xB5
    doc: AWB lock
    effect: control
    fields:
      - {name: hysteresis, bits: "7", doc: "Lock and unlock at separate ranges"}
      - {name: lock_range, bits: "6:4", doc: "Error below which it locks"}
      - {name: unlock_range, bits: "3:0", doc: "Error above which it unlocks"}
  - name: AE_CONTROL
    addr: 0xAB
    reset: 0x55
    doc: AE method
    effect: control
    fields:
      - {name: weight_mode, bits: "7:6", effect: latched, doc: "0 block, 1 window, 2 both, 3 no weights"}
      - {name: block_weight, bits: "5", effect: latched, doc: "Weigh the centre more"}
      - {name: window_weight, bits: "4", effect: latched, doc: "Narrow the Y range of the corners"}
      - {name: flicker_range, bits: "3:2", doc: "Lock range in anti-flicker mode"}
      - {name: stretch_large, bits: "1", effect: latched, doc: "Larger automatic stretch"}
      - {name: slow, bits: "0", doc: "Update every 3 frames, not 2"}
  - name: AE_LOCK
    addr: 0xAC
    reset: 0xB5
    doc: AE lock in pixel mode
    effect: control
    fields:
      - {name: hysteresis, bits: "7", doc: "Lock and unlock at separate ranges"}
      - {name: lock_range, bits: "6:4", doc: "Error below which it locks"}
      - {name: unlock_range, bits: "3:0", doc: "Error above which it unlocks"}
  - {name: Y_TARGET, addr: 0xAD, reset: 0x80, effect: control, doc: "Mean Y that AE aims at"}
  - {name: RESET_LEVEL, addr: 0xAE, reset: 0x20, effect: control, doc: "Most bad reference samples allowed"}
  - {name: EXP_LMT_UPPER, addr: 0xB0, reset: 0x14, effect: control, doc: "Longest exposure, bits 23 to 16"}
  - {name: EXP_LMT_MIDDLE, addr: 0xB1, reset: 0x58, effect: control, doc: "Longest exposure, bits 15 to 8"}
  - {name: EXP_LMT_LOWER, addr: 0xB2, reset: 0x55, effect: control, doc: "Longest exposure, bits 7 to 0"}
  - {name: AWB_CR_TARGET, addr: 0xB3, reset: 0x80, effect: control, doc: "Mean Cr that AWB aims at"}
  - {name: AWB_CB_TARGET, addr: 0xB4, reset: 0x80, effect: control, doc: "Mean Cb that AWB aims at"}
  - {name: AF_UT_UPPER, addr: 0xB5, reset: 0x01, effect: control, doc: "Anti-flicker unit time, bits 23 to 16"}
  - {name: AF_UT_MIDDLE, addr: 0xB6, reset: 0xB2, effect: control, doc: "Anti-flicker unit time, bits 15 to 8"}
  - {name: AF_UT_LOWER, addr: 0xB7, reset: 0x07, effect: control, doc: "Anti-flicker unit time, bits 7 to 0"}
  - name: STATUS_FLAGS
    addr: 0xB8
    reset: 0x00
    doc: State of the automatic functions
    access: ro
    fields:
      - {name: stretching, bits: "2", doc: "Automatic stretch is active"}
      - {name: awb_locked, bits: "1", doc: "AWB is locked"}
      - {name: ae_locked, bits: "0", doc: "AE is locked"}

  - name: EDGE_CONTROL
    addr: 0xC0
    reset: 0x0D
    doc: Edge enhancement
    effect: latched
    fields:
      - {name: enable, bits: "3", doc: "Edge filter on"}
      - {name: transfer, bits: "2", doc: "Transfer function on"}
      - {name: wide, bits: "1", doc: "Taps 2 pixels away, not 1"}
      - {name: spare, bits: "0", effect: none, doc: "Undescribed, but set at reset"}
  - name: OUT_FORM
    addr: 0xC1
    reset: 0x08
    doc: Output format
    effect: latched
    fields:
      - {name: jfif, bits: "5", doc: "Conversion: 1 JFIF, 0 CCIR-601"}
      - {name: sampling, bits: "4:3", doc: "3 is 4:2:0; 0 to 2 are 4:2:2"}
      - {name: bus8, bits: "2", doc: "8-bit bus, not 16"}
      - {name: chroma_first, bits: "1", doc: "On the 8-bit bus, chroma before Y"}
      - {name: cb_first, bits: "0", doc: "Cb before Cr"}
  - {name: HSYNC_COUNT, addr: 0xC2, reset: 0x06, bits: "4:0", effect: latched, doc: "HSISP pulses inside VSISP"}
  - name: HISTO_MODE
    addr: 0xC3
    reset: 0x00
    doc: Manual contrast stretch
    effect: latched
    fields:
      - {name: manual, bits: "3", doc: "Stretch on"}
      - {name: knee_point, bits: "2:1", doc: "The knee is at 224 - 32n"}
      - {name: knee, bits: "0", doc: "Knee on"}
  - {name: FIXED_FACTOR, addr: 0xC4, reset: 0x00, effect: latched, doc: "Stretch factor, in 32nds"}

  - {name: GMA_START0, addr: 0xE0, reset: 0x20, effect: latched, doc: "First value of gamma segment 0"}
  - {name: GMA_START1, addr: 0xE1, reset: 0x2D, effect: latched, doc: "First value of gamma segment 1"}
  - {name: GMA_START2, addr: 0xE2, reset: 0x37, effect: latched, doc: "First value of gamma segment 2"}
  - {name: GMA_START3, addr: 0xE3, reset: 0x47, effect: latched, doc: "First value of gamma segment 3"}
  - {name: GMA_START4, addr: 0xE4, reset: 0x5F, effect: latched, doc: "First value of gamma segment 4"}
  - {name: GMA_START5, addr: 0xE5, reset: 0x72, effect: latched, doc: "First value of gamma segment 5"}
  - {name: GMA_START6, addr: 0xE6, reset: 0x83, effect: latched, doc: "First value of gamma segment 6"}
  - {name: GMA_START7, addr: 0xE7, reset: 0xB6, effect: latched, doc: "First value of gamma segment 7"}
  - {name: GMA_START8, addr: 0xE8, reset: 0xDE, effect: latched, doc: "First value of gamma segment 8"}
  - {name: GMA_SLOPE0, addr: 0xE9, reset: 0x19, effect: latched, doc: "Slope of gamma segment 0, in 8ths"}
  - {name: GMA_SLOPE1, addr: 0xEA, reset: 0x28, effect: latched, doc: "Slope of gamma segment 1, in 16ths"}
  - {name: GMA_SLOPE2, addr: 0xEB, reset: 0x1F, effect: latched, doc: "Slope of gamma segment 2, in 16ths"}
  - {name: GMA_SLOPE3, addr: 0xEC, reset: 0x18, effect: latched, doc: "Slope of gamma segment 3, in 16ths"}
  - {name: GMA_SLOPE4, addr: 0xED, reset: 0x13, effect: latched, doc: "Slope of gamma segment 4, in 16ths"}
  - {name: GMA_SLOPE5, addr: 0xEE, reset: 0x10, effect: latched, doc: "Slope of gamma segment 5, in 16ths"}
  - {name: GMA_SLOPE6, addr: 0xEF, reset: 0x0C, effect: latched, doc: "Slope of gamma segment 6, in 16ths"}
  - {name: GMA_SLOPE7, addr: 0xF0, reset: 0x09, effect: latched, doc: "Slope of gamma segment 7, in 16ths"}
  - {name: GMA_SLOPE8, addr: 0xF1, reset: 0x08, bits: "6:0", effect: latched, doc: "Slope of gamma segment 8, in 16ths"}
