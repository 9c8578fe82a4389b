// The YC-LPF and the second edge stage. Latency: seven steps.
module hi708_row_filters (
  input  logic        clk_i,
  input  logic        en_i,
  input  logic [23:0] sharp_i,
  input  logic        yclpfctl1_chroma_i,
  input  logic        yclpfctl1_luma_i,
  input  logic [6:0]  yclpfth_level_i,
  input  logic        edge2dctl1_enable_i,
  input  logic [2:0]  edge2dctl2_low_ratio_i,
  input  logic        edge2dctl2_high_clip_i,
  input  logic [5:0]  edge2dngain_gain_i,
  input  logic [5:0]  edge2dpgain_gain_i,
  input  logic [7:0]  edge2dhclipth_i,
  input  logic [7:0]  edge2dlclipth_i,
  output logic [23:0] filtered_o
);
  logic [23:0] centre_q, left_q, soft_q;
  logic [31:0] y_q;  // the four before soft_q, the latest lowest
  logic [63:0] uv_q;
  logic [9:0] e_q, size_q;
  logic falls_q;

  function automatic logic [7:0] clamp(input logic signed [11:0] v);
    clamp = v[11] ? 8'd0 : v > 12'sd255 ? 8'd255 : v[7:0];
  endfunction

  function automatic logic [7:0] above(input logic [7:0] v, input logic [7:0] floor);
    above = v > floor ? v - floor : 8'd0;
  endfunction

  function automatic logic [9:0] near(input logic [7:0] other, input logic [7:0] c, input logic [7:0] t);
    near = (other > c ? other - c : c - other) <= t ? 10'(other) - 10'(c) : 10'd0;
  endfunction

  function automatic logic [7:0] low_pass(input logic on, input logic [7:0] left, input logic [7:0] v,
                                          input logic [7:0] right, input logic [7:0] t);
    low_pass = on ? v + 8'((near(left, v, t) + near(right, v, t) + 10'd2) >> 2) : v;
  endfunction

  function automatic logic [9:0] edge_size(input logic [9:0] e);
    logic [7:0] excess;
    logic [9:0] size;
    excess = above(8'((e[9] ? -e : e) >> 1), (edge2dlclipth_i >> 3) + 8'(edge2dctl2_low_ratio_i));
    size = 10'((14'(excess) * {8'd0, e[9] ? edge2dngain_gain_i : edge2dpgain_gain_i}) >> 4);
    edge_size = edge2dctl2_high_clip_i && size > 10'(edge2dhclipth_i) ? 10'(edge2dhclipth_i) : size;
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      centre_q <= sharp_i;
      left_q   <= centre_q;
      soft_q   <= {low_pass(yclpfctl1_luma_i, left_q[23:16], centre_q[23:16], sharp_i[23:16], 8'(yclpfth_level_i) >> 2),
                   low_pass(yclpfctl1_chroma_i, left_q[15:8], centre_q[15:8], sharp_i[15:8], 8'(yclpfth_level_i)),
                   low_pass(yclpfctl1_chroma_i, left_q[7:0], centre_q[7:0], sharp_i[7:0], 8'(yclpfth_level_i))};

      y_q  <= {y_q[23:0], soft_q[23:16]};
      uv_q <= {uv_q[47:0], soft_q[15:0]};
      e_q  <= {1'b0, y_q[15:8], 1'b0} - 10'(y_q[31:24]) - 10'(soft_q[23:16]);

      size_q  <= edge2dctl1_enable_i ? edge_size(e_q) : 10'd0;
      falls_q <= e_q[9];

      filtered_o <= {clamp(falls_q ? 12'(y_q[31:24]) - 12'(size_q) : 12'(y_q[31:24]) + 12'(size_q)), uv_q[63:48]};
    end
  end
endmodule
