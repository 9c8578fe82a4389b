// Sleep, start-up and the parts of a frame.
module CisTiming (Clk, Rst, Enabled, Shot, Windowed, IntSel, Top, Left, Height, Width,
                  HBlank, VBlank, IntTime, ClkDiv,
                  Asleep, Latch, NewFrame, VSync, Tick, FirstHalf, InWindow, Row, Col);
  input         Clk, Rst, Enabled, Shot, Windowed, IntSel;
  input  [8:0]  Top, Left, Height, Width;
  input  [15:0] HBlank, VBlank;
  input  [23:0] IntTime;
  input  [3:0]  ClkDiv;
  output        Asleep, VSync, FirstHalf, InWindow;
  output        Latch, NewFrame, Tick;  // each happens at the next edge
  output [9:0]  Row, Col;

  localparam [8:0] COLS = 9'd414, ROWS = 9'd314;
  localparam SLEEP = 3'd0, STARTUP = 3'd1, SYNC = 3'd2, LINE = 3'd3, SLOT = 3'd4;

  reg [2:0]  State, Next;
  reg [10:0] Phase;   // cycles into this pixel clock
  reg [26:0] Count;   // pixel clocks into this state, or this line
  reg [26:0] Length;
  reg [8:0]  Line;
  reg        Stopping, Held;

  // The window, cut to the array.
  wire [8:0] MaxH = Top < ROWS ? ROWS - 9'd1 - Top : 9'd0;
  wire [8:0] MaxW = Left < COLS ? COLS - Left : 9'd0;
  wire [8:0] CutH = Height < MaxH ? Height : MaxH;
  wire [8:0] CutW = Width < MaxW ? Width : MaxW;
  wire [8:0] H    = !Windowed ? ROWS : CutH == 9'd0 ? 9'd1 : CutH;
  wire [8:0] W    = !Windowed ? COLS : CutH == 9'd0 ? 9'd0 : CutW;

  // Lengths, in pixel clocks.
  wire [26:0] Cols     = {18'd0, COLS};
  wire [26:0] Exposure = {3'd0, IntTime};
  wire [26:0] LineLen  = Cols + (HBlank == 16'd0 ? 27'd1 : {11'd0, HBlank});
  wire [26:0] Scanned  = IntSel ? {18'd0, H} * Cols : {18'd0, H};
  wire [26:0] Excess   = Exposure > Scanned ? Exposure - Scanned : 27'd0;

  always @*
    case (State)
      STARTUP: Length = {18'd0, ROWS} + (IntSel ? Exposure : Exposure * Cols) + LineLen;
      SYNC:    Length = VBlank == 16'd0 ? 27'd1 : {11'd0, VBlank};
      LINE:    Length = LineLen;
      default: Length = IntSel ? Excess : Excess << 10;
    endcase

  wire [10:0] LastPhase  = ~(11'h7FF << ClkDiv);
  wire        Done       = Tick && Count == Length - 27'd1;
  wire        PictureEnd = State == LINE && Done && Line == H - 9'd1;

  always @*
    if (Asleep) Next = Enabled && !Held ? STARTUP : SLEEP;
    else if (State == LINE && !Done) Next = LINE;  // a line is always finished
    else if (!Enabled || Stopping) Next = SLEEP;
    else if (PictureEnd) Next = Shot ? SLEEP : Excess != 27'd0 ? SLOT : SYNC;
    else if (!Done) Next = State;
    else Next = State == SYNC || State == LINE ? LINE : SYNC;

  always @(posedge Clk) begin
    Phase <= Asleep || Tick ? 11'd0 : Phase + 11'd1;
    if (Asleep || Done) Count <= 27'd0;
    else if (Tick) Count <= Count + 27'd1;
    if (State != LINE) Line <= 9'd0;
    else if (Done) Line <= Line + 9'd1;

    if (Rst) begin
      State    <= SLEEP;
      Stopping <= 1'b0;
      Held     <= 1'b0;
    end else begin
      State    <= Next;
      Stopping <= Next == LINE && (Stopping || !Enabled);
      Held     <= Enabled && Shot && (Held || PictureEnd && !Stopping);
    end
  end

  assign Asleep    = State == SLEEP;
  assign VSync     = State == SYNC;
  assign Tick      = Phase == LastPhase;
  assign FirstHalf = Phase <= LastPhase >> 1;
  assign NewFrame  = Next == SYNC && !VSync;
  assign Latch     = NewFrame || Asleep && Next == STARTUP;
  assign InWindow  = State == LINE && Count < {18'd0, W};
  assign Row       = (Windowed ? {1'b0, Top} : 10'd0) + {1'b0, Line};
  assign Col       = (Windowed ? {1'b0, Left} : 10'd0) + Count[9:0];
endmodule
