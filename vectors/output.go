package vectors

import (
	"bufio"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"hash"
	"io"
	"io/fs"
	"os"
)

// outputs is the files of a set in the making. It keeps the first error, and writes nothing after it.
type outputs struct {
	// create is nil if only the checksums are wanted.
	create      func(name string) (*os.File, error)
	limit, size int64
	files       []*output
	err         error
}

// output is one file, counted and hashed as it is written.
type output struct {
	set    *outputs
	name   string
	size   int64
	hash   hash.Hash
	file   *os.File
	buffer *bufio.Writer
}

func (s *outputs) open(name string) *output {
	o := &output{set: s, name: name, hash: sha256.New()}
	var to io.Writer = o.hash
	if s.create != nil && s.err == nil {
		o.file, s.err = s.create(name)
		to = io.MultiWriter(o.hash, o.file)
	}
	o.buffer, s.files = bufio.NewWriterSize(to, 1<<15), append(s.files, o)
	return o
}

// put writes a whole file.
func (s *outputs) put(name string, write func(io.Writer) error) {
	o := s.open(name)
	o.keep(write(o))
	o.close()
}

func (s *outputs) putBytes(name string, data []byte) {
	s.put(name, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

func (s *outputs) close() error {
	for _, o := range s.files {
		o.close()
	}
	return s.err
}

func (o *output) keep(err error) {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil && o.set.err == nil {
		o.set.err = fmt.Errorf("cannot write %s: %w", o.name, err)
	}
}

func (o *output) Write(data []byte) (int, error) {
	s := o.set
	o.size, s.size = o.size+int64(len(data)), s.size+int64(len(data))
	if s.size > s.limit && s.err == nil {
		s.err = fmt.Errorf("the set would be over the limit of %g MiB; use fewer or smaller frames", float64(s.limit)/(1<<20))
	}
	if s.err == nil {
		_, err := o.buffer.Write(data)
		o.keep(err)
	}
	return len(data), s.err
}

func (o *output) printf(format string, args ...any) {
	_, _ = fmt.Fprintf(o, format, args...) // the set keeps the error
}

// sum returns the SHA-256 so far.
func (o *output) sum() []byte {
	if o.buffer != nil {
		o.keep(o.buffer.Flush())
	}
	return o.hash.Sum(nil)
}

func (o *output) entry() fileEntry { return fileEntry{o.name, o.size, fmt.Sprintf("%x", o.sum())} }

func (o *output) close() {
	if o.sum(); o.file != nil {
		o.keep(cmp.Or(o.file.Sync(), o.file.Close()))
	}
	o.file, o.buffer = nil, nil
}
