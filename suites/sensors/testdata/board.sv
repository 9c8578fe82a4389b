// A sensor's board again, around its pad wrapper. The suite puts in the chip's name.
module CHIP_board (
  input  wire        mclk, reset, enb, sck, host_sda,
  output wire        sda, sda_oe, vsync, hsync, pixel_unit, power_down,
  output wire [7:0]  data,
  output wire [9:0]  array_row, array_column,
  input  wire [16:0] array_code,
  output wire [23:0] integration,
  output wire [5:0]  red_gain, green_gain, blue_gain, reset_level,
  output wire [3:0]  bias
);
  tri1 line;

  assign line = host_sda ? 1'bz : 1'b0;
  assign {sda, sda_oe} = {line, u_pads.sda_oe};

  CHIP_pads u_pads (
    .MCLK(mclk), .RESET(reset), .ENB(enb), .SCK(sck), .SDA(line), .VSYNC(vsync), .HSYNC(hsync), .DATA(data),
    .row_o(array_row), .column_o(array_column), .level_i(array_code[16:8]), .reference_i(array_code[7:0]),
    .integration_o(integration), .pixel_unit_o(pixel_unit), .red_gain_o(red_gain), .green_gain_o(green_gain),
    .blue_gain_o(blue_gain), .reset_level_o(reset_level), .bias_o(bias), .power_down_o(power_down)
  );
endmodule
