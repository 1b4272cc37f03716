// Package drawn lets the coordinates in a file say which family of figures a theorem is about.
//
// It evaluates the theorem's own facts in floating point. [Arrange] orders the points of a declarative statement so that
// each follows from those before it, and [Choose] tells the drawn solution of each step from the others by statements
// about order. Nothing here is a proof, and nothing needs to be: every hypothesis stays, no equation is added, and what is
// added shows in the theorem and in a note.
package drawn

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// Tolerances, as parts of the size of a figure.
const (
	// solved is how far from its equations a solution may be.
	solved = 1e-9
	// indistinct is how far apart two computations of one point may end.
	indistinct = 1e-6
)

// figure gives values to the unknowns of a theorem. A point is a complex number; what is not known is NaN.
type figure struct {
	*geometry.Builder
	// facts has the hypotheses of each item, and unknowns those that it makes.
	facts    [][]geometry.Fact
	unknowns [][]*circuit.Unknown
	// goals are the equations among the goals.
	goals []*circuit.Node
	// drawn and at are by unknown: where the file has it, and where it is.
	drawn, at []complex128
	// size and middle are those of the drawing.
	size   float64
	middle complex128

	// values are by node, and valid while their time is that of the clock.
	values []value
	clock  int
}

// value is that of a node, with a bound on its rounding error.
type value struct {
	z        complex128
	rounding float64
	time     int
}

func newFigure(t *dsl.Theorem) (*figure, error) {
	f := &figure{clock: 1}
	b, err := geometry.Build(func(b *geometry.Builder) {
		f.facts, f.unknowns, f.goals = nil, nil, nil
		for _, item := range t.Items {
			facts, unknowns := len(b.Hypotheses), len(b.Unknowns)
			b.Pos = item.Pos
			if item.State(b); item.Kind == dsl.Prove {
				for _, goal := range b.Conclusion(item.Expr).Conjuncts() {
					f.goals = append(f.goals, equationsIn([]geometry.Fact{{Formula: goal}})...)
				}
			}
			f.facts, f.unknowns = append(f.facts, b.Hypotheses[facts:]), append(f.unknowns, b.Unknowns[unknowns:])
		}
	})
	if err != nil {
		return nil, err
	}
	f.Builder, f.values = b, make([]value, b.Len())
	f.at = slices.Repeat([]complex128{cmplx.NaN()}, len(b.Unknowns))
	f.drawn = slices.Clone(f.at)
	for _, p := range t.Drawing {
		f.middle += complex(p.X, p.Y) / complex(float64(len(t.Drawing)), 0)
		if u := f.named(p.Name); u != nil {
			f.drawn[u.Index] = complex(p.X, p.Y)
		}
	}
	for _, p := range t.Drawing {
		f.size = max(f.size, cmplx.Abs(complex(p.X, p.Y)-f.middle))
	}
	if f.size == 0 {
		f.size = 1
	}
	return f, nil
}

func (f *figure) named(name string) *circuit.Unknown {
	if i := slices.IndexFunc(f.Unknowns, func(u *circuit.Unknown) bool { return u.Name == name }); i >= 0 {
		return f.Unknowns[i]
	}
	return nil
}

func (f *figure) set(u *circuit.Unknown, z complex128) {
	f.at[u.Index] = z
	f.clock++
}

func (f *figure) placed(u *circuit.Unknown) bool { return !cmplx.IsNaN(f.at[u.Index]) }

func (f *figure) together(p, q complex128) bool { return cmplx.Abs(p-q) < indistinct*f.size }

// computed reports whether an unknown has a formula, and so needs no solving.
func computed(u *circuit.Unknown) bool {
	return u.Role == circuit.Length || u.Role == circuit.Algebraic || u.Over != nil
}

// inputs returns the unknowns that a node depends on, those behind the computed ones included.
func (f *figure) inputs(n *circuit.Node) (all []*circuit.Unknown) {
	var visit func(n *circuit.Node)
	visit = func(n *circuit.Node) {
		for _, i := range n.Unknowns() {
			if u := f.Unknowns[i]; !slices.Contains(all, u) {
				all = append(all, u)
				for _, part := range []*circuit.Node{u.Radicand, u.Over, u.Under} {
					if part != nil {
						visit(part)
					}
				}
			}
		}
	}
	visit(n)
	return all
}

// eval returns the value of a node. What is within rounding of zero is zero, so that an identity has no gradient.
func (f *figure) eval(n *circuit.Node) complex128 {
	v := f.value(n)
	if length(v.z) <= 2*v.rounding {
		return 0
	}
	return v.z
}

// length is within a factor √2 of the absolute value, and quicker.
func length(z complex128) float64 { return math.Abs(real(z)) + math.Abs(imag(z)) }

func (f *figure) value(n *circuit.Node) value {
	if f.values[n.ID].time != f.clock {
		v := f.compute(n)
		v.rounding, v.time = v.rounding+0x1p-52*length(v.z), f.clock
		f.values[n.ID] = v
	}
	return f.values[n.ID]
}

func (f *figure) compute(n *circuit.Node) value {
	var a, b value
	if n.A != nil {
		a = f.value(n.A)
	}
	if n.B != nil {
		b = f.value(n.B)
	}
	sum, product := a.rounding+b.rounding, length(a.z)*b.rounding+length(b.z)*a.rounding
	switch n.Op {
	case circuit.Constant:
		x, _ := n.Value.Float64()
		return value{z: complex(x, 0)}
	case circuit.Variable:
		return value{z: f.variable(n.Unknown)}
	case circuit.Add:
		return value{z: a.z + b.z, rounding: sum}
	case circuit.Sub:
		return value{z: a.z - b.z, rounding: sum}
	case circuit.Neg:
		return value{z: -a.z, rounding: sum}
	case circuit.Perp:
		return value{z: 1i * a.z, rounding: sum}
	case circuit.Pair:
		return value{z: a.z + 1i*b.z, rounding: sum}
	case circuit.Mul:
		return value{z: a.z * b.z, rounding: product}
	case circuit.Dot:
		return value{z: complex(Dot(a.z, b.z), 0), rounding: product}
	case circuit.Cross:
		return value{z: complex(Cross(a.z, b.z), 0), rounding: product}
	default:
		return value{}
	}
}

func (f *figure) variable(u *circuit.Unknown) complex128 {
	switch {
	case u.Role == circuit.Length:
		return complex(math.Sqrt(real(f.eval(u.Radicand))), 0)
	case u.Role == circuit.Algebraic:
		return complex(2*math.Cos(2*math.Pi/float64(u.Order)), 0)
	case u.Over != nil:
		return complex(real(f.eval(u.Over))/real(f.eval(u.Under)), 0)
	}
	return f.at[u.Index]
}

// fails reports whether the figure is known to break a hypothesis that is no equation.
func (f *figure) fails(fact geometry.Fact) bool {
	return !fact.Holds(func(atom circuit.Formula) bool {
		switch z := f.eval(atom.Node); {
		case cmplx.IsNaN(z), atom.Relation == circuit.Zero:
			return true
		case atom.Relation == circuit.Positive:
			return real(z) > 0
		case atom.Relation == circuit.NonNegative:
			return real(z) >= 0
		case atom.Node.Vector:
			return !f.together(z, 0)
		case atom.Node.IsNorm():
			return !f.together(f.eval(atom.Node.A), 0)
		default:
			return z != 0
		}
	})
}

// equationsIn returns the nodes that some facts call zero, but for those that only define a computed unknown.
func equationsIn(facts []geometry.Fact) (nodes []*circuit.Node) {
	for _, fact := range facts {
		if fact.Relation == circuit.Zero && !fact.Spare && (fact.Owner == nil || !computed(fact.Owner)) {
			nodes = append(nodes, fact.Node)
		}
	}
	return nodes
}

// Dot returns the dot product of two vectors of a drawing.
func Dot(u, v complex128) float64 { return real(u)*real(v) + imag(u)*imag(v) }

// Cross returns their cross product, which is positive where v points to the left of u.
func Cross(u, v complex128) float64 { return real(u)*imag(v) - imag(u)*real(v) }

// sine is that of the angle from u to v. It is NaN if one of them is zero.
func sine(u, v complex128) float64 { return Cross(u, v) / cmplx.Abs(u) / cmplx.Abs(v) }

func parallel(u, v complex128) bool { return math.Abs(sine(u, v)) < indistinct }

// At returns where a drawing has a point, which it must have.
func At(drawing []dsl.Placed, name string) complex128 {
	p := drawing[slices.IndexFunc(drawing, func(p dsl.Placed) bool { return p.Name == name })]
	return complex(p.X, p.Y)
}
