package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/atomicfile"
)

// resultFlags are shared by the commands that judge runs.
type resultFlags struct {
	JUnit  string `name:"junit" placeholder:"FILE" help:"Write the results as JUnit XML."`
	Report string `placeholder:"DIR" help:"Write DIR/index.html, with pictures, registers and plots."`
}

const pageName = "index.html"

// checkReportDir refuses a folder whose page we did not write.
func checkReportDir(dir string) error {
	path := filepath.Join(dir, pageName)
	if old, err := os.ReadFile(path); dir != "" && err == nil && !bytes.Contains(old, []byte(`<meta name="generator" content="pixelproof">`)) {
		return fmt.Errorf("%s is there and is not a pixelproof report; move it, or pick another folder", path)
	}
	return nil
}

func save(path string, write func(io.Writer, []*report.Run) error, runs []*report.Run) error {
	var text bytes.Buffer
	if err := write(&text, runs); err != nil {
		return err
	}
	return atomicfile.Write(path, text.Bytes())
}

// saveResults writes the report and the JUnit file, and returns the runs with one more for each that it could not.
func (c *resultFlags) saveResults(runs []*report.Run, printer *printFlags) []*report.Run {
	if c.Report != "" && checkReportDir(c.Report) == nil {
		if err := save(filepath.Join(c.Report, pageName), report.WriteHTML, runs); err != nil {
			runs = append(runs, printer.shown(refused("--report", "", err)))
		}
	}
	for _, run := range runs {
		run.Evidence = nil
	}
	if c.JUnit != "" {
		if err := save(c.JUnit, report.WriteJUnit, runs); err != nil {
			runs = append(runs, printer.shown(refused("--junit", "", err)))
		}
	}
	return runs
}
