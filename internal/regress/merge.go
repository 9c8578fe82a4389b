package regress

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/report"
)

func fileName(shard, shards int64) string { return fmt.Sprintf("shard-%d-of-%d.jsonl", shard, shards) }

// find lists the results files at or below some paths.
func find(paths []string) (files []string, err error) {
	for _, root := range paths {
		if err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && (path == root || strings.HasPrefix(entry.Name(), "shard-") && strings.HasSuffix(path, ".jsonl")) {
				files = append(files, path)
			}
			return err
		}); err != nil {
			return nil, err
		}
	}
	if len(files) == 0 {
		return nil, errors.New("there is no shard-I-of-N.jsonl in " + strings.Join(paths, ", "))
	}
	return files, nil
}

// Merge returns the runs of all shards, in order. A shard that is missing or unfinished adds a run with an error.
func Merge(paths []string) ([]*report.Run, error) {
	files, err := find(paths)
	if err != nil {
		return nil, err
	}
	var plan *Plan
	shards, from := map[int64]*results{}, map[int64]string{}
	for _, path := range files {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		r, err := readResults(path, file)
		switch _ = file.Close(); { // it was only read
		case err != nil:
			return nil, err
		case r.whole == 0:
			continue
		case plan == nil:
			plan = &r.Plan
		case plan.differs(r.Plan) != "":
			return nil, fmt.Errorf("%s has results for %s than the files before it", path, plan.differs(r.Plan))
		case shards[r.Shard] != nil:
			return nil, fmt.Errorf("%s and %s are both shard %d", from[r.Shard], path, r.Shard)
		}
		shards[r.Shard], from[r.Shard] = r, path
	}
	if plan == nil {
		return nil, errors.New("no shard has begun")
	}
	return plan.gather(shards), nil
}

func (p Plan) gather(shards map[int64]*results) (runs []*report.Run) {
	lacking, whole := make([]int, p.Shards+1), p
	whole.Shards = 1
	for _, j := range whole.jobs(1) {
		shard := (j.seed-p.Seed)%p.Shards + 1
		if r := shards[shard]; r != nil && r.runs[j.label()] != nil {
			runs = append(runs, r.runs[j.label()])
		} else {
			lacking[shard]++
		}
	}
	for shard := int64(1); shard <= p.Shards; shard++ {
		run := &report.Run{Name: fmt.Sprintf("shard %d/%d", shard, p.Shards), Status: report.Error, Error: "it is missing"}
		if shards[shard] != nil {
			run.Error = fmt.Sprintf("it is unfinished: %d runs are missing; run it again to resume", lacking[shard])
		}
		if lacking[shard] > 0 {
			runs = append(runs, run)
		}
	}
	return runs
}
