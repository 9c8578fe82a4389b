version: 1
target: h1a424m167
bus: parallel
source: {width: 18, height: 10, hblank: 21}
steps:
  - write: OP_MODE=0x04
  - {frame: 1, read: OP_MODE}
