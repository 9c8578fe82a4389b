version: 1
target: hi708
scene: noise
bit_cycles: 10
steps:
  - write: WINHGTH=0,8,0,8
  - write: HBLANKH=0,96,0,4
  - write: ISPCTL1=0x07
  - write: SYNCCTL=0x34
  - write: VDOCTL1=0x01
  - write: PADCTL=0x04
  - {cycle: 26000, write: PWRCTL.sleep=1}
