// Works out a frame's sizes from its latched registers. Latency: they stand three cycles after the latch.
module hv7151sp_geometry (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        latch_i,
  input  logic [2:0]  mode_i,
  input  logic [10:0] window_width_i,
  input  logic [9:0]  window_height_i,
  input  logic [15:0] blank_i,
  output logic [10:0] width_o,       // w
  output logic [9:0]  rows_o,        // R
  output logic [15:0] blank_o,       // HB
  output logic [16:0] line_o,        // L
  output logic [1:0]  skip_o,        // k is 2 << skip_o
  output logic [2:0]  kept_o,        // n
  output logic [4:0]  among_o,       // d
  output logic [2:0]  stride_o,      // d / n
  output logic [2:0]  excess_o,      // d mod n
  output logic        drops_rows_o,
  output logic [5:0]  crop_o,        // c
  output logic [12:0] extent_o       // (w - 2c) * n
);
  localparam logic [2:0] Sixteenth = 3'd1;
  localparam logic [2:0] Quarter = 3'd2;
  localparam logic [2:0] Vga = 3'd4;
  localparam logic [2:0] Qvga = 3'd5;
  localparam logic [2:0] Cif = 3'd6;
  localparam logic [2:0] Qcif = 3'd7;

  logic [2:0] measure_q;
  logic [8:0] pairs_q;  // h / 2

  // Half of limit(size, 24, most).
  function automatic logic [9:0] pairs(input logic [10:0] size, input logic [10:0] most);
    pairs = size < 11'd24 ? 10'd12 : size > most ? most[10:1] : size[10:1];
  endfunction

  // {skip, n, d, d / n, d mod n}
  function automatic logic [15:0] ratios(input logic [2:0] mode);
    case (mode)
      Sixteenth: ratios = {2'd2, 3'd1, 5'd4, 3'd4, 3'd0};
      Quarter:   ratios = {2'd1, 3'd1, 5'd2, 3'd2, 3'd0};
      Vga:       ratios = {2'd0, 3'd5, 5'd9, 3'd1, 3'd4};
      Qvga:      ratios = {2'd0, 3'd5, 5'd18, 3'd3, 3'd3};
      Cif:       ratios = {2'd0, 3'd1, 5'd3, 3'd3, 3'd0};
      Qcif:      ratios = {2'd0, 3'd1, 5'd6, 3'd6, 3'd0};
      default:   ratios = {2'd0, 3'd1, 5'd1, 3'd1, 3'd0};
    endcase
  endfunction

  assign drops_rows_o = mode_i >= Vga;

  // A frame's first cycles see the sizes before it, so even those at reset must not end a line early.
  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      measure_q <= 3'd0;
      pairs_q   <= 9'd12;
      width_o   <= 11'd24;
      rows_o    <= 10'd24;
      blank_o   <= 16'd208;
      line_o    <= 17'd238;
      crop_o    <= 6'd0;
      extent_o  <= 13'd24;
      {skip_o, kept_o, among_o, stride_o, excess_o} <= {2'd0, 3'd1, 5'd1, 3'd1, 3'd0};
    end else begin
      measure_q <= {measure_q[1:0], latch_i};
      if (measure_q[0]) begin
        width_o <= {pairs(window_width_i, 11'd1170), 1'b0};
        pairs_q <= 9'(pairs(11'(window_height_i), 11'd886));
        blank_o <= blank_i < 16'd208 ? 16'd208 : blank_i;
        {skip_o, kept_o, among_o, stride_o, excess_o} <= ratios(mode_i);
      end
      if (measure_q[1]) begin
        rows_o <= {pairs_q >> skip_o, 1'b0};
        line_o <= 17'(width_o) + 17'd6 + 17'(blank_o);
        // 171 / 512 is an exact third of any byte, rounded down.
        crop_o <= mode_i >= Cif ? 6'((16'(width_o[10:3]) * 16'd171) >> 9) : 6'd0;
      end
      if (measure_q[2]) extent_o <= (13'(width_o) - 13'({crop_o, 1'b0})) * 13'(kept_o);
    end
  end
endmodule
