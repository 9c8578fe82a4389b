package regress

import (
	"slices"
	"strconv"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

// maxTries bounds the runs that one failure is worth.
const maxTries = 600

// shrinker holds the smallest scenario so far that still fails.
type shrinker struct {
	target  *rig.Target
	freedom rig.Freedom
	fails   func(scenario.Scenario) bool
	best    scenario.Scenario
	pixels  int
	tries   int
}

// Shrink returns a scenario that still fails, with as few frames, steps and pixels as it finds.
// It takes none that a right design with some freedom could fail.
func Shrink(s scenario.Scenario, freedom rig.Freedom, fails func(scenario.Scenario) bool) scenario.Scenario {
	t, err := targets.Find(s.Target)
	if err != nil {
		return s
	}
	k := &shrinker{target: t, freedom: freedom, fails: fails, best: s}
	if k.pixels, err = measure(t, s, freedom); err != nil {
		return s
	}
	for before := ""; before != string(k.best.YAML()); {
		before = string(k.best.YAML())
		k.dropFrames()
		k.narrow()
		k.dropSteps()
		k.simplify()
	}
	return k.best
}

// try keeps a scenario if it fails, and its frames have at most some pixels.
func (k *shrinker) try(s scenario.Scenario, most int) bool {
	if k.tries >= maxTries {
		return false
	}
	pixels, err := measure(k.target, s, k.freedom)
	if err != nil || pixels > most {
		return false
	}
	if k.tries++; !k.fails(s) {
		return false
	}
	k.best, k.pixels = s, pixels
	return true
}

func (k *shrinker) dropFrames() {
	for frame := k.best.FrameCount() - 1; frame >= 0 && k.best.FrameCount() > 1; frame-- {
		s := k.best
		s.Frames, s.Steps = new(s.FrameCount()-1), slices.Clone(s.Steps)
		for i, step := range s.Steps {
			if step.Frame == frame {
				s.Steps[i].Cycle = nil
			} else if step.Frame > frame {
				s.Steps[i].Frame--
			}
		}
		k.try(s, k.pixels)
	}
}

// dropSteps takes out halves, then quarters, and so on down to single steps.
func (k *shrinker) dropSteps() {
	for size := len(k.best.Steps); size > 0; size /= 2 {
		for end := len(k.best.Steps); end > 0; end -= size {
			s := k.best
			s.Steps = slices.Delete(slices.Clone(s.Steps), max(end-size, 0), end)
			k.try(s, k.pixels)
		}
	}
}

// narrow lowers each number that sets a frame's size.
func (k *shrinker) narrow() {
	lower := func(get func() int, with func(int) scenario.Scenario) {
		to := func(n int) bool { return n >= 0 && n < get() && k.try(with(n), k.pixels-1) }
		for more := to(0) || to(2) || to(get()/2); more; {
			more = to(get()/2) || to(get()-2) || to(get()-1)
		}
	}
	lower(func() int { return k.best.Source.Width }, func(n int) scenario.Scenario { s := k.best; s.Source.Width = n; return s })
	lower(func() int { return k.best.Source.Height }, func(n int) scenario.Scenario { s := k.best; s.Source.Height = n; return s })
	for i, step := range k.best.Steps {
		name, _, _ := strings.Cut(step.Write, "=")
		lower(func() int {
			n, _ := strconv.Atoi(strings.TrimPrefix(k.best.Steps[i].Write, name+"=")) // 0 if it is not one number
			return n
		}, func(n int) scenario.Scenario {
			return k.edited(i, func(step *scenario.Step) { step.Write = scenario.Set(name, n).Write })
		})
	}
}

func (k *shrinker) edited(i int, edit func(*scenario.Step)) scenario.Scenario {
	s := k.best
	s.Steps = slices.Clone(s.Steps)
	edit(&s.Steps[i])
	return s
}

// simplify drops the options that do not matter.
func (k *shrinker) simplify() {
	if s := k.best; s.Analog != (analog.Conditions{}) {
		s.Analog = analog.Conditions{}
		k.try(s, k.pixels)
	}
	for i, step := range k.best.Steps {
		if step.Cycle != nil || step.Stall != 0 {
			k.try(k.edited(i, func(step *scenario.Step) { step.Cycle, step.Stall = nil, 0 }), k.pixels)
		}
	}
}
