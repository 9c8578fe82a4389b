// The states of the I2C slave, and the ways in which a transfer ends.
// verilator coverage_off
module bins_i2c #(parameter logic AutoIncrement = 1'b0) (input logic clk_i);
  `define STATE(name) (i2c_slave.state_q == i2c_slave.name)
  wire byte_ends = i2c_slave.fall && i2c_slave.clocks_q == i2c_slave.ByteClocks;
  wire ack_ends = i2c_slave.fall && i2c_slave.clocks_q == i2c_slave.AckClocks;
  wire in_byte = i2c_slave.clocks_q > 1 && i2c_slave.clocks_q < i2c_slave.ByteClocks;

  `BIN(start, i2c_slave.start && `STATE(Idle))
  `BIN(repeated_start, i2c_slave.start && `STATE(Write))
  `BOTH(claimed, byte_ends && `STATE(Device), i2c_slave.claim_i)
  `BIN(sub_address, byte_ends && `STATE(SubAddress))
  `BIN(write, byte_ends && `STATE(Write))
  `BIN(read, byte_ends && `STATE(Read))
  `BIN(stop_in_device, i2c_slave.stop && in_byte && `STATE(Device))
  `BIN(stop_in_sub_address, i2c_slave.stop && in_byte && `STATE(SubAddress))
  `BIN(stop_in_write, i2c_slave.stop && in_byte && `STATE(Write))
  if (AutoIncrement) begin : g_increment
    `BOTH(read_more, ack_ends && `STATE(ReadMore), i2c_slave.sends)
  end else begin : g_single
    `BIN(extra_byte, byte_ends && `STATE(Done))
  end
  `undef STATE
endmodule

bind i2c_slave bins_i2c #(.AutoIncrement(AutoIncrement)) u_bins_i2c (.clk_i);
