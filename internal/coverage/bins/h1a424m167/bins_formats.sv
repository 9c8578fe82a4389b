// Each mode by each format, while a row is on the pins.
// verilator coverage_off
module bins_formats (input logic clk_i);
  wire [2:0] size = h1a424m167.vga ? 4 : {h1a424m167.half_size, h1a424m167.enlarge};

  for (genvar mode = 0; mode < 5; mode++) begin : g_mode
    for (genvar jfif = 0; jfif < 2; jfif++) begin : g_jfif
      wire row = h1a424m167.hsisp_o && size == mode && h1a424m167.jfif == jfif;
      `BOTH(ycbcr422_on_8_bits, row && h1a424m167.sampling != 3, h1a424m167.bus8)
      `BOTH(ycbcr420_on_8_bits, row && h1a424m167.sampling == 3, h1a424m167.bus8)
    end
  end
endmodule

bind h1a424m167 bins_formats u_bins_formats (.clk_i);
