// Multiplies Y by a factor, with a knee; chroma only keeps pace. Latency: two enabled clocks.
module h1a424m167_stretch (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        manual_i,
  input  logic        auto_i,    // manual_i overrides it
  input  logic        large_i,
  input  logic        knee_i,
  input  logic [1:0]  knee_point_i,
  input  logic [7:0]  factor_i,  // in 32nds
  input  logic        valid_i,
  input  logic [7:0]  y_i,
  input  logic [15:0] cbcr_i,
  output logic        valid_o,
  output logic [7:0]  y_o,
  output logic [15:0] cbcr_o
);
  localparam logic [7:0] SmallFactor = 8'd40;
  localparam logic [7:0] LargeFactor = 8'd48;

  logic [10:0] scaled_q, knee;
  logic [7:0] factor;
  logic enable;

  assign enable = manual_i || auto_i;
  assign factor = manual_i ? factor_i : large_i ? LargeFactor : SmallFactor;
  assign knee   = {3'd0, 3'd7 - 3'(knee_point_i), 5'd0};  // 224 - 32 * knee_point

  function automatic logic [7:0] saturate(input logic [10:0] value);
    saturate = |value[10:8] ? 8'd255 : value[7:0];
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      scaled_q <= enable ? 11'((16'(y_i) * 16'(factor) + 16'd16) >> 5) : 11'(y_i);

      y_o <= saturate(enable && knee_i && scaled_q > knee ? knee + ((scaled_q - knee) >> 2) : scaled_q);
    end
  end

  delay_line #(.Width(17), .Depth(2)) u_beside (
    .clk_i,
    .rst_ni,
    .en_i,
    .data_i({valid_i, cbcr_i}),
    .data_o({valid_o, cbcr_o})
  );
endmodule
