// AE's arithmetic: the error, the step k and the new integration time.
//
// Latency: size_o follows the mean by two clocks of prepare_i. time_o and starved_o are out at most
// 38 clocks after start_i, and hold until the next take_i.
module h1a424m167_exposure (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        prepare_i,
  input  logic        gamma_i,
  input  logic        anti_flicker_i,
  input  logic [7:0]  target_i,
  input  logic [23:0] unit_i,
  input  logic [23:0] limit_i,
  input  logic [7:0]  mean_i,
  output logic [7:0]  size_o,
  input  logic        locked_i,
  input  logic        take_i,     // rdata_i is the next byte of the sensor's time, upper first
  input  logic        start_i,    // with the last take_i
  input  logic [7:0]  rdata_i,
  output logic [23:0] time_o,
  output logic        starved_o   // k > 0 and want > L
);
  // I + ((I * k) >> 7) is (I * (128 + k)) >> 7. A factor holds 128 + k as seven bits of fraction and
  // two bits that are each worth one.
  localparam logic [8:0] Half = {2'b00, 7'd64};
  localparam logic [8:0] One = {2'b01, 7'd0};
  localparam logic [8:0] Two = {2'b11, 7'd0};

  // One phase a clock. Each of the first nine adds for one bit of the factor.
  localparam logic [5:0] FirstWhole = 6'd7;
  localparam logic [5:0] SecondWhole = 6'd8;
  localparam logic [5:0] Round = 6'd9;
  localparam logic [5:0] Limit = 6'd10;
  localparam logic [5:0] Subtract = 6'd35;  // after 24 phases of modulo
  localparam logic [5:0] Floor = 6'd36;
  localparam logic [5:0] Idle = 6'd37;

  logic [8:0] error_q, factor_q;
  logic raise_q, no_unit_q;  // k > 0; AF_UT is 0

  function automatic logic [8:0] factor(input logic signed [9:0] k);
    factor = k >= 10'sd128 ? Two : k < -10'sd64 ? Half : {1'b0, !k[9], k[6:0]};
  endfunction

  always_ff @(posedge clk_i) begin
    if (prepare_i) begin
      error_q   <= 9'(target_i) - 9'(mean_i);
      size_o    <= error_q[8] ? -error_q[7:0] : error_q[7:0];
      factor_q  <= factor(gamma_i ? {error_q, 1'b0} : {error_q[8], error_q});
      raise_q   <= !error_q[8] && error_q != 9'd0;
      no_unit_q <= unit_i == 24'd0;
    end else if (take_i && locked_i) begin
      factor_q <= One;
      raise_q  <= 1'b0;
    end
  end

  logic [5:0] phase_q;
  logic [23:0] operand_q, unit;  // operand_q is I, and later x mod U
  logic [25:0] time_q;

  assign unit   = {unit_i[23:1], unit_i[0] || no_unit_q};
  assign time_o = time_q[23:0];

  // The one adder that every phase shares.
  function automatic logic [25:0] sum(input logic [5:0] phase);
    logic [25:0] term;
    if (phase == Subtract) term = ~{2'd0, operand_q};
    else if (phase == Round) term = 26'(unit[23:1]);
    else term = factor_q[phase[3:0]] ? 26'(operand_q) : 26'd0;
    sum = time_q + term + 26'(phase == Subtract || (phase == SecondWhole && raise_q));
  endfunction

  // Takes a value below 2U.
  function automatic logic [23:0] modulo(input logic [24:0] value);
    logic [24:0] rest;
    rest   = value - 25'(unit);
    modulo = rest[24] ? value[23:0] : rest[23:0];
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) phase_q <= Idle;
    else if (start_i) phase_q <= 6'd0;
    else if (phase_q != Idle) phase_q <= phase_q == Limit && !anti_flicker_i ? Idle : phase_q + 6'd1;
  end

  always_ff @(posedge clk_i) begin
    if (take_i) begin
      operand_q <= {operand_q[15:0], rdata_i};
      time_q    <= 26'd0;
    end else if (phase_q != Idle) begin
      case (phase_q)
        FirstWhole, SecondWhole, Subtract: time_q <= sum(phase_q);
        Round: begin
          starved_o <= raise_q && time_q > 26'(limit_i);
          if (anti_flicker_i) time_q <= sum(phase_q);
          else if (time_q < 26'(unit)) time_q <= 26'(unit);
        end
        Limit: begin
          operand_q <= 24'd0;
          if (time_q > 26'(limit_i)) time_q <= 26'(limit_i);
        end
        Floor: if (time_q < 26'(unit)) time_q <= 26'(unit);
        default: begin
          if (phase_q < FirstWhole) begin
            time_q <= sum(phase_q) >> 1;
          end else begin  // x turns once around, and feeds the remainder its bits
            operand_q    <= modulo({operand_q, time_q[23]});
            time_q[23:0] <= {time_q[22:0], time_q[23]};
          end
        end
      endcase
    end
  end
endmodule
