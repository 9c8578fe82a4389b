version: 1
target: hv7151sp
scene: noise
bit_cycles: 10
analog: {lux: 90000}
steps:
  - write: RSAU=3,0x5A,0,8,0,24,0,24
  - write: VBLL=1
  - write: INTH=0,0x20,0
  - write: SCTRA=4
  - write: OUTFMT=0x20,0x0B
