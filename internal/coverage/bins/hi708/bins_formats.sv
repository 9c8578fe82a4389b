// Each size by each format, while a row is on the pins.
// verilator coverage_off
module bins_formats (input logic clk_i);
  wire row = hi708.in_row && hi708.awake;

  for (genvar preview = 0; preview < 2; preview++) begin : g_preview
    for (genvar subsample = 0; subsample < 3; subsample++) begin : g_subsample
      wire sized = row && hi708.vdoctl1_preview == preview && hi708.vdoctl1_subsample == subsample;
      `BOTH(yuv_with_codes, sized && !hi708.bayer && !hi708.packs, hi708.codes)
      `BOTH(rgb565_with_codes, sized && hi708.ispctl1_format == u_range.Rgb565, hi708.codes)
      `BOTH(rgb444_with_codes, sized && hi708.ispctl1_format == u_range.Rgb444, hi708.codes)
      `BOTH(bayer_of_10_bits, sized && hi708.bayer, hi708.ispctl1_bayer10)
    end
  end
endmodule

bind hi708 bins_formats u_bins_formats (.clk_i);
