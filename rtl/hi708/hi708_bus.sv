// The I2C port. Latency: if SC is first low after a data byte at cycle c, the byte lands at c + 3.
module hi708_bus (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       sc_i,
  input  logic       sd_i,
  input  logic [7:0] rdata_i,
  output logic       sd_oe,
  output logic       write_o,
  output logic [7:0] addr_o,
  output logic [7:0] wdata_o
);
  localparam logic [7:0] Device = 8'h60;

  logic sc_synced, sd_synced, unused_claimed;

  input_sync #(.Width(2)) u_sync (.clk_i, .data_i({sc_i, sd_i}), .data_o({sc_synced, sd_synced}));

  i2c_slave #(.AutoIncrement(1'b1)) u_i2c (
    .clk_i,
    .rst_ni,
    .listen_i (1'b1),
    .scl_i    (sc_synced),
    .sda_i    (sd_synced),
    .sda_oe   (sd_oe),
    .claim_i  (wdata_o[7:1] == Device[7:1]),
    .claimed_o(unused_claimed),
    .write_o,
    .addr_o,
    .wdata_o,
    .rdata_i
  );
endmodule
