// Command pixelproof verifies RTL of Hynix imaging chips against bit-exact models.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/pixelproof/pixelproof/internal/refmodel/scene"
)

// The exit statuses.
const (
	exitPass   = 0
	exitDiffer = 1
	exitError  = 2
)

// exitStatus is the error of a command that has already said what went wrong.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

type commands struct {
	Verify  verifyCommand  `cmd:"" help:"Run the RTL against the model and compare them at the pins."`
	Regress regressCommand `cmd:"" help:"Run random scenarios, and shrink those that fail."`
	Merge   mergeCommand   `cmd:"" help:"Merge a regression's shards into one result."`
	Mutate  mutateCommand  `cmd:"" help:"Plant faults in our RTL, and count those that the built-in scenarios find."`
	Render  renderCommand  `cmd:"" help:"Write the model's frames to a file. Needs no simulator."`
	RTL     rtlCommand     `cmd:"" name:"rtl" help:"Take our RTL as a start for your own."`
	Chips   chipsCommand   `cmd:"" help:"List the targets."`
	Regs    regsCommand    `cmd:"" help:"Print a chip's registers."`
	Doctor  doctorCommand  `cmd:"" help:"Show the tools found, their versions, and the cache."`
	Vectors vectorsCommand `cmd:"" help:"Write or check golden vectors for other simulators and for hardware."`

	Version kong.VersionFlag `help:"Print the version."`
}

const description = `Verifies RTL of Hynix imaging chips against bit-exact models.

Examples:

	pixelproof verify h1a424m167
	pixelproof verify h1a424m167 --scene photo.jpg --set OP_MODE=0x04 -o out.png
	pixelproof regs h1a424m167

Exit status: 0 passed, 1 the design differs, 2 could not run.`

func main() {
	os.Exit(run(os.Args[1:]))
}

func run(args []string) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// A second signal ends the process the usual way, should the first not get through.
	context.AfterFunc(ctx, stop)

	parser := kong.Must(&commands{},
		kong.Name("pixelproof"), kong.Description(description),
		kong.Vars{"scenes": strings.Join(scene.Names(), ", "), "version": "pixelproof " + version()},
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, WrapUpperBound: 110}),
		kong.BindTo(ctx, (*context.Context)(nil)))
	if len(args) == 0 {
		parser.Stdout, parser.Exit = os.Stderr, func(int) { os.Exit(exitError) }
		args = []string{"--help"}
	}
	command, err := parser.Parse(args)
	if err != nil {
		err = fmt.Errorf("%w (see --help)", err)
	} else {
		err = command.Run()
	}
	if status, ok := errors.AsType[exitStatus](err); ok {
		return int(status)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "pixelproof:", err)
		return exitError
	}
	return exitPass
}
