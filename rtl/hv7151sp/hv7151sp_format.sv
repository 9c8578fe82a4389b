// Picks the frame's format, by the priority of the page's table. Latency: none.
module hv7151sp_format (
  input  logic [2:0] mode_i,
  input  logic       gamma_bayer_i,
  input  logic       bayer8_i,
  input  logic       rgb565_i,
  input  logic       rgb444_i,
  input  logic       ycc444_i,
  input  logic       bus8_i,
  output logic       bayer_o,
  output logic       rgb_o,
  output logic       rgb565_o,
  output logic       wide_bayer_o,
  output logic       full_chroma_o,  // 4:4:4
  output logic       two_words_o,
  output logic       bus16_o
);
  logic one_byte;

  assign bayer_o       = mode_i == 3'd0;
  assign one_byte      = bayer_o && (gamma_bayer_i || bayer8_i);
  assign wide_bayer_o  = bayer_o && !one_byte;
  assign rgb_o         = !bayer_o && (rgb565_i || rgb444_i);
  assign rgb565_o      = !bayer_o && rgb565_i;
  assign full_chroma_o = !bayer_o && !rgb565_i && (rgb444_i || ycc444_i);
  assign two_words_o   = full_chroma_o || (!one_byte && bus8_i);
  assign bus16_o       = full_chroma_o || (!one_byte && !bus8_i);
endmodule
