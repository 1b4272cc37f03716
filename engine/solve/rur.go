package solve

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/univariate"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

// projection describes the values of one element t of the residue ring at the solutions. If they are all different
// it is a rational univariate representation (Rouillier, Solving zero-dimensional systems through the rational
// univariate representation, 1999): the value of every polynomial is a quotient of two polynomials in t.
type projection struct {
	meter *work.Meter
	// f is squarefree and has the values of t as its roots.
	f univariate.Poly
	// traces has the form p → trace(p·t^k) as row k, for k below the degree of f.
	traces matrix
}

func project(a *residueRing, trace vector, t matrix) *projection {
	rows := []vector{trace}
	for k := range a.size() {
		rows = append(rows, t.apply(a.meter, rows[k]))
	}
	sums := newMatrix(a.meter, rows).apply(a.meter, unitVector(a.size(), 0))
	f := squarefree(a.meter, fromPowerSums(a.meter, sums))
	return &projection{meter: a.meter, f: f, traces: newMatrix(a.meter, rows[:f.Degree()])}
}

// fromPowerSums returns the polynomial whose roots have the given sums of powers 0, 1, …, by Newton's identities.
func fromPowerSums(m *work.Meter, sums vector) univariate.Poly {
	f := univariate.Poly{big.NewInt(1)}
	for k := 1; k < len(sums.entries); k++ {
		scale := new(big.Int).Mul(sums.denominator, big.NewInt(int64(-k)))
		next := new(big.Rat).SetFrac(f.Dot(m, sums.entries[1:]), scale)
		f = slices.Insert(f.Scale(next.Denom()), 0, next.Num())
	}
	return f
}

func squarefree(m *work.Meter, f univariate.Poly) univariate.Poly {
	part, _ := f.Div(m, gcd(m, f, f.Derivative()).Primitive(m))
	return part.Primitive(m)
}

func gcd(m *work.Meter, a, b univariate.Poly) univariate.Poly {
	r := poly.NewRing(m, 1)
	return univariate.FromPoly(r, r.GCD(a.ToPoly(r, 0), b.ToPoly(r, 0)), 0)
}

// numerator returns g with g(τ) = f'(τ)·Σ p(x), summed with multiplicity over the solutions x where t is τ. It is
// the polynomial part of f(T)·Σ trace(p·t^k)/T^(k+1).
func (s *projection) numerator(p vector) vector {
	traces := s.traces.apply(s.meter, p)
	g := vector{make(univariate.Poly, s.f.Degree()), traces.denominator}
	for i := range g.entries {
		g.entries[i] = s.f[i+1:].Dot(s.meter, traces.entries)
	}
	return g.lowest(s.meter)
}

// separate returns a projection that tells all solutions apart. It tries the least standard variable, which keeps
// the numbers short, then seeded linear forms with growing coefficients.
func separate(a *residueRing, trace vector) *projection {
	random := rand.New(rand.NewPCG(1, 2))
	distinct := 0
	for attempt := 0; ; attempt++ {
		t := vector{univariate.Zeros(a.size()), big.NewInt(1)}
		for i := 1; i <= len(a.shifts); i++ { // the standard variables follow 1
			if attempt > 0 {
				t.entries[i].SetInt64(1 + random.Int64N(int64(a.size())<<min(attempt, 32)))
			} else if i == len(a.shifts) {
				t.entries[i].SetInt64(1)
			}
		}
		s := project(a, trace, a.shift(t))
		if distinct == 0 && attempt > 0 && s.f.Degree() < a.size() {
			distinct = a.distinctSolutions(trace)
		}
		if s.f.Degree() == a.size() || s.f.Degree() == distinct {
			return s
		}
	}
}
