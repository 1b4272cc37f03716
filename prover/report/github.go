package report

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/prover/suite"
)

// GitHub writes a workflow command for each outcome that did not pass or has a note. GitHub Actions shows these as
// annotations on the source lines.
func GitHub(w io.Writer) Writer {
	return github{
		w:        w,
		message:  strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A"),
		property: strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C"),
	}
}

type github struct {
	w                 io.Writer
	message, property *strings.Replacer
}

func (g github) Add(o *suite.Outcome) error {
	switch {
	case !o.Passed():
		return g.annotate("error", o, complaint(o)+"\n"+plainDetails(o))
	case noted(o) || len(o.Result.Notes) > 0:
		return g.annotate("notice", o, strings.Join(slices.Concat(o.Result.Notes, o.Notes), "\n"))
	}
	return nil
}

func (g github) annotate(command string, o *suite.Outcome, message string) error {
	place := "file=" + g.property.Replace(filepath.ToSlash(o.File))
	if o.Line > 0 {
		place += fmt.Sprintf(",line=%d,col=%d", o.Line, max(o.Column, 1))
	}
	_, err := fmt.Fprintf(g.w, "::%s %s,title=%s::%s\n", command, place, g.property.Replace(label(o)),
		g.message.Replace(strings.TrimSpace(message)))
	return err
}

func (g github) Close(s *suite.Summary) error { return addGone(g, s) }
