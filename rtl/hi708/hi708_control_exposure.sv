// Chooses a frame's exposure and flicker period. Latency: right from the cycle of the latch.
module hi708_control_exposure (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        latch_i,
  input  logic        has_result_i,
  input  logic [23:0] result_i,
  input  logic        detected_i,
  input  logic        detected_100_i,
  input  logic        vdoctl2_fixed1_i,
  input  logic        aectl1_enable_i,
  input  logic        aectl1_detect_i,
  input  logic        aectl1_hz100_i,
  input  logic [7:0]  exptimeh_i,
  input  logic [7:0]  exptimem_i,
  input  logic [7:0]  exptimel_i,
  input  logic [7:0]  exp100h_i,
  input  logic [7:0]  exp100l_i,
  input  logic [7:0]  exp120h_i,
  input  logic [7:0]  exp120l_i,
  input  logic [7:0]  expfixh_i,
  input  logic [7:0]  expfixm_i,
  input  logic [7:0]  expfixl_i,
  output logic [23:0] exposure_o,
  output logic        hz100_o,
  output logic [15:0] step_o
);
  logic        has_result_q;
  logic [23:0] result_q, wanted, fixed;
  logic [15:0] period;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      has_result_q <= 1'b0;
      result_q     <= '0;
    end else if (latch_i) begin
      has_result_q <= has_result_i;
      result_q     <= result_i;
    end
  end

  assign wanted     = aectl1_enable_i && has_result_q ? result_q : {exptimeh_i, exptimem_i, exptimel_i};
  assign fixed      = {expfixh_i, expfixm_i, expfixl_i};
  assign exposure_o = vdoctl2_fixed1_i && wanted > fixed ? fixed : wanted;

  assign hz100_o = aectl1_enable_i && aectl1_detect_i && detected_i ? detected_100_i : aectl1_hz100_i;
  assign period  = hz100_o ? {exp100h_i, exp100l_i} : {exp120h_i, exp120l_i};
  assign step_o  = period == 0 ? 16'd1 : period;
endmodule
