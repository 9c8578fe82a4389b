package main

import (
	"github.com/pixelproof/pixelproof/cosim/scenario"
	"github.com/pixelproof/pixelproof/internal/coverage/directed"
	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
	"github.com/pixelproof/pixelproof/internal/regress"
)

// seeds is how many random scenarios each target gets, from seed 1.
const seeds = 10

// stimulus is one run.
type stimulus struct {
	// identity changes with the scenario, unless the harness's sources do. It spares drawing a seed whose counts are kept.
	identity string
	scenario func() (scenario.Scenario, error)
	// instance is the chip's, in this run's design.
	instance string
}

// hosts lists the targets whose runs count for a chip: itself, and any in which it is the ISP of a sensor.
func hosts(chip *rig.Target) []*rig.Target {
	list := []*rig.Target{chip}
	for _, t := range targets.All() {
		if t.Sensors != nil && t.Folders[1] == chip.Name {
			list = append(list, t)
		}
	}
	return list
}

func stimuli(chip *rig.Target) (list []stimulus) {
	for _, t := range hosts(chip) {
		instance := "u_chip"
		if t != chip {
			instance = "u_isp"
		}
		for _, s := range append(t.Scenarios(), directed.Scenarios(t)...) {
			s.Target = t.Name
			list = append(list, stimulus{string(s.YAML()), func() (scenario.Scenario, error) { return s, nil }, instance})
		}
		for seed := int64(1); seed <= seeds; seed++ {
			draw := func() (scenario.Scenario, error) { return regress.Draw(t.Name, regress.Subject{}, seed) }
			list = append(list, stimulus{t.Name + regress.Name(seed), draw, instance})
		}
	}
	return list
}
