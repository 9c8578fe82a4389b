package main

import (
	"os/exec"
	"runtime"

	"golang.org/x/sys/unix"
)

// shareCores gives each worker a core of its own, if they would fill all that this process may use.
// Left to roam, their threads would spend a third more time in waking each other.
func shareCores(workers []*worker) {
	var allowed unix.CPUSet
	if unix.SchedGetaffinity(0, &allowed) != nil || allowed.Count() != len(workers) {
		return
	}
	for core := 0; len(workers) > 0; core++ {
		if allowed.IsSet(core) {
			workers[0].cores = &unix.CPUSet{}
			workers[0].cores.Set(core)
			workers = workers[1:]
		}
	}
}

// startOn starts a process on some cores, or with nil on any. It has them from the thread that starts it.
func startOn(cmd *exec.Cmd, cores *unix.CPUSet) error {
	if cores == nil {
		return cmd.Start()
	}
	started := make(chan error)
	go func() {
		runtime.LockOSThread()              // and so the thread ends with this goroutine
		_ = unix.SchedSetaffinity(0, cores) // refused, it costs only speed
		started <- cmd.Start()
	}()
	return <-started
}
