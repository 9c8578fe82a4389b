version: 1
target: h1a424m167
scene: noise
frames: 3
bit_cycles: 10
source: {width: 18, height: 10, hblank: 21}
steps:
  - write: OP_MODE=0x04
  - write: BASE_ENB=0x07
  - {frame: 1, write: OUT_FORM=0x14}
  - {frame: 1, read: OP_MODE, expect: 4}
  - {frame: 2, reset: true}
  - {frame: 2, write: OP_MODE=0x13}
