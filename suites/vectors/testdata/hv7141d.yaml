# One frame, since each takes half a million cycles whatever its window.
version: 1
target: hv7141d
scene: noise
bit_cycles: 10
analog: {lux: 30000}
steps:
  - write: FRSU=0,100,0,131,0,4,0,9
  - write: TITU=0,0,2
  - write: THBU=0,1,0,1
