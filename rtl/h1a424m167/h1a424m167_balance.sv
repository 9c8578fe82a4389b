// AWB's arithmetic: the errors, the steps and the new gain codes.
//
// Latency: size_o follows the means by three clocks of prepare_i. gain_o is out two clocks after a
// take. Green must be taken last.
module h1a424m167_balance (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        prepare_i,
  input  logic        gamma_i,
  input  logic [15:0] targets_i,  // {Cb, Cr}
  input  logic [5:0]  top_i,
  input  logic [5:0]  bottom_i,
  input  logic [15:0] means_i,
  output logic [7:0]  size_o,
  input  logic        take_red_i,
  input  logic        take_blue_i,
  input  logic        take_green_i,
  input  logic [5:0]  code_i,
  output logic [5:0]  gain_o
);
  localparam logic [3:0] LargestStep = 4'd8;
  localparam logic [4:0] GreenStep = 5'd2;

  logic [8:0] red_error_q, blue_error_q;
  logic [7:0] red_size_q, blue_size_q;
  logic [4:0] red_step_q, blue_step_q;

  function automatic logic [7:0] magnitude(input logic [8:0] error);
    magnitude = error[8] ? -error[7:0] : error[7:0];
  endfunction

  function automatic logic [4:0] step(input logic negative, input logic [7:0] amount);
    logic [8:0] scaled;
    logic [4:0] limited;
    scaled  = gamma_i ? (9'(amount) + 9'd1) >> 1 : (9'(amount) + 9'd2) >> 2;
    limited = {1'b0, scaled >= 9'(LargestStep) ? LargestStep : scaled[3:0]};
    step    = negative ? -limited : limited;
  endfunction

  always_ff @(posedge clk_i) begin
    if (prepare_i) begin
      red_error_q  <= 9'(means_i[7:0]) - 9'(targets_i[7:0]);
      blue_error_q <= 9'(means_i[15:8]) - 9'(targets_i[15:8]);

      red_size_q  <= magnitude(red_error_q);
      blue_size_q <= magnitude(blue_error_q);

      red_step_q  <= step(red_error_q[8], red_size_q);
      blue_step_q <= step(blue_error_q[8], blue_size_q);
      size_o      <= red_size_q > blue_size_q ? red_size_q : blue_size_q;
    end
  end

  logic [7:0] want_q;  // -8 to 71
  logic take, taken_q, below_q, above_q;

  assign take = take_red_i || take_blue_i || take_green_i;

  function automatic logic [7:0] stepped(input logic [4:0] by);
    stepped = 8'(code_i) + {{3{by[4]}}, by};
  endfunction

  function automatic logic below(input logic [7:0] want);
    below = want[7] || want[6:0] < 7'(bottom_i);
  endfunction

  function automatic logic above(input logic [7:0] want);
    above = !want[7] && want[6:0] > 7'(top_i);
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) taken_q <= 1'b0;
    else taken_q <= take;
  end

  always_ff @(posedge clk_i) begin
    if (prepare_i) begin
      {below_q, above_q} <= 2'b00;
    end else if (take) begin
      want_q <= stepped(take_red_i ? red_step_q : take_blue_i ? blue_step_q
                        : below_q == above_q ? 5'd0 : below_q ? GreenStep : -GreenStep);
    end else if (taken_q) begin
      below_q <= below_q || below(want_q);
      above_q <= above_q || above(want_q);
      gain_o  <= above(want_q) || bottom_i > top_i ? top_i : below(want_q) ? bottom_i : want_q[5:0];
    end
  end
endmodule
