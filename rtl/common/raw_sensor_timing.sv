// Steps a sensor through sleep, start-up and frames. Each part is a number of equal spans of clocks.
//
// Latency: enabled_i and shot_i act at the edge that samples them. latch_o, frame_o and line_o are high
// before the edge at which their event happens.
module raw_sensor_timing #(
  parameter logic [9:0] ArrayWidth  = 10'd812,
  parameter logic [9:0] ArrayHeight = 10'd612,
  parameter logic       ScansArray  = 1'b1     // else a frame scans only the window, and TVB is in clocks
) (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        tick_i,
  input  logic        enabled_i,
  input  logic        shot_i,
  input  logic        int_sel_i,
  input  logic [23:0] integration_i,
  input  logic [15:0] thb_i,
  input  logic [15:0] tvb_i,
  input  logic [9:0]  height_i,
  output logic        latch_o,
  output logic        frame_o,
  output logic        line_o,   // a line of the picture begins
  output logic        asleep_o,
  output logic        vsync_o
);
  localparam logic [2:0] Asleep = 3'd0;
  localparam logic [2:0] Clear = 3'd1;  // Clear, Expose and Settle are the three terms of start-up
  localparam logic [2:0] Expose = 3'd2;
  localparam logic [2:0] Settle = 3'd3;
  localparam logic [2:0] Blank = 3'd4;
  localparam logic [2:0] Picture = 3'd5;
  localparam logic [2:0] Idle = 3'd6;

  localparam logic [16:0] IdleLine = 17'd1024;
  localparam logic [23:0] ArrayPixels = 24'(ArrayWidth) * 24'(ArrayHeight);

  logic [2:0] part_d, part_q, next_part;
  logic [16:0] clock_q, clocks;  // in this span, from 1
  logic [23:0] span_q, spans;  // in this part, from 1; the idle slot goes on from the scanned ones
  logic [23:0] scanned;  // the units of integration that a frame's scan covers
  logic [16:0] line_clocks, blank_spans;
  logic stopping_q, held_q;
  logic span_ends, part_ends, in_line, stops, holds;

  assign line_clocks = 17'(ArrayWidth) + (thb_i == 16'd0 ? 17'd1 : 17'(thb_i));
  assign blank_spans = (tvb_i == 16'd0 ? 17'd1 : 17'(tvb_i))
                     + (ScansArray ? 17'(ArrayHeight) - 17'(height_i) : 17'd0);

  if (ScansArray) begin : g_array
    assign scanned = int_sel_i ? ArrayPixels : 24'(ArrayHeight);
  end else begin : g_window
    logic [18:0] scanned_q;

    assign scanned = 24'(scanned_q);

    always_ff @(posedge clk_i or negedge rst_ni) begin
      if (!rst_ni) scanned_q <= 19'd0;
      else if (frame_o) scanned_q <= 19'd0;
      else if (line_o) scanned_q <= scanned_q + (int_sel_i ? 19'(ArrayWidth) : 19'd1);
    end
  end

  always_comb begin
    clocks    = line_clocks;
    spans     = 24'd1;
    next_part = Blank;
    case (part_q)
      Clear: begin
        clocks    = 17'(ArrayHeight);
        next_part = integration_i != 24'd0 ? Expose : Settle;
      end
      Expose: begin
        clocks    = int_sel_i ? 17'd1 : 17'(ArrayWidth);
        spans     = integration_i;
        next_part = Settle;
      end
      Blank: begin
        clocks    = ScansArray ? line_clocks : 17'd1;
        spans     = 24'(blank_spans);
        next_part = Picture;
      end
      Picture: begin
        spans     = 24'(height_i);
        next_part = integration_i > scanned ? Idle : Blank;
      end
      Idle: begin
        clocks = int_sel_i ? 17'd1 : IdleLine;
        spans  = integration_i;
      end
      default: ;
    endcase
  end

  assign span_ends = tick_i && !asleep_o && clock_q == clocks;
  assign part_ends = span_ends && span_q == spans;
  assign in_line   = part_q == Picture && !span_ends;
  assign stops     = (!enabled_i || stopping_q) && !in_line;
  assign holds     = shot_i && part_ends && part_q == Picture;

  always_comb begin
    if (stops || holds || held_q) part_d = Asleep;
    else if (asleep_o) part_d = Clear;
    else if (part_ends) part_d = next_part;
    else part_d = part_q;
  end

  assign frame_o = part_ends && part_d == Blank;
  assign line_o  = span_ends && part_d == Picture;
  assign latch_o = frame_o || (asleep_o && part_d == Clear);

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      part_q     <= Asleep;
      clock_q    <= 17'd1;
      span_q     <= 24'd1;
      stopping_q <= 1'b0;
      held_q     <= 1'b0;
      asleep_o   <= 1'b1;
      vsync_o    <= 1'b0;
    end else begin
      part_q     <= part_d;
      stopping_q <= (!enabled_i || stopping_q) && in_line;
      held_q     <= (holds || (held_q && shot_i)) && !stops;
      asleep_o   <= part_d == Asleep;
      vsync_o    <= part_d == Blank;

      if (asleep_o || span_ends) clock_q <= 17'd1;
      else if (tick_i) clock_q <= clock_q + 17'd1;

      if (asleep_o) span_q <= 24'd1;
      else if (part_ends) span_q <= next_part == Idle ? scanned + 24'd1 : 24'd1;
      else if (span_ends) span_q <= span_q + 24'd1;
    end
  end
endmodule
