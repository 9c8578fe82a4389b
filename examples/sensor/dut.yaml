version: 1
target: hb7122b
top: CisTop
file_list: files.f
parameters: {OUT_STAGES: 2}
tie: {ScanEn: 0}

# The chip's pin, then the design's port. VSYNC, HSYNC and BIAS are found by name.
pins:
  MCLK: MClk
  RESET: ~Rst  # the chip's is active low
  ENB: ChipEn
  SCK: Scl
  SDA: Sda     # a real inout
  DATA: PixOut
  ROW: RowAdr
  COLUMN: ColAdr
  REFERENCE: AdcRef
  LEVEL: AdcSig
  INTEGRATION: IntTime
  PIXEL_UNIT: IntSel
  RED_GAIN: PgaR
  GREEN_GAIN: PgaG
  BLUE_GAIN: PgaB
  RESET_LEVEL: RstLevel
  POWER_DOWN: AdcOff
