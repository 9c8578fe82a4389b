package main

import (
	_ "embed"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/yamlfile"
)

//go:embed exclusions.yaml
var exclusionsText string

// exclusion says why some points of one file cannot be hit.
type exclusion struct {
	Chips []string `yaml:"chips"`
	File  string   `yaml:"file"`
	// Points has their texts, as in the list of holes.
	Points []string `yaml:"points"`
	Reason string   `yaml:"reason"`
	Origin string   `yaml:"-" origin:""`
}

func parseExclusions(text string) ([]exclusion, error) {
	var file struct {
		Exclusions []exclusion `yaml:"exclusions"`
	}
	if err := yamlfile.Decode("internal/coverage/exclusions.yaml", text, 1, &file); err != nil {
		return nil, err
	}
	for _, x := range file.Exclusions {
		if len(x.Chips) == 0 || x.File == "" || len(x.Points) == 0 || strings.TrimSpace(x.Reason) == "" {
			return nil, fmt.Errorf("%s: an exclusion needs chips, a file, points and a reason", x.Origin)
		}
		for _, name := range x.Chips {
			if !slices.ContainsFunc(allChips(), func(t *rig.Target) bool { return t.Name == name }) {
				return nil, fmt.Errorf("%s: there is no chip %q", x.Origin, name)
			}
		}
	}
	return file.Exclusions, nil
}

// exclude marks a result's excluded points. It returns an error for each text that names no point, or one that was hit.
func exclude(r result, exclusions []exclusion) (stale error) {
	for _, x := range exclusions {
		if !slices.Contains(x.Chips, r.chip) {
			continue
		}
		for _, text := range x.Points {
			found, hit := false, false
			for i, e := range r.entries {
				if e.file == x.File && e.text == text {
					found, hit, r.entries[i].excluded = true, hit || e.hits > 0, e.hits == 0
				}
			}
			if !found {
				stale = errors.Join(stale, fmt.Errorf("%s: %s has no %q in %s; correct or delete the exclusion", x.Origin, r.chip, text, x.File))
			} else if hit {
				stale = errors.Join(stale, fmt.Errorf("%s: %s hits %q; delete the exclusion", x.Origin, r.chip, text))
			}
		}
	}
	return stale
}
