package main

import (
	"fmt"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/internal/regexport"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

type regsCommand struct {
	Chip   string `arg:"" help:"The target."`
	Format string `enum:"table,json,c,sv,rdl" default:"table" help:"table, json, c (a header), sv (a package) or rdl (SystemRDL 2.0)."`
}

func (*regsCommand) Help() string {
	return `Examples:

	pixelproof regs h1a424m167
	pixelproof regs h1a424m167 --format json
	pixelproof regs hv7141d --format c > hv7141d_regs.h`
}

func (c *regsCommand) Run() error {
	target, err := cosim.Lookup(c.Chip)
	if err != nil {
		return err
	}
	if c.Format == "json" {
		return printJSON(target.Registers.Registers)
	}
	exporters := map[string]func(*regmap.Map) string{"c": regexport.C, "sv": regexport.SystemVerilog, "rdl": regexport.SystemRDL}
	if export := exporters[c.Format]; export != nil {
		_, err := fmt.Print(export(target.Registers))
		return err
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
