// Gives each pixel its three colours. Latency: one line and four steps. The parities are those in the array of the
// pixel that leaves next.
module hi708_interpolate (
  input  logic        clk_i,
  input  logic        en_i,
  input  logic [9:0]  step_i,
  input  logic        odd_row_i,
  input  logic        odd_column_i,
  input  logic [9:0]  smooth_i,
  input  logic        ispctl2_interpolate_i,
  output logic [29:0] linear_o
);
  logic [9:0] centre, c_q;
  logic [79:0] ring;
  logic [10:0] beside_q, upright_q;
  logic [11:0] cross_q, diag_q;

  hi708_window #(.Width(10), .Reach(1)) u_window (
    .clk_i, .en_i, .step_i, .data_i(smooth_i), .centre_o(centre), .ring_o(ring)
  );

  function automatic logic [9:0] clamp10(input logic signed [12:0] v);
    clamp10 = v[12] ? 10'd0 : v > 13'sd1023 ? 10'd1023 : v[9:0];
  endfunction

  function automatic logic [10:0] pair(input logic [19:0] two);
    pair = 11'(two[19:10]) + 11'(two[9:0]);
  endfunction

  function automatic logic [9:0] at_green(input logic [10:0] sum);
    at_green = clamp10(13'(({3'd0, sum, 2'd0} + {4'd0, c_q, 2'd0} - 16'(diag_q) + 16'd4) >> 3));
  endfunction

  function automatic logic [29:0] at_red_or_blue(input logic blue);
    logic [9:0] g, other;
    g = 10'((cross_q + 12'd2) >> 2);
    other = clamp10(13'(({3'd0, g, 2'd0} + 15'(diag_q) - 15'(cross_q) + 15'd2) >> 2));
    at_red_or_blue = blue ? {other, g, c_q} : {c_q, g, other};
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      c_q       <= centre;
      beside_q  <= pair(ring[19:0]);
      upright_q <= pair(ring[39:20]);
      cross_q   <= 12'(pair(ring[19:0])) + 12'(pair(ring[39:20]));
      diag_q    <= 12'(pair(ring[59:40])) + 12'(pair(ring[79:60]));

      if (!ispctl2_interpolate_i) linear_o <= {3{c_q}};
      else if (odd_row_i == odd_column_i) linear_o <= at_red_or_blue(odd_row_i);
      else linear_o <= {at_green(odd_row_i ? upright_q : beside_q), c_q, at_green(odd_row_i ? beside_q : upright_q)};
    end
  end
endmodule
