// Wakes the chip, and counts the cycles, clocks and lines of a frame. Latency: the counts at a cycle are that
// cycle's. latch_o, update_o and tick_o are high before the edge that begins a frame, the update and a clock.
module hi708_timing (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        standby_i,
  input  logic [23:0] exposure_i,
  input  logic        preview_i,
  input  logic [9:0]  vsync_from_i,
  input  logic [9:0]  vsync_to_i,
  input  logic        pwrctl_soft_reset_i,
  input  logic        pwrctl_sleep_i,
  input  logic        vdoctl1_vsync_type2_i,
  input  logic        vdoctl2_fixed2_i,
  input  logic        vdoctl2_fixed1_i,
  input  logic        syncctl_vsync_clip_i,
  input  logic [1:0]  syncctl_divider_i,
  input  logic [3:0]  hblankh_high_i,
  input  logic [5:0]  hblankl_low_i,
  input  logic [7:0]  vsynch_i,
  input  logic [7:0]  vsyncl_i,
  input  logic [7:0]  vsclip_i,
  input  logic [7:0]  expfixh_i,
  input  logic [7:0]  expfixm_i,
  input  logic [7:0]  expfixl_i,
  output logic        awake_o,
  output logic        latch_o,
  output logic        update_o,
  output logic        tick_o,
  output logic        measure_o,
  output logic        prepare_o,
  output logic [5:0]  cycle_o,
  output logic [12:0] clock_o,
  output logic [15:0] line_o,
  output logic        scan_o,
  output logic        vsync_active_o
);
  logic awake_q, opening_q, vsync_q;
  logic [28:0] clocks_q;  // counted towards the exposure or EXPFIX, this one included
  logic [12:0] last_clock;
  logic [15:0] last_blank, scan_lines;
  logic [23:0] stretch;
  logic line_ends, scan_begins, scan_done;

  assign last_clock = {hblankh_high_i, hblankl_low_i} < 10'd24 ? 13'd751
                                                               : 13'd655 + {1'b0, hblankh_high_i, hblankl_low_i, 2'd0};
  assign last_blank = {vsynch_i, vsyncl_i} < 16'd4 ? 16'd3 : {vsynch_i, vsyncl_i} - 16'd1;
  assign scan_lines = preview_i ? 16'd254 : 16'd500;
  assign stretch    = vdoctl2_fixed1_i ? {expfixh_i, expfixm_i, expfixl_i} : exposure_i;

  assign awake_o     = !standby_i && !pwrctl_sleep_i && !pwrctl_soft_reset_i;
  assign tick_o      = awake_q && &(cycle_o[3:0] | (4'b1110 << syncctl_divider_i));
  assign line_ends   = tick_o && clock_o == last_clock;
  assign scan_begins = !scan_o && line_o == last_blank;
  assign scan_done   = scan_o && (line_o == scan_lines || (line_ends && line_o == scan_lines - 16'd1));
  assign latch_o     = awake_o && (!awake_q || (tick_o && scan_done && clocks_q >= {2'd0, stretch, 3'd0}));
  assign update_o    = awake_o && line_ends && scan_o && line_o == scan_lines - 16'd2;

  // The geometry settles in the frame's first clocks. The stages take their constants as the scan begins.
  assign measure_o = awake_q && opening_q && clock_o < 13'd4;
  assign prepare_o = line_ends && scan_begins;

  assign vsync_active_o = opening_q ? !vdoctl1_vsync_type2_i && (!syncctl_vsync_clip_i || vsclip_i == 8'd0) : vsync_q;

  function automatic logic vsync_in(input logic scan, input logic [15:0] line);
    if (vdoctl1_vsync_type2_i) vsync_in = scan && line >= 16'(vsync_from_i) && line < 16'(vsync_to_i);
    else vsync_in = !scan && (!syncctl_vsync_clip_i || line >= 16'(vsclip_i) || line == last_blank);
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      awake_q   <= 1'b0;
      opening_q <= 1'b1;
      vsync_q   <= 1'b0;
      clocks_q  <= 29'd1;
      cycle_o   <= 6'd0;
      clock_o   <= 13'd0;
      line_o    <= 16'd0;
      scan_o    <= 1'b0;
    end else if (latch_o || !awake_o) begin
      awake_q   <= awake_o;
      opening_q <= 1'b1;
      vsync_q   <= 1'b0;
      clocks_q  <= 29'd1;
      cycle_o   <= 6'd0;
      clock_o   <= 13'd0;
      line_o    <= 16'd0;
      scan_o    <= 1'b0;
    end else begin
      cycle_o <= cycle_o + 6'd1;
      if (tick_o) begin
        clock_o <= line_ends ? 13'd0 : clock_o + 13'd1;
        if (scan_o || (vdoctl2_fixed1_i && vdoctl2_fixed2_i)) clocks_q <= clocks_q + 29'd1;
      end
      if (line_ends) begin
        opening_q <= 1'b0;
        if (scan_begins) begin
          scan_o  <= 1'b1;
          line_o  <= 16'd0;
          vsync_q <= vsync_in(1'b1, 16'd0);
        end else if (!scan_o || line_o != scan_lines) begin
          line_o  <= line_o + 16'd1;
          vsync_q <= vsync_in(scan_o, line_o + 16'd1);
        end
      end
    end
  end
endmodule
