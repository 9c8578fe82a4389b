// Drives VCLK. Latency: VCLK takes a tick's value at that tick. A mode that is latched after tick v
// applies from tick v + 2.
module h1a424m167_vclk (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       tick_i,
  input  logic       half_i,
  input  logic       odd_i,
  input  logic [1:0] tick_div_i,
  input  logic       vga_i,
  input  logic       bus8_i,
  output logic       vclk_o
);
  // Periods of VCLK in a tick.
  localparam logic [1:0] Half = 2'd0;
  localparam logic [1:0] One = 2'd1;
  localparam logic [1:0] Two = 2'd2;

  logic [1:0] coming_q, rate_q;  // for the coming tick, and for the one under way
  logic [3:0] hold_q;  // further cycles to stay high
  logic level_q, gate_q;
  logic short_pulse;

  // A plain clock's high time, less one. Halving a tick of 3 leaves 2 for its second period.
  function automatic logic [3:0] hold(input logic [1:0] rate, input logic [1:0] div);
    case (div)
      2'd0: hold = rate == Two ? 4'd0 : 4'd1;
      2'd1: hold = rate == Two ? 4'd1 : 4'd2;
      2'd2: hold = rate == Two ? 4'd2 : 4'd5;
      default: hold = rate == Two ? 4'd5 : 4'd11;
    endcase
  endfunction

  assign short_pulse = coming_q == Two && tick_div_i == 2'd0;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      coming_q <= Half;
      rate_q   <= Half;
      hold_q   <= 4'd0;
      level_q  <= 1'b0;
    end else if (tick_i) begin
      coming_q <= vga_i && bus8_i ? Two : vga_i || bus8_i ? One : Half;
      rate_q   <= coming_q;
      hold_q   <= hold(coming_q, tick_div_i);
      level_q  <= coming_q == Half ? !odd_i : !short_pulse;
    end else if (half_i && rate_q == Two) begin
      hold_q  <= hold(Two, tick_div_i);
      level_q <= 1'b1;
    end else if (hold_q != 4'd0) begin
      hold_q <= hold_q - 4'd1;
    end else if (rate_q != Half) begin
      level_q <= 1'b0;
    end
  end

  // A period of one cycle is MCLK itself. The gate moves only while MCLK is low, so it cannot glitch.
  always_ff @(negedge clk_i or negedge rst_ni) begin
    if (!rst_ni) gate_q <= 1'b0;
    else gate_q <= tick_i && short_pulse;
  end

  assign vclk_o = level_q || (gate_q && clk_i);
endmodule
