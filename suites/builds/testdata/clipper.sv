// The H1A424M167's limit stage, with a quirk that quirk.hex picks. So one build serves many specs.
module clipper (
  input  logic       clk, reset, valid, out_form_jfif,
  input  logic [7:0] y, cb, cr,
  output logic       out_valid,
  output logic [7:0] out_y,
  output wire  [7:0] out_cb,
  output logic [7:0] out_cr,
  output logic       busy
);
  localparam None = 0, XWhileIdle = 1, XOnValid = 2, XOnce = 3, XByDefault = 4, PastTheTable = 5, Undriven = 6,
    OpenInput = 7, Floats = 8, AsyncReset = 9, SyncReset = 10, NoReset = 11, FailsAtOnce = 12, FailsLater = 13,
    FailsOnConstants = 14, StaleLastPixel = 15, BothEnds = 16, OffByOne = 17, PartlyX = 18;

  logic [7:0] picked[1];
  initial $readmemh("quirk.hex", picked);
  wire [7:0] quirk = picked[0];

  initial assert (quirk != FailsAtOnce) else $fatal(1, "the quirk is %0d", quirk);
  always_comb assert (quirk != FailsOnConstants) else $error("a constant is wrong");

  function automatic logic [7:0] clip(input logic [7:0] value, highest);
    return out_form_jfif ? value : value < 16 ? 8'd16 : value > highest ? highest : value;
  endfunction

  // Flops on a clock that never runs. The first has its reset through an inverter and a synchroniser.
  wire idle_clock = quirk == 8'hFF;
  logic [2:0] out_of_reset;
  logic [15:0] cleared_at_once, cleared_by_clock;
  logic never_cleared;
  always_ff @(posedge clk) out_of_reset <= {out_of_reset[1:0], !reset};
  always_ff @(posedge idle_clock or negedge out_of_reset[2]) cleared_at_once <= out_of_reset[2] ? {y, cb} : 0;
  always_ff @(posedge idle_clock) cleared_by_clock <= reset ? 0 : {y, cb};
  always_ff @(posedge idle_clock) never_cleared <= y[0];

  logic nothing_drives, from_open_input, zeros[3];
  logic [71:0] half_known;
  logic [15:0] count;
  logic [7:0] blue;
  logic wrong;
  initial zeros = '{0, 0, 0};
  passer u_passer (.in(), .out(from_open_input));

  always_comb begin
    case (quirk)
      XOnce:        wrong = count == 100 && y == 100 ? 1'bx : 1'b0;
      PastTheTable: wrong = zeros[y[1:0]];
      Undriven:     wrong = nothing_drives;
      OpenInput:    wrong = from_open_input;
      AsyncReset:   wrong = |cleared_at_once;
      SyncReset:    wrong = |cleared_by_clock;
      NoReset:      wrong = never_cleared;
      PartlyX:      wrong = half_known[{y[2:0], 3'd0} + 7'd8];
      OffByOne:     wrong = cb[3];
      XByDefault:
        case (y[1:0])
          0, 1, 2: wrong = 1'b0;
          default: wrong = 1'bx;
        endcase
      default:      wrong = 1'b0;
    endcase
  end

  always_ff @(posedge clk) begin
    half_known <= reset ? '0 : {9{8'bxxxx_xxx0}};
    count <= reset ? 0 : count + valid;
    out_valid <= valid && !reset ? 1'b1 : quirk == XOnValid ? 1'bx : 1'b0;
    out_y <= clip(y, 235) + wrong;
    {blue, out_cr} <= {clip(cb, 240), clip(cr, 240)};
    if (quirk == XWhileIdle && !valid) {out_y, out_cr} <= 'x;
    if (count % 64 == 63 && (quirk == StaleLastPixel || quirk == BothEnds)) out_y <= out_y;
    if (count % 64 == 0 && quirk == BothEnds) out_y <= out_y;
    assert (count <= 1024 && (quirk != FailsLater || count != 500)) else $error("the count is %0d", count);
  end

  assign out_cb = quirk == Floats && blue == 0 || quirk == XWhileIdle && !out_valid ? 'z : blue;
  assign busy = valid;
endmodule

module passer (input logic in, output logic out);
  assign out = in;
endmodule
