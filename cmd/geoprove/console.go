package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"golang.org/x/term"

	"github.com/geoprove/geoprove/prover/atomicfile"
)

// console holds the standard streams. A failed write to stdout fails the program, so commands need not check each.
type console struct{ stdout, stderr *stream }

func newConsole() *console { return &console{&stream{file: os.Stdout}, &stream{file: os.Stderr}} }

// complain prints an error for the user.
func (c *console) complain(err error) { fmt.Fprintf(c.stderr, "geoprove: %v\n", err) }

// stdin returns standard input, as a reader that stops waiting when ctx ends.
func (*console) stdin(ctx context.Context) io.ReadCloser {
	r, w := io.Pipe()
	context.AfterFunc(ctx, func() { w.CloseWithError(context.Cause(ctx)) })
	go func() {
		_, err := io.Copy(w, os.Stdin)
		w.CloseWithError(err)
	}()
	return r
}

// open opens a file for reading; "-" is standard input.
func (c *console) open(ctx context.Context, path string) (io.ReadCloser, error) {
	if path == "-" {
		return c.stdin(ctx), nil
	}
	return os.Open(path)
}

// stream is an output that remembers its first error.
type stream struct {
	file *os.File
	err  error
}

func (s *stream) Write(data []byte) (n int, err error) {
	if s.err == nil {
		n, s.err = s.file.Write(data)
	}
	return n, s.err
}

// isTerminal reports whether w is a terminal that understands escape sequences.
func isTerminal(w io.Writer) bool {
	s, ok := w.(*stream)
	return ok && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(s.file.Fd())) && enableEscapes(s.file)
}

func wantsColor(w io.Writer) bool { return os.Getenv("NO_COLOR") == "" && isTerminal(w) }

// outputFlag is the flag -o.
type outputFlag struct {
	Output string `short:"o" placeholder:"FILE" help:"Write to this file, whole or not at all, in place of standard output."`
}

// write calls f with the chosen output. A file is replaced only if f succeeds, or fails with just an exitStatus.
func (o outputFlag) write(con *console, f func(io.Writer) error) error {
	if o.Output == "" || o.Output == "-" {
		return f(con.stdout)
	}
	file, err := atomicfile.Create(o.Output)
	if err != nil {
		return err
	}
	defer file.Discard()
	buffered := bufio.NewWriter(file)
	result := f(buffered)
	if _, reported := errors.AsType[exitStatus](result); result != nil && !reported {
		return result
	}
	if err := buffered.Flush(); err != nil {
		return err
	}
	return cmp.Or(file.Commit(), result)
}
