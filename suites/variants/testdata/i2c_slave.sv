// Another engineer's I2C slave, with the ports of ours. It counts nine bits a byte in one machine.
//
// `FILTER     a level counts after this many equal samples
// `SDA_HOLD   SDA is delayed by this many cycles, to bridge the fall of SCL
// `EARLY      1: a byte is taken as SCL rises for its last bit; 0: as its acknowledge ends
module i2c_slave #(
  parameter logic AutoIncrement = 1'b0
) (
  input  logic       clk_i, rst_ni, listen_i, scl_i, sda_i, claim_i,
  input  logic [7:0] rdata_i,
  output logic       sda_oe, claimed_o, write_o,
  output logic [7:0] addr_o, wdata_o
);
  logic [`FILTER-1:0] scl_samples, sda_samples;
  logic [`SDA_HOLD:0] sda_line;
  logic scl, sda, scl_was, sda_was;

  always_ff @(posedge clk_i) begin
    if (!rst_ni) begin
      {scl_samples, sda_samples, sda_line, scl, sda, scl_was, sda_was} <= '1;
    end else begin
      sda_line    <= {sda_line, sda_i};
      scl_samples <= {scl_samples, scl_i};
      sda_samples <= {sda_samples, sda_line[`SDA_HOLD]};
      if (&scl_samples || ~|scl_samples) scl <= scl_samples[0];
      if (&sda_samples || ~|sda_samples) sda <= sda_samples[0];
      {scl_was, sda_was} <= {scl, sda};
    end
  end

  enum logic [2:0] {Ignore, Device, Pointer, Receive, Transmit} phase, next;
  logic [3:0] count;
  logic [7:0] out;

  always_ff @(posedge clk_i) begin
    {write_o, claimed_o} <= 2'b00;
    if (write_o && AutoIncrement) addr_o <= addr_o + 8'd1;

    if (!rst_ni) begin
      {sda_oe, addr_o, wdata_o} <= '0;
      phase <= Ignore;
    end else if (scl && scl_was && sda != sda_was) begin
      {sda_oe, count} <= '0;
      phase <= !sda && listen_i ? Device : Ignore;
    end else if (phase != Ignore && scl && !scl_was) begin
      count <= count + 4'd1;
      if (count < 8) wdata_o <= {wdata_o[6:0], sda};
      if (count == 7 && phase == Receive && `EARLY) write_o <= 1'b1;
      if (count == 8 && phase == Transmit && (sda || !AutoIncrement)) next <= Ignore;
    end else if (phase != Ignore && !scl && scl_was) begin
      if (count == 8) begin
        sda_oe <= phase != Transmit && (phase != Device || claim_i);
        case (phase)
          Device: begin
            claimed_o <= claim_i;
            next      <= !claim_i ? Ignore : wdata_o[0] ? Transmit : Pointer;
          end
          Pointer: begin
            addr_o <= wdata_o;
            next   <= Receive;
          end
          Receive: next <= AutoIncrement ? Receive : Ignore;
          default: next <= Transmit;
        endcase
      end else if (count == 9) begin
        count  <= 4'd0;
        phase  <= next;
        out    <= rdata_i << 1;
        sda_oe <= next == Transmit && !rdata_i[7];
        if (next == Transmit && AutoIncrement) addr_o <= addr_o + 8'd1;
        if (phase == Receive && !`EARLY) write_o <= 1'b1;
      end else begin
        out    <= out << 1;
        sda_oe <= phase == Transmit && !out[7];
      end
    end
  end
endmodule
