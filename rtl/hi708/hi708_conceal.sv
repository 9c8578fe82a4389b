// Conceals defects, then applies the B-LPF. Latency: two lines and six steps. green_i is for the sample that leaves next.
module hi708_conceal (
  input  logic       clk_i,
  input  logic       en_i,
  input  logic [9:0] step_i,
  input  logic       dark_i,
  input  logic       green_i,
  input  logic [9:0] shaded_i,
  input  logic       blpfctl_enable_i,
  input  logic [6:0] blpfth1_level_i,
  input  logic [7:0] blpfth2_i,
  input  logic       dpcctl_dark_median_i,
  input  logic       dpcctl_fixed_i,
  input  logic       dpcctl_enable_i,
  output logic [9:0] smooth_o
);
  logic [9:0] centre, centre_q, lo_q, hi_q, mean_q, concealed_q;
  logic [79:0] ring, ring_q, ring2_q;

  hi708_window #(.Width(10), .Reach(2)) u_window (
    .clk_i, .en_i, .step_i, .data_i(shaded_i), .centre_o(centre), .ring_o(ring)
  );

  function automatic logic [9:0] lowest(input logic [9:0] first);
    lowest = first;
    for (int i = 0; i < 8; i++) if (ring[10*i+:10] < lowest) lowest = ring[10*i+:10];
  endfunction

  function automatic logic [9:0] highest(input logic [9:0] first);
    highest = first;
    for (int i = 0; i < 8; i++) if (ring[10*i+:10] > highest) highest = ring[10*i+:10];
  endfunction

  function automatic logic [9:0] ring_mean(input logic [12:0] rounding);
    logic [12:0] sum;
    sum = rounding;
    for (int i = 0; i < 8; i++) sum = sum + 13'(ring[10*i+:10]);
    ring_mean = 10'(sum >> 3);
  endfunction

  function automatic logic [9:0] conceal(input logic [9:0] c);
    logic [10:0] t;
    t = dpcctl_fixed_i ? 11'd128 : 11'd24 + ((11'(hi_q) - 11'(lo_q)) >> 1);
    if (dpcctl_dark_median_i && dark_i) conceal = c < lo_q ? lo_q : c > hi_q ? hi_q : c;
    else conceal = 11'(c) > 11'(hi_q) + t || 11'(c) + t < 11'(lo_q) ? mean_q : c;
  endfunction

  function automatic logic [13:0] near(input logic [9:0] other, input logic [9:0] c, input logic [9:0] t);
    near = (other > c ? other - c : c - other) <= t ? 14'(other) - 14'(c) : 14'd0;
  endfunction

  function automatic logic [9:0] low_pass(input logic [9:0] c, input logic [9:0] t);
    logic [13:0] sum;
    sum = 14'd8;
    for (int i = 0; i < 8; i++) sum = sum + near(ring2_q[10*i+:10], c, t);
    low_pass = c + 10'(sum >> 4);
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      centre_q <= centre;
      ring_q   <= ring;
      lo_q     <= lowest(ring[9:0]);
      hi_q     <= highest(ring[9:0]);
      mean_q   <= ring_mean(13'd4);

      concealed_q <= dpcctl_enable_i ? conceal(centre_q) : centre_q;
      ring2_q     <= ring_q;

      if (blpfctl_enable_i) smooth_o <= low_pass(concealed_q, green_i ? 10'(blpfth1_level_i) : 10'(blpfth2_i));
      else smooth_o <= concealed_q;
    end
  end
endmodule
