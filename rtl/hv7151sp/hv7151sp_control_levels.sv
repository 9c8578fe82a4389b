// Each row's level, less that of the same row in the frame before. Latency: two clocks from the row's
// last pixel. Rows give no result unless compare_i says that the RAM holds that frame.
module hv7151sp_control_levels (
  input  logic               clk_i,
  input  logic               rst_ni,
  input  logic               start_i,
  input  logic               compare_i,
  input  logic [10:0]        width_i,
  input  logic [15:0]        pixels_i,  // PXNUM
  input  logic               valid_i,
  input  logic [10:0]        x_i,
  input  logic [9:0]         y_i,
  input  logic [7:0]         luma_i,
  output logic               valid_o,
  output logic signed [15:0] change_o
);
  logic [18:0] sum_q;
  logic [14:0] last_level;
  logic [9:0]  row_q;
  logic        summed_q;

  line_ram #(.Width(15), .AddrWidth(10)) u_levels (
    .clk_i, .write_i(summed_q), .waddr_i(row_q), .wdata_i(sum_q[18:4]),
    .read_i(valid_i), .raddr_i(y_i), .rdata_o(last_level)
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {summed_q, valid_o} <= '0;
    end else if (start_i) begin
      {summed_q, valid_o} <= '0;
    end else begin
      summed_q <= valid_i && x_i == width_i - 1'b1;
      valid_o  <= summed_q && compare_i;
    end
  end

  always_ff @(posedge clk_i) begin
    if (start_i) begin
      sum_q <= '0;
    end else if (summed_q) begin
      sum_q    <= '0;
      change_o <= 16'(sum_q[18:4]) - 16'(last_level);
    end else if (valid_i) begin
      row_q <= y_i;
      if (16'(x_i) < pixels_i) sum_q <= sum_q + 19'(luma_i);
    end
  end
endmodule
