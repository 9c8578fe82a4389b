# The registers of the HV7141D, from its datasheet.
# docs/registers.md describes this format; `make generate` applies a change.
version: 1
chip: hv7141d
by_name: true
registers:
  - {name: MODE_A, addr: 0x00, reset: 0x00, access: ro, doc: "Reserved"}
  - name: MODE_B
    addr: 0x01
    reset: 0x04
    doc: Operating mode
    effect: latched
    fields:
      - {name: oper_mode, bits: "7:6", effect: none, doc: "Factory test modes"}
      - {name: data_type, bits: "5:4", doc: "0 data minus reference, 1 reference, 2 data"}
      - {name: hs_out, bits: "3", doc: "HSYNC is gated with the pixel clock"}
      - {name: scr_size, bits: "2", doc: "1 the window, 0 the whole array"}
      - {name: shot, bits: "1", effect: now, doc: "Stop after one frame"}
      - {name: int_sel, bits: "0", doc: "Integration in 1 pixels, 0 lines"}
  - name: MODE_C
    addr: 0x02
    reset: 0x00
    doc: Colour and power
    fields:
      - {name: pwr_dn, bits: "2", effect: now, doc: "Sleep, with the analog block off"}
      - {name: color, bits: "1", effect: latched, doc: "1 monochrome: the green gain and offset serve every pixel"}

  - {name: FRSU, addr: 0x10, reset: 0x00, bits: "1:0", effect: latched, doc: "First row, upper byte"}
  - {name: FRSL, addr: 0x11, reset: 0x05, effect: latched, doc: "First row, lower byte"}
  - {name: FCSU, addr: 0x12, reset: 0x00, bits: "1:0", effect: latched, doc: "First column, upper byte"}
  - {name: FCSL, addr: 0x13, reset: 0x05, effect: latched, doc: "First column, lower byte"}
  - {name: FWHU, addr: 0x14, reset: 0x02, bits: "1:0", effect: latched, doc: "Window height, upper byte"}
  - {name: FWHL, addr: 0x15, reset: 0x5A, effect: latched, doc: "Window height, lower byte"}
  - {name: FWWU, addr: 0x16, reset: 0x03, bits: "1:0", effect: latched, doc: "Window width, upper byte"}
  - {name: FWWL, addr: 0x17, reset: 0x22, effect: latched, doc: "Window width, lower byte"}

  - {name: THBU, addr: 0x20, reset: 0x00, effect: latched, doc: "HSYNC blanking in clocks, upper byte"}
  - {name: THBL, addr: 0x21, reset: 0x03, effect: latched, doc: "HSYNC blanking in clocks, lower byte"}
  - {name: TVBU, addr: 0x22, reset: 0x00, effect: latched, doc: "VSYNC blanking in lines, upper byte"}
  - {name: TVBL, addr: 0x23, reset: 0x03, effect: latched, doc: "VSYNC blanking in lines, lower byte"}
  - {name: TITU, addr: 0x25, reset: 0x00, effect: latched, doc: "Integration time, upper byte"}
  - {name: TITM, addr: 0x26, reset: 0x01, effect: latched, doc: "Integration time, middle byte"}
  - {name: TITL, addr: 0x27, reset: 0xF4, effect: latched, doc: "Integration time, lower byte"}
  - {name: TMCD, addr: 0x28, reset: 0x00, bits: "3:0", effect: latched, doc: "The pixel clock is MCLK / 2^n"}

  - {name: ARLV, addr: 0x30, reset: 0x28, bits: "5:0", effect: latched, doc: "Reset level"}
  - {name: ARCG, addr: 0x31, reset: 0x28, bits: "5:0", effect: latched, doc: "Red gain; a larger code gives less"}
  - {name: AGCG, addr: 0x32, reset: 0x28, bits: "5:0", effect: latched, doc: "Green gain; a larger code gives less"}
  - {name: ABCG, addr: 0x33, reset: 0x28, bits: "5:0", effect: latched, doc: "Blue gain; a larger code gives less"}
  - {name: APBV, addr: 0x34, reset: 0x02, bits: "2:0", effect: latched, doc: "Pixel bias; a larger code lowers the reference"}
  - {name: OFSR, addr: 0x50, reset: 0x00, effect: latched, doc: "Added to red pixels"}
  - {name: OFSG, addr: 0x51, reset: 0x00, effect: latched, doc: "Added to green pixels"}
  - {name: OFSB, addr: 0x52, reset: 0x00, effect: latched, doc: "Added to blue pixels"}

  - {name: LOREFNOH, addr: 0x57, reset: 0x00, access: ro, doc: "An eighth of the references that were too low, upper byte"}
  - {name: LOREFNOL, addr: 0x58, reset: 0x00, access: ro, doc: "An eighth of the references that were too low, lower byte"}
  - {name: HIREFNOH, addr: 0x59, reset: 0x00, access: ro, doc: "An eighth of the references that were too high, upper byte"}
  - {name: HIREFNOL, addr: 0x5A, reset: 0x00, access: ro, doc: "An eighth of the references that were too high, lower byte"}
