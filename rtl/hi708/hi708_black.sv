// Measures the black level and takes it off. Latency: one step.
module hi708_black (
  input  logic       clk_i,
  input  logic       prepare_i,
  input  logic       masked_i,
  input  logic       en_i,
  input  logic       dim_i,
  input  logic       blue_i,
  input  logic [9:0] code_i,
  input  logic       blcctl_enable_i,
  input  logic       blcctl_additional_i,
  input  logic       dofsb_minus_i,
  input  logic [5:0] dofsb_size_i,
  output logic [9:0] sample_o
);
  logic [18:0] sum_q;

  function automatic logic [9:0] clamp10(input logic signed [11:0] v);
    clamp10 = v[11] ? 10'd0 : v > 12'sd1023 ? 10'd1023 : v[9:0];
  endfunction

  function automatic logic [11:0] offset(input logic applies);
    offset = !applies ? 12'd0 : dofsb_minus_i ? 12'd0 - 12'(dofsb_size_i) : 12'(dofsb_size_i);
  endfunction

  always_ff @(posedge clk_i) begin
    if (prepare_i) sum_q <= 19'd256;
    else if (masked_i && blcctl_enable_i) sum_q <= sum_q + 19'(code_i);

    if (en_i) sample_o <= clamp10(12'(code_i) - 12'(sum_q[18:9]) + offset(blue_i && blcctl_additional_i && dim_i));
  end
endmodule
