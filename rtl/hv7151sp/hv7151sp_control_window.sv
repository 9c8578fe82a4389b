// Gives each pixel its weight in one loop's mean, and adds up the frame's weights. Latency: one clock.
module hv7151sp_control_window (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        start_i,
  input  logic [10:0] width_i,
  input  logic [9:0]  rows_i,
  input  logic        valid_i,
  input  logic [10:0] x_i,
  input  logic [9:0]  y_i,
  input  logic        subsample_i,
  input  logic        full_window_i,
  input  logic        eighth_i,      // the centre is the eighth, not the quarter
  input  logic        weighted_i,    // the centre is weighted, not alone
  output logic        valid_o,       // the pixel has a weight
  output logic [1:0]  log_weight_o,
  output logic [20:0] weights_o      // at most 1,947,264
);
  function automatic logic in_centre(input logic [10:0] x, input logic [9:0] y);
    logic [10:0] side;
    logic [9:0]  top;
    side      = width_i >> 2;
    top       = eighth_i ? 10'((12'(rows_i) + {1'b0, rows_i, 1'b0}) >> 3) : rows_i >> 2;
    in_centre = x >= side && x < width_i - side && y >= top && y < rows_i - top;
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {valid_o, log_weight_o, weights_o} <= '0;
    end else if (start_i) begin
      {valid_o, weights_o} <= '0;
    end else begin
      valid_o <= 1'b0;
      if (valid_i && !(subsample_i && (x_i[0] || y_i[0]))) begin
        valid_o      <= full_window_i || weighted_i;
        log_weight_o <= 2'd0;
        if (!full_window_i && in_centre(x_i, y_i)) begin
          valid_o <= 1'b1;
          if (weighted_i) log_weight_o <= eighth_i ? 2'd3 : 2'd2;
        end
      end
      if (valid_o) weights_o <= weights_o + (21'd1 << log_weight_o);
    end
  end
endmodule
