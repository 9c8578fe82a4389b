// An I2C slave in front of byte registers. It never stretches the clock.
//
//   write:  S device A sub-address A data A P
//   read:   S device A sub-address A S device+1 A data P
//
// With AutoIncrement, further data bytes go to and come from the addresses that follow.
//
// scl_i and sda_i are already synchronized. Latency: claim_i and rdata_i are taken at the edge that
// first samples scl_i low. write_o and claimed_o are high after it, so a write lands at the next
// edge; sda_oe changes at that next edge too.
module i2c_slave #(
  parameter logic AutoIncrement = 1'b0
) (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       listen_i,  // low: a START is ignored
  input  logic       scl_i,
  input  logic       sda_i,
  output logic       sda_oe,    // high pulls SDA low
  input  logic       claim_i,   // the device byte on wdata_o is ours
  output logic       claimed_o, // it is being acknowledged
  output logic       write_o,
  output logic [7:0] addr_o,
  output logic [7:0] wdata_o,
  input  logic [7:0] rdata_i
);
  // The state moves on as a byte ends, so during an acknowledge it names what comes next.
  localparam logic [2:0] Idle = 3'd0;
  localparam logic [2:0] Device = 3'd1;
  localparam logic [2:0] SubAddress = 3'd2;
  localparam logic [2:0] Write = 3'd3;
  localparam logic [2:0] Read = 3'd4;
  localparam logic [2:0] Done = 3'd5;
  localparam logic [2:0] ReadMore = 3'd6;  // if the host acknowledges

  localparam logic [3:0] ByteClocks = 4'd8;
  localparam logic [3:0] AckClocks = 4'd9;

  logic [2:0] state_q;
  logic [3:0] clocks_q;  // rises of SCL in this byte
  logic [7:0] shift_q;
  logic scl_q, sda_q, pull_q;
  logic start, stop, rise, fall, sends;

  assign start    = scl_q && scl_i && sda_q && !sda_i && listen_i;
  assign stop     = scl_q && scl_i && !sda_q && sda_i;
  assign rise     = !scl_q && scl_i && state_q != Idle;
  assign fall     = scl_q && !scl_i && state_q != Idle;
  assign sends    = state_q == Read || (state_q == ReadMore && !shift_q[0]);
  assign wdata_o  = shift_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q  <= Idle;
      clocks_q <= 4'd0;
      shift_q  <= 8'h00;
      scl_q    <= 1'b0;  // low, so that no level of the pins after a reset looks like a START
      sda_q    <= 1'b0;
      pull_q   <= 1'b0;
      sda_oe   <= 1'b0;
      write_o  <= 1'b0;
      addr_o   <= 8'h00;
      claimed_o <= 1'b0;
    end else begin
      scl_q   <= scl_i;
      sda_q   <= sda_i;
      sda_oe  <= pull_q;
      write_o <= 1'b0;
      claimed_o <= 1'b0;
      if (AutoIncrement && write_o) addr_o <= addr_o + 8'd1;

      if (start || stop) begin
        state_q  <= start ? Device : Idle;
        clocks_q <= 4'd0;
        pull_q   <= 1'b0;
      end else if (rise) begin
        clocks_q <= clocks_q + 4'd1;
        shift_q  <= {shift_q[6:0], sda_i};
      end else if (fall && clocks_q == ByteClocks) begin
        case (state_q)
          Device: begin
            pull_q    <= claim_i;
            claimed_o <= claim_i;
            state_q   <= !claim_i ? Idle : shift_q[0] ? Read : SubAddress;
          end
          SubAddress: begin
            pull_q  <= 1'b1;
            addr_o  <= shift_q;
            state_q <= Write;
          end
          Write: begin
            pull_q  <= 1'b1;
            write_o <= 1'b1;
            state_q <= AutoIncrement ? Write : Done;
          end
          default: begin
            pull_q  <= 1'b0;
            state_q <= AutoIncrement && state_q == Read ? ReadMore : Idle;
          end
        endcase
      end else if (fall && clocks_q == AckClocks) begin
        clocks_q <= 4'd0;
        shift_q  <= rdata_i;
        pull_q   <= sends && !rdata_i[7];
        if (state_q == ReadMore) state_q <= sends ? Read : Idle;
        if (AutoIncrement && sends) addr_o <= addr_o + 8'd1;
      end else if (fall) begin
        pull_q <= state_q == Read && !shift_q[7];
      end
    end
  end
endmodule
