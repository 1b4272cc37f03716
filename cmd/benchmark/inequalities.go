package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/geoprove/geoprove/dsl"
)

// attempt is what one program made of one inequality.
type attempt struct {
	verdict dsl.Verdict
	wall    time.Duration
}

func (a attempt) decided() bool { return a.verdict != dsl.Unknown }

// duel is one inequality with the attempts of both programs.
type duel struct {
	theorem    *dsl.Theorem
	ours, peer attempt
}

// runInequalities compares geoprove with z3, each with a process for every statement. A wrong verdict is an error.
func runInequalities(ctx context.Context, b *bench) error {
	folder := filepath.Join(b.shared, "statements")
	path := filepath.Join(folder, "inequalities.geo")
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	theorems, err := dsl.Parse(path, string(text))
	if err != nil {
		return err
	}
	var duels []duel
	for _, theorem := range theorems {
		if !strings.Contains(theorem.Name, b.only) {
			continue
		}
		d := duel{theorem: theorem}
		if d.ours, err = b.proveInequality(ctx, theorem); err == nil {
			d.peer, err = b.attempt(ctx, z3Verdict, "z3", "-smt2", filepath.Join(folder, "smt", theorem.Name+".smt2"))
		}
		if err != nil {
			return fmt.Errorf("%s: %w", theorem.Name, err)
		}
		duels = append(duels, d)
	}
	if len(duels) == 0 {
		return fmt.Errorf("no inequality has %q in its name", b.only)
	}
	return b.reportDuels(duels)
}

// proveInequality gives geoprove a file with one statement, as z3 gets, and asks for no cases of equality, as z3 gives none.
func (b *bench) proveInequality(ctx context.Context, theorem *dsl.Theorem) (attempt, error) {
	path, err := b.write("inequality.geo", theorem.String())
	if err != nil {
		return attempt{}, err
	}
	return b.attempt(ctx, geoproveVerdict, b.geoprove, "prove", "--jobs", "1", "--conditions", "quick", "--format", "json", path)
}

// attempt measures a program, and reads the verdict from its output. One that is stopped at the limit has none.
func (b *bench) attempt(ctx context.Context, read func([]byte) dsl.Verdict, program string, arguments ...string) (attempt, error) {
	// The output of the fastest run is overwritten by the next, so each is read at once.
	verdict := dsl.Unknown
	m, err := b.best(func() (measurement, error) {
		m, err := b.run(ctx, problemLimit, program, arguments...)
		if err != nil || m.timedOut {
			return m, err
		}
		output, err := os.ReadFile(m.stdout)
		if verdict = read(output); err == nil && verdict == dsl.Invalid {
			err = fmt.Errorf("%s gave no verdict: %s%s", filepath.Base(program), output, m.stderr)
		}
		return m, err
	})
	return attempt{verdict, m.wall}, err
}

func geoproveVerdict(output []byte) dsl.Verdict {
	result := struct {
		Verdict dsl.Verdict `json:"verdict"`
	}{dsl.Invalid}
	if json.Unmarshal(output, &result) != nil {
		return dsl.Invalid
	}
	return result.Verdict
}

// z3Verdict reads the answer to a script that asks for a counterexample.
func z3Verdict(output []byte) dsl.Verdict {
	switch strings.TrimSpace(string(output)) {
	case "unsat":
		return dsl.True
	case "sat":
		return dsl.False
	case "unknown":
		return dsl.Unknown
	default:
		return dsl.Invalid
	}
}

// reportDuels prints the tables, and returns the wrong verdicts as an error.
func (b *bench) reportDuels(duels []duel) error {
	rows := [][]string{{"program", "statements", "decided", "as expected", "total", "median", "slowest"}}
	var wrong []string
	var all, common [2]score
	for i, program := range []string{"geoprove", "z3"} {
		decided := 0
		for _, d := range duels {
			a := [2]attempt{d.ours, d.peer}[i]
			if all[i].add(d.theorem, a); d.ours.decided() {
				common[i].add(d.theorem, a)
			}
			if !a.decided() {
				continue
			}
			if decided++; a.verdict != d.theorem.Expect {
				wrong = append(wrong, fmt.Sprintf("%s calls %s %s", program, d.theorem.Name, a.verdict))
			}
		}
		rows = append(rows, []string{
			program, strconv.Itoa(len(duels)), strconv.Itoa(decided), strconv.Itoa(all[i].right),
			seconds(all[i].total), all[i].median(), all[i].slowest(),
		})
	}
	b.table(rows)
	if ours, peer := common[0], common[1]; len(ours.times) > 0 {
		b.table([][]string{
			{"decided by geoprove", "of these by z3", "geoprove", "z3", "z3/geoprove", "geoprove's median", "z3's median"},
			{strconv.Itoa(len(ours.times)), strconv.Itoa(peer.right), seconds(ours.total), seconds(peer.total),
				ratio(peer.total, ours.total), ours.median(), peer.median()},
		})
	}
	open := [][]string{{"not decided by geoprove", "geoprove", "z3", "z3's verdict"}}
	for _, d := range slices.DeleteFunc(duels, func(d duel) bool { return d.ours.decided() }) {
		open = append(open, []string{d.theorem.Name, seconds(d.ours.wall), seconds(d.peer.wall), string(d.peer.verdict)})
	}
	if len(open) > 1 {
		b.table(open)
	}
	if len(wrong) > 0 {
		return fmt.Errorf("verdicts differ from their expect lines: %s", strings.Join(wrong, "; "))
	}
	return nil
}

// add counts an attempt at a theorem.
func (s *score) add(theorem *dsl.Theorem, a attempt) {
	s.total, s.times = s.total+a.wall, append(s.times, problemTime{theorem.Name, a.wall})
	if a.verdict == theorem.Expect {
		s.right++
	}
}
