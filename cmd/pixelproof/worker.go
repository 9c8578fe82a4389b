package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"time"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/internal/atomicfile"
)

// A user's design can crash its process, or end it with any status. So the
// runs are made by a second process, with the same arguments, which sends each
// result back on this file descriptor.
const (
	workerVariable = "PIXELPROOF_WORKER"
	workerFile     = 3
)

func isWorker() bool { return os.Getenv(workerVariable) != "" }

// work is the second process.
func (c *verifyCommand) work(ctx context.Context, jobs []job) (err error) {
	results := json.NewEncoder(os.NewFile(workerFile, "results"))
	c.verifyAll(ctx, jobs, func(run *report.Run) {
		if err == nil {
			err = results.Encode(run)
		}
	})
	return err
}

// supervise has a second process make the runs, and returns as many as it got to.
func (c *verifyCommand) supervise(ctx context.Context, jobs []job) []*report.Run {
	var w worker
	if err := w.start(ctx); err != nil {
		return []*report.Run{c.shown(refused(jobs[0].Name, jobs[0].Target, err))}
	}
	var runs []*report.Run
	for len(runs) < len(jobs) {
		run := &report.Run{}
		if w.results.Decode(run) != nil {
			break
		}
		runs = append(runs, run)
	}
	cmd := w.cmd
	w.stop()
	atomicfile.Sweep(cmd.Process.Pid, c.Output, c.Trace)
	if len(runs) == len(jobs) || ctx.Err() != nil || len(runs) > 0 && hung(runs[len(runs)-1]) {
		return runs
	}
	next := jobs[len(runs)]
	run := crashed(next.name(), next.Target, cmd)
	run.Again = c.again(next.what)
	return append(runs, c.shown(run))
}

// crashed returns the result of the run during which a worker ended.
func crashed(name, target string, cmd *exec.Cmd) *report.Run {
	return &report.Run{
		Name: name, Target: target, Status: report.Fail,
		Mismatch: &report.Mismatch{Kind: report.KindRTL, Message: fmt.Sprintf("the design crashed or ended its process (%s)", cmd.ProcessState)},
	}
}

func (w *worker) start(ctx context.Context) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	results, theirs, err := os.Pipe()
	if err != nil {
		return err
	}
	defer func() { _ = theirs.Close() }() // the worker has its own copy
	cmd := exec.CommandContext(ctx, self, os.Args[1:]...)
	cmd.Env = append(os.Environ(), workerVariable+"=1", "GOTRACEBACK=none")
	cmd.Stdout, cmd.Stderr, cmd.ExtraFiles = os.Stdout, os.Stderr, []*os.File{theirs}
	cmd.Cancel, cmd.WaitDelay = func() error { return cmd.Process.Signal(os.Interrupt) }, 2*time.Second
	input, err := cmd.StdinPipe()
	if err == nil {
		err = startOn(cmd, w.cores)
	}
	if err != nil {
		return errors.Join(err, results.Close())
	}
	w.cmd, w.input, w.output, w.results = cmd, input, results, json.NewDecoder(results)
	return nil
}
