version: 1
name: "tiny"
target: "hb7122b"
scene: "noise"
bus: "serial"
bit_cycles: 10
analog: {lux: 30000}
steps:
  - {write: "FRSU=0,100,0,131,0,2,0,4"}
  - {write: "TITU=0,0,2"}
