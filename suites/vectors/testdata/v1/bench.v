// A self-checking bench for hb7122b, scenario "tiny". Written by pixelproof, in Verilog-2001.
//
// Run it in this folder, with the RTL of module hb7122b:
//
//   iverilog -g2012 -s pixelproof_bench -o bench.vvp bench.v board.v YOUR_RTL...
//   vvp -N bench.vvp [+vectors=DIR] [+capture=FILE]
//
// pixelproof's own RTL is in rtl/common rtl/hb7122b, without *_pads.sv.
// For other port names, edit the instance u_chip in a copy of board.v.
//
//   +vectors=DIR    where the .hex files are, if not here
//   +capture=FILE   write the counted frames' words, for `pixelproof vectors check . --capture FILE`
//
// Only a line that begins with PASS is a pass. At the first difference it prints FAIL and calls $fatal,
// or $stop if PIXELPROOF_NO_FATAL is defined. Cycle n is at 10n ns; half cycle 2n begins there.
`timescale 1ns / 1ps

module pixelproof_bench;
  localparam [63:0] CYCLES = 64'd6141, WORDS = 64'd8;
  localparam [63:0] NEVER = 64'h7fffffffffffffff;
  localparam [63:0] POWER_ON = 4;  // the first half cycle that is checked

  reg clock;
  reg [4-1:0] inputs;
  wire [12-1:0] outputs;
  wire [54-1:0] analog;
  wire [10-1:0] row;
  wire [10-1:0] column;
  reg [17-1:0] code;

  pixelproof_board u_board (
    .reset(inputs[0:0]),
    .enb(inputs[1:1]),
    .sck(inputs[2:2]),
    .host_sda(inputs[3:3]),
    .data(outputs[7:0]),
    .hsync(outputs[8:8]),
    .vsync(outputs[9:9]),
    .sda(outputs[10:10]),
    .sda_oe(outputs[11:11]),
    .integration(analog[23:0]),
    .pixel_unit(analog[24:24]),
    .red_gain(analog[30:25]),
    .green_gain(analog[36:31]),
    .blue_gain(analog[42:37]),
    .reset_level(analog[48:43]),
    .bias(analog[52:49]),
    .power_down(analog[53:53]),
    .row(row), .column(column), .code(code),
    .mclk(clock)
  );

  wire vsync = outputs[9:9], hsync = outputs[8:8];
  wire [8-1:0] data = outputs[7:0];

  // Each table, and the place of its next record.
  reg [63:0] stimulus[0:678-1];
  integer stimulus_at = 0;
  reg [63:0] resets[0:2-1];
  integer resets_at = 0;
  reg [63:0] replies[0:1012-1];
  integer replies_at = 0;
  reg [63:0] frames[0:33-1];
  integer frames_at = 0;
  reg [63:0] lines[0:14-1];
  integer lines_at = 0;
  reg [63:0] expected[0:8-1];
  integer expected_at = 0;
  reg [63:0] uncounted[0:21-1];
  integer uncounted_at = 0;
  reg [63:0] paces[0:13-1];
  integer paces_at = 0;
  reg [63:0] levels[0:13-1];
  integer levels_at = 0;
  reg [63:0] planes[0:25-1];
  integer planes_at = 0;
  reg [63:0] codes[0:32-1];
  integer codes_at = 0;

  reg [63:0] cycle = 0, half = 0, compared = 0;
  reg [8*1000-1:0] folder, path;
  reg [8*160-1:0] why;
  reg failed = 0;
  integer capture = 0;

  task fail(input [8*160-1:0] message);
    if (!failed) begin
      failed = 1;
      $display("FAIL %0s, at cycle %0d", message, cycle);
      if (capture != 0) $fflush(capture);
`ifdef PIXELPROOF_NO_FATAL
      $stop;
      $finish;
`else
      $fatal(1);
`endif
    end
  endtask

  // Presetting a table's last word shows a short file in a simulator with two states, too.
  task load;
    integer i;
    reg [63:0] sum;
    begin
      if (!$value$plusargs("vectors=%s", folder)) folder = ".";

      stimulus[678-1] = ~64'd0;
      $sformat(path, "%0s/stimulus.hex", folder);
      $readmemh(path, stimulus);
      sum = 0;
      for (i = 0; i < 678; i = i + 1) sum = 31 * sum + stimulus[i];
      if (sum !== 64'hfe1047c27248ee4f) fail("stimulus.hex is missing, short or changed");

      resets[2-1] = ~64'd0;
      $sformat(path, "%0s/resets.hex", folder);
      $readmemh(path, resets);
      sum = 0;
      for (i = 0; i < 2; i = i + 1) sum = 31 * sum + resets[i];
      if (sum !== 64'h800000000000007b) fail("resets.hex is missing, short or changed");

      replies[1012-1] = ~64'd0;
      $sformat(path, "%0s/replies.hex", folder);
      $readmemh(path, replies);
      sum = 0;
      for (i = 0; i < 1012; i = i + 1) sum = 31 * sum + replies[i];
      if (sum !== 64'h1c112fd993b34b5e) fail("replies.hex is missing, short or changed");

      frames[33-1] = ~64'd0;
      $sformat(path, "%0s/frames.hex", folder);
      $readmemh(path, frames);
      sum = 0;
      for (i = 0; i < 33; i = i + 1) sum = 31 * sum + frames[i];
      if (sum !== 64'h28a4b71a7fb2d879) fail("frames.hex is missing, short or changed");

      lines[14-1] = ~64'd0;
      $sformat(path, "%0s/lines.hex", folder);
      $readmemh(path, lines);
      sum = 0;
      for (i = 0; i < 14; i = i + 1) sum = 31 * sum + lines[i];
      if (sum !== 64'h6d3dd4722257e0bc) fail("lines.hex is missing, short or changed");

      expected[8-1] = ~64'd0;
      $sformat(path, "%0s/expected.hex", folder);
      $readmemh(path, expected);
      sum = 0;
      for (i = 0; i < 8; i = i + 1) sum = 31 * sum + expected[i];
      if (sum !== 64'h3455a2db75) fail("expected.hex is missing, short or changed");

      uncounted[21-1] = ~64'd0;
      $sformat(path, "%0s/uncounted.hex", folder);
      $readmemh(path, uncounted);
      sum = 0;
      for (i = 0; i < 21; i = i + 1) sum = 31 * sum + uncounted[i];
      if (sum !== 64'hbd81fc0425125b71) fail("uncounted.hex is missing, short or changed");

      paces[13-1] = ~64'd0;
      $sformat(path, "%0s/paces.hex", folder);
      $readmemh(path, paces);
      sum = 0;
      for (i = 0; i < 13; i = i + 1) sum = 31 * sum + paces[i];
      if (sum !== 64'h7c46b3368fa290ab) fail("paces.hex is missing, short or changed");

      levels[13-1] = ~64'd0;
      $sformat(path, "%0s/levels.hex", folder);
      $readmemh(path, levels);
      sum = 0;
      for (i = 0; i < 13; i = i + 1) sum = 31 * sum + levels[i];
      if (sum !== 64'h26a1df5a8ec6abf9) fail("levels.hex is missing, short or changed");

      planes[25-1] = ~64'd0;
      $sformat(path, "%0s/planes.hex", folder);
      $readmemh(path, planes);
      sum = 0;
      for (i = 0; i < 25; i = i + 1) sum = 31 * sum + planes[i];
      if (sum !== 64'h1b333292b95a00c1) fail("planes.hex is missing, short or changed");

      codes[32-1] = ~64'd0;
      $sformat(path, "%0s/codes.hex", folder);
      $readmemh(path, codes);
      sum = 0;
      for (i = 0; i < 32; i = i + 1) sum = 31 * sum + codes[i];
      if (sum !== 64'h76349fa5e766e8aa) fail("codes.hex is missing, short or changed");

      if ($value$plusargs("capture=%s", path)) begin
        capture = $fopen(path, "w");
        if (capture == 0) fail("cannot write the capture");
      end
    end
  endtask

  // The frame under way: its record, and how far it has come.
  reg [63:0] sync_end, frame_end, cut, number, height, line_words, pixel_words;
  reg [63:0] x, y, sync_fell;
  reg [8*32-1:0] label;
  reg in_frame = 0, in_line = 0, was_vsync = 0;
  reg [8-1:0] was_data = 0;

  task differ(input [8*48-1:0] what, input [63:0] want, input [63:0] got);
    if (want !== got) begin
      $sformat(why, "%0s, line %0d, %0s: want %0d, got %0d", label, y, what, want, got);
      fail(why);
    end
  endtask

  task end_frame(input is_cut, input [63:0] at);
    if (in_frame) begin
      differ("number of lines", height, y);
      differ("cycle of VSYNC falling", sync_end, sync_fell);
      differ("cycle at which the frame ends", frame_end, at);
      if (cut != is_cut) fail("VSYNC does not end a frame when it is due to");
      in_frame = 0;
      in_line = 0;
    end
  endtask

  task begin_frame;
    begin
      if (in_line) fail("VSYNC rises in the middle of a line");
      end_frame(0, half / 2);
      if (frames[frames_at] != half / 2) fail("VSYNC rises when no frame is due");
      sync_end = frames[frames_at+1];
      frame_end = frames[frames_at+2];
      cut = frames[frames_at+3];
      number = frames[frames_at+4];
      height = frames[frames_at+5];
      line_words = frames[frames_at+6];
      pixel_words = frames[frames_at+7];
      frames_at = frames_at + 8;
      if (number == 0) label = "a frame that is not counted";
      else $sformat(label, "frame %0d", number - 1);
      if (number != 0 && capture != 0) $fdisplay(capture, "// %0s", label);
      in_frame = 1;
      y = 0;
      sync_fell = 0;
    end
  endtask

  // A cut frame may have one line more than its record, which never ends and is not compared.
  task begin_line;
    begin
      if (!in_frame) fail("HSYNC rises outside a frame");
      if (y < height) differ("cycle of HSYNC rising", lines[lines_at], half / 2);
      else if (!cut) differ("number of lines", height, y + 1);
      in_line = 1;
      x = 0;
    end
  endtask

  task end_line;
    begin
      if (y >= height) differ("number of lines", height, y + 1);
      differ("words in the line", line_words, x);
      differ("cycle of HSYNC falling", lines[lines_at+1], half / 2);
      lines_at = lines_at + 2;
      in_line = 0;
      y = y + 1;
    end
  endtask

  task take_word;
    reg [8-1:0] want;
    if (y < height) begin
      if (number != 0 && capture != 0) $fdisplay(capture, "%h", data);
      if (x >= line_words) differ("words in the line", line_words, x + 1);
      if (number != 0) begin
        want = expected[expected_at];
        expected_at = expected_at + 1;
        compared = compared + 1;
      end else begin
        want = uncounted[uncounted_at];
        uncounted_at = uncounted_at + 1;
      end
      if (data !== want) begin
        $sformat(why, "%0s, pixel (%0d, %0d), word %0d of the line: want %h, got %h", label, x / pixel_words, y, x, want, data);
        fail(why);
      end
      x = x + 1;
    end
  endtask

  task follow_syncs;
    begin
      if (in_line && !hsync) end_line;
      if (was_vsync && !vsync) sync_fell = half / 2;
      if (vsync && !was_vsync) begin_frame;
      if (hsync && !in_line) begin_line;
      if (!hsync && data !== 0) fail("the data pins are not 0 while HSYNC is low");
      was_vsync = vsync;
      was_data = data;
    end
  endtask

  // With no clock pin, a line has a word every period. A gated HSYNC is high for the first half of each.
  reg [63:0] period = 1, next_word = 0;
  reg gated = 0;

  task watch_video;
    if (in_line && half != next_word) begin
      if ({vsync, hsync, data} !== {was_vsync, !gated || half < next_word - period, was_data})
        fail("the video outputs are wrong in the middle of a pixel");
    end else if (in_line || {vsync, hsync, data} !== {was_vsync, 1'b0, was_data}) begin
      if (half[0]) fail("the video outputs change as the master clock falls");
      while (!in_line && paces[paces_at] <= half) begin
        period = paces[paces_at+1];
        gated = paces[paces_at+2];
        paces_at = paces_at + 3;
      end
      follow_syncs;
      if (in_line) take_word;
      next_word = half + 2 * period;
    end
  endtask

  // What the bus, the clocks and the controls must be, until the half cycle `due`.
  reg [63:0] due = 0;
  reg [12-1:0] bus_mask = 0, bus_want = 0, wave_mask = 0, wave_want = 0;
  reg [54-1:0] analog_want;

  task follow_tables;
    begin
      while (replies[replies_at] <= half) begin
        bus_mask = replies[replies_at+1];
        bus_want = replies[replies_at+2];
        replies_at = replies_at + 3;
      end
      due = replies[replies_at];
      while (resets[resets_at] <= half) begin
        end_frame(1, cycle);
        if ({vsync, hsync, data} !== 0) fail("the video outputs are not 0 in reset");
        was_vsync = 0;
        was_data = 0;
        resets_at = resets_at + 1;
      end
      if (resets[resets_at] < due) due = resets[resets_at];
      while (levels[levels_at] <= half) begin
        analog_want = levels[levels_at+1];
        levels_at = levels_at + 2;
      end
      if (levels[levels_at] < due) due = levels[levels_at];
    end
  endtask

  task wrong_pin(input [8*16-1:0] kind, input [8*32-1:0] name, input [63:0] mask, input [63:0] want, input [63:0] got);
    if ((got & mask) !== (want & mask)) begin
      $sformat(why, "%0s %0s: want %0d, got %0d", kind, name, want & mask, got & mask);
      fail(why);
    end
  endtask

  task wrong_outputs(input [8*16-1:0] kind, input [63:0] mask, input [63:0] want);
    begin
      wrong_pin(kind, "DATA", mask[7:0], want[7:0], outputs[7:0]);
      wrong_pin(kind, "HSYNC", mask[8:8], want[8:8], outputs[8:8]);
      wrong_pin(kind, "VSYNC", mask[9:9], want[9:9], outputs[9:9]);
      wrong_pin(kind, "SDA", mask[10:10], want[10:10], outputs[10:10]);
      wrong_pin(kind, "SDA_OE", mask[11:11], want[11:11], outputs[11:11]);
    end
  endtask

  task unknown_output;
    begin
      if (in_line && ^data === 1'bx) take_word;
      if (^outputs[7:0] === 1'bx) fail("DATA is X or Z after reset");
      if (^outputs[8:8] === 1'bx) fail("HSYNC is X or Z after reset");
      if (^outputs[9:9] === 1'bx) fail("VSYNC is X or Z after reset");
      if (^outputs[10:10] === 1'bx) fail("SDA is X or Z after reset");
      if (^outputs[11:11] === 1'bx) fail("SDA_OE is X or Z after reset");
    end
  endtask

  task check;
    if (half >= POWER_ON) begin
      if (^outputs === 1'bx) unknown_output;
      if (half >= due) follow_tables;
      if ((outputs & bus_mask) !== bus_want) wrong_outputs("bus reply on", bus_mask, bus_want);
      if (((outputs ^ wave_want) & wave_mask) !== 0) wrong_outputs("output", wave_mask, wave_want);
      if (!half[0] && analog !== analog_want) begin
        if (^analog[23:0] === 1'bx) fail("INTEGRATION is X or Z after reset");
        if (levels_at > 0) wrong_pin("analog control", "INTEGRATION", ~64'd0, analog_want[23:0], analog[23:0]);
        if (^analog[24:24] === 1'bx) fail("PIXEL_UNIT is X or Z after reset");
        if (levels_at > 0) wrong_pin("analog control", "PIXEL_UNIT", ~64'd0, analog_want[24:24], analog[24:24]);
        if (^analog[30:25] === 1'bx) fail("RED_GAIN is X or Z after reset");
        if (levels_at > 0) wrong_pin("analog control", "RED_GAIN", ~64'd0, analog_want[30:25], analog[30:25]);
        if (^analog[36:31] === 1'bx) fail("GREEN_GAIN is X or Z after reset");
        if (levels_at > 0) wrong_pin("analog control", "GREEN_GAIN", ~64'd0, analog_want[36:31], analog[36:31]);
        if (^analog[42:37] === 1'bx) fail("BLUE_GAIN is X or Z after reset");
        if (levels_at > 0) wrong_pin("analog control", "BLUE_GAIN", ~64'd0, analog_want[42:37], analog[42:37]);
        if (^analog[48:43] === 1'bx) fail("RESET_LEVEL is X or Z after reset");
        if (levels_at > 0) wrong_pin("analog control", "RESET_LEVEL", ~64'd0, analog_want[48:43], analog[48:43]);
        if (^analog[52:49] === 1'bx) fail("BIAS is X or Z after reset");
        if (levels_at > 0) wrong_pin("analog control", "BIAS", ~64'd0, analog_want[52:49], analog[52:49]);
        if (^analog[53:53] === 1'bx) fail("POWER_DOWN is X or Z after reset");
        if (levels_at > 0) wrong_pin("analog control", "POWER_DOWN", ~64'd0, analog_want[53:53], analog[53:53]);
      end
      if (^{row, column} === 1'bx) fail("the array's address is X or Z after reset");
      watch_video;
    end
  endtask

  // The converters' code for the address that the last cycle left. It is 0 outside the plane.
  reg [63:0] top = 0, left = 0, columns = 0, rows = 0, first_code = 0;

  task serve;
    begin
      while (planes[planes_at] <= cycle) begin
        top = planes[planes_at+1];
        left = planes[planes_at+2];
        columns = planes[planes_at+3];
        rows = planes[planes_at+4];
        first_code = planes[planes_at+5];
        planes_at = planes_at + 6;
      end
      if (row - top < rows && column - left < columns) code = codes[first_code+(row-top)*columns+column-left];
      else code = 0;
    end
  endtask

  reg [63:0] held_until = 0;

  initial begin
    load;
    #4;
    while (cycle < CYCLES && !failed) begin
      cycle = cycle + 1;
      if (cycle > held_until) begin
        held_until = held_until + stimulus[stimulus_at];
        inputs = stimulus[stimulus_at+1];
        stimulus_at = stimulus_at + 2;
      end
      serve;
      #1 clock = 0;
      #3 half = half + 1;
      check;
      #2 clock = 1;
      #3 half = half + 1;
      check;
      if (cycle >= frames[frames_at]) fail("no output: VSYNC does not rise when a frame is due");
      #1;
    end
    end_frame(1, CYCLES + 1);
    if (compared == 0) fail("nothing was compared");
    if (compared !== WORDS || frames[frames_at] !== NEVER) fail("not every frame came");
    if (capture != 0) $fclose(capture);
    if (!failed) $display("PASS frames: 1, words: %0d, cycles: %0d", compared, cycle);
    $finish;
  end
endmodule
