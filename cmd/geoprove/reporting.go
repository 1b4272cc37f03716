package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/geoprove/geoprove/cmd/geoprove/internal/baseline"
	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/report"
	"github.com/geoprove/geoprove/prover/suite"
)

// reportFlags say what becomes of the outcomes of prove and merge.
type reportFlags struct {
	Format string `enum:"${formats}" default:"text" help:"Report format: ${enum}."`
	outputFlag
	Quiet    bool   `short:"q" help:"In text, show only the theorems that fail, the notes, and the summary."`
	Baseline string `placeholder:"FILE" help:"Compare verdicts and conditions with this file."`
	Update   bool   `help:"Record the results in the baseline."`
	ExitZero bool   `help:"Exit with 0 once the whole report is written, whatever it says; any other status is then a run to repeat."`
}

// formats lists the report formats.
func (f *reportFlags) formats() map[string]func(io.Writer) report.Writer {
	return map[string]func(io.Writer) report.Writer{
		"text":  f.text,
		"json":  report.JSON,
		"junit": report.JUnit,
		"html":  report.HTML,
		"latex": report.LaTeX,
	}
}

func formatNames() string {
	return strings.Join(slices.Sorted(maps.Keys(new(reportFlags).formats())), ",")
}

func (f *reportFlags) text(w io.Writer) report.Writer {
	return report.Text(w, report.TextOptions{Color: wantsColor(w), Quiet: f.Quiet})
}

// outcomeSource calls emit with each outcome of a run, in order. Unless compared is nil, it has that baseline examine
// each result first.
type outcomeSource func(compared *baseline.Baseline, emit func(*suite.Outcome) error) error

// report writes the reports of a run, compares or updates the baseline, and returns the exit status as an error.
func (f *reportFlags) report(con *console, selection suite.Selection, outcomes outcomeSource) error {
	r := reporter{update: f.Update, exitZero: f.ExitZero, con: con}
	if f.Baseline != "" {
		var err error
		if r.baseline, err = baseline.Open(f.Baseline, selection, f.Update); err != nil {
			return err
		}
		r.baseline.Embedded(corpusPrefix)
	} else if f.Update {
		return errors.New("--update needs --baseline FILE")
	}
	if err := f.spare(f.Baseline); err != nil {
		return err
	}
	return f.write(con, func(w io.Writer) error {
		r.writers = append(f.asides(con, w), f.formats()[f.Format](w))
		return r.run(outcomes)
	})
}

// asides returns the reports for standard error, which tell a person what a file or a pipe was told.
func (f *reportFlags) asides(con *console, w io.Writer) []report.Writer {
	var writers []report.Writer
	toStdout := w == io.Writer(con.stdout)
	if !toStdout || f.Format != "text" && f.Baseline != "" {
		writers = append(writers, report.Text(con.stderr, report.TextOptions{Color: wantsColor(con.stderr), Quiet: true}))
	}
	if os.Getenv("GITHUB_ACTIONS") == "true" {
		writers = append(writers, report.GitHub(con.stderr))
	}
	return writers
}

// reporter hands the outcomes of one run to the baseline and the reports.
type reporter struct {
	con      *console
	writers  []report.Writer
	baseline *baseline.Baseline
	update   bool
	exitZero bool

	summary suite.Summary
	// partial is set when some of the input was not read, so that a theorem may be absent without having gone.
	partial bool
	updated int
}

func (r *reporter) run(outcomes outcomeSource) error {
	start := time.Now()
	compared := r.baseline
	if r.update {
		compared = nil
	}
	err := outcomes(compared, r.add)
	r.summary.Elapsed, r.summary.Interrupted = time.Since(start), errors.Is(err, errInterrupted)
	allGone := errors.Is(err, suite.ErrNoMatch) && r.baseline != nil && len(r.baseline.Gone()) > 0
	if err != nil && !r.summary.Interrupted && !allGone {
		return err
	}
	r.partial = r.partial || r.summary.Interrupted
	if r.baseline != nil && !r.update && !r.partial {
		r.summary.Gone = r.baseline.Gone()
	}
	for _, w := range r.writers {
		if err := w.Close(&r.summary); err != nil {
			return err
		}
	}
	if err := r.closeBaseline(); err != nil {
		return err
	}
	return r.status()
}

func (r *reporter) add(o *suite.Outcome) error {
	r.partial = r.partial || o.Name == ""
	o.Changes, o.Notes = nil, nil
	if r.baseline != nil {
		if difference := r.baseline.Compare(o); !r.update {
			o.Changes, o.Notes = difference.Changes, difference.Notes
		} else if len(difference.Changes) > 0 {
			r.updated++
		}
	}
	r.summary.Add(o)
	for _, w := range r.writers {
		if err := w.Add(o); err != nil {
			return err
		}
	}
	return nil
}

func (r *reporter) closeBaseline() error {
	switch {
	case r.baseline == nil:
	case r.update && r.partial:
		fmt.Fprintln(r.con.stderr, "baseline not updated: some of the input was not read")
	case r.update:
		if err := r.baseline.Update(); err != nil {
			return err
		}
		fmt.Fprintf(r.con.stderr, "baseline updated: %d added, %d changed, %d removed\n",
			r.baseline.Added(), r.updated+r.baseline.Restated(), len(r.baseline.Gone()))
	default:
		r.suggestUpdate()
	}
	return nil
}

// suggestUpdate counts what the baseline lacks without that being a failure.
func (r *reporter) suggestUpdate() {
	if added := r.baseline.Added(); added > 0 {
		fmt.Fprintf(r.con.stderr, "%d not in the baseline yet; --update adds them\n", added)
	}
	if restated := r.baseline.Restated(); restated > 0 {
		fmt.Fprintf(r.con.stderr, "%d with a changed statement and the same result; --update records them\n", restated)
	}
}

func (r *reporter) status() error {
	switch {
	case r.summary.Interrupted:
		return exitInterrupted
	case r.exitZero:
		return nil
	case r.summary.Count(dsl.Invalid) > 0:
		return exitBadInput
	case !r.summary.Passed():
		return exitFailed
	}
	return nil
}
