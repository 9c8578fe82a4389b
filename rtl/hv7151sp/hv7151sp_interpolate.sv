// Fills in the missing colours by the 5x5 kernels of Malvar, He and Cutler. Latency: two lines and four steps.
//
// It takes rows 0 to R + 1. The samples of the last two are not used: rows beyond the grid mirror it.
module hv7151sp_interpolate (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        valid_i,
  input  logic [10:0] step_i,
  input  logic [9:0]  y_i,  // this and the parities are sample_i's
  input  logic        odd_row_i,
  input  logic        odd_column_i,
  input  logic [7:0]  sample_i,
  input  logic        on_i,
  input  logic [9:0]  rows_i,
  output logic        valid_o,
  output logic [23:0] rgb_o
);
  logic [7:0] above2, above1, middle, below1;

  // The last columns, the latest lowest: the centre row's samples, and the sums of those one and two rows from it.
  logic [39:0] middle_q;
  logic [35:0] near_q;
  logic [26:0] far_q;
  logic odd_column_q;

  line_history #(.Width(8), .Lines(4), .StepWidth(11)) u_lines (
    .clk_i, .en_i, .step_i, .data_i(sample_i), .data_o({above2, above1, middle, below1})
  );

  delay_line #(.Depth(4)) u_valid (.clk_i, .rst_ni, .en_i, .data_i(valid_i && y_i >= 10'd2), .data_o(valid_o));

  function automatic logic [8:0] near_sum(input logic first, input logic last);
    near_sum = {1'b0, first ? below1 : above1} + {1'b0, last ? above1 : below1};
  endfunction

  function automatic logic [8:0] far_sum(input logic first, input logic second,
                                         input logic last_but_one, input logic last);
    far_sum = {1'b0, first ? sample_i : second ? middle : above2}
        + {1'b0, last ? above2 : last_but_one ? middle : sample_i};
  endfunction

  // clamp((s + 8) >> 4), of a two's complement s.
  function automatic logic [7:0] rounded(input logic [13:0] s);
    logic [9:0] v;
    v       = 10'((s + 14'd8) >> 4);
    rounded = v[9] ? 8'd0 : v[8] ? 8'd255 : v[7:0];
  endfunction

  function automatic logic [23:0] colours(input logic [13:0] c);
    logic [13:0] h1, h2, v1, v2, g;
    logic [7:0] in_row, green, other;  // in_row is red in an odd row, and blue in an even one
    logic at_green;
    h1 = 14'(middle_q[15:8]) + 14'(middle_q[31:24]);
    h2 = 14'(middle_q[7:0]) + 14'(middle_q[39:32]);
    v1 = 14'(near_q[26:18]);
    v2 = 14'(far_q[26:18]);
    g  = 14'(near_q[17:9]) + 14'(near_q[35:27]);
    at_green = odd_row_i != odd_column_q;
    in_row   = rounded(at_green ? 14'd10 * c + 14'd8 * h1 - 14'd2 * (h2 + g) + v2 : 14'd16 * c);
    green    = rounded(at_green ? 14'd16 * c : 14'd8 * c + 14'd4 * (h1 + v1) - 14'd2 * (h2 + v2));
    other    = rounded(at_green ? 14'd10 * c + 14'd8 * v1 - 14'd2 * (v2 + g) + h2 : 14'd12 * c + 14'd4 * g - 14'd3 * (h2 + v2));
    colours  = odd_row_i ? {in_row, green, other} : {other, green, in_row};
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      middle_q     <= {middle_q[31:0], middle};
      near_q       <= {near_q[26:0], near_sum(y_i == 10'd2, y_i > rows_i)};
      far_q        <= {far_q[17:0], far_sum(y_i == 10'd2, y_i == 10'd3, y_i == rows_i, y_i > rows_i)};
      odd_column_q <= odd_column_i;
      rgb_o        <= on_i ? colours(14'(middle_q[23:16])) : {3{middle_q[23:16]}};
    end
  end
endmodule
