// Says whether a row is sent in this line. Latency: the answer stands from the line's clock 1.
module hv7151sp_rows (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        tick_i,
  input  logic        scan_i,
  input  logic [16:0] clock_i,
  input  logic [9:0]  line_i,
  input  logic        bayer_i,
  input  logic        datapath_sleep_i,
  input  logic        blank_rows_i,
  input  logic        black_rows_i,
  input  logic [9:0]  rows_i,
  input  logic        drops_i,
  input  logic [2:0]  kept_i,
  input  logic [4:0]  among_i,
  output logic        sends_o
);
  // With grid row y in this line, and output row v the next to be sent:
  logic [4:0] lead_q;   // v * d - y * n. Below n, they are the same row
  logic [12:0] left_q;  // R * n - v * d. Below d, there is no row v
  logic [4:0] n, d;
  logic sends_q;

  assign n       = drops_i ? 5'(kept_i) : 5'd1;
  assign d       = drops_i ? among_i : 5'd1;
  assign sends_o = sends_q && !datapath_sleep_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      sends_q <= 1'b0;
      lead_q  <= 5'd0;
      left_q  <= 13'd0;
    end else if (tick_i && clock_i == 17'd0) begin
      if (line_i < (bayer_i ? 10'd4 : 10'd6)) begin
        sends_q <= scan_i ? black_rows_i && line_i < 10'd4 : blank_rows_i;
        lead_q  <= 5'd0;
        left_q  <= 13'(rows_i) * 13'(n);
      end else if (lead_q < n && left_q >= 13'(d)) begin
        sends_q <= 1'b1;
        lead_q  <= lead_q + d - n;
        left_q  <= left_q - 13'(d);
      end else begin
        sends_q <= 1'b0;
        lead_q  <= lead_q - n;
      end
    end
  end
endmodule
