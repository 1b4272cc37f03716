package check

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/certificate"
)

// place checks that a step lists all its solutions, and returns a function that enters the branch of each.
func (c *construction) place(source *certificate.Step) []func() {
	b, s := c.problem, &step{construction: c, Step: source, x: c.unknown(*source.Unknown)}
	need(!c.placed[s.x.Index], "an unknown is placed twice")
	for _, i := range source.Equations {
		f := c.fact(i)
		need(f.Relation == circuit.Zero && c.isPlaced(f.Node, s.x), "fact %d is not an equation in the unknowns so far", i)
		if f.Node.Vector {
			s.equations = append(s.equations, b.Dot(f.Node, b.Axis(0)), b.Dot(f.Node, b.Axis(1)))
		} else {
			s.equations = append(s.equations, f.Node)
		}
	}
	need(len(source.Generators) == 0 || source.Pencil != nil, "only a pencil takes generators")
	need(len(s.equations) == 0 || len(source.Solutions) > 0, "a solution is missing")
	switch n := len(s.equations); {
	case n == 0 && s.x.IsPoint():
		s.enter(vector{X: c.choose(), Y: c.choose()})
	case n == 0:
		s.enter(vector{X: c.choose()})
	case n == 1 && !s.x.IsPoint():
		s.ofNumber()
	case n == 1:
		s.onCurve()
	case n == 2 && s.x.IsPoint():
		s.intersection()
	default:
		refuse("there are too many equations")
	}
	return s.next
}

// step places the unknown x by its equations, and collects in next the ways into the branches of its solutions.
type step struct {
	*construction
	*certificate.Step
	x         *circuit.Unknown
	equations []node
	next      []func()
}

// enter adds the branch on which the unknown has a value, with the generators as they are now.
func (s *step) enter(value vector) {
	now := s.save()
	s.next = append(s.next, func() {
		s.restore(now)
		s.set(s.x, value)
	})
}

// jet is an equation as a polynomial in the displacement (v, w) of the unknown: entry [j][i] belongs to vⁱwʲ.
type jet [][]element

// jet expands an equation about a value of the unknown, by evaluating it with two indeterminates.
func (s *step) jet(equation node, about vector) (e jet) {
	level := len(s.generators)
	s.generators = append(slices.Clip(s.generators), generator{}, generator{})
	s.values.Set(s.x, s.values.Sum(about, vector{X: root(level + 1), Y: root(level + 2)}))
	for _, row := range s.values.Number(equation).at(level + 2) {
		e = append(e, row.at(level+1))
	}
	s.generators = s.generators[:level]
	return e
}

func (e jet) at(i, j int) element {
	if j < len(e) {
		return coefficient(e[j], i)
	}
	return element{}
}

func (e jet) degree() (n int) {
	for j, row := range e {
		if len(row) > 0 {
			n = max(n, j+len(row)-1)
		}
	}
	return n
}

func (e jet) gradient() vector { return vector{X: e.at(1, 0), Y: e.at(0, 1)} }

func (s *step) isCircle(e jet) bool {
	return e.degree() == 2 && e.at(1, 1).isZero() && s.equal(e.at(2, 0), e.at(0, 2))
}

// along returns an equation on the line in a direction, as a polynomial in the offset.
func (s *step) along(e jet, direction vector) []element {
	p := make([]element, e.degree()+1)
	for j, row := range e {
		for i, c := range row {
			p[i+j] = s.Add(p[i+j], s.Mul(c, s.Mul(s.pow(direction.X, i), s.pow(direction.Y, j))))
		}
	}
	return trim(p)
}

// taylor returns the coefficient of sᵏ in an equation at x + s·direction, as an expression in the unknowns.
func (s *step) taylor(equation, direction node, k int) node {
	s.chargeCircuit()
	series, ok := s.problem.Taylor(equation, s.x, s.x.Node, direction)
	need(ok && k > 0 && k < len(series), "the equation does not determine the unknown")
	return series[k]
}

func (s *step) gradient(equation node) node {
	s.chargeCircuit()
	var slopes [2]node
	for i := range slopes {
		series, ok := s.problem.Taylor(equation, s.x, s.x.Node, s.problem.Axis(i))
		need(ok, "the degree of the equation is too high")
		slopes[i] = append(series, s.problem.Int(0), s.problem.Int(0))[1]
	}
	return s.problem.Pair(slopes[0], slopes[1])
}

// normal returns the gradient of an equation that is linear on this branch, and so the same at every point.
func (s *step) normal(line node) node {
	if s.About == "" {
		return s.gradient(line)
	}
	about := s.node(s.About)
	need(about.Vector && s.isPlaced(about, nil), "the gradient must be taken at a point that is placed")
	return s.problem.Substitute(s.gradient(line), s.x, about)
}

// realIfSimple notes a further pivot for arguments by signs. It makes the solution a simple root, which stays real.
func (s *step) realIfSimple(number func() node) {
	s.realIf = append(slices.Clip(s.realIf), func() { s.pivot(number()) })
}

// ofNumber finds a number from a polynomial.
func (s *step) ofNumber() {
	b, equation := s.problem, s.equations[0]
	p := s.along(s.jet(equation, vector{}), vector{X: integer(1)})
	s.pivot(b.Substitute(s.taylor(equation, b.Int(1), len(p)-1), s.x, b.Int(0)))
	if s.x.Role == circuit.Algebraic && !s.single {
		s.ofConstant()
		return
	}
	slope, r := func() node { return s.taylor(equation, b.Int(1), 1) }, s.x.Radicand
	if s.x.Role == circuit.Length && equation == b.Sub(b.Mul(s.x.Node, s.x.Node), r) {
		s.lengths = append(slices.Clip(s.lengths), s.x.Node)
		if (r.Op == circuit.Dot || r.Op == circuit.Mul) && r.A == r.B {
			slope = nil // the root of a sum of squares is real
		}
	}
	s.roots(p, vector{}, vector{X: integer(1)}, slope)
}

// ofConstant places the number of the constant angles. Its own facts have just one real solution.
func (s *step) ofConstant() {
	need(len(s.Solutions) == 1, "a constant has one value")
	level := len(s.generators)
	s.adjoin(s.Solutions[0].Generators)
	s.isolate(level)
	value := s.vector(s.Solutions[0].Value, false)
	need(!s.enclose(value.X).unbounded, "the value is not a constant")
	s.values.Set(s.x, value)
	for _, h := range s.problem.Hypotheses {
		needNumeric(h.Owner != s.x || h.Holds(s.shows), "this is not the value of the constant")
	}
	s.enter(value)
}

// intersection finds a point from a line and another curve. Of two circles, their radical axis is the line.
func (s *step) intersection() {
	b, base := s.problem, s.Base
	if base == nil {
		base = s.Solutions[0].Value
	}
	about, line, curve := s.vector(base, true), s.equations[0], s.equations[1]
	l, e := s.jet(line, about), s.jet(curve, about)
	switch {
	case l.degree() <= 1 && e.degree() <= 1:
		need(s.Base == nil && len(s.Solutions) == 1 && len(s.Solutions[0].Generators) == 0, "two lines meet in one point")
		need(l.at(0, 0).isZero() && e.at(0, 0).isZero(), "the point does not solve its equations")
		s.pivot(b.Cross(s.normal(line), s.normal(curve)))
		s.enter(about)
		return
	case len(s.Equations) == 1: // both are coordinates of one vector
		refuse("an equation of vectors must be linear")
	case e.degree() <= 1:
		line, curve, l, e = curve, line, e, l
	case l.degree() > 1:
		need(s.isCircle(l) && s.isCircle(e), "one equation must be a line, or both circles")
		line = b.Sub(b.Mul(s.taylor(curve, b.Axis(0), 2), line), b.Mul(s.taylor(line, b.Axis(0), 2), curve))
		combined := func(i, j int) element { return s.Sub(s.Mul(e.at(2, 0), l.at(i, j)), s.Mul(l.at(2, 0), e.at(i, j))) }
		l = jet{{combined(0, 0), combined(1, 0)}, {combined(0, 1)}}
	}
	need(l.at(0, 0).isZero(), "the base is not on the line")
	direction, tangent := s.values.Perp(l.gradient()), b.Perp(s.normal(line))
	p := s.along(e, direction)
	s.pivot(s.taylor(curve, tangent, len(p)-1))
	s.roots(p, about, direction, func() node { return s.taylor(curve, tangent, 1) })
}

// onCurve puts a point in general position on a curve. The pivot keeps the curve from being the whole plane.
func (s *step) onCurve() {
	b, equation := s.problem, s.equations[0]
	slope := func() node { return b.Norm(s.gradient(equation)) }
	if s.Base == nil {
		s.onGraph(slope)
		return
	}
	level := len(s.generators)
	s.adjoin(s.Generators)
	base := s.vector(s.Base, true)
	e := s.jet(equation, base)
	need(e.at(0, 0).isZero(), "the base is not on the curve")
	tangent := s.values.Perp(e.gradient())
	if s.Pencil == nil {
		need(e.degree() == 1 && len(s.Solutions) == 1, "the curve is not a line")
		s.pivot(b.Norm(s.normal(equation)))
		s.convergesWhen(s.lineConverges(base, tangent))
		s.enter(s.solution(s.Solutions[0], base, s.choose(), tangent))
		return
	}
	// A conic that is not a pair of lines meets each line through the base once more.
	pencil := s.vector(s.Pencil, true)
	need(e.degree() == 2 && s.isUnit(coefficient(s.along(e, tangent), 2)), "the curve is not shown to be a proper conic")
	need(s.isUnit(s.values.Dot(pencil, pencil)), "the pencil is a single line")
	if s.isCircle(e) {
		s.pivot(s.taylor(equation, b.Axis(0), 2))
	} else {
		s.pivotAcross()
	}
	if !s.isCircle(e) || len(s.Generators) > 0 {
		s.realIfSimple(slope)
	}
	if len(s.Generators) > 0 {
		// A real circle is real where it meets the horizontal through its centre.
		s.realIf = append(slices.Clip(s.realIf), func() { need(s.isCircle(e) && tangent.X.isZero(), "a root might not be real") })
		s.realGenerators(tangent.Y, level)
	}
	s.convergesWhen(s.chordConverges(e, base, pencil))
	direction := s.values.Sum(pencil, s.values.Scale(s.choose(), s.values.Perp(pencil)))
	p := s.along(e, direction)
	need(len(p) == 3, "the pencil does not cover the curve")
	s.roots(p[1:], base, direction, nil)
}

// onGraph chooses the abscissa of a point and solves for its ordinate, which misses no curve but a vertical line.
func (s *step) onGraph(slope func() node) {
	base, up := vector{X: s.choose()}, vector{Y: integer(1)}
	e := s.jet(s.equations[0], base)
	need(len(e) > 1 && len(e[len(e)-1]) == 1 && s.isUnit(e[len(e)-1][0]), "the curve might hold a vertical line")
	s.pivotAcross()
	s.realIfSimple(slope)
	s.roots(s.along(e, up), base, up, nil)
}

// pivotAcross checks the pivot that the certificate names for a curve other than a line or a circle.
func (s *step) pivotAcross() {
	across := s.node(s.Across)
	need(across.Vector, "the direction across a curve must be a vector")
	s.pivot(s.taylor(s.equations[0], across, s.Order))
}

// solution checks that a solution is at its offset on a line.
func (s *step) solution(source certificate.Solution, base vector, offset element, direction vector) vector {
	value, want := s.vector(source.Value, s.x.IsPoint()), s.values.Sum(base, s.values.Scale(offset, direction))
	need(s.equal(value.X, want.X) && s.equal(value.Y, want.Y), "the point is not at its offset on the line")
	return value
}

// roots checks that the offsets of the solutions, with their conjugates, are all the roots of a polynomial. An
// irrational one stays real where slope is not zero; a nil slope says that it does anyway.
func (s *step) roots(p []element, base, direction vector, slope func() node) {
	need(len(p) > 1 && (len(s.Solutions) == 1 || !s.single), "the solutions do not fit the equation")
	start, level, count, sums := s.save(), len(s.generators), 0, make([]element, len(p)-1)
	for _, source := range s.Solutions {
		s.restore(start)
		s.adjoin(source.Generators)
		if !s.x.IsPoint() && len(source.Value) == 1 {
			source.Offset = source.Value[0]
		}
		offset, times := s.value(source.Offset), 1
		if source.Double {
			times = 2
		}
		count += times * s.degree(level)
		need(count < len(p), "there are more solutions than the equation has")
		if s.single {
			need(s.horner(p, offset).isZero(), "the solution does not solve its equations")
		}
		for i := 0; i < times && !s.single; i++ {
			s.addPowerSums(sums, offset, level)
		}
		if len(source.Generators) > 0 && slope != nil {
			s.realIfSimple(slope)
		}
		s.realGenerators(offset, level)
		s.enter(s.solution(source, base, offset, direction))
	}
	s.restore(start)
	if s.single {
		return
	}
	need(count == len(sums), "a solution is missing")
	for i, c := range s.withPowerSums(sums) {
		need(s.equal(p[i], s.Mul(p[count], c)), "the solutions are not the roots of the equation")
	}
}

// realGenerators notes that the generators above a level are real, given that a number is. It must be linear in the
// last of them; that one's square in the one before; and so on.
func (s *step) realGenerators(x element, level int) {
	generators := s.generators
	s.realIf = append(slices.Clip(s.realIf), func() {
		x := x
		for top := len(generators); top > level; top-- {
			p, relation := x.at(top), generators[top-1].relation
			need(len(p) == 2 && s.isUnit(p[1]), "a root might not be real")
			need(top == level+1 || p[0].level <= level && p[1].level <= level && len(relation) == 2 && relation[1].isZero(),
				"a root might not be real")
			x = relation[0]
		}
	})
}
