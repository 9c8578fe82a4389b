// Double sampling, offsets and the reset-level counters.
module CisPixel (Clk, Rst, Tick, InWindow, NewFrame, OddRow, OddCol, AdcRef, AdcSig,
                 DataType, Mono, OfsR, OfsG, OfsB, Valid, Pixel, LoRefs, HiRefs);
  input         Clk, Rst, Tick, InWindow, NewFrame, OddRow, OddCol, Mono;
  input  [7:0]  AdcRef;
  input  [8:0]  AdcSig;
  input  [1:0]  DataType;
  input  [6:0]  OfsR, OfsG, OfsB;
  output        Valid;
  output [7:0]  Pixel;  // keeps the last pixel between lines
  output [15:0] LoRefs, HiRefs;

  reg        Valid;
  reg [7:0]  Pixel;
  reg [15:0] LoRefs, HiRefs;
  reg [16:0] LoCount, HiCount;

  wire [8:0] Ref    = {1'b0, AdcRef};
  wire [8:0] Cds    = AdcSig > Ref ? AdcSig - Ref : 9'd0;
  wire [8:0] Value  = DataType == 2'd1 ? Ref : DataType == 2'd2 ? AdcSig : Cds;
  wire [6:0] Offset = Mono || OddRow != OddCol ? OfsG : OddRow ? OfsB : OfsR;
  wire [9:0] Sum    = {1'b0, Value} + {3'd0, Offset};

  always @(posedge Clk)
    if (Rst) begin
      {Valid, Pixel}     <= 9'd0;
      {LoRefs, HiRefs}   <= 32'd0;
      {LoCount, HiCount} <= 34'd0;
    end else begin
      if (Tick) Valid <= InWindow;
      if (Tick && InWindow) begin
        Pixel <= Sum > 10'd255 ? 8'd255 : Sum[7:0];
        if (AdcRef < 8'd5) LoCount <= LoCount + 17'd1;
        if (AdcRef > 8'd123) HiCount <= HiCount + 17'd1;
      end
      if (NewFrame) begin
        {LoRefs, HiRefs}   <= {LoCount[16:1], HiCount[16:1]};
        {LoCount, HiCount} <= 34'd0;
      end
    end
endmodule
