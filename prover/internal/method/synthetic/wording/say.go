package wording

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/scene"
	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// saying is a statement for people and for programs, with the parts of the figure that it speaks of.
type saying struct {
	text      string
	statement expr
	objects   []proof.Object
}

func list(texts []string) string { return notation.List(texts) }

func (p *Page) call(word string, points ...point) expr {
	var args []expr
	for _, x := range points {
		args = append(args, geometry.Name(p.own[x], geometry.Point))
	}
	return geometry.Call(word, args...)
}

func (p *Page) object(shape proof.Shape, points ...point) proof.Object {
	o := proof.Object{Shape: shape}
	for _, x := range points {
		o.Points, p.mentioned = append(o.Points, p.own[x]), p.mentioned|1<<x
	}
	return o
}

func (p *Page) segments(terms []rule.Term) (objects []proof.Object) {
	for _, t := range terms {
		if !t.Unit() {
			objects = append(objects, p.object(proof.SegmentShape, t.A, t.B))
		}
	}
	return objects
}

func (p *Page) angleObjects(angles []angle) (objects []proof.Object) {
	for _, a := range angles {
		if a.hasVertex() {
			objects = append(objects, p.object(proof.AngleShape, a.from.B, a.from.A, a.to.B))
		} else {
			objects = append(objects, p.segments(a.terms())...)
		}
	}
	return objects
}

func (p *Page) commas(points []point) string {
	var names []string
	for _, x := range points {
		names = append(names, p.names[x])
	}
	return strings.Join(names, ", ")
}

func (p *Page) name(s segment) string { return p.names.Join(s.A, s.B) }

func (p *Page) headline(h rule.Headline, at []point) saying {
	switch h {
	case rule.OnLine:
		return saying{p.commas(at) + " are collinear", p.call("collinear", at...), []proof.Object{p.object(proof.LineShape, at...)}}
	case rule.OnCircle:
		return saying{p.commas(at) + " are concyclic", p.call("concyclic", at...), []proof.Object{p.object(proof.CircleShape, at...)}}
	}
	triangles := []proof.Object{p.object(proof.PolygonShape, at[:3]...), p.object(proof.PolygonShape, at[3:]...)}
	if h == rule.Alike {
		return saying{p.names.Say("△{ABC} ∼ △{DEF}", at...), p.call("similar", at...), triangles}
	}
	return saying{p.names.Say("△{ABC} ≅ △{DEF}", at...), p.call("congruent", at...), triangles}
}

// sayStep says what a step establishes, of which some rows are wanted.
func (p *Page) sayStep(s rule.Step, wanted rule.Set) saying {
	for _, i := range wanted.Rows() {
		p.check(s.Row(i))
	}
	switch {
	case s.Headline == rule.Restated:
		return p.sayRows(s.Instance, 1)
	case s.Headline != rule.NoHeadline:
		return p.headline(s.Headline, s.Points)
	case s.Rule == rule.Midpoint:
		objects := []proof.Object{p.object(proof.PointShape, s.Points[0]), p.object(proof.SegmentShape, s.Points[1:]...)}
		return saying{p.names.Say("{A} is the midpoint of {BC}", s.Points...), p.call("midpoint", s.Points...), objects}
	}
	return p.sayRows(s.Instance, wanted)
}

// sayRows says some rows of an instance, and those of one circle as one.
func (p *Page) sayRows(in rule.Instance, rows rule.Set) (all saying) {
	var texts []string
	var parts []expr
	for _, i := range rows.Rows() {
		var said saying
		if on := inscribed(in.Row(i)); on != 0 {
			said = p.headline(rule.OnCircle, slices.Collect(on.All()))
		} else {
			said = p.sayRow(in.Row(i), in.Plain)
		}
		if p.check(in.Row(i)); !slices.Contains(texts, said.text) {
			texts, parts, all.objects = append(texts, said.text), append(parts, said.statement), append(all.objects, said.objects...)
		}
	}
	all.text, all.statement = list(texts), geometry.Conjunction(parts)
	return all
}

func (p *Page) sayGoal(g scene.Goal) saying {
	said, e := saying{text: p.english(g.Named)}, g.Named
	for _, row := range g.Rows {
		p.check(row)
		if row.Table == rule.Angles && len(row.Terms) > 2 {
			said.objects = append(said.objects, p.angleObjects(p.given.angles(1, row.Terms))...)
		} else {
			said.objects = append(said.objects, p.segments(row.Terms)...)
		}
	}
	direct := e.Is("parallel") || e.Is("perpendicular") || e.Is("equal-length") || e.Is("equal-angle")
	direct = direct && !slices.ContainsFunc(e.Args, func(arg expr) bool { return arg.Kind == geometry.Line })
	switch {
	case g.Headline != rule.NoHeadline:
		stated := p.headline(g.Headline, g.Points)
		if said.objects = stated.objects; !e.Is("on-line") && !e.Is("on-circle") {
			said.text = stated.text
		}
	case direct, e.Is("=") && e.Args[0].Kind == geometry.Angle:
		said.text = p.sayRow(g.Rows[0], g.Ordinary).text
	case e.Is("="):
		if said.text = p.formula(e); e.Args[0].Kind == geometry.Point {
			said.text = p.english(e)
		}
	}
	said.statement = g.Statement
	return said
}

func (p *Page) check(row rule.Row) {
	mirrored := row
	if p.ordinary && row.Table == rule.Angles {
		mirrored.Constant = new(big.Rat).Neg(row.Value())
	}
	p.Checks = append(p.Checks, func(f rule.Figure) bool { return f.Satisfies(row) || f.Satisfies(mirrored) })
}

// sayRow says a row. With ordinary angles that reads the figure, unless the row is plain.
func (p *Page) sayRow(row rule.Row, plain bool) saying {
	p.check(row)
	if row.Table != rule.Angles {
		return p.sayLengths(row)
	}
	left, right, constant := p.given.angles(1, row.Terms[:row.Left]), p.given.angles(-1, row.Terms[row.Left:]), reduced(row.Value())
	if len(row.Terms) == 2 && left[0].times == 1 {
		s, t := row.Terms[0].Segment, row.Terms[1].Segment
		switch {
		case renames(row):
			return p.headline(rule.OnLine, slices.Collect(pointsOf(row).All()))
		case constant.Sign() == 0:
			return saying{p.name(s) + " ∥ " + p.name(t), p.call("parallel", s.A, s.B, t.A, t.B), p.segments(row.Terms)}
		case constant.Cmp(big.NewRat(90, 1)) != 0:
		default:
			return saying{p.name(s) + " ⊥ " + p.name(t), p.call("perpendicular", s.A, s.B, t.A, t.B), p.segments(row.Terms)}
		}
	}
	if p.ordinary && p.sense(left[0]) < 0 {
		left, right, constant = p.given.angles(-1, row.Terms[:row.Left]), p.given.angles(1, row.Terms[row.Left:]), new(big.Rat).Neg(constant)
	}
	all := slices.Concat(left, right)
	ordinary := p.ordinary && nameless(all) == 0
	if p.ordinary {
		constant = lifted(constant, p.measure(p.figure, left)-p.measure(p.figure, right))
		if p.checkAsDrawn(p.given.angles(1, row.Terms)); !plain {
			p.asDrawn(all)
			if !p.shownByChain(difference(left, right)) {
				p.Exactly(row)
			}
		}
	}
	statement := geometry.Call("=", p.angleExpr(left, new(big.Rat), ordinary), p.angleExpr(right, constant, ordinary))
	return saying{p.sum(left, new(big.Rat), 1) + " = " + p.sum(right, constant, 1), statement, p.angleObjects(all)}
}

// reduced returns a number of degrees from 0 up to 180.
func reduced(degrees *big.Rat) *big.Rat {
	halfTurn := new(big.Int).Mul(degrees.Denom(), big.NewInt(180))
	return new(big.Rat).SetFrac(new(big.Int).Mod(degrees.Num(), halfTurn), degrees.Denom())
}

// lifted adds to a number of degrees the half turns that bring it nearest to a value.
func lifted(degrees *big.Rat, value float64) *big.Rat {
	rough, _ := degrees.Float64()
	return new(big.Rat).Add(degrees, big.NewRat(180*int64(math.Round((value-rough)/180)), 1))
}

// sense is 1 if an angle turns counterclockwise in the figure, and else -1.
func (p *Page) sense(a angle) int64 {
	if imag(p.figure.Between(a.from, a.to)) < -rule.Flat {
		return -1
	}
	return 1
}

// measure adds up ordinary angles in a figure, each with the sign that it has in the figure of the page.
func (p *Page) measure(f rule.Figure, angles []angle) (sum float64) {
	for _, a := range angles {
		sum += float64(a.times*p.sense(a)) * f.Degrees(a.from, a.to)
	}
	return sum
}

// checkAsDrawn asks of other figures that some ordinary angles add up as they do here.
func (p *Page) checkAsDrawn(angles []angle) {
	angles = slices.Clone(angles)
	here := p.measure(p.figure, angles)
	p.Checks = append(p.Checks, func(f rule.Figure) bool { return math.Abs(p.measure(f, angles)-here) < 1e-3 })
}

// asDrawn reads from the figure the senses that an equation of some angles needs to hold for ordinary ones.
func (p *Page) asDrawn(angles []angle) {
	var first *angle
	for i, a := range angles {
		z := p.figure.Between(a.from, a.to)
		switch {
		case math.Abs(imag(z)) < rule.Flat:
			p.sameWay(a.from, a.to)
		case len(angles) == 1 && math.Abs(real(z)) < rule.Flat:
		case first == nil:
			first = &angles[i]
		default:
			p.read(rule.Turning, first.from, first.to, a.from, a.to)
		}
	}
}

// read adds a sign to the case, as the figure has it.
func (p *Page) read(kind rule.Kind, segments ...segment) {
	p.Case = append(p.Case, Drawn(p.figure, kind, segments...))
}

// Drawn returns the condition that a product has the sign that it has in a figure.
func Drawn(f rule.Figure, kind rule.Kind, segments ...segment) rule.Condition {
	c := rule.Condition{Kind: kind, Segments: segments}
	if !f.Meets(c) {
		c.Segments = append([]segment{segments[0].Reversed()}, segments[1:]...)
	}
	return c
}

// sum writes some angles and a constant, all divided by a number.
func (p *Page) sum(angles []angle, degrees *big.Rat, divisor int64) string {
	if !p.ordinary {
		degrees = reduced(degrees)
	}
	degrees = new(big.Rat).Quo(degrees, big.NewRat(divisor, 1))
	var added, taken []string
	if degrees.Sign() > 0 || len(angles) == 0 {
		added = append(added, decimal(degrees)+"°")
	}
	for _, a := range angles {
		term, sign := "("+p.name(a.from)+", "+p.name(a.to)+")", "∡"
		if a.hasVertex() {
			term = p.names.Join(p.corners(a)...)
		}
		if p.Directed = p.Directed || !p.ordinary; p.ordinary {
			sign, p.Clumsy = "∠", p.Clumsy || !a.hasVertex()
		}
		times := big.NewRat(a.times, divisor)
		if term = multiple(times.Num().Int64(), sign+term); !times.IsInt() {
			term += "/" + times.Denom().String()
		}
		if p.ordinary && p.sense(a) < 0 {
			taken = append(taken, term)
		} else {
			added = append(added, term)
		}
	}
	if degrees.Sign() < 0 && len(angles) > 0 {
		taken = append(taken, decimal(new(big.Rat).Neg(degrees))+"°")
	}
	return signed(added, taken)
}

// corners returns the three points that name an angle. An ordinary one has one name, whichever way it turns.
func (p *Page) corners(a angle) []point {
	if p.ordinary && p.names[a.from.B] > p.names[a.to.B] {
		a = a.opposite()
	}
	return []point{a.from.B, a.from.A, a.to.B}
}

func signed(added, taken []string) string {
	if added == nil && taken != nil {
		return "−" + strings.Join(taken, " − ")
	}
	return strings.Join(append([]string{strings.Join(added, " + ")}, taken...), " − ")
}

func multiple(times int64, term string) string {
	if times == 1 {
		return term
	}
	return fmt.Sprint(times, term)
}

func decimal(x *big.Rat) string {
	if digits, exact := x.FloatPrec(); exact {
		return x.FloatString(digits)
	}
	return "(" + x.RatString() + ")"
}

func (p *Page) angleExpr(angles []angle, degrees *big.Rat, ordinary bool) (sum expr) {
	join := func(word string, e expr) {
		if sum != nil {
			e = geometry.Call(word, sum, e)
		} else if word == "-" {
			e = geometry.Call(word, e)
		}
		sum = e
	}
	if degrees.Sign() > 0 || len(angles) == 0 {
		join("+", geometry.Call("°", geometry.Literal(degrees)))
	}
	for _, a := range angles {
		e, word := p.call("angle", a.from.A, a.from.B, a.to.A, a.to.B), "+"
		if a.hasVertex() {
			e = p.call("angle", a.from.B, a.from.A, a.to.B)
			if ordinary {
				e = p.call("measure", p.corners(a)...)
			}
		} else if ordinary {
			end, vertex := geometry.Name(p.own[a.from.B], geometry.Point), geometry.Name(p.own[a.from.A], geometry.Point)
			e = geometry.Call("measure", end, vertex, geometry.Call("translate", vertex, p.call("segment", a.to.A, a.to.B)))
		}
		if a.times != 1 {
			e = geometry.Call("*", geometry.Integer(a.times), e)
		}
		if ordinary && p.sense(a) < 0 {
			word = "-"
		}
		join(word, e)
	}
	if degrees.Sign() < 0 && len(angles) > 0 {
		join("-", geometry.Call("°", geometry.Literal(new(big.Rat).Neg(degrees))))
	}
	return sum
}
