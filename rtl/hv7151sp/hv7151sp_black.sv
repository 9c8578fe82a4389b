// Measures each colour's level in the black lines, and takes it off the grid's samples. Latency: one step.
module hv7151sp_black (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        clear_i,
  input  logic        en_i,
  input  logic        valid_i,
  input  logic        shielded_i,
  input  logic        odd_row_i,
  input  logic        odd_column_i,
  input  logic [10:0] sample_i,
  input  logic        compensate_i,
  input  logic [7:0]  threshold_i,
  output logic        valid_o,  // never in a black line
  output logic [10:0] sample_o
);
  logic valid_q, counts, line_done;
  logic [1:0] colour;  // 0 blue, 1 green, 2 red
  logic [23:0] levels;

  assign valid_o   = valid_q && !shielded_i;
  assign colour    = 2'(odd_row_i) + 2'(odd_column_i);
  assign counts    = en_i && shielded_i && valid_i && sample_i <= 11'(threshold_i);
  assign line_done = en_i && shielded_i && valid_q && !valid_i;

  for (genvar i = 0; i < 3; i++) begin : g_colour
    hv7151sp_black_level u_level (
      .clk_i,
      .rst_ni,
      .clear_i,
      .add_i   (counts && colour == 2'(i)),
      .sample_i(sample_i[7:0]),
      .divide_i(line_done),
      .level_o (levels[8*i+:8])
    );
  end

  delay_line u_valid (.clk_i, .rst_ni, .en_i, .data_i(valid_i), .data_o(valid_q));

  function automatic logic [10:0] less(input logic [10:0] level);
    less = sample_i > level ? sample_i - level : 11'd0;
  endfunction

  always_ff @(posedge clk_i) begin
    if (en_i) sample_o <= compensate_i ? less(11'(levels[8*colour+:8])) : sample_i;
  end
endmodule
