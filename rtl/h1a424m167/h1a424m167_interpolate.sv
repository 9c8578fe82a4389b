// Makes a pixel from a 3x3 window of RGGB samples. Latency: four enabled clocks.
module h1a424m167_interpolate (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        en_i,
  input  logic        frame_i,  // drops the pixels under way, enabled or not
  input  logic        interpolate_i,
  input  logic        g_median_i,
  input  logic        rb_average_i,
  input  logic        valid_i,
  input  logic [1:0]  site_i,   // the centre's {odd line, odd column}
  input  logic [23:0] above_i,  // each {left, middle, right}
  input  logic [23:0] middle_i,
  input  logic [23:0] below_i,
  output logic        valid_o,
  output logic [23:0] rgb_o
);
  localparam logic [1:0] Red = 2'b00;
  localparam logic [1:0] GreenOnRedLine = 2'b01;
  localparam logic [1:0] GreenOnBlueLine = 2'b10;
  localparam logic [1:0] Blue = 2'b11;

  // {larger, smaller}
  function automatic logic [15:0] sort(input logic [7:0] a, input logic [7:0] b);
    sort = a > b ? {a, b} : {b, a};
  endfunction

  // The sum of the middle two of four samples, from two sorted pairs.
  function automatic logic [8:0] middle_two(input logic [15:0] a, input logic [15:0] b);
    logic [7:0] upper, lower;
    upper = a[15:8] < b[15:8] ? a[15:8] : b[15:8];
    lower = a[7:0] > b[7:0] ? a[7:0] : b[7:0];
    middle_two = 9'(upper) + 9'(lower);
  endfunction

  // Takes two's complement, -512 to 511.
  function automatic logic [7:0] clamp(input logic [9:0] value);
    clamp = value[9] ? 8'd0 : value[8] ? 8'd255 : value[7:0];
  endfunction

  function automatic logic [23:0] place(input logic [1:0] site, input logic [7:0] centre,
                                        input logic [7:0] green, input logic [7:0] across,
                                        input logic [7:0] down, input logic [7:0] corner);
    case (site)
      Red: place = {centre, green, corner};
      GreenOnRedLine: place = {across, centre, down};
      GreenOnBlueLine: place = {down, centre, across};
      Blue: place = {corner, green, centre};
    endcase
  endfunction

  logic [7:0] north, south, west, east;

  assign north = above_i[15:8];
  assign south = below_i[15:8];
  assign west  = middle_i[23:16];
  assign east  = middle_i[7:0];

  // The digit in a name is its pipeline step. "Across" is the pair beside the centre, "down" the pair
  // above and below it. base2_q and the 10-bit values of step 3 are two's complement.
  logic [1:0] site1_q, site2_q, site3_q;
  logic [7:0] centre1_q, centre2_q, centre3_q, green3_q;
  logic [8:0] across1_q, down1_q, across2_q, down2_q, median2_q;
  logic [9:0] diag1_q, diag2_q, cross2_q, across3_q, down3_q, corner3_q;
  logic [15:0] sorted_across1_q, sorted_down1_q;
  logic [12:0] base2_q;

  always_ff @(posedge clk_i) begin
    if (en_i) begin
      site1_q          <= site_i;
      centre1_q        <= middle_i[15:8];
      across1_q        <= 9'(west) + 9'(east);
      down1_q          <= 9'(north) + 9'(south);
      diag1_q          <= 10'(above_i[23:16]) + 10'(above_i[7:0]) + 10'(below_i[23:16]) + 10'(below_i[7:0]);
      sorted_across1_q <= sort(west, east);
      sorted_down1_q   <= sort(north, south);

      // (pair + 1) >> 1 is (4 * pair + 4) >> 3, so the two methods differ only in base2_q.
      site2_q   <= site1_q;
      centre2_q <= centre1_q;
      across2_q <= across1_q;
      down2_q   <= down1_q;
      diag2_q   <= diag1_q;
      cross2_q  <= 10'(across1_q) + 10'(down1_q);
      median2_q <= middle_two(sorted_across1_q, sorted_down1_q);
      base2_q   <= rb_average_i ? 13'd4 : 13'({centre1_q, 2'b00}) - 13'(diag1_q) + 13'd4;

      // 4 * G is whole after the shift, so G joins the corners' term in the last step.
      site3_q   <= site2_q;
      centre3_q <= centre2_q;
      green3_q  <= 8'(((g_median_i ? {median2_q, 1'b0} : cross2_q) + 10'd2) >> 2);
      across3_q <= 10'((13'({across2_q, 2'b00}) + base2_q) >> 3);
      down3_q   <= 10'((13'({down2_q, 2'b00}) + base2_q) >> 3);
      corner3_q <= 10'((12'(diag2_q) - (rb_average_i ? 12'd0 : 12'(cross2_q)) + 12'd2) >> 2);

      rgb_o <= interpolate_i ? place(
          site3_q, centre3_q, green3_q, clamp(across3_q), clamp(down3_q),
          clamp(corner3_q + (rb_average_i ? 10'd0 : 10'(green3_q)))
      ) : {3{centre3_q}};
    end
  end

  logic [3:0] valid_q;

  assign valid_o = valid_q[3];

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) valid_q <= 4'd0;
    else if (frame_i) valid_q <= 4'd0;
    else if (en_i) valid_q <= {valid_q[2:0], valid_i};
  end
endmodule
