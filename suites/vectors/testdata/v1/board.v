// Written by pixelproof: the chip's pins, wired to a design.
module pixelproof_board (
  input  wire [0:0] mclk,
  input  wire [0:0] reset,
  input  wire [0:0] enb,
  input  wire [0:0] sck,
  input  wire [0:0] host_sda,
  input  wire [16:0] code,
  output wire [7:0] data,
  output wire [0:0] hsync,
  output wire [0:0] vsync,
  output wire [0:0] sda,
  output wire [0:0] sda_oe,
  output wire [23:0] integration,
  output wire [0:0] pixel_unit,
  output wire [5:0] red_gain,
  output wire [5:0] green_gain,
  output wire [5:0] blue_gain,
  output wire [5:0] reset_level,
  output wire [3:0] bias,
  output wire [0:0] power_down,
  output wire [9:0] row,
  output wire [9:0] column
);
  wire [0:0] port0;
  wire [0:0] port1;
  wire [0:0] port2;
  wire [0:0] port3;
  wire [0:0] port4;
  wire [0:0] port5;
  wire [0:0] port6;
  wire [0:0] port7;
  wire [0:0] port8;
  wire [7:0] port9;
  wire [9:0] port10;
  wire [9:0] port11;
  wire [7:0] port12;
  wire [8:0] port13;
  wire [23:0] port14;
  wire [0:0] port15;
  wire [5:0] port16;
  wire [5:0] port17;
  wire [5:0] port18;
  wire [5:0] port19;
  wire [3:0] port20;
  wire [0:0] port21;
  assign port0[0:0] = mclk;
  assign port1[0:0] = reset;
  assign port2[0:0] = enb;
  assign port3[0:0] = sck;
  assign sda = host_sda && (port5[0:0] || !(port6[0:0]));
  assign port4[0:0] = sda;
  assign sda_oe = port6[0:0];
  assign vsync = port7[0:0];
  assign hsync = port8[0:0];
  assign data = port9[7:0];
  assign row = port10[9:0];
  assign column = port11[9:0];
  assign port12[7:0] = code[7:0];
  assign port13[8:0] = code[16:8];
  assign integration = port14[23:0];
  assign pixel_unit = port15[0:0];
  assign red_gain = port16[5:0];
  assign green_gain = port17[5:0];
  assign blue_gain = port18[5:0];
  assign reset_level = port19[5:0];
  assign bias = port20[3:0];
  assign power_down = port21[0:0];
  hb7122b u_chip (
    .clk_i(port0),
    .rst_ni(port1),
    .enb_i(port2),
    .sck_i(port3),
    .sda_i(port4),
    .sda_o(port5),
    .sda_oe(port6),
    .vsync_o(port7),
    .hsync_o(port8),
    .data_o(port9),
    .row_o(port10),
    .column_o(port11),
    .reference_i(port12),
    .level_i(port13),
    .integration_o(port14),
    .pixel_unit_o(port15),
    .red_gain_o(port16),
    .green_gain_o(port17),
    .blue_gain_o(port18),
    .reset_level_o(port19),
    .bias_o(port20),
    .power_down_o(port21)
  );
endmodule
