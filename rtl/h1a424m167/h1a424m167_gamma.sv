// The gamma curve of nine segments. Latency: two enabled clocks. The colours share one multiplier, so
// en_i is high for at most one clock in three, and the inputs change only just after it.
module h1a424m167_gamma (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        gamma_i,
  input  logic [71:0] starts_i,  // segment i in bits 8i + 7 to 8i
  input  logic [71:0] slopes_i,
  input  logic        valid_i,
  input  logic [23:0] rgb_i,
  output logic        valid_o,
  output logic [23:0] rgb_o
);
  logic step, red, green;
  logic [7:0] x, start1_q, slope1_q, start2_q, result_q;
  logic [5:0] run1_q;  // x - from
  logic [9:0] rise2_q;

  h1a424m167_colour_turns u_turns (
    .clk_i,
    .rst_ni,
    .en_i,
    .valid_i,
    .step_o  (step),
    .red_o   (red),
    .green_o (green),
    .result_i(result_q),
    .valid_o,
    .rgb_o
  );

  function automatic logic [15:0] segment(input int i);
    segment = {starts_i[8*i+:8], slopes_i[8*i+:8]};
  endfunction

  function automatic logic [7:0] saturate(input logic [10:0] value);
    saturate = |value[10:8] ? 8'd255 : value[7:0];
  endfunction

  assign x = red ? rgb_i[23:16] : green ? rgb_i[15:8] : rgb_i[7:0];

  always_ff @(posedge clk_i) begin
    if (step) begin
      // Each segment starts at a multiple of its length, so x - from is the low bits of x. Segment 0
      // shifts by 3, not 4, so its run is doubled.
      casez (x)
        8'b0000_00??: {start1_q, slope1_q, run1_q} <= {segment(0), 3'd0, x[1:0], 1'b0};
        8'b0000_01??: {start1_q, slope1_q, run1_q} <= {segment(1), 4'd0, x[1:0]};
        8'b0000_1???: {start1_q, slope1_q, run1_q} <= {segment(2), 3'd0, x[2:0]};
        8'b0001_????: {start1_q, slope1_q, run1_q} <= {segment(3), 2'd0, x[3:0]};
        8'b0010_????: {start1_q, slope1_q, run1_q} <= {segment(4), 2'd0, x[3:0]};
        8'b0011_????: {start1_q, slope1_q, run1_q} <= {segment(5), 2'd0, x[3:0]};
        8'b01??_????: {start1_q, slope1_q, run1_q} <= {segment(6), x[5:0]};
        8'b10??_????: {start1_q, slope1_q, run1_q} <= {segment(7), x[5:0]};
        default:      {start1_q, slope1_q, run1_q} <= {segment(8), x[5:0]};
      endcase
      if (!gamma_i) {start1_q, run1_q} <= {x, 6'd0};

      start2_q <= start1_q;
      rise2_q  <= 10'((14'(run1_q) * 14'(slope1_q)) >> 4);

      result_q <= saturate(11'(start2_q) + 11'(rise2_q));
    end
  end
endmodule
