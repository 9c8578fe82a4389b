// Sharpens Y along the row; chroma only keeps pace. Latency: five enabled clocks. There is one enabled
// clock a pixel, and at least one without valid_i between rows.
module h1a424m167_edge (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        enable_i,
  input  logic        transfer_i,
  input  logic        wide_i,
  input  logic        valid_i,
  input  logic [7:0]  y_i,
  input  logic [15:0] cbcr_i,
  output logic        valid_o,
  output logic [7:0]  y_o,
  output logic [15:0] cbcr_o
);
  localparam logic [7:0] Noise = 8'd2;
  localparam logic [7:0] Ceiling = 8'd32;

  // Y[x + 2] to Y[x - 2]. valid_q follows them, from bit 0 to bit 4.
  logic [7:0] right2_q, right1_q, centre_q, left1_q, left2_q;
  logic [4:0] valid_q;
  logic [7:0] y_q, size_q;
  logic darken_q;

  // The pixel d away on one side, or the row's end pixel if that comes first.
  function automatic logic [7:0] tap(input logic near_valid, input logic [7:0] near,
                                     input logic far_valid, input logic [7:0] far);
    tap = !near_valid ? centre_q : wide_i && far_valid ? far : near;
  endfunction

  // e as {negative, size}. Halving the size rounds toward zero.
  function automatic logic [8:0] detail(input logic [7:0] left, input logic [7:0] right);
    logic [9:0] twice;
    twice  = 10'({centre_q, 1'b0}) - 10'(left) - 10'(right);
    detail = {twice[9], 8'((twice[9] ? -twice : twice) >> 1)};
  endfunction

  function automatic logic [7:0] transfer(input logic [7:0] size);
    transfer = size < Noise ? 8'd0 : size > Noise + Ceiling ? Ceiling : size - Noise;
  endfunction

  function automatic logic [7:0] apply(input logic [7:0] luma, input logic darken, input logic [7:0] size);
    logic [8:0] sum;
    sum   = darken ? 9'(luma) - 9'(size) : 9'(luma) + 9'(size);
    apply = !sum[8] ? sum[7:0] : darken ? 8'd0 : 8'd255;
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      {right2_q, right1_q, centre_q, left1_q, left2_q} <= {y_i, right2_q, right1_q, centre_q, left1_q};

      y_q <= centre_q;
      {darken_q, size_q} <= !enable_i ? 9'd0 : detail(
          tap(valid_q[3], left1_q, valid_q[4], left2_q), tap(valid_q[1], right1_q, valid_q[0], right2_q)
      );

      y_o <= apply(y_q, darken_q, transfer_i ? transfer(size_q) : size_q);
    end
  end

  assign valid_o = valid_q[4];

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) valid_q <= 5'd0;
    else if (en_i) valid_q <= {valid_q[3:0], valid_i};
  end

  delay_line #(.Width(16), .Depth(5)) u_chroma (
    .clk_i,
    .rst_ni,
    .en_i,
    .data_i(cbcr_i),
    .data_o(cbcr_o)
  );
endmodule
