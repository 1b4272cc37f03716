package evidence

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/finding"
	"github.com/geoprove/geoprove/translate"
)

// Figure is a real figure in exact numbers.
type Figure struct {
	// Rounded is the same figure in floating point.
	Rounded finding.Figure

	field    *ratfun.Field
	roots    []Root
	unknowns []*circuit.Unknown
	values   []translate.Vector[tower.Element]
}

// NewFigure takes a figure out of a tower of constants over f, whose generators are real.
func NewFigure(
	f *ratfun.Field, t *tower.Tower, unknowns []*circuit.Unknown, value func(*circuit.Node) translate.Vector[tower.Element],
) *Figure {
	figure := &Figure{field: f, roots: Roots(t, 0), unknowns: unknowns}
	for _, u := range unknowns {
		v := value(u.Node)
		x, _ := t.Float(v.X)
		y, _ := t.Float(v.Y)
		figure.values, figure.Rounded = append(figure.values, v), append(figure.Rounded, translate.Vector[float64]{X: x, Y: y})
	}
	return figure
}

// Write returns the figure with intervals of a precision, in bits.
func (f *Figure) Write(precision uint) *certificate.Figure {
	pool := NewPool(f.field, &certificate.Chart{})
	written := &certificate.Figure{Generators: pool.Generators(f.roots)}
	for i, between := range Intervals(f.field, f.roots, nil, precision) {
		written.Generators[i].Between = between
	}
	for i, u := range f.unknowns {
		written.Values = append(written.Values, pool.Vector(f.values[i], translate.Dimension(u.Node)))
	}
	return written
}

// Intervals isolates all the generators of a tower over f where its variables have the given values. The lower a
// generator, the narrower its interval, since the polynomials above must change sign wherever in it the generator is.
// It returns nil if a root is not real.
func Intervals(f *ratfun.Field, roots []Root, at []field.Rat, precision uint) (intervals [][]certificate.Sum) {
	s := specialization{Tower: tower.New(ratfun.New(poly.NewRing(f.Ring().Meter(), 0))), field: f, at: at}
	s.adjoin(roots, nil, func(values []tower.Element) {
		finest := precision * uint(len(values)+2)
		for i, value := range values {
			low, high, ok := s.Enclose(value, finest)
			if !ok {
				intervals = nil
				return
			}
			bits := finest - precision*uint(i+2)
			intervals = append(intervals, []certificate.Sum{beyond(low, bits, -1), beyond(high, bits, 2)})
		}
	})
	return intervals
}

// beyond rounds down to so many bits after the point, and adds some units of the last.
func beyond(x *big.Rat, bits uint, units int64) certificate.Sum {
	n := new(big.Int).Lsh(x.Num(), bits)
	n.Add(n.Div(n, x.Denom()), big.NewInt(units))
	return certificate.Sum(new(big.Rat).SetFrac(n, new(big.Int).Lsh(big.NewInt(1), bits)).RatString())
}

// specialization maps a tower over a field of functions into one of real numbers.
type specialization struct {
	*tower.Tower
	field *ratfun.Field
	at    []field.Rat
}

func (s specialization) adjoin(roots []Root, values []tower.Element, then func([]tower.Element)) {
	if len(values) == len(roots) {
		then(values)
		return
	}
	next := roots[len(values)]
	minimal := make([]tower.Element, len(next.Minimal))
	for i, c := range next.Minimal {
		minimal[i] = s.image(c, values)
	}
	s.RootNear(minimal, next.Value, func(root tower.Element) bool {
		s.adjoin(roots, append(slices.Clip(values), root), then)
		return false
	})
}

func (s specialization) image(a tower.Element, values []tower.Element) (sum tower.Element) {
	level, coefficients, base := a.Parts()
	if level == 0 {
		return s.FromRat(Evaluate(field.Rationals{}, s.field, base, s.at).Big())
	}
	for _, c := range slices.Backward(coefficients) {
		sum = s.Add(s.Mul(sum, values[level-1]), s.image(c, values))
	}
	return sum
}

// Evaluate returns the value of a rational function of f at a point, or zero if it has none.
func Evaluate[E any](to field.Field[E], f *ratfun.Field, a ratfun.Element, at []E) E {
	constant, powers := f.Factors(a)
	value := to.FromRat(constant)
	for _, p := range powers {
		base := poly.Evaluate(to, f.Ring(), p.Factor.Poly(), at)
		if p.Exponent < 0 && !to.IsZero(base) {
			base = to.Inv(base)
		}
		for range max(p.Exponent, -p.Exponent) {
			value = to.Mul(value, base)
		}
	}
	return value
}
