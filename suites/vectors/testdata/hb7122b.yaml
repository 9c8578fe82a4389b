version: 1
target: hb7122b
scene: noise
frames: 2
bit_cycles: 10
analog: {lux: 30000}
steps:
  - write: FRSU=0,100,0,131,0,4,0,9
  - write: TITU=0,0,2
  - {frame: 1, write: MODE_B.hs_out=1}
  - {frame: 1, write: TMCD=1}
  - {frame: 2, read: FWWL, expect: 9}
