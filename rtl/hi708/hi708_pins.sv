// Drives the video pins, awake and asleep. Latency: one cycle from awake_i and PADCTL; none from the rest.
module hi708_pins (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       awake_i,
  input  logic [5:0] cycle_i,
  input  logic [5:0] word_cycles_i,
  input  logic       codes_i,
  input  logic       in_row_i,
  input  logic       in_span_i,
  input  logic       vsync_active_i,
  input  logic [7:0] word_i,
  input  logic       vdoctl1_pclk_off_vblank_i,
  input  logic       vdoctl1_pclk_off_hblank_i,
  input  logic       syncctl_vsync_low_i,
  input  logic       syncctl_hsync_low_i,
  input  logic       syncctl_pclk_falling_i,
  input  logic [1:0] padctl_level_i,
  output logic       pclk_o,
  output logic       pclk_oe,
  output logic       vsync_o,
  output logic       hsync_o,
  output logic [7:0] d_o,
  output logic       video_oe
);
  localparam logic [1:0] High = 2'd1;
  localparam logic [1:0] Low = 2'd2;

  logic awake_q, high_q, driven_q;
  logic released, level, follows_mclk;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      awake_q  <= 1'b0;
      high_q   <= 1'b0;
      driven_q <= 1'b0;
    end else begin
      awake_q  <= awake_i;
      high_q   <= padctl_level_i == High;
      driven_q <= awake_i || padctl_level_i == High || padctl_level_i == Low;
    end
  end

  assign video_oe = driven_q;
  assign vsync_o  = awake_q ? vsync_active_i != syncctl_vsync_low_i : high_q;
  assign hsync_o  = awake_q ? in_row_i != syncctl_hsync_low_i : high_q;
  assign d_o      = awake_q ? word_i : {8{high_q}};

  assign released     = !codes_i && (in_span_i ? vdoctl1_pclk_off_hblank_i && !in_row_i : vdoctl1_pclk_off_vblank_i);
  assign pclk_oe      = awake_q ? !released : driven_q;
  assign level        = awake_q ? !released && |(cycle_i & (word_cycles_i >> 1)) == syncctl_pclk_falling_i : high_q;
  assign follows_mclk = awake_q && !released && word_cycles_i[0];

  // A word of one cycle turns PCLK over while MCLK is low. The gate moves only while MCLK is high.
  assign pclk_o = level != (follows_mclk && !clk_i);
endmodule
