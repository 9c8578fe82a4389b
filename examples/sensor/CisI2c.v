// I2C slave with an auto-incrementing sub-address.
module CisI2c (Clk, Rst, Scl, SdaIn, SdaLow, Addr, WrEn, WrData, RdData);
  parameter [6:0] DEVICE = 7'h11;  // 22h with the R/W bit

  input        Clk, Rst, Scl, SdaIn;
  output       SdaLow;
  output [7:0] Addr;
  output       WrEn;
  output [7:0] WrData;
  input  [7:0] RdData;

  localparam IDLE = 3'd0, DEV = 3'd1, SUB = 3'd2, WRITE = 3'd3, READ = 3'd4;

  reg       SdaLow, WrEn, Nack;
  reg [7:0] Addr, Shift;
  reg [2:0] State, SclQ, SdaQ;
  reg [3:0] Bits;  // rising edges of SCL in this byte; the ninth is the acknowledge

  wire Rise  = SclQ[2:1] == 2'b01;
  wire Fall  = SclQ[2:1] == 2'b10;
  wire Start = SclQ[2:1] == 2'b11 && SdaQ[2:1] == 2'b10;
  wire Stop  = SclQ[2:1] == 2'b11 && SdaQ[2:1] == 2'b01;

  assign WrData = Shift;

  always @(posedge Clk) begin
    SclQ <= {SclQ[1:0], Scl};
    SdaQ <= {SdaQ[1:0], SdaIn};
    WrEn <= 1'b0;
    if (WrEn) Addr <= Addr + 8'd1;

    if (Rst) begin
      State  <= IDLE;
      SdaLow <= 1'b0;
      Addr   <= 8'h00;
    end else if (Start || Stop) begin
      State  <= Start ? DEV : IDLE;
      SdaLow <= 1'b0;
      Bits   <= 4'd0;
    end else if (State != IDLE && Rise) begin
      Bits <= Bits + 4'd1;
      if (Bits == 4'd8) Nack <= SdaQ[1];
      else Shift <= {Shift[6:0], SdaQ[1]};
    end else if (State != IDLE && Fall) begin
      SdaLow <= 1'b0;
      if (Bits == 4'd8)
        case (State)
          DEV:
            if (Shift[7:1] == DEVICE) begin
              SdaLow <= 1'b1;
              State  <= Shift[0] ? READ : SUB;
            end else State <= IDLE;
          SUB: begin
            SdaLow <= 1'b1;
            Addr   <= Shift;
            State  <= WRITE;
          end
          WRITE: begin
            SdaLow <= 1'b1;
            WrEn   <= 1'b1;
          end
          default: ;
        endcase
      else if (Bits == 4'd9) begin
        Bits <= 4'd0;
        if (State == READ && Nack) State <= IDLE;
        else if (State == READ) begin
          Shift  <= RdData;
          SdaLow <= !RdData[7];
          Addr   <= Addr + 8'd1;
        end
      end else if (State == READ) SdaLow <= !Shift[7];
    end
  end
endmodule
