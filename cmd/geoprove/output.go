package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/atomicfile"
)

// outputFlag is the flag -o.
type outputFlag struct {
	Output string `short:"o" placeholder:"FILE" help:"Write to this file, whole or not at all, in place of standard output."`
}

// spare refuses an output that would replace one of the files that the command reads.
func (o outputFlag) spare(inputs ...string) error {
	output, err := os.Stat(o.Output)
	for _, path := range inputs {
		if input, inputErr := os.Stat(path); err == nil && inputErr == nil && os.SameFile(input, output) {
			return fmt.Errorf("the output would replace the input %s", path)
		}
	}
	return nil
}

// write calls f with the chosen output. A file is replaced if f succeeds, or writes something and fails with just an
// exitStatus.
func (o outputFlag) write(con *console, f func(io.Writer) error) error {
	if o.Output == "" || o.Output == "-" {
		return f(con.stdout)
	}
	file, err := atomicfile.Create(o.Output)
	if err != nil {
		return err
	}
	defer file.Discard()
	buffered := &outputBuffer{buffer: bufio.NewWriter(file)}
	result := f(buffered)
	if _, reported := errors.AsType[exitStatus](result); result != nil && (!reported || !buffered.used) {
		return result
	}
	if err := buffered.buffer.Flush(); err != nil {
		return err
	}
	return cmp.Or(file.Commit(), result)
}

type outputBuffer struct {
	buffer *bufio.Writer
	used   bool
}

func (b *outputBuffer) Write(data []byte) (int, error) {
	b.used = true
	return b.buffer.Write(data)
}
