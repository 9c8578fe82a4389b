// The parallel host bus. Its inputs are already synchronized.
//
// Latency: write_o is high after the edge that samples a strobe for the last cycle of an ISP clock.
// At the next edge the write lands and IODONE rises. IODONE falls one edge after the strobe is
// sampled absent.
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
  input  logic [7:0] rdata_i
);
  logic [4:0] age_q;  // cycles of this strobe so far
  logic done_q, read_q;
  logic strobe;

  assign strobe = listen_i && !cs_ni && ior_ni != iow_ni;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      age_q   <= 5'd0;
      done_q  <= 1'b0;
      read_q  <= 1'b0;
      write_o <= 1'b0;
      addr_o  <= 8'h00;
      wdata_o <= 8'h00;
    end else begin
      write_o <= 1'b0;
      if (listen_i && ale_i) addr_o <= ad_i;

      if (!strobe) begin
        age_q  <= 5'd0;
        done_q <= 1'b0;
        read_q <= 1'b0;
      end else if (!done_q) begin
        age_q <= age_q + 5'd1;
        if (age_q == (5'd3 << isp_div_i) - 5'd1) begin
          done_q  <= 1'b1;
          read_q  <= !ior_ni;
          write_o <= !iow_ni;
          wdata_o <= ad_i;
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
      iodone_o <= done_q;
      ad_oe    <= read_q;
      if (!read_q) ad_o <= 8'h00;
      else if (!ad_oe) ad_o <= rdata_i;
    end
  end
endmodule
