// Sharpens Y along the row, by e = 2Y[x] - Y[x - 1] - Y[x + 1]. Latency: three steps.
module hv7151sp_edge (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        valid_i,
  input  logic [23:0] ycbcr_i,
  input  logic        on_i,
  input  logic [2:0]  weight_i,
  input  logic [7:0]  low_i,
  input  logic [7:0]  high_i,
  output logic        valid_o,
  output logic [23:0] ycbcr_o
);
  // k, in 32nds, for EDGEWT 7 down to 0.
  localparam logic [47:0] Weights = {6'd32, 6'd29, 6'd26, 6'd22, 6'd19, 6'd16, 6'd13, 6'd10};

  logic [23:0] first_q, second_q;
  logic darker_q;
  logic [7:0] strength_q;

  delay_line #(.Depth(3)) u_valid (.clk_i, .rst_ni, .en_i, .data_i(valid_i), .data_o(valid_o));

  // The sign of e, then min(|e|, EDTHHI), or 0 where the pixel is left alone.
  function automatic logic [8:0] measure(input logic [8:0] twice, input logic [8:0] sides);
    logic [8:0] size;
    size    = twice < sides ? sides - twice : twice - sides;
    measure = {twice < sides, !on_i || size <= 9'(low_i) ? 8'd0 : size > 9'(high_i) ? high_i : size[7:0]};
  endfunction

  function automatic logic [7:0] sharpen(input logic [8:0] y);
    logic [8:0] size, sum;
    size    = 9'((14'(strength_q) * 14'(Weights[6*weight_i+:6]) + 14'd16) >> 5);
    sum     = darker_q ? y - size : y + size;
    sharpen = sum[8] ? {8{!darker_q}} : sum[7:0];
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      first_q  <= ycbcr_i;
      second_q <= first_q;
      {darker_q, strength_q} <= measure({first_q[23:16], 1'b0}, 9'(second_q[23:16]) + 9'(ycbcr_i[23:16]));
      ycbcr_o  <= {sharpen(9'(second_q[23:16])), second_q[15:0]};
    end
  end
endmodule
