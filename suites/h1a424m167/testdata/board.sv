// The board again, around the pad wrapper.
module h1a424m167_board (
  input  wire       mclk, resetb, suspend, csb, sclk_ior, host_sdata_iow, ale, sensor_pulls_sda, vsync, hsync,
  input  wire [7:0] host_ad, pd,
  output wire       sdata_iow, sdata_iow_oe, ad_oe, iodone, pclk, enb, sck, sda, vclk, vsisp, hsisp,
  output wire [7:0] ad, y, uv
);
  tri1 data_line, sensor_line;
  wire [7:0] ad_lines;

  assign data_line = host_sdata_iow ? 1'bz : 1'b0;
  assign ad_lines = ad_oe ? 8'bz : host_ad;
  assign {sdata_iow, sda, ad} = {data_line, sensor_line, ad_lines};
  assign {sdata_iow_oe, ad_oe} = {u_pads.sdata_iow_oe, u_pads.ad_oe};

  h1a424m167_pads u_pads (
    .MCLK(mclk), .RESETB(resetb), .SUSPEND(suspend), .CSB_MODE(csb), .SCLK_IOR(sclk_ior), .SDATA_IOW(data_line), .ALE(ale),
    .IODONE(iodone), .AD(ad_lines), .PCLK(pclk), .ENB(enb), .SCK(sck), .SDA(sensor_line), .VSYNC(vsync), .HSYNC(hsync),
    .PD(pd), .VCLK(vclk), .VSISP(vsisp), .HSISP(hsisp), .Y(y), .UV(uv)
  );
endmodule
