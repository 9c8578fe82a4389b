package verilator

/*
#cgo linux LDFLAGS: -ldl
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include "shim/abi.h"

// dlerror is per thread, so it is read in the same call.
static const pp_api *pp_load(const char *path, char **error) {
  void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  const pp_api *api = library ? dlsym(library, "pixelproof_api") : NULL;
  if (!api) *error = strdup(dlerror());
  return api;
}

extern int pixelproofFindFile(uintptr_t files, char *name, int use, char **text);

static pp_status *pp_create(const pp_api *api, pp_options o) {
  if (o.files) o.find_file = pixelproofFindFile;
  return api->create(&o);
}
static void *pp_port(const pp_api *api, pp_status *s, int index) { return api->port(s, index); }
static void pp_plane(const pp_api *api, pp_status *s, int64_t top, int64_t left, int64_t width, void *words, size_t count) {
  api->load(s, top, left, width, words, count);
}
static void pp_settle(const pp_api *api, pp_status *s) { api->settle(s); }
static void pp_step(const pp_api *api, pp_status *s, int64_t cycles) { api->step(s, cycles); }
static void pp_finish(const pp_api *api, pp_status *s) { api->finish(s); }
static void pp_cover(const pp_api *api, pp_status *s, const char *file) { api->cover(s, file); }
static void pp_destroy(const pp_api *api, pp_status *s) { api->destroy(s); }
static void pp_play(const pp_api *api, pp_status *s, void *holds, size_t count, void *changes, size_t room, uint64_t until) {
  api->play(s, holds, count, changes, room, until);
}
*/
import "C"

import (
	"errors"
	"fmt"
	"runtime/cgo"
	"strings"
	"sync/atomic"
	"unsafe"
)

// nativeLibrary is a loaded library. It stays loaded, as its threads' state cannot be unloaded safely.
type nativeLibrary struct {
	api   *C.pp_api
	links links
	files cgo.Handle // of its dataFiles, if it has any
}

// nativeSim is a simulation in C++.
type nativeSim struct {
	nativeLibrary
	status *C.pp_status
}

func openLibrary(path string, l links) (nativeLibrary, error) {
	cPath := C.CString(path)
	defer C.free(unsafe.Pointer(cPath))
	var message *C.char
	api := C.pp_load(cPath, &message) //nolint:gocritic // it misreads the pointer check that cgo adds
	if api == nil {
		defer C.free(unsafe.Pointer(message))
		return nativeLibrary{}, fmt.Errorf("cannot load the built design: %s", C.GoString(message))
	}
	return nativeLibrary{api: api, links: l}, nil
}

func (l nativeLibrary) create(o Options) nativeSim {
	cTrace := C.CString(o.TraceFile)
	defer C.free(unsafe.Pointer(cTrace))
	flag := map[bool]C.int{true: 1}
	return nativeSim{l, C.pp_create(l.api, C.pp_options{
		seed: C.int(o.Seed), ones: flag[o.Ones], quiet: flag[o.Quiet], files: C.uintptr_t(l.files),
		assert_from: C.int64_t(o.AssertFrom), trace_from: C.int64_t(o.TraceFrom), trace_file: cTrace,
	})}
}

// port returns the memory of a port, lowest byte first.
func (n nativeSim) port(index, size int) []byte {
	return unsafe.Slice((*byte)(C.pp_port(n.api, n.status, C.int(index))), size)
}

func (n nativeSim) cycle() int64      { return atomic.LoadInt64((*int64)(&n.status.cycle)) }
func (n nativeSim) settle()           { C.pp_settle(n.api, n.status) }
func (n nativeSim) step(cycles int64) { C.pp_step(n.api, n.status, C.int64_t(cycles)) }
func (n nativeSim) finish()           { C.pp_finish(n.api, n.status) }
func (n nativeSim) destroy()          { C.pp_destroy(n.api, n.status) }

// play plays as much of a batch as its Changes have room for.
func (n nativeSim) play(b *Batch) (event bool) {
	room := b.Changes[len(b.Changes):cap(b.Changes)]
	C.pp_play(n.api, n.status, unsafe.Pointer(&b.Holds[0]), C.size_t(len(b.Holds)),
		unsafe.Pointer(&room[0]), C.size_t(len(room)), C.uint64_t(b.Until))
	b.Holds, b.Changes = b.Holds[n.status.holds:], b.Changes[:len(b.Changes)+int(n.status.changes)]
	if n.status.levels_changed != 0 {
		b.Levels = append(b.Levels, Change{2 * n.cycle(), uint64(n.status.levels)})
	}
	return n.status.event != 0
}

func (n nativeSim) load(p Plane) {
	C.pp_plane(n.api, n.status, C.int64_t(p.Top), C.int64_t(p.Left), C.int64_t(p.Width),
		unsafe.Pointer(unsafe.SliceData(p.Words)), C.size_t(len(p.Words)))
}

func (n nativeSim) cover(file string) {
	cFile := C.CString(file)
	defer C.free(unsafe.Pointer(cFile))
	C.pp_cover(n.api, n.status, cFile)
}

// fault returns what ended the simulation, if anything has.
func (n nativeSim) fault() error {
	s := n.status
	switch s.fault {
	case C.PP_RUNNING:
		return nil
	case C.PP_HOST:
		return errors.New(C.GoString(s.message))
	}
	e := &Error{Kind: Finish, File: n.links.restore(C.GoString(s.file)), Line: int(s.line), Message: C.GoString(s.message), Cycle: n.cycle()}
	switch s.fault {
	case C.PP_STOP:
		e.explainStop(C.GoString(s.printed))
	case C.PP_FATAL:
		if n.files != 0 && strings.HasPrefix(e.Message, "$readmem") {
			return filesOf(n.files).malformed(e)
		}
		e.explainFatal()
	}
	return e
}
