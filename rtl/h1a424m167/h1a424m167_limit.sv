// Clips to the ranges of CCIR-601, unless the conversion is JFIF. Latency: one enabled clock.
module h1a424m167_limit (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        jfif_i,
  input  logic        valid_i,
  input  logic [7:0]  y_i,
  input  logic [15:0] cbcr_i,
  output logic        valid_o,
  output logic [7:0]  y_o,
  output logic [15:0] cbcr_o
);
  localparam logic [7:0] Bottom = 8'd16;
  localparam logic [7:0] LumaTop = 8'd235;
  localparam logic [7:0] ChromaTop = 8'd240;

  function automatic logic [7:0] limit(input logic [7:0] value, input logic [7:0] top);
    limit = jfif_i ? value : value < Bottom ? Bottom : value > top ? top : value;
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      y_o    <= limit(y_i, LumaTop);
      cbcr_o <= {limit(cbcr_i[15:8], ChromaTop), limit(cbcr_i[7:0], ChromaTop)};
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) valid_o <= 1'b0;
    else if (en_i) valid_o <= valid_i;
  end
endmodule
