// One row of a colour matrix. Latency: three enabled clocks.
//
//   colour = clamp(((wr * R + wg * G + wb * B + half) >> Fraction) + offset)
//
// Weights and offset are two's complement, and are taken together with the pixel. A matrix is three
// of these, or one that is given each row in turn.
module colour_matrix_row #(
  parameter int Width       = 8,
  parameter int WeightWidth = 8,
  parameter int OffsetWidth = 8,  // at most Width + WeightWidth - Fraction
  parameter int Fraction    = 6
) (
  input  logic                     clk_i,
  input  logic                     en_i,
  input  logic [3*WeightWidth-1:0] weights_i,  // {wr, wg, wb}
  input  logic [OffsetWidth-1:0]   offset_i,
  input  logic [3*Width-1:0]       rgb_i,
  output logic [Width-1:0]         colour_o
);
  localparam int ProductWidth = Width + WeightWidth;
  localparam int SumWidth = ProductWidth + 2;

  logic signed [ProductWidth-1:0] red_q, green_q, blue_q;
  logic signed [OffsetWidth+Fraction-1:0] bias_q;  // the offset, and the half that rounds
  logic signed [SumWidth-1:0] sum_q;

  // The product of the low bits, less the sign bit's share, so that nothing is sign-extended.
  function automatic logic [ProductWidth-1:0] weigh(input logic [WeightWidth-1:0] weight,
                                                    input logic [Width-1:0] colour);
    logic [Width-1:0] negative;
    negative = weight[WeightWidth-1] ? colour : '0;
    weigh = ProductWidth'(weight[WeightWidth-2:0]) * ProductWidth'(colour)
        - (ProductWidth'(negative) << (WeightWidth - 1));
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      red_q   <= weigh(weights_i[2*WeightWidth+:WeightWidth], rgb_i[2*Width+:Width]);
      green_q <= weigh(weights_i[WeightWidth+:WeightWidth], rgb_i[Width+:Width]);
      blue_q  <= weigh(weights_i[0+:WeightWidth], rgb_i[0+:Width]);
      bias_q  <= {offset_i, Fraction'(1 << (Fraction - 1))};

      sum_q <= SumWidth'(red_q) + SumWidth'(green_q) + SumWidth'(blue_q) + SumWidth'(bias_q);

      if (sum_q[SumWidth-1]) colour_o <= '0;
      else if (|sum_q[SumWidth-2:Fraction+Width]) colour_o <= '1;
      else colour_o <= sum_q[Fraction+:Width];
    end
  end
endmodule
