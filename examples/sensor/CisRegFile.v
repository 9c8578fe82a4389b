`include "CisRegs.vh"

// The registers. The host sees rName; Name is the copy that Latch takes for a frame.
module CisRegFile (Clk, Rst, Addr, WrEn, WrData, RdData, Latch, LoRefs, HiRefs,
                   Shot, SwSleep, PwrDn, DataType, HsGate, Windowed, IntSel, Mono,
                   Top, Left, Height, Width, HBlank, VBlank, IntTime, ClkDiv,
                   RstLevel, GainR, GainG, GainB, Bias, OfsR, OfsG, OfsB);
  input             Clk, Rst, WrEn, Latch;
  input      [7:0]  Addr, WrData;
  input      [15:0] LoRefs, HiRefs;
  output reg [7:0]  RdData;
  output            Shot, SwSleep, PwrDn;
  output reg [1:0]  DataType;
  output reg        HsGate, Windowed, IntSel, Mono;
  reg        [7:0]  rModeB;
  reg        [3:1]  rModeC;
  output reg [8:0]  Top;
  reg        [8:0]  rTop;
  output reg [8:0]  Left;
  reg        [8:0]  rLeft;
  output reg [8:0]  Height;
  reg        [8:0]  rHeight;
  output reg [8:0]  Width;
  reg        [8:0]  rWidth;
  output reg [15:0] HBlank;
  reg        [15:0] rHBlank;
  output reg [15:0] VBlank;
  reg        [15:0] rVBlank;
  output reg [23:0] IntTime;
  reg        [23:0] rIntTime;
  output reg [3:0]  ClkDiv;
  reg        [3:0]  rClkDiv;
  output reg [5:0]  RstLevel;
  reg        [5:0]  rRstLevel;
  output reg [5:0]  GainR;
  reg        [5:0]  rGainR;
  output reg [5:0]  GainG;
  reg        [5:0]  rGainG;
  output reg [5:0]  GainB;
  reg        [5:0]  rGainB;
  output reg [3:0]  Bias;
  reg        [3:0]  rBias;
  output reg [6:0]  OfsR;
  reg        [6:0]  rOfsR;
  output reg [6:0]  OfsG;
  reg        [6:0]  rOfsG;
  output reg [6:0]  OfsB;
  reg        [6:0]  rOfsB;

  assign Shot    = rModeB[1];
  assign SwSleep = rModeC[3];
  assign PwrDn   = rModeC[2];

  always @(posedge Clk)
    if (Rst) begin
      rModeB <= 8'h04;
      rModeC <= 3'b100;
      {DataType, HsGate, Windowed, IntSel, Mono} <= 6'b000100;
      {rTop, Top} <= {2{9'd6}};
      {rLeft, Left} <= {2{9'd6}};
      {rHeight, Height} <= {2{9'd302}};
      {rWidth, Width} <= {2{9'd402}};
      {rHBlank, HBlank} <= {2{16'd3}};
      {rVBlank, VBlank} <= {2{16'd3}};
      {rIntTime, IntTime} <= {2{24'd500}};
      {rClkDiv, ClkDiv} <= {2{4'd0}};
      {rRstLevel, RstLevel} <= {2{6'd56}};
      {rGainR, GainR} <= {2{6'd30}};
      {rGainG, GainG} <= {2{6'd30}};
      {rGainB, GainB} <= {2{6'd30}};
      {rBias, Bias} <= {2{4'd2}};
      {rOfsR, OfsR} <= {2{7'd0}};
      {rOfsG, OfsG} <= {2{7'd0}};
      {rOfsB, OfsB} <= {2{7'd0}};
    end else begin
      if (Latch) begin
        {DataType, HsGate, Windowed, IntSel, Mono} <= {rModeB[5:2], rModeB[0], rModeC[1]};
        Top      <= rTop;
        Left     <= rLeft;
        Height   <= rHeight;
        Width    <= rWidth;
        HBlank   <= rHBlank;
        VBlank   <= rVBlank;
        IntTime  <= rIntTime;
        ClkDiv   <= rClkDiv;
        RstLevel <= rRstLevel;
        GainR    <= rGainR;
        GainG    <= rGainG;
        GainB    <= rGainB;
        Bias     <= rBias;
        OfsR     <= rOfsR;
        OfsG     <= rOfsG;
        OfsB     <= rOfsB;
      end
      if (WrEn)
        case (Addr)
          `ADR_MODE_B: rModeB <= WrData;
          `ADR_MODE_C: rModeC <= WrData[3:1];
          `ADR_FRSL: rTop[7:0] <= WrData;
          `ADR_FRSU: rTop[8] <= WrData[0];
          `ADR_FCSL: rLeft[7:0] <= WrData;
          `ADR_FCSU: rLeft[8] <= WrData[0];
          `ADR_FWHL: rHeight[7:0] <= WrData;
          `ADR_FWHU: rHeight[8] <= WrData[0];
          `ADR_FWWL: rWidth[7:0] <= WrData;
          `ADR_FWWU: rWidth[8] <= WrData[0];
          `ADR_THBL: rHBlank[7:0] <= WrData;
          `ADR_THBU: rHBlank[15:8] <= WrData;
          `ADR_TVBL: rVBlank[7:0] <= WrData;
          `ADR_TVBU: rVBlank[15:8] <= WrData;
          `ADR_TITL: rIntTime[7:0] <= WrData;
          `ADR_TITM: rIntTime[15:8] <= WrData;
          `ADR_TITU: rIntTime[23:16] <= WrData;
          `ADR_TMCD: rClkDiv <= WrData[3:0];
          `ADR_ARLV: rRstLevel <= WrData[5:0];
          `ADR_ARCG: rGainR <= WrData[5:0];
          `ADR_AGCG: rGainG <= WrData[5:0];
          `ADR_ABCG: rGainB <= WrData[5:0];
          `ADR_APBV: rBias <= WrData[3:0];
          `ADR_OFSR: rOfsR <= WrData[6:0];
          `ADR_OFSG: rOfsG <= WrData[6:0];
          `ADR_OFSB: rOfsB <= WrData[6:0];
          default: ;
        endcase
    end

  always @* begin
    RdData = 8'h00;
    case (Addr)
      `ADR_MODE_A: RdData = 8'h12;
      `ADR_MODE_B: RdData = rModeB;
      `ADR_MODE_C: RdData[3:1] = rModeC;
      `ADR_FRSL: RdData = rTop[7:0];
      `ADR_FRSU: RdData[0] = rTop[8];
      `ADR_FCSL: RdData = rLeft[7:0];
      `ADR_FCSU: RdData[0] = rLeft[8];
      `ADR_FWHL: RdData = rHeight[7:0];
      `ADR_FWHU: RdData[0] = rHeight[8];
      `ADR_FWWL: RdData = rWidth[7:0];
      `ADR_FWWU: RdData[0] = rWidth[8];
      `ADR_THBL: RdData = rHBlank[7:0];
      `ADR_THBU: RdData = rHBlank[15:8];
      `ADR_TVBL: RdData = rVBlank[7:0];
      `ADR_TVBU: RdData = rVBlank[15:8];
      `ADR_TITL: RdData = rIntTime[7:0];
      `ADR_TITM: RdData = rIntTime[15:8];
      `ADR_TITU: RdData = rIntTime[23:16];
      `ADR_TMCD: RdData[3:0] = rClkDiv;
      `ADR_ARLV: RdData[5:0] = rRstLevel;
      `ADR_ARCG: RdData[5:0] = rGainR;
      `ADR_AGCG: RdData[5:0] = rGainG;
      `ADR_ABCG: RdData[5:0] = rGainB;
      `ADR_APBV: RdData[3:0] = rBias;
      `ADR_OFSR: RdData[6:0] = rOfsR;
      `ADR_OFSG: RdData[6:0] = rOfsG;
      `ADR_OFSB: RdData[6:0] = rOfsB;
      `ADR_LOREFNOH: RdData = LoRefs[15:8];
      `ADR_LOREFNOL: RdData = LoRefs[7:0];
      `ADR_HIREFNOH: RdData = HiRefs[15:8];
      `ADR_HIREFNOL: RdData = HiRefs[7:0];
      default: ;
    endcase
  end
endmodule
