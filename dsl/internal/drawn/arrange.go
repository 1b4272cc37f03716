package drawn

import (
	"fmt"
	"math"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// Limits of [Arrange], whose work grows with the fifth power of the size of a statement.
const (
	MaxPoints     = 64
	MaxHypotheses = 256
)

// maxAside bounds the equations that are assumed of a construction. With more, the prover does better to order all itself.
const maxAside = 3

// rounded is how far, as a part of the size of the drawing, a point may be from where the hypotheses put it.
const rounded = 0.03

// Step finds some points from those of earlier steps. Hypotheses are counted in the order of the assume lines.
type Step struct {
	Points []string
	// Equations are independent. Further hypotheses are assumed after them: most take no freedom from the figure.
	Equations, Further []int
}

// Arrangement is a declarative statement as steps, with a drawing in which its equations hold to full precision.
type Arrangement struct {
	Steps   []Step
	Drawing []dsl.Placed
}

// Arrange takes a theorem of one points line and assume lines, the plainest first, whose points are all drawn. It keeps
// the earliest points free where it can. The pairs are points that the caller knows how to construct together. The
// error is a [*geometry.Error], such as that the drawing does not meet a hypothesis.
func Arrange(t *dsl.Theorem, pairs [][2]string) (*Arrangement, error) {
	f, err := newFigure(t)
	if err != nil {
		return nil, err
	}
	a := arranger{figure: f, points: f.unknowns[0], pairs: pairs}
	if err := a.meet(t); err != nil {
		return nil, err
	}
	for i, facts := range f.facts[1:] {
		h := hypothesis{index: i, rows: system{f, a.points, equationsIn(facts)}.rows()}
		for _, fact := range facts {
			for atom := range fact.Atoms {
				h.inputs = append(h.inputs, f.inputs(atom.Node)...)
			}
		}
		a.open = append(a.open, h)
	}
	result := &Arrangement{Steps: a.steps()}
	for _, u := range a.points {
		result.Drawing = append(result.Drawing, dsl.Placed{Name: u.Name, X: real(f.at[u.Index]), Y: imag(f.at[u.Index])})
	}
	return result, nil
}

type hypothesis struct {
	index  int
	rows   []row
	inputs []*circuit.Unknown
}

type arranger struct {
	*figure
	points []*circuit.Unknown
	pairs  [][2]string
	// open are the hypotheses that no step has taken.
	open []hypothesis
}

// meet moves the points from their rounded coordinates to a figure of the hypotheses.
func (a *arranger) meet(t *dsl.Theorem) error {
	all := system{a.figure, a.points, equationsIn(slices.Concat(a.facts...))}
	all.put(all.read(a.drawn))
	furthest, worst := 0, 0.0
	for i, facts := range a.facts {
		for _, r := range (system{a.figure, a.points, equationsIn(facts)}).rows() {
			if miss := math.Abs(r.residual); miss > worst || math.IsNaN(miss) {
				furthest, worst = i, miss
			}
		}
	}
	unmet := func(item dsl.Item) error {
		cause := fmt.Sprintf("the coordinates do not meet this hypothesis, %s", a.Scope.Source(item.Expr))
		return &geometry.Error{Pos: item.Pos, Cause: cause}
	}
	if !all.settle() || all.read(a.at).distance(all.read(a.drawn)) > rounded*a.size {
		return unmet(t.Items[furthest])
	}
	for i, facts := range a.facts {
		if slices.ContainsFunc(facts, a.fails) {
			return unmet(t.Items[i])
		}
	}
	return nil
}

// steps works backwards: the last step is the latest point, or else pair, that can take all the hypotheses about it.
// Where there is none, a hypothesis is set aside, to be assumed of the figure that the others construct.
func (a *arranger) steps() (steps []Step) {
	var aside []int
	for waiting := slices.Clone(a.points); len(waiting) > 0; {
		step, ok := a.last(waiting)
		if !ok {
			step, ok = a.lastPair(waiting)
		}
		for i := len(a.open) - 1; !ok && i >= 0 && len(aside) < maxAside; i-- {
			all := a.open
			a.open = slices.Delete(slices.Clone(all), i, i+1)
			if step, ok = a.last(waiting); ok {
				aside = append(aside, all[i].index)
			} else {
				a.open = all
			}
		}
		if !ok {
			step, _ = a.step(0, waiting...)
		}
		waiting = slices.DeleteFunc(waiting, func(u *circuit.Unknown) bool { return slices.Contains(step.Points, u.Name) })
		a.open = slices.DeleteFunc(a.open, func(h hypothesis) bool {
			return slices.Contains(step.Equations, h.index) || slices.Contains(step.Further, h.index)
		})
		steps = append(steps, step)
	}
	for _, h := range a.open { // they mention no point, as "coll a a a" does not
		aside = append(aside, h.index)
	}
	steps[0].Further = append(steps[0].Further, aside...)
	slices.Reverse(steps)
	return steps
}

func (a *arranger) openRank() int {
	var rows []row
	for _, h := range a.open {
		rows = append(rows, h.rows...)
	}
	return rank(rows)
}

func (a *arranger) last(waiting []*circuit.Unknown) (Step, bool) {
	total := a.openRank()
	for _, u := range slices.Backward(waiting) {
		if step, ok := a.step(total, u); ok {
			return step, true
		}
		for _, pair := range a.pairs {
			p, q := a.named(pair[0]), a.named(pair[1])
			if (p == u || q == u) && slices.Contains(waiting, p) && slices.Contains(waiting, q) {
				if step, ok := a.step(total, p, q); ok {
					return step, true
				}
			}
		}
	}
	return Step{}, false
}

func (a *arranger) lastPair(waiting []*circuit.Unknown) (Step, bool) {
	total := a.openRank()
	for i, u := range slices.Backward(waiting) {
		for _, v := range slices.Backward(waiting[:i]) {
			if step, ok := a.step(total, v, u); ok {
				return step, true
			}
		}
	}
	return Step{}, false
}

// step gives some points the open hypotheses about them. It reports whether those leave the other points as free as
// they would be without them, given the rank of all open hypotheses.
func (a *arranger) step(total int, points ...*circuit.Unknown) (step Step, ok bool) {
	var own span
	var others []row
	for _, h := range a.open {
		if !slices.ContainsFunc(points, func(u *circuit.Unknown) bool { return slices.Contains(h.inputs, u) }) {
			others = append(others, h.rows...)
			continue
		}
		wider := own
		for _, r := range h.rows {
			var gradient []float64
			for _, u := range points {
				gradient = append(gradient, r.gradient[2*slices.Index(a.points, u):][:2]...)
			}
			wider = wider.with(row{gradient: gradient}, indistinct)
		}
		if len(h.rows) > 0 && len(wider) == len(own)+len(h.rows) {
			own, step.Equations = wider, append(step.Equations, h.index)
		} else {
			step.Further = append(step.Further, h.index)
		}
	}
	for _, u := range points {
		step.Points = append(step.Points, u.Name)
	}
	return step, len(own)+len(others) >= total && len(own)+rank(others) == total
}
