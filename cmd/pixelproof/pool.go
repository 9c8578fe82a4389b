package main

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"os/exec"

	"golang.org/x/sys/unix"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
)

// request asks a worker for one run.
type request struct {
	Scenario scenario.Scenario
	Evidence bool
}

// serve is a worker of a regression. It ends with its input, or after a hang.
func serve(ctx context.Context, design *dut.Design) error {
	requests, results := json.NewDecoder(os.Stdin), json.NewEncoder(os.NewFile(workerFile, "results"))
	for {
		var r request
		if err := requests.Decode(&r); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		run := cosim.Verify(ctx, r.Scenario, cosim.Options{DUT: design, Evidence: r.Evidence})
		run.Accesses, run.SensorBus = nil, nil
		if err := results.Encode(run); err != nil || hung(run) {
			return err
		}
	}
}

// worker is a second process that makes one run at a time, so that a crash is that run's alone.
type worker struct {
	cmd     *exec.Cmd
	input   io.WriteCloser
	output  *os.File
	results *json.Decoder
	cores   *unix.CPUSet // nil for any
}

func (w *worker) verify(ctx context.Context, s scenario.Scenario, evidence bool) *report.Run {
	if w.cmd == nil {
		if err := w.start(ctx); err != nil {
			return refused(s.Name, s.Target, err)
		}
	}
	run, cmd := &report.Run{}, w.cmd
	if json.NewEncoder(w.input).Encode(request{s, evidence}) != nil || w.results.Decode(run) != nil {
		w.stop()
		return crashed(s.Name, s.Target, cmd)
	}
	if hung(run) {
		w.stop()
	}
	return run
}

// stop waits for the process, if there is one, to end.
func (w *worker) stop() {
	if w.cmd != nil {
		_, _, _ = w.input.Close(), w.cmd.Wait(), w.output.Close() // how it ended is in its state
		w.cmd = nil
	}
}
