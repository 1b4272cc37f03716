// Geoprove proves theorems of plane geometry exactly. Its commands are described in docs/commands.md.
//
// Each command is a field of [commands] and a file of its own: a struct of flags, with a Run method that may take a
// context.Context, which ends on Ctrl-C, and a *console. The work itself is done by the library packages.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"reflect"
	"strings"
	"syscall"

	"github.com/alecthomas/kong"
)

// commands lists the commands in the order of the help text.
type commands struct {
	Prove      proveCommand      `cmd:"" help:"Decide theorems, and say under which conditions they hold."`
	Cases      casesCommand      `cmd:"" help:"Say what becomes of theorems in their degenerate cases."`
	Check      checkCommand      `cmd:"" help:"Verify certificates, without the prover."`
	Translate  translateCommand  `cmd:"" help:"Show the coordinates and polynomials of theorems."`
	Discover   discoverCommand   `cmd:"" help:"Find missing hypotheses, loci, formulas and the facts of a figure."`
	Draw       drawCommand       `cmd:"" help:"Draw the figure of a theorem, as SVG or TikZ."`
	Serve      serveCommand      `cmd:"" help:"Serve a playground to write, prove and drag theorems in the browser."`
	Lsp        lspCommand        `cmd:"" help:"Serve an editor: faults, verdicts, completion and help while you type."`
	Fmt        fmtCommand        `cmd:"" help:"Lay out .geo files in the standard way."`
	Export     exportCommand     `cmd:"" help:"Write theorems in another format."`
	Algebra    algebraCommand    `cmd:"" help:"Gröbner bases, ideals, solving, curves and surfaces."`
	List       listCommand       `cmd:"" help:"List the theorems of the built-in corpus."`
	Show       showCommand       `cmd:"" help:"Print a theorem of the built-in corpus."`
	Merge      mergeCommand      `cmd:"" help:"Join the JSON results of shards into one report."`
	Completion completionCommand `cmd:"" help:"Print the completion script for a shell."`

	Version kong.VersionFlag `help:"Print the version."`
}

// exitStatus is an error that has been reported already, and only sets the exit status.
type exitStatus int

const (
	exitOK          exitStatus = 0
	exitFailed      exitStatus = 1 // the command ran, and the answer is no
	exitBadInput    exitStatus = 2 // also bad usage, and output that could not be written
	exitInterrupted exitStatus = 130
	exitClosedPipe  exitStatus = 141
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

var errInterrupted = errors.New("interrupted")

func main() {
	tuneCollector()
	con := newConsole()
	err := run(interruptible(), con, os.Args[1:])
	if con.stdout.err != nil {
		err = con.stdout.err
	}
	os.Exit(int(statusOf(err, con)))
}

func run(ctx context.Context, con *console, args []string) error {
	parser, err := kong.New(grammar(args),
		kong.Name("geoprove"),
		kong.Description("Prove theorems of plane geometry, exactly."),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, NoExpandSubcommands: true}),
		kong.Vars{"version": versionLine(), "formats": formatNames(), "exports": exportNames()},
		kong.Writers(con.stdout, con.stderr),
		kong.BindTo(ctx, (*context.Context)(nil)),
		kong.Bind(con),
	)
	if err != nil {
		return err
	}
	complete(parser)
	if len(args) == 0 {
		parser.Stdout, parser.Exit = con.stderr, func(int) { os.Exit(int(exitBadInput)) }
		args = []string{"--help"}
	}
	command, err := parser.Parse(args)
	if err != nil {
		return usageError(err)
	}
	return command.Run()
}

// grammar returns a new [commands], without those that the first argument rules out: kong takes longer to build the
// flags of all commands than the prover takes for most theorems.
func grammar(args []string) any {
	var fields []reflect.StructField
	named := false
	for field := range reflect.TypeFor[commands]().Fields() {
		_, isCommand := field.Tag.Lookup("cmd")
		if !isCommand || len(args) > 0 && strings.ToLower(field.Name) == args[0] {
			fields, named = append(fields, field), named || isCommand
		}
	}
	if !named {
		return new(commands)
	}
	return reflect.New(reflect.StructOf(fields)).Interface()
}

func usageError(err error) error {
	path := "geoprove"
	if parse, ok := errors.AsType[*kong.ParseError](err); ok && parse.Context != nil && parse.Context.Selected() != nil {
		path = parse.Context.Selected().FullPath()
	}
	return fmt.Errorf("%w\nRun \"%s --help\" for usage", err, path)
}

// statusOf reports err, where that is still to be done, and returns the exit status for it.
func statusOf(err error, con *console) exitStatus {
	if status, ok := errors.AsType[exitStatus](err); ok || err == nil {
		return status
	}
	switch {
	case errors.Is(err, errInterrupted):
		return exitInterrupted
	case errors.Is(err, syscall.EPIPE):
		return exitClosedPipe
	}
	con.complain(err)
	return exitBadInput
}

// interruptible returns a context that the first Ctrl-C or SIGTERM ends. The second one kills the process.
func interruptible() context.Context {
	// A closed pipe becomes a write error, so that temporary files are removed.
	signal.Ignore(syscall.SIGPIPE)
	ctx, cancel := context.WithCancelCause(context.Background())
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		<-signals
		signal.Stop(signals)
		cancel(errInterrupted)
	}()
	return ctx
}
