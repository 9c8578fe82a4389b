// Divides one bit a clock, rounding down. The edge that samples start_i takes the dividend, and the
// divisor must then stand. Latency: done_o pulses Width clocks later, and the results hold until the
// next start. A divisor of 0 gives a quotient of all ones.
module serial_divider #(
  parameter int Width        = 16,
  parameter int DivisorWidth = 8
) (
  input  logic                    clk_i,
  input  logic                    rst_ni,
  input  logic                    start_i,
  input  logic [Width-1:0]        dividend_i,
  input  logic [DivisorWidth-1:0] divisor_i,
  output logic                    done_o,
  output logic [Width-1:0]        quotient_o,
  output logic [DivisorWidth-1:0] remainder_o
);
  localparam int CountWidth = $clog2(Width + 1);

  logic [CountWidth-1:0] left_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      left_q <= '0;
      done_o <= 1'b0;
    end else begin
      done_o <= !start_i && left_q == 1;
      if (start_i) left_q <= CountWidth'(Width);
      else if (left_q != 0) left_q <= left_q - 1'b1;
    end
  end

  // The dividend shifts out of the top of quotient_o as the quotient shifts in.
  always_ff @(posedge clk_i) begin
    if (start_i) begin
      quotient_o  <= dividend_i;
      remainder_o <= '0;
    end else if (left_q != 0) begin
      if ({remainder_o, quotient_o[Width-1]} >= {1'b0, divisor_i}) begin
        quotient_o  <= {quotient_o[Width-2:0], 1'b1};
        remainder_o <= {remainder_o[DivisorWidth-2:0], quotient_o[Width-1]} - divisor_i;
      end else begin
        quotient_o  <= {quotient_o[Width-2:0], 1'b0};
        remainder_o <= {remainder_o[DivisorWidth-2:0], quotient_o[Width-1]};
      end
    end
  end
endmodule
