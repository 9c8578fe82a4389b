// Steps the sensor's reset level by its counts of pixels that are too low and too high.
// Latency: too_high_o is valid with the last count's lower byte on rdata_i; code_o is out one clock
// after take_code_i.
module h1a424m167_reset_level (
  input  logic       clk_i,
  input  logic [7:0] limit_i,
  input  logic       take_upper_i,  // of either count
  input  logic       take_low_i,    // the lower byte of each
  input  logic       take_high_i,
  input  logic       take_code_i,
  input  logic [7:0] rdata_i,
  output logic       too_high_o,
  output logic [5:0] code_o
);
  localparam logic [7:0] SmallStep = 8'd1;
  localparam logic [7:0] LargeStep = 8'd4;

  logic many_q, up_q, large_q, over;  // many_q: this count is 256 or more

  assign over       = many_q || rdata_i > limit_i;
  assign too_high_o = up_q || over;

  function automatic logic [5:0] stepped(input logic [7:0] by);
    logic [7:0] want;
    want    = 8'(rdata_i[5:0]) + (up_q ? by : -by);
    stepped = want[7] ? 6'd0 : want[6] ? 6'd63 : want[5:0];
  endfunction

  always_ff @(posedge clk_i) begin
    if (take_upper_i) many_q <= rdata_i != 8'd0;
    if (take_low_i) up_q <= over;
    if (take_low_i || (take_high_i && !up_q)) large_q <= many_q;
    if (take_code_i) code_o <= stepped(large_q ? LargeStep : SmallStep);
  end
endmodule
