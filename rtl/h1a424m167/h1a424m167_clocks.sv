// Cuts time into rounds and ticks, and drives PCLK and ENB. Latency: a round takes its dividers from
// two clocks before it begins, and SUSPEND from three.
//
// The state, and every output but the two pins, describes the coming edge: tick_o is high in the
// clock before a tick, so it is the video path's enable.
module h1a424m167_clocks (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic [1:0] pclk_div_i,
  input  logic [1:0] isp_div_i,
  input  logic       sensor_enb_i,
  input  logic       suspend_i,
  output logic       tick_o,
  output logic       half_o,      // floor(T / 2) cycles after a tick
  output logic       odd_o,       // the coming tick has an odd number
  output logic [1:0] tick_div_o,  // T is 3 << tick_div_o
  output logic       pclk_o,
  output logic       enb_o
);
  localparam logic [4:0] RoundCycles = 5'd24;

  // Cycles into the round, into PCLK's period and into the tick. Every period divides a round.
  logic [4:0] round_phase_q, pclk_phase_q, tick_phase_q;
  logic [1:0] pclk_div_q;
  logic suspend, suspended_d, suspended_q;
  logic [4:0] pclk_period, tick_period;
  logic round_ends, pclk_ends, tick_ends;

  input_sync u_sync (
    .clk_i,
    .data_i(suspend_i),
    .data_o(suspend)
  );

  assign pclk_period = 5'd3 << pclk_div_q;
  assign tick_period = 5'd3 << tick_div_o;
  assign round_ends  = round_phase_q == RoundCycles - 5'd1;
  assign pclk_ends   = pclk_phase_q == pclk_period - 5'd1;
  assign tick_ends   = tick_phase_q == tick_period - 5'd1;
  assign suspended_d = round_ends ? suspend : suspended_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      round_phase_q <= 5'd0;
      pclk_phase_q  <= 5'd0;
      tick_phase_q  <= 5'd0;
      pclk_div_q    <= 2'd0;
      tick_div_o    <= 2'd0;
      suspended_q   <= 1'b0;
      tick_o        <= 1'b1;  // cycle 0 is tick 0
      half_o        <= 1'b0;
      odd_o         <= 1'b0;
      pclk_o        <= 1'b0;
      enb_o         <= 1'b0;
    end else begin
      round_phase_q <= round_ends ? 5'd0 : round_phase_q + 5'd1;
      pclk_phase_q  <= pclk_ends ? 5'd0 : pclk_phase_q + 5'd1;
      tick_phase_q  <= tick_ends ? 5'd0 : tick_phase_q + 5'd1;
      suspended_q   <= suspended_d;
      if (round_ends) begin
        pclk_div_q <= pclk_div_i;
        tick_div_o <= pclk_div_i > isp_div_i ? pclk_div_i : isp_div_i;
      end

      tick_o <= !suspended_d && tick_ends;
      half_o <= !suspended_q && tick_phase_q == (tick_period >> 1) - 5'd1;
      if (tick_o) odd_o <= !odd_o;

      pclk_o <= !suspended_q && {pclk_phase_q, 1'b0} < {1'b0, pclk_period};
      enb_o  <= !suspended_q && sensor_enb_i;
    end
  end
endmodule
