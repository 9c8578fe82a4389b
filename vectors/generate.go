package vectors

import (
	"cmp"
	"context"
	"io"
	"path/filepath"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/refmodel/timing"
)

// Options says what goes into a set. The zero value is fine.
type Options struct {
	// Stages adds an image of each of the model's stages.
	Stages bool
	// Limit, if not 0, lowers [MaxBytes].
	Limit int64
}

// Generate writes a scenario's vectors to a folder. It needs no simulator, and
// replaces only the unchanged files of an earlier set.
func Generate(ctx context.Context, s scenario.Scenario, dir string, o Options) *Result {
	r := &Result{Name: cmp.Or(s.Name, "custom"), Target: s.Target}
	script, err := compile(s)
	if err != nil {
		return r.conclude(err)
	}
	r.Target, r.Warnings = script.Target.Name, script.Warnings
	s = script.Scenario
	s.Name, s.Target = r.Name, r.Target

	to, err := openFolder(dir)
	if err != nil {
		return r.conclude(err)
	}
	defer to.discard()
	set := &outputs{create: to.create, limit: min(cmp.Or(o.Limit, MaxBytes), MaxBytes)}
	if err := cmp.Or(write(ctx, set, s, to.aside, o), set.close(), context.Cause(ctx)); err != nil {
		return r.conclude(err)
	}
	r.Frames, r.Files = s.FrameCount(), len(set.files)
	return r.conclude(to.commit())
}

// open compiles the scenario in a set.
func open(dir string) (*rig.Script, error) {
	s, err := scenario.Load(filepath.Join(dir, scenarioName))
	if err != nil {
		return nil, err
	}
	return compile(s)
}

func write(ctx context.Context, set *outputs, s scenario.Scenario, dir string, o Options) error {
	if err := putScenario(set, s); err != nil {
		return err
	}
	// Playing the copy makes sure that the set stands alone.
	script, err := open(dir)
	if err != nil {
		return err
	}
	t := script.Target
	m := beginManifest(set.open(manifestName), header{formatName, formatVersion, modelVersion(t.Name), t.Name, s.Name, scenarioName})
	e, p := newEncoder(set, t), &pictures{set: set, target: t, stages: o.Stages}
	err = play(ctx, script, func(c *rig.Chunk) error {
		p.chunk(c)
		return e.chunk(c)
	}, func(index int, f score.Expected) {
		m.add(describe(index, f))
		p.frame(f)
	})
	if err != nil {
		return err
	}
	e.end()
	p.flush(timing.Never)
	set.putBytes(boardName, t.Board().Verilog())
	set.put(benchName, func(w io.Writer) error { return writeBench(w, t, s.Name, e) })

	var files []fileEntry
	for _, f := range set.files {
		if f != m.out {
			files = append(files, f.entry())
		}
	}
	m.end(files)
	return nil
}
