// A frame's weighted mean luminance, and its white pixels' mean U and V. Latency: done_o pulses
// within 170 clocks of the last luminance, and the averages show the means from the update.
module hi708_control_statistics (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        clear_i,
  input  logic        latch_i,
  input  logic        update_i,
  input  logic [8:0]  rows_i,
  input  logic        luma_valid_i,
  input  logic [7:0]  luma_i,
  input  logic [9:0]  luma_x_i,
  input  logic [8:0]  luma_y_i,
  input  logic        luma_last_i,
  input  logic        yuv_valid_i,
  input  logic [23:0] yuv_i,
  input  logic        vdoctl1_preview_i,
  input  logic [3:0]  ispctl1_format_i,
  input  logic        aeframectl_weighted_i,
  input  logic [1:0]  aewgt_center_i,
  input  logic [1:0]  aewgt_top_i,
  input  logic [1:0]  aewgt_bottom_i,
  input  logic [1:0]  aewgt_side_i,
  input  logic [7:0]  aecenhst_i,
  input  logic [7:0]  aecenhen_i,
  input  logic [7:0]  aecenvst_i,
  input  logic [7:0]  aecenved_i,
  input  logic [3:0]  yrange_most_i,
  input  logic [3:0]  yrange_least_i,
  input  logic [3:0]  cdiff_high_i,
  input  logic [3:0]  cdiff_low_i,
  input  logic [3:0]  csum_high_i,
  input  logic [3:0]  csum_low_i,
  input  logic [7:0]  whtpixlth_i,
  output logic        done_o,
  output logic [7:0]  y_o,
  output logic [7:0]  u_o,
  output logic [7:0]  v_o,
  output logic        missing_o,
  output logic [7:0]  yavg_o,
  output logic [7:0]  uavg_o,
  output logic [7:0]  vavg_o
);
  localparam logic [3:0] Bayer = 4'd6;
  localparam logic [5:0] DrainClocks = 6'd63;  // yuv_i trails luma_i by up to 40
  localparam logic [2:0] Sum = 3'd0, Drain = 3'd1, MeanY = 3'd2, MeanU = 3'd3, MeanV = 3'd4;

  logic [2:0]  state_q;
  logic [5:0]  drain_q;
  logic [29:0] y_sum_q, dividend_q;
  logic [26:0] u_sum_q, v_sum_q;
  logic [21:0] weights_q, divisor_q, unused_quotient, unused_remainder;
  logic [18:0] whites_q;
  logic [7:0]  mean;
  logic        divide_q, divided;

  function automatic logic [1:0] log_weight(input logic [9:0] x, input logic [8:0] y);
    logic [9:0] row;
    row = vdoctl1_preview_i && ispctl1_format_i != Bayer ? {y, 1'b0} : {1'b0, y};
    if (!aeframectl_weighted_i) log_weight = 2'd0;
    else if (row < {1'b0, aecenvst_i, 1'b0}) log_weight = aewgt_top_i;
    else if (row >= {1'b0, aecenved_i, 1'b0}) log_weight = aewgt_bottom_i;
    else if (x >= {aecenhst_i, 2'd0} && x < {aecenhen_i, 2'd0}) log_weight = aewgt_center_i;
    else log_weight = aewgt_side_i;
  endfunction

  function automatic logic white(input logic [7:0] y, input logic [7:0] u, input logic [7:0] v);
    logic [7:0] apart;
    logic [8:0] sum, off;
    apart = u > v ? u - v : v - u;
    sum   = 9'(u) + 9'(v);
    off   = sum[8] ? sum - 9'd256 : 9'd256 - sum;
    white = y >= {1'b0, yrange_least_i, 3'd0} && y <= {1'b1, yrange_most_i, 3'd0}
        && apart <= {y[7] ? cdiff_high_i : cdiff_low_i, 4'd0}
        && off <= {2'd0, y[7] ? csum_high_i : csum_low_i, 3'd0};
  endfunction

  always_ff @(posedge clk_i) begin
    if (latch_i) begin
      {y_sum_q, weights_q} <= '0;
      {u_sum_q, v_sum_q, whites_q} <= '0;
    end else begin
      if (luma_valid_i) begin
        y_sum_q   <= y_sum_q + (30'(luma_i) << log_weight(luma_x_i, luma_y_i));
        weights_q <= weights_q + (22'd1 << log_weight(luma_x_i, luma_y_i));
      end
      if (yuv_valid_i) begin
        if (white(yuv_i[23:16], yuv_i[15:8], yuv_i[7:0])) begin
          u_sum_q  <= u_sum_q + 27'(yuv_i[15:8]);
          v_sum_q  <= v_sum_q + 27'(yuv_i[7:0]);
          whites_q <= whites_q + 1'b1;
        end
      end
    end
  end

  serial_divider #(.Width(30), .DivisorWidth(22)) u_divider (
    .clk_i, .rst_ni, .start_i(divide_q), .dividend_i(dividend_q), .divisor_i(divisor_q),
    .done_o(divided), .quotient_o({unused_quotient, mean}), .remainder_o(unused_remainder)
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q <= Sum;
      {drain_q, divide_q, dividend_q, divisor_q} <= '0;
      {done_o, y_o, u_o, v_o, missing_o} <= '0;
    end else begin
      divide_q <= 1'b0;
      done_o   <= 1'b0;
      case (state_q)
        Sum: if (luma_valid_i && luma_last_i && luma_y_i == rows_i - 1'b1) begin
          state_q <= Drain;
          drain_q <= DrainClocks;
        end
        Drain: if (drain_q != 0) begin
          drain_q <= drain_q - 1'b1;
        end else begin
          state_q    <= MeanY;
          missing_o  <= whites_q == 0 || whites_q < {3'd0, whtpixlth_i, 8'd0};
          divide_q   <= 1'b1;
          dividend_q <= y_sum_q;
          divisor_q  <= weights_q;
        end
        MeanY: if (divided) begin
          state_q    <= MeanU;
          y_o        <= mean;
          divide_q   <= 1'b1;
          dividend_q <= 30'(u_sum_q);
          divisor_q  <= 22'(whites_q);
        end
        MeanU: if (divided) begin
          state_q    <= MeanV;
          u_o        <= mean;
          divide_q   <= 1'b1;
          dividend_q <= 30'(v_sum_q);
        end
        default: if (divided) begin
          state_q <= Sum;
          v_o     <= mean;
          done_o  <= 1'b1;
        end
      endcase
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {yavg_o, uavg_o, vavg_o} <= '0;
    end else if (clear_i) begin
      {yavg_o, uavg_o, vavg_o} <= '0;
    end else if (update_i) begin
      yavg_o <= y_o;
      if (!missing_o) {uavg_o, vavg_o} <= {u_o, v_o};
    end
  end
endmodule
