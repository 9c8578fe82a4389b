// Picks what a row is made of: blanks, a black line, Bayer samples or the picture. Latency: one step, and three from
// concealed_i, which so keeps pace with gamma.
//
// A Bayer pixel is its top 8 bits in the place of Y, and its low 3 at the top of both chromas.
module hv7151sp_source (
  input  logic        clk_i,
  input  logic        en_i,
  input  logic        scan_i,
  input  logic        shielded_i,
  input  logic        bayer_i,
  input  logic        gamma_bayer_i,
  input  logic        rgb_i,
  input  logic [10:0] black_i,
  input  logic [10:0] concealed_i,
  input  logic [7:0]  corrected_i,
  input  logic [23:0] picture_i,
  output logic [23:0] pixel_o
);
  logic [21:0] concealed_q;

  function automatic logic [23:0] plain(input logic [10:0] sample);
    plain = {sample[10:3], {2{bayer_i ? {sample[2:0], 5'd0} : rgb_i ? sample[10:3] : 8'd128}}};
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      concealed_q <= {concealed_q[10:0], concealed_i};
      if (!scan_i) pixel_o <= plain(11'd0);
      else if (shielded_i) pixel_o <= plain(black_i);
      else if (bayer_i) pixel_o <= plain(gamma_bayer_i ? {corrected_i, 3'd0} : concealed_q[21:11]);
      else pixel_o <= picture_i;
    end
  end
endmodule
