// Gives a sample and the eight that are Reach away from it. Latency: Reach lines and Reach + 1 steps.
//
// From its lowest word, ring_o holds the two beside the centre, the two above and below it, and the four corners.
module hi708_window #(
  parameter int Width = 8,
  parameter int Reach = 1
) (
  input  logic               clk_i,
  input  logic               en_i,
  input  logic [9:0]         step_i,
  input  logic [Width-1:0]   data_i,
  output logic [Width-1:0]   centre_o,
  output logic [8*Width-1:0] ring_o
);
  localparam int Half = Reach * Width;
  localparam int Bits = 2 * Half;

  logic [Bits-1:0] earlier, above_q, middle_q, below_q;
  logic [Width-1:0] above, middle;

  line_history #(.Width(Width), .Lines(2 * Reach)) u_lines (.clk_i, .en_i, .step_i, .data_i, .data_o(earlier));

  assign above  = Width'(earlier >> (Bits - Width));
  assign middle = Width'(earlier >> (Half - Width));

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      above_q  <= Bits'({above_q, above});
      middle_q <= Bits'({middle_q, middle});
      below_q  <= Bits'({below_q, data_i});
      centre_o <= middle_q[Half-1-:Width];
      ring_o   <= {above_q[Bits-1-:Width], above, below_q[Bits-1-:Width], data_i,
                   above_q[Half-1-:Width], below_q[Half-1-:Width], middle_q[Bits-1-:Width], middle};
    end
  end
endmodule
