package main

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	"github.com/pixelproof/pixelproof/cosim/report"
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/regress"
)

type regressCommand struct {
	Targets []string `arg:"" optional:"" name:"target" help:"The default is the design's target, or every one."`
	Seeds   int64    `default:"100" placeholder:"N" help:"How many seeds to run on each target."`
	Seed    int64    `default:"1" placeholder:"S" help:"The first seed."`
	Shard   string   `default:"1/1" placeholder:"I/N" help:"Run every Nth seed, from the Ith."`
	Jobs    int      `placeholder:"N" help:"How many runs to make at once (default: one a core)."`
	DUT     string   `name:"dut" placeholder:"DUT.yaml" help:"Run your own RTL in place of ours."`
	Output  string   `short:"o" placeholder:"DIR" help:"Keep the results and the failing scenarios here. A run that was killed resumes from them."`
	resultFlags
	printFlags
}

func (*regressCommand) Help() string {
	return `Each seed draws a scenario. One that fails is shrunk, and saved as a file that verify replays.

Examples:

	pixelproof regress hi708 --seeds 1000
	pixelproof regress --dut mine/dut.yaml --seeds 4000 --shard 3/8 -o results
	pixelproof merge results --junit regress.xml --report report`
}

// failures is where failing scenarios go without -o.
const failures = "regress-failures"

func (c *regressCommand) Run(ctx context.Context) error {
	c.several = true
	var design *dut.Design
	err := checkReportDir(c.Report)
	if err == nil && c.DUT != "" {
		design, err = dut.Load(c.DUT)
	}
	if err == nil && isWorker() {
		return serve(ctx, design)
	}
	r := &regress.Regression{Folder: cmp.Or(c.Output, failures), Keep: c.Output != "", Again: c.again}
	if err == nil {
		err = c.plan(ctx, r, design)
	}
	var runs []*report.Run
	if err == nil {
		runs, err = c.run(ctx, r)
	}
	if err != nil {
		runs = append(runs, c.shown(refused("regress", "", err)))
	}
	c.quiet = true
	return c.finish(c.saveResults(runs, &c.printFlags))
}

// plan checks the flags, and builds each design.
func (c *regressCommand) plan(ctx context.Context, r *regress.Regression, design *dut.Design) error {
	r.Plan = regress.Plan{Seed: c.Seed, Seeds: c.Seeds, Program: version(), Designs: map[string]string{}}
	if _, _ = fmt.Sscanf(c.Shard, "%d/%d", &r.Shard, &r.Shards); fmt.Sprint(r.Shard, "/", r.Shards) != c.Shard || r.Shard < 1 || r.Shard > r.Shards {
		return fmt.Errorf("--shard is %q, but must be I/N, with I from 1 to N", c.Shard)
	}
	if err := cmp.Or(rig.Within("--seeds", c.Seeds, 1, regress.MaxSeeds), rig.Within("--seed", c.Seed, 0, 1<<53),
		rig.Within("--jobs", c.Jobs, 0, 1024), rig.Within("the number of shards", r.Shards, 1, min(c.Seeds, regress.MaxShards))); err != nil {
		return err
	}
	names, compared := c.Targets, ""
	if design != nil {
		// A design with no sensor named has the default one, whatever the seed.
		names, r.Stage, r.Sensor = append(names, design.Target), design.Stage != "", &design.Sensor
		compared = fmt.Sprint(design.Exact, design.MaxLatency, design.Tolerance, design.Border,
			design.Pace, design.Width, design.BitCycles)
		r.Freedom = rig.FreedomOf(design)
	} else if len(names) == 0 {
		for _, t := range cosim.Targets() {
			names = append(names, t.Name)
		}
	}
	for _, name := range names {
		t, err := cosim.Lookup(name)
		if err != nil {
			return err
		}
		if !slices.Contains(r.Targets, t.Name) {
			r.Targets = append(r.Targets, t.Name)
		}
	}
	if design != nil && len(r.Targets) > 1 {
		return errors.New("with --dut, the target is the design's: " + design.Target)
	}
	for _, name := range r.Targets {
		id, err := cosim.Prepare(ctx, scenario.Scenario{Target: name, Sensor: *cmp.Or(r.Sensor, new(""))}, cosim.Options{DUT: design})
		if err != nil {
			return err
		}
		r.Designs[name] = fmt.Sprintf("%.12x", sha256.Sum256([]byte(id+compared)))
	}
	// The loops run in every seed with a sensor, and they follow the model's only if each pixel does.
	if design == nil || r.Stage || design.Tolerance > 0 || design.Border > 0 {
		return nil
	}
	fitting, err := cosim.ScenariosFor(ctx, design)
	r.TakesSensor = slices.ContainsFunc(fitting, func(s scenario.Scenario) bool { return s.Target != r.Targets[0] })
	return err
}

func (c *regressCommand) run(ctx context.Context, r *regress.Regression) ([]*report.Run, error) {
	var workers []*worker
	for range cmp.Or(c.Jobs, runtime.GOMAXPROCS(0)) {
		w := &worker{}
		defer w.stop()
		workers, r.Verifiers = append(workers, w), append(r.Verifiers, w.verify)
	}
	shareCores(workers)
	bar := newBar("regress")
	defer bar.clear()
	r.Done = func(run *report.Run, done, total int) {
		if run.Status != report.Pass {
			bar.clear()
			c.show(run)
		}
		bar.set(float64(done) / float64(total))
	}
	runs, err := r.Run(ctx)
	if bar.clear(); len(runs) > 0 && len(runs[0].Relaxed) > 0 {
		fmt.Fprintln(os.Stderr, "relaxed:", strings.Join(runs[0].Relaxed, "; "))
	}
	return runs, err
}

func (c *regressCommand) again(path string) string {
	return (&verifyCommand{DUT: c.DUT}).again(path)
}

type mergeCommand struct {
	Paths []string `arg:"" name:"dir" help:"Folders that hold the shards' results at any depth, or the files themselves."`
	resultFlags
	printFlags
}

func (*mergeCommand) Help() string {
	return `It passes only if every shard is there and finished, and every run passed.

Example:

	pixelproof merge results --junit regress.xml --report report`
}

func (c *mergeCommand) Run() error {
	c.several = true
	runs, err := regress.Merge(c.Paths)
	if err = cmp.Or(err, checkReportDir(c.Report)); err != nil {
		runs = append(runs, refused("merge", "", err))
	}
	for _, run := range runs {
		if run.Status != report.Pass {
			c.show(run)
		}
	}
	c.quiet = true
	return c.finish(c.saveResults(runs, &c.printFlags))
}
