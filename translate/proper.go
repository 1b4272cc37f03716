package translate

import (
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
)

// Guards are the numbers and vectors that are not zero in a proper figure.
type Guards struct {
	// Shapes keep given points apart, triangles from being flat, lines and circles from being drawn through equal points,
	// and conics from being lines; the plainest come first. One that is zero in every figure is no guard, which only a proof can tell.
	Shapes []*circuit.Node
	// Pivots let each construction determine its point.
	Pivots []*circuit.Node
	// Trilaterals are the areas of triangles that no word names, but whose sides are drawn. The author may not have seen a
	// triangle there, so one is a guard only if a general figure meets it.
	Trilaterals []*circuit.Node
}

// All returns the shapes and the pivots.
func (g Guards) All() []*circuit.Node { return slices.Concat(g.Shapes, g.Pivots) }

// MetBy returns all that pass a test, with or without the trilaterals.
func (g Guards) MetBy(meets func(*circuit.Node) bool, trilaterals bool) []*circuit.Node {
	all := g.All()
	if trilaterals {
		all = append(all, g.Trilaterals...)
	}
	return slices.DeleteFunc(all, func(n *circuit.Node) bool { return !meets(n) })
}

// Guards returns those of the problem. They leave out what a hypothesis calls zero, what the conclusion asks about, and
// two points whose equality the statement speaks of.
func (p *Problem) Guards() Guards {
	var g Guards
	given := p.givenPoints()
	for i, u := range given {
		for _, v := range given[:i] {
			g.Shapes = append(g.Shapes, p.Sub(u.Node, v.Node))
		}
	}
	pairs := len(g.Shapes)
	chosen := func(u *circuit.Unknown) bool { return u.Role == circuit.Declared || slices.Contains(given, u) }
	for _, item := range p.Theorem.Items {
		for _, e := range append(slices.Clip(item.On), item.Expr, item.Where) {
			g.Shapes = append(g.Shapes, p.Builder.Guards(e, chosen)...)
		}
	}
	for _, n := range p.ConicGuards() {
		// A conic that no fact speaks of must not cost the statement its symmetry.
		if !p.Symmetry().Scaling || p.symmetry(append(p.atoms(), circuit.Atom(circuit.NonZero, n))).Scaling {
			g.Shapes = append(g.Shapes, n)
		}
	}
	g.Trilaterals = p.trilaterals(given, g.Shapes[pairs:])
	slices.SortStableFunc(g.Shapes, func(m, n *circuit.Node) int { return Dimension(n) - Dimension(m) })
	for u, equations := range p.definitions() {
		g.Pivots = append(g.Pivots, p.determining(p.Unknowns[u], equations)...)
	}
	seen := p.spokenOf()
	return Guards{distinct(g.Shapes, seen), distinct(g.Pivots, map[*circuit.Node]bool{}), distinct(g.Trilaterals, seen)}
}

func distinct(nodes []*circuit.Node, seen map[*circuit.Node]bool) (kept []*circuit.Node) {
	for _, n := range nodes {
		if n = bare(n); (len(n.Unknowns()) > 0 || n.IsZero()) && !seen[n] {
			seen[n], kept = true, append(kept, n)
		}
	}
	return kept
}

// Declarative reports whether an equation is assumed of a figure, beyond those that construct it.
func (p *Problem) Declarative() bool { return slices.ContainsFunc(p.Hypotheses, p.Assumed()) }

// Assumed returns the test whether a hypothesis has such an equation.
func (p *Problem) Assumed() func(geometry.Fact) bool {
	defining := map[*circuit.Node]bool{}
	for u, equations := range p.definitions() {
		room := Dimension(p.Unknowns[u].Node)
		for _, e := range equations {
			room -= Dimension(e)
			defining[e.Unsigned()] = room >= 0 || defining[e.Unsigned()]
		}
	}
	return func(h geometry.Fact) bool {
		return h.Uses(circuit.Zero) && (!h.Spare || h.Owner == nil) && (h.Node == nil || !h.Node.IsZero() && !defining[h.Node.Unsigned()])
	}
}

// bare returns a node that is zero in the same real figures, without a sign, a constant factor or a square.
func bare(n *circuit.Node) *circuit.Node {
	switch {
	case n.Op == circuit.Neg, n.IsNorm(), n.Op == circuit.Perp:
		return bare(n.A)
	case n.Op == circuit.Mul && (n.A.Op == circuit.Constant || n.A == n.B):
		return bare(n.B)
	}
	return n
}

func (p *Problem) spokenOf() map[*circuit.Node]bool {
	spoken := map[*circuit.Node]bool{p.Int(0): true, p.ZeroVector(): true}
	for i, f := range slices.Concat(p.Hypotheses, p.Goals) {
		for atom := range f.Atoms {
			goal, nodes := i >= len(p.Hypotheses), []*circuit.Node{atom.Node}
			// A factor that a word brings along, such as the length of an angle's arm, is not what the author speaks of.
			if !atom.Node.Vector && (f.Node == nil || f.Source != nil && (f.Source.Is("=") || f.Source.Is("!="))) {
				nodes = geometry.Factors(atom.Node)
			}
			for _, n := range nodes {
				n = bare(n)
				if atom.Relation == circuit.Zero && (n.Vector || !goal) || goal && (atom.Relation == circuit.NonZero || f.Node == nil && !f.Ordered()) {
					spoken[n] = true
					if corners := n.Unknowns(); isArea(n) && len(corners) == 3 {
						spoken[bare(p.area(corners...))] = true
					}
				}
			}
		}
	}
	return spoken
}

// definitions returns, for each unknown, the equations that define it: those that it owns or else, for a point like
// "let X where between(X, A, B)", those of the order word.
func (p *Problem) definitions() [][]*circuit.Node {
	equations := make([][]*circuit.Node, len(p.Unknowns))
	for _, h := range p.Hypotheses {
		repeats := func(e *circuit.Node) bool { return e.Unsigned() == h.Node.Unsigned() }
		if h.Owner != nil && h.Relation == circuit.Zero && !h.Spare && !h.Node.IsZero() &&
			!slices.ContainsFunc(equations[h.Owner.Index], repeats) {
			equations[h.Owner.Index] = append(equations[h.Owner.Index], h.Node)
		}
	}
	for i, item := range p.Theorem.Items {
		if u := p.Before(i).Unknowns; item.Where != nil && item.Expr == nil && equations[u] == nil {
			for _, h := range p.Hypotheses {
				written := h.Source == item.Where || item.Where.Is("and") && slices.Contains(item.Where.Args, h.Source)
				if written && h.Relation == circuit.Zero && !h.Spare && h.Node.Mentions(p.Unknowns[u]) {
					equations[u] = append(equations[u], h.Node)
				}
			}
		}
	}
	return equations
}

// determining returns what must not be zero for the lines and circles of a point to be curves, and to have only
// finitely many points in common.
func (p *Problem) determining(u *circuit.Unknown, equations []*circuit.Node) []*circuit.Node {
	if !u.IsPoint() || len(equations) == 0 || len(equations) > 2 {
		return nil
	}
	anchor := p.Unknowns[slices.IndexFunc(p.Unknowns, (*circuit.Unknown).IsPoint)].Node
	if anchor == u.Node {
		anchor = p.ZeroVector()
	}
	if equations[0].Vector {
		if s, ok := p.Similarity(equations[0], u, anchor); ok && s.Im.IsZero() {
			return []*circuit.Node{s.Re}
		} else if ok {
			return []*circuit.Node{p.Add(p.Mul(s.Re, s.Re), p.Mul(s.Im, s.Im))}
		}
		return p.CenterPivot(u)
	}
	var normals []*circuit.Node
	var circles []Locus
	var curve *circuit.Node
	for _, e := range equations {
		switch l, ok := p.Locus(e, u, anchor); {
		case !ok:
			curve = e
		case l.Quadratic.IsZero():
			normals = append(normals, l.Gradient)
		default:
			circles = append(circles, l)
		}
	}
	switch {
	case len(normals) == 2:
		return []*circuit.Node{p.Cross(normals[0], normals[1])}
	case len(normals) == 1 && curve != nil:
		// The line is a part of the curve if no coefficient of the equation along it is left.
		series, _ := p.Taylor(curve, u, u.Node, p.Perp(normals[0]))
		if len(series) == 3 {
			return []*circuit.Node{normals[0], p.Add(p.Mul(series[1], series[1]), p.Mul(series[2], series[2]))}
		}
	case len(circles) == 2:
		c, d := circles[0], circles[1]
		return []*circuit.Node{p.Sub(p.Mul(d.Quadratic, c.Gradient), p.Mul(c.Quadratic, d.Gradient))}
	}
	return normals
}
