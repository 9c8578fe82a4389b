// Package rtl embeds the SystemVerilog of every chip.
package rtl

import "embed"

// Files holds common/ and one folder a chip.
//
//go:embed */*.sv
var Files embed.FS
