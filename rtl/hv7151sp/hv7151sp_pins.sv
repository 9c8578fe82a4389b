// Drives the video pins, awake and asleep (datasheet OUTINV). Latency: none.
module hv7151sp_pins (
  input  logic       running_i,
  input  logic       vclk_i,
  input  logic       vsync_i,
  input  logic       in_row_i,
  input  logic       hold_i,
  input  logic [7:0] y_i,
  input  logic [7:0] c_i,
  input  logic       bus16_i,
  input  logic       strobe_i,
  input  logic       clocked_hsync_i,
  input  logic       vsync_low_i,
  input  logic       hsync_low_i,
  input  logic       vclk_low_i,
  output logic       vclk_o,
  output logic       vsync_o,
  output logic       hsync_o,
  output logic [7:0] y_o,
  output logic [7:0] c_o,
  output logic       c_oe,
  output logic       strobe_o
);
  assign vclk_o   = running_i && vclk_i != vclk_low_i;
  assign vsync_o  = running_i && vsync_i != vsync_low_i;
  assign hsync_o  = running_i && (in_row_i && (vclk_i || !clocked_hsync_i)) != hsync_low_i;
  assign y_o      = in_row_i ? y_i : 8'd0;
  assign c_o      = in_row_i ? c_i : 8'd0;
  assign c_oe     = running_i && bus16_i;
  assign strobe_o = hold_i && strobe_i;
endmodule
