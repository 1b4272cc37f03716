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
	// Follow is a picture of an earlier version of the theorem. Its free points stay where they are, if they can.
	Follow *State
}

// Reasons why a sound theorem has no picture.
var (
	ErrNoPoints = sketch.ErrNoPoints
	ErrNoFigure = errors.New("no real figure that meets the hypotheses was found")
)

// Draw returns the pictures of a theorem, the most telling first. With the zero result, that is a single one.
func Draw(ctx context.Context, t *dsl.Theorem, result prover.Result, options Options) (pictures []*Picture, err error) {
	if result.Verdict == dsl.Vacuous {
		return nil, errors.New("no figure meets the hypotheses")
	}
	err = withStudio(ctx, t, options, func(s *studio) error {
		if pictures = s.pictures(result); len(pictures) == 0 {
			return ErrNoFigure
		}
		return nil
	})
	return pictures, err
}

// studio holds what it takes to draw one theorem.
type studio struct {
	Options
	problem *translate.Problem
	sketch  *sketch.Sketch
	space   *arrange.Space
}

func withStudio(ctx context.Context, t *dsl.Theorem, options Options, f func(*studio) error) error {
	s := &studio{Options: options}
	var err error
	if s.problem, err = translate.Translate(t); err != nil {
		return err
	}
	stopped := work.Run(ctx, func(m *work.Meter) {
		finished := m.Within(budget.Picture, func() {
			if s.sketch, err = sketch.New(m, s.problem); err == nil {
				s.space = arrange.NewSpace(m, s.problem)
				err = f(s)
			}
		})
		if !finished {
			err = errors.New("the figure is too large to draw")
		}
	})
	return cmp.Or(stopped, err)
}

func (s *studio) pictures(result prover.Result) (all []*Picture) {
	example, counterexample, witnesses := s.figuresOf(result)
	holds := result.Verdict != dsl.False
	first := s.rough(holds)
	if first == nil && (result.Verdict == "" || result.Verdict == dsl.Unknown) {
		holds, first = false, s.rough(false)
	}
	if first = cmp.Or(first, example, counterexample); first == nil {
		return nil
	}
	s.sketch.FindPolygon(s.space.At(first))
	add := func(f *arrange.Figure, name, caption string, movable bool) {
		if f != nil {
			all = append(all, s.picture(f, s.fit(f, len(all) == 0), name, caption, movable))
		}
	}
	switch {
	case result.Verdict == dsl.PartlyTrue:
		s.branches(cmp.Or(s.best(true), example), add)
	case holds:
		add(cmp.Or(s.best(true), example), "holds", "", true)
	case result.Verdict == dsl.False:
		add(s.best(false), "fails", "The conclusion fails.", true)
	default:
		add(s.best(false), "fails", "The conclusion seems to fail.", true)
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
	return all
}

// maxBranches bounds the branches that are drawn.
const maxBranches = 8

// branches adds a figure of each kind, and then the other figures that have the free points of the first.
func (s *studio) branches(holding *arrange.Figure, add func(f *arrange.Figure, name, caption string, movable bool)) {
	add(holding, "holds", "Here the conclusion holds.", true)
	add(s.best(false), "fails", "Here the conclusion fails.", true)
	if holding == nil {
		return
	}
	branches := s.space.Branches(holding)
	for i, f := range branches[:min(len(branches), maxBranches)] {
		outcome := "fails"
		if f.Holds {
			outcome = "holds"
		}
		if len(branches) > 1 {
			caption := fmt.Sprintf("Branch %d of %d: the conclusion %s.", i+1, len(branches), outcome)
			add(f, fmt.Sprint("branch-", i+1), caption, true)
		}
	}
}

func (s *studio) cost(f *arrange.Figure) float64 {
	gap := 0.0
	if !f.Holds {
		gap = s.space.Gap(f)
	}
	return s.sketch.Cost(s.space.At(f), gap)
}

// rough finds a figure that is not degenerate.
func (s *studio) rough(holds bool) *arrange.Figure {
	return s.space.Find(arrange.Wish{Holds: holds, Cost: s.cost, Rough: true})
}

// best searches for the figure that makes the best picture.
func (s *studio) best(holds bool) *arrange.Figure {
	wish := arrange.Wish{Holds: holds, Hints: s.sketch.Hints(), Cost: s.cost}
	if s.Follow != nil {
		following := wish
		following.Keep = s.Follow.saved.choicesFor(s.problem)
		if f := s.space.Find(following); f != nil {
			return f
		}
	}
	return s.space.Find(wish)
}

// figuresOf returns those that stand behind a result, with a witness or nil for each condition. A recorded proof has them
// whole. Without one, what has no name is solved for again.
func (s *studio) figuresOf(result prover.Result) (example, counterexample *arrange.Figure, witnesses []*arrange.Figure) {
	p := cmp.Or(result.Proof(), &proof.Proof{})
	whole := func(named prover.Figure, recorded *sample.Figure) *arrange.Figure {
		if recorded == nil || len(named) == 0 {
			return s.complete(named, nil)
		}
		return s.complete(named, recorded.Rounded[:len(p.Problem.Unknowns)])
	}
	for i, c := range result.Conditions {
		var recorded *sample.Figure
		if i < len(p.Conditions) {
			recorded = p.Witnesses[p.Conditions[i]]
		}
		witnesses = append(witnesses, whole(c.Witness, recorded))
	}
	return whole(result.Example, p.Example), whole(result.Counterexample, p.Counterexample), witnesses
}

// complete returns the whole figure of named values, or nil if there are none.
func (s *studio) complete(named prover.Figure, recorded sample.Coordinates) *arrange.Figure {
	if len(named) == 0 {
		return nil
	}
	values := map[string]complex128{}
	for _, p := range named {
		xy := slices.Concat(p.Coordinates, []float64{0, 0})
		values[p.Name] = complex(xy[0], xy[1])
	}
	return s.space.Complete(values, recorded)
}

func (s *studio) fit(f *arrange.Figure, first bool) sketch.View {
	if first && s.Follow != nil && s.Follow.saved.View.Valid() && s.sketch.Shows(s.space.At(f), s.Follow.saved.View) {
		return s.Follow.saved.View
	}
	part := 1.0
	if s.Insets && !first {
		part = 0.48
	}
	return s.sketch.Fit(s.space.At(f), part, !s.Interactive)
}

func (s *studio) picture(f *arrange.Figure, view sketch.View, name, caption string, movable bool) *Picture {
	movable = movable && s.Interactive && !slices.ContainsFunc(f.Values, cmplx.IsNaN)
	p := &Picture{Name: name, Caption: caption, Holds: f.Holds, view: view}
	p.scene = s.sketch.Paint(s.space.At(f), view, f.Holds, func(u *circuit.Unknown) bool {
		return movable && s.space.Movable(f, u)
	})
	p.scene.Title = cmp.Or(s.problem.Theorem.Title, s.problem.Theorem.Name)
	for i, u := range s.problem.Unknowns {
		if v := f.Values[i]; u.Name != "" && !cmplx.IsNaN(v) {
			coordinates := []float64{real(v), imag(v)}[:translate.Dimension(u.Node)]
			p.figure = append(p.figure, prover.Placement{Name: u.Name, Coordinates: coordinates})
		}
	}
	if movable {
		p.State = s.state(f, view)
	}
	return p
}
