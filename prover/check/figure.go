package check

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// interval holds a real number, if it is bounded. Its zero value is the number 0.
type interval struct {
	low, high field.Rat
	unbounded bool
}

// sign returns the sign of all members, or 0.
func (x interval) sign() int {
	if x.unbounded || x.low.Sign() != x.high.Sign() {
		return 0
	}
	return x.low.Sign()
}

// intervals is exact interval arithmetic.
type intervals struct{ q rationals }

func (a *algebra) intervals() intervals { return intervals{rationals{a.q, a.chart}} }

func (r intervals) One() interval              { return interval{low: r.q.One(), high: r.q.One()} }
func (r intervals) IsZero(interval) bool       { return false }
func (r intervals) Sub(x, y interval) interval { return r.Add(x, r.Neg(y)) }
func (r intervals) Neg(x interval) interval {
	return interval{r.q.Neg(x.high), r.q.Neg(x.low), x.unbounded}
}
func (r intervals) FromRat(x *big.Rat) interval {
	return interval{low: r.q.FromRat(x), high: r.q.FromRat(x)}
}

func (r intervals) Add(x, y interval) interval {
	return interval{r.q.Add(x.low, y.low), r.q.Add(x.high, y.high), x.unbounded || y.unbounded}
}

func (r intervals) Mul(x, y interval) interval {
	corners := []field.Rat{r.q.Mul(x.low, y.low), r.q.Mul(x.low, y.high), r.q.Mul(x.high, y.low), r.q.Mul(x.high, y.high)}
	slices.SortFunc(corners, func(s, t field.Rat) int { return s.Big().Cmp(t.Big()) })
	return interval{corners[0], corners[3], x.unbounded || y.unbounded}
}

func (r intervals) Inv(x interval) interval {
	if x.sign() == 0 {
		return interval{unbounded: true}
	}
	return interval{low: r.q.Inv(x.high), high: r.q.Inv(x.low)}
}

func (a *algebra) rational(text certificate.Sum) field.Rat {
	x := a.value(text)
	need(x.level == 0 && len(x.powers) == 0, "%.40q is not a rational number", text)
	return x.constant
}

func (a *algebra) interval(ends []certificate.Sum) interval {
	if len(ends) == 0 {
		return interval{unbounded: true}
	}
	need(len(ends) == 2, "an interval has two ends")
	x := interval{low: a.rational(ends[0]), high: a.rational(ends[1])}
	need(a.q.Sub(x.high, x.low).Sign() > 0, "an interval is empty")
	return x
}

// enclose returns an interval that holds x. It is unbounded if x has a variable, or a generator without an interval.
func (a *algebra) enclose(x element) (sum interval) {
	if x.level == 0 {
		return interval{x.constant, x.constant, len(x.powers) > 0}
	}
	r := a.intervals()
	for _, c := range slices.Backward(x.coefficients) {
		sum = r.Add(r.Mul(sum, a.generators[x.level-1].between), a.enclose(c))
	}
	return sum
}

// isolate checks that each generator above a level has a real root in its interval.
func (a *algebra) isolate(level int) {
	for i, g := range a.generators[level:] {
		// A change of sign says nothing of a polynomial whose other values need not be real.
		need(!slices.ContainsFunc(g.relation, func(c element) bool { return a.enclose(c).unbounded }),
			"the coefficients of g%d are not shown to be real numbers", level+i)
		sign := func(end field.Rat) int {
			return a.enclose(a.horner(append(slices.Clip(g.relation), integer(1)), constant(end))).sign()
		}
		needNumeric(!g.claimed.unbounded && sign(g.claimed.low)*sign(g.claimed.high) < 0,
			"the polynomial of g%d is not shown to have a root in its interval", level+i)
		a.generators[level+i].between = g.claimed
	}
}

// figure gives values to the unknowns.
type figure struct {
	*algebra
	values *translate.Evaluator[element]
}

func (k *checker) newFigure(a *algebra) figure {
	return figure{a, translate.NewEvaluator[element](k.problem.Circuit, a)}
}

func (f figure) vanishes(n node) bool {
	v := f.values.Vector(n)
	return v.X.isZero() && v.Y.isZero()
}

// shows reports whether an atom is certain to hold in a real figure.
func (f figure) shows(atom circuit.Formula) bool {
	v := f.values.Vector(atom.Node)
	switch atom.Relation {
	case circuit.Zero:
		return f.vanishes(atom.Node)
	case circuit.NonZero:
		return f.enclose(v.X).sign() != 0 || f.enclose(v.Y).sign() != 0
	default:
		return f.enclose(v.X).sign() > 0 || atom.Relation == circuit.NonNegative && v.X.isZero()
	}
}

// showsStrictly reports whether an atom is certain to hold in a real figure and in all near it.
func (f figure) showsStrictly(atom circuit.Formula) bool {
	return f.shows(atom) && !f.vanishes(atom.Node)
}

// realFigure checks that a figure is real and meets the hypotheses and a last formula.
func (k *checker) realFigure(name string, source *certificate.Figure, last circuit.Formula, says string) figure {
	need(source != nil, "there is no %s", name)
	f, unknowns := k.newFigure(&algebra{chart: k.newChart(&certificate.Chart{})}), k.problem.Unknowns
	within(func() string { return "the " + name }, func() {
		f.adjoin(source.Generators)
		need(len(source.Values) == len(unknowns), "it must give each of the %d unknowns", len(unknowns))
		for i, u := range unknowns {
			f.values.Set(u, f.vector(source.Values[i], u.IsPoint()))
		}
		f.meets(last, says)
	})
	return f
}

func (f figure) meets(last circuit.Formula, says string) {
	f.isolate(0)
	for i, h := range f.problem.Hypotheses {
		if !h.Holds(f.shows) {
			needNumeric(false, "it does not meet %s", f.describe(i+1))
		}
		if f.isCondition(i) && !h.Holds(f.showsStrictly) {
			refuse("%s holds in the example only as an equation", f.describe(i+1))
		}
	}
	needNumeric(last.Holds(f.shows), "the conclusion is not shown to %s in it", says)
}

// judge reports whether a real figure is proper. That is no part of the verdict's proof: a guard that is zero in every
// figure is none, which a certificate does not show.
func (f figure) judge() {
	if f.options.Judge == nil {
		return
	}
	var p Properness
	f.chargeCircuit()
	for _, n := range f.problem.Guards().All() {
		f.meter.Tick(1)
		if f.vanishes(n) {
			zero := geometry.Denial(f.problem.ReadNonZero(f.number(circuit.Atom(circuit.NonZero, n))))
			p.Degenerate = append(p.Degenerate, f.problem.Scope.English(zero))
		} else if !f.shows(circuit.Atom(circuit.NonZero, n)) {
			p.Unclear = true
		}
	}
	f.options.Judge(p)
}

// corank bounds the dimension of the tangent space of the hypotheses at a real figure, by Gaussian elimination.
func (f figure) corank() (corank int) {
	var rows [][]element
	for _, h := range f.problem.Hypotheses {
		if h.Relation == circuit.Zero {
			f.chargeCircuit()
			rows = append(rows, translate.Jacobian(f.problem, f.values, h.Node)...)
		}
	}
	for _, u := range f.problem.Unknowns {
		corank += translate.Dimension(u.Node)
	}
	for column := corank - 1; column >= 0; column-- {
		i := slices.IndexFunc(rows, func(row []element) bool { return f.enclose(row[column]).sign() != 0 })
		if i < 0 {
			continue
		}
		pivot := rows[i]
		rows, corank = slices.Delete(rows, i, i+1), corank-1
		for _, row := range rows {
			for j := range row {
				if j != column && !row[column].isZero() {
					row[j] = f.Sub(f.Mul(pivot[column], row[j]), f.Mul(row[column], pivot[j]))
				}
			}
			row[column] = element{}
		}
	}
	return corank
}
