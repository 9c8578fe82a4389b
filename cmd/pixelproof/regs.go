package main

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

type regsCommand struct {
	Chip   string `arg:"" help:"The target."`
	Format string `enum:"table,json" default:"table" help:"table or json."`
}

func (*regsCommand) Help() string {
	return `Examples:

	pixelproof regs h1a424m167
	pixelproof regs h1a424m167 --format json`
}

func (c *regsCommand) Run() error {
	target, err := cosim.Lookup(c.Chip)
	if err != nil {
		return err
	}
	if c.Format == "json" {
		return printJSON(target.Registers.Registers)
	}
	rows := []string{"ADDR\tNAME\tACCESS\tRESET\tBITS\tEFFECT\tDESCRIPTION"}
	for _, r := range target.Registers.Registers {
		head := fmt.Sprintf("%s\t%s\t%s\t0x%02X", r.Address(), r.Name, r.Access, r.Reset)
		if r.Fields[0].Name != regmap.WholeField {
			rows = append(rows, head+"\t\t\t"+r.Doc)
		}
		for _, f := range r.Fields {
			if f.Name != regmap.WholeField {
				head = "\t  ." + f.Name + "\t\t"
			}
			rows = append(rows, fmt.Sprintf("%s\t%s\t%s\t%s", head, f.Bits(), f.Effect, f.Doc))
		}
	}
	return printTable(rows)
}
