// Counts the cycles, clocks and lines of a frame. Latency: the counts at a cycle are that cycle's. latch_o, update_o
// and tick_o are high before the edge that begins a frame, the update and a clock.
module hv7151sp_timing (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        awake_i,
  input  logic [2:0]  divider_i,
  input  logic        pixel_unit_i,
  input  logic        updates_i,
  input  logic [15:0] vsync_length_i,
  input  logic [23:0] exposure_i,
  input  logic [9:0]  rows_i,
  input  logic [15:0] blank_i,
  input  logic [16:0] line_length_i,
  output logic        running_o,  // the chip is awake at this cycle
  output logic        latch_o,
  output logic        update_o,
  output logic        tick_o,
  output logic        vsync_o,
  output logic        scan_o,
  output logic        hold_o,
  output logic [16:0] clock_o,
  output logic [9:0]  line_o      // of the scan
);
  localparam logic [1:0] Sync = 2'd0;
  localparam logic [1:0] Lines = 2'd1;
  localparam logic [1:0] Idle = 2'd2;
  localparam logic [1:0] Hold = 2'd3;

  logic [1:0] part_q;
  logic [7:0] cycle_q;
  logic [18:0] idle_q;   // clocks left of the idle slot, this one included
  logic [25:0] count_q;  // VSYNC's lines or clocks, then the clocks since it ended, this one included
  logic line_ends, scan_done;

  assign vsync_o = part_q == Sync;
  assign scan_o  = part_q == Lines || part_q == Idle;
  assign hold_o  = part_q == Hold;

  assign tick_o    = awake_i && running_o && &(cycle_q | (8'hFE << divider_i));
  assign line_ends = clock_o + 17'd1 == line_length_i || (vsync_o && pixel_unit_i);
  assign scan_done = hold_o || idle_q == 19'd1;
  assign latch_o   = (awake_i && !running_o) || (tick_o && scan_done && count_q >= 26'(exposure_i));
  assign update_o  = tick_o && idle_q == 19'd2 && updates_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      running_o <= 1'b0;
      part_q    <= Sync;
      cycle_q   <= 8'd0;
      idle_q    <= 19'd0;
      count_q   <= 26'd1;
      clock_o   <= 17'd0;
      line_o    <= 10'd0;
    end else if (latch_o || !awake_i) begin
      running_o <= awake_i;
      part_q    <= Sync;
      cycle_q   <= 8'd0;
      idle_q    <= 19'd0;
      count_q   <= 26'd1;
      clock_o   <= 17'd0;
      line_o    <= 10'd0;
    end else begin
      cycle_q <= cycle_q + 8'd1;
      if (tick_o) begin
        if (!vsync_o || line_ends) count_q <= count_q + 26'd1;
        if (!hold_o) clock_o <= line_ends ? 17'd0 : clock_o + 17'd1;
        if (scan_o && line_ends) line_o <= line_o + 10'd1;

        if (vsync_o && line_ends && count_q[15:0] >= vsync_length_i) begin
          part_q  <= Lines;
          count_q <= 26'd1;
        end
        if (part_q == Lines && line_ends && line_o == rows_i + 10'd3) begin
          part_q <= Idle;
          idle_q <= {17'(blank_i) + 17'd1024, 2'd0};
        end
        if (part_q == Idle) begin
          idle_q <= idle_q - 19'd1;
          if (scan_done) part_q <= Hold;
        end
      end
    end
  end
endmodule
