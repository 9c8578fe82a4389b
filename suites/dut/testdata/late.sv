// The ISP as another team might build it: other names, a reset that is active high, real two-way pins, a
// test input, rubbish between lines, a deeper pipeline, and VSYNC on a shorter one than the data.
module late #(parameter Depth = 1, parameter Name = "") (
  input clk, rst, sleep, cs_n, scl, ale, frame, line, input [1:0] test, input [11:0] pixel,
  inout sda, inout [7:0] bus,
  output done, sensor_clk, sensor_on_n, out_clk, out_frame, out_line, output [15:0] video, output spare
);
  wire vs, hs, enb, vclk;
  wire [7:0] y, uv;
  tri1 unused_sda;
  logic [16:0] data[Depth];
  logic [2:0] sync;

  h1a424m167_pads u_chip (
    .MCLK(clk), .RESETB(!rst), .SUSPEND(sleep), .CSB_MODE(cs_n), .SCLK_IOR(scl), .SDATA_IOW(sda), .ALE(ale), .IODONE(done), .AD(bus),
    .PCLK(sensor_clk), .ENB(enb), .SCK(), .SDA(unused_sda), .VSYNC(frame), .HSYNC(line), .PD(pixel[11:4] ^ pixel[3:0]),
    .VCLK(vclk), .VSISP(vs), .HSISP(hs), .Y(y), .UV(uv)
  );

  always @(negedge vclk or posedge rst) begin
    for (int i = 0; i < Depth; i++) data[i] <= rst ? 0 : i == 0 ? {hs, hs ? {uv, y} : 16'hDEAD} : data[i-1];
    sync <= rst ? 0 : {sync[1:0], vs};
  end

  assign {out_clk, sensor_on_n, out_frame, out_line} = {!vclk, !enb, sync[2], data[Depth-1][16]};
  assign video = test == 2 && Name == "a); b" ? data[Depth-1][15:0] : 0;
endmodule
