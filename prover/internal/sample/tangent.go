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

// Tangents returns the velocities of the unknowns at a residue, as each of some free variables moves in turn.
func (s *Triangular) Tangents(f Modular, at []uint64, free []int) (tangents []Residues) {
	d, ring := duals{f.Prime}, s.Field.Ring()
	moving, moved := make([]dual, len(at)), make([]translate.Vector[dual], len(s.Values))
	start := func(v int) {
		for w, value := range at {
			moving[w] = dual{value: value}
		}
		moving[v].slope = 1
	}
	relations, derivatives := slices.Clone(s.Relations), make([]uint64, len(s.Relations))
	for i := range relations {
		r := &relations[i]
		start(r.Variable)
		// A multiple root is a simple one of some derivative.
		for poly.Evaluate[dual](d, ring, r.Poly, moving).slope == 0 {
			r.Poly = ring.Derivative(r.Poly, r.Variable)
		}
		derivatives[i] = poly.Evaluate[dual](d, ring, r.Poly, moving).slope
	}
	for _, v := range free {
		start(v)
		for i, r := range relations {
			moving[r.Variable].slope = f.Neg(f.Mul(poly.Evaluate[dual](d, ring, r.Poly, moving).slope, f.Inv(derivatives[i])))
		}
		place[dual](s, d, moving, moved)
		tangent := make(Residues, len(moved))
		for i, value := range moved {
			tangent[i] = translate.Vector[uint64]{X: value.X.slope, Y: value.Y.slope}
		}
		tangents = append(tangents, tangent)
	}
	return tangents
}

// Corank returns the dimension of the tangent space of a problem's equations at a figure. It is no less than that of any
// family through the figure, even if the figure was taken modulo a prime.
func Corank[E any](p *translate.Problem, f field.Field[E], values *translate.Evaluator[E]) (corank int) {
	var rows [][]E
	for _, h := range p.Hypotheses {
		if h.Relation == circuit.Zero {
			rows = append(rows, translate.Jacobian(p, values, h.Node)...)
		}
	}
	for _, u := range p.Unknowns {
		corank += translate.Dimension(u.Node)
	}
	// From the last coordinate back, most rows are in echelon form already.
	for column := corank - 1; column >= 0; column-- {
		i := slices.IndexFunc(rows, func(row []E) bool { return !f.IsZero(row[column]) })
		if i < 0 {
			continue
		}
		pivot := rows[i]
		rows, corank = slices.Delete(rows, i, i+1), corank-1
		for _, row := range rows {
			if f.IsZero(row[column]) {
				continue
			}
			factor := f.Mul(row[column], f.Inv(pivot[column]))
			for j := range column {
				row[j] = f.Sub(row[j], f.Mul(factor, pivot[j]))
			}
		}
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
