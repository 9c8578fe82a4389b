// Stores each row, and plays the last whole one forwards or backwards. Latency: two enabled clocks
// from read_i, or from valid_i in VGA mode. read_i may rise two enabled clocks after row_i falls.
//
// In VGA mode the incoming row sets the pace: it passes straight through, or with x_flip the row
// before is played in its place. In the other modes the scale stage sets the pace. There are two
// banks, because a row is played while the next is stored.
module h1a424m167_mirror (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        frame_i,  // forgets the frame before, enabled or not
  input  logic        vga_i,
  input  logic        x_flip_i,
  input  logic        row_i,    // high around the pixels of a row
  input  logic        valid_i,
  input  logic [23:0] rgb_i,
  input  logic        read_i,   // high plays a pixel; low goes back to the row's start
  input  logic        step_i,   // the next pixel follows this one
  output logic        valid_o,
  output logic [23:0] rgb_o
);
  logic row_q, stored_q, valid_q;
  logic write_bank_q, read_bank_q;
  logic [9:0] write_column_q, read_column_q, last_column_q;
  logic [23:0] direct_q, played;
  logic direct, read;

  assign direct = vga_i && !x_flip_i;
  assign read   = vga_i ? valid_i && (direct || stored_q) : read_i;

  line_ram #(.Width(24), .AddrWidth(11)) u_rows (
    .clk_i,
    .write_i(en_i && valid_i),
    .waddr_i({write_bank_q, write_column_q}),
    .wdata_i(rgb_i),
    .read_i (en_i && read),
    .raddr_i({read_bank_q, read_column_q}),
    .rdata_o(played)
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {row_q, stored_q, valid_q, valid_o} <= 4'd0;
      write_bank_q   <= 1'b0;
      write_column_q <= 10'd0;
      last_column_q  <= 10'd0;
    end else if (frame_i) begin
      {row_q, stored_q, valid_q, valid_o} <= 4'd0;
      write_column_q <= 10'd0;
    end else if (en_i) begin
      row_q   <= row_i;
      valid_q <= read;
      valid_o <= valid_q;
      if (row_q && !row_i) begin
        stored_q       <= 1'b1;
        write_bank_q   <= !write_bank_q;
        write_column_q <= 10'd0;
        last_column_q  <= write_column_q - 10'd1;
      end else if (valid_i) begin
        write_column_q <= write_column_q + 10'd1;
      end
    end
  end

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      if (!read) begin
        read_bank_q   <= !write_bank_q;
        read_column_q <= x_flip_i ? last_column_q : 10'd0;
      end else if (vga_i || step_i) begin
        read_column_q <= read_column_q + (x_flip_i ? -10'd1 : 10'd1);
      end

      direct_q <= rgb_i;
      if (valid_q) rgb_o <= direct ? direct_q : played;
    end
  end
endmodule
