// Maps 11 bits to 8 by a curve of ten segments: min(GMAPi + (((v - X) * GMASi) >> 7), 255). Latency: two steps.
module hv7151sp_gamma (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        valid_i,
  input  logic [10:0] sample_i,
  input  logic        on_i,
  input  logic [79:0] points_i,  // segment 0 lowest
  input  logic [79:0] slopes_i,
  output logic        valid_o,
  output logic [7:0]  sample_o
);
  logic [7:0] point_q, slope_q;
  logic [8:0] run_q;

  delay_line #(.Depth(2)) u_valid (.clk_i, .rst_ni, .en_i, .data_i(valid_i), .data_o(valid_o));

  // {GMAPi, GMASi, v - X}
  function automatic logic [24:0] segment(input logic [10:0] v);
    if (v >= 11'd1536) segment = {points_i[72+:8], slopes_i[72+:8], 9'(v - 11'd1536)};
    else if (v >= 11'd1024) segment = {points_i[64+:8], slopes_i[64+:8], 9'(v - 11'd1024)};
    else if (v >= 11'd512) segment = {points_i[56+:8], slopes_i[56+:8], 9'(v - 11'd512)};
    else if (v >= 11'd384) segment = {points_i[48+:8], slopes_i[48+:8], 9'(v - 11'd384)};
    else if (v >= 11'd256) segment = {points_i[40+:8], slopes_i[40+:8], 9'(v - 11'd256)};
    else if (v >= 11'd128) segment = {points_i[32+:8], slopes_i[32+:8], 9'(v - 11'd128)};
    else if (v >= 11'd64) segment = {points_i[24+:8], slopes_i[24+:8], 9'(v - 11'd64)};
    else if (v >= 11'd32) segment = {points_i[16+:8], slopes_i[16+:8], 9'(v - 11'd32)};
    else if (v >= 11'd8) segment = {points_i[8+:8], slopes_i[8+:8], 9'(v - 11'd8)};
    else segment = {points_i[0+:8], slopes_i[0+:8], 9'(v)};
  endfunction

  function automatic logic [7:0] saturate(input logic [17:0] v);
    saturate = v > 18'd255 ? 8'd255 : v[7:0];
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      {point_q, slope_q, run_q} <= on_i ? segment(sample_i) : {sample_i[10:3], 17'd0};
      sample_o <= saturate(18'(point_q) + ((18'(run_q) * 18'(slope_q)) >> 7));
    end
  end
endmodule
