// Times a row's pixels: pixel u lasts from clock 64 + X(u) to 64 + X(u + 1). Latency: begins_o is high before the edge
// that begins a pixel, which the next_ outputs then describe.
module hv7151sp_columns (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        awake_i,
  input  logic        tick_i,
  input  logic [16:0] clock_i,
  input  logic        sends_i,
  input  logic [2:0]  kept_i,
  input  logic [4:0]  among_i,
  input  logic [2:0]  stride_i,
  input  logic [2:0]  excess_i,
  input  logic [5:0]  crop_i,
  input  logic [12:0] extent_i,
  output logic        begins_o,
  output logic        next_odd_o,
  output logic [2:0]  next_span_o,
  output logic        in_row_o,
  output logic [2:0]  span_o  // the clocks of this pixel, or 1 outside rows
);
  logic [2:0] clocks_q;  // left of this pixel, this one included
  logic [2:0] phase_q;   // u * d mod n, for the next pixel
  logic [12:0] used_q;   // (u + 2) * d, for the next pixel. Beyond the extent, its pair does not fit
  logic [3:0] phase;
  logic ends, carries;

  assign phase       = 4'(phase_q) + 4'(excess_i);
  assign carries     = phase >= 4'(kept_i);
  assign next_span_o = stride_i + 3'(carries);
  assign ends        = tick_i && clocks_q == 3'd1;
  assign begins_o    = ends && (in_row_o ? next_odd_o || used_q <= extent_i
                                         : sends_i && clock_i == 17'd63 + 17'(crop_i));

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      in_row_o   <= 1'b0;
      next_odd_o <= 1'b0;
      span_o     <= 3'd1;
      clocks_q   <= 3'd1;
      phase_q    <= 3'd0;
      used_q     <= 13'd0;
    end else if (begins_o) begin
      in_row_o   <= 1'b1;
      next_odd_o <= !next_odd_o;
      span_o     <= next_span_o;
      clocks_q   <= next_span_o;
      phase_q    <= carries ? phase[2:0] - kept_i : phase[2:0];
      used_q     <= used_q + 13'(among_i);
    end else if (ends || !awake_i) begin
      in_row_o   <= 1'b0;
      next_odd_o <= 1'b0;
      span_o     <= 3'd1;
      clocks_q   <= 3'd1;
      phase_q    <= 3'd0;
      used_q     <= 13'({among_i, 1'b0});
    end else if (tick_i) begin
      clocks_q <= clocks_q - 3'd1;
    end
  end
endmodule
