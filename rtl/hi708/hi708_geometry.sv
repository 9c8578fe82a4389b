// Works out the frame's sizes, and the lines of the scan that send a row. Latency: bayer_o, preview_o and x_shift_o
// have none. The rest take three cycles of measure_i, but skips_o, which follows prepare_i.
module hi708_geometry (
  input  logic       clk_i,
  input  logic       rst_ni,
  input  logic       awake_i,
  input  logic       measure_i,
  input  logic       prepare_i,
  input  logic [1:0] vdoctl1_subsample_i,
  input  logic       vdoctl1_vsync_type2_i,
  input  logic       vdoctl1_preview_i,
  input  logic       vdoctl2_window_i,
  input  logic [2:0] vdoctl2_skip_i,
  input  logic       winrowh_high_i,
  input  logic [7:0] winrowl_i,
  input  logic       wincolh_high_i,
  input  logic [7:0] wincoll_i,
  input  logic [1:0] winhgth_high_i,
  input  logic [7:0] winhgtl_i,
  input  logic [1:0] winwidh_high_i,
  input  logic [7:0] winwidl_i,
  input  logic       vsctl1_start_i,
  input  logic       vsctl1_stop_i,
  input  logic [7:0] vsctl2_i,
  input  logic [7:0] vsctl3_i,
  input  logic [3:0] ispctl1_format_i,
  output logic       bayer_o,
  output logic       preview_o,
  output logic [1:0] x_shift_o,
  output logic [1:0] y_mask_o,
  output logic [8:0] left_o,
  output logic [8:0] top_o,
  output logic [9:0] columns_o,
  output logic [8:0] rows_o,
  output logic [9:0] width_o,
  output logic [9:0] vsync_from_o,
  output logic [9:0] vsync_to_o,
  output logic [9:0] send_from_o,
  output logic [9:0] send_to_o,
  output logic       skips_o
);
  localparam logic [3:0] Bayer = 4'd6;

  logic [9:0] height_q;
  logic [19:0] size_q;  // of the frame before
  logic [1:0] skip_q;
  logic follows_q;
  logic [9:0] first_line, scan_lines;

  assign bayer_o    = ispctl1_format_i == Bayer;
  assign preview_o  = vdoctl1_preview_i && !bayer_o;
  assign x_shift_o  = bayer_o ? 2'd0 : vdoctl1_subsample_i[1] ? 2'd2 : {1'b0, vdoctl1_subsample_i[0] || preview_o};
  assign first_line = bayer_o ? 10'd2 : 10'd10;
  assign scan_lines = preview_o ? 10'd254 : 10'd500;

  function automatic logic [9:0] least(input logic [9:0] a, input logic [9:0] b);
    least = a < b ? a : b;
  endfunction

  function automatic logic [9:0] most(input logic [9:0] a, input logic [9:0] b);
    most = a > b ? a : b;
  endfunction

  function automatic logic [9:0] side(input logic [9:0] asked, input logic [9:0] full);
    side = vdoctl2_window_i ? least(most(asked, 10'd8), full) & ~10'd1 : full;
  endfunction

  function automatic logic [8:0] rows_read(input logic [9:0] h);
    rows_read = 9'(preview_o ? (h >> 2) << 1 : h);
  endfunction

  // The first line from this one on, and the last up to it, that subsampling keeps.
  function automatic logic [9:0] kept_from(input logic [9:0] line);
    kept_from = line + {8'd0, (first_line[1:0] - line[1:0]) & y_mask_o};
  endfunction

  function automatic logic [9:0] kept_to(input logic [9:0] line);
    kept_to = line < first_line ? 10'd0 : line - {8'd0, (line[1:0] - first_line[1:0]) & y_mask_o};
  endfunction

  always_ff @(posedge clk_i) begin
    if (measure_i) begin
      left_o    <= vdoctl2_window_i ? {wincolh_high_i, wincoll_i} : 9'd4;
      top_o     <= vdoctl2_window_i ? {winrowh_high_i, winrowl_i} : 9'd6;
      columns_o <= side({winwidh_high_i, winwidl_i}, 10'd640);
      rows_o    <= rows_read(side({winhgth_high_i, winhgtl_i}, 10'd480));
      y_mask_o  <= ~(2'b11 << (x_shift_o - 2'(preview_o)));
      width_o   <= bayer_o ? columns_o + 10'd8 : (columns_o >> x_shift_o) & ~10'd1;
      height_q  <= bayer_o ? 10'(rows_o) + 10'd8 : (10'(rows_o) + 10'(y_mask_o)) >> (x_shift_o - 2'(preview_o));

      vsync_from_o <= least(first_line - 10'd2 + 10'({vsctl1_start_i, vsctl2_i}), scan_lines - 10'd2);
      vsync_to_o   <= least(most(first_line - 10'd2 + 10'({vsctl1_stop_i, vsctl3_i}), vsync_from_o + 10'd1),
                            scan_lines - 10'd1);

      // In either format, the last row falls in line R + 9.
      send_from_o <= kept_from(vdoctl1_vsync_type2_i ? most(vsync_from_o, first_line) : first_line);
      send_to_o   <= kept_to(least(10'(rows_o) + 10'd9, vdoctl1_vsync_type2_i ? vsync_to_o - 10'd1 : scan_lines));
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      size_q    <= 20'd0;
      skip_q    <= 2'd0;
      follows_q <= 1'b0;
      skips_o   <= 1'b0;
    end else if (!awake_i) begin
      skip_q    <= 2'd0;
      follows_q <= 1'b0;
    end else if (prepare_i) begin
      size_q    <= {width_o, height_q};
      follows_q <= 1'b1;
      if (follows_q && size_q != {width_o, height_q}) begin
        skips_o <= vdoctl2_skip_i != 3'd0;
        skip_q  <= vdoctl2_skip_i[2] ? 2'd2 : vdoctl2_skip_i == 3'd0 ? 2'd0 : vdoctl2_skip_i[1:0] - 2'd1;
      end else begin
        skips_o <= skip_q != 2'd0;
        if (skip_q != 2'd0) skip_q <= skip_q - 2'd1;
      end
    end
  end
endmodule
