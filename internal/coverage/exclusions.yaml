# What cannot be hit, and why. Copy a point's file and text from build/coverage/CHIP-holes.txt.
version: 1
exclusions:
  - chips: [h1a424m167]
    file: rtl/common/i2c_slave.sv
    points:
      - "if of if (AutoIncrement && write_o) addr_o <= addr_o + 8'd1;"
      - "if of if (state_q == ReadMore) state_q <= sends ? Read : Idle;"
      - "if of if (AutoIncrement && sends) addr_o <= addr_o + 8'd1;"
    reason: The ISP's slave is built without AutoIncrement. The sensors hit these.

  - chips: [hi708]
    file: rtl/hi708/bins_clamps.sv
    points: [colour_diagonal_low]
    reason: >-
      G is the cross's rounded mean, so 4G is at most 1 below the cross. With the 2 that rounds,
      4G + diagonal - cross + 2 is never negative.
