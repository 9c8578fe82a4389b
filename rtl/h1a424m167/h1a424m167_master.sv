// The I2C master on the sensor's bus. The host's request goes before the jobs'.
//
//   write:  S 22h A address A data A P              slots 0 to 28
//   read:   S 22h A address A S 23h A data N P      slots 0 to 38
//
// Latency: a transfer begins at a beat that samples a request, and ends four beats a slot later, at
// the edge that samples its ends_o high. A request holds until then; its data may come as late as slot 19.
module h1a424m167_master (
  input  logic        clk_i,
  input  logic        rst_ni,
  input  logic        tick_i,
  input  logic        host_request_i,
  input  logic [16:0] host_transfer_i,  // {read, address, data}
  output logic        host_ends_o,
  input  logic        job_request_i,
  input  logic [16:0] job_transfer_i,
  output logic        job_ends_o,
  output logic        answered_o,       // these two are valid as a transfer ends
  output logic [7:0]  rdata_o,
  output logic        sck_o,
  input  logic        sda_i,
  output logic        sda_oe            // high pulls SDA low
);
  localparam logic [7:0] SensorWrite = 8'h22;
  localparam logic [7:0] SensorRead = 8'h23;

  // A byte's part has nine slots, with its acknowledge. S and P have one.
  localparam logic [3:0] Idle = 4'd0;
  localparam logic [3:0] Start = 4'd1;
  localparam logic [3:0] Device = 4'd2;
  localparam logic [3:0] Address = 4'd3;
  localparam logic [3:0] Send = 4'd4;
  localparam logic [3:0] Restart = 4'd5;
  localparam logic [3:0] DeviceAgain = 4'd6;
  localparam logic [3:0] Receive = 4'd7;
  localparam logic [3:0] Stop = 4'd8;
  localparam logic [3:0] Ending = 4'd9;

  localparam logic [3:0] AckSlot = 4'd8;

  logic [3:0] ticks_q, part_q, slot_q;
  logic [1:0] beat_q;  // the coming beat of the slot
  logic beat, host_q;

  assign beat        = tick_i && ticks_q == 4'd0;
  assign host_ends_o = beat && part_q == Ending && host_q;
  assign job_ends_o  = beat && part_q == Ending && !host_q;

  // The level of SDA from beat 1 of a slot.
  function automatic logic level(input logic [15:0] address_and_byte);
    logic [7:0] sent;
    case (part_q)
      Device:      sent = SensorWrite;
      Address:     sent = address_and_byte[15:8];
      Send:        sent = address_and_byte[7:0];
      DeviceAgain: sent = SensorRead;
      Stop:        sent = 8'h00;
      default:     sent = 8'hFF;
    endcase
    level = slot_q == AckSlot || sent[~slot_q[2:0]];
  endfunction

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) ticks_q <= 4'd0;
    else if (tick_i) ticks_q <= ticks_q + 4'd1;
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      part_q     <= Idle;
      slot_q     <= 4'd0;
      beat_q     <= 2'd0;
      host_q     <= 1'b0;
      answered_o <= 1'b0;
      rdata_o    <= 8'h00;
      sck_o      <= 1'b1;
      sda_oe     <= 1'b0;
    end else if (beat) begin
      if (part_q == Idle) begin
        if (host_request_i || job_request_i) part_q <= Start;
        beat_q     <= 2'd1;
        host_q     <= host_request_i;
        answered_o <= 1'b1;
      end else if (part_q == Ending) begin
        part_q <= Idle;
      end else begin
        beat_q <= beat_q + 2'd1;
        case (beat_q)
          2'd0: sck_o <= 1'b0;
          2'd1: sda_oe <= !level(host_q ? host_transfer_i[15:0] : job_transfer_i[15:0]);
          2'd2: sck_o <= 1'b1;
          default: begin
            if (part_q == Start || part_q == Restart || part_q == Stop) begin
              sda_oe <= part_q != Stop;
              part_q <= part_q + 4'd1;
            end else if (slot_q != AckSlot) begin
              slot_q  <= slot_q + 4'd1;
              rdata_o <= {rdata_o[6:0], sda_i};
            end else begin
              slot_q <= 4'd0;
              if (part_q != Receive && sda_i) answered_o <= 1'b0;
              if (part_q == Address && (host_q ? host_transfer_i[16] : job_transfer_i[16])) part_q <= Restart;
              else part_q <= part_q == Send ? Stop : part_q + 4'd1;
            end
          end
        endcase
      end
    end
  end
endmodule
