package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"golang.org/x/term"

	"github.com/geoprove/geoprove/dsl"
)

// console holds the standard streams. A failed write to stdout fails the program, so commands need not check each.
type console struct{ stdout, stderr *stream }

func newConsole() *console { return &console{&stream{file: os.Stdout}, &stream{file: os.Stderr}} }

// complain prints an error for the user.
func (c *console) complain(err error) {
	if _, placed := errors.AsType[*dsl.Error](err); placed {
		fmt.Fprintln(c.stderr, err)
	} else {
		fmt.Fprintln(c.stderr, "geoprove:", err)
	}
}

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
	// beforeWrite, if set, clears the progress bar out of the way.
	beforeWrite func()
}

func (s *stream) Write(data []byte) (n int, err error) {
	if s.beforeWrite != nil {
		s.beforeWrite()
	}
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
