// Gives each pixel one chroma byte, in 4:2:2 or 4:2:0. Latency: two enabled clocks. There is one
// enabled clock a pixel; rows have an even width, and at least one idle pixel between them.
module h1a424m167_chroma (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        frame_i,  // the next row is row 0, enabled or not
  input  logic [1:0]  sampling_i,
  input  logic        cb_first_i,
  input  logic        valid_i,
  input  logic [7:0]  y_i,
  input  logic [15:0] cbcr_i,
  output logic        valid_o,
  output logic [7:0]  y_o,
  output logic [7:0]  chroma_o
);
  localparam logic [1:0] Sampling420 = 2'd3;
  localparam logic [7:0] Neutral = 8'h80;

  // The held pixel. While it is the even one of a pair, the odd one is at the inputs.
  logic valid_q, odd_pixel_q, odd_row_q;
  logic [7:0] y_q, second_q;
  logic [15:0] cbcr_q;

  function automatic logic [7:0] mean(input logic [7:0] a, input logic [7:0] b);
    mean = 8'((9'(a) + 9'(b) + 9'd1) >> 1);
  endfunction

  function automatic logic [15:0] order(input logic [7:0] cb, input logic [7:0] cr);
    order = cb_first_i ? {cb, cr} : {cr, cb};
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      y_q    <= y_i;
      cbcr_q <= cbcr_i;

      y_o <= y_q;
      if (sampling_i == Sampling420 && odd_row_q) chroma_o <= Neutral;
      else if (odd_pixel_q) chroma_o <= second_q;
      else {chroma_o, second_q} <= order(mean(cbcr_q[15:8], cbcr_i[15:8]), mean(cbcr_q[7:0], cbcr_i[7:0]));
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {valid_q, valid_o, odd_pixel_q, odd_row_q} <= 4'd0;
    end else if (frame_i) begin
      odd_row_q <= 1'b0;
    end else if (en_i) begin
      valid_q     <= valid_i;
      valid_o     <= valid_q;
      odd_pixel_q <= valid_q && !odd_pixel_q;
      if (valid_q && !valid_i) odd_row_q <= !odd_row_q;
    end
  end
endmodule
