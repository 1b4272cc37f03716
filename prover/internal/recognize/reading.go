package recognize

import (
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/sign"
	"github.com/geoprove/geoprove/translate"
)

// Chart gives the figures of a problem in terms of variables. Readings hold for the figures that it covers.
type Chart struct {
	Field *ratfun.Field
	// Value returns a node as a rational function of the variables.
	Value func(*circuit.Node) translate.Vector[ratfun.Element]
	// Meaning returns a variable in the statement's own names, or nil if it has no such expression.
	Meaning func(variable int) *geometry.Expr
	// Admits, unless it is nil, tells whether the predicate with this number may be denied. It turns down those that the
	// hypotheses imply.
	Admits func(*circuit.Node) bool
	// NonZero are irreducible polynomials that are zero in no figure of the chart.
	NonZero []poly.Poly
}

// Reading is the meaning of an irreducible polynomial.
type Reading struct {
	Factor poly.Poly
	// Zero holds wherever the factor is zero. NonZero is its negation.
	Zero, NonZero *geometry.Expr
	// Exact tells that, conversely, the factor is zero wherever Zero holds.
	Exact bool
	// Node is the number that is zero where Zero holds, or nil if Zero is a formula and not a predicate.
	Node *circuit.Node
}

// Reader says in geometric words what it means that a polynomial of one chart is not zero. A factor without real zeros
// needs no words. Any other is looked for among the factors of the predicates on the named points, and becomes a formula
// if none has it. No reading depends on the frame.
type Reader struct {
	problem *translate.Problem
	chart   Chart
	ring    *poly.Ring
	primes  *sign.Primes
	modular sample.Modular
}

// New returns a reader for a chart.
func New(p *translate.Problem, chart Chart) *Reader {
	ring := chart.Field.Ring()
	return &Reader{p, chart, ring, sign.NewPrimes(chart.Field), sample.NewModular(ring.Meter(), sample.NewRandom())}
}

// OfSystem returns a reader for the polynomials of a system. Its readings hold where the pinned points differ.
func OfSystem(s *translate.System) *Reader {
	f := ratfun.New(s.Ring)
	var nonZero []poly.Poly
	if s.Frame.Axis != nil && !s.Frame.Unit {
		nonZero = s.Coordinates(s.Frame.Axis.Node)[:1]
	}
	return New(s.Problem, Chart{
		Field: f, NonZero: nonZero,
		Value: func(n *circuit.Node) translate.Vector[ratfun.Element] {
			c := append(s.Coordinates(n), poly.Poly{})
			return translate.Vector[ratfun.Element]{X: f.FromPoly(c[0]), Y: f.FromPoly(c[1])}
		},
		Meaning: func(i int) *geometry.Expr { return Variable(s.Problem, s.Frame, s.Variables[i]) },
	})
}

// Variable returns a coordinate in a frame in the statement's own names, or nil if it has no such expression.
func Variable(p *translate.Problem, f translate.Frame, v translate.Variable) *geometry.Expr {
	switch {
	case v.Unknown.IsPoint():
		return p.Coordinate(f, v.Unknown, v.Axis)
	case f.Unit && v.Unknown.Role != circuit.Algebraic:
		return nil // it is measured in an unknown power of the unit
	}
	return p.Read(v.Unknown.Node)
}

// Read returns a reading for each irreducible factor of p, except for factors that are shown to have no real zero.
// So p is not zero where all their NonZero statements hold. It fails if a formula needs a variable without a meaning.
func (r *Reader) Read(p poly.Poly) ([]Reading, bool) {
	var readings []Reading
	_, powers := factor.Poly(r.ring, p)
	for _, power := range powers {
		if r.primes.HasNoZero(power.Factor) {
			continue
		}
		reading, ok := r.predicate(power.Factor)
		if !ok {
			reading, ok = r.formula(power.Factor)
		}
		if !ok {
			return nil, false
		}
		readings = append(readings, reading)
	}
	return readings, true
}
