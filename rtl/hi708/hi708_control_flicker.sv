// Tells 100 Hz from 120 Hz by the bands in the difference of two frames' row levels. Latency: a row is
// summed five clocks after its last pixel, and the rate changes at the update.
module hi708_control_flicker (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        clear_i,
  input  logic        latch_i,
  input  logic        awake_i,
  input  logic        update_i,
  input  logic [8:0]  rows_i,
  input  logic        luma_valid_i,
  input  logic [7:0]  luma_i,
  input  logic [8:0]  luma_y_i,
  input  logic        luma_last_i,
  input  logic [1:0]  flkmode_skip_i,
  input  logic [7:0]  flk200_i,
  input  logic [7:0]  flk240_i,
  input  logic [7:0]  flkth1_i,
  input  logic [7:0]  flkth2_i,
  input  logic        aectl1_enable_i,
  input  logic        aectl1_detect_i,
  output logic        detected_o,
  output logic        detected_100_o
);
  localparam int Fetch = 0, Store = 1, Fetch200 = 2, Fetch240 = 3, Add = 4;

  logic [4:0]  phase_q;  // one-hot, after each row
  logic [17:0] row_sum_q;
  logic [8:0]  row_q, last_rows_q, back_q;
  logic [9:0]  last_level;
  logic [10:0] change_q, earlier_change;  // d, in two's complement
  logic [19:0] bands_q, sum200_q, sum240_q;
  logic [16:0] low_q, high_q;  // FLKTH1 and FLKTH2, times k
  logic [1:0]  skip_q;
  logic        kept_q, counts_q, has_last;

  assign has_last = kept_q && last_rows_q == rows_i;

  line_ram #(.Width(10), .AddrWidth(9)) u_levels (
    .clk_i, .write_i(phase_q[Store]), .waddr_i(row_q), .wdata_i(row_sum_q[17:8]),
    .read_i(phase_q[Fetch]), .raddr_i(row_q), .rdata_o(last_level)
  );

  line_ram #(.Width(11), .AddrWidth(9)) u_changes (
    .clk_i, .write_i(phase_q[Add]), .waddr_i(row_q), .wdata_i(change_q),
    .read_i(phase_q[Fetch200] || phase_q[Fetch240]), .raddr_i(back_q), .rdata_o(earlier_change)
  );

  function automatic logic [19:0] size_of_sum(input logic [10:0] a, input logic [10:0] b);
    logic [11:0] sum;
    sum         = {a[10], a} + {b[10], b};
    size_of_sum = {8'd0, sum[11] ? -sum : sum};
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) phase_q <= '0;
    else if (latch_i) phase_q <= '0;
    else phase_q <= {phase_q[3:0], luma_valid_i && luma_last_i};
  end

  // With a distance of 0 the earlier row is this one, which is not in the RAM yet.
  always_ff @(posedge clk_i) begin
    if (latch_i) begin
      {row_sum_q, low_q, high_q} <= '0;
      {bands_q, sum200_q, sum240_q} <= '0;
    end else if (luma_valid_i) begin
      row_sum_q <= row_sum_q + 18'(luma_i);
      row_q     <= luma_y_i;
    end else if (phase_q[Store]) begin
      row_sum_q <= '0;
      change_q  <= 11'(row_sum_q[17:8]) - 11'(last_level);
      counts_q  <= has_last && row_q >= 9'(flk200_i) && row_q >= 9'(flk240_i);
      back_q    <= row_q - 9'(flk200_i);
    end else if (phase_q[Fetch200]) begin
      back_q <= row_q - 9'(flk240_i);
    end else if (phase_q[Fetch240] && counts_q) begin
      sum200_q <= sum200_q + size_of_sum(change_q, flk200_i == 0 ? change_q : earlier_change);
    end else if (phase_q[Add] && counts_q) begin
      sum240_q <= sum240_q + size_of_sum(change_q, flk240_i == 0 ? change_q : earlier_change);
      bands_q  <= bands_q + size_of_sum(change_q, 11'd0);
      low_q    <= low_q + 17'(flkth1_i);
      high_q   <= high_q + 17'(flkth2_i);
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {kept_q, last_rows_q, skip_q, detected_o, detected_100_o} <= '0;
    end else if (clear_i) begin
      {kept_q, last_rows_q, skip_q, detected_o, detected_100_o} <= '0;
    end else if (!awake_i) begin
      kept_q <= 1'b0;
    end else if (update_i) begin
      kept_q      <= 1'b1;
      last_rows_q <= rows_i;
      if (!(aectl1_enable_i && aectl1_detect_i)) begin
        detected_o <= 1'b0;
        skip_q     <= '0;
      end else if (skip_q != 0) begin
        skip_q <= skip_q - 1'b1;
      end else if (has_last) begin
        skip_q <= flkmode_skip_i;
        // With k = 0 every sum is 0, and this fails as it should.
        if (20'(low_q) < bands_q && bands_q < 20'(high_q)
            && {sum200_q < sum240_q ? sum200_q : sum240_q, 1'b0} < 21'(bands_q)) begin
          detected_o     <= 1'b1;
          detected_100_o <= sum200_q < sum240_q;
        end
      end
    end
  end
endmodule
