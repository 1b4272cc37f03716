package discover

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/sample/arrange"
)

// Limits on formulas.
const (
	maxQuantities = 10
	maxMonomials  = 1300
	maxDegree     = 24
	maxConjugates = 3
)

// Formula finds the relations among some numbers and ordinary angles of a figure, each solved for its earliest quantity
// where that can be done. Angles are related by sums if they can be, and otherwise by their cosines. The goal of the theorem
// is ignored.
func Formula(ctx context.Context, t *dsl.Theorem, quantities []*geometry.Expr) (*Report, error) {
	if len(quantities) == 0 || len(quantities) > maxQuantities {
		return nil, fmt.Errorf("a formula takes from 1 to %d quantities, not %d", maxQuantities, len(quantities))
	}
	return run(ctx, t, FormulaQuestion, func(s *search) error {
		names := notation.List(sources(s.scope, quantities))
		s.Heading = "formulas for " + names
		rest, err := s.sumsOfAngles(quantities)
		if err != nil {
			return err
		}
		complete, err := s.polynomials(rest)
		switch {
		case len(s.Answers) > 0 && err != nil:
			s.Stopped, err = err.Error(), nil
		case len(s.Answers)+s.Unproved > 0:
		case complete:
			s.Heading = "no formula: " + names + " can vary independently"
		default:
			s.Heading = "no formula was found for " + names
		}
		return err
	})
}

// formulas is the search for relations among some quantities.
type formulas struct {
	// atlas has an unknown for each quantity. It is nil where relations are fitted to the measurements.
	*atlas
	writer
	unknowns []*circuit.Unknown
	// measurements holds the quantities in real figures.
	measurements [][]float64
	// candidates holds, for each quantity, the relations that bind it to later ones on some branch, and their conjugates.
	candidates [][]poly.Poly
}

// polynomials proves the polynomial relations among quantities, and reports whether there are surely none.
func (s *search) polynomials(quantities []expr) (independent bool, err error) {
	if len(quantities) == 0 {
		return false, nil
	}
	numbers := slices.Clone(quantities)
	for i, q := range numbers {
		if q.Kind == geometry.Measure {
			numbers[i] = call("cos", q)
		}
	}
	f, err := s.measure(numbers)
	if err != nil {
		return false, err
	}
	if err = f.derive(s); errors.Is(err, errNoPlan) {
		f.fit(s.meter, maxFittedDegree)
	} else if err != nil {
		return false, err
	}
	for _, candidates := range f.candidates {
		f.settle(s, candidates, f.solved)
	}
	return err == nil && !slices.ContainsFunc(f.candidates, func(list []poly.Poly) bool { return len(list) > 0 }), nil
}

// measure samples the values of some quantities. Angles count in half turns.
func (s *search) measure(quantities []expr) (*formulas, error) {
	p, err := arrange.Measuring(s.theorem, quantities)
	if err != nil {
		return nil, err
	}
	gauges := make([]geometry.Gauge, len(quantities))
	for i, q := range quantities {
		gauges[i] = p.GaugeOf(q)
	}
	f := &formulas{writer: writer{poly.NewRing(s.meter, len(gauges)), quantities}, candidates: make([][]poly.Poly, len(gauges))}
	space := arrange.NewSpace(s.meter, p)
	space.Find(arrange.Wish{Holds: true, Cost: func(a *arrange.Arrangement) float64 {
		row, at := make([]float64, len(gauges)), space.At(a)
		for i, gauge := range gauges {
			if row[i] = gauge(at); quantities[i].Kind == geometry.Measure {
				row[i] /= halfTurn
			}
		}
		f.measurements = append(f.measurements, row)
		return 0
	}})
	if len(f.measurements) == 0 {
		return nil, errNoFigure
	}
	return f, nil
}

// derive finds the candidates on each branch of the theorem with a variable for each quantity.
func (f *formulas) derive(s *search) (err error) {
	t, names := s.theorem, make([]string, len(f.names))
	for i, q := range f.names {
		names[i] = notation.Fresh(s.scope, fmt.Sprint("q", i))
		t = withItems(t, append(slices.Clip(t.Items), dsl.Item{Kind: dsl.Variables, Pos: t.Pos, Names: names[i : i+1]}))
		t = t.With(dsl.Assume, call("=", geometry.Name(names[i], geometry.Number), q))
	}
	if f.atlas, err = newAtlas(s.meter, t); err != nil {
		return err
	}
	for _, name := range names {
		f.unknowns = append(f.unknowns, named(f.Problem, name))
	}
	branches, err := f.survey(nil)
	for i := 0; i < len(branches) && err == nil; i++ {
		err = f.relate(branches[i])
	}
	return err
}

// relate adds a relation for each quantity that depends on later ones on a branch.
func (f *formulas) relate(c *component) error {
	s := c.draw()
	if s == nil {
		return errNoFigure
	}
	values := make([]uint64, len(f.unknowns))
	for i, u := range f.unknowns {
		values[i] = s.Number(u.Node)
	}
	for _, members := range c.dependences(s, f.unknowns) {
		known := &f.candidates[members[0]]
		if slices.ContainsFunc(*known, func(p poly.Poly) bool { return poly.Evaluate(c.Prime, f.ring, p, values) == 0 }) {
			continue
		}
		var quantities []quantity
		for _, i := range members {
			quantities = append(quantities, quantity{f.names[i], func(s *figure) uint64 { return s.Number(f.unknowns[i].Node) }})
		}
		t := c.table(quantities)
		p, ok := t.leastRelation()
		if !ok {
			names := notation.List(sources(f.Scope, t.writer().names))
			return fmt.Errorf("%s are related, but by a formula that is too large to find", names)
		}
		*known = f.conjugates(*known, f.ring.Rename(t.ring, p, members))
	}
	return nil
}

// leastRelation tries each degree in the quantities and then in their squares, which reaches twice as far.
func (t *table) leastRelation() (poly.Poly, bool) {
	for degree := 1; degree <= maxDegree; degree++ {
		for power := 1; power <= 2; power++ {
			p, ok := t.relation(monomials(len(t.quantities), degree, power, maxMonomials), func(poly.Poly) bool { return true })
			if !ok {
				continue
			}
			for _, q := range factor.Irreducibles(t.ring, p) {
				if t.vanishes(q, t.rows[0]) {
					return q, true
				}
			}
		}
	}
	return poly.Poly{}, false
}

// conjugates adds to a list p and what it becomes when quantities that are never negative change their signs.
func (f *formulas) conjugates(list []poly.Poly, p poly.Poly) []poly.Poly {
	orbit := []poly.Poly{p}
	for v := range f.unknowns {
		if slices.ContainsFunc(f.measurements, func(row []float64) bool { return row[v] < 0 }) {
			continue
		}
		for _, q := range orbit {
			_, q = f.ring.Primitive(f.ring.Substitute(q, v, f.ring.Neg(f.ring.Var(v))))
			if !slices.ContainsFunc(orbit, q.Equal) {
				orbit = append(orbit, q)
			}
		}
	}
	return append(list, orbit...)
}

// settle proves the fewest candidates that cover the real figures between them, and reports whether it could.
func (f *formulas) settle(s *search, candidates []poly.Poly, state func(poly.Poly) expr) (proved bool) {
	var alternatives []guess
	for open := slices.Clone(f.measurements); len(candidates) > 0; {
		best, left := -1, open
		for i, p := range candidates {
			if failing := slices.DeleteFunc(slices.Clone(open), f.satisfies(p)); len(failing) < len(left) {
				best, left = i, failing
			}
		}
		if best < 0 {
			break
		}
		statement := state(candidates[best])
		alternatives = append(alternatives, guess{statement: statement, text: s.scope.Source(statement)})
		open, candidates = left, slices.Delete(candidates, best, best+1)
	}
	if len(alternatives) == 0 {
		return false
	}
	proved = s.conclude(nil, alternatives...)
	switch {
	case !proved:
		s.Unproved += len(alternatives)
	case len(s.Answers) > len(alternatives):
		s.Conjugates = nil // it would not be clear which formula they belong to
	case len(candidates) <= maxConjugates:
		for _, p := range candidates {
			s.Conjugates = append(s.Conjugates, s.scope.Source(state(p)))
		}
	}
	return proved
}

// satisfies returns the test whether p is zero in a real figure, to within rounding.
func (f *formulas) satisfies(p poly.Poly) func([]float64) bool {
	terms := f.ring.Terms(p)
	return func(row []float64) bool {
		value, size := evaluate(terms, func(v int) float64 { return row[v] })
		return math.Abs(value) <= 1e-11*size
	}
}

// evaluate returns the sum of the terms, and that of their sizes.
func evaluate(terms []poly.Term, variable func(int) float64) (value, size float64) {
	for _, t := range terms {
		x, _ := new(big.Float).SetInt(t.Coefficient).Float64()
		for v, e := range t.Exponents {
			for range e {
				x = float64(x * variable(v))
			}
		}
		value, size = value+x, size+math.Abs(x)
	}
	return value, size
}

// dependences returns a list of indices for each number that depends on later ones: its own, and then a least set of those.
// Numbers are dependent exactly when their differentials are, modulo those of the equations of the component.
func (c *component) dependences(s *figure, numbers []*circuit.Unknown) (all [][]int) {
	n := len(c.Variables)
	differentials := echelon{atlas: c.atlas, length: n}
	gradient := func(p poly.Poly) []uint64 {
		row := make([]uint64, n+len(numbers))
		for v := range n {
			row[v] = c.value(c.Ring.Derivative(p, v), s.variables)
		}
		return row
	}
	for _, e := range c.equations() {
		differentials.add(gradient(e.Poly))
	}
	for i, u := range slices.Backward(numbers) {
		value := c.Values[u.Node][0]
		row := gradient(value.Numerator)
		c.subtract(row, s.Number(u.Node), gradient(value.Denominator))
		row[n+i] = 1
		var members []int
		for j, weight := range differentials.add(row) {
			if weight != 0 {
				members = append(members, j)
			}
		}
		if members != nil {
			all = append(all, members)
		}
	}
	return all
}
