// Runs the transfers of the jobs that a turn picked, and hands each byte read to its arithmetic.
// Latency: one clock, from a pick to the first request and from a transfer's end to the next.
module h1a424m167_jobs (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        pick_ae_i,
  input  logic        pick_awb_i,
  input  logic        pick_level_i,
  input  logic        g_gain_i,
  // The master
  output logic        at_work_o,
  output logic [16:0] transfer_o,  // {read, address, data}
  input  logic        ends_i,
  input  logic        answered_i,
  input  logic [7:1]  rdata_i,
  // Exposure
  output logic        take_time_o,
  output logic        start_time_o,
  input  logic [23:0] time_i,
  output logic        exposed_o,
  // Balance
  output logic        take_red_o,
  output logic        take_blue_o,
  output logic        take_green_o,
  input  logic [5:0]  gain_i,
  // Reset level
  output logic        take_upper_o,
  output logic        take_low_o,
  output logic        take_high_o,
  output logic        take_level_o,
  input  logic        too_high_i,
  input  logic [5:0]  level_i
);
  // The sensor's registers
  localparam logic [7:0] Mode = 8'h01;
  localparam logic [7:0] TimeUpper = 8'h25;
  localparam logic [7:0] TimeMiddle = 8'h26;
  localparam logic [7:0] TimeLower = 8'h27;
  localparam logic [7:0] Level = 8'h30;
  localparam logic [7:0] Red = 8'h31;
  localparam logic [7:0] Green = 8'h32;
  localparam logic [7:0] Blue = 8'h33;
  localparam logic [7:0] LowUpper = 8'h57;
  localparam logic [7:0] LowLower = 8'h58;
  localparam logic [7:0] HighUpper = 8'h59;
  localparam logic [7:0] HighLower = 8'h5A;
  localparam logic PixelClocks = 1'b1;  // bit 0 of Mode

  localparam logic Write = 1'b0;
  localparam logic Read = 1'b1;

  // The state is the transfer itself: {Read or Write, address}.
  localparam logic [8:0] Idle = 9'd0;

  logic [8:0] state_q, after_ae, after_awb;
  logic [7:1] mode_q;
  logic [7:0] wdata;
  logic awb_q, level_q, done;

  assign at_work_o  = state_q != Idle;
  assign transfer_o = {state_q, wdata};
  assign after_awb  = level_q ? {Read, LowUpper} : Idle;
  assign after_ae   = awb_q ? {Read, Red} : after_awb;

  assign done         = ends_i && answered_i;
  assign start_time_o = done && state_q == {Read, TimeLower};
  assign take_time_o  = start_time_o || (done && (state_q == {Read, TimeUpper} || state_q == {Read, TimeMiddle}));
  assign exposed_o    = done && state_q == {Write, TimeLower};
  assign take_red_o   = done && state_q == {Read, Red};
  assign take_blue_o  = done && state_q == {Read, Blue};
  assign take_green_o = done && state_q == {Read, Green};
  assign take_upper_o = done && (state_q == {Read, LowUpper} || state_q == {Read, HighUpper});
  assign take_low_o   = done && state_q == {Read, LowLower};
  assign take_high_o  = done && state_q == {Read, HighLower};
  assign take_level_o = done && state_q == {Read, Level};

  assign wdata = state_q[7:0] == Mode       ? {mode_q, PixelClocks}
               : state_q[7:0] == TimeUpper  ? time_i[23:16]
               : state_q[7:0] == TimeMiddle ? time_i[15:8]
               : state_q[7:0] == TimeLower  ? time_i[7:0]
               : {2'd0, state_q[7:0] == Level ? level_i : gain_i};

  always_ff @(posedge clk_i) begin
    if (done && state_q == {Read, Mode}) mode_q <= rdata_i;
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q <= Idle;
      awb_q   <= 1'b0;
      level_q <= 1'b0;
    end else if (pick_ae_i || pick_awb_i || pick_level_i) begin
      state_q <= {Read, pick_ae_i ? Mode : pick_awb_i ? Red : LowUpper};
      awb_q   <= pick_awb_i;
      level_q <= pick_level_i;
    end else if (done) begin
      case (state_q)
        {Write, Mode}:       state_q <= {Read, TimeUpper};
        {Read, TimeUpper}:   state_q <= {Read, TimeMiddle};
        {Read, TimeMiddle}:  state_q <= {Read, TimeLower};
        {Read, TimeLower}:   state_q <= {Write, TimeUpper};
        {Write, TimeUpper}:  state_q <= {Write, TimeMiddle};
        {Write, TimeMiddle}: state_q <= {Write, TimeLower};
        {Write, TimeLower}:  state_q <= after_ae;
        {Write, Red}:        state_q <= {Read, Blue};
        {Write, Blue}:       state_q <= g_gain_i ? {Read, Green} : after_awb;
        {Write, Green}:      state_q <= after_awb;
        {Read, LowUpper}:    state_q <= {Read, LowLower};
        {Read, LowLower}:    state_q <= {Read, HighUpper};
        {Read, HighUpper}:   state_q <= {Read, HighLower};
        {Read, HighLower}:   state_q <= too_high_i ? {Read, Level} : Idle;
        {Write, Level}:      state_q <= Idle;
        default:             state_q <= {Write, state_q[7:0]};  // what was read is written back
      endcase
    end else if (ends_i) begin
      state_q <= Idle;
    end
  end
endmodule
