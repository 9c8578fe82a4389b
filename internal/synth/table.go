package main

import (
	"fmt"
	"io"
	"strings"
)

// result is what is known of a chip. A failure leaves the later fields empty.
type result struct {
	chip     chip
	sizes    []size // in the order of families
	placed   *placement
	verified bool
}

// printTable writes Markdown that also lines up in a terminal.
func printTable(w io.Writer, results []*result) error {
	rows := [][]string{{"Chip", "Family", "LUTs", "Flip-flops", "RAM blocks", "Multipliers", "HX8K", "MHz", "Datasheet", "Netlist"}}
	for _, r := range results {
		rows = append(rows, r.rows()...)
	}
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], len(cell))
		}
	}
	var text strings.Builder
	for n, row := range rows {
		row = append(row, make([]string, len(widths)-len(row))...)
		for i, cell := range row {
			fmt.Fprintf(&text, "| %-*s ", widths[i], cell)
		}
		text.WriteString("|\n")
		if n == 0 {
			for _, width := range widths {
				text.WriteString("|" + strings.Repeat("-", width+2))
			}
			text.WriteString("|\n")
		}
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func (r *result) rows() (rows [][]string) {
	for i, s := range r.sizes {
		row := []string{r.chip.name, families[i].name}
		for _, n := range []int{s.luts, s.flipFlops, s.ramBlocks, s.multipliers} {
			row = append(row, fmt.Sprint(n))
		}
		if i == 0 && r.placed != nil {
			row = append(row, r.onHX8K()...)
		}
		rows = append(rows, row)
	}
	if len(r.sizes) < len(families) {
		rows = append(rows, []string{r.chip.name, families[len(r.sizes)].name, "FAIL"})
	}
	return rows
}

func (r *result) onHX8K() []string {
	fit, mhz, netlist := "too large", "", "FAIL"
	if p := r.placed; len(p.lacks) == 0 {
		fit, mhz = fmt.Sprintf("%d/%d", p.cells.Used, p.cells.Available), fmt.Sprintf("%.1f", p.mhz)
	}
	if r.verified {
		netlist = "exact"
	}
	return []string{fit, mhz, fmt.Sprint(r.chip.mhz), netlist}
}
