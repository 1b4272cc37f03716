package main

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/atomicfile"
	"github.com/geoprove/geoprove/dsl"
)

type fmtCommand struct {
	Paths []string `arg:"" name:"path" help:"Files and folders to rewrite; - copies standard input to standard output."`
	Check bool     `help:"Change nothing; name the files that are not formatted, and exit 1 if there are any."`
}

func (c *fmtCommand) Run(ctx context.Context, con *console) error {
	worst := exitOK
	for file := range inputFiles(ctx, con, c.Paths, false) {
		if ctx.Err() != nil {
			return context.Cause(ctx)
		}
		if !file.found || strings.EqualFold(filepath.Ext(file.name), ".geo") {
			worst = max(worst, statusOf(c.format(con, file), con))
		}
	}
	return worst
}

func (c *fmtCommand) format(con *console, file inputFile) error {
	before, err := file.readAll()
	if err != nil {
		return fileError(file.name, err)
	}
	if !utf8.ValidString(before) && !strings.Contains(before, "\x00") { // with zero bytes it is UTF-16 or UTF-32
		fmt.Fprintf(con.stderr, "%s: warning: the file is not UTF-8, so its letters are read as Windows-1252\n", file.name)
	}
	after, err := dsl.Format(file.name, before)
	switch {
	case err != nil:
	case c.Check && after != before:
		fmt.Fprintln(con.stdout, file.name)
		err = exitFailed
	case !c.Check && file.name == "-":
		_, err = io.WriteString(con.stdout, after)
	case after != before:
		err = atomicfile.Write(file.name, []byte(after))
	}
	return err
}

// largestFormatted limits the files that are held whole.
const largestFormatted = 256 << 20

func (f inputFile) readAll() (string, error) {
	r, err := f.open()
	if err != nil {
		return "", err
	}
	defer r.Close()
	var content strings.Builder
	if _, err := io.Copy(&content, io.LimitReader(r, largestFormatted+1)); err != nil {
		return "", err
	}
	if content.Len() > largestFormatted {
		return "", fmt.Errorf("the file is longer than the limit of %d MiB", largestFormatted>>20)
	}
	return content.String(), nil
}
