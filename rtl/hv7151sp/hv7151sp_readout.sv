// Addresses the array and steps the picture's stages: black line b in line b of the scan, and grid row y in line y + 4.
// Two more lines empty the line buffers. Latency: the address of grid column x stands during step x + 6.
//
// The stages move once a step. A signal is "at n" if it holds column x during step x + n. They work on the five
// columns beyond each end of a row too, but only the grid's own are flagged valid.
module hv7151sp_readout (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        tick_i,
  input  logic        scan_i,
  input  logic [16:0] clock_i,
  input  logic [9:0]  line_i,
  input  logic        bayer_i,
  input  logic        x_flip_i,
  input  logic        y_flip_i,
  input  logic [10:0] left_i,
  input  logic [9:0]  top_i,
  input  logic [10:0] width_i,
  input  logic [9:0]  rows_i,
  input  logic [1:0]  skip_i,
  output logic        en_o,
  output logic [10:0] step_o,
  output logic        valid_o,       // at 7
  output logic        shielded_o,    // this is a black line
  output logic [9:0]  y_o,           // the grid row, if it is not
  output logic        odd_row_o,     // in the array
  output logic        odd_column_o,  // in the array, of a signal at an even number
  output logic [9:0]  row_o,
  output logic [10:0] column_o
);
  // Where each kind of row is when hv7151sp_words takes it. Step 0 is placed so that it takes column 0 in clock 63.
  localparam logic [10:0] BlackAt = 11'd14;
  localparam logic [10:0] BayerAt = 11'd20;
  localparam logic [10:0] PictureAt = 11'd35;

  localparam logic [12:0] Margin = 13'd5;
  localparam logic [10:0] LastColumn = 11'd1169;
  localparam logic [10:0] LastRow = 11'd885;
  localparam logic [9:0] ShieldedRow = 10'd886;

  logic run_q;

  assign en_o         = tick_i && run_q;
  assign shielded_o   = line_i < 10'd4;
  assign y_o          = line_i - 10'd4;
  assign odd_row_o    = top_i[0] ^ y_flip_i ^ line_i[0];
  assign odd_column_o = left_i[0] ^ x_flip_i ^ step_o[0];

  // Positions are two's complement.
  function automatic logic [12:0] flipped(input logic flip, input logic [12:0] at, input logic [12:0] size);
    flipped = flip ? size - 13'd1 - at : at;
  endfunction

  function automatic logic [12:0] spread(input logic [12:0] j);
    spread = ({j[12:1], 1'b0} << skip_i) | 13'(j[0]);
  endfunction

  function automatic logic [10:0] nearest(input logic [12:0] at, input logic [10:0] last);
    nearest = at[12] ? 11'(at[0]) : at > 13'(last) ? {last[10:1], at[0]} : at[10:0];
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      run_q    <= 1'b0;
      step_o   <= 11'd0;
      valid_o  <= 1'b0;
      row_o    <= 10'd0;
      column_o <= 11'd0;
    end else if (!scan_i) begin
      run_q   <= 1'b0;
      valid_o <= 1'b0;
    end else if (en_o) begin
      run_q    <= step_o != width_i + PictureAt;
      step_o   <= step_o + 11'd1;
      valid_o  <= step_o >= 11'd6 && step_o < width_i + 11'd6;
      column_o <= nearest(13'(left_i) + flipped(x_flip_i, 13'(step_o) - Margin, 13'(width_i)), LastColumn);
    end else if (tick_i && line_i < rows_i + 10'd6 &&
                 clock_i == {6'd0, 11'd62 - (shielded_o ? BlackAt : bayer_i ? BayerAt : PictureAt)}) begin
      run_q  <= 1'b1;
      step_o <= 11'd0;
      if (shielded_o) begin
        row_o <= ShieldedRow + 10'({line_i[1], odd_row_o});
      end else if (y_o < rows_i) begin
        row_o <= 10'(nearest(13'(top_i) + spread(flipped(y_flip_i, 13'(y_o), 13'(rows_i))), LastRow));
      end
    end
  end
endmodule
