// Takes the sensor's RGB to YCbCr: the matrix, gamma and convert stages. Latency: six enabled clocks.
module h1a424m167_colour (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        matrix_i,
  input  logic [71:0] weights_i,
  input  logic [23:0] offsets_i,
  input  logic        gamma_i,
  input  logic [71:0] starts_i,
  input  logic [71:0] slopes_i,
  input  logic        jfif_i,
  input  logic        valid_i,
  input  logic [23:0] rgb_i,
  output logic        valid_o,
  output logic [7:0]  y_o,
  output logic [15:0] cbcr_o
);
  logic matrix_valid, gamma_valid;
  logic [23:0] matrix_rgb, gamma_rgb;

  h1a424m167_matrix u_matrix (
    .clk_i,
    .rst_ni,
    .en_i,
    .matrix_i,
    .weights_i,
    .offsets_i,
    .valid_i,
    .rgb_i,
    .valid_o  (matrix_valid),
    .rgb_o    (matrix_rgb)
  );

  h1a424m167_gamma u_gamma (
    .clk_i,
    .rst_ni,
    .en_i,
    .gamma_i,
    .starts_i,
    .slopes_i,
    .valid_i (matrix_valid),
    .rgb_i   (matrix_rgb),
    .valid_o (gamma_valid),
    .rgb_o   (gamma_rgb)
  );

  h1a424m167_convert u_convert (
    .clk_i,
    .rst_ni,
    .en_i,
    .jfif_i,
    .valid_i(gamma_valid),
    .rgb_i  (gamma_rgb),
    .valid_o,
    .y_o,
    .cb_o   (cbcr_o[15:8]),
    .cr_o   (cbcr_o[7:0])
  );
endmodule
