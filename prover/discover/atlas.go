package discover

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/tower"
	"github.com/geoprove/geoprove/translate"
)

// atlas is a theorem with its branches, which give its figures as rational functions of parameters and roots.
//
// Hypotheses that keep the figure from being solved point by point are left out of the plan. They are its constraints,
// which split its branches into components afterwards, just as a goal does.
type atlas struct {
	*translate.Plan
	tower.Survey
	plane
	meter             *work.Meter
	surveyor          *tower.Surveyor
	goal, constraints []circuit.Formula
	// freedom holds the number of coordinates that the plan chooses, by unknown.
	freedom []int
	drawn   []drawnCurve
}

// newAtlas plans a theorem that has no goals but the given ones. Its branches are there after a call of survey.
func newAtlas(m *work.Meter, t *dsl.Theorem, goals ...expr) (*atlas, error) {
	a := &atlas{plane: newPlane(m), meter: m}
	// Hypotheses become goals, the last first, until the others can be planned.
	relaxed := withItems(t, slices.Clone(t.Items)).With(dsl.Prove, goals...)
	for last := len(t.Items); ; {
		p, err := translate.Translate(relaxed)
		if err != nil {
			return nil, err
		}
		a.drawn, a.surveyor = drawnCurves(p), tower.NewSurveyor(m, p)
		if a.surveyor != nil {
			a.adopt(a.surveyor.Plan(), goals)
			return a, nil
		}
		last--
		for last >= 0 && !statesEquations(p, t.Items[last]) {
			last--
		}
		if last < 0 {
			return nil, errNoPlan
		}
		relaxed.Items[last].Kind = dsl.Prove
	}
}

func statesEquations(p *translate.Problem, item dsl.Item) bool {
	if item.Kind != dsl.Assume {
		return false
	}
	f := p.Formula(item.Expr)
	return !f.Ordered() && !f.Uses(circuit.NonZero)
}

// adopt takes a plan, and tells its goals from the constraints among them.
func (a *atlas) adopt(plan *translate.Plan, goals []expr) {
	a.Plan, a.freedom = plan, make([]int, len(plan.Unknowns))
	for _, step := range a.Steps {
		a.freedom[step.Unknown.Index] = step.Freedom()
	}
	for _, f := range a.Goals {
		if slices.Contains(goals, f.Source) {
			a.goal = append(a.goal, f.Formula)
		} else {
			a.constraints = append(a.constraints, f.Formula)
		}
	}
}

// survey returns the components on which the constraints hold without a collapse of the figure, in a frame that
// leaves an unknown free to move.
func (a *atlas) survey(moving *circuit.Unknown) (all []*component, err error) {
	a.Survey = a.surveyor.Survey(moving)
	for _, b := range a.Branches {
		branch := &component{atlas: a, Branch: b}
		branch.whole = branch
		for _, c := range branch.causes(a.constraints, nil) {
			if c.component == branch || c.collapse(c.at, nil) == nil {
				c.whole, all = c.component, append(all, c.component)
			}
		}
	}
	switch {
	case len(all) > 0:
		return all, nil
	case len(a.constraints) > 0:
		return nil, errNoPlan
	default:
		return nil, errNoFigure
	}
}

// leeway returns the freedom that the constraints leave, by unknown.
func (a *atlas) leeway() ([]int, error) {
	left := slices.Clone(a.freedom)
	if len(a.constraints) == 0 {
		return left, nil
	}
	components, err := a.survey(nil)
	if err != nil {
		return nil, err
	}
	for _, k := range components[0].cuts {
		left[components[0].Variables[k.Variable].Unknown.Index]--
	}
	return left, nil
}

func named(p *translate.Problem, name string) *circuit.Unknown {
	return p.Unknowns[slices.IndexFunc(p.Unknowns, func(u *circuit.Unknown) bool { return u.Name == name })]
}
