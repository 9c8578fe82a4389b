// Our HB7122B, with a quirk that quirk.hex picks.
module sensor (
  input  logic        clk_i, rst_ni, enb_i, sck_i, sda_i,
  input  logic [7:0]  reference_i,
  input  logic [8:0]  level_i,
  output logic        sda_o, sda_oe, vsync_o, pixel_unit_o, power_down_o,
  output wire         hsync_o,
  output logic [7:0]  data_o,
  output logic [9:0]  row_o, column_o,
  output logic [23:0] integration_o,
  output logic [5:0]  red_gain_o, green_gain_o, blue_gain_o, reset_level_o,
  output logic [3:0]  bias_o
);
  localparam None = 0, XWhileIdle = 1, XOnValid = 2, Undriven = 6, Floats = 8, AsyncReset = 9, SyncReset = 10,
    FailsAtOnce = 12;

  logic [7:0] picked[1];
  initial $readmemh("quirk.hex", picked);
  wire [7:0] quirk = picked[0];
  initial assert (quirk != FailsAtOnce) else $fatal(1, "the quirk is %0d", quirk);

  logic hsync, nothing_drives;
  logic [7:0] data;
  hb7122b u_core (.hsync_o(hsync), .data_o(data), .*);

  // Flops on SCK, which is idle in a reset. The pin resets the first, and a synchroniser the second.
  logic [7:0] direct, synchronised;
  logic [31:0] clocked;
  logic rst_n;
  reset_sync u_reset (.clk_i, .rst_ni, .rst_no(rst_n));
  always_ff @(posedge sck_i or negedge rst_ni) if (!rst_ni) direct <= 0; else direct <= direct << 1 | direct >> 7;
  always_ff @(posedge sck_i or negedge rst_n) if (!rst_n) synchronised <= 0; else synchronised <= -synchronised;
  always_ff @(posedge sck_i) if (!rst_ni) clocked <= 0;

  always_comb begin
    case (quirk)
      XWhileIdle: data_o = hsync ? data : 'x;
      Undriven:   data_o = data ^ nothing_drives;
      AsyncReset: data_o = data ^ (direct | synchronised);
      SyncReset:  data_o = data ^ (|clocked);
      default:    data_o = data;
    endcase
  end
  assign hsync_o = quirk == Floats && !hsync ? 1'bz : hsync || quirk == XOnValid && 1'bx;
endmodule
