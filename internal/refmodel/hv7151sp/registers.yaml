# The registers of the HV7151SP, from its datasheet's Register Description.
# docs/registers.md describes this format; `make generate` applies a change.
version: 1
chip: hv7151sp
registers:
  - {name: DEVID, addr: 0x00, reset: 0x50, access: ro, doc: "Product and revision"}
  - {name: SCTRA, addr: 0x01, reset: 0x13, effect: latched, doc: "Mode and flips", fields: [
      {name: x_flip, bits: "4", doc: "Mirrored"},
      {name: y_flip, bits: "3", doc: "Upside down"},
      {name: mode, bits: "2:0", doc: "0 Bayer, 1 1/16, 2 1/4, 3 full, 4 VGA, 5 QVGA, 6 CIF, 7 QCIF"}]}
  - {name: SCTRB, addr: 0x02, reset: 0x00, effect: latched, doc: "Sleep, strobe and clock", fields: [
      {name: auto_sleep, bits: "7", doc: "AE and AWB sleep"},
      {name: datapath_sleep, bits: "6", doc: "The datapath sleeps"},
      {name: analog_sleep, bits: "5", doc: "The analog part sleeps"},
      {name: sleep, bits: "4", effect: now, doc: "Everything sleeps"},
      {name: strobe, bits: "3", doc: "STROBE marks the hold slot"},
      {name: divider, bits: "2:0", doc: "A clock is 2 << n cycles"}]}
  - {name: SCTRC, addr: 0x03, reset: 0x01, effect: latched, doc: "Blanking and black level", fields: [
      {name: hsync_in_vblank, bits: "4", doc: "HSYNC goes on under VSYNC"},
      {name: pixel_unit, bits: "3", doc: "VBL counts clocks"},
      {name: unified_gain, bits: "2", doc: "GGAIN serves all colours"},
      {name: black_data, bits: "1", doc: "Send the black lines"},
      {name: compensate, bits: "0", doc: "Take off the black level"}]}
  - {name: RSAU, addr: 0x08, reset: 0x00, bits: "1:0", effect: latched, doc: "First row, high"}
  - {name: RSAL, addr: 0x09, reset: 0x02, effect: latched, doc: "First row, low"}
  - {name: CSAU, addr: 0x0A, reset: 0x00, bits: "2:0", effect: latched, doc: "First column, high"}
  - {name: CSAL, addr: 0x0B, reset: 0x02, effect: latched, doc: "First column, low"}
  - {name: WIHU, addr: 0x0C, reset: 0x03, bits: "1:0", effect: latched, doc: "Window height, high"}
  - {name: WIHL, addr: 0x0D, reset: 0x60, effect: latched, doc: "Window height, low"}
  - {name: WIWU, addr: 0x0E, reset: 0x04, bits: "2:0", effect: latched, doc: "Window width, high"}
  - {name: WIWL, addr: 0x0F, reset: 0x80, effect: latched, doc: "Window width, low"}
  - {name: HBLU, addr: 0x10, reset: 0x00, effect: latched, doc: "Horizontal blank, in clocks, high"}
  - {name: HBLL, addr: 0x11, reset: 0xD0, effect: latched, doc: "Horizontal blank, in clocks, low"}
  - {name: VBLU, addr: 0x12, reset: 0x00, effect: latched, doc: "Length of VSYNC, high"}
  - {name: VBLL, addr: 0x13, reset: 0x08, effect: latched, doc: "Length of VSYNC, low"}
  - {name: RGAIN, addr: 0x14, reset: 0x08, bits: "4:0", live: true, effect: latched, doc: "Red gain: 0.5 + n/16"}
  - {name: GGAIN, addr: 0x15, reset: 0x08, bits: "4:0", effect: latched, doc: "Green gain"}
  - {name: BGAIN, addr: 0x16, reset: 0x08, bits: "4:0", live: true, effect: latched, doc: "Blue gain"}
  - {name: AMPGAIN, addr: 0x17, reset: 0x08, bits: "6:0", live: true, effect: latched, doc: "Common gain: 0.5 + n/16"}
  - {name: AMPMIN, addr: 0x18, reset: 0x10, bits: "6:0", effect: latched, doc: "AE's least gain"}
  - {name: AMPMAX, addr: 0x19, reset: 0x28, bits: "6:0", effect: latched, doc: "AE's most gain"}
  - {name: AMPNOM, addr: 0x1A, reset: 0x18, bits: "6:0", effect: latched, doc: "AE's gain while it moves the time"}
  - {name: AMPBIAS, addr: 0x1B, reset: 0x13, effect: none, doc: "Bias currents", fields: [
      {name: pixel, bits: "6:4", doc: "The pixels'"},
      {name: amplifier, bits: "3:0", doc: "The amplifier's"}]}
  - {name: RSTCLMP, addr: 0x1C, reset: 0x07, effect: none, doc: "Reset level clamp", fields: [
      {name: enable, bits: "4", doc: "It is on"},
      {name: level, bits: "3:0", doc: "Its level"}]}
  - {name: ADCBIAS, addr: 0x20, reset: 0x02, bits: "2:0", effect: none, doc: "The converter's bias current"}
  - {name: OREDI, addr: 0x21, reset: 0x7F, effect: latched, doc: "Offset of red", fields: [
      {name: minus, bits: "7", doc: "It is negative"},
      {name: size, bits: "6:0", doc: "In codes"}]}
  - {name: OGRNI, addr: 0x22, reset: 0x7F, effect: latched, doc: "Offset of green", fields: [
      {name: minus, bits: "7", doc: "It is negative"},
      {name: size, bits: "6:0", doc: "In codes"}]}
  - {name: OBLUI, addr: 0x23, reset: 0x7F, effect: latched, doc: "Offset of blue", fields: [
      {name: minus, bits: "7", doc: "It is negative"},
      {name: size, bits: "6:0", doc: "In codes"}]}
  - {name: BLKTH, addr: 0x27, reset: 0xFF, effect: latched, doc: "The highest valid black sample"}
  - {name: ISPFUN, addr: 0x30, reset: 0xFF, effect: latched, doc: "Stages", fields: [
      {name: spare, bits: "7", effect: none, doc: "Reserved"},
      {name: contrast, bits: "6", doc: "Contrast"},
      {name: suppress, bits: "5", doc: "Chroma suppression"},
      {name: edge, bits: "4", doc: "Edge enhancement"},
      {name: convert, bits: "3", doc: "Conversion to YCbCr"},
      {name: matrix, bits: "2", doc: "Colour matrix"},
      {name: interpolate, bits: "1", doc: "Interpolation"},
      {name: gamma, bits: "0", doc: "Gamma"}]}
  - {name: OUTFMT, addr: 0x31, reset: 0x31, effect: latched, doc: "Output format", fields: [
      {name: gamma_bayer, bits: "7", doc: "Bayer after gamma"},
      {name: bayer8, bits: "6", doc: "Bayer of 8 bits"},
      {name: cb_first, bits: "5", doc: "Cb or B comes first"},
      {name: y_first, bits: "4", doc: "Y comes before chroma"},
      {name: ycc444, bits: "3", doc: "YCbCr 4:4:4"},
      {name: rgb444, bits: "2", doc: "RGB 4:4:4"},
      {name: rgb565, bits: "1", doc: "RGB565"},
      {name: bus8, bits: "0", doc: "Only the Y pins"}]}
  - {name: OUTINV, addr: 0x32, reset: 0x00, effect: latched, doc: "Polarities", fields: [
      {name: clocked_hsync, bits: "3", doc: "HSYNC pulses with VCLK"},
      {name: vsync_low, bits: "2", doc: "VSYNC is active low"},
      {name: hsync_low, bits: "1", doc: "HSYNC is active low"},
      {name: vclk_low, bits: "0", doc: "VCLK is inverted"}]}
  - {name: EDGEWT, addr: 0x33, reset: 0x02, bits: "2:0", effect: latched, doc: "Edge weight: 0.3 + n/10"}
  - {name: CRCM11, addr: 0x34, reset: 0x4C, signed: true, effect: latched, doc: "Weight of R in R, in 64ths"}
  - {name: CRCM12, addr: 0x35, reset: 0xEC, signed: true, effect: latched, doc: "Weight of G in R, in 64ths"}
  - {name: CRCM13, addr: 0x36, reset: 0x08, signed: true, effect: latched, doc: "Weight of B in R, in 64ths"}
  - {name: CRCM21, addr: 0x37, reset: 0xF0, signed: true, effect: latched, doc: "Weight of R in G, in 64ths"}
  - {name: CRCM22, addr: 0x38, reset: 0x76, signed: true, effect: latched, doc: "Weight of G in G, in 64ths"}
  - {name: CRCM23, addr: 0x39, reset: 0xDB, signed: true, effect: latched, doc: "Weight of B in G, in 64ths"}
  - {name: CRCM31, addr: 0x3A, reset: 0xFE, signed: true, effect: latched, doc: "Weight of R in B, in 64ths"}
  - {name: CRCM32, addr: 0x3B, reset: 0xE8, signed: true, effect: latched, doc: "Weight of G in B, in 64ths"}
  - {name: CRCM33, addr: 0x3C, reset: 0x5A, signed: true, effect: latched, doc: "Weight of B in B, in 64ths"}
  - {name: GMAP0, addr: 0x40, reset: 0x00, effect: latched, doc: "Start of gamma segment 0"}
  - {name: GMAP1, addr: 0x41, reset: 0x04, effect: latched, doc: "Start of gamma segment 1"}
  - {name: GMAP2, addr: 0x42, reset: 0x1C, effect: latched, doc: "Start of gamma segment 2"}
  - {name: GMAP3, addr: 0x43, reset: 0x34, effect: latched, doc: "Start of gamma segment 3"}
  - {name: GMAP4, addr: 0x44, reset: 0x54, effect: latched, doc: "Start of gamma segment 4"}
  - {name: GMAP5, addr: 0x45, reset: 0x78, effect: latched, doc: "Start of gamma segment 5"}
  - {name: GMAP6, addr: 0x46, reset: 0x90, effect: latched, doc: "Start of gamma segment 6"}
  - {name: GMAP7, addr: 0x47, reset: 0xA4, effect: latched, doc: "Start of gamma segment 7"}
  - {name: GMAP8, addr: 0x48, reset: 0xE0, effect: latched, doc: "Start of gamma segment 8"}
  - {name: GMAP9, addr: 0x49, reset: 0xF4, effect: latched, doc: "Start of gamma segment 9"}
  - {name: GMAS0, addr: 0x50, reset: 0x40, effect: latched, doc: "Slope of gamma segment 0, in 128ths"}
  - {name: GMAS1, addr: 0x51, reset: 0x80, effect: latched, doc: "Slope of gamma segment 1, in 128ths"}
  - {name: GMAS2, addr: 0x52, reset: 0x60, effect: latched, doc: "Slope of gamma segment 2, in 128ths"}
  - {name: GMAS3, addr: 0x53, reset: 0x40, effect: latched, doc: "Slope of gamma segment 3, in 128ths"}
  - {name: GMAS4, addr: 0x54, reset: 0x24, effect: latched, doc: "Slope of gamma segment 4, in 128ths"}
  - {name: GMAS5, addr: 0x55, reset: 0x18, effect: latched, doc: "Slope of gamma segment 5, in 128ths"}
  - {name: GMAS6, addr: 0x56, reset: 0x14, effect: latched, doc: "Slope of gamma segment 6, in 128ths"}
  - {name: GMAS7, addr: 0x57, reset: 0x0F, effect: latched, doc: "Slope of gamma segment 7, in 128ths"}
  - {name: GMAS8, addr: 0x58, reset: 0x05, effect: latched, doc: "Slope of gamma segment 8, in 128ths"}
  - {name: GMAS9, addr: 0x59, reset: 0x02, effect: latched, doc: "Slope of gamma segment 9, in 128ths"}
  - {name: BRIGHTY, addr: 0x5A, reset: 0x00, signed: true, effect: latched, doc: "Added to Y"}
  - {name: SATCR, addr: 0x5B, reset: 0x80, effect: latched, doc: "Gain of Cr, in 128ths"}
  - {name: SATCB, addr: 0x5C, reset: 0x80, effect: latched, doc: "Gain of Cb, in 128ths"}
  - {name: EDTHLO, addr: 0x5D, reset: 0x05, effect: latched, doc: "Edges up to this are left alone"}
  - {name: EDTHHI, addr: 0x5E, reset: 0x80, effect: latched, doc: "Edges count as at most this"}
  - {name: CHSUPFNC, addr: 0x5F, reset: 0x64, effect: latched, doc: "Chroma suppression", fields: [
      {name: level, bits: "7:6", doc: "Keep (n + 1) / 4 of the chroma"},
      {name: least_gain, bits: "5:0", doc: "It acts above this gain"}]}
  - {name: AEMODE1, addr: 0x60, reset: 0xBD, effect: latched, doc: "AE", fields: [
      {name: anti_banding, bits: "7", doc: "The time is whole steps"},
      {name: full_window, bits: "6", doc: "Measure every pixel alike"},
      {name: window, bits: "5:4", doc: "The centre and its weight"},
      {name: speed, bits: "3:2", doc: "Of the time"},
      {name: mode, bits: "1:0", doc: "0 off, 1 time and gain, 2 time, 3 gain"}]}
  - {name: AEMODE2, addr: 0x61, reset: 0x5D, effect: latched, doc: "More of AE", fields: [
      {name: gain_speed, bits: "6:5", doc: "Of the gain, near the target"},
      {name: fine_time, bits: "4", doc: "Halve moves of the time near it"},
      {name: fine_gain, bits: "3", doc: "Halve moves of the gain near it"},
      {name: minimum_break, bits: "2", doc: "The time may go below one step"},
      {name: subsample, bits: "1", doc: "Measure 1 pixel in 4"},
      {name: analog_gain, bits: "0", doc: "AE may write AMPGAIN"}]}
  - {name: CSCMODE, addr: 0x62, reset: 0x00, effect: latched, doc: "Conversion", fields: [
      {name: limited, bits: "2", doc: "Mode 2: Y of 16 to 235"}]}
  - {name: INTH, addr: 0x63, reset: 0x13, live: true, effect: latched, doc: "Integration time in clocks, high"}
  - {name: INTM, addr: 0x64, reset: 0x88, live: true, effect: latched, doc: "Integration time in clocks, middle"}
  - {name: INTL, addr: 0x65, reset: 0x00, live: true, effect: latched, doc: "Integration time in clocks, low"}
  - {name: AETRGT, addr: 0x66, reset: 0x70, effect: latched, doc: "The Y that AE aims at"}
  - {name: AELFBND, addr: 0x67, reset: 0xA2, effect: latched, doc: "AE's near boundaries", fields: [
      {name: fine_boundary, bits: "7:4", doc: "Error up to which it moves finely"},
      {name: lock_boundary, bits: "3:0", doc: "Error up to which it rests"}]}
  - {name: AEULBND, addr: 0x68, reset: 0x2A, effect: latched, doc: "Error above which AE is far off"}
  - {name: ASFCON, addr: 0x69, reset: 0x00, effect: latched, doc: "Speed and averaging", fields: [
      {name: far_speed, bits: "5:4", doc: "Of the gain, far off"},
      {name: y_frames, bits: "3:2", doc: "Frames in the mean of Y"},
      {name: c_frames, bits: "1:0", doc: "Frames in those of Cb and Cr"}]}
  - {name: AESTEPH, addr: 0x6A, reset: 0x02, bits: "1:0", effect: latched, doc: "Anti-banding step in clocks, high"}
  - {name: AESTEPM, addr: 0x6B, reset: 0xEE, effect: latched, doc: "Anti-banding step in clocks, middle"}
  - {name: AESTEPL, addr: 0x6C, reset: 0x00, effect: latched, doc: "Anti-banding step in clocks, low"}
  - {name: AEINTH, addr: 0x6D, reset: 0x3A, effect: latched, doc: "AE's longest time, high"}
  - {name: AEINTM, addr: 0x6E, reset: 0x98, effect: latched, doc: "AE's longest time, middle"}
  - {name: AEINTL, addr: 0x6F, reset: 0x00, effect: latched, doc: "AE's longest time, low"}
  - {name: AWBMODE1, addr: 0x70, reset: 0x41, effect: latched, doc: "AWB", fields: [
      {name: full_window, bits: "6", doc: "Measure every pixel alike"},
      {name: window, bits: "4", doc: "The centre is weighted, not alone"},
      {name: speed, bits: "3:2", doc: "Of the gains"},
      {name: enable, bits: "0", doc: "AWB is on"}]}
  - {name: AWBMODE2, addr: 0x71, reset: 0x02, effect: latched, doc: "More of AWB", fields: [
      {name: low_speed, bits: "3", doc: "Move in 1 frame of 4"},
      {name: subsample, bits: "2", doc: "Measure 1 pixel in 4"},
      {name: analog_gain, bits: "1", doc: "AWB may write RGAIN and BGAIN"}]}
  - {name: CBTRGT, addr: 0x73, reset: 0x80, effect: latched, doc: "The Cb that AWB aims at"}
  - {name: CRTRGT, addr: 0x74, reset: 0x80, effect: latched, doc: "The Cr that AWB aims at"}
  - {name: AWBLBND, addr: 0x75, reset: 0x02, bits: "3:0", effect: latched, doc: "Error at which AWB locks"}
  - {name: AWBULBND, addr: 0x76, reset: 0x06, effect: latched, doc: "Error above which it unlocks"}
  - {name: AWBWBND, addr: 0x77, reset: 0x30, effect: latched, doc: "Error above which the colour is the scene's own"}
  - {name: AESTAT, addr: 0x7B, reset: 0x0F, access: ro, doc: "AE's status", fields: [
      {name: mode, bits: "7:4", doc: "Its mode at the last update"},
      {name: state, bits: "3:0", doc: "0 locked, 1 dark, 2 bright, 15 not at work"}]}
  - {name: AWBSTAT, addr: 0x7C, reset: 0x0F, access: ro, doc: "AWB's status", fields: [
      {name: locked, bits: "4", doc: "AE and AWB are both locked"},
      {name: cb_state, bits: "3:2", doc: "0 locked, 1 low, 2 high, 3 not at work"},
      {name: cr_state, bits: "1:0", doc: "The same for Cr"}]}
  - {name: LUMEAN, addr: 0x7D, reset: 0x00, access: ro, doc: "The mean of Y"}
  - {name: CBMEAN, addr: 0x7E, reset: 0x00, access: ro, doc: "The mean of Cb"}
  - {name: CRMEAN, addr: 0x7F, reset: 0x00, access: ro, doc: "The mean of Cr"}
  - {name: BNDGMIN, addr: 0x80, reset: 0x08, effect: latched, doc: "The least gain that trims a whole step"}
  - {name: BNDGMAX, addr: 0x81, reset: 0x18, effect: latched, doc: "The most"}
  - {name: AWBWHT, addr: 0x8A, reset: 0xC8, effect: latched, doc: "The highest Y that AWB measures"}
  - {name: AWBBLK, addr: 0x8B, reset: 0x0A, effect: latched, doc: "The lowest"}
  - {name: AWBVALID, addr: 0x8C, reset: 0x02, effect: latched, doc: "AWB needs more than 64 times this many pixels"}
  - {name: DPCMODE, addr: 0x90, reset: 0x01, bits: "1:0", effect: latched, doc: "Concealment: 1 in the dark, 2 always"}
  - {name: DPCINTVALH, addr: 0x91, reset: 0x29, effect: latched, doc: "The time above which it is dark, high"}
  - {name: DPCINTVALM, addr: 0x92, reset: 0xDA, effect: latched, doc: "The time above which it is dark, middle"}
  - {name: DPCINTVALL, addr: 0x93, reset: 0x49, effect: latched, doc: "The time above which it is dark, low"}
  - {name: DPCGTH, addr: 0x94, reset: 0x20, effect: latched, doc: "How far a bad green pixel stands out"}
  - {name: DPCCTH, addr: 0x95, reset: 0x20, effect: latched, doc: "The same for red and blue"}
  - {name: DPCGAINVAL, addr: 0x96, reset: 0x38, effect: latched, doc: "The gain above which it is dark"}
  - {name: CONTY, addr: 0x97, reset: 0x80, effect: latched, doc: "Gain of Y, in 128ths"}
  - {name: PCTRA, addr: 0xA0, reset: 0x01, effect: now, doc: "The PLL", fields: [
      {name: vco_down, bits: "2", doc: "Its oscillator is off"},
      {name: pll_down, bits: "1", doc: "It is off"},
      {name: bypass, bits: "0", doc: "MCLK goes past it"}]}
  - {name: PCTRB, addr: 0xA1, reset: 0x1D, effect: now, doc: "More of the PLL", fields: [
      {name: post_divisor, bits: "5:4", effect: now, doc: "Its range"},
      {name: charge_pump, bits: "3:0", effect: none, doc: "A bias current"}]}
  - {name: PFDDIVH, addr: 0xA4, reset: 0x00, bits: "5:0", effect: now, doc: "Feedback divisor less 2, high"}
  - {name: PFDDIVL, addr: 0xA5, reset: 0x02, effect: now, doc: "Feedback divisor less 2, low"}
  - {name: PXNUMH, addr: 0xB9, reset: 0x04, effect: latched, doc: "Pixels in a row's level, high"}
  - {name: PXNUML, addr: 0xBA, reset: 0x00, effect: latched, doc: "Pixels in a row's level, low"}
  - {name: STTHVAL, addr: 0xBB, reset: 0x30, effect: latched, doc: "The most that stable light changes"}
  - {name: CHTHVAL, addr: 0xBC, reset: 0x20, effect: latched, doc: "The least that bands do"}
  - {name: AFCMODE, addr: 0xBD, reset: 0x00, effect: latched, doc: "Flicker detection", fields: [
      {name: by_period, bits: "4", doc: "Measure the bands, not just see them"},
      {name: enable, bits: "0", doc: "It picks the step"}]}
  - {name: INTEGT50H, addr: 0xC0, reset: 0x02, effect: latched, doc: "The step at 50 Hz, high"}
  - {name: INTEGT50M, addr: 0xC1, reset: 0xEE, effect: latched, doc: "The step at 50 Hz, middle"}
  - {name: INTEGT50L, addr: 0xC2, reset: 0x00, effect: latched, doc: "The step at 50 Hz, low"}
  - {name: INTEGT60H, addr: 0xC3, reset: 0x02, effect: latched, doc: "The step at 60 Hz, high"}
  - {name: INTEGT60M, addr: 0xC4, reset: 0x71, effect: latched, doc: "The step at 60 Hz, middle"}
  - {name: INTEGT60L, addr: 0xC5, reset: 0x00, effect: latched, doc: "The step at 60 Hz, low"}
