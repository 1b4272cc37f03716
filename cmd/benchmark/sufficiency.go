package main

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/singular"
)

// sufficiencyLimit is the time that Singular has for one theorem.
const sufficiencyLimit = 2 * time.Second

// runSufficiency asks Singular whether each true theorem of the corpus holds strictly, given its reported conditions.
// Singular answers over the complex numbers, so it cannot confirm a theorem that rests on figures being real.
func runSufficiency(ctx context.Context, b *bench) error {
	corpus, err := readCorpus(b.only)
	if err != nil {
		return err
	}
	names := map[string][]string{}
	for _, theorem := range corpus {
		if result := prover.Prove(ctx, theorem, prover.Options{}); result.Verdict == dsl.True {
			answer, err := b.askStrictly(ctx, theorem, result.Conditions)
			if err != nil {
				return fmt.Errorf("%s: %w", theorem.Name, err)
			}
			names[answer] = append(names[answer], theorem.Name)
		}
	}
	count := func(answer string) string { return strconv.Itoa(len(names[answer])) }
	b.table([][]string{{"confirmed", "not finished", "not over C"}, {count("true"), count(""), count("not proved")}})
	fmt.Fprintln(b.out, "not over C:", strings.Join(names["not proved"], " "))
	return nil
}

// askStrictly returns what Singular prints for a theorem that assumes the conditions, or "" if it does not finish.
func (b *bench) askStrictly(ctx context.Context, theorem *dsl.Theorem, conditions []prover.Condition) (string, error) {
	var text strings.Builder
	text.WriteString(strings.TrimSuffix(strings.TrimSpace(theorem.String()), "}"))
	for _, c := range conditions {
		text.WriteString("assume " + c.Statement + "\n")
	}
	assuming, err := dsl.Parse(theorem.Name, text.String()+"}")
	if err != nil {
		return "", err
	}
	var script strings.Builder
	if err := singular.Write(ctx, &script, assuming[0], true); err != nil {
		return "", err
	}
	path, err := b.write("strict.sing", script.String()+singular.Quit)
	if err != nil {
		return "", err
	}
	m, err := b.run(ctx, sufficiencyLimit, "Singular", "-q", "--no-rc", path)
	if err != nil || m.timedOut {
		return "", err
	}
	output, err := os.ReadFile(m.stdout)
	answer := strings.TrimSpace(strings.TrimPrefix(string(output), theorem.Name+":"))
	if err == nil && !slices.Contains([]string{"true", "not proved"}, answer) {
		err = fmt.Errorf("the script failed: %s%s", output, m.stderr)
	}
	return answer, err
}
