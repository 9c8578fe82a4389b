// The states of the host's buses, of the sensor's and of the clocks.
// verilator coverage_off
module bins_buses (input logic clk_i);
  wire access = u_host.u_parallel.access_q;
  `BOTH(parallel_reads_a_register, access && !u_host.u_parallel.post_o, u_host.u_parallel.read_q)
  `BOTH(parallel_reads_the_sensor, u_host.u_parallel.post_o, u_host.u_parallel.read_q)
  `BIN(parallel_strobe_too_short, !u_host.u_parallel.strobe && u_host.u_parallel.age_q != 0 && !u_host.u_parallel.done_q)
  `BOTH(serial_writes_the_sensor, u_host.serial_post, u_host.serial_write)
  `BIN(serial_finds_a_request_pending, u_host.u_serial.fall && u_host.u_serial.clocks_q == u_host.u_serial.ByteClocks
                                       && u_host.u_serial.state_q == u_host.u_serial.Device && u_host.names_sensor && u_host.request_o)

  for (genvar part = 0; part < 10; part++) begin : g_master_part
    `BOTH(for_the_host, u_master.beat && u_master.part_q == part, u_master.host_q)
  end
  `BOTH(host_answered, u_master.host_ends_o, u_master.answered_o)
  `BOTH(job_answered, u_master.job_ends_o, u_master.answered_o)
  `BIN(host_goes_first, u_master.beat && u_master.part_q == u_master.Idle && u_master.host_request_i && u_master.job_request_i)
  `BIN(host_waits_for_a_job, u_master.job_ends_o && u_master.host_request_i)

  `BOTH(suspended_in_a_row, u_clocks.suspended_q, h1a424m167.hsisp_o)
endmodule

bind h1a424m167 bins_buses u_bins_buses (.clk_i);
