// Replaces a sample that stands out from the two of its colour beside it with their mean. Latency: three steps.
module hv7151sp_conceal (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        valid_i,
  input  logic        green_i,  // sample_i is green
  input  logic [10:0] sample_i,
  input  logic [1:0]  mode_i,
  input  logic [23:0] exposure_i,
  input  logic [6:0]  gain_i,
  input  logic [23:0] dark_exposure_i,
  input  logic [7:0]  dark_gain_i,
  input  logic [7:0]  green_threshold_i,
  input  logic [7:0]  colour_threshold_i,
  output logic        valid_o,
  output logic [10:0] sample_o
);
  localparam logic [1:0] InDark = 2'd1;
  localparam logic [1:0] Always = 2'd2;

  logic [43:0] earlier_q;  // the latest lowest

  delay_line #(.Depth(3)) u_valid (.clk_i, .rst_ni, .en_i, .data_i(valid_i), .data_o(valid_o));

  function automatic logic [10:0] conceal(input logic [11:0] a, input logic [11:0] v, input logic [11:0] b);
    logic [11:0] t;
    t = {1'b0, green_i ? green_threshold_i : colour_threshold_i, 3'd0};
    if ((v > a + t && v > b + t) || (v + t < a && v + t < b)) conceal = 11'((a + b + 12'd1) >> 1);
    else conceal = v[10:0];
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      earlier_q <= {earlier_q[32:0], sample_i};
      if (mode_i == Always || (mode_i == InDark && (exposure_i > dark_exposure_i || 8'(gain_i) > dark_gain_i))) begin
        sample_o <= conceal(12'(earlier_q[43:33]), 12'(earlier_q[21:11]), 12'(sample_i));
      end else begin
        sample_o <= earlier_q[21:11];
      end
    end
  end
endmodule
