package family

import (
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/method/wu"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// NameSetAside completes the list of the degenerate families that a verdict does not speak of, once its conditions are
// final. A method that follows a plan passes them by unseen, so a little of the split is made for their sake.
func NameSetAside(task method.Task, p *proof.Proof) {
	switch {
	case p.Strict, p.Verdict == dsl.True && len(p.Conditions) == 0:
		p.SetAside = nil
	case !p.Split && len(p.Conditions) > 0 && task.Problem.Declarative() && !task.Problem.Goal().Uses(circuit.NonZero):
		guards := task.Problem.Guards()
		guards.Shapes = append(guards.Shapes, metBy(task.Problem, p.Example, guards.Trilaterals)...)
		s := wu.New(task.Meter, task.Problem).Split(guards.All(), wu.Question{})
		task.Meter.Within(budget.SetAside, s.Survey)
		shapes := slices.DeleteFunc(s.SetAside, func(n node) bool { return !slices.Contains(guards.Shapes, n) })
		p.SetAside = judge{Task: task}.degenerate(shapes)
	}
}

// degenerate returns the statements that some guards are zero.
func (j judge) degenerate(guards []node) (statements []*geometry.Expr) {
	// A flat triangle covers the case that two of its corners coincide.
	areas := recognize.StatedIn(j.Problem.Restated(facts(nonZero(guards).Conjuncts()...), nil))
	guards = slices.DeleteFunc(slices.Clone(guards), func(n node) bool {
		return slices.ContainsFunc(areas.Vectors, func(v node) bool { return v.Unsigned() == n.Unsigned() })
	})
	for _, statement := range j.inWords(guards) {
		statements = append(statements, geometry.Denial(statement))
	}
	return statements
}
