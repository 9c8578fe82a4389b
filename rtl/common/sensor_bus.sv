// A sensor's I2C port. Latency: if SCK is first low after a data byte at cycle c, the byte lands at c + 3.
module sensor_bus #(
  parameter logic [7:0] Device = 8'h22
) (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       sck_i,
  input  logic       sda_i,
  output logic       sda_oe,
  output logic       write_o,
  output logic [7:0] addr_o,
  output logic [7:0] wdata_o,
  input  logic [7:0] rdata_i
);
  logic sck_synced, sda_synced, unused_claimed;

  input_sync #(.Width(2)) u_sync (
    .clk_i,
    .data_i({sck_i, sda_i}),
    .data_o({sck_synced, sda_synced})
  );

  i2c_slave #(.AutoIncrement(1'b1)) u_i2c (
    .clk_i,
    .rst_ni,
    .listen_i (1'b1),
    .scl_i    (sck_synced),
    .sda_i    (sda_synced),
    .sda_oe,
    .claim_i  (wdata_o[7:1] == Device[7:1]),
    .claimed_o(unused_claimed),
    .write_o,
    .addr_o,
    .wdata_o,
    .rdata_i
  );
endmodule
