package geometry

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/internal/chirotope"
	"github.com/geoprove/geoprove/dsl/internal/simplex"
)

// angleName is the vertex of an ordinary angle, and a point of each arm in the order of their names.
type angleName [3]string

func nameAngle(vertex, from, to string) angleName {
	return angleName{vertex, min(from, to), max(from, to)}
}

// angleEquation is an assumed equation of ordinary angles.
type angleEquation struct {
	measure
	source *Expr
}

// angleTable has the linear relations among ordinary angles, in half turns, that the arrangement implies: the sum in each proper
// triangle, and the sums at each vertex. It bounds a sum of angles, so that mostly its value modulo 180° tells all.
type angleTable struct {
	simplex.System
	named   map[angleName]simplex.Form
	unnamed map[[2]node]simplex.Form
}

// maxTablePoints bounds those whose triangles a table takes in.
const maxTablePoints = 9

// angleTable returns the table for the points of some equations, without the equations themselves.
func (b *Builder) angleTable(equations []angleEquation) *angleTable {
	t, a := &angleTable{named: map[angleName]simplex.Form{}, unnamed: map[[2]node]simplex.Form{}}, b.arrangement()
	var points []int
	for _, e := range equations {
		for _, term := range e.terms {
			for _, name := range term.name {
				if p := slices.Index(a.names, name); p >= 0 && !slices.Contains(points, p) && len(points) < maxTablePoints {
					points = append(points, p)
				}
			}
		}
	}
	for p := range triples(points) {
		if a.proper(p) {
			sum := simplex.Constant(big.NewRat(-1, 1))
			for i, vertex := range p {
				x := t.Variable(true)
				t.named[nameAngle(a.names[vertex], a.names[p[(i+1)%3]], a.names[p[(i+2)%3]])], sum = x, sum.Plus(big.NewRat(1, 1), x)
			}
			t.Equate(sum)
		}
	}
	for _, class := range a.classes {
		for _, vertex := range points {
			for arms := range triples(slices.DeleteFunc(slices.Clone(points), func(p int) bool { return p == vertex })) {
				t.goRound(a, class, vertex, arms)
			}
		}
	}
	return t
}

// goRound adds that the turns from each of three rays to the next make a whole turn if all go one way, and else none.
func (t *angleTable) goRound(a *arrangement, class *chirotope.Signs, vertex int, arms triple) {
	var sum simplex.Form
	var signs []int64
	var flat angleName
	for i, from := range arms {
		to := arms[(i+1)%3]
		switch sign, name := class.Of(triple{vertex, from, to}), nameAngle(a.names[vertex], a.names[from], a.names[to]); sign {
		case chirotope.Unknown:
			return
		case 0:
			flat = name
		default:
			sum, signs = sum.Plus(big.NewRat(int64(sign), 1), t.named[name]), append(signs, int64(sign))
		}
	}
	if len(signs) < 2 {
		return
	}
	halfTurns := new(big.Rat)
	if slices.Min(signs) == slices.Max(signs) {
		halfTurns.SetInt64(int64(len(signs) - 1))
	}
	if len(signs) == 2 {
		t.named[flat] = simplex.Constant(halfTurns)
	}
	t.Equate(sum.Plus(big.NewRat(-signs[0], 1), simplex.Constant(halfTurns)))
}

// angle returns the form of a term's angle. Of one that the arrangement leaves open, only the bounds are known.
func (t *angleTable) angle(term multipleOf) simplex.Form {
	key := [2]node{term.re, term.im}
	if x, ok := t.named[term.name]; ok {
		return x
	} else if _, ok := t.unnamed[key]; !ok {
		one := big.NewRat(1, 1)
		t.unnamed[key] = t.Variable(false)
		t.Equate(simplex.Constant(big.NewRat(-1, 1)).Plus(one, t.unnamed[key]).Plus(one, t.Variable(false)))
	}
	return t.unnamed[key]
}

func (t *angleTable) form(x measure) simplex.Form {
	sum := simplex.Constant(new(big.Rat).Quo(x.degrees, big.NewRat(180, 1)))
	for _, term := range x.terms {
		sum = sum.Plus(term.times, t.angle(term))
	}
	return sum
}

// span has bounds on a walk in half turns, below it and below its negative. Either may be nil.
type span [2]*simplex.Bound

// spanOf bounds a walk by the arrangement and the equations assumed so far, if that can tell anything: whether it stays within a half
// turn of zero, or whether a conclusion is at odds with those equations.
func (b *Builder) spanOf(w walk) (s span) {
	if w.reaches(1) < 0 && w.reaches(-1) < 0 && (!b.concluding || len(b.equated) == 0) {
		return s
	}
	x, premises := measure{new(big.Rat).Mul(w.halfTurns, big.NewRat(180, 1)), w.steps}, b.equated
	if len(w.steps) == 1 && !b.concluding {
		// An equation that was solved only holds thanks to the values of single angles, so these must not rest on it in turn.
		premises = nil
	}
	t := b.angleTable(slices.Concat([]angleEquation{{measure: x}}, premises))
	for _, e := range premises {
		t.Equate(t.form(e.measure))
	}
	for i, sign := range []int64{1, -1} {
		if bound, ok := t.Least(simplex.Form{}.Plus(big.NewRat(sign, 1), t.form(x))); ok {
			s[i] = &bound
		}
	}
	return s
}

// above reports whether a bound keeps its form above so many half turns.
func above(bound *simplex.Bound, halfTurns int64) bool {
	if bound == nil {
		return false
	}
	order := bound.Value.Cmp(big.NewRat(halfTurns, 1))
	return order > 0 || order == 0 && bound.Strict
}

func (s span) excludes(halfTurns int64) bool {
	return above(s[0], halfTurns) || above(s[1], -halfTurns)
}

func (s span) within(low, high int64) bool { return above(s[0], low) && above(s[1], -high) }

// reaches is [walk.reaches] for a walk of this span.
func (s span) reaches(w walk, halfTurns int64) int {
	if s.excludes(halfTurns) {
		return -1
	}
	return w.reaches(halfTurns)
}

// assumeEqualAngles is [Builder.Assume] for an equation of ordinary angles.
func (b *Builder) assumeEqualAngles(e *Expr, owner *circuit.Unknown) {
	a := b.arguments(e)
	x := a.measure(0).combined(big.NewRat(-1, 1), a.measure(1))
	b.current, b.tacit.written = e, e
	if values, solved := b.solved[e]; !solved {
		b.record(owner, e, b.vanishes(x))
	} else {
		for _, term := range x.terms {
			if degrees := values[term.name]; degrees != nil {
				own := owner
				if term.times = big.NewRat(1, 1); own != nil && !term.re.Mentions(own) {
					own = nil
				}
				b.record(own, e, b.vanishes(measure{new(big.Rat).Neg(degrees), []multipleOf{term}}))
			}
		}
	}
	b.current, b.equated = nil, append(b.equated, angleEquation{x, e})
}

// solvedAngles gives, for an equation, the degrees of angles that say as much beside the other hypotheses.
type solvedAngles map[*Expr]map[angleName]*big.Rat

// solveAngles solves the assumed equations together. One of several angles that all come out fixed is a curve of high degree,
// and can give way to values of single angles, which are lines and circles.
func (b *Builder) solveAngles() solvedAngles {
	solved := solvedAngles{}
	equations := b.equated
	if !slices.ContainsFunc(equations, func(e angleEquation) bool { return len(e.terms) > 1 }) {
		return solved
	}
	all, stated := b.angleTable(equations), b.angleTable(equations)
	for _, e := range equations {
		if f := all.form(e.measure); !all.Equate(f) && all.Value(f).Sign() != 0 {
			return solved
		}
		if len(e.terms) == 1 {
			stated.Equate(stated.form(e.measure))
		}
	}
	open := func(term multipleOf) bool {
		return slices.Contains(term.name[:], "") || all.Value(all.angle(term)) == nil
	}
	for _, e := range equations {
		if len(e.terms) < 2 || slices.ContainsFunc(e.terms, open) {
			continue
		}
		solved[e.source] = map[angleName]*big.Rat{}
		for _, term := range slices.SortedStableFunc(slices.Values(e.terms), b.linesFirst) {
			value := all.Value(all.angle(term))
			if stated.Equate(stated.angle(term).Plus(big.NewRat(-1, 1), simplex.Constant(value))) {
				solved[e.source][term.name] = new(big.Rat).Mul(value, big.NewRat(180, 1))
			}
		}
	}
	return solved
}

// linesFirst orders angles by their vertices. The value of an angle at an early point puts a later one on a line.
func (b *Builder) linesFirst(s, t multipleOf) int {
	return b.names[s.name[0]].(point).ID - b.names[t.name[0]].(point).ID
}
