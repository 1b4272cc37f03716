package prover

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/budget"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/method"
	"github.com/geoprove/geoprove/prover/internal/method/family"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/quantity"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// maxValues bounds those of a quantity. One that has more counts as not fixed.
const maxValues = 16

// decideAll is [decideAsMeant] for a theorem that may ask for values. Each find line becomes the goal that its quantity has one of
// the values found.
func decideAll(ctx context.Context, theorem *dsl.Theorem, options Options) (*decision, error) {
	if !theorem.Has(dsl.Find) {
		return decideAsMeant(ctx, theorem, options)
	}
	stated := *theorem
	stated.Items, options.finding = slices.Clone(theorem.Items), true
	goals := len(theorem.Items) - len(theorem.Without(dsl.Prove).Without(dsl.Find).Items)
	var found []Found
	for i, item := range theorem.Items {
		if item.Kind != dsl.Find {
			continue
		}
		f := newFinder(ctx, theorem, item, options)
		if f.run(); f.err != nil {
			return nil, f.err
		}
		if found = append(found, f.found()); f.last.proof.Verdict != dsl.True || goals == 1 {
			f.last.found = found
			return f.last, nil
		}
		stated.Items[i].Kind, stated.Items[i].Expr = dsl.Prove, f.claim(true)
	}
	d, err := decideAsMeant(ctx, &stated, options)
	if err == nil {
		d.found = found
	}
	return d, err
}

// valuesOf decides which values a quantity has under the hypotheses of a theorem, within a small budget; or returns nil.
func valuesOf(ctx context.Context, theorem *dsl.Theorem, x *geometry.Expr, options Options) *decision {
	options.Budget = budget.WrongValue
	if d, err := decideAll(ctx, theorem.Without(dsl.Prove).With(dsl.Find, x), options); err == nil && d.proof.Verdict == dsl.True {
		return d
	}
	return nil
}

// hasOneValue proves that the quantity which a theorem equates with a constant is one number, with no condition.
func hasOneValue(ctx context.Context, theorem *dsl.Theorem, by Method) bool {
	x := equated(theorem)
	if x == nil {
		return false
	}
	d := valuesOf(ctx, theorem, x, Options{Method: by})
	if d == nil || len(d.found[0].Values) != 1 || d.found[0].Values[0].Decimal == nil {
		return false
	}
	err := d.proof.Resume(ctx, func(*work.Meter) { conditions.Minimize(d.Task, d.proof, budget.Minimal) })
	return err == nil && len(d.proof.Conditions) == 0
}

// finder finds the values of one quantity. It reads one off a proper figure, and each counterexample to the claim that there are
// no others gives the next.
type finder struct {
	// decide decides the hypotheses with one more statement, unless that is nil, and a goal.
	decide func(assumed, goal *geometry.Expr) (*decision, error)
	resume func(*proof.Proof, func())
	reader quantity.Reader
	values []quantity.Value
	// first is a figure with the first value, and last the latest decision.
	first      Figure
	firstValue float64
	last       *decision
	err        error
}

func newFinder(ctx context.Context, theorem *dsl.Theorem, item dsl.Item, options Options) *finder {
	figures, f := theorem.Without(dsl.Find).Without(dsl.Prove), &finder{}
	f.decide = func(assumed, goal *geometry.Expr) (*decision, error) {
		t := figures.With(dsl.Prove, goal)
		if t.Items[len(t.Items)-1].Pos = item.Pos; assumed != nil {
			t = t.With(dsl.Assume, assumed)
		}
		return decideAsMeant(ctx, t, options)
	}
	f.resume = func(p *proof.Proof, read func()) {
		err := p.Resume(ctx, func(m *work.Meter) {
			if !m.Within(cmp.Or(options.Budget, work.Unlimited), read) {
				work.Abort(work.ErrBudget)
			}
		})
		if err != nil {
			f.last.withdraw(proof.Because(proof.Stopped, err.Error()))
		}
	}
	f.reader = quantity.Reader{Quantity: item.Expr, Families: func(p *translate.Problem) []proof.Family {
		return family.Decide(method.Task{Meter: f.last.Meter, Problem: p, Guess: &proof.Guess{}}, proof.Tower).Families
	}}
	return f
}

// attempt decides a goal, and reports whether there is a verdict to go on from.
func (f *finder) attempt(goal *geometry.Expr) bool {
	f.last, f.err = f.decide(nil, goal)
	return f.err == nil && f.last.proof.Verdict != dsl.Vacuous && (f.last.proof.Verdict != dsl.Unknown || f.last.proof.Counterexample != nil)
}

func (f *finder) run() {
	x := f.reader.Quantity
	if !f.attempt(geometry.Call("=", x, x)) || !f.read(f.last.proof.Example) {
		return
	}
	f.first, f.firstValue = figureOf(f.last.proof, f.last.proof.Example), f.values[0].Rough
	for sharp := false; f.attempt(f.claim(sharp)); {
		p := f.last.proof
		switch {
		case p.Verdict == dsl.True && !sharp && slices.ContainsFunc(f.values, func(v quantity.Value) bool { return v.Says != v.Nearly }):
			sharp = true
		case p.Verdict == dsl.True:
			f.confirm()
			return
		case p.Counterexample == nil:
			f.last.withdraw(p.Reason)
			return
		// A value that one figure has and no family is one of infinitely many.
		case p.Verdict == dsl.False && p.Method != proof.Reals && !p.Strict, len(f.values) == maxValues:
			f.vary()
			return
		case !f.read(p.Counterexample):
			return
		}
	}
}

// read adds the value in a figure of the latest proof, and reports whether it could.
func (f *finder) read(at *sample.Figure) (ok bool) {
	p := f.last.proof
	var v quantity.Value
	if at != nil {
		f.resume(p, func() { v, ok = f.reader.In(p, at) })
	}
	if ok = ok && !slices.ContainsFunc(f.values, func(w quantity.Value) bool { return w.Text == v.Text }); ok {
		f.values = append(f.values, v)
	} else if f.last.proof == p {
		f.last.withdraw(proof.Because(proof.UnwrittenValue, p.Problem.Scope.Brief(f.reader.Quantity)))
	}
	return ok
}

// claim states that the quantity has one of the values so far or, unless that is to be sharp, perhaps a conjugate.
func (f *finder) claim(sharp bool) *geometry.Expr {
	slices.SortStableFunc(f.values, func(v, w quantity.Value) int { return cmp.Compare(v.Rough, w.Rough) })
	alternatives := make([]*geometry.Expr, len(f.values))
	for i, v := range f.values {
		if alternatives[i] = v.Nearly; sharp {
			alternatives[i] = v.Says
		}
	}
	if len(alternatives) == 1 {
		return alternatives[0]
	}
	return geometry.Call("or", alternatives...)
}

// confirm shows of each of several values that a proper figure has it, as floating point has helped to read it.
func (f *finder) confirm() {
	if len(f.values) == 1 {
		return
	}
	for _, v := range f.values {
		if v.Formula {
			continue
		}
		x := f.reader.Quantity
		if d, err := f.decide(v.Says, geometry.Call("=", x, x)); err != nil || d.proof.Example == nil || d.proof.Example.Exact() == nil {
			f.last.withdraw(proof.Because(proof.UnwrittenValue, f.last.Problem.Scope.Brief(x)))
			return
		}
	}
}

// vary ends with the verdict that the hypotheses do not fix the quantity.
func (f *finder) vary() {
	p, other := f.last.proof, 0.0
	f.resume(p, func() { other = f.reader.Rough(p, p.Counterexample) })
	decimal := func(value float64) string {
		if f.reader.Quantity.Kind == geometry.Number {
			return strconv.FormatFloat(value, 'g', 8, 64)
		}
		return strconv.FormatFloat(value, 'g', 8, 64) + "°"
	}
	p.Verdict, p.Conditions, p.Needed, p.Example = dsl.False, nil, nil, nil
	p.Reason = proof.Because(proof.NotFixed, p.Problem.Scope.Brief(f.reader.Quantity), decimal(f.firstValue), decimal(other))
	f.last.other = f.first
}

func (f *finder) found() Found {
	found := Found{Quantity: f.last.Problem.Scope.Brief(f.reader.Quantity), Degrees: f.reader.Quantity.Kind != geometry.Number, Values: []Value{}}
	for i := 0; i < len(f.values) && f.last.proof.Verdict == dsl.True; i++ {
		v := Value{Exact: f.values[i].Text}
		if !f.values[i].Formula {
			v.Decimal = new(f.values[i].Rough + 0)
		}
		found.Values = append(found.Values, v)
	}
	return found
}
