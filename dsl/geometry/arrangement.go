package geometry

import (
	"iter"
	"slices"

	"github.com/geoprove/geoprove/dsl/internal/chirotope"
)

// arrangement is what the plain hypotheses say of the order of the named points: which triangles are flat, and which turn the
// same way. Those that do share one orientation, so that an equation of their ordinary angles is that of the directed ones.
//
// It is read from words whose own meaning does not depend on it. So the facts that it simplifies stay equivalent to those written.
type arrangement struct {
	chirotope.Facts
	names []string
	// classes has the signs against each reference triangle. No reference is known to turn like an earlier one.
	classes []*chirotope.Signs

	// While the hypotheses are read: the value of each let, the acute triangles, and each point with two others on one ray from it.
	values map[string]*Expr
	acute  []triple
	rays   []triple
}

type triple = chirotope.Triple

// Foresee tells the builder the plain hypotheses and the values of the lets, with their names, before it translates any.
// They must all be among the facts in the end.
func (b *Builder) Foresee(plain iter.Seq2[string, *Expr]) { b.foreseen = plain }

// arrangement is only worked out for a statement that asks for an orientation.
func (b *Builder) arrangement() *arrangement {
	if b.arranged == nil {
		b.arranged = arrange(b.foreseen)
	}
	return b.arranged
}

func arrange(plain iter.Seq2[string, *Expr]) *arrangement {
	a := &arrangement{values: map[string]*Expr{}}
	if plain == nil {
		return a
	}
	var loci []*Expr
	for name, e := range plain {
		if a.values[name] = e; name == "" {
			loci = a.state(e, loci)
		}
	}
	// These depend on which triangles are proper or acute, wherever that is said.
	for _, e := range loci {
		a.put(e.Args[0], a.written(e.Args[1]))
	}
	for name, e := range plain {
		if name != "" && e.Kind == Point {
			a.place(Name(name, Point), e)
		}
	}
	for _, r := range a.rays {
		for x := range a.Points {
			a.alike(triple{r[0], r[1], x}, triple{r[0], r[2], x})
		}
	}
	for _, t := range a.Proper {
		if class, _ := a.known(t, (*chirotope.Signs).Of); class != nil {
			continue
		}
		class := a.Against(t)
		if class == nil {
			return &arrangement{} // the prover is to find the contradiction, and its lines
		}
		a.classes = append(a.classes, class)
	}
	return a
}

// known returns the first class in which an area has a sign.
func (a *arrangement) known(t triple, sign func(*chirotope.Signs, triple) chirotope.Sign) (*chirotope.Signs, chirotope.Sign) {
	for _, class := range a.classes {
		if s := sign(class, t); s != chirotope.Unknown {
			return class, s
		}
	}
	return nil, chirotope.Unknown
}

// proper reports whether a triangle is known not to be flat.
func (a *arrangement) proper(t triple) bool {
	return slices.ContainsFunc(a.classes, func(class *chirotope.Signs) bool { return class.Of(t) == 1 || class.Of(t) == -1 })
}

// triple returns the numbers of three points, if the arrangement speaks of them.
func (a *arrangement) triple(names [3]string) (t triple, ok bool) {
	for i, name := range names {
		t[i] = slices.Index(a.names, name)
	}
	return t, !slices.Contains(t[:], -1)
}

// points numbers the points of some arguments, which are points or lines through two. It returns nil unless all have names.
func (a *arrangement) points(args ...*Expr) (numbers []int) {
	for _, e := range args {
		if e = a.written(e); e.Is("segment") || e.Is("line") || e.Is("side") || e.Is("ray") || e.Is("extension") {
			ends := a.points(e.Args...)
			if numbers = append(numbers, ends...); ends == nil {
				return nil
			}
			continue
		}
		if e.Kind != Point || e.Name == "" || !slices.Contains(a.names, e.Name) && a.Points == chirotope.MaxPoints {
			return nil
		}
		if !slices.Contains(a.names, e.Name) {
			a.names, a.Points = append(a.names, e.Name), a.Points+1
		}
		numbers = append(numbers, slices.Index(a.names, e.Name))
	}
	return numbers
}

// written returns the curve that a name stands for.
func (a *arrangement) written(e *Expr) *Expr {
	for e.Name != "" && e.Kind != Point && a.values[e.Name] != nil {
		e = a.values[e.Name]
	}
	return e
}

func (a *arrangement) alike(first, second triple) {
	a.Links = append(a.Links, chirotope.Link{First: first, Second: second})
}

// follow says that, if a triangle is proper, others turn as it does.
func (a *arrangement) follow(first triple, others ...triple) {
	for _, t := range others {
		a.Links = append(a.Links, chirotope.Link{First: first, Second: t, Guarded: true})
	}
}

func (a *arrangement) between(x, p, q int) { a.rays = append(a.rays, triple{p, x, q}, triple{q, x, p}) }

// inside says that a point is on the inner side of each edge, if the polygon's first three vertices make a proper triangle.
func (a *arrangement) inside(x int, polygon []int) {
	for i, p := range polygon {
		a.follow(triple(polygon), triple{p, polygon[(i+1)%len(polygon)], x})
	}
}

func triples(p []int) iter.Seq[triple] {
	return func(yield func(triple) bool) {
		for k := range p {
			for j := range k {
				for i := range j {
					if !yield(triple{p[i], p[j], p[k]}) {
						return
					}
				}
			}
		}
	}
}

// state reads a hypothesis, but only adds to a list those parts that put a point on a curve.
func (a *arrangement) state(e *Expr, loci []*Expr) []*Expr {
	is := func(words ...string) bool { return slices.ContainsFunc(words, e.Is) }
	switch {
	case is("and"):
		for _, part := range e.Args {
			loci = a.state(part, loci)
		}
	case is("on-line", "on-circle"):
		return append(loci, e)
	case is("not") && e.Args[0].Is("collinear"):
		if p := a.points(e.Args[0].Args...); len(p) == 3 {
			a.Proper = append(a.Proper, triple(p))
		}
	case is("collinear", "between", "midpoint", "on-ray", "same-side", "opposite-side", "inside", "acute", "counterclockwise",
		"parallel", "convex", "parallelogram", "rectangle", "rhombus", "square", "regular"):
		if p := a.points(e.Args...); p != nil {
			a.predicate(e.Word.Name, p)
		}
	}
	return loci
}

func (a *arrangement) predicate(word string, p []int) {
	switch word {
	case "collinear":
		a.Flat = slices.AppendSeq(a.Flat, triples(p))
	case "between", "midpoint":
		a.between(p[0], p[1], p[2])
	case "on-ray":
		a.rays = append(a.rays, triple{p[1], p[0], p[2]})
	case "same-side":
		a.Proper = append(a.Proper, triple{p[2], p[3], p[0]})
		a.alike(triple{p[2], p[3], p[0]}, triple{p[2], p[3], p[1]})
	case "opposite-side":
		a.Proper = append(a.Proper, triple{p[2], p[3], p[0]})
		a.alike(triple{p[2], p[3], p[0]}, triple{p[3], p[2], p[1]})
	case "inside":
		a.Proper = append(a.Proper, triple(p[1:]))
		a.inside(p[0], p[1:])
	case "acute":
		a.Proper, a.acute = append(a.Proper, triple(p)), append(a.acute, sorted(triple(p)))
	case "counterclockwise":
		a.Proper = append(a.Proper, triple(p))
	case "parallel":
		a.alike(triple{p[0], p[1], p[2]}, triple{p[0], p[1], p[3]})
		a.alike(triple{p[2], p[3], p[0]}, triple{p[2], p[3], p[1]})
	case "convex":
		a.Proper = append(a.Proper, triple(p))
		fallthrough
	default: // a shape that is convex, or else wholly flat
		for t := range triples(p) {
			a.alike(triple(p), t)
		}
	}
}

func sorted(t triple) triple {
	slices.Sort(t[:])
	return t
}

// put reads that a point is on a curve.
func (a *arrangement) put(x, curve *Expr) {
	if curve.Is("bisector") {
		p := a.points(append([]*Expr{x}, curve.Args...)...)
		if p != nil && slices.ContainsFunc(a.Proper, func(t triple) bool { return sorted(t) == sorted(triple(p[1:])) }) {
			// A point of the bisector is inside the angle or its vertical angle, or at the vertex.
			a.alike(triple{p[2], p[1], p[0]}, triple{p[2], p[0], p[3]})
		}
		return
	}
	if curve.Is("minor-arc") || curve.Is("major-arc") {
		a.putOnArc(x, curve)
		return
	}
	switch p := a.points(x, curve); {
	case p == nil:
	case curve.Is("side"):
		a.predicate("between", p)
	case curve.Is("ray"):
		a.predicate("on-ray", p)
	case curve.Is("extension"):
		a.between(p[2], p[1], p[0])
	default:
		a.predicate("collinear", p)
	}
}

// putOnArc reads that a point is on the side of the chord that the centre is on, or for the minor arc on the other.
func (a *arrangement) putOnArc(x, arc *Expr) {
	chord, round := arc.Args[0], a.written(arc.Args[1])
	if chord.Kind == Circle {
		chord, round = arc.Args[1], a.written(chord)
	}
	if !round.Is("circle") || len(round.Args) != 2 {
		return
	}
	if p := a.points(x, round.Args[0], chord); p != nil && arc.Is("major-arc") {
		a.predicate("same-side", p)
	} else if p != nil {
		a.predicate("opposite-side", p)
	}
}

// place reads the construction of a point.
func (a *arrangement) place(x, e *Expr) {
	if e.Is("intersect") {
		a.put(x, a.written(e.Args[0]))
		a.put(x, a.written(e.Args[1]))
		return
	}
	if !slices.ContainsFunc([]string{"midpoint", "reflect", "foot", "incenter", "centroid", "circumcenter", "orthocenter", "excenter"}, e.Is) {
		return
	}
	p := a.points(append([]*Expr{x}, e.Args...)...)
	isAcute := len(p) == 4 && slices.Contains(a.acute, sorted(triple(p[1:])))
	switch {
	case p == nil:
	case e.Is("midpoint"):
		a.between(p[0], p[1], p[2])
	case e.Is("reflect") && len(p) == 3:
		a.between(p[2], p[0], p[1])
	case e.Is("reflect"):
		a.follow(triple{p[2], p[3], p[1]}, triple{p[3], p[2], p[0]})
	case e.Is("foot") && isAcute:
		a.between(p[0], p[2], p[3])
	case e.Is("foot"):
		a.Flat = append(a.Flat, triple{p[0], p[2], p[3]})
	case e.Is("excenter"):
		a.follow(triple(p[1:]), triple{p[1], p[2], p[0]}, triple{p[3], p[1], p[0]}, triple{p[3], p[2], p[0]})
	case e.Is("incenter"), e.Is("centroid") && len(p) == 4, isAcute:
		a.inside(p[0], p[1:])
	}
}
