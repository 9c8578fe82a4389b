// How far AE moves the time or the gain: max((value * error) >> (9 - speed + fine), 1), and on the way
// down at most max(value >> 1, 1). Latency: two clocks from start_i, for which the inputs must stand.
module hv7151sp_control_move #(
  parameter int Width = 24
) (
  input  logic             clk_i,
  input  logic             start_i,
  input  logic [Width-1:0] value_i,
  input  logic [7:0]       error_i,
  input  logic [2:0]       speed_i,  // 0 to 4
  input  logic             fine_i,
  input  logic             dark_i,
  output logic [Width+2:0] move_o
);
  localparam int ProductWidth = Width + 8;
  localparam int MoveWidth = Width + 3;

  logic [ProductWidth-1:0] product_q;
  logic                    multiplied_q;

  function automatic logic [MoveWidth-1:0] move(input logic [ProductWidth-1:0] product);
    move = MoveWidth'(product >> (4'd9 - 4'(speed_i) + 4'(fine_i)));
    if (!dark_i && move > {3'd0, value_i >> 1}) move = {3'd0, value_i >> 1};
    if (move == 0) move = MoveWidth'(1);
  endfunction

  always_ff @(posedge clk_i) begin
    multiplied_q <= start_i;
    if (start_i) product_q <= ProductWidth'(value_i) * ProductWidth'(error_i);
    if (multiplied_q) move_o <= move(product_q);
  end
endmodule
