// Turns a pixel's two codes into DATA = min(value + offset, 255). Latency: one enabled clock.
module raw_sensor_pixel #(
  parameter logic RedIsOdd = 1'b1  // the parity of red's row and column; blue has the other
) (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       en_i,
  input  logic [1:0] data_type_i,
  input  logic       color_i,
  input  logic [7:0] ofsr_i,
  input  logic [7:0] ofsg_i,
  input  logic [7:0] ofsb_i,
  input  logic       valid_i,
  input  logic       odd_row_i,
  input  logic       odd_column_i,
  input  logic [7:0] reference_i,
  input  logic [8:0] level_i,
  output logic [7:0] data_o
);
  localparam logic [1:0] Reference = 2'd1;
  localparam logic [1:0] Level = 2'd2;

  logic [9:0] difference, sum;
  logic [8:0] value;
  logic [7:0] offset;

  assign difference = 10'(level_i) - 10'(reference_i);
  assign value = data_type_i == Reference ? 9'(reference_i)
               : data_type_i == Level ? level_i
               : difference[9] ? 9'd0 : difference[8:0];
  assign offset = color_i || odd_row_i != odd_column_i ? ofsg_i : odd_row_i == RedIsOdd ? ofsr_i : ofsb_i;
  assign sum = 10'(value) + 10'(offset);

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) data_o <= 8'd0;
    else if (en_i) data_o <= !valid_i ? 8'd0 : sum[9:8] != 2'd0 ? 8'd255 : sum[7:0];
  end
endmodule
