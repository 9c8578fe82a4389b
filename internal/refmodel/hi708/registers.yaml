# The registers of the Hi-708, from section 5 of its datasheet. Reserved bits are stored, as drivers set many.
# docs/registers.md describes this format; `make generate` applies a change.
version: 1
chip: hi708
page_register: PAGEMODE
registers:
  - {name: PWRCTL, page: 0x00, addr: 0x01, reset: 0x51, common: true, kept: true, effect: latched, doc: "Power", fields: [
      {name: pclk_drive, bits: "7:6", effect: none, doc: "PCLK's drive"},
      {name: output_drive, bits: "5:4", effect: none, doc: "The other outputs' drive"},
      {name: spare3, bits: "3:2", effect: none, doc: Reserved or an option},
      {name: soft_reset, bits: "1", effect: now, doc: "Hold the registers at their reset values"},
      {name: sleep, bits: "0", effect: now, doc: "Power sleep"}]}
  - {name: PAGEMODE, page: 0x00, addr: 0x03, reset: 0x00, common: true, effect: now, doc: "The page of every address but 01h and 03h"}
  - {name: DEVID, page: 0x00, addr: 0x04, reset: 0x96, access: ro, doc: "Device identity"}
  - {name: VDOCTL1, page: 0x00, addr: 0x10, reset: 0x00, effect: latched, doc: "Size and VSYNC type", fields: [
      {name: spare7, bits: "7:6", effect: none, doc: Reserved or an option},
      {name: subsample, bits: "5:4", doc: "Keep 1 pixel in 1, 2 or 4"},
      {name: vsync_type2, bits: "3", doc: "VSYNC is around the lines"},
      {name: pclk_off_vblank, bits: "2", doc: "PCLK is released outside the picture's lines"},
      {name: pclk_off_hblank, bits: "1", doc: "PCLK is released between them"},
      {name: preview, bits: "0", doc: "Read half the rows"}]}
  - {name: VDOCTL2, page: 0x00, addr: 0x11, reset: 0x90, effect: latched, doc: "Window, frame rate and flips", fields: [
      {name: window, bits: "7", doc: "Use the window"},
      {name: skip, bits: "6:4", doc: "Frames to skip after a change of size"},
      {name: fixed2, bits: "3", doc: "EXPFIX includes VSYNC"},
      {name: fixed1, bits: "2", doc: "Fixed frame rate"},
      {name: y_flip, bits: "1", doc: "Upside down"},
      {name: x_flip, bits: "0", doc: "Mirrored"}]}
  - {name: SYNCCTL, page: 0x00, addr: 0x12, reset: 0x04, effect: latched, doc: "Polarities and clock", fields: [
      {name: spare7, bits: "7:6", effect: none, doc: Reserved or an option},
      {name: vsync_low, bits: "5", doc: "VSYNC is active low"},
      {name: hsync_low, bits: "4", doc: "HSYNC is active low"},
      {name: vsync_clip, bits: "3", doc: "Shorten VSYNC by VSCLIP"},
      {name: pclk_falling, bits: "2", doc: "Data changes as PCLK falls"},
      {name: divider, bits: "1:0", doc: "A clock is 2 << n cycles"}]}
  - {name: WINROWH, page: 0x00, addr: 0x20, reset: 0x00, effect: latched, doc: "First row, high", fields: [
      {name: spare7, bits: "7:1", effect: none, doc: Reserved or an option},
      {name: high, bits: "0", doc: "Bit 8"}]}
  - {name: WINROWL, page: 0x00, addr: 0x21, reset: 0x05, effect: latched, doc: "First row, low byte"}
  - {name: WINCOLH, page: 0x00, addr: 0x22, reset: 0x00, effect: latched, doc: "First column, high", fields: [
      {name: spare7, bits: "7:1", effect: none, doc: Reserved or an option},
      {name: high, bits: "0", doc: "Bit 8"}]}
  - {name: WINCOLL, page: 0x00, addr: 0x23, reset: 0x07, effect: latched, doc: "First column, low byte"}
  - {name: WINHGTH, page: 0x00, addr: 0x24, reset: 0x01, effect: latched, doc: "Height, high", fields: [
      {name: spare7, bits: "7:2", effect: none, doc: Reserved or an option},
      {name: high, bits: "1:0", doc: "Bits 9 and 8"}]}
  - {name: WINHGTL, page: 0x00, addr: 0x25, reset: 0xE0, effect: latched, doc: "Height, low byte"}
  - {name: WINWIDH, page: 0x00, addr: 0x26, reset: 0x02, effect: latched, doc: "Width, high", fields: [
      {name: spare7, bits: "7:2", effect: none, doc: Reserved or an option},
      {name: high, bits: "1:0", doc: "Bits 9 and 8"}]}
  - {name: WINWIDL, page: 0x00, addr: 0x27, reset: 0x80, effect: latched, doc: "Width, low byte"}
  - {name: HBLANKH, page: 0x00, addr: 0x40, reset: 0x01, effect: latched, doc: "Horizontal blanking, high", fields: [
      {name: spare7, bits: "7:4", effect: none, doc: Reserved or an option},
      {name: high, bits: "3:0", doc: "Bits 11 to 8"}]}
  - {name: HBLANKL, page: 0x00, addr: 0x41, reset: 0x58, effect: latched, doc: "Horizontal blanking, low", fields: [
      {name: low, bits: "7:2", doc: "Bits 7 to 2"},
      {name: spare1, bits: "1:0", effect: none, doc: Reserved or an option}]}
  - {name: VSYNCH, page: 0x00, addr: 0x42, reset: 0x00, effect: latched, doc: "Lines of VSYNC, high byte"}
  - {name: VSYNCL, page: 0x00, addr: 0x43, reset: 0x14, effect: latched, doc: "Lines of VSYNC, low byte"}
  - {name: VSCLIP, page: 0x00, addr: 0x44, reset: 0x09, effect: latched, doc: "Lines clipped from VSYNC"}
  - {name: VSCTL1, page: 0x00, addr: 0x45, reset: 0x01, effect: latched, doc: "Type 2 rows, high", fields: [
      {name: spare7, bits: "7:2", effect: none, doc: Reserved or an option},
      {name: start, bits: "1", doc: "Bit 8 of the start"},
      {name: stop, bits: "0", doc: "Bit 8 of the stop"}]}
  - {name: VSCTL2, page: 0x00, addr: 0x46, reset: 0x02, effect: latched, doc: "Type 2 start row, low byte"}
  - {name: VSCTL3, page: 0x00, addr: 0x47, reset: 0xE2, effect: latched, doc: "Type 2 stop row, low byte"}
  - {name: BLCCTL, page: 0x00, addr: 0x80, reset: 0x08, effect: latched, doc: "Black level", fields: [
      {name: spare7, bits: "7:4", effect: none, doc: Reserved or an option},
      {name: enable, bits: "3", doc: "Subtract the masked pixels' mean"},
      {name: spare2, bits: "2:1", effect: none, doc: Reserved or an option},
      {name: additional, bits: "0", doc: "Apply DOFSB in low light"}]}
  - {name: BLCTIMETHON, page: 0x00, addr: 0x90, reset: 0x0C, effect: latched, doc: "Exposure, in flicker periods, from which DOFSB applies"}
  - {name: BLCTIMETHOFF, page: 0x00, addr: 0x91, reset: 0x0C, effect: latched, doc: "Exposure below which it stops"}
  - {name: BLCAGTHH, page: 0x00, addr: 0x92, reset: 0x60, effect: latched, doc: "AG from which DOFSB applies"}
  - {name: BLCAGTHL, page: 0x00, addr: 0x93, reset: 0x60, effect: latched, doc: "AG below which it stops"}
  - {name: DOFSB, page: 0x00, addr: 0xA0, reset: 0x00, effect: latched, doc: "Additional blue offset", fields: [
      {name: spare7, bits: "7", effect: none, doc: Reserved or an option},
      {name: minus, bits: "6", doc: "Its sign"},
      {name: size, bits: "5:0", doc: "Its size"}]}
  - {name: ISPCTL1, page: 0x10, addr: 0x10, reset: 0x03, effect: latched, doc: "Format", fields: [
      {name: format, bits: "7:4", doc: "4 RGB565, 6 Bayer, 7 RGB444, else YUV 4:2:2"},
      {name: bayer10, bits: "3", doc: "Bayer in two bytes"},
      {name: itu656, bits: "2", doc: "Framing codes"},
      {name: y_phase, bits: "1", doc: "Y or G first"},
      {name: u_phase, bits: "0", doc: "U or B first"}]}
  - {name: ISPCTL2, page: 0x10, addr: 0x11, reset: 0x03, effect: latched, doc: "Effects and stages", fields: [
      {name: byte_swap, bits: "7", doc: "Low byte first in 10-bit Bayer"},
      {name: contrast, bits: "6", doc: "Contrast on"},
      {name: emboss, bits: "5", doc: "Emboss on"},
      {name: sketch, bits: "4", doc: "Sketch on"},
      {name: binary, bits: "3", doc: "Binary on"},
      {name: negative2, bits: "2", doc: "The negative leaves the colours alone"},
      {name: convert, bits: "1", doc: "Conversion on"},
      {name: interpolate, bits: "0", doc: "Interpolation on"}]}
  - {name: ISPCTL3, page: 0x10, addr: 0x12, reset: 0x00, effect: latched, doc: "Offsets and constants", fields: [
      {name: v_offset, bits: "7", doc: "VOFS on"},
      {name: u_offset, bits: "6", doc: "UOFS on"},
      {name: auto_bright, bits: "5", doc: "DYOFS on"},
      {name: y_offset, bits: "4", doc: "YOFS on"},
      {name: negative, bits: "3", doc: "Negative on"},
      {name: inversion, bits: "2", doc: "Exchange U and V"},
      {name: v_constant, bits: "1", doc: "V is VCON"},
      {name: u_constant, bits: "0", doc: "U is UCON"}]}
  - {name: ISPCTL4, page: 0x10, addr: 0x14, reset: 0x00, effect: latched, doc: "Codes and range", fields: [
      {name: spare7, bits: "7:5", effect: none, doc: Reserved or an option},
      {name: zero_blank, bits: "4", doc: "Blanking is 0000h, not 8010h"},
      {name: spare3, bits: "3", effect: none, doc: Reserved or an option},
      {name: limited, bits: "2", doc: "Y is 16 to 235, U and V 16 to 240"},
      {name: spare1, bits: "1", effect: none, doc: Reserved or an option},
      {name: frame_codes, bits: "0", doc: "SOF and EOF have their own codes"}]}
  - {name: PADCTL, page: 0x10, addr: 0x15, reset: 0x00, effect: latched, doc: "Pads in sleep", fields: [
      {name: spare7, bits: "7:4", effect: none, doc: Reserved or an option},
      {name: level, bits: "3:2", effect: now, doc: "1 high, 2 low, else released"},
      {name: spare1, bits: "1:0", effect: none, doc: Reserved or an option}]}
  - {name: YOFS, page: 0x10, addr: 0x40, reset: 0x00, effect: latched, doc: "Y offset", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size"}]}
  - {name: DYOFS, page: 0x10, addr: 0x41, reset: 0x00, effect: latched, doc: "Y offset at high gain", fields: [
      {name: spare7, bits: "7:6", effect: none, doc: Reserved or an option},
      {name: size, bits: "5:0", doc: "Its size"}]}
  - {name: UOFS, page: 0x10, addr: 0x42, reset: 0x00, effect: latched, doc: "U offset", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size"}]}
  - {name: VOFS, page: 0x10, addr: 0x43, reset: 0x00, effect: latched, doc: "V offset", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size"}]}
  - {name: UCON, page: 0x10, addr: 0x44, reset: 0x80, effect: latched, doc: "Constant U"}
  - {name: VCON, page: 0x10, addr: 0x45, reset: 0x80, effect: latched, doc: "Constant V"}
  - {name: BINARY, page: 0x10, addr: 0x47, reset: 0x7F, effect: latched, doc: "Threshold of the binary effect"}
  - {name: CONTRAST, page: 0x10, addr: 0x48, reset: 0x80, effect: latched, doc: "Contrast, in 128ths"}
  - {name: AGBRT, page: 0x10, addr: 0x50, reset: 0x60, effect: latched, doc: "AG above which DYOFS applies"}
  - {name: SATCTL, page: 0x10, addr: 0x60, reset: 0x00, effect: latched, doc: "Saturation", fields: [
      {name: spare7, bits: "7:4", effect: none, doc: Reserved or an option},
      {name: suppression, bits: "3:2", doc: "How fast it falls with AG"},
      {name: automatic, bits: "1", doc: "It falls with AG"},
      {name: manual, bits: "0", doc: "SATB and SATR on"}]}
  - {name: SATB, page: 0x10, addr: 0x62, reset: 0x80, effect: latched, doc: "Gain of U, in 128ths"}
  - {name: SATR, page: 0x10, addr: 0x63, reset: 0x80, effect: latched, doc: "Gain of V, in 128ths"}
  - {name: AGSAT, page: 0x10, addr: 0x64, reset: 0x60, effect: latched, doc: "AG above which saturation falls"}
  - {name: ZLPFCTL1, page: 0x11, addr: 0x10, reset: 0x00, effect: latched, doc: "Z-LPF", fields: [
      {name: off_bright, bits: "7", doc: "Off in bright light"},
      {name: spare6, bits: "6", effect: none, doc: Reserved or an option},
      {name: ratio, bits: "5:3", doc: "Shift of the automatic threshold"},
      {name: in_dark, bits: "2", doc: "On in the dark"},
      {name: everywhere, bits: "1", doc: "On in every condition"},
      {name: enable, bits: "0", doc: "On"}]}
  - {name: ZLPFCTL2, page: 0x11, addr: 0x11, reset: 0x1A, effect: none, doc: "Option for Z-LPF"}
  - {name: ZLPFCTL3, page: 0x11, addr: 0x20, reset: 0x00, effect: latched, doc: "Automatic threshold", fields: [
      {name: spare7, bits: "7:4", effect: none, doc: Reserved or an option},
      {name: gain_ratio, bits: "3:2", doc: "Shift of AG's share"},
      {name: time_ratio, bits: "1:0", doc: "Shift of exposure's share"}]}
  - {name: ZLPFAGTH, page: 0x11, addr: 0x21, reset: 0x20, effect: latched, doc: "AG above which the threshold grows"}
  - {name: ZLPFEXPTH, page: 0x11, addr: 0x23, reset: 0x10, effect: latched, doc: "Exposure above which the threshold grows"}
  - {name: ZLPFTH1, page: 0x11, addr: 0x60, reset: 0x40, effect: latched, doc: "Threshold near detail"}
  - {name: ZLPFTH2, page: 0x11, addr: 0x61, reset: 0x40, effect: latched, doc: "Threshold in flat parts"}
  - {name: ZLPFHVL, page: 0x11, addr: 0x62, reset: 0x83, effect: latched, doc: "Bright pixels", fields: [
      {name: level, bits: "7:2", doc: "From 4n up"},
      {name: ratio, bits: "1:0", doc: "Quarters added to the threshold"}]}
  - {name: ZLPFLVL, page: 0x11, addr: 0x63, reset: 0x43, effect: latched, doc: "Dark pixels", fields: [
      {name: level, bits: "7:2", doc: "Below 4n"},
      {name: ratio, bits: "1:0", doc: "Quarters added to the threshold"}]}
  - {name: ZLPFDYTH, page: 0x11, addr: 0x64, reset: 0x23, effect: latched, doc: "Flat parts", fields: [
      {name: span, bits: "7:2", doc: "Largest range in a flat window"},
      {name: spare1, bits: "1:0", effect: none, doc: Reserved or an option}]}
  - {name: YCLPFCTL1, page: 0x12, addr: 0x40, reset: 0x00, effect: latched, doc: "YC-LPF", fields: [
      {name: spare7, bits: "7:2", effect: none, doc: Reserved or an option},
      {name: chroma, bits: "1", doc: "C-LPF on"},
      {name: luma, bits: "0", doc: "Y-LPF on"}]}
  - {name: YCLPFCTL2, page: 0x12, addr: 0x41, reset: 0x30, effect: none, doc: "Option for YC-LPF"}
  - {name: YCLPFTH, page: 0x12, addr: 0x50, reset: 0x10, effect: latched, doc: "YC-LPF threshold", fields: [
      {name: spare7, bits: "7", effect: none, doc: Reserved or an option},
      {name: level, bits: "6:0", doc: "Largest step that it smooths"}]}
  - {name: BLPFCTL, page: 0x12, addr: 0x70, reset: 0x1C, effect: latched, doc: "B-LPF", fields: [
      {name: spare7, bits: "7:1", effect: none, doc: Reserved or an option},
      {name: enable, bits: "0", doc: "On"}]}
  - {name: BLPFTH1, page: 0x12, addr: 0x74, reset: 0x10, effect: latched, doc: "B-LPF threshold for green", fields: [
      {name: spare7, bits: "7", effect: none, doc: Reserved or an option},
      {name: level, bits: "6:0", doc: "Largest step that it smooths"}]}
  - {name: BLPFTH2, page: 0x12, addr: 0x75, reset: 0x10, effect: latched, doc: "B-LPF threshold for red and blue"}
  - {name: DPCCTL, page: 0x12, addr: 0x90, reset: 0x3D, effect: latched, doc: "Dead-pixel concealment", fields: [
      {name: spare7, bits: "7:5", effect: none, doc: Reserved or an option},
      {name: dark_median, bits: "4", doc: "Take the median in the dark"},
      {name: spare3, bits: "3:2", effect: none, doc: Reserved or an option},
      {name: fixed, bits: "1", doc: "Fixed threshold, not adaptive"},
      {name: enable, bits: "0", doc: "On"}]}
  - {name: EDGECTL1, page: 0x13, addr: 0x10, reset: 0x18, effect: latched, doc: "First edge stage", fields: [
      {name: spare7, bits: "7:1", effect: none, doc: Reserved or an option},
      {name: enable, bits: "0", doc: "On"}]}
  - {name: EDGECTL2, page: 0x13, addr: 0x14, reset: 0x00, effect: latched, doc: "Less edge in low light", fields: [
      {name: spare7, bits: "7:6", effect: none, doc: Reserved or an option},
      {name: gain_ratio, bits: "5:3", doc: "Sixteenths taken off at high AG"},
      {name: time_ratio, bits: "2:0", doc: "Sixteenths taken off at long exposure"}]}
  - {name: EDGEGAIN, page: 0x13, addr: 0x20, reset: 0x07, effect: latched, doc: "Dark side", fields: [
      {name: spare7, bits: "7:6", effect: none, doc: Reserved or an option},
      {name: gain, bits: "5:0", doc: "In 8ths"}]}
  - {name: EDGEPGAIN, page: 0x13, addr: 0x21, reset: 0x07, effect: latched, doc: "Bright side", fields: [
      {name: spare7, bits: "7:6", effect: none, doc: Reserved or an option},
      {name: gain, bits: "5:0", doc: "In 8ths"}]}
  - {name: EDGEHCLIPTH, page: 0x13, addr: 0x23, reset: 0x30, effect: latched, doc: "Most that the first stage adds"}
  - {name: EDGELCLIPTH, page: 0x13, addr: 0x24, reset: 0x00, effect: latched, doc: "Detail that it ignores, in 8ths"}
  - {name: EDGETIMETH, page: 0x13, addr: 0x28, reset: 0x10, effect: latched, doc: "Exposure above which there is less edge"}
  - {name: EDGEAGTH, page: 0x13, addr: 0x29, reset: 0x30, effect: latched, doc: "AG above which there is less edge"}
  - {name: EDGE2DCTL1, page: 0x13, addr: 0x80, reset: 0x06, effect: latched, doc: "Second edge stage", fields: [
      {name: spare7, bits: "7:1", effect: none, doc: Reserved or an option},
      {name: enable, bits: "0", doc: "On"}]}
  - {name: EDGE2DCTL2, page: 0x13, addr: 0x81, reset: 0x10, effect: latched, doc: "Its clips", fields: [
      {name: spare7, bits: "7:4", effect: none, doc: Reserved or an option},
      {name: low_ratio, bits: "3:1", doc: "Added to the detail that it ignores"},
      {name: high_clip, bits: "0", doc: "EDGE2DHCLIPTH on"}]}
  - {name: EDGE2DNGAIN, page: 0x13, addr: 0x90, reset: 0x07, effect: latched, doc: "Dark side", fields: [
      {name: spare7, bits: "7:6", effect: none, doc: Reserved or an option},
      {name: gain, bits: "5:0", doc: "In 16ths"}]}
  - {name: EDGE2DPGAIN, page: 0x13, addr: 0x91, reset: 0x07, effect: latched, doc: "Bright side", fields: [
      {name: spare7, bits: "7:6", effect: none, doc: Reserved or an option},
      {name: gain, bits: "5:0", doc: "In 16ths"}]}
  - {name: EDGE2DHCLIPTH, page: 0x13, addr: 0x93, reset: 0x30, effect: latched, doc: "Most that the second stage adds"}
  - {name: EDGE2DLCLIPTH, page: 0x13, addr: 0x94, reset: 0x00, effect: latched, doc: "Detail that it ignores, in 8ths"}
  - {name: LENSCTL, page: 0x14, addr: 0x10, reset: 0x00, effect: latched, doc: "Lens shading", fields: [
      {name: spare7, bits: "7:3", effect: none, doc: Reserved or an option},
      {name: by_gain, bits: "2:1", doc: "3 turns it off at high AG"},
      {name: enable, bits: "0", doc: "On"}]}
  - {name: XCEN, page: 0x14, addr: 0x20, reset: 0x80, effect: latched, doc: "The lens's centre column, less 196"}
  - {name: YCEN, page: 0x14, addr: 0x21, reset: 0x80, effect: latched, doc: "The lens's centre row, less 118"}
  - {name: LENSR, page: 0x14, addr: 0x22, reset: 0x60, effect: latched, doc: "Correction of red"}
  - {name: LENSG, page: 0x14, addr: 0x23, reset: 0x60, effect: latched, doc: "Correction of green"}
  - {name: LENSB, page: 0x14, addr: 0x24, reset: 0x60, effect: latched, doc: "Correction of blue"}
  - {name: LAGOFF, page: 0x14, addr: 0x25, reset: 0x60, effect: latched, doc: "AG above which it goes off"}
  - {name: LAGON, page: 0x14, addr: 0x26, reset: 0x60, effect: latched, doc: "AG below which it comes on again"}
  - {name: CMCCTL, page: 0x15, addr: 0x10, reset: 0x0E, effect: latched, doc: "Colour matrix", fields: [
      {name: spare7, bits: "7:4", effect: none, doc: Reserved or an option},
      {name: double1, bits: "3", doc: "Row 1 is doubled"},
      {name: double2, bits: "2", doc: "Row 2 is doubled"},
      {name: double3, bits: "1", doc: "Row 3 is doubled"},
      {name: enable, bits: "0", doc: "On"}]}
  - {name: CMCOFSGH, page: 0x15, addr: 0x14, reset: 0x38, effect: latched, doc: "Red gain from which the offset matrix is left out"}
  - {name: CMCOFSGL, page: 0x15, addr: 0x16, reset: 0x20, effect: latched, doc: "Red gain up to which all of it is added"}
  - {name: CMCSIGN, page: 0x15, addr: 0x17, reset: 0x2F, effect: latched, doc: "Signs", fields: [
      {name: spare7, bits: "7:6", effect: none, doc: Reserved or an option},
      {name: minus12, bits: "5", doc: "CMC12 is negative"},
      {name: minus13, bits: "4", doc: "CMC13 is negative"},
      {name: minus21, bits: "3", doc: "CMC21 is negative"},
      {name: minus23, bits: "2", doc: "CMC23 is negative"},
      {name: minus31, bits: "1", doc: "CMC31 is negative"},
      {name: minus32, bits: "0", doc: "CMC32 is negative"}]}
  - {name: CMC11, page: 0x15, addr: 0x30, reset: 0x4C, effect: latched, doc: "Size of a weight, in 128ths"}
  - {name: CMC12, page: 0x15, addr: 0x31, reset: 0x0C, effect: latched, doc: "Size of a weight, in 128ths"}
  - {name: CMC13, page: 0x15, addr: 0x32, reset: 0x00, effect: latched, doc: "Size of a weight, in 128ths"}
  - {name: CMC21, page: 0x15, addr: 0x33, reset: 0x26, effect: latched, doc: "Size of a weight, in 128ths"}
  - {name: CMC22, page: 0x15, addr: 0x34, reset: 0x80, effect: latched, doc: "Size of a weight, in 128ths"}
  - {name: CMC23, page: 0x15, addr: 0x35, reset: 0x1A, effect: latched, doc: "Size of a weight, in 128ths"}
  - {name: CMC31, page: 0x15, addr: 0x36, reset: 0x20, effect: latched, doc: "Size of a weight, in 128ths"}
  - {name: CMC32, page: 0x15, addr: 0x37, reset: 0x80, effect: latched, doc: "Size of a weight, in 128ths"}
  - {name: CMC33, page: 0x15, addr: 0x38, reset: 0xE0, effect: latched, doc: "Size of a weight, in 128ths"}
  - {name: CMCOFS11, page: 0x15, addr: 0x40, reset: 0x12, effect: latched, doc: "Offset of CMC11", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size, in 1024ths"}]}
  - {name: CMCOFS12, page: 0x15, addr: 0x41, reset: 0xA0, effect: latched, doc: "Offset of CMC12", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size, in 1024ths"}]}
  - {name: CMCOFS13, page: 0x15, addr: 0x42, reset: 0x0E, effect: latched, doc: "Offset of CMC13", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size, in 1024ths"}]}
  - {name: CMCOFS21, page: 0x15, addr: 0x43, reset: 0x84, effect: latched, doc: "Offset of CMC21", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size, in 1024ths"}]}
  - {name: CMCOFS22, page: 0x15, addr: 0x44, reset: 0x08, effect: latched, doc: "Offset of CMC22", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size, in 1024ths"}]}
  - {name: CMCOFS23, page: 0x15, addr: 0x45, reset: 0x84, effect: latched, doc: "Offset of CMC23", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size, in 1024ths"}]}
  - {name: CMCOFS31, page: 0x15, addr: 0x46, reset: 0x8A, effect: latched, doc: "Offset of CMC31", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size, in 1024ths"}]}
  - {name: CMCOFS32, page: 0x15, addr: 0x47, reset: 0x02, effect: latched, doc: "Offset of CMC32", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size, in 1024ths"}]}
  - {name: CMCOFS33, page: 0x15, addr: 0x48, reset: 0x08, effect: latched, doc: "Offset of CMC33", fields: [
      {name: minus, bits: "7", doc: "Its sign"},
      {name: size, bits: "6:0", doc: "Its size, in 1024ths"}]}
  - {name: GMACTL, page: 0x16, addr: 0x10, reset: 0x01, effect: latched, doc: "Gamma", fields: [
      {name: spare7, bits: "7:1", effect: none, doc: Reserved or an option},
      {name: enable, bits: "0", doc: "On"}]}
  - {name: GMA0, page: 0x16, addr: 0x30, reset: 0x00, effect: latched, doc: "Output at 0"}
  - {name: GMA1, page: 0x16, addr: 0x31, reset: 0x15, effect: latched, doc: "Output at 16"}
  - {name: GMA2, page: 0x16, addr: 0x32, reset: 0x1F, effect: latched, doc: "Output at 32"}
  - {name: GMA3, page: 0x16, addr: 0x33, reset: 0x30, effect: latched, doc: "Output at 64"}
  - {name: GMA4, page: 0x16, addr: 0x34, reset: 0x49, effect: latched, doc: "Output at 128"}
  - {name: GMA5, page: 0x16, addr: 0x35, reset: 0x5D, effect: latched, doc: "Output at 192"}
  - {name: GMA6, page: 0x16, addr: 0x36, reset: 0x6F, effect: latched, doc: "Output at 256"}
  - {name: GMA7, page: 0x16, addr: 0x37, reset: 0x7F, effect: latched, doc: "Output at 320"}
  - {name: GMA8, page: 0x16, addr: 0x38, reset: 0x8E, effect: latched, doc: "Output at 384"}
  - {name: GMA9, page: 0x16, addr: 0x39, reset: 0x9B, effect: latched, doc: "Output at 448"}
  - {name: GMA10, page: 0x16, addr: 0x3A, reset: 0xA8, effect: latched, doc: "Output at 512"}
  - {name: GMA11, page: 0x16, addr: 0x3B, reset: 0xC1, effect: latched, doc: "Output at 640"}
  - {name: GMA12, page: 0x16, addr: 0x3C, reset: 0xD7, effect: latched, doc: "Output at 768"}
  - {name: GMA13, page: 0x16, addr: 0x3D, reset: 0xF6, effect: latched, doc: "Output at 896"}
  - {name: GMA14, page: 0x16, addr: 0x3E, reset: 0xFF, effect: latched, doc: "Output at 1023"}
  - {name: FLKMODE, page: 0x17, addr: 0xC0, reset: 0x00, effect: latched, doc: "Flicker detection", fields: [
      {name: spare7, bits: "7:2", effect: none, doc: Reserved or an option},
      {name: skip, bits: "1:0", doc: "Frames between two looks"}]}
  - {name: FLK200, page: 0x17, addr: 0xC4, reset: 0x3C, effect: latched, doc: "Lines in 1/200 s"}
  - {name: FLK240, page: 0x17, addr: 0xC5, reset: 0x32, effect: latched, doc: "Lines in 1/240 s"}
  - {name: FLKTH1, page: 0x17, addr: 0xC6, reset: 0x02, effect: latched, doc: "Bands must be above this"}
  - {name: FLKTH2, page: 0x17, addr: 0xC7, reset: 0x20, effect: latched, doc: "Bands must be below this"}
  - {name: AECTL1, page: 0x20, addr: 0x10, reset: 0x0C, effect: latched, doc: "Automatic exposure", fields: [
      {name: enable, bits: "7", doc: "On"},
      {name: detect, bits: "6", doc: "Detect the flicker's rate"},
      {name: spare5, bits: "5", effect: none, doc: Reserved or an option},
      {name: hz100, bits: "4", doc: "The flicker is at 100 Hz, not 120"},
      {name: spare3, bits: "3:0", effect: none, doc: Reserved or an option}]}
  - {name: AECTL2, page: 0x20, addr: 0x11, reset: 0x04, effect: none, doc: "Option for AE"}
  - {name: AEFRAMECTL, page: 0x20, addr: 0x20, reset: 0x01, effect: latched, doc: "Weights", fields: [
      {name: spare7, bits: "7:1", effect: none, doc: Reserved or an option},
      {name: weighted, bits: "0", doc: "AEWGT on"}]}
  - {name: AEFINECTL1, page: 0x20, addr: 0x28, reset: 0x03, effect: latched, doc: "Steps", fields: [
      {name: spare7, bits: "7:3", effect: none, doc: Reserved or an option},
      {name: whole_step, bits: "2", doc: "Whole steps near the target too"},
      {name: spare1, bits: "1:0", effect: none, doc: Reserved or an option}]}
  - {name: AEFINECTL2, page: 0x20, addr: 0x29, reset: 0xA5, effect: none, doc: "Option for AE's speed"}
  - {name: AEFINECTL3, page: 0x20, addr: 0x2A, reset: 0xF0, effect: none, doc: "Option for AE's speed"}
  - {name: AEFINECTL4, page: 0x20, addr: 0x2B, reset: 0x35, effect: none, doc: "Option for AE's speed"}
  - {name: AEWGT, page: 0x20, addr: 0x60, reset: 0x95, effect: latched, doc: "Weights, as powers of two", fields: [
      {name: center, bits: "7:6", doc: "The centre"},
      {name: top, bits: "5:4", doc: "Above it"},
      {name: bottom, bits: "3:2", doc: "Below it"},
      {name: side, bits: "1:0", doc: "Beside it"}]}
  - {name: AECENHST, page: 0x20, addr: 0x68, reset: 0x28, effect: latched, doc: "The centre's first column, in fours"}
  - {name: AECENHEN, page: 0x20, addr: 0x69, reset: 0x78, effect: latched, doc: "The column after it, in fours"}
  - {name: AECENVST, page: 0x20, addr: 0x6A, reset: 0x50, effect: latched, doc: "The centre's first row, in twos"}
  - {name: AECENVED, page: 0x20, addr: 0x6B, reset: 0xA0, effect: latched, doc: "The row after it, in twos"}
  - {name: YLVL, page: 0x20, addr: 0x70, reset: 0x50, effect: latched, doc: "The luminance that AE aims at"}
  - {name: YTH1, page: 0x20, addr: 0x78, reset: 0x45, effect: latched, doc: "AE lock", fields: [
      {name: margin, bits: "7:4", doc: "Error at which it locks"},
      {name: hysteresis, bits: "3:0", doc: "More that it then bears"}]}
  - {name: YTH2, page: 0x20, addr: 0x79, reset: 0x50, effect: latched, doc: "Error above which the picture is far too bright"}
  - {name: YTH3, page: 0x20, addr: 0x7C, reset: 0x28, effect: latched, doc: "Error above which it is far too dark"}
  - {name: EXPINTH, page: 0x20, addr: 0x80, reset: 0x00, access: ro, doc: "This frame's exposure, high byte"}
  - {name: EXPINTM, page: 0x20, addr: 0x81, reset: 0xC3, access: ro, doc: "This frame's exposure, middle byte"}
  - {name: EXPINTL, page: 0x20, addr: 0x82, reset: 0x50, access: ro, doc: "This frame's exposure, low byte"}
  - {name: EXPTIMEH, page: 0x20, addr: 0x83, reset: 0x00, effect: latched, doc: "Manual exposure in units of 8 clocks, high byte"}
  - {name: EXPTIMEM, page: 0x20, addr: 0x84, reset: 0xC3, effect: latched, doc: "Manual exposure in units of 8 clocks, middle byte"}
  - {name: EXPTIMEL, page: 0x20, addr: 0x85, reset: 0x50, effect: latched, doc: "Manual exposure in units of 8 clocks, low byte"}
  - {name: EXPMINH, page: 0x20, addr: 0x86, reset: 0x01, effect: latched, doc: "Shortest exposure, high byte"}
  - {name: EXPMINL, page: 0x20, addr: 0x87, reset: 0xF4, effect: latched, doc: "Shortest exposure, low byte"}
  - {name: EXPMAXH, page: 0x20, addr: 0x88, reset: 0x02, effect: latched, doc: "Longest exposure, high byte"}
  - {name: EXPMAXM, page: 0x20, addr: 0x89, reset: 0x49, effect: latched, doc: "Longest exposure, middle byte"}
  - {name: EXPMAXL, page: 0x20, addr: 0x8A, reset: 0xF0, effect: latched, doc: "Longest exposure, low byte"}
  - {name: EXP100H, page: 0x20, addr: 0x8B, reset: 0x3A, effect: latched, doc: "Exposure of 1/100 s, high byte"}
  - {name: EXP100L, page: 0x20, addr: 0x8C, reset: 0x98, effect: latched, doc: "Exposure of 1/100 s, low byte"}
  - {name: EXP120H, page: 0x20, addr: 0x8D, reset: 0x30, effect: latched, doc: "Exposure of 1/120 s, high byte"}
  - {name: EXP120L, page: 0x20, addr: 0x8E, reset: 0xD4, effect: latched, doc: "Exposure of 1/120 s, low byte"}
  - {name: EXPFIXH, page: 0x20, addr: 0x91, reset: 0x02, effect: latched, doc: "Length of a fixed frame, high byte"}
  - {name: EXPFIXM, page: 0x20, addr: 0x92, reset: 0xF9, effect: latched, doc: "Length of a fixed frame, middle byte"}
  - {name: EXPFIXL, page: 0x20, addr: 0x93, reset: 0xB8, effect: latched, doc: "Length of a fixed frame, low byte"}
  - {name: EXPOUT1, page: 0x20, addr: 0x98, reset: 0x9A, effect: latched, doc: "Bright light, in 16ths of a flicker period", fields: [
      {name: enter, bits: "7:4", doc: "Exposure below which it begins"},
      {name: leave, bits: "3:0", doc: "Exposure above which it ends"}]}
  - {name: EXPOUT2, page: 0x20, addr: 0x99, reset: 0x45, effect: latched, doc: "Very bright light, likewise", fields: [
      {name: enter, bits: "7:4", doc: "Exposure below which it begins"},
      {name: leave, bits: "3:0", doc: "Exposure above which it ends"}]}
  - {name: EXPLMTH, page: 0x20, addr: 0x9C, reset: 0x01, effect: latched, doc: "Exposure from which EXPUNIT applies, high byte"}
  - {name: EXPLMTL, page: 0x20, addr: 0x9D, reset: 0xF4, effect: latched, doc: "Exposure from which EXPUNIT applies, low byte"}
  - {name: EXPUNITH, page: 0x20, addr: 0x9E, reset: 0x00, effect: latched, doc: "Step of a short exposure, high byte"}
  - {name: EXPUNITL, page: 0x20, addr: 0x9F, reset: 0xC8, effect: latched, doc: "Step of a short exposure, low byte"}
  - {name: AG, page: 0x20, addr: 0xB0, reset: 0x10, live: true, effect: latched, doc: "Gain: 0.5 + n/32"}
  - {name: AGMIN, page: 0x20, addr: 0xB1, reset: 0x10, effect: latched, doc: "Least AG"}
  - {name: AGMAX, page: 0x20, addr: 0xB2, reset: 0x80, effect: latched, doc: "Most AG, at the longest exposure"}
  - {name: AGLVL, page: 0x20, addr: 0xB3, reset: 0x10, effect: latched, doc: "AG aimed at after an abrupt change"}
  - {name: AGTH1, page: 0x20, addr: 0xB4, reset: 0x10, effect: latched, doc: "AG aimed at with whole flicker periods"}
  - {name: AGTH2, page: 0x20, addr: 0xB5, reset: 0x33, effect: latched, doc: "Most AG with one period or less"}
  - {name: AGBTH1, page: 0x20, addr: 0xB6, reset: 0x22, effect: latched, doc: "Most AG with 2 periods"}
  - {name: AGBTH2, page: 0x20, addr: 0xB7, reset: 0x1C, effect: latched, doc: "Most AG with 3 periods"}
  - {name: AGBTH3, page: 0x20, addr: 0xB8, reset: 0x19, effect: latched, doc: "Most AG with 4 periods"}
  - {name: AGBTH4, page: 0x20, addr: 0xB9, reset: 0x17, effect: latched, doc: "Most AG with 5 periods"}
  - {name: AGBTH5, page: 0x20, addr: 0xBA, reset: 0x15, effect: latched, doc: "Most AG with 6 periods"}
  - {name: AGBTH6, page: 0x20, addr: 0xBB, reset: 0x14, effect: latched, doc: "Most AG with 7 periods"}
  - {name: AGBTH7, page: 0x20, addr: 0xBC, reset: 0x13, effect: latched, doc: "Most AG with 8 periods"}
  - {name: AGBTH8, page: 0x20, addr: 0xBD, reset: 0x12, effect: latched, doc: "Most AG with 9 periods or more"}
  - {name: AGSKY, page: 0x20, addr: 0xC0, reset: 0x14, effect: latched, doc: "Least AG in very bright light"}
  - {name: AGDPCON, page: 0x20, addr: 0xC3, reset: 0x60, effect: latched, doc: "AG from which it is dark"}
  - {name: AGDPCOFF, page: 0x20, addr: 0xC4, reset: 0x58, effect: latched, doc: "AG below which it no longer is"}
  - {name: YAVG, page: 0x20, addr: 0xD3, reset: 0x00, access: ro, doc: "Mean luminance"}
  - {name: AWBCTL1, page: 0x22, addr: 0x10, reset: 0x6B, effect: latched, doc: "Automatic white balance", fields: [
      {name: enable, bits: "7", doc: "On"},
      {name: speed, bits: "6:4", doc: "Size of its steps"},
      {name: spare3, bits: "3:0", effect: none, doc: Reserved or an option}]}
  - {name: AWBCTL2, page: 0x22, addr: 0x11, reset: 0x28, effect: latched, doc: "Limits and manual mode", fields: [
      {name: spare7, bits: "7:3", effect: none, doc: Reserved or an option},
      {name: relation, bits: "2", doc: "Keep BGAIN near BGAINPARA"},
      {name: by_light, bits: "1", doc: "The limits follow the light"},
      {name: manual, bits: "0", doc: "Use MRGAIN and MBGAIN"}]}
  - {name: ULVL, page: 0x22, addr: 0x30, reset: 0x80, effect: latched, doc: "The U that AWB aims at"}
  - {name: VLVL, page: 0x22, addr: 0x31, reset: 0x80, effect: latched, doc: "The V that AWB aims at"}
  - {name: UVTH1, page: 0x22, addr: 0x38, reset: 0x13, effect: latched, doc: "AWB lock", fields: [
      {name: margin, bits: "7:4", doc: "Error at which it locks"},
      {name: hysteresis, bits: "3:0", doc: "More that it then bears"}]}
  - {name: UVTH2, page: 0x22, addr: 0x39, reset: 0x66, effect: latched, doc: "Large errors", fields: [
      {name: far, bits: "7:4", doc: "Steps double above 2n"},
      {name: color, bits: "3:0", doc: "AWB stops from 8n"}]}
  - {name: YRANGE, page: 0x22, addr: 0x40, reset: 0x88, effect: latched, doc: "Y of a white pixel", fields: [
      {name: most, bits: "7:4", doc: "128 + 8n"},
      {name: least, bits: "3:0", doc: "8n"}]}
  - {name: CDIFF, page: 0x22, addr: 0x41, reset: 0x88, effect: latched, doc: "Largest U - V of a white pixel, in 16s", fields: [
      {name: high, bits: "7:4", doc: "From Y = 128"},
      {name: low, bits: "3:0", doc: "Below it"}]}
  - {name: CSUM, page: 0x22, addr: 0x42, reset: 0x66, effect: latched, doc: "Largest U + V - 256 of a white pixel, in 8s", fields: [
      {name: high, bits: "7:4", doc: "From Y = 128"},
      {name: low, bits: "3:0", doc: "Below it"}]}
  - {name: WHTPIXLTH, page: 0x22, addr: 0x46, reset: 0x0A, effect: latched, doc: "Fewest white pixels, in 256s"}
  - {name: RGAIN, page: 0x22, addr: 0x80, reset: 0x30, live: true, effect: latched, doc: "Red gain", fields: [
      {name: spare7, bits: "7", effect: none, doc: Reserved or an option},
      {name: code, bits: "6:0", doc: "0.5 + n/64"}]}
  - {name: GGAIN, page: 0x22, addr: 0x81, reset: 0x20, effect: latched, doc: "Green gain", fields: [
      {name: spare7, bits: "7", effect: none, doc: Reserved or an option},
      {name: code, bits: "6:0", doc: "0.5 + n/64"}]}
  - {name: BGAIN, page: 0x22, addr: 0x82, reset: 0x38, live: true, effect: latched, doc: "Blue gain", fields: [
      {name: spare7, bits: "7", effect: none, doc: Reserved or an option},
      {name: code, bits: "6:0", doc: "0.5 + n/64"}]}
  - {name: RMAX, page: 0x22, addr: 0x83, reset: 0x50, effect: latched, doc: "Most RGAIN"}
  - {name: RMIN, page: 0x22, addr: 0x84, reset: 0x20, effect: latched, doc: "Least RGAIN"}
  - {name: BMAX, page: 0x22, addr: 0x85, reset: 0x50, effect: latched, doc: "Most BGAIN"}
  - {name: BMIN, page: 0x22, addr: 0x86, reset: 0x20, effect: latched, doc: "Least BGAIN"}
  - {name: RMAXB, page: 0x22, addr: 0x87, reset: 0x50, effect: latched, doc: "Most RGAIN in bright light"}
  - {name: RMINB, page: 0x22, addr: 0x88, reset: 0x3E, effect: latched, doc: "Least RGAIN in bright light"}
  - {name: BMAXB, page: 0x22, addr: 0x89, reset: 0x2E, effect: latched, doc: "Most BGAIN in bright light"}
  - {name: BMINB, page: 0x22, addr: 0x8A, reset: 0x20, effect: latched, doc: "Least BGAIN in bright light"}
  - {name: RBEXPLMT, page: 0x22, addr: 0x8B, reset: 0x08, effect: latched, doc: "Exposure below which RDELTA and BDELTA apply"}
  - {name: RDELTA, page: 0x22, addr: 0x8D, reset: 0x04, effect: latched, doc: "Wider limits for RGAIN", fields: [
      {name: up, bits: "7:4", doc: "Added to RMAX"},
      {name: down, bits: "3:0", doc: "Taken from RMIN"}]}
  - {name: BDELTA, page: 0x22, addr: 0x8E, reset: 0x60, effect: latched, doc: "Wider limits for BGAIN", fields: [
      {name: up, bits: "7:4", doc: "Added to BMAX"},
      {name: down, bits: "3:0", doc: "Taken from BMIN"}]}
  - {name: BGAINPARA1, page: 0x22, addr: 0x8F, reset: 0x50, effect: latched, doc: "BGAIN that goes with an RGAIN of 10h"}
  - {name: BGAINPARA2, page: 0x22, addr: 0x90, reset: 0x4C, effect: latched, doc: "BGAIN that goes with an RGAIN of 18h"}
  - {name: BGAINPARA3, page: 0x22, addr: 0x91, reset: 0x48, effect: latched, doc: "BGAIN that goes with an RGAIN of 20h"}
  - {name: BGAINPARA4, page: 0x22, addr: 0x92, reset: 0x46, effect: latched, doc: "BGAIN that goes with an RGAIN of 28h"}
  - {name: BGAINPARA5, page: 0x22, addr: 0x93, reset: 0x44, effect: latched, doc: "BGAIN that goes with an RGAIN of 30h"}
  - {name: BGAINPARA6, page: 0x22, addr: 0x94, reset: 0x42, effect: latched, doc: "BGAIN that goes with an RGAIN of 38h"}
  - {name: BGAINPARA7, page: 0x22, addr: 0x95, reset: 0x40, effect: latched, doc: "BGAIN that goes with an RGAIN of 40h"}
  - {name: BGAINPARA8, page: 0x22, addr: 0x96, reset: 0x3E, effect: latched, doc: "BGAIN that goes with an RGAIN of 48h"}
  - {name: BGAINPARA9, page: 0x22, addr: 0x97, reset: 0x3C, effect: latched, doc: "BGAIN that goes with an RGAIN of 50h"}
  - {name: BGAINPARA10, page: 0x22, addr: 0x98, reset: 0x28, effect: latched, doc: "BGAIN that goes with an RGAIN of 58h"}
  - {name: BGAINPARA11, page: 0x22, addr: 0x99, reset: 0x26, effect: latched, doc: "BGAIN that goes with an RGAIN of 60h"}
  - {name: BGAINPARA12, page: 0x22, addr: 0x9A, reset: 0x24, effect: latched, doc: "BGAIN that goes with an RGAIN of 68h"}
  - {name: BGAINBND, page: 0x22, addr: 0x9B, reset: 0x04, effect: latched, doc: "Around BGAINPARA", fields: [
      {name: spare7, bits: "7:4", effect: none, doc: Reserved or an option},
      {name: margin, bits: "3:0", doc: "How far BGAIN may be from it"}]}
  - {name: MRGAIN, page: 0x22, addr: 0xB2, reset: 0x48, effect: latched, doc: "Manual red gain", fields: [
      {name: spare7, bits: "7", effect: none, doc: Reserved or an option},
      {name: code, bits: "6:0", doc: "0.5 + n/64"}]}
  - {name: MBGAIN, page: 0x22, addr: 0xB3, reset: 0x40, effect: latched, doc: "Manual blue gain", fields: [
      {name: spare7, bits: "7", effect: none, doc: Reserved or an option},
      {name: code, bits: "6:0", doc: "0.5 + n/64"}]}
  - {name: UAVG, page: 0x22, addr: 0xD2, reset: 0x00, access: ro, doc: "Mean U of the white pixels"}
  - {name: VAVG, page: 0x22, addr: 0xD3, reset: 0x00, access: ro, doc: "Mean V of the white pixels"}
