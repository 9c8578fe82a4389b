package verilator

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"
)

// The compiler is run directly, as Verilator's makefile refuses paths with spaces.
var commonFlags = []string{
	"-std=gnu++17", "-pipe", "-w", "-fPIC", "-fvisibility=hidden", "-fno-stack-protector", "-pthread",
	"-include", "hooks.h", "-I.", "-DVM_COVERAGE=0", "-DVM_SC=0", "-DVM_TIMING=0",
}

// Vector loads of flags that were just stored as bytes stall the processor, so vectorising slows a design down.
var fastFlags = []string{"-O3", "-fno-tree-vectorize"}

// toolchain is what every compiled file depends on.
func (b *builder) toolchain() []string {
	return slices.Concat([]string{runtime.GOARCH, b.verilator.Version, b.compiler.Version}, commonFlags, fastFlags)
}

var (
	makeList = regexp.MustCompile(`(?m)^(VM_\w+) \+?= \\\n((?:[ \t]+\S+ \\\n)*)`)
	makeRoot = regexp.MustCompile(`(?m)^VERILATOR_ROOT = (.*)$`)
)

// readMakefiles returns the lists of C++ files that Verilator made or needs, and where its runtime is.
func readMakefiles(dir string) (lists map[string][]string, include string, err error) {
	var text []byte
	for _, name := range []string{"Vtop.mk", "Vtop_classes.mk"} {
		more, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			return nil, "", err
		}
		text = append(text, more...)
	}
	lists = map[string][]string{}
	for _, m := range makeList.FindAllStringSubmatch(string(text), -1) {
		lists[m[1]] = append(lists[m[1]], strings.Fields(strings.ReplaceAll(m[2], `\`, ""))...)
	}
	root := makeRoot.FindSubmatch(text)
	if root == nil || len(lists["VM_CLASSES_FAST"]) == 0 {
		return nil, "", fmt.Errorf("this Verilator's makefiles in %s are of an unknown form", dir)
	}
	return lists, filepath.Join(string(root[1]), "include"), nil
}

// fstRule is the part of verilated.mk in which later versions name the libraries for FST.
var fstRule = regexp.MustCompile(`(?m)^ifn?eq .*VM_TRACE_FST.*\n\s*LDLIBS\s*\+=(.*)`)

// fstLibraries returns the link flags that this Verilator's makefiles give for FST traces.
func fstLibraries(lists map[string][]string, include string) []string {
	flags := slices.Clone(lists["VM_USER_LDLIBS"])
	rules, _ := os.ReadFile(filepath.Join(include, "verilated.mk")) // without it, loading names the missing symbol
	for _, m := range fstRule.FindAllSubmatch(rules, -1) {
		flags = append(flags, strings.Fields(string(m[1]))...)
	}
	return flags
}

// unit returns a C++ file that includes others, which spares reading the same headers for each.
func unit(name string, parts ...[]string) Source {
	s := Source{Name: name}
	for _, part := range slices.Concat(parts...) {
		s.Text = fmt.Appendf(s.Text, "#include \"%s.cpp\"\n", part)
	}
	return s
}

// compile links the generated C++, the shim and the runtime into a library in out.
func (b *builder) compile(ctx context.Context, out string) error {
	dir := filepath.Join(b.work, generatedDir)
	header, err := os.ReadFile(filepath.Join(dir, headerName))
	if err != nil {
		return err
	}
	pins, err := pinsHeader(b.design, parsePorts(header))
	if err != nil {
		return err
	}
	lists, include, err := readMakefiles(dir)
	if err != nil {
		return err
	}
	err = writeSources(dir, append(slices.Clone(b.shim), Source{"pins.h", pins},
		unit("fast.cpp", lists["VM_CLASSES_FAST"], lists["VM_SUPPORT_FAST"], []string{"shim"}),
		unit("slow.cpp", lists["VM_CLASSES_SLOW"], lists["VM_SUPPORT_SLOW"])))
	if err != nil {
		return err
	}

	flags := append(slices.Clone(commonFlags), "-I"+include, "-I"+filepath.Join(include, "vltstd"))
	define := func(name string, on bool) string { return "-D" + name + map[bool]string{false: "=0", true: "=1"}[on] }
	trace := b.design.Trace
	own := append(slices.Clone(flags), define("VM_TRACE", trace != NoTrace), define("VM_TRACE_VCD", trace == VCD), define("VM_TRACE_FST", trace == FST))
	shared := slices.Concat(lists["VM_GLOBAL_FAST"], lists["VM_GLOBAL_SLOW"])
	objects := make([]string, len(shared))

	group, running := errgroup.WithContext(ctx)
	group.SetLimit(max(runtime.GOMAXPROCS(0), 2))
	group.Go(func() error { return b.cxx(running, slices.Concat(own, fastFlags), "-c", "fast.cpp") })
	for i, name := range shared {
		group.Go(func() (err error) {
			objects[i], err = b.runtimeObject(running, flags, filepath.Join(include, name+".cpp"))
			return err
		})
	}
	group.Go(func() error { return b.cxx(running, own, "-O0", "-c", "slow.cpp") })
	if err := group.Wait(); err != nil {
		return err
	}

	link := append([]string{"-shared", "-pthread", "-o", filepath.Join(out, libraryName), "fast.o", "slow.o"}, objects...)
	if trace == FST {
		link = append(link, fstLibraries(lists, include)...)
	}
	if err := b.cxx(ctx, link); err != nil {
		return err
	}
	return writeSources(out, []Source{{headerName, header}})
}

// runtimeObject returns one compiled file of Verilator's runtime, which all designs share.
func (b *builder) runtimeObject(ctx context.Context, flags []string, source string) (string, error) {
	const object = "runtime.o"
	entry, err := cached(ctx, "runtime-"+digest(b.toolchain(), b.shim, source), func(dir string) error {
		return b.cxx(ctx, flags, "-O1", "-c", source, "-o", filepath.Join(dir, object))
	})
	return filepath.Join(entry, object), err
}

func (b *builder) cxx(ctx context.Context, flags []string, args ...string) error {
	_, err := b.compiler.run(ctx, filepath.Join(b.work, generatedDir), slices.Concat(flags, args)...)
	for header, debianPackage := range map[string]string{"zlib.h": "zlib1g-dev", "lz4.h": "liblz4-dev"} {
		if err != nil && strings.Contains(err.Error(), header) {
			return fmt.Errorf("FST traces need %s; on Debian or Ubuntu: sudo apt-get install %s\n%w", header, debianPackage, err)
		}
	}
	return err
}
