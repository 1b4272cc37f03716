// Package singular writes Kapur's test as a script for the computer algebra system Singular.
//
// The script of a theorem prints one line: its name, and "true" if every ideal in it holds 1, or else "not proved".
// Variables are numbered, and the statement's own names stand only in comments and in that line, so that no name can be
// taken for code. Scripts can follow each other in one file.
package singular

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// Quit is the line that ends a file of scripts.
const Quit = "quit;\n"

// Write writes the script for a theorem: over the field of its parameters or, if strict is set, over Q.
func Write(ctx context.Context, w io.Writer, theorem *dsl.Theorem, strict bool) error {
	var script strings.Builder
	fmt.Fprintf(&script, "// Kapur's test for %s\nint proved = 1;\n", strconv.Quote(theorem.Name))
	err := prover.Questions(ctx, theorem, strict, func(q proof.Question) { writeQuestion(&script, q) })
	if err != nil {
		return err
	}
	fmt.Fprintf(&script, "if (proved) { print(%s); } else { print(%s); }\nkill proved;\n",
		literal(theorem.Name+": true"), literal(theorem.Name+": not proved"))
	_, err = io.WriteString(w, script.String())
	return err
}

func writeQuestion(w io.Writer, q proof.Question) {
	names, parameters, unknowns := nameVariables(w, q)
	if q.Known {
		fmt.Fprintln(w, "// Known roots are divided out. That they are roots is taken for granted here.")
	}
	var generators []string
	for _, p := range slices.DeleteFunc(slices.Clone(q.Zero), poly.Poly.IsZero) {
		generators = append(generators, q.Ring.Format(p, names))
	}
	for i, p := range q.NonZero {
		z := "z" + strconv.Itoa(i+1)
		unknowns = append(unknowns, z)
		generators = append(generators, fmt.Sprintf("%s*(%s) - 1", z, q.Ring.Format(p, names)))
	}
	if len(unknowns) == 0 {
		unknowns = []string{"z"}
	}
	if len(generators) == 0 {
		generators = []string{"0"}
	}
	slices.Reverse(unknowns)
	fmt.Fprintf(w, "ring r = (%s), (%s), dp;\nideal h =\n  %s;\n", strings.Join(append([]string{"0"}, parameters...), ", "),
		strings.Join(unknowns, ", "), strings.Join(generators, ",\n  "))
	fmt.Fprintln(w, "if (proved) { proved = (reduce(1, slimgb(h)) == 0); }\nkill r;")
}

// nameVariables numbers the variables that occur, and says in comments what they stand for.
func nameVariables(w io.Writer, q proof.Question) (names, parameters, unknowns []string) {
	occurs := make([]bool, q.Ring.Variables())
	for _, p := range slices.Concat(q.Zero, q.NonZero) {
		for v, degree := range q.Ring.Degrees(p) {
			occurs[v] = occurs[v] || degree > 0
		}
	}
	names = make([]string, len(occurs))
	for v, meaning := range q.Meanings {
		if !occurs[v] {
			continue
		}
		list, letter := &unknowns, "x"
		if slices.Contains(q.Parameters, v) {
			list, letter = &parameters, "u"
		}
		names[v] = letter + strconv.Itoa(len(*list)+1)
		*list = append(*list, names[v])
		fmt.Fprintf(w, "// %s is %s\n", names[v], strconv.Quote(meaning))
	}
	return names, parameters, unknowns
}

// literal returns text as a Singular string on one line.
func literal(text string) string {
	text = strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}, text)
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(text) + `"`
}
