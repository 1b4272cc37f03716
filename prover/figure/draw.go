package figure

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/render/sketch"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
	"github.com/geoprove/geoprove/translate"
)

// Options adjust pictures. The zero value suits a printed page.
type Options struct {
	// Interactive pictures have a canvas of one size, hollow points that can be dragged, and a [State].
	Interactive bool
	// Insets draws the pictures after the first at half the size, with labels and lines as large as ever.
	Insets bool
	// Narrow gives interactive pictures a smaller canvas, for a phone.
	Narrow bool
	// Follow is a picture of an earlier version of the theorem. Its free points stay where they are, if they can.
	Follow *State
}

// Reasons why a sound theorem has no picture.
var (
	ErrNoPoints = sketch.ErrNoPoints
	ErrNoFigure = errors.New("no real figure that meets the hypotheses was found")
)

// Draw returns the pictures of a theorem, the most telling first. With the zero result, that is a single one.
func Draw(ctx context.Context, t *dsl.Theorem, result prover.Result, options Options) ([]*Picture, error) {
	if result.Verdict == dsl.Vacuous {
		return nil, errors.New("no figure meets the hypotheses")
	}
	return withDrawer(ctx, t, options, func(d *drawer) ([]*Picture, error) { return d.pictures(result) })
}

// drawer holds what it takes to draw one theorem.
type drawer struct {
	Options
	problem *translate.Problem
	sketch  *sketch.Sketch
	space   *arrange.Space
	// answers holds the values that were found for each find line.
	answers [][]sketch.Answer
	// auxiliary names the points that a proof adds, and capitals tells that it writes all points with capitals.
	auxiliary []string
	capitals  bool
}

// withDrawer calls f with the drawer of a theorem, within the budget for a picture.
func withDrawer[T any](ctx context.Context, t *dsl.Theorem, options Options, f func(*drawer) (T, error)) (drawn T, err error) {
	d := &drawer{Options: options}
	if d.problem, err = arrange.Measuring(t, asked(t)); err != nil {
		return drawn, err
	}
	stopped := work.Run(ctx, func(m *work.Meter) {
		finished := m.Within(budget.Picture, func() {
			if d.sketch, err = sketch.New(m, d.problem); err == nil {
				d.space = arrange.NewSpace(m, d.problem)
				drawn, err = f(d)
			}
		})
		if !finished {
			err = errors.New("the figure is too large to draw")
		}
	})
	return drawn, cmp.Or(stopped, err)
}

func (d *drawer) pictures(result prover.Result) (all []*Picture, err error) {
	d.setAnswers(answersOf(d.problem.Theorem, result))
	example, counterexample, witnesses := d.figuresOf(result)
	if onlyAsks(d.problem.Theorem) {
		result.Verdict, example, counterexample = dsl.True, cmp.Or(example, counterexample), nil
	}
	holds := result.Verdict != dsl.False
	first := d.rough(holds)
	if first == nil && (result.Verdict == "" || result.Verdict == dsl.Unknown) {
		holds, first = false, d.rough(false)
	}
	first = cmp.Or(first, example, counterexample)
	if first == nil {
		return nil, ErrNoFigure
	}
	d.sketch.FindPolygon(d.space.At(first))
	add := func(f *arrange.Arrangement, name, caption string, movable bool) {
		if f != nil {
			all = append(all, d.picture(f, d.fit(f, len(all) == 0), name, caption, movable))
		}
	}
	switch {
	case result.Verdict == dsl.PartlyTrue:
		d.branches(cmp.Or(d.best(true), example), add)
	case holds && len(d.answers) > 0 && len(d.answers[0]) > 1:
		d.values(example, add)
	case holds:
		add(cmp.Or(d.best(true), example), "holds", "", true)
	case result.Verdict == dsl.False:
		add(d.best(false), "fails", "The conclusion fails.", true)
	default:
		add(d.best(false), "fails", "The conclusion seems to fail.", true)
	}
	if counterexample != nil {
		counterexample.Holds = false
		add(counterexample, "counterexample", "The counterexample that was confirmed exactly.", false)
	}
	for i, c := range result.Conditions {
		if witness := witnesses[i]; witness != nil {
			witness.Holds = false
			add(witness, fmt.Sprint("condition-", i+1), "It fails without the condition that "+c.Text+".", false)
		}
	}
	if len(all) == 0 {
		return nil, ErrNoFigure
	}
	return all, nil
}

// adder adds the picture of a figure, unless that is nil.
type adder func(f *arrange.Arrangement, name, caption string, movable bool)

// maxBranches bounds the branches that are drawn.
const maxBranches = 8

// branches adds a figure in which the conclusion holds and one in which it fails, and then each branch of the first.
func (d *drawer) branches(holding *arrange.Arrangement, add adder) {
	add(holding, "holds", "Here the conclusion holds.", true)
	add(d.best(false), "fails", "Here the conclusion fails.", true)
	if holding == nil {
		return
	}
	branches := d.space.Branches(holding)
	for i, f := range branches[:min(len(branches), maxBranches)] {
		if len(branches) > 1 {
			caption := fmt.Sprintf("Branch %d of %d: the conclusion %s.", i+1, len(branches), outcome(f))
			add(f, fmt.Sprint("branch-", i+1), caption, true)
		}
	}
}

// outcome says what the conclusion does in a figure.
func outcome(f *arrange.Arrangement) string {
	if f.Holds {
		return "holds"
	}
	return "fails"
}

func (d *drawer) cost(f *arrange.Arrangement) float64 {
	gap := 0.0
	if !f.Holds {
		gap = d.space.Gap(f)
	}
	return d.sketch.Cost(d.space.At(f), gap)
}

// rough finds a figure that is not degenerate.
func (d *drawer) rough(holds bool) *arrange.Arrangement {
	return d.space.Find(arrange.Wish{Holds: holds, Cost: d.cost, Rough: true})
}

// best searches for the figure that makes the best picture.
func (d *drawer) best(holds bool) *arrange.Arrangement { return d.cheapest(holds, d.cost) }

func (d *drawer) cheapest(holds bool, cost func(*arrange.Arrangement) float64) *arrange.Arrangement {
	wish := arrange.Wish{Holds: holds, Hints: d.sketch.Hints(), Cost: cost}
	if d.Follow != nil {
		following := wish
		following.Keep = d.Follow.saved.choicesFor(d.problem)
		if f := d.space.Find(following); f != nil {
			return f
		}
	}
	return d.space.Find(wish)
}

// figuresOf returns the figures of a result, with a witness or nil for each condition. A recorded proof has the values of
// all unknowns. Without one, those that have no name are solved for again.
func (d *drawer) figuresOf(r prover.Result) (example, counterexample *arrange.Arrangement, witnesses []*arrange.Arrangement) {
	p := cmp.Or(r.Proof(), &proof.Proof{})
	whole := func(named prover.Figure, recorded *sample.Figure) *arrange.Arrangement {
		if len(named) == 0 {
			return nil
		}
		values := map[string]complex128{}
		for _, placement := range named {
			xy := slices.Concat(placement.Coordinates, []float64{0, 0})
			values[placement.Name] = complex(xy[0], xy[1])
		}
		// The proof of a find line is that of another statement, with other unknowns.
		if recorded == nil || len(asked(d.problem.Theorem)) > 0 {
			return d.space.Complete(values, nil)
		}
		return d.space.Complete(values, recorded.Rounded[:len(p.Problem.Unknowns)])
	}
	for i, c := range r.Conditions {
		var recorded *sample.Figure
		if i < len(p.Conditions) {
			recorded = p.Witnesses[p.Conditions[i]]
		}
		witnesses = append(witnesses, whole(c.Witness, recorded))
	}
	return whole(r.Example, p.Example), whole(r.Counterexample, p.Counterexample), witnesses
}

// fit returns the view for a figure. The first picture keeps that of the one it follows, if all its points show there.
func (d *drawer) fit(f *arrange.Arrangement, first bool) sketch.View {
	if first && d.Follow != nil && d.Follow.saved.View.Valid() && d.sketch.Shows(d.space.At(f), d.Follow.saved.View) {
		return d.Follow.saved.View
	}
	part := 1.0
	if d.Insets && !first {
		part = 0.48
	}
	view := d.sketch.Fit(d.space.At(f), part, !d.Interactive)
	if d.Interactive && d.Narrow {
		return d.sketch.Refit(d.space.At(f), view.Narrowed())
	}
	return view
}

func (d *drawer) picture(f *arrange.Arrangement, view sketch.View, name, caption string, movable bool) *Picture {
	movable = movable && d.Interactive && !slices.ContainsFunc(f.Values, cmplx.IsNaN)
	p := &Picture{Name: name, Caption: caption, Holds: f.Holds, view: view, theorem: d.problem.Theorem, values: f.Values}
	p.scene = d.sketch.Paint(d.space.At(f), view, f.Holds, func(u *circuit.Unknown) bool {
		return movable && d.space.Movable(f, u)
	})
	p.scene.Title = cmp.Or(d.problem.Theorem.Title, d.problem.Theorem.Name)
	p.scene.MarkAuxiliary(d.auxiliary)
	if d.capitals {
		p.scene.RespellPoints(notation.Capital)
	}
	for _, corner := range d.sketch.Polygon() {
		p.corners = append(p.corners, d.problem.Unknowns[corner].Name)
	}
	for i, v := range f.Values {
		if u := d.problem.Unknowns[i]; u.Name != "" && !cmplx.IsNaN(v) {
			coordinates := []float64{real(v), imag(v)}[:translate.Dimension(u.Node)]
			p.figure = append(p.figure, prover.Placement{Name: u.Name, Coordinates: coordinates})
		}
	}
	if movable {
		p.State = d.state(f, view, true)
	} else if d.Interactive {
		p.Still = d.state(f, view, false)
	}
	return p
}
