package discover

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/recognize"
	"github.com/geoprove/geoprove/prover/internal/subset"
	"github.com/geoprove/geoprove/translate"
)

// maxChosen bounds the points that a hypothesis may speak of; the latest are taken.
const maxChosen = 8

// chosen returns the named points with at least so many free coordinates.
func (a *atlas) chosen(freedom int) (points []expr) {
	for _, u := range a.Unknowns {
		if u.IsPoint() && u.Name != "" && a.freedom[u.Index] >= freedom {
			points = append(points, a.Read(u.Node))
		}
	}
	return points[max(0, len(points)-maxChosen):]
}

func (a *atlas) position(s *figure, point expr) vector { return s.Vector(a.PointOf(point)) }

// collapse returns the statement that two chosen points coincide or three free ones are collinear, if one holds. A
// moving point may well run along a line.
func (a *atlas) collapse(s *figure, moving *circuit.Unknown) expr {
	for p := range subset.Of(a.chosen(1), 2) {
		if a.coincide(a.position(s, p[0]), a.position(s, p[1])) {
			return call("=", p[0], p[1])
		}
	}
	for p := range subset.Of(a.chosen(2), 3) {
		moves := moving != nil && slices.ContainsFunc(p, func(e expr) bool { return e.Name == moving.Name })
		if !moves && a.collinear(a.position(s, p[0]), a.position(s, p[1]), a.position(s, p[2])) {
			return call("collinear", p[0], p[1], p[2])
		}
	}
	return nil
}

// guesses yields statements that hold on the component and may define it, the plainest first.
func (c *component) guesses(at *figure) iter.Seq[guess] {
	return func(yield func(guess) bool) {
		general := c.whole.draw()
		if general == nil {
			return
		}
		special := c.special(at, general)
		for count := 1; count <= len(c.added()); count++ {
			for parts := range subset.Of(special, count) {
				g, equations := c.conjunction(parts)
				if equations == len(c.added()) && !yield(g) {
					return
				}
			}
			if count == 1 && len(c.added()) > 1 && !c.placements(at, yield) {
				return
			}
		}
		if len(c.added()) == 1 && c.metricRelations(general, yield) && c.placements(at, yield) {
			c.curves(c.mover(), c.mover(), at, yield)
		}
	}
}

// mover returns the unknown that the first added cut is solved for.
func (c *component) mover() *circuit.Unknown {
	return c.Variables[c.cuts[len(c.added())-1].Variable].Unknown
}

// placements yields where the cuts put a point, if they take all its freedom. It returns false if yield does.
func (c *component) placements(at *figure, yield func(guess) bool) bool {
	u := c.mover()
	if !u.IsPoint() || u.Name == "" || u == c.Frame.Axis || c.freedom[u.Index] != len(c.added()) {
		return true
	}
	t := c.whole.track(u, u, at)
	if t == nil {
		return true
	}
	place := t.describe(at.Vector(u.Node))
	return place == nil || yield(guess{
		statement: call("=", c.Read(u.Node), place), kind: "point", text: u.Name + " is " + c.Scope.English(place),
	})
}

// conjunction joins some guesses, and counts the equations that they amount to.
func (a *atlas) conjunction(parts []guess) (g guess, equations int) {
	var statements []expr
	var texts []string
	for _, part := range parts {
		equations += translate.Dimension(a.equation(part.statement).Node)
		statements, texts = append(statements, part.statement), append(texts, part.text)
	}
	g = guess{statement: joined("and", statements...), text: strings.Join(texts, ", and ")}
	if len(parts) == 2 && parts[0].kind == isosceles && parts[1].kind == isosceles {
		corners := mentioned(nil, g.statement)
		slices.SortFunc(corners, func(p, q string) int { return named(a.Problem, p).Index - named(a.Problem, q).Index })
		if len(corners) == 3 {
			g.text = "the triangle " + strings.Join(corners, "") + " is equilateral"
		}
	}
	return g, equations
}

// equation returns the first atom of a statement, which for a guess is its equation.
func (a *atlas) equation(statement expr) circuit.Formula { return a.Formula(statement).Conjuncts()[0] }

// mentioned adds to a list the names in an expression that it lacks.
func mentioned(names []string, e expr) []string {
	if e.Name != "" && !slices.Contains(names, e.Name) {
		return append(names, e.Name)
	}
	for _, arg := range e.Args {
		names = mentioned(names, arg)
	}
	return names
}

// special returns the predicates that hold in one figure and not in a general one.
func (a *atlas) special(at, general *figure) (all []guess) {
	const most, predicateWork = 12, 100
	a.predicates(func(g guess) {
		a.meter.Tick(predicateWork)
		f := a.equation(g.statement)
		if len(all) < most && a.holds(f, at) && !a.holds(f, general) {
			g.text = a.wording(g, general)
			all = append(all, g)
		}
	})
	return all
}

// wording returns the text of a guess. An isosceles triangle whose corners are always collinear is told as a midpoint.
func (a *atlas) wording(g guess, general *figure) string {
	if g.kind == isosceles {
		legs := g.statement.Args
		corners := []expr{legs[0].Args[0], legs[0].Args[1], legs[1].Args[1]}
		if a.holds(a.equation(call("collinear", corners...)), general) {
			return a.Scope.English(call("midpoint", corners...))
		}
	}
	return cmp.Or(g.text, a.Scope.English(g.statement))
}

const isosceles = "isosceles"

// predicates offers statements about the chosen points.
func (a *atlas) predicates(offer func(guess)) {
	points := a.chosen(1)
	say := func(word string, args ...expr) { offer(guess{statement: call(word, args...)}) }
	corners := func(f func(triangle string, apex, p, q expr)) {
		for t := range subset.Of(points, 3) {
			for i := range t {
				others := slices.Delete(slices.Clone(t), i, i+1)
				f(t[0].Name+t[1].Name+t[2].Name, t[i], others[0], others[1])
			}
		}
	}
	pairings := func(f func(p, q, r, s expr)) {
		for p := range subset.Of(points, 4) {
			f(p[0], p[1], p[2], p[3])
			f(p[0], p[3], p[1], p[2])
			f(p[0], p[2], p[1], p[3])
		}
	}
	corners(func(_ string, apex, p, q expr) { say("midpoint", apex, p, q) })
	for p := range subset.Of(points, 4) {
		say("parallelogram", p[0], p[1], p[2], p[3])
		say("parallelogram", p[0], p[1], p[3], p[2])
		say("parallelogram", p[0], p[2], p[1], p[3])
	}
	for p := range subset.Of(points, 3) {
		say("collinear", p[0], p[1], p[2])
	}
	corners(func(triangle string, apex, p, q expr) {
		offer(guess{
			statement: call("equal-length", apex, p, apex, q), kind: isosceles,
			text: fmt.Sprintf("the triangle %s is isosceles, with %s%s = %[2]s%[4]s", triangle, apex.Name, p.Name, q.Name),
		})
	})
	corners(func(triangle string, apex, p, q expr) {
		offer(guess{
			statement: call("perpendicular", apex, p, apex, q),
			text:      fmt.Sprintf("the triangle %s is right-angled at %s", triangle, apex.Name),
		})
	})
	for p := range subset.Of(points, 4) {
		offer(guess{
			statement: call("concyclic", p[0], p[1], p[2], p[3]),
			text:      fmt.Sprintf("%s lies on the circumcircle of %s%s%s", p[3].Name, p[0].Name, p[1].Name, p[2].Name),
		})
	}
	for _, word := range []string{"parallel", "perpendicular", "equal-length"} {
		pairings(func(p, q, r, s expr) { say(word, p, q, r, s) })
	}
	corners(func(_ string, apex, p, q expr) { angles(apex, p, q, offer) })
	corners(func(_ string, apex, p, q expr) {
		for _, x := range points {
			if x != apex && x != p && x != q {
				offer(guess{
					statement: call("equal-angle", p, apex, x, x, apex, q),
					text:      fmt.Sprintf("%s lies on a bisector of the angle %s%s%s", x.Name, p.Name, apex.Name, q.Name),
				})
			}
		}
	})
	for p := range subset.Of(points, 6) {
		say("coconic", slices.Clone(p)...)
	}
}

// angles offers the common sizes of an angle. They are stated by the cosine, as the angles of the language are directed.
func angles(apex, p, q expr, offer func(guess)) {
	dot := call("dot", apex, p, apex, q)
	arms := call("*", recognize.Power(call("dist", apex, p), 2), recognize.Power(call("dist", apex, q), 2))
	for _, size := range []struct{ degrees, quarters int64 }{{60, 1}, {45, 2}, {30, 3}} {
		left, right := call("*", geometry.Integer(4), recognize.Power(dot, 2)), arms
		if size.quarters > 1 {
			right = call("*", geometry.Integer(size.quarters), arms)
		}
		name := p.Name + apex.Name + q.Name
		square := call("=", left, right)
		offer(guess{statement: square, text: fmt.Sprintf("the angle %s is %d° or %d°", name, size.degrees, 180-size.degrees)})
		for i, sign := range []string{">", "<"} {
			offer(guess{
				statement: call("and", square, call(sign, dot, geometry.Integer(0))),
				text:      fmt.Sprintf("the angle %s is %d°", name, [2]int64{size.degrees, 180 - size.degrees}[i]),
			})
		}
	}
}
