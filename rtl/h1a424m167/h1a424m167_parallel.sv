// The parallel host bus. Its inputs are already synchronized.
//
// Latency: write_o is high after the edge that samples a strobe for the last cycle of an ISP clock.
// At the next edge the write lands and IODONE rises. IODONE falls one edge after the strobe is
// sampled absent. An access to the sensor posts in place of that, and IODONE rises two edges after
// pending_i falls.
module h1a424m167_parallel (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       listen_i,  // low: the pins are ignored
  input  logic [1:0] isp_div_i,
  input  logic       cs_ni,
  input  logic       ior_ni,
  input  logic       iow_ni,
  input  logic       ale_i,
  input  logic [7:0] ad_i,
  output logic [7:0] ad_o,
  output logic       ad_oe,
  output logic       iodone_o,
  output logic       write_o,
  output logic [7:0] addr_o,
  output logic [7:0] wdata_o,
  input  logic [7:0] rdata_i,
  output logic       post_o,    // a write if write_o is high too
  input  logic       pending_i,
  input  logic [7:0] result_i
);
  logic [4:0] age_q;  // cycles of this strobe so far
  logic done_q, read_q;
  logic access_q, sensor_q, waiting_q;  // access_q is high for the first clock of done_q
  logic strobe, waits;

  assign strobe = listen_i && !cs_ni && ior_ni != iow_ni;
  assign post_o = access_q && !addr_o[7];
  assign waits  = post_o || waiting_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      sensor_q  <= 1'b0;
      waiting_q <= 1'b0;
    end else begin
      sensor_q  <= done_q && (post_o || sensor_q);
      waiting_q <= done_q && (post_o || (waiting_q && pending_i));
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      age_q    <= 5'd0;
      done_q   <= 1'b0;
      read_q   <= 1'b0;
      access_q <= 1'b0;
      write_o  <= 1'b0;
      addr_o   <= 8'h00;
      wdata_o  <= 8'h00;
    end else begin
      access_q <= 1'b0;
      write_o  <= 1'b0;
      if (listen_i && ale_i) addr_o <= ad_i;

      if (!strobe) begin
        age_q  <= 5'd0;
        done_q <= 1'b0;
        read_q <= 1'b0;
      end else if (!done_q) begin
        age_q <= age_q + 5'd1;
        if (age_q == (5'd3 << isp_div_i) - 5'd1) begin
          done_q   <= 1'b1;
          read_q   <= !ior_ni;
          access_q <= 1'b1;
          write_o  <= !iow_ni;
          wdata_o  <= ad_i;
        end
      end
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      iodone_o <= 1'b0;
      ad_oe    <= 1'b0;
      ad_o     <= 8'h00;
    end else begin
      iodone_o <= done_q && !waits;
      ad_oe    <= read_q && !waits;
      if (!read_q || waits) ad_o <= 8'h00;
      else if (!ad_oe) ad_o <= sensor_q ? result_i : rdata_i;
    end
  end
endmodule
