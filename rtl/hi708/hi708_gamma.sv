// The gamma curve, from 10 bits to 8. Latency: two steps.
module hi708_gamma (
  input  logic        clk_i,
  input  logic        en_i,
  input  logic [29:0] corrected_i,
  input  logic        gmactl_enable_i,
  input  logic [7:0]  gma0_i,
  input  logic [7:0]  gma1_i,
  input  logic [7:0]  gma2_i,
  input  logic [7:0]  gma3_i,
  input  logic [7:0]  gma4_i,
  input  logic [7:0]  gma5_i,
  input  logic [7:0]  gma6_i,
  input  logic [7:0]  gma7_i,
  input  logic [7:0]  gma8_i,
  input  logic [7:0]  gma9_i,
  input  logic [7:0]  gma10_i,
  input  logic [7:0]  gma11_i,
  input  logic [7:0]  gma12_i,
  input  logic [7:0]  gma13_i,
  input  logic [7:0]  gma14_i,
  output logic [23:0] rgb_o
);
  logic [22:0] r_q, g_q, b_q;  // a segment's two points, and the way between them in 128ths

  function automatic logic [15:0] points(input logic [3:0] segment);
    case (segment)
      4'd0: points = {gma0_i, gma1_i};
      4'd1: points = {gma1_i, gma2_i};
      4'd2: points = {gma2_i, gma3_i};
      4'd3: points = {gma3_i, gma4_i};
      4'd4: points = {gma4_i, gma5_i};
      4'd5: points = {gma5_i, gma6_i};
      4'd6: points = {gma6_i, gma7_i};
      4'd7: points = {gma7_i, gma8_i};
      4'd8: points = {gma8_i, gma9_i};
      4'd9: points = {gma9_i, gma10_i};
      4'd10: points = {gma10_i, gma11_i};
      4'd11: points = {gma11_i, gma12_i};
      4'd12: points = {gma12_i, gma13_i};
      default: points = {gma13_i, gma14_i};
    endcase
  endfunction

  function automatic logic [22:0] locate(input logic [9:0] v);
    logic [3:0] segment;
    logic [6:0] way;
    if (v < 10'd32) {segment, way} = {3'd0, v[4:0], 3'd0};
    else if (v < 10'd64) {segment, way} = {4'd2, v[4:0], 2'd0};
    else if (v < 10'd512) {segment, way} = {4'd2 + v[9:6], v[5:0], 1'b0};
    else {segment, way} = {4'd6 + 4'(v[9:7]), v[6:0]};
    locate = gmactl_enable_i ? {points(segment), way} : {v[9:2], 15'd0};
  endfunction

  function automatic logic [7:0] blend(input logic [22:0] at);
    blend = at[22:15] + 8'(((15'(at[14:7]) - 15'(at[22:15])) * 15'(at[6:0]) + 15'd64) >> 7);
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      r_q <= locate(corrected_i[29:20]);
      g_q <= locate(corrected_i[19:10]);
      b_q <= locate(corrected_i[9:0]);

      rgb_o <= {blend(r_q), blend(g_q), blend(b_q)};
    end
  end
endmodule
