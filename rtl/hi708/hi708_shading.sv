// Makes up for the lens's shading. Latency: two steps from the sample, whose address comes a step before it.
module hi708_shading (
  input  logic       clk_i,
  input  logic       en_i,
  input  logic       unshaded_i,
  input  logic [9:0] row_i,
  input  logic [9:0] column_i,
  input  logic [9:0] sample_i,
  input  logic       lensctl_enable_i,
  input  logic [7:0] xcen_i,
  input  logic [7:0] ycen_i,
  input  logic [7:0] lensr_i,
  input  logic [7:0] lensg_i,
  input  logic [7:0] lensb_i,
  output logic [9:0] shaded_o
);
  logic [10:0] r_q;
  logic [7:0] lens_q;
  logic [11:0] gain_q;
  logic [9:0] sample_q;

  function automatic logic [9:0] clamp10(input logic signed [13:0] v);
    clamp10 = v[13] ? 10'd0 : v > 14'sd1023 ? 10'd1023 : v[9:0];
  endfunction

  function automatic logic [19:0] square(input logic [9:0] at, input logic [9:0] centre);
    logic [9:0] distance;
    distance = at > centre ? at - centre : centre - at;
    square   = 20'(distance) * 20'(distance);
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      r_q    <= 11'((square(column_i, 10'd196 + 10'(xcen_i)) + square(row_i, 10'd118 + 10'(ycen_i))) >> 8);
      lens_q <= !lensctl_enable_i || unshaded_i ? 8'd0 : row_i[0] != column_i[0] ? lensg_i : row_i[0] ? lensb_i : lensr_i;

      gain_q   <= 12'd1024 + 12'((19'(lens_q) * 19'(r_q)) >> 7);
      sample_q <= sample_i;

      shaded_o <= clamp10(14'((24'(sample_q) * 24'(gain_q) + 24'd512) >> 10));
    end
  end
endmodule
