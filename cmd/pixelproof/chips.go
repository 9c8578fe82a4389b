package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"text/tabwriter"

	"github.com/pixelproof/pixelproof/cosim"
)

type chipsCommand struct {
	Scenarios bool `xor:"list" help:"List each target's built-in scenarios instead."`
	Stages    bool `xor:"list" help:"List the stages that can be verified alone, with their pins."`
	JSON      bool `help:"Print JSON."`
}

func (*chipsCommand) Help() string {
	return `Examples:

	pixelproof chips
	pixelproof chips --scenarios`
}

func (c *chipsCommand) Run() error {
	type chip struct {
		Name      string        `json:"name"`
		Summary   string        `json:"summary"`
		Device    uint8         `json:"device"`
		Buses     []string      `json:"buses"`
		Registers int           `json:"registers"`
		Scenarios []string      `json:"scenarios"`
		Stages    []cosim.Stage `json:"stages"`
	}
	var chips []chip
	var labels, stages []string
	rows := []string{"TARGET\tWHAT\tHOST BUS\tREGISTERS\tSCENARIOS"}
	for _, t := range cosim.Targets() {
		var names []string
		for _, s := range t.Scenarios {
			names, labels = append(names, s.Name), append(labels, t.Name+"/"+s.Name)
		}
		for _, s := range t.Stages {
			stages = append(stages, fmt.Sprintf("%s\t%s\t%s\n\t\t%s", t.Name, s.Name, strings.Join(s.Data, " "), strings.Join(s.Registers, " ")))
		}
		chips = append(chips, chip{t.Name, t.Summary, t.Device, t.Buses, len(t.Registers.Registers), names, t.Stages})
		buses := strings.Replace(strings.Join(t.Buses, ", "), "serial", fmt.Sprintf("I2C %02Xh", t.Device), 1)
		rows = append(rows, fmt.Sprintf("%s\t%s\t%s\t%d\t%d", t.Name, t.Summary, buses, len(t.Registers.Registers), len(names)))
	}
	switch {
	case c.JSON:
		return printJSON(chips)
	case c.Stages:
		return printTable(stages)
	case c.Scenarios:
		return printTable(labels)
	}
	return printTable(rows)
}

func printJSON(value any) error {
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// printTable lines up rows whose cells are parted by tabs.
func printTable(rows []string) error {
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	if _, err := fmt.Fprintln(table, strings.Join(rows, "\n")); err != nil {
		return err
	}
	return table.Flush()
}
