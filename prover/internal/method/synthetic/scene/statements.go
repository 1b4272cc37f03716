package scene

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

// assume adds what a hypothesis gives. Orders and inequations give nothing: the figure has them.
func (r *reader) assume(e expr) {
	if e.Word == nil {
		panic(unreadable{e})
	}
	switch word, a := e.Word.Name, e.Args; word {
	case "not", "!=", "<", "<=", ">", ">=", "distinct",
		"same-side", "opposite-side", "inside", "outside", "acute", "counterclockwise", "convex":
	case "on-line", "on-circle":
		r.put(r.point(a[0]), a[1])
	case "collinear":
		for _, p := range r.pointsOf(a[2:]) {
			r.put(p, call("segment", a[:2]...))
		}
		for i, p := range a {
			others := slices.Delete(slices.Clone(a), i, i+1)
			r.joins[p.Name] = append(r.joins[p.Name], call("segment", others[:2]...))
		}
		delete(r.joins, "")
	case "between", "on-ray":
		r.put(r.point(a[0]), call("segment", a[1:]...))
	case "concyclic", "cyclic":
		for _, p := range r.pointsOf(a[3:]) {
			r.put(p, call("circle", a[:3]...))
		}
	case "harmonic":
		p := r.pointsOf(a)
		product := func(i, j int) polynomial { return r.length(seg(p[0], p[i])).times(r.length(seg(p[1], p[j]))) }
		why := r.Shown.Say("{A}, {B}, {C}, {D} are harmonic", p...)
		r.give(why, r.equalNumbers(product(2, 3), product(3, 2), true).Row, rule.Concyclic.Rows[0].At(p))
	case "midpoint":
		r.define(r.point(a[0]), call("midpoint", a[1]))
		r.halves[r.Names[r.point(a[0])]] = a[1]
	case "parallelogram", "rectangle", "rhombus", "square", "regular", "equilateral":
		r.polygon(word, r.pointsOf(a))
	default:
		r.assumeRows(e)
	}
}

func (r *reader) assumeRows(e expr) {
	if e.Is("=") && e.Args[0].Kind == geometry.Point {
		x, definition := r.sameSpot(e)
		r.define(x, definition)
		return
	}
	g := r.goal(e)
	if g.either {
		panic(unreadable{e})
	}
	r.givens = append(r.givens, g.facts...)
	if p := g.Points; g.Headline == rule.Alike {
		r.givens = append(r.givens, fact{Row: rule.Similar.Rows[5].At(p)})
	}
}

// sameSpot reads an equation of points as one point and the definition of the other.
func (r *reader) sameSpot(e expr) (point, expr) {
	for _, sides := range [][2]expr{{e.Args[0], e.Args[1]}, {e.Args[1], e.Args[0]}} {
		definition := sides[1]
		if item := r.items[definition.Name]; item.Expr != nil {
			definition = item.Expr
		} else if curves := append(slices.Clip(item.On), r.joins[definition.Name]...); len(curves) >= 2 {
			definition = call("intersect", curves[:2]...)
		} else if s := r.halves[definition.Name]; s != nil {
			definition = call("midpoint", s)
		}
		if definition = r.normal(definition); definition.Word != nil && !ambiguous(definition) && !definition.Is("circumcenter") {
			return r.point(sides[0]), definition
		}
	}
	panic(unreadable{e})
}

func (r *reader) polygon(word string, p []point) {
	n, noun := len(p), "a "+word
	switch {
	case n == 3:
		noun = "equilateral"
	case word == "regular":
		noun = word
		for _, x := range p[3:] {
			r.put(x, call("circle", r.name(p[0]), r.name(p[1]), r.name(p[2])))
		}
	}
	why := r.Shown.Join(p...) + " is " + noun
	for i, b := range p {
		before, after := seg(b, p[(i+n-1)%n]), seg(b, p[(i+1)%n])
		if word != "parallelogram" && word != "rectangle" {
			r.give(why, rule.Multiple(before, 1, after))
		}
		switch corner := (rule.Row{Terms: rule.Turn(1, before, after), Left: 2, Constant: big.NewRat(int64(180*(n-2)), int64(n))}); {
		case word == "parallelogram" || word == "rhombus":
		case n == 4:
			r.give(why, corner)
		case n > 4:
			r.givens = append(r.givens, fact{Row: corner, why: why, ordinary: true})
		}
	}
	for i := 0; n == 4 && i < len(rule.Parallelogram.Rows); i++ {
		r.give(why, rule.Parallelogram.Rows[i].At(p))
	}
}

func (g *Goal) add(rows ...rule.Row) {
	for _, row := range rows {
		g.facts = append(g.facts, fact{Row: row})
	}
}

func (g *Goal) proper(s, t segment) {
	g.Proper = append(g.Proper, rule.Condition{Kind: rule.Crossing, Segments: []segment{s, t}})
}

// goal returns rows that say as much as a statement, in a figure that is not degenerate.
func (r *reader) goal(e expr) Goal {
	g := Goal{Statement: e}
	if e.Word == nil {
		panic(unreadable{e})
	}
	switch word, a := e.Word.Name, e.Args; word {
	case "collinear", "between", "on-ray":
		r.collinear(&g, word, r.pointsOf(a))
	case "concyclic", "cyclic":
		r.onCircle(&g, r.pointsOf(a))
	case "on-line", "on-circle":
		if _, ordered := e.Ordered(); ordered {
			panic(unreadable{e})
		}
		r.liesOn(&g, r.point(a[0]), a[1])
	case "concurrent":
		for _, l := range a[2:] {
			r.liesOn(&g, r.point(call("intersect", a[:2]...)), l)
		}
		g.Headline, g.Why = rule.NoHeadline, r.Shown.Say("{A} lies on all of them", r.point(call("intersect", a[:2]...)))
	case "midpoint":
		r.isPoint(&g, r.point(a[0]), call("midpoint", r.normal(a[1])))
	case "parallel", "perpendicular":
		s, before := r.direction(a[0])
		t, after := r.direction(a[1])
		g.add(rule.Inclined(s, t, (before+after+map[string]int64{"perpendicular": 90}[word])%180))
	case "equal-length":
		g.add(rule.Multiple(r.segment(a[0]), 1, r.segment(a[1])))
	case "equal-angle":
		g.facts = []fact{equalAngles(r.angles(call("angle", a[:len(a)/2]...)), r.angles(call("angle", a[len(a)/2:]...)))}
	case "=":
		r.equation(&g, e)
	case "tangent", "externally-tangent", "orthogonal":
		r.tangent(&g, word, a[0], a[1])
	case "or":
		for _, alternative := range a {
			var part Goal
			if attempt(func() { part = r.goal(alternative) }) == nil && (len(part.facts) == 1 || part.either) {
				g.facts, g.Proper = append(g.facts, part.facts...), append(g.Proper, part.Proper...)
			}
		}
		g.either = true
	default:
		if slices.ContainsFunc(a, func(arg expr) bool { return arg.Kind != geometry.Point }) {
			panic(unreadable{e})
		}
		r.shape(&g, word, r.pointsOf(a))
	}
	if len(g.facts) == 0 || slices.ContainsFunc(g.facts, func(f fact) bool { return len(f.Terms) == 0 }) {
		panic(unreadable{e})
	}
	return g
}

func (r *reader) equation(g *Goal, e expr) {
	switch a := e.Args; a[0].Kind {
	case geometry.Number:
		g.facts = []fact{r.equalNumbers(r.number(a[0]), r.number(a[1]), false)}
	case geometry.Angle, geometry.Measure:
		g.facts = []fact{equalAngles(r.angles(a[0]), r.angles(a[1]))}
	case geometry.Point:
		x, definition := r.sameSpot(e)
		r.isPoint(g, x, definition)
		g.Why = r.Shown.Say("{A} meets the definition of the other point", x)
	}
}

// isPoint says that a point is the only one that meets a definition.
func (r *reader) isPoint(g *Goal, x point, definition expr) {
	switch a := definition.Args; {
	case definition.Is("midpoint"):
		s := r.segment(a[0])
		g.add(rule.Aligned(s.A, x, s.B), rule.Multiple(seg(x, s.A), 1, seg(x, s.B)))
		g.Proper = []rule.Condition{{Kind: rule.Apart, Segments: []segment{s}}}
	case definition.Is("reflect") && a[1].Kind == geometry.Point:
		r.isPoint(g, r.point(a[1]), call("midpoint", a[0], r.name(x)))
	case definition.Is("intersect"):
		r.liesOn(g, x, a[0])
		r.liesOn(g, x, a[1])
		first, before := r.direction(a[0])
		if second, after := r.direction(a[1]); before == after {
			g.proper(first, second)
		}
	case definition.Is("foot"):
		r.liesOn(g, x, a[1])
		r.liesOn(g, x, call("perpendicular", a...))
	case definition.Is("orthocenter"):
		r.liesOn(g, x, call("perpendicular", a...))
		r.liesOn(g, x, call("perpendicular", a[1], a[0], a[2]))
	}
	g.Headline = rule.NoHeadline
}

func (r *reader) collinear(g *Goal, word string, p []point) {
	g.Headline, g.Points = rule.OnLine, p
	for _, x := range p[2:] {
		g.add(rule.Aligned(p[0], p[1], x))
	}
	switch word {
	case "between":
		g.Headline, g.facts[0].order = rule.NoHeadline, []segment{seg(p[1], p[0]), seg(p[0], p[2])}
	case "on-ray":
		g.Headline, g.facts[0].order = rule.NoHeadline, []segment{seg(p[1], p[0]), seg(p[1], p[2])}
	}
}

func (r *reader) onCircle(g *Goal, p []point) {
	g.Headline, g.Points, g.Why = rule.OnCircle, p, rule.Concyclic.Ways[0].Name
	g.proper(seg(p[0], p[1]), seg(p[0], p[2]))
	for _, x := range p[3:] {
		g.add(rule.Concyclic.Rows[0].At([]point{p[0], p[1], p[2], x}))
	}
}

func (r *reader) liesOn(g *Goal, x point, curve expr) {
	if curve = r.normal(curve); curve.Kind == geometry.Circle {
		c := r.circle(curve)
		if _, centred := r.namedCentre(c); !centred && len(c.on) >= 3 && !slices.Contains(c.on[:3], x) {
			r.onCircle(g, append(slices.Clone(c.on[:3]), x))
		} else {
			g.facts = append(g.facts, r.equalNumbers(r.length(seg(r.centre(curve), x)), r.radius(curve), true))
		}
		return
	}
	switch l := r.line(curve); {
	case curve.Is("perpendicular-bisector"):
		g.add(rule.Multiple(seg(x, l.along.A), 1, seg(x, l.along.B)))
	case curve.Is("radical-axis"):
		g.facts = append(g.facts, r.equalPowers(x, curve.Args[0], curve.Args[1]))
	case l.along != nil:
		g.add(rule.Inclined(seg(l.on[0], x), *l.along, l.degrees))
	default:
		s, _ := r.direction(curve)
		g.Headline, g.Points = rule.OnLine, []point{s.A, s.B, x}
		g.add(rule.Aligned(s.A, s.B, x))
	}
}

func (r *reader) tangent(g *Goal, word string, first, second expr) {
	if first.Kind == geometry.Circle {
		first, second = second, first
	}
	if second.Kind != geometry.Circle {
		return
	}
	c, o := r.circle(second), r.centre(second)
	shared := func(on []point) int {
		return slices.IndexFunc(on, func(p point) bool { return slices.Contains(c.on, p) })
	}
	if first.Kind != geometry.Circle {
		l := r.line(first)
		if i := shared(l.on); i >= 0 {
			s, degrees := r.direction(first)
			g.facts = []fact{{Row: rule.Inclined(seg(l.on[i], o), s, 90-degrees), why: "a tangent is perpendicular to the radius"}}
		} else {
			g.facts = []fact{r.equalNumbers(r.length(seg(o, r.point(call("foot", r.name(o), first)))), r.radius(second), true)}
			g.facts[0].why = "a tangent is one radius from the centre"
		}
		g.Why = g.facts[0].why
		return
	}
	d, centres := r.circle(first), seg(o, r.centre(first))
	apart, x, y := r.length(centres), r.radius(first), r.radius(second)
	switch i := shared(d.on); {
	case word == "orthogonal":
		g.facts = []fact{r.equalNumbers(apart.times(apart), x.times(x).plus(y.times(y)), false)}
	case word == "tangent" && i >= 0:
		g.Why = "circles touch where they meet on the line of their centres"
		g.add(rule.Aligned(centres.A, d.on[i], centres.B))
	default:
		g.facts = []fact{r.equalNumbers(apart, x.plus(y), false)}
		g.facts[0].why = "the circles touch"
		if g.either = word == "tangent"; g.either {
			attempt(func() { g.facts = append(g.facts, r.equalNumbers(apart.plus(x), y, false)) })
			attempt(func() { g.facts = append(g.facts, r.equalNumbers(apart.plus(y), x, false)) })
		}
	}
}

// shape reads the words for triangles and quadrilaterals.
func (r *reader) shape(g *Goal, word string, p []point) {
	rows := func(of *rule.Rule, numbers ...int) {
		for _, i := range numbers {
			g.add(of.Rows[i].At(p))
		}
	}
	switch word {
	case "similar":
		g.Headline, g.Points, g.Why = rule.Alike, p, "proportional sides (SSS)"
		rows(rule.Similar, 3, 4)
	case "congruent":
		g.Headline, g.Points, g.Why = rule.Identical, p, "three sides (SSS)"
		rows(rule.Congruent, 3, 4, 5)
	case "equilateral":
		rows(rule.Equilateral, 0, 1)
	case "isosceles":
		g.either = true
		rows(rule.Equilateral, 0, 1, 2)
	case "parallelogram", "rectangle", "rhombus", "square":
		g.proper(seg(p[1], p[0]), seg(p[1], p[2]))
		if rows(rule.Parallelogram, 0, 1); word == "rectangle" || word == "square" {
			g.add(rule.Inclined(seg(p[1], p[0]), seg(p[1], p[2]), 90))
		}
		if word == "rhombus" || word == "square" {
			g.add(rule.Multiple(seg(p[1], p[0]), 1, seg(p[1], p[2])))
		}
	}
}
