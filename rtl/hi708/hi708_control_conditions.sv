// Counts the exposure in flicker periods, and works out the conditions that hold for a frame.
// Latency: 31 clocks from the latch.
module hi708_control_conditions (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        clear_i,
  input  logic        latch_i,
  input  logic [23:0] exposure_i,
  input  logic [15:0] step_i,
  input  logic [7:0]  blctimethon_i,
  input  logic [7:0]  blctimethoff_i,
  input  logic [7:0]  blcagthh_i,
  input  logic [7:0]  blcagthl_i,
  input  logic [1:0]  lensctl_by_gain_i,
  input  logic [7:0]  lagoff_i,
  input  logic [7:0]  lagon_i,
  input  logic [3:0]  expout1_enter_i,
  input  logic [3:0]  expout1_leave_i,
  input  logic [3:0]  expout2_enter_i,
  input  logic [3:0]  expout2_leave_i,
  input  logic [7:0]  ag_i,
  input  logic [7:0]  agdpcon_i,
  input  logic [7:0]  agdpcoff_i,
  output logic [7:0]  periods_o,
  output logic        bright_o,
  output logic        very_bright_o,
  output logic        dark_o,
  output logic        dim_o,
  output logic        unshaded_o
);
  logic        start_q, pending_q, divided;
  logic [27:0] sixteenths;  // Q, before its limit
  logic [15:0] unused_remainder;

  serial_divider #(.Width(28), .DivisorWidth(16)) u_divider (
    .clk_i, .rst_ni, .start_i(start_q), .dividend_i({exposure_i, 4'd0}), .divisor_i(step_i),
    .done_o(divided), .quotient_o(sixteenths), .remainder_o(unused_remainder)
  );

  function automatic logic [7:0] periods(input logic [23:0] whole);
    periods = whole > 24'd255 ? 8'd255 : whole[7:0];
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {start_q, pending_q, periods_o} <= '0;
      {bright_o, very_bright_o, dark_o, dim_o, unshaded_o} <= '0;
    end else if (clear_i) begin
      {start_q, pending_q, periods_o} <= '0;
      {bright_o, very_bright_o, dark_o, dim_o, unshaded_o} <= '0;
    end else if (latch_i) begin
      start_q <= 1'b1;
    end else if (start_q) begin
      start_q   <= 1'b0;
      pending_q <= 1'b1;
    end else if (pending_q && divided) begin
      pending_q <= 1'b0;
      periods_o <= periods(sixteenths[27:4]);

      if (sixteenths < 28'(expout1_enter_i)) bright_o <= 1'b1;
      else if (sixteenths > 28'(expout1_leave_i)) bright_o <= 1'b0;

      if (sixteenths < 28'(expout2_enter_i)) very_bright_o <= 1'b1;
      else if (sixteenths > 28'(expout2_leave_i)) very_bright_o <= 1'b0;

      if (ag_i >= agdpcon_i) dark_o <= 1'b1;
      else if (ag_i < agdpcoff_i) dark_o <= 1'b0;

      if (periods(sixteenths[27:4]) >= blctimethon_i && ag_i >= blcagthh_i) dim_o <= 1'b1;
      else if (periods(sixteenths[27:4]) < blctimethoff_i || ag_i < blcagthl_i) dim_o <= 1'b0;

      if (lensctl_by_gain_i == 2'd3 && ag_i > lagoff_i) unshaded_o <= 1'b1;
      else if (lensctl_by_gain_i != 2'd3 || ag_i < lagon_i) unshaded_o <= 1'b0;
    end
  end
endmodule
