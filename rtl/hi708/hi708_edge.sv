// The Z-LPF and the first edge stage. Latency: one line and six steps.
module hi708_edge (
  input  logic        clk_i,
  input  logic        prepare_i,
  input  logic        en_i,
  input  logic [9:0]  step_i,
  input  logic [7:0]  periods_i,
  input  logic        bright_i,
  input  logic        dark_i,
  input  logic [23:0] yuv_i,
  input  logic        zlpfctl1_off_bright_i,
  input  logic [2:0]  zlpfctl1_ratio_i,
  input  logic        zlpfctl1_in_dark_i,
  input  logic        zlpfctl1_everywhere_i,
  input  logic        zlpfctl1_enable_i,
  input  logic [1:0]  zlpfctl3_gain_ratio_i,
  input  logic [1:0]  zlpfctl3_time_ratio_i,
  input  logic [7:0]  zlpfagth_i,
  input  logic [7:0]  zlpfexpth_i,
  input  logic [7:0]  zlpfth1_i,
  input  logic [7:0]  zlpfth2_i,
  input  logic [5:0]  zlpfhvl_level_i,
  input  logic [1:0]  zlpfhvl_ratio_i,
  input  logic [5:0]  zlpflvl_level_i,
  input  logic [1:0]  zlpflvl_ratio_i,
  input  logic [5:0]  zlpfdyth_span_i,
  input  logic        edgectl1_enable_i,
  input  logic [2:0]  edgectl2_gain_ratio_i,
  input  logic [2:0]  edgectl2_time_ratio_i,
  input  logic [5:0]  edgegain_gain_i,
  input  logic [5:0]  edgepgain_gain_i,
  input  logic [7:0]  edgehclipth_i,
  input  logic [7:0]  edgelclipth_i,
  input  logic [7:0]  edgetimeth_i,
  input  logic [7:0]  edgeagth_i,
  input  logic [7:0]  ag_i,
  output logic [23:0] sharp_o
);
  logic smooths_q;
  logic [10:0] auto_q;
  logic [5:0] rise_gain_q, fall_gain_q;
  logic [7:0] centre, c_q, c2_q, base_q, excess_q, size_q, z_q;
  logic [63:0] ring, ring_q, ring2_q;
  logic [8:0] e_q, t_q;
  logic [1:0] falls_q;
  logic [15:0] uv;
  logic [79:0] uv_q;

  hi708_window #(.Width(8), .Reach(1)) u_window (
    .clk_i, .en_i, .step_i, .data_i(yuv_i[23:16]), .centre_o(centre), .ring_o(ring)
  );

  line_history #(.Width(16)) u_chroma (.clk_i, .en_i, .step_i, .data_i(yuv_i[15:0]), .data_o(uv));

  function automatic logic [7:0] clamp(input logic signed [9:0] v);
    clamp = v[9] ? 8'd0 : v > 10'sd255 ? 8'd255 : v[7:0];
  endfunction

  function automatic logic [7:0] above(input logic [7:0] v, input logic [7:0] floor);
    above = v > floor ? v - floor : 8'd0;
  endfunction

  function automatic logic [7:0] lowest(input logic [7:0] first);
    lowest = first;
    for (int i = 0; i < 8; i++) if (ring[8*i+:8] < lowest) lowest = ring[8*i+:8];
  endfunction

  function automatic logic [7:0] highest(input logic [7:0] first);
    highest = first;
    for (int i = 0; i < 8; i++) if (ring[8*i+:8] > highest) highest = ring[8*i+:8];
  endfunction

  function automatic logic [7:0] ring_mean(input logic [10:0] rounding);
    logic [10:0] sum;
    sum = rounding;
    for (int i = 0; i < 8; i++) sum = sum + 11'(ring[8*i+:8]);
    ring_mean = 8'(sum >> 3);
  endfunction

  function automatic logic [13:0] near(input logic [7:0] other, input logic [7:0] c, input logic [7:0] t);
    near = (other > c ? other - c : c - other) <= t ? 14'(other) - 14'(c) : 14'd0;
  endfunction

  function automatic logic [7:0] at_most(input logic [10:0] v, input logic [7:0] most);
    at_most = v > 11'(most) ? most : v[7:0];
  endfunction

  function automatic logic [5:0] lessened(input logic [5:0] gain);
    logic [9:0] less;
    less = (ag_i > edgeagth_i ? 10'(edgectl2_gain_ratio_i) : 10'd0) +
           (periods_i > edgetimeth_i ? 10'(edgectl2_time_ratio_i) : 10'd0);
    lessened = edgectl1_enable_i ? 6'((10'(gain) * (10'd16 - less)) >> 4) : 6'd0;
  endfunction

  function automatic logic [8:0] raised(input logic [7:0] t, input logic [5:0] level);
    logic [1:0] ratio;
    ratio  = level >= zlpfhvl_level_i ? zlpfhvl_ratio_i : level < zlpflvl_level_i ? zlpflvl_ratio_i : 2'd0;
    raised = 9'(t) + 9'((11'(t) * 11'(ratio)) >> 2);
  endfunction

  function automatic logic [7:0] low_pass(input logic [7:0] c, input logic [7:0] t);
    logic [13:0] sum;
    sum = 14'd0;
    for (int i = 0; i < 8; i++) sum = sum + near(ring2_q[8*i+:8], c, t);
    low_pass = c + 8'((14'd7 * sum + 14'd32) >> 6);
  endfunction

  always_ff @(posedge clk_i) begin
    if (prepare_i) begin
      smooths_q <= zlpfctl1_everywhere_i || (zlpfctl1_enable_i && !(zlpfctl1_off_bright_i && bright_i)) ||
                   (zlpfctl1_in_dark_i && dark_i);
      auto_q <= ((11'(above(ag_i, zlpfagth_i)) >> zlpfctl3_gain_ratio_i) +
                 ({1'b0, above(periods_i, zlpfexpth_i), 2'd0} >> zlpfctl3_time_ratio_i)) >> zlpfctl1_ratio_i;
      rise_gain_q <= lessened(edgepgain_gain_i);
      fall_gain_q <= lessened(edgegain_gain_i);
    end

    if (en_i) begin
      c_q    <= centre;
      ring_q <= ring;
      e_q    <= 9'(centre) - 9'(ring_mean(11'd4));
      base_q <= at_most(auto_q + (highest(centre) - lowest(centre) <= 8'(zlpfdyth_span_i) ? 11'(zlpfth2_i) >> 4
                                                                                         : 11'(zlpfth1_i) >> 2), 8'd255);

      c2_q     <= c_q;
      ring2_q  <= ring_q;
      t_q      <= raised(base_q, c_q[7:2]);
      excess_q <= above(8'(e_q[8] ? -e_q : e_q), edgelclipth_i >> 3);
      falls_q  <= {falls_q[0], e_q[8]};

      z_q    <= smooths_q ? low_pass(c2_q, at_most(11'(t_q), 8'd255)) : c2_q;
      size_q <= at_most(11'((14'(excess_q) * {8'd0, falls_q[0] ? fall_gain_q : rise_gain_q}) >> 3), edgehclipth_i);

      uv_q    <= {uv_q[63:0], uv};
      sharp_o <= {clamp(falls_q[1] ? 10'(z_q) - 10'(size_q) : 10'(z_q) + 10'(size_q)), uv_q[79:64]};
    end
  end
endmodule
