package main

import (
	"context"
	"encoding/json"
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
	worker, results, err := startWorker(ctx)
	if err != nil {
		return []*report.Run{c.shown(refused(jobs[0].Name, jobs[0].Target, err))}
	}
	var runs []*report.Run
	for decoder := json.NewDecoder(results); len(runs) < len(jobs); {
		run := &report.Run{}
		if decoder.Decode(run) != nil {
			break
		}
		runs = append(runs, run)
	}
	_, _ = worker.Wait(), results.Close() // how it ended is in its state
	atomicfile.Sweep(worker.Process.Pid, c.Output, c.Trace)
	if len(runs) == len(jobs) || ctx.Err() != nil || len(runs) > 0 && hung(runs[len(runs)-1]) {
		return runs
	}
	next := jobs[len(runs)]
	return append(runs, c.shown(&report.Run{
		Name: next.name(), Target: next.Target, Status: report.Fail, Again: c.again(next.what),
		Mismatch: &report.Mismatch{Kind: report.KindRTL, Message: fmt.Sprintf("the design crashed or ended its process (%s)", worker.ProcessState)},
	}))
}

func startWorker(ctx context.Context) (*exec.Cmd, *os.File, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, nil, err
	}
	results, theirs, err := os.Pipe()
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = theirs.Close() }() // the worker has its own copy
	cmd := exec.CommandContext(ctx, self, os.Args[1:]...)
	cmd.Env = append(os.Environ(), workerVariable+"=1", "GOTRACEBACK=none")
	cmd.Stdout, cmd.Stderr, cmd.ExtraFiles = os.Stdout, os.Stderr, []*os.File{theirs}
	cmd.Cancel, cmd.WaitDelay = func() error { return cmd.Process.Signal(os.Interrupt) }, 2*time.Second
	return cmd, results, cmd.Start()
}
