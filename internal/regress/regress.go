package regress

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/atomicfile"
	"github.com/pixelproof/pixelproof/verilator"
)

// The limits on a plan.
const (
	MaxSeeds  = 1_000_000
	MaxShards = 100_000
)

// shrunk is how many failures of each target are shrunk. A broken design tends to fail every seed in one way.
const shrunk = 3

// Verifier makes one run at a time.
type Verifier func(ctx context.Context, s scenario.Scenario, evidence bool) *report.Run

// Regression is one shard of a plan.
type Regression struct {
	Plan
	Shard int64
	Subject
	// Stage means that the design is one stage, which draws its own input.
	Stage bool
	// Folder takes the scenarios that fail, and the results too if Keep is set.
	Folder string
	Keep   bool
	// Verifiers work side by side.
	Verifiers []Verifier
	// Again returns the command that replays a scenario file.
	Again func(path string) string
	// Done is told of each run as it ends, or is found in the results.
	Done func(run *report.Run, done, total int)

	mutex    sync.Mutex
	failures map[string]int
}

// Run returns the shard's runs in order. If it is stopped, it returns those that it has and an error.
func (r *Regression) Run(ctx context.Context) ([]*report.Run, error) {
	var log journal
	earlier := map[string]*report.Run{}
	if r.Keep {
		err := os.MkdirAll(r.Folder, 0o777)
		if err == nil {
			log, earlier, err = resume(filepath.Join(r.Folder, fileName(r.Shard, r.Shards)), header{journalFormat, journalVersion, r.Shard, r.Plan})
		}
		defer func() { _ = log.Close() }() // each line's own write has told of any error
		if err != nil {
			return nil, err
		}
	}
	jobs, done := r.jobs(r.Shard), 0
	runs, queue := make([]*report.Run, len(jobs)), make(chan int, len(jobs))
	r.failures = map[string]int{}
	for i, j := range jobs {
		if run := earlier[j.label()]; run != nil && run.Status != report.Error {
			runs[i], done = run, done+1
			r.Done(run, done, len(jobs))
		} else {
			queue <- i
		}
	}
	close(queue)

	group, ctx := errgroup.WithContext(ctx)
	for _, verify := range r.Verifiers {
		group.Go(func() error {
			for i := range queue {
				run := r.run(ctx, jobs[i], verify)
				r.mutex.Lock()
				err := context.Cause(ctx)
				if err == nil {
					runs[i], done, err = run, done+1, log.add(run)
					r.Done(run, done, len(jobs))
				}
				if r.mutex.Unlock(); err != nil {
					return err
				}
			}
			return nil
		})
	}
	err := group.Wait()
	var made []*report.Run
	for _, run := range runs {
		if run != nil {
			made = append(made, run)
		}
	}
	return made, err
}

func (r *Regression) run(ctx context.Context, j job, verify Verifier) *report.Run {
	s := scenario.Scenario{Name: Name(j.seed), Target: j.target, Seed: j.seed}
	if !r.Stage {
		var err error
		if s, err = Draw(j.target, r.Subject, j.seed); err != nil {
			return &report.Run{Name: Name(j.seed), Target: j.target, Status: report.Error, Error: err.Error()}
		}
	}
	run := verify(ctx, s, false)
	if run.Status == report.Fail {
		run = r.explain(ctx, s, run, verify)
	}
	run.Target = j.target // also where the scenario put a sensor behind it
	return run
}

// explain shrinks a failure, and saves its scenario.
func (r *Regression) explain(ctx context.Context, s scenario.Scenario, run *report.Run, verify Verifier) *report.Run {
	r.mutex.Lock()
	r.failures[s.Target]++
	worth := r.failures[s.Target] <= shrunk && run.Mismatch.Channel != string(verilator.Hang)
	r.mutex.Unlock()

	alike := func(other *report.Run) bool {
		return other.Status == report.Fail && other.Mismatch.Kind == run.Mismatch.Kind
	}
	if small := s; worth {
		if !r.Stage {
			small = Shrink(s, r.Freedom, func(s scenario.Scenario) bool { return ctx.Err() == nil && alike(verify(ctx, s, false)) })
		}
		if again := verify(ctx, small, true); alike(again) {
			s, run = small, again
		}
	}
	path := filepath.Join(r.Folder, fmt.Sprintf("%s-%s.yaml", s.Target, s.Name))
	if err := atomicfile.Write(path, s.YAML()); err != nil {
		run.Warnings = append(run.Warnings, err.Error())
	} else {
		run.Again = r.Again(path)
	}
	return run
}
