package translate

import (
	"math/big"
	"strconv"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// System is a problem in coordinates. Each fact keeps its source and position, and [System.Polys] gives the
// polynomials of its atoms.
type System struct {
	*Problem
	Frame Frame
	Ring  *poly.Ring
	// Variables are those of the ring, in the order of their unknowns.
	Variables []Variable

	values *Evaluator[scaled]
}

// Variable is a number, or one coordinate of a point.
type Variable struct {
	Unknown *circuit.Unknown
	Axis    int
	// Name is for people: a number's own name, A.x or A.y, with #1, #2, ... for auxiliary unknowns.
	Name string
}

// System gives coordinates to the unknowns. The frame is the zero Frame, or one that the symmetry allows.
func (p *Problem) System(m *work.Meter, frame Frame) *System {
	s := &System{Problem: p, Frame: frame}
	auxiliaries := 0
	for _, u := range p.Unknowns {
		name := u.Name
		if name == "" {
			auxiliaries++
			name = "#" + strconv.Itoa(auxiliaries)
		}
		for axis := range frame.Variables(u) {
			v := Variable{u, axis, name}
			if u.IsPoint() {
				v.Name += [2]string{".x", ".y"}[axis]
			}
			s.Variables = append(s.Variables, v)
		}
	}
	s.Ring = poly.NewRing(m, max(1, len(s.Variables)))
	s.values = NewEvaluator(p.Circuit, scaledRing{s.Ring})
	values := make([][2]scaled, len(p.Unknowns))
	for i, v := range s.Variables {
		values[v.Unknown.Index][v.Axis] = scaled{Poly: s.Ring.Var(i)}
	}
	if frame.Unit {
		values[frame.Axis.Index][0] = scaled{Poly: s.Ring.Int(1)}
	}
	for i, u := range p.Unknowns {
		s.values.Set(u, Vector[scaled]{values[i][0], values[i][1]})
	}
	return s
}

// Names returns the names of the variables.
func (s *System) Names() []string {
	names := make([]string, len(s.Variables))
	for i, v := range s.Variables {
		names[i] = v.Name
	}
	return names
}

// Coordinates returns a number as one polynomial and a vector as two. Where the node has fractions in it, each is a
// positive integer multiple of the value.
func (s *System) Coordinates(n *circuit.Node) []poly.Poly {
	v := s.values.Vector(n)
	return []poly.Poly{v.X.Poly, v.Y.Poly}[:Dimension(n)]
}

// Polys returns the polynomials that an atom puts in its relation to zero. They are two for a vector that is zero,
// and otherwise one.
func (s *System) Polys(atom circuit.Formula) []poly.Poly {
	if atom.Node.Vector && atom.Relation == circuit.NonZero {
		return s.Coordinates(s.Norm(atom.Node))
	}
	return s.Coordinates(atom.Node)
}

// scaled is a polynomial divided by a positive integer; nil stands for one.
type scaled struct {
	poly.Poly
	divisor *big.Int
}

type scaledRing struct{ r *poly.Ring }

func (s scaledRing) FromRat(r *big.Rat) scaled {
	if r.IsInt() {
		return scaled{Poly: s.r.Const(r.Num())}
	}
	return scaled{s.r.Const(r.Num()), r.Denom()}
}

func (s scaledRing) Add(a, b scaled) scaled {
	if a.divisor == nil && b.divisor == nil {
		return scaled{Poly: s.r.Add(a.Poly, b.Poly)}
	}
	ratio := new(big.Rat).SetFrac(a.denominator(), b.denominator())
	sum := s.r.Add(s.r.Scale(a.Poly, ratio.Denom()), s.r.Scale(b.Poly, ratio.Num()))
	return scaled{sum, new(big.Int).Mul(a.denominator(), ratio.Denom())}
}

func (s scaledRing) Sub(a, b scaled) scaled { return s.Add(a, s.Neg(b)) }

func (s scaledRing) Neg(a scaled) scaled { return scaled{s.r.Neg(a.Poly), a.divisor} }

func (s scaledRing) Mul(a, b scaled) scaled {
	product := scaled{Poly: s.r.Mul(a.Poly, b.Poly)}
	if a.divisor != nil || b.divisor != nil {
		product.divisor = new(big.Int).Mul(a.denominator(), b.denominator())
	}
	return product
}

func (a scaled) denominator() *big.Int {
	if a.divisor == nil {
		return big.NewInt(1)
	}
	return a.divisor
}
