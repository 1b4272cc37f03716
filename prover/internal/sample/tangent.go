package sample

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/translate"
)

// Residues is a figure modulo the [Prime], by unknown.
type Residues []translate.Vector[uint64]

// dual is a value with its derivative in one direction.
type dual struct{ value, slope uint64 }

// duals is their arithmetic modulo a prime.
type duals struct{ f field.Prime }

func (d duals) One() dual               { return dual{value: 1} }
func (d duals) FromRat(r *big.Rat) dual { return dual{value: d.f.FromRat(r)} }
func (d duals) Add(a, b dual) dual      { return dual{d.f.Add(a.value, b.value), d.f.Add(a.slope, b.slope)} }
func (d duals) Neg(a dual) dual         { return dual{d.f.Neg(a.value), d.f.Neg(a.slope)} }
func (d duals) Sub(a, b dual) dual      { return d.Add(a, d.Neg(b)) }
func (d duals) IsZero(a dual) bool      { return a.value == 0 }

func (d duals) Mul(a, b dual) dual {
	return dual{d.f.Mul(a.value, b.value), d.f.Add(d.f.Mul(a.value, b.slope), d.f.Mul(a.slope, b.value))}
}

func (d duals) Inv(a dual) dual {
	inverse := d.f.Inv(a.value)
	return dual{inverse, d.f.Neg(d.f.Mul(a.slope, d.f.Mul(inverse, inverse)))}
}

// Residue returns the variables and the unknowns of a random figure modulo the prime, or nil if the values drawn have
// none. It does not look at what is required.
func (s *Triangular) Residue(f Modular) (at []uint64, figure Residues) {
	ring := s.Field.Ring()
	at, figure = f.Point(ring.Variables()), make(Residues, len(s.Values))
	if !Solve[uint64](f, ring, s.Relations, at, f.Roots, func() bool { return place[uint64](s, f, at, figure) }) {
		return nil, nil
	}
	return at, figure
}

// Tangents returns the velocities of the unknowns at a residue, as each of some free variables moves in turn. It
// reports false at a multiple root.
func (s *Triangular) Tangents(f Modular, at []uint64, free []int) (tangents []Residues, ok bool) {
	d, ring := duals{f.Prime}, s.Field.Ring()
	moving, moved := make([]dual, len(at)), make([]translate.Vector[dual], len(s.Values))
	start := func(v int) {
		for w, value := range at {
			moving[w] = dual{value: value}
		}
		moving[v].slope = 1
	}
	derivatives := make([]uint64, len(s.Relations))
	for i, r := range s.Relations {
		start(r.Variable)
		derivatives[i] = poly.Evaluate[dual](d, ring, r.Poly, moving).slope
	}
	if slices.Contains(derivatives, 0) {
		return nil, false
	}
	for _, v := range free {
		start(v)
		for i, r := range s.Relations {
			moving[r.Variable].slope = f.Neg(f.Mul(poly.Evaluate[dual](d, ring, r.Poly, moving).slope, f.Inv(derivatives[i])))
		}
		place[dual](s, d, moving, moved)
		tangent := make(Residues, len(moved))
		for i, value := range moved {
			tangent[i] = translate.Vector[uint64]{X: value.X.slope, Y: value.Y.slope}
		}
		tangents = append(tangents, tangent)
	}
	return tangents, true
}

// Corank returns the dimension of the tangent space of some equations at a figure. It is no less than that of any
// family through the figure, also before the figure is taken modulo the prime.
func (f Modular) Corank(c *circuit.Circuit, equations []*circuit.Node, figure Residues) (corank int) {
	values, span := translate.NewEvaluator[dual](c, duals{f.Prime}), f.Span()
	set := func(u *circuit.Unknown, velocity [2]uint64) {
		at := figure[u.Index]
		values.Set(u, translate.Vector[dual]{X: dual{at.X, velocity[0]}, Y: dual{at.Y, velocity[1]}})
	}
	for _, u := range c.Unknowns {
		set(u, [2]uint64{})
	}
	for _, u := range c.Unknowns {
		for _, velocity := range [][2]uint64{{1, 0}, {0, 1}}[:translate.Dimension(u.Node)] {
			set(u, velocity)
			var column []uint64
			for _, e := range equations {
				column = append(column, values.Vector(e).X.slope, values.Vector(e).Y.slope)
			}
			corank += 1 - span.Add(column)
		}
		set(u, [2]uint64{})
	}
	return corank
}

// Span is a subspace modulo the prime, in echelon form.
type Span struct {
	f    Modular
	rows [][]uint64
}

// Span returns the zero space.
func (f Modular) Span() *Span { return &Span{f: f} }

// Add takes in a vector, which it changes, and returns by how much the dimension grows.
func (s *Span) Add(v []uint64) int {
	nonZero := func(x uint64) bool { return x != 0 }
	s.f.meter.Tick(len(v) * len(s.rows))
	for _, row := range s.rows {
		pivot := slices.IndexFunc(row, nonZero)
		lead, factor := row[pivot], v[pivot]
		for i := range v {
			v[i] = s.f.Sub(s.f.Mul(lead, v[i]), s.f.Mul(factor, row[i]))
		}
	}
	if !slices.ContainsFunc(v, nonZero) {
		return 0
	}
	s.rows = append(s.rows, v)
	return 1
}
