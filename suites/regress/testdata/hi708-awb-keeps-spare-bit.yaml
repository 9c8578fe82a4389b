version: 1
target: "hi708"
scene: "noise"
frames: 1
seed: 12
bit_cycles: 10
steps:
  - {write: "RGAIN=176"}
  - {write: "WINHGTH=0"}
  - {write: "WINHGTL=34"}
  - {write: "WINWIDH=0"}
  - {write: "VSCTL2=14"}
  - {write: "VDOCTL1=63"}
  - {write: "WHTPIXLTH=0"}
  - {frame: 1, read: "RGAIN", count: 3}
