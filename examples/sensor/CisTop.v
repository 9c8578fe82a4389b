// The digital core of an HB7122B, after docs/chips/hb7122b.md.
module CisTop (MClk, Rst, ScanEn, ChipEn, Scl, Sda, VSync, HSync, PixOut,
               RowAdr, ColAdr, AdcRef, AdcSig, IntTime, IntSel,
               PgaR, PgaG, PgaB, RstLevel, Bias, AdcOff);
  parameter OUT_STAGES = 0;  // extra registers before the video pins

  input         MClk;
  input         Rst;     // synchronous, active high
  input         ScanEn;  // low in normal use; high holds the core in reset
  input         ChipEn, Scl;
  inout         Sda;
  output        VSync, HSync;
  output [7:0]  PixOut;
  // The analog part.
  output [9:0]  RowAdr, ColAdr;
  input  [7:0]  AdcRef;
  input  [8:0]  AdcSig;
  output [23:0] IntTime;
  output        IntSel, AdcOff;
  output [5:0]  PgaR, PgaG, PgaB, RstLevel;
  output [3:0]  Bias;

  wire        SdaLow, WrEn, Shot, SwSleep, PwrDn, HsGate, Windowed, Mono;
  wire        Asleep, Latch, NewFrame, Sync, Tick, FirstHalf, InWindow, Valid;
  wire [1:0]  DataType;
  wire [3:0]  ClkDiv;
  wire [5:0]  GainR, GainB;
  wire [6:0]  OfsR, OfsG, OfsB;
  wire [7:0]  Addr, WrData, RdData, Pixel;
  wire [8:0]  Top, Left, Height, Width;
  wire [15:0] HBlank, VBlank, LoRefs, HiRefs;
  wire [23:0] RawTime;

  reg [1:0] EnQ;
  always @(posedge MClk) EnQ <= {EnQ[0], ChipEn};

  wire CoreRst = Rst || ScanEn;

  CisI2c uI2c (
    .Clk(MClk), .Rst(CoreRst), .Scl(Scl), .SdaIn(Sda), .SdaLow(SdaLow),
    .Addr(Addr), .WrEn(WrEn), .WrData(WrData), .RdData(RdData));

  CisRegFile uRegs (
    .Clk(MClk), .Rst(CoreRst), .Addr(Addr), .WrEn(WrEn), .WrData(WrData), .RdData(RdData),
    .Latch(Latch), .LoRefs(LoRefs), .HiRefs(HiRefs), .Shot(Shot), .SwSleep(SwSleep), .PwrDn(PwrDn),
    .DataType(DataType), .HsGate(HsGate), .Windowed(Windowed), .IntSel(IntSel), .Mono(Mono),
    .Top(Top), .Left(Left), .Height(Height), .Width(Width), .HBlank(HBlank), .VBlank(VBlank),
    .IntTime(RawTime), .ClkDiv(ClkDiv), .RstLevel(RstLevel), .Bias(Bias),
    .GainR(GainR), .GainG(PgaG), .GainB(GainB), .OfsR(OfsR), .OfsG(OfsG), .OfsB(OfsB));

  CisTiming uTiming (
    .Clk(MClk), .Rst(CoreRst), .Enabled(EnQ[1] && !SwSleep), .Shot(Shot),
    .Windowed(Windowed), .IntSel(IntSel), .Top(Top), .Left(Left), .Height(Height), .Width(Width),
    .HBlank(HBlank), .VBlank(VBlank), .IntTime(IntTime), .ClkDiv(ClkDiv),
    .Asleep(Asleep), .Latch(Latch), .NewFrame(NewFrame), .VSync(Sync), .Tick(Tick),
    .FirstHalf(FirstHalf), .InWindow(InWindow), .Row(RowAdr), .Col(ColAdr));

  CisPixel uPixel (
    .Clk(MClk), .Rst(CoreRst), .Tick(Tick), .InWindow(InWindow), .NewFrame(NewFrame),
    .OddRow(RowAdr[0]), .OddCol(ColAdr[0]), .AdcRef(AdcRef), .AdcSig(AdcSig),
    .DataType(DataType), .Mono(Mono), .OfsR(OfsR), .OfsG(OfsG), .OfsB(OfsB),
    .Valid(Valid), .Pixel(Pixel), .LoRefs(LoRefs), .HiRefs(HiRefs));

  assign Sda     = SdaLow ? 1'b0 : 1'bz;
  assign IntTime = IntSel ? RawTime : {8'd0, RawTime[15:0]};
  assign PgaR    = Mono ? PgaG : GainR;
  assign PgaB    = Mono ? PgaG : GainB;
  assign AdcOff  = PwrDn && Asleep;

  // The output pipeline. An undivided pixel clock can only gate HSYNC at its very end.
  wire [10:0] Video [0:OUT_STAGES];
  wire        GateByClk, LineValid;

  assign Video[0] = {HsGate && ClkDiv == 4'd0, Sync, Valid && (FirstHalf || !HsGate), Pixel};

  genvar i;
  generate
    for (i = 0; i < OUT_STAGES; i = i + 1) begin : gStage
      reg [10:0] Q;
      always @(posedge MClk) Q <= CoreRst ? 11'd0 : Video[i];
      assign Video[i+1] = Q;
    end
  endgenerate

  assign {GateByClk, VSync, LineValid, PixOut} = Video[OUT_STAGES];
  assign HSync = LineValid && (MClk || !GateByClk);
endmodule
