package regress

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"slices"
	"syscall"

	"github.com/pixelproof/pixelproof/cosim/report"
)

// The format of a results file: a header, then a run a line.
const (
	journalFormat  = "pixelproof-regress"
	journalVersion = 1
	maxLine        = 64 << 20
)

// Plan says which runs a regression has, and of what. All its shards have the same one.
type Plan struct {
	Targets []string `json:"targets"`
	Seed    int64    `json:"seed"`
	Seeds   int64    `json:"seeds"`
	Shards  int64    `json:"shards"`
	// Program is pixelproof's version, and Designs a hash of each target's design and how it is compared.
	Program string            `json:"program"`
	Designs map[string]string `json:"designs"`
}

// differs says how another plan is not this one, or returns "".
func (p Plan) differs(other Plan) string {
	switch {
	case !slices.Equal(p.Targets, other.Targets) || p.Seed != other.Seed || p.Seeds != other.Seeds || p.Shards != other.Shards:
		return "other targets, seeds or shards"
	case p.Program != other.Program:
		return "another version of pixelproof"
	case !maps.Equal(p.Designs, other.Designs):
		return "another design"
	}
	return ""
}

// job is one run of a plan.
type job struct {
	target string
	seed   int64
}

func (j job) label() string { return j.target + "/" + Name(j.seed) }

// jobs lists the runs of a shard, from 1.
func (p Plan) jobs(shard int64) (jobs []job) {
	for _, target := range p.Targets {
		for i := shard - 1; i < p.Seeds; i += p.Shards {
			jobs = append(jobs, job{target, p.Seed + i})
		}
	}
	return jobs
}

type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	Shard   int64  `json:"shard"`
	Plan
}

// results is what a file holds, up to its last whole line. Of two runs with one label, the later counts.
type results struct {
	header
	runs  map[string]*report.Run
	whole int64 // bytes
}

func readResults(path string, file io.Reader) (*results, error) {
	r, lines := &results{runs: map[string]*report.Run{}}, bufio.NewScanner(file)
	lines.Buffer(nil, maxLine)
	lines.Split(func(data []byte, _ bool) (int, []byte, error) {
		if end := bytes.IndexByte(data, '\n'); end >= 0 {
			return end + 1, data[:end+1], nil
		}
		return 0, nil, nil
	})
	for n := 1; lines.Scan(); n++ {
		var run report.Run
		switch line := lines.Bytes(); {
		case n > 1 && (json.Unmarshal(line, &run) != nil || !slices.Contains([]report.Status{report.Pass, report.Fail, report.Error}, run.Status)):
			return nil, fmt.Errorf("%s:%d: this line is damaged", path, n)
		case n > 1:
			r.runs[run.Label()] = &run
		case json.Unmarshal(line, &r.header) != nil || r.Format != journalFormat:
			return nil, fmt.Errorf("%s is not a file of regression results", path)
		case r.Version > journalVersion:
			return nil, fmt.Errorf("%s has version %d, but this pixelproof reads up to %d", path, r.Version, journalVersion)
		case r.Seeds < 1 || r.Seeds > MaxSeeds || r.Shard < 1 || r.Shard > r.Shards || r.Shards > MaxShards || len(r.Targets) == 0:
			return nil, fmt.Errorf("%s:1: this line is damaged", path)
		}
		r.whole += int64(len(lines.Bytes()))
	}
	if err := lines.Err(); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return r, nil
}

// journal is a shard's file, open for more runs.
type journal struct{ *os.File }

// resume opens or begins a shard's file, and returns the runs that it has.
func resume(path string, want header) (journal, map[string]*report.Run, error) {
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_APPEND, 0o666)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return journal{}, nil, fmt.Errorf("cannot write %s: %w", path, pathErr.Err)
	}
	j := journal{file}
	// A file system with no locks only loses this check.
	if errors.Is(syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB), syscall.EWOULDBLOCK) {
		return j, nil, fmt.Errorf("another pixelproof is writing %s", path)
	}
	r, err := readResults(path, file)
	if err != nil {
		return j, nil, err
	}
	if how := want.differs(r.Plan); r.whole > 0 && how != "" {
		return j, nil, fmt.Errorf("%s has results for %s; delete it, or pick another folder", path, how)
	}
	if err = file.Truncate(r.whole); err == nil && r.whole == 0 {
		err = j.add(want)
	}
	return j, r.runs, err
}

func (j journal) add(value any) error {
	line, err := json.Marshal(value)
	if err == nil && j.File != nil {
		_, err = j.Write(append(line, '\n'))
	}
	return err
}
