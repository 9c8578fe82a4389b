// Auto exposure: works out the light wanted, and splits it into an exposure and a gain. Latency: ready
// within 230 clocks of start_i; nothing takes effect before the update.
module hi708_control_ae (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        clear_i,
  input  logic        update_i,
  input  logic        start_i,
  input  logic [7:0]  y_i,
  input  logic [23:0] exposure_i,
  input  logic        hz100_i,
  input  logic [15:0] step_i,
  input  logic        very_bright_i,
  input  logic        aectl1_enable_i,
  input  logic        aefinectl1_whole_step_i,
  input  logic [7:0]  ylvl_i,
  input  logic [3:0]  yth1_margin_i,
  input  logic [3:0]  yth1_hysteresis_i,
  input  logic [7:0]  yth2_i,
  input  logic [7:0]  yth3_i,
  input  logic [7:0]  expminh_i,
  input  logic [7:0]  expminl_i,
  input  logic [7:0]  expmaxh_i,
  input  logic [7:0]  expmaxm_i,
  input  logic [7:0]  expmaxl_i,
  input  logic [7:0]  explmth_i,
  input  logic [7:0]  explmtl_i,
  input  logic [7:0]  expunith_i,
  input  logic [7:0]  expunitl_i,
  input  logic [7:0]  ag_i,
  input  logic [7:0]  agmin_i,
  input  logic [7:0]  agmax_i,
  input  logic [7:0]  aglvl_i,
  input  logic [7:0]  agth1_i,
  input  logic [7:0]  agth2_i,
  input  logic [7:0]  agbth1_i,
  input  logic [7:0]  agbth2_i,
  input  logic [7:0]  agbth3_i,
  input  logic [7:0]  agbth4_i,
  input  logic [7:0]  agbth5_i,
  input  logic [7:0]  agbth6_i,
  input  logic [7:0]  agbth7_i,
  input  logic [7:0]  agbth8_i,
  input  logic [7:0]  agsky_i,
  output logic        has_result_o,
  output logic [23:0] result_o,
  output logic        ag_set_o,
  output logic [7:0]  ag_o
);
  // Each state that follows a division is named for its quotient.
  localparam logic [3:0] Idle = 4'd0, Ratio = 4'd1, TimesGain = 4'd2, TimesRatio = 4'd3, Long = 4'd4,
                         Periods = 4'd5, Short = 4'd6, Units = 4'd7, Round = 4'd8, Gain = 4'd9;

  logic [3:0]  state_q;
  logic        locked_q, stepped_q, stepped_100_q;
  logic        lock_q, steps_q, far_q;  // this frame's verdict
  logic [10:0] ratio_q, multiplier_q;
  logic [42:0] multiplicand_q, product_q;  // product_q ends as 256 E
  logic [23:0] time_q, expmax;
  logic [7:0]  least_q, most_q;
  logic        divide_q, divided;
  logic [34:0] dividend_q, quotient;
  logic [23:0] divisor_q, remainder;

  assign expmax   = {expmaxh_i, expmaxm_i, expmaxl_i};
  assign ag_set_o = update_i && aectl1_enable_i && steps_q;

  serial_divider #(.Width(35), .DivisorWidth(24)) u_divider (
    .clk_i, .rst_ni, .start_i(divide_q), .dividend_i(dividend_q), .divisor_i(divisor_q),
    .done_o(divided), .quotient_o(quotient), .remainder_o(remainder)
  );

  function automatic logic [23:0] at_most(input logic [34:0] value, input logic [23:0] most);
    at_most = value > 35'(most) ? most : value[23:0];
  endfunction

  function automatic logic [23:0] at_least(input logic [23:0] value, input logic [23:0] least);
    at_least = value < least ? least : value;
  endfunction

  function automatic logic locks(input logic [7:0] y);
    logic [7:0] error;
    error = y > ylvl_i ? y - ylvl_i : ylvl_i - y;
    locks = error <= 8'(yth1_margin_i) + (locked_q ? 8'(yth1_hysteresis_i) : 8'd0);
  endfunction

  function automatic logic [10:0] ratio(input logic [34:0] whole);
    ratio = 11'(at_most(whole, 24'd1024));
    if (lock_q) ratio = 11'd256;
    else if (!far_q && !aefinectl1_whole_step_i) ratio = (ratio + 11'd256) >> 1;
  endfunction

  // The gain that bridges the gap from n periods to one more.
  function automatic logic [7:0] bridge(input logic [23:0] n);
    case (n)
      24'd1:   bridge = agth2_i;
      24'd2:   bridge = agbth1_i;
      24'd3:   bridge = agbth2_i;
      24'd4:   bridge = agbth3_i;
      24'd5:   bridge = agbth4_i;
      24'd6:   bridge = agbth5_i;
      24'd7:   bridge = agbth6_i;
      24'd8:   bridge = agbth7_i;
      default: bridge = agbth8_i;
    endcase
  endfunction

  function automatic logic [23:0] short_time(input logic [23:0] t, input logic [23:0] excess);
    logic trim;
    trim       = t >= 24'({explmth_i, explmtl_i}) && {expunith_i, expunitl_i} != 0;
    short_time = at_least(at_least(trim ? t - excess : t, 24'({expminh_i, expminl_i})), 24'd1);
  endfunction

  function automatic logic [7:0] gain_code(input logic [34:0] sixteenths);
    logic [34:0] code;
    code      = sixteenths < 35'(least_q) + 35'd16 ? 35'(least_q) : sixteenths - 35'd16;
    gain_code = 8'(at_most(code, 24'(most_q)));
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q <= Idle;
      {lock_q, steps_q, far_q, least_q, most_q, ag_o, time_q} <= '0;
      {ratio_q, multiplier_q, multiplicand_q} <= '0;
      product_q <= '0;
      {divide_q, dividend_q, divisor_q} <= '0;
    end else if (multiplier_q != 0) begin
      if (multiplier_q[0]) product_q <= product_q + multiplicand_q;
      multiplicand_q <= multiplicand_q << 1;
      multiplier_q   <= multiplier_q >> 1;
    end else begin
      divide_q <= 1'b0;
      case (state_q)
        Idle: if (start_i) begin
          state_q    <= Ratio;
          lock_q     <= locks(y_i);
          far_q      <= 9'(y_i) > 9'(ylvl_i) + 9'(yth2_i) || 9'(y_i) + 9'(yth3_i) < 9'(ylvl_i);
          divide_q   <= 1'b1;
          dividend_q <= 35'({ylvl_i, 8'd0});
          divisor_q  <= at_least(24'(y_i), 24'd1);
        end
        Ratio: if (divided) begin
          state_q        <= TimesGain;
          steps_q        <= !(lock_q && stepped_q && stepped_100_q == hz100_i);
          ratio_q        <= ratio(quotient);
          least_q        <= 8'(at_least(far_q ? 24'(aglvl_i) : 24'(agth1_i), 24'(agmin_i)));
          product_q      <= '0;
          multiplicand_q <= 43'(at_least(exposure_i, 24'd1));
          multiplier_q   <= 11'(ag_i) + 11'd16;
        end
        TimesGain: begin
          state_q        <= TimesRatio;
          product_q      <= '0;
          multiplicand_q <= product_q;
          multiplier_q   <= ratio_q;
        end
        TimesRatio: begin
          state_q    <= Long;
          divide_q   <= 1'b1;
          dividend_q <= product_q[42:8];
          divisor_q  <= 24'(least_q) + 24'd16;
        end
        // n is also min(E / (least + 16), EXPMAX) / step, and the remainder then gives n times step.
        Long: if (divided) begin
          state_q    <= Periods;
          divide_q   <= 1'b1;
          dividend_q <= 35'(at_most(quotient, expmax));
          divisor_q  <= 24'(step_i);
        end
        Periods: if (divided) begin
          if (quotient != 0) begin
            state_q <= Round;
            time_q  <= dividend_q[23:0] - remainder;
            most_q  <= dividend_q[24:0] - 25'(remainder) + 25'(step_i) > 25'(expmax) ? agmax_i
                                                                                    : bridge(quotient[23:0]);
          end else begin
            state_q    <= Short;
            least_q    <= very_bright_i ? agsky_i : agmin_i;
            most_q     <= 24'(step_i) > expmax ? agmax_i : agth2_i;
            divide_q   <= 1'b1;
            dividend_q <= product_q[42:8];
            divisor_q  <= (very_bright_i ? 24'(agsky_i) : 24'(agmin_i)) + 24'd16;
          end
        end
        Short: if (divided) begin
          state_q    <= Units;
          divide_q   <= 1'b1;
          dividend_q <= 35'(at_most(quotient, at_most(35'(step_i), expmax)));
          divisor_q  <= 24'({expunith_i, expunitl_i});
        end
        Units: if (divided) begin
          state_q <= Round;
          time_q  <= short_time(dividend_q[23:0], remainder);
        end
        Round: begin
          state_q    <= Gain;
          divide_q   <= 1'b1;
          dividend_q <= product_q[42:8] + 35'(time_q[23:1]);
          divisor_q  <= time_q;
        end
        default: if (divided) begin
          state_q <= Idle;
          ag_o    <= gain_code(quotient);
        end
      endcase
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {locked_q, stepped_q, stepped_100_q, result_o} <= '0;
    end else if (clear_i || (update_i && !aectl1_enable_i)) begin
      {locked_q, stepped_q, stepped_100_q, result_o} <= '0;
    end else if (update_i) begin
      locked_q      <= lock_q;
      stepped_q     <= 1'b1;
      stepped_100_q <= hz100_i;
      result_o      <= steps_q ? time_q : exposure_i;
    end
  end

  // An enabled update leaves both a result and a last step.
  assign has_result_o = stepped_q;
endmodule
