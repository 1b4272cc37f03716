package main

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"iter"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/jgex"
	"github.com/geoprove/geoprove/theorems"
)

// corpusPrefix starts the file names of the embedded theorems.
const corpusPrefix = "corpus:"

// inputFile is a file that was named on the command line, or found in a folder.
type inputFile struct {
	name string
	open func() (io.ReadCloser, error)
	// found is set for a file in a folder.
	found bool
}

func failedFile(name string, err error) inputFile {
	return inputFile{name: name, open: func() (io.ReadCloser, error) { return nil, err }}
}

// inputFiles yields the files of the corpus, if asked, and then those of the paths.
func inputFiles(ctx context.Context, con *console, paths []string, corpus bool) iter.Seq[inputFile] {
	return func(yield func(inputFile) bool) {
		if corpus && !walk(theorems.Files(), func(inner string) string { return corpusPrefix + inner }, yield) {
			return
		}
		for _, given := range paths {
			var more bool
			if info, err := os.Stat(given); given != "-" && err == nil && info.IsDir() {
				more = walk(os.DirFS(given), func(inner string) string { return filepath.Join(given, inner) }, yield)
			} else {
				more = yield(inputFile{name: given, open: func() (io.ReadCloser, error) { return con.open(ctx, given) }})
			}
			if !more {
				return
			}
		}
	}
}

// walk yields the theorem files in and below a folder, in the order of their names. Hidden ones are left out.
func walk(folder fs.FS, name func(inner string) string, yield func(inputFile) bool) bool {
	more, empty := true, true
	// Errors are yielded, so the walk itself has none.
	_ = fs.WalkDir(folder, ".", func(inner string, entry fs.DirEntry, err error) error {
		hidden := inner != "." && strings.HasPrefix(path.Base(inner), ".")
		switch {
		case err != nil:
			more, empty = yield(failedFile(name(inner), err)), false
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir() && holdsTheorems(folder, inner):
			open := func() (io.ReadCloser, error) { return folder.Open(inner) }
			more, empty = yield(inputFile{name(inner), open, true}), false
		}
		if !more {
			return fs.SkipAll
		}
		return nil
	})
	if empty {
		return yield(failedFile(name("."), errors.New("there is no theorem file in the folder")))
	}
	return more
}

func holdsTheorems(folder fs.FS, name string) bool {
	switch strings.ToLower(path.Ext(name)) {
	case ".geo", ".ggb", ".gcl", ".jgex":
		return true
	case ".txt":
		return mayHoldJGEX(folder, name)
	}
	return false
}

// mayHoldJGEX tells problem files from the notes and baselines that share their extension. A file that cannot be
// opened counts, so that it is reported.
func mayHoldJGEX(folder fs.FS, name string) bool {
	file, err := folder.Open(name)
	if err != nil {
		return true
	}
	defer file.Close()
	head, err := io.ReadAll(io.LimitReader(file, 64<<10))
	text := strings.ReplaceAll(string(head), "\x00", "") // leaves the ASCII of UTF-16
	lines := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
	return err != nil || strings.Contains(text, "?") && slices.ContainsFunc(lines, jgex.Recognize)
}
