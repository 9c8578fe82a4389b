// Corrects the colours by signed weights in 64ths (datasheet Color Correction). Latency: three steps.
module hv7151sp_matrix (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        valid_i,
  input  logic [23:0] rgb_i,
  input  logic        on_i,
  input  logic [71:0] weights_i,  // CRCM11 highest, CRCM33 lowest
  output logic        valid_o,
  output logic [23:0] rgb_o
);
  localparam logic [71:0] Identity = 72'h400000_004000_000040;

  delay_line #(.Depth(3)) u_valid (.clk_i, .rst_ni, .en_i, .data_i(valid_i), .data_o(valid_o));

  for (genvar i = 0; i < 3; i++) begin : g_row
    colour_matrix_row u_row (
      .clk_i,
      .en_i,
      .weights_i(on_i ? weights_i[24*i+:24] : Identity[24*i+:24]),
      .offset_i (8'd0),
      .rgb_i,
      .colour_o (rgb_o[8*i+:8])
    );
  end
endmodule
