// What the bins_ files share. Each has a module of its own name, which it binds as u_ and that name.
// They call no function of the RTL, as that would count as a hit of its lines.

`define BIN(name, condition) name: cover property (@(posedge clk_i) condition);

// Both outcomes of a condition.
`define BOTH(name, when, condition) \
  `BIN(name``_yes, (when) && (condition)) \
  `BIN(name``_no, (when) && !(condition))

// A value, worked out in 32 signed bits, that is beyond a limit.
`define BELOW(name, when, value, low) `BIN(name``_low, (when) && $signed(32'd0 + (value)) < $signed(32'd0 + (low)))
`define ABOVE(name, when, value, high) `BIN(name``_high, (when) && $signed(32'd0 + (value)) > $signed(32'd0 + (high)))
`define CLAMP(name, when, value, low, high) \
  `BELOW(name, when, value, low) \
  `ABOVE(name, when, value, high)

`define SIGNED(value) int'($signed(value))
