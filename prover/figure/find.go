package figure

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/render/sketch"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
)

// asked returns the quantities of the find lines.
func asked(t *dsl.Theorem) (quantities []*geometry.Expr) {
	for _, item := range t.Items {
		if item.Kind == dsl.Find {
			quantities = append(quantities, item.Expr)
		}
	}
	return quantities
}

// onlyAsks reports whether a theorem has find lines, and no conclusion that could fail in a figure.
func onlyAsks(t *dsl.Theorem) bool { return t.HasGoal() && !t.Without(dsl.Find).HasGoal() }

// answersOf returns the values that a result has for each find line.
func answersOf(t *dsl.Theorem, r prover.Result) (all [][]sketch.Answer) {
	for _, found := range r.Found[:min(len(r.Found), len(asked(t)))] {
		answers := make([]sketch.Answer, len(found.Values))
		for i, v := range found.Values {
			answers[i] = sketch.Answer(v)
		}
		all = append(all, answers)
	}
	return all
}

func (d *drawer) setAnswers(answers [][]sketch.Answer) {
	d.answers = answers
	d.sketch.SetAnswers(answers)
}

// values adds a figure for each value of the first quantity that is asked for, as far as one is found.
func (d *drawer) values(example *arrange.Arrangement, add adder) {
	answers := d.answers[0]
	figures := make([]*arrange.Arrangement, min(len(answers), maxBranches))
	for i := range figures {
		figures[i] = d.cheapest(true, func(f *arrange.Arrangement) float64 {
			if d.sketch.Answered(d.space.At(f)) != i {
				return math.Inf(1)
			}
			return d.cost(f)
		})
		add(figures[i], fmt.Sprint("value-", i+1), fmt.Sprintf("Value %d of %d: %s.", i+1, len(answers), answers[i].Exact), true)
	}
	if !slices.ContainsFunc(figures, func(f *arrange.Arrangement) bool { return f != nil }) {
		add(cmp.Or(d.best(true), example), "holds", "", true)
	}
}
