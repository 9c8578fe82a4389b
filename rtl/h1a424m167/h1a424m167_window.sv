// Keeps two lines, and gives the 3x3 samples around each inner sample. Latency: two enabled clocks
// from the window's bottom right sample.
module h1a424m167_window (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        frame_i,  // forgets the frame before, enabled or not
  input  logic        valid_i,
  input  logic [1:0]  line_i,
  input  logic [9:0]  column_i,
  input  logic [7:0]  sample_i,
  output logic        valid_o,
  output logic [1:0]  site_o,   // the centre's {odd line, odd column}
  output logic [23:0] above_o,  // each {left, middle, right}
  output logic [23:0] middle_o,
  output logic [23:0] below_o
);
  logic filled_q;  // two lines of this frame are stored
  logic valid_q, inner_q, odd_line_q;
  logic [9:0] column_q;
  logic [7:0] sample_q, one_up, two_up;

  line_ram #(.Width(16), .AddrWidth(10)) u_lines (
    .clk_i,
    .write_i(en_i && valid_q),
    .waddr_i(column_q),
    .wdata_i({one_up, sample_q}),
    .read_i (en_i && valid_i),
    .raddr_i(column_i),
    .rdata_o({two_up, one_up})
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {filled_q, valid_q, inner_q, valid_o} <= 4'd0;
    end else if (frame_i) begin
      {filled_q, valid_q, inner_q, valid_o} <= 4'd0;
    end else if (en_i) begin
      if (line_i == 2'd2) filled_q <= 1'b1;
      valid_q <= valid_i;
      inner_q <= valid_i && filled_q && column_i[9:1] != 9'd0;
      valid_o <= inner_q;
    end
  end

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      odd_line_q <= line_i[0];
      column_q   <= column_i;
      sample_q   <= sample_i;

      site_o   <= ~{odd_line_q, column_q[0]};
      above_o  <= {above_o[15:0], two_up};
      middle_o <= {middle_o[15:0], one_up};
      below_o  <= {below_o[15:0], sample_q};
    end
  end
endmodule
