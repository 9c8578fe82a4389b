version: 1
target: camera
sensor: hb7122b
scene: noise
bit_cycles: 10
analog: {lux: 30000}
steps:
  - write: AUTO_ENB=0
  - write: FWHU=0,6,0,18
  - write: TMCD=0
  - write: TITU=0,0x04,0
  - write: OP_MODE=0x04
  - write: AUTO_ENB.sensor_enb=1
