package vectors

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/internal/textfile"
	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// The format's name, and the newest version of it.
const (
	formatName    = "pixelproof-vectors"
	formatVersion = 1
)

// The files that every set has, besides its tables.
const (
	manifestName = "manifest.json"
	scenarioName = "scenario.yaml"
	benchName    = "bench.v"
	boardName    = "board.v"
)

// seal ends a manifest, with the SHA-256 of all that comes before it.
const seal = " \"sha256\": \"%x\"\n}\n"

type header struct {
	Format   string `json:"format"`
	Version  int    `json:"version"`
	Model    string `json:"model"`
	Target   string `json:"target"`
	Name     string `json:"name"`
	Scenario string `json:"scenario"`
}

type manifest struct {
	header
	Frames []frameEntry `json:"frames"`
	Files  []fileEntry  `json:"files"`
	sealed bool
}

type frameEntry struct {
	Index        int          `json:"index"`
	Width        int          `json:"width"`
	Height       int          `json:"height"`
	Format       string       `json:"format"`
	PeriodCycles int64        `json:"period_cycles"`
	Hash         frame.Hash   `json:"hash"`
	Timing       frame.Hash   `json:"timing_hash"`
	Lines        []frame.Hash `json:"line_hashes"`
}

type fileEntry struct {
	Name   string `json:"name"`
	Bytes  int64  `json:"bytes"`
	SHA256 string `json:"sha256"`
}

func describe(index int, f score.Expected) frameEntry {
	p, t, lines := f.Picture, f.Timing, f.Picture.LineHashes()
	edges := []frame.Hash{frame.Hash(t.Begin), frame.Hash(t.SyncEnd), frame.Hash(t.End)}
	for _, line := range t.Lines {
		edges = append(edges, frame.Hash(line.Begin), frame.Hash(line.End))
	}
	return frameEntry{index, p.Width, p.Height, p.Format.String(), t.End - t.Begin, frame.Combine(lines), frame.Combine(edges), lines}
}

// manifestWriter writes each frame as it comes. Its output keeps any error.
type manifestWriter struct {
	out   *output
	comma string
}

func beginManifest(out *output, h header) *manifestWriter {
	text, _ := json.MarshalIndent(h, "", " ") // plain fields cannot fail
	out.printf("%s,\n \"frames\": [", bytes.TrimSuffix(text, []byte("\n}")))
	return &manifestWriter{out: out}
}

func (m *manifestWriter) add(entry any) {
	text, _ := json.Marshal(entry) // plain fields cannot fail
	m.out.printf("%s\n  %s", m.comma, text)
	m.comma = ","
}

func (m *manifestWriter) end(files []fileEntry) {
	m.out.printf("\n ],\n \"files\": [")
	m.comma = ""
	for _, f := range files {
		m.add(f)
	}
	m.out.printf("\n ],\n")
	m.out.printf(seal, m.out.sum())
}

func readManifest(dir string) (*manifest, error) {
	path := filepath.Join(dir, manifestName)
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s is not a plain file", path)
	}
	text, err := textfile.ReadBytes(path, MaxBytes)
	if err != nil {
		return nil, err
	}
	// The version comes first, as a newer one's other fields may have other types.
	var m manifest
	err = json.Unmarshal(text, &m)
	switch {
	case m.Format == formatName && m.Version > formatVersion:
		return nil, fmt.Errorf("%s: the set has version %d, and this pixelproof reads up to %d; use a newer one", path, m.Version, formatVersion)
	case err != nil:
		return nil, fmt.Errorf("%s is not a whole manifest of vectors: %w", path, err)
	case m.Format != formatName || m.Version < 1:
		return nil, fmt.Errorf("%s is not a manifest of vectors", path)
	}
	for _, f := range m.Files {
		if !filepath.IsLocal(f.Name) || f.Name != filepath.Base(f.Name) {
			return nil, fmt.Errorf("%s lists %q, which is not a name within its folder", path, f.Name)
		}
	}
	body := text[:max(len(text)-len(fmt.Sprintf(seal, [sha256.Size]byte{})), 0)]
	m.sealed = string(text[len(body):]) == fmt.Sprintf(seal, sha256.Sum256(body))
	return &m, nil
}

// damage says how a file differs from its entry, or returns "".
func (e fileEntry) damage(dir string) (string, error) {
	path := filepath.Join(dir, e.Name)
	switch info, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		return "is missing", nil
	case err != nil:
		return "", err
	case !info.Mode().IsRegular():
		return "is not a plain file", nil
	case info.Size() != e.Bytes:
		return fmt.Sprintf("has changed: it has %d bytes, not %d", info.Size(), e.Bytes), nil
	}
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = f.Close() }() // only read
	sum := sha256.New()
	if _, err = io.Copy(sum, f); err != nil || fmt.Sprintf("%x", sum.Sum(nil)) == e.SHA256 {
		return "", err
	}
	return "has changed", nil
}
