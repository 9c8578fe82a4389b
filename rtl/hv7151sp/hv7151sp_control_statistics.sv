// The means of Y, Cb and Cr that AE and AWB work from. Latency: done_o pulses 33 clocks after the
// frame's last pixel, and the read-only means change at the update.
module hv7151sp_control_statistics (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        start_i,
  input  logic        update_i,
  input  logic [10:0] width_i,
  input  logic [9:0]  rows_i,
  input  logic        valid_i,
  input  logic [10:0] x_i,
  input  logic [9:0]  y_i,
  input  logic [7:0]  luma_i,
  input  logic [7:0]  cb_i,
  input  logic [7:0]  cr_i,
  input  logic        aemode1_full_window_i,
  input  logic [1:0]  aemode1_window_i,
  input  logic        aemode2_subsample_i,
  input  logic [1:0]  asfcon_y_frames_i,
  input  logic [1:0]  asfcon_c_frames_i,
  input  logic        awbmode1_full_window_i,
  input  logic        awbmode1_window_i,
  input  logic        awbmode2_subsample_i,
  input  logic [7:0]  awbwht_i,
  input  logic [7:0]  awbblk_i,
  input  logic [7:0]  awbvalid_i,
  output logic        done_o,
  output logic [7:0]  luma_o,
  output logic [7:0]  cb_o,
  output logic [7:0]  cr_o,
  output logic        missing_o,  // cb_o and cr_o mean nothing
  output logic [7:0]  lumean_o,
  output logic [7:0]  cbmean_o,
  output logic [7:0]  crmean_o
);
  logic [20:0] ae_weights, awb_weights;
  logic [13:0] counted_q;  // AWB's pixels, as far as 64 * AWBVALID
  logic [7:0]  luma_q, cb_q, cr_q;
  logic [1:0]  ae_log_weight, awb_log_weight;
  logic        ae_valid, awb_valid, last_q, divide_q, unused_cb_done, unused_cr_done;

  always_ff @(posedge clk_i) begin
    if (valid_i) {luma_q, cb_q, cr_q} <= {luma_i, cb_i, cr_i};
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {last_q, divide_q} <= '0;
    end else begin
      last_q   <= valid_i && x_i == width_i - 1'b1 && y_i == rows_i - 1'b1;
      divide_q <= last_q;
    end
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      counted_q <= '0;
      missing_o <= 1'b1;
    end else if (start_i) begin
      counted_q <= '0;
      missing_o <= 1'b1;
    end else if (awb_valid) begin
      if (counted_q == {awbvalid_i, 6'd0}) missing_o <= 1'b0;
      else counted_q <= counted_q + 1'b1;
    end
  end

  hv7151sp_control_window u_ae_window (
    .clk_i, .rst_ni, .start_i, .width_i, .rows_i, .valid_i, .x_i, .y_i, .subsample_i(aemode2_subsample_i),
    .full_window_i(aemode1_full_window_i), .eighth_i(aemode1_window_i[1]), .weighted_i(aemode1_window_i[0]),
    .valid_o(ae_valid), .log_weight_o(ae_log_weight), .weights_o(ae_weights)
  );

  hv7151sp_control_window u_awb_window (
    .clk_i, .rst_ni, .start_i, .width_i, .rows_i, .valid_i(valid_i && luma_i >= awbblk_i && luma_i <= awbwht_i),
    .x_i, .y_i, .subsample_i(awbmode2_subsample_i), .full_window_i(awbmode1_full_window_i), .eighth_i(1'b0),
    .weighted_i(awbmode1_window_i), .valid_o(awb_valid), .log_weight_o(awb_log_weight), .weights_o(awb_weights)
  );

  hv7151sp_control_mean u_luma (
    .clk_i, .rst_ni, .start_i, .valid_i(ae_valid), .value_i(luma_q), .log_weight_i(ae_log_weight),
    .divide_i(divide_q), .weights_i(ae_weights), .frames_i(asfcon_y_frames_i), .keep_i(update_i),
    .done_o, .mean_o(luma_o), .shown_o(lumean_o)
  );

  hv7151sp_control_mean u_cb (
    .clk_i, .rst_ni, .start_i, .valid_i(awb_valid), .value_i(cb_q), .log_weight_i(awb_log_weight),
    .divide_i(divide_q), .weights_i(awb_weights), .frames_i(asfcon_c_frames_i), .keep_i(update_i && !missing_o),
    .done_o(unused_cb_done), .mean_o(cb_o), .shown_o(cbmean_o)
  );

  hv7151sp_control_mean u_cr (
    .clk_i, .rst_ni, .start_i, .valid_i(awb_valid), .value_i(cr_q), .log_weight_i(awb_log_weight),
    .divide_i(divide_q), .weights_i(awb_weights), .frames_i(asfcon_c_frames_i), .keep_i(update_i && !missing_o),
    .done_o(unused_cr_done), .mean_o(cr_o), .shown_o(crmean_o)
  );
endmodule
