// Follows an I2C bus by the protocol's rules, and holds a slave's SDA driver to them.
//
// Only changes_while_low assumes anything of the bus. Its two assumptions are that a line which the slave pulls is
// low, and that the clock stays low for Latency + 1 clocks.
module i2c_monitor #(
  parameter int Sync = 0  // clocks from the pins to the slave
) (
  input  logic       clk_i,
  input  logic       reset_i,
  output logic       rst_no,
  input  logic       listen_i,
  input  logic       scl_i,
  input  logic       sda_i,
  input  logic       sda_oe_i,
  output logic [7:0] byte_o,
  input  logic       ours_i     // byte_o, as a device byte, names the slave
);
  localparam int Latency = Sync + 2;  // from SCL's fall to SDA
  localparam int ShortestLow = Latency + 1;

  // Power-up: a reset that outlasts the synchronizer. Later ones come at any time.
  logic [Sync:0] awake_q = '0;

  assign rst_no = awake_q[Sync] && !reset_i;

  // Bit n is the pin n clocks ago.
  logic [Sync:0] scl_q, sda_q;
  logic [Sync+1:0] scl, sda;

  assign scl = {scl_q, scl_i};
  assign sda = {sda_q, sda_i};

  always_ff @(posedge clk_i) begin
    awake_q <= {awake_q, 1'b1};
    scl_q   <= scl[Sync:0];
    sda_q   <= sda[Sync:0];
  end

  logic start, stop, rise, fall;

  assign start = scl[Sync+:2] == 2'b11 && sda[Sync+:2] == 2'b10 && listen_i;
  assign stop  = scl[Sync+:2] == 2'b11 && sda[Sync+:2] == 2'b01;
  assign rise  = scl[Sync+:2] == 2'b01;
  assign fall  = scl[Sync+:2] == 2'b10;

  logic [3:0] bits_q;
  logic device_q, addressed_q, reading_q, turn_q, stopped_q;
  logic was_addressed_q, was_turn_q, was_stopped_q, was_pulling_q;

  always_ff @(posedge clk_i or negedge rst_no) begin
    if (!rst_no) begin
      {bits_q, byte_o, device_q, addressed_q, reading_q, turn_q, stopped_q} <= '0;
      {was_addressed_q, was_turn_q, was_stopped_q, was_pulling_q} <= '0;
    end else begin
      {was_addressed_q, was_turn_q, was_stopped_q, was_pulling_q} <= {addressed_q, turn_q, stopped_q, sda_oe_i};

      if (start || stop) begin
        {bits_q, addressed_q, reading_q, turn_q} <= '0;
        {device_q, stopped_q} <= {start, stop};
      end else if (rise && (device_q || addressed_q)) begin
        bits_q <= bits_q + 4'd1;
        byte_o <= {byte_o[6:0], sda[Sync]};
      end else if (fall && bits_q == 4'd8) begin  // an acknowledge begins
        if (device_q) {device_q, addressed_q, reading_q} <= {1'b0, ours_i, byte_o[0]};
        turn_q <= device_q ? ours_i : addressed_q && !reading_q;
      end else if (fall && bits_q == 4'd9) begin  // it ends, and a read ends with it if the host gave none
        bits_q <= 4'd0;
        turn_q <= addressed_q && reading_q && (turn_q || !byte_o[0]);
        if (reading_q && !turn_q && byte_o[0]) addressed_q <= 1'b0;
      end
    end
  end

  // Whether the bus has kept to each assumption so far, and to a low phase one clock shorter.
  logic [2:0] low_q = '0;
  logic wired_q = 1'b1, slow_q = 1'b1, nearly_slow_q = 1'b1;
  logic ends_low, wired, slow, nearly_slow, changes;

  assign ends_low    = scl_i && low_q != 3'd0;
  assign wired       = wired_q && !(sda_oe_i && sda_i);
  assign slow        = slow_q && !(ends_low && low_q < ShortestLow);
  assign nearly_slow = nearly_slow_q && !(ends_low && low_q < ShortestLow - 1);
  assign changes     = sda_oe_i != was_pulling_q;

  always_ff @(posedge clk_i) begin
    low_q <= scl_i ? 3'd0 : low_q + 3'(low_q < ShortestLow);
    {wired_q, slow_q, nearly_slow_q} <= {wired, slow, nearly_slow};
  end

  always_comb begin
    only_when_addressed: assert (!sda_oe_i || was_addressed_q);
    only_in_its_turn: assert (!sda_oe_i || was_turn_q);
    changes_while_low: assert (!(wired && slow && changes) || scl[1:0] == 2'b00);
    lets_go_after_stop: assert (!(was_stopped_q && sda_oe_i));

    pulls: cover (wired && slow && changes && sda_oe_i);
    releases: cover (wired && slow && changes && !sda_oe_i);
    sends_data: cover (wired && slow && sda_oe_i && reading_q && bits_q == 4'd1);
    acknowledges_a_write: cover (wired && slow && sda_oe_i && !reading_q);
    hears_another_device: cover (wired && slow && bits_q == 4'd8 && !device_q && !addressed_q);
    stops_when_addressed: cover (wired && slow && stop && addressed_q);
    stops_while_pulling: cover (stopped_q && sda_oe_i);
    needs_the_whole_low_phase: cover (wired && nearly_slow && changes && scl_i);
  end
endmodule

// The slave alone, with any answer to "is this our address?" and any data.
module prove_i2c_slave #(
  parameter bit AutoIncrement = 0
) (
  input logic       clk_i, reset_i, listen_i, scl_i, sda_i, claim_i,
  input logic [7:0] rdata_i
);
  logic rst_ni, sda_oe;

  i2c_slave #(.AutoIncrement(AutoIncrement)) u_dut (.claimed_o(), .write_o(), .addr_o(), .wdata_o(), .*);
  i2c_monitor u_bus (.rst_no(rst_ni), .sda_oe_i(sda_oe), .byte_o(), .ours_i(claim_i), .*);
endmodule

// The sensors' port, at its pins.
module prove_sensor_bus #(
  parameter logic [7:0] Device = 8'h22
) (
  input logic       clk_i, reset_i, scl_i, sda_i,
  input logic [7:0] rdata_i
);
  logic rst_ni, sda_oe;
  logic [7:0] heard;

  sensor_bus #(.Device(Device)) u_dut (.sck_i(scl_i), .write_o(), .addr_o(), .wdata_o(), .*);
  i2c_monitor #(.Sync(2)) u_bus (
    .rst_no(rst_ni), .listen_i(1'b1), .sda_oe_i(sda_oe), .byte_o(heard), .ours_i(heard[7:1] == Device[7:1]), .*
  );
endmodule

// The ISP's port, at its pins. It answers for itself at 40h, and for its sensor at 22h.
module prove_h1a424m167_host (
  input logic       clk_i, reset_i, scl_i, sda_i, csb_i, ale_i, ends_i,
  input logic [1:0] isp_div_i,
  input logic [7:0] ad_i, rdata_i, received_i
);
  logic rst_ni, sda_oe;
  logic [7:0] heard;

  h1a424m167_host u_dut (
    .clk_i, .rst_ni, .isp_div_i, .csb_i, .ale_i, .ad_i, .rdata_i, .ends_i, .received_i,
    .sclk_ior_i(scl_i), .sdata_iow_i(sda_i), .sdata_iow_oe(sda_oe)
  );
  i2c_monitor #(.Sync(2)) u_bus (
    .rst_no(rst_ni), .listen_i(1'b1), .sda_oe_i(sda_oe), .byte_o(heard),
    .ours_i(heard[7:1] == 7'h20 || heard[7:1] == 7'h11), .*
  );
endmodule
