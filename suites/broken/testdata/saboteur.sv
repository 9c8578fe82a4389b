// The ISP with faults on its outputs. AWB_CB_TARGET picks one, so that one build serves them all.
module saboteur (
  input  logic       clk_i, rst_ni, suspend_i, csb_i, sclk_ior_i, sdata_iow_i, ale_i, sda_i, vsync_i, hsync_i,
  input  logic [7:0] ad_i, pd_i,
  output logic       sdata_iow_o, sdata_iow_oe, iodone_o, ad_oe, pclk_o, enb_o, sck_o, sda_o, sda_oe,
  output logic       vclk_o, vsisp_o, hsisp_o,
  output logic [7:0] ad_o, y_o, uv_o
);
  logic vs, hs, pclk, enb, pull, drive;
  logic [7:0] y, uv, fault;

  // The inputs a tick ago.
  logic [2:0] line_q = 0;
  logic [2:0][7:0] samples_q;
  always @(posedge clk_i) {line_q, samples_q} <= {line_q[1:0], hsync_i, samples_q[1:0], pd_i};

  h1a424m167 u_chip (
    .hsync_i(fault == 23 ? hsync_i || line_q[2] : hsync_i), .pd_i(fault == 23 ? samples_q[2] : pd_i),
    .vsisp_o(vs), .hsisp_o(hs), .y_o(y), .uv_o(uv), .pclk_o(pclk), .enb_o(enb), .sdata_iow_oe(pull), .ad_oe(drive), .*
  );
  assign fault = rst_ni ? u_chip.u_regs.awb_cb_target_q : 0;

  // Where the output is, as of the last rise of VCLK. These are the values that follow the next.
  int frame = -1, row = 0, column = 0, age = 0;
  logic vs_q = 0, hs_q = 0, vclk_q = 1, rose;
  int frame_d, row_d, column_d, age_d;
  logic vs_held = 0, vs_late;

  assign rose     = vclk_o && !vclk_q;
  assign frame_d  = frame + (rose && vs && !vs_q);
  assign row_d    = rose && vs && !vs_q ? 0 : row + (rose && !hs && hs_q);
  assign column_d = !rose ? column : hs && hs_q ? column + 1 : 0;
  assign age_d    = !rose ? age : vs && !vs_q ? 0 : age + 1;
  assign vs_late  = rose ? vs_q : vs_held;

  always @(posedge clk_i) begin
    if (rst_ni) {vclk_q, frame, row, column, age, vs_held} <= {vclk_o, frame_d, row_d, column_d, age_d, vs_late};
    if (rst_ni && rose) {vs_q, hs_q} <= {vs, hs};
    if (fault == 13 && row == 3) $finish;
  end

  always_comb begin
    {vsisp_o, hsisp_o, y_o, uv_o, pclk_o, enb_o, sdata_iow_oe, ad_oe} = {vs, hs, y, uv, pclk, enb, pull, drive};
    case (fault)
      1: y_o[0] ^= hs && frame_d == 1 && row_d == 4 && column_d == 17;
      2: if (row_d == 7) {hsisp_o, y_o, uv_o} = 0;
      3: if (hs) uv_o = column_d[0] ? first : second;
      4: {vsisp_o, hsisp_o, y_o, uv_o} = 0;
      5: y_o[7] ^= hs && frame_d == 1 && row_d == 11 && column_d == 31;
      6: if (row_d == 2 && column_d == 31) {hsisp_o, y_o, uv_o} = 0;
      7: vsisp_o = vs || vs_late;
      8: if (!hs && row_d == 5) y_o = 1;
      9: pclk_o = pclk && !(frame == 1 && age == 50);
      10: enb_o = 0;
      11: sdata_iow_oe = pull && frame < 0;
      12: ad_oe = frame == 0 && age == 9;
      14: hsisp_o = hs || frame_d == 2 && age_d == 100;
      15: y_o[0] ^= hs && !vclk_o;
      16: pclk_o = 0;
      17: if (row_d == 3 && hs || row_d == 4 && !hs) {hsisp_o, y_o, uv_o} = video_late;
      18: if (frame_d == 1) vsisp_o = vs_late;
      20: {y_o, uv_o} = {uv, y};
      21: y_o = video_late[15:8];
      22: y_o = above[column_d%32];
      24: if (column_d == 0 || row_d == 11) y_o ^= 8'h55;
      25: y_o |= 1;
      26: if (y == 255) y_o = 9;
      27: y_o ^= column_d == 1 && row_d == 1 ? 2 : 0;
      default: ;
    endcase
  end

  // The outputs a pixel ago, and Y a line ago.
  logic [16:0] video_q, video_held, video_late;
  logic [7:0] above[32];
  assign video_late = rose ? video_q : video_held;
  always @(posedge clk_i) begin
    video_held <= video_late;
    if (rose) video_q <= {hs, y, uv};
    if (rose && hs_q) above[column%32] <= video_q[15:8];
  end

  // A pair's two chroma bytes, as the chip means to send them.
  logic [7:0] first, second, first_q, second_q;
  assign first  = first_q;
  assign second = rose ? u_chip.u_chroma.chroma_o : second_q;
  always @(posedge clk_i) if (rose && !column_d[0]) {first_q, second_q} <= {uv, second};
endmodule
