// Gives the registers and the sensor to the host bus that CSB/MODE picked during reset. Latency: a write
// lands, a request is posted, and the pins answer, three clocks after the edge that samples the host's pin.
module h1a424m167_host (
  input  logic        clk_i,
  input  logic        rst_ni,  // from reset_sync
  input  logic [1:0]  isp_div_i,
  input  logic        csb_i,
  input  logic        sclk_ior_i,
  input  logic        sdata_iow_i,
  output logic        sdata_iow_oe,
  input  logic        ale_i,
  output logic        iodone_o,
  input  logic [7:0]  ad_i,
  output logic [7:0]  ad_o,
  output logic        ad_oe,
  output logic        write_o,
  output logic [7:0]  addr_o,
  output logic [7:0]  wdata_o,
  input  logic [7:0]  rdata_i,
  // The sensor's bus
  output logic        request_o,
  output logic [16:0] transfer_o,  // {read, address, data}
  input  logic        ends_i,
  input  logic [7:0]  received_i
);
  localparam logic [7:0] SerialAddress = 8'h40;
  localparam logic [7:0] SensorAddress = 8'h22;

  logic csb, sclk_ior, sdata_iow, ale;
  logic [7:0] ad;

  input_sync #(.Width(12)) u_sync (
    .clk_i,
    .data_i({csb_i, sclk_ior_i, sdata_iow_i, ale_i, ad_i}),
    .data_o({csb, sclk_ior, sdata_iow, ale, ad})
  );

  // Cycle 0 is three edges after the last one in reset, so csb_q then holds what that edge sampled.
  // The buses listen from cycle 2, when the pins of cycle 0 leave the synchronizer.
  logic csb_q, picked_q, parallel_q, listen_q;

  always_ff @(posedge clk_i) csb_q <= csb;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      picked_q   <= 1'b0;
      parallel_q <= 1'b0;
      listen_q   <= 1'b0;
    end else begin
      picked_q <= 1'b1;
      listen_q <= picked_q;
      if (!picked_q) parallel_q <= csb_q;
    end
  end

  logic serial_write, serial_post, parallel_write, parallel_post;
  logic [7:0] serial_addr, serial_wdata, parallel_addr, parallel_wdata, result;
  logic names_chip, names_sensor, claimed, sensor_q;  // sensor_q: this serial transfer is the sensor's

  assign names_chip   = serial_wdata[7:1] == SerialAddress[7:1];
  assign names_sensor = serial_wdata[7:1] == SensorAddress[7:1];
  assign serial_post  = (serial_write && sensor_q) || (claimed && names_sensor && serial_wdata[0]);

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) sensor_q <= 1'b0;
    else if (claimed) sensor_q <= names_sensor;
  end

  i2c_slave u_serial (
    .clk_i,
    .rst_ni,
    .listen_i (listen_q && !parallel_q),
    .scl_i    (sclk_ior),
    .sda_i    (sdata_iow),
    .sda_oe   (sdata_iow_oe),
    .claim_i  (names_chip || (names_sensor && !request_o)),
    .claimed_o(claimed),
    .write_o  (serial_write),
    .addr_o   (serial_addr),
    .wdata_o  (serial_wdata),
    .rdata_i  (sensor_q ? result : rdata_i)
  );

  h1a424m167_parallel u_parallel (
    .clk_i,
    .rst_ni,
    .listen_i (listen_q && parallel_q),
    .isp_div_i,
    .cs_ni    (csb),
    .ior_ni   (sclk_ior),
    .iow_ni   (sdata_iow),
    .ale_i    (ale),
    .ad_i     (ad),
    .ad_o,
    .ad_oe,
    .iodone_o,
    .write_o  (parallel_write),
    .addr_o   (parallel_addr),
    .wdata_o  (parallel_wdata),
    .rdata_i,
    .post_o   (parallel_post),
    .pending_i(request_o),
    .result_i (result)
  );

  h1a424m167_mailbox u_mailbox (
    .clk_i,
    .rst_ni,
    .post_i    (serial_post || parallel_post),
    .transfer_i({!serial_write && !parallel_write, addr_o, wdata_o}),
    .pending_o (request_o),
    .transfer_o,
    .ends_i,
    .rdata_i   (received_i),
    .result_o  (result)
  );

  // No register lies below 80h, so a parallel write to the sensor changes none.
  assign write_o = (serial_write && !sensor_q) || parallel_write;
  assign addr_o  = parallel_q ? parallel_addr : serial_addr;
  assign wdata_o = parallel_q ? parallel_wdata : serial_wdata;
endmodule
