package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"regexp"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/source"
	"github.com/geoprove/geoprove/prover/suite"
)

// inputFlags say which theorems a command works on.
type inputFlags struct {
	Paths   []string       `arg:"" optional:"" name:"path" help:"Files and folders of theorems; - is standard input."`
	Corpus  bool           `help:"Take the built-in theorems, in place of or beside the paths."`
	Only    suite.Pattern  `placeholder:"PATTERN" help:"Take only the theorems whose names match this pattern."`
	Goal    string         `placeholder:"STATEMENT" help:"Use this .geo statement in place of each theorem's goal."`
	Dialect source.Dialect `enum:",alphageometry,newclid" default:"" placeholder:"alphageometry|newclid" help:"Read aconst, simtri and contri in JGEX files as this program does."`
}

func (in *inputFlags) check() error {
	if len(in.Paths) == 0 && !in.Corpus {
		return errors.New("no input: give a file, a folder, - for standard input, or --corpus")
	}
	return nil
}

// entries streams the theorems of the input, whatever their names. A file or folder that cannot be read gives an
// entry that has no name and fails.
func (in *inputFlags) entries(ctx context.Context, con *console) iter.Seq[dsl.Entry] {
	return func(yield func(dsl.Entry) bool) {
		for file := range inputFiles(ctx, con, in.Paths, in.Corpus) {
			if !in.read(file, yield) {
				return
			}
		}
	}
}

func (in *inputFlags) read(file inputFile, yield func(dsl.Entry) bool) bool {
	r, err := file.open()
	if err != nil {
		return yield(dsl.Entry{
			Pos:     geometry.Position{File: file.name},
			Theorem: func() (*dsl.Theorem, error) { return nil, fileError(file.name, err) },
		})
	}
	defer r.Close()
	for entry := range source.Read(file.name, r, source.Options{Goal: in.Goal, Dialect: in.Dialect}) {
		if entry.Pos.Line == 0 {
			if _, err := entry.Theorem(); err != nil {
				entry.Name = ""
			}
		}
		if !yield(entry) {
			return false
		}
	}
	return true
}

// fileError blames a whole file, without naming it twice.
func fileError(name string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return &dsl.Error{Pos: geometry.Position{File: name}, Cause: err.Error()}
}

// each calls f with every selected theorem. An error in reading one, or from f, is reported and does not stop the
// others; the result is the worst exit status among them.
func (in *inputFlags) each(ctx context.Context, con *console, f func(*dsl.Theorem) error) error {
	if err := in.check(); err != nil {
		return err
	}
	worst, found := exitOK, false
	for entry := range in.entries(ctx, con) {
		if !in.Only.Matches(entry.Name) {
			continue
		}
		found = true
		err := suite.Visit(entry, func(t *dsl.Theorem) error {
			for _, note := range t.Notes {
				fmt.Fprintf(con.stderr, "%s: %s\n", t.Pos, note)
			}
			return f(t)
		})
		if stop := cmp.Or(context.Cause(ctx), con.stdout.err); stop != nil {
			return stop
		}
		worst = max(worst, statusOf(err, con))
	}
	if !found {
		return fmt.Errorf("%w %q", suite.ErrNoMatch, in.Only)
	}
	if worst != exitOK {
		return worst
	}
	return nil
}

// one returns the selected theorem, for commands that can take only one.
func (in *inputFlags) one(ctx context.Context, con *console) (*dsl.Theorem, error) {
	const named = 5
	var first *dsl.Theorem
	var names []string
	err := in.each(ctx, con, func(t *dsl.Theorem) error {
		if first = cmp.Or(first, t); len(names) <= named {
			names = append(names, t.Name)
		}
		return nil
	})
	if len(names) > named {
		names[named] = "..."
	}
	if err == nil && len(names) > 1 {
		err = fmt.Errorf("there are several theorems (%s); choose one, as with --only '^%s$'",
			strings.Join(names, ", "), regexp.QuoteMeta(first.Name))
	}
	return first, err
}
