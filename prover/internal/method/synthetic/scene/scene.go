// Package scene reads a theorem as points, and as rows about them.
//
// Lines and circles are not kept: each is the facts that hold between the points on it. A point that the statement uses without a
// name gets one, and a let line. A hypothesis that rows cannot express is left out, which is sound; a goal must be said in full.
package scene

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
	"github.com/geoprove/geoprove/prover/internal/notation"
)

type (
	expr    = *geometry.Expr
	point   = rule.Point
	segment = rule.Segment
)

// Scene is a theorem as the synthetic method sees it.
type Scene struct {
	// Theorem has the hypotheses, and then a let line for each point that had no name.
	Theorem *dsl.Theorem
	Names   rule.Names
	// Shown has the names for sentences. Where all are in small letters, as in "or" and "an", they begin with capitals there.
	Shown    rule.Names
	Capitals bool
	Goals    []Goal
	// Ordinary and Directed tell which kinds of angle the statement has, and Unit that it gives a length as a number.
	Ordinary, Directed, Unit bool
	// Unread are the hypotheses that were left out.
	Unread []*geometry.Expr
	givens []fact
	// points has them by name, and by the normal form of their definitions.
	points map[string]point
}

// Point returns the point of a name. Two names with one definition have the same.
func (s *Scene) Point(name string) (rule.Point, bool) {
	p, ok := s.points[name]
	return p, ok
}

// Goal is a part of the conclusion.
type Goal struct {
	// Named is the Statement with the names that its points have been given.
	Statement, Named *geometry.Expr
	// Why is the theorem by which its rows give it.
	Why string
	// Headline and Points tell the rule that would state it.
	Headline rule.Headline
	Points   []rule.Point
	// Rows, Case and Ordinary are set for a figure; see [Scene.At].
	Rows     []rule.Row
	Case     []rule.Condition
	Proper   []rule.Condition
	Ordinary bool
	facts    []fact
	// either tells that one of the facts is enough.
	either bool
}

// fact is a row that may wait for a figure to settle its signs.
type fact struct {
	rule.Row
	why string
	// ordinary tells that its angles are ordinary ones, whose terms each figure turns in its own sense.
	ordinary bool
	// plain tells that it relates ordinary angles in the same way however the points lie.
	plain bool
	// order is what the statement says beyond the row.
	order    []segment
	headline rule.Headline
}

// unreadable is raised for an expression that rows cannot express.
type unreadable struct{ part expr }

type reader struct {
	*Scene
	scope  geometry.Scope
	values map[string]expr
	// joins has the lines that a point is assumed to be on, and halves the segment that it is assumed to halve.
	joins   map[string][]expr
	halves  map[string]expr
	items   map[string]dsl.Item
	lines   map[string]*line
	circles map[string]*circle
	// later has what waits for all lines of the theorem, and last what is said of each curve once all its points are known.
	later, last []func()
}

// maxPoints leaves room for auxiliary points.
const maxPoints = rule.MaxPoints - 12

// Read returns the scene of a theorem. The error says which part of the conclusion is beyond the method.
func Read(theorem *dsl.Theorem) (*Scene, error) {
	r := &reader{
		Scene: &Scene{Theorem: theorem.Without(dsl.Prove).Without(dsl.Find), points: map[string]point{}}, scope: theorem.Scope(),
		joins: map[string][]expr{}, halves: map[string]expr{},
		values: map[string]expr{}, items: map[string]dsl.Item{}, lines: map[string]*line{}, circles: map[string]*circle{},
	}
	for _, item := range theorem.Items {
		if r.declare(item); len(r.Names) > maxPoints {
			return nil, fmt.Errorf("the figure has more than %d points", maxPoints)
		}
	}
	r.Capitals = len(r.Names) > 0
	for name, kind := range r.scope {
		_, taken := r.scope[notation.Capital(name)]
		r.Capitals = r.Capitals && (kind != geometry.Point || !taken)
	}
	for _, name := range r.Names {
		r.show(name)
	}
	for _, item := range theorem.Items {
		r.item(item)
	}
	for _, item := range theorem.Items {
		if item.Kind != dsl.Prove {
			continue
		}
		for _, part := range r.conjuncts(item.Expr) {
			if fault := attempt(func() { r.Goals = append(r.Goals, r.goal(part)) }); fault != nil {
				return nil, fmt.Errorf("its rules cannot express %s; they know lines, circles, sums of angles, and sums or products of lengths",
					r.scope.Source(part))
			}
		}
	}
	for _, pending := range []*[]func(){&r.later, &r.last, &r.later} {
		for len(*pending) > 0 {
			next := (*pending)[0]
			*pending = (*pending)[1:]
			attempt(next)
		}
	}
	for i := range r.Goals {
		r.Goals[i].Named = r.known(r.Goals[i].Statement)
	}
	if len(r.Goals) == 0 {
		return nil, errors.New("there is nothing to prove")
	}
	return r.Scene, nil
}

func (r *reader) show(name string) {
	if r.Capitals {
		name = notation.Capital(name)
	}
	r.Shown = append(r.Shown, name)
}

func attempt(read func()) (fault expr) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case unreadable:
			fault = r.part
		default:
			panic(r)
		}
	}()
	read()
	return nil
}

// declare gives every named point its number beforehand, so that no point gets a second name.
func (r *reader) declare(item dsl.Item) {
	for _, name := range item.Names {
		r.items[name] = item
		if r.scope[name] != geometry.Point {
			if item.Expr != nil && !ambiguous(item.Expr) {
				r.values[name] = item.Expr
			}
			continue
		}
		key := name
		if item.Expr != nil && !ambiguous(r.normal(item.Expr)) {
			key = r.key(item.Expr)
		}
		p, known := r.points[key]
		if !known {
			p, r.Names = point(len(r.Names)), append(r.Names, name)
		}
		r.points[key], r.points[name] = p, p
	}
}

// ambiguous reports whether an expression chooses among several solutions, and so may mean another where it is written again.
func ambiguous(e expr) bool {
	return e.Word != nil && e.Word.Ambiguous() || slices.ContainsFunc(e.Args, ambiguous)
}

func (r *reader) item(item dsl.Item) {
	read := func(e expr, f func()) {
		if attempt(f) != nil {
			r.Unread = append(r.Unread, e)
		}
	}
	statement := item.Where
	switch {
	case item.Kind == dsl.Assume:
		statement = item.Expr
	case item.Kind == dsl.Let && r.scope[item.Names[0]] == geometry.Point:
		p := r.points[item.Names[0]]
		if item.Expr != nil && r.Names[p] == item.Names[0] {
			read(item.Expr, func() { r.define(p, r.normal(item.Expr)) })
		}
		for _, curve := range item.On {
			read(curve, func() { r.put(p, curve) })
		}
	}
	for _, part := range r.conjuncts(statement) {
		read(part, func() { r.assume(part) })
	}
}

func (r *reader) conjuncts(e expr) (parts []expr) {
	switch {
	case e == nil:
	case r.values[e.Name] != nil:
		return r.conjuncts(r.values[e.Name])
	case e.Is("and"):
		for _, arg := range e.Args {
			parts = append(parts, r.conjuncts(arg)...)
		}
	default:
		parts = []expr{e}
	}
	return parts
}

// give adds hypotheses, with the words that cite them.
func (r *reader) give(why string, rows ...rule.Row) {
	for _, row := range rows {
		r.givens = append(r.givens, fact{Row: row, why: why})
	}
}

// point returns the point of an expression, and names it if it has no name.
func (r *reader) point(e expr) point {
	e = r.normal(e)
	if p, known := r.points[r.key(e)]; known && !ambiguous(e) {
		return p
	}
	if ambiguous(e) || e.Word == nil || len(r.Names) >= maxPoints || e.Is("-") {
		panic(unreadable{e})
	}
	e = r.withNames(e)
	p, name := point(len(r.Names)), Fresh(r.scope, r.Names, e.Word.Name)
	r.points[r.key(e)], r.points[name], r.scope[name], r.Names = p, p, geometry.Point, append(r.Names, name)
	r.show(name)
	longer := *r.Theorem
	longer.Items = append(slices.Clip(longer.Items), dsl.Item{Kind: dsl.Let, Pos: longer.Pos, Names: []string{name}, Expr: e})
	r.Theorem = &longer
	r.define(p, e)
	return p
}

// withNames returns a construction with a name for each point that it is made of.
func (r *reader) withNames(e expr) expr {
	named := *e
	named.Args = slices.Clone(e.Args)
	for i, arg := range e.Args {
		switch {
		case arg.Word == nil || arg.Word.English == "":
		case arg.Kind == geometry.Point:
			named.Args[i] = r.name(r.point(arg))
		case arg.Kind != geometry.Number:
			named.Args[i] = r.withNames(arg)
		}
	}
	return &named
}

// known returns an expression with the names of the points in it that have one.
func (r *reader) known(e expr) expr {
	if e.Word == nil || e.Is("=") && e.Args[0].Kind == geometry.Point {
		return e
	}
	if e.Kind == geometry.Point && !ambiguous(e) {
		if p, named := r.points[r.key(e)]; named {
			return r.name(p)
		}
	}
	named := *e
	named.Args = nil
	for _, arg := range e.Args {
		named.Args = append(named.Args, r.known(arg))
	}
	return &named
}

func (r *reader) pointsOf(list []expr) []point {
	points := make([]point, len(list))
	for i, e := range list {
		points[i] = r.point(e)
	}
	return points
}

func (r *reader) name(p point) expr { return geometry.Name(r.Names[p], geometry.Point) }

// Fresh returns a free name for a point that a word constructs: its usual letter if it can, in the case of the first point.
func Fresh(scope geometry.Scope, names rule.Names, word string) string {
	usual := map[string]string{
		"circumcenter": "O", "center": "O", "midpoint": "MN", "incenter": "IJ", "excenter": "J", "orthocenter": "H", "centroid": "G",
	}
	letters := usual[word] + "UVWXYZTSRQPNMLKGFED"
	if len(names) > 0 && unicode.IsLower([]rune(names[0])[0]) {
		letters = strings.ToLower(letters)
	}
	for round := 0; ; round++ {
		for _, letter := range letters {
			name := string(letter) + strings.TrimPrefix(strconv.Itoa(round), "0")
			_, taken := scope[name]
			if _, alike := scope[notation.Capital(name)]; !taken && !alike {
				return name
			}
		}
	}
}

// At returns the scene as a problem about one of its figures, and its goals there. It is nil unless the conclusion holds.
func (s *Scene) At(f rule.Figure) (*rule.Problem, []Goal) {
	p, goals := &rule.Problem{Figure: f}, s.GoalsAt(f)
	if goals == nil {
		return nil, nil
	}
	for _, g := range goals {
		p.Goals = append(p.Goals, g.Rows...)
	}
	for _, given := range s.givens {
		if row, holds := given.at(f); holds {
			in := rule.Stated(given.why, row)
			in.Headline, in.Plain = given.headline, given.plain || given.ordinary
			p.Givens = append(p.Givens, rule.Given{Instance: in, Ordinary: given.ordinary})
		}
	}
	return p, goals
}

// GoalsAt returns the goals with the signs of a figure, or nil unless they hold in it.
func (s *Scene) GoalsAt(f rule.Figure) []Goal {
	goals := slices.Clone(s.Goals)
	for i := range goals {
		g := &goals[i]
		for _, part := range g.facts {
			row, holds := part.at(f)
			order := rule.Condition{Kind: rule.Ordered, Segments: part.order}
			switch {
			case holds && f.Meets(order) && (!g.either || g.Rows == nil):
				if g.Rows, g.Ordinary = append(g.Rows, row), g.Ordinary || part.ordinary; part.order != nil {
					g.Case = append(g.Case, order)
				}
			case !g.either:
				return nil
			}
		}
		if g.Rows == nil || slices.ContainsFunc(g.Proper, func(c rule.Condition) bool { return !f.Meets(c) }) {
			return nil
		}
	}
	return goals
}

// at returns the row with the signs of a figure, and whether it holds there with no segment of length zero.
func (x fact) at(f rule.Figure) (rule.Row, bool) {
	row, tiny := x.Row, rule.Flat*f.Size()
	for _, t := range row.Terms {
		if t.Unit() && (t.A != 0 || row.Table == rule.Angles) || !t.Unit() && !(f.Length(t.Segment) > tiny) {
			return row, false
		}
	}
	if !x.ordinary {
		return row, f.Satisfies(row)
	}
	row.Terms = slices.Clone(row.Terms)
	rest, _ := new(big.Rat).Neg(row.Value()).Float64()
	for i := 0; i < len(row.Terms); i += 2 {
		from, to := &row.Terms[i], &row.Terms[i+1]
		if rest += float64(to.Times) * f.Degrees(from.Segment, to.Segment); imag(f.Between(from.Segment, to.Segment)) < 0 {
			from.Segment, to.Segment = to.Segment, from.Segment
		}
	}
	return row, max(rest, -rest) < 180*rule.Flat
}
