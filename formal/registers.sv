// The rules of a register block. internal/prove ties one to each register and field of a chip's map.

// A read gives the value that the last of these left: a reset, a soft reset, the host's write to this address and the
// chip's own update, in that order of priority. So nothing else changes it.
module register_rule #(
  parameter bit Live      = 0,
  parameter bit SoftReset = 0,
  parameter bit Kept      = 0
) (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic [7:0] reset_value_i,
  input  logic [7:0] writable_i,
  input  logic       clear_i,
  input  logic       at_i,      // the address and the page are this register's
  input  logic       write_i,
  input  logic [7:0] wdata_i,
  input  logic [7:0] sets_i,    // the bits that the chip updates
  input  logic [7:0] update_i,
  input  logic [7:0] rdata_i,
  output logic [7:0] value_o
);
  logic [7:0] value_q;
  logic written_q = 1'b0, updated_q = 1'b0, cleared_q = 1'b0;
  logic shows, moved;

  assign value_o = rst_ni ? value_q : reset_value_i;
  assign shows   = rst_ni && at_i;
  assign moved   = value_o != reset_value_i;

  always_ff @(posedge clk_i) begin
    if (!rst_ni || (clear_i && !Kept)) value_q <= reset_value_i;
    else if (write_i && at_i) value_q <= wdata_i & writable_i;
    else value_q <= value_q & ~sets_i | update_i & sets_i;

    written_q <= write_i && at_i;
    updated_q <= |sets_i && !moved && !write_i;
    cleared_q <= cleared_q || (clear_i && moved);
  end

  always_comb begin
    value: assert (!at_i || rdata_i == value_o);
    written: cover (shows && written_q && moved);
    if (Live) updated: cover (shows && updated_q && moved);
    if (SoftReset) cleared: cover (shows && cleared_q && moved == Kept);
  end
endmodule

// The port has the value that the field had at its last latch, or its reset value. A soft reset does not touch it.
module latched_rule (
  input logic       clk_i,
  input logic       rst_ni,
  input logic [7:0] reset_value_i,
  input logic       latch_i,
  input logic [7:0] field_i,
  input logic [7:0] port_i
);
  logic [7:0] copy_q, copy;

  assign copy = rst_ni ? copy_q : reset_value_i;

  always_ff @(posedge clk_i) copy_q <= latch_i ? field_i : copy;

  always_comb begin
    copied: assert (port_i == copy);
    moves_then_waits: cover (port_i != reset_value_i && port_i != field_i);
  end
endmodule

module immediate_rule (
  input logic [7:0] reset_value_i,
  input logic [7:0] field_i,
  input logic [7:0] port_i
);
  always_comb begin
    follows: assert (port_i == field_i);
    moves: cover (port_i != reset_value_i);
  end
endmodule

module read_only_rule (
  input logic       at_i,
  input logic [7:0] value_i,
  input logic [7:0] rdata_i
);
  always_comb begin
    value: assert (!at_i || rdata_i == value_i);
    read: cover (at_i && rdata_i != 8'd0);
  end
endmodule

module unmapped_rule (
  input logic       mapped_i,
  input logic [7:0] rdata_i
);
  always_comb begin
    zero: assert (mapped_i || rdata_i == 8'd0);
    read: cover (!mapped_i);
  end
endmodule
