// Puts pixels on the Y and UV pins, and drives HSISP. Latency: one tick. Outside VGA mode, the inputs
// change only at odd ticks.
module h1a424m167_bus (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       tick_i,
  input  logic       half_i,
  input  logic       odd_i,
  input  logic       vga_i,
  input  logic       bus8_i,
  input  logic       chroma_first_i,
  input  logic       valid_i,
  input  logic [7:0] y_i,
  input  logic [7:0] chroma_i,
  output logic       hsisp_o,
  output logic [7:0] y_o,
  output logic [7:0] uv_o
);
  logic [7:0] second_q;  // the Y pins in the second half of the pixel
  logic pixel_begins, second_half;

  assign pixel_begins = tick_i && (vga_i || !odd_i);
  assign second_half  = vga_i ? half_i : tick_i && odd_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      hsisp_o <= 1'b0;
      {y_o, second_q, uv_o} <= 24'd0;
    end else if (pixel_begins) begin
      hsisp_o <= valid_i;
      if (!valid_i) {y_o, second_q, uv_o} <= 24'd0;
      else if (!bus8_i) {y_o, second_q, uv_o} <= {y_i, y_i, chroma_i};
      else if (chroma_first_i) {y_o, second_q, uv_o} <= {chroma_i, y_i, 8'd0};
      else {y_o, second_q, uv_o} <= {y_i, chroma_i, 8'd0};
    end else if (second_half) begin
      y_o <= second_q;
    end
  end
endmodule
