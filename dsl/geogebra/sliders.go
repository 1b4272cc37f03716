package geogebra

import (
	"maps"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// slider is a free number or angle.
type slider struct {
	element *node
	saved   float64
	// low and high are its ends, or nil where the file gives none that is constant.
	low, high *quantity
	// uses are the parameters that stand for it: as a number, as an angle in degrees or radians, and as a point on a path.
	// No polynomial ties them together, so a goal may need only one.
	uses  []use
	turns map[bool]quantity
}

// use is a parameter, with the limits that the slider puts on it.
type use struct {
	name   string
	limits []*geometry.Expr
}

// parameter returns the one that was needed last.
func (s *slider) parameter() string { return s.uses[len(s.uses)-1].name }

func (q *quantity) float() float64 {
	if q == nil {
		return math.NaN()
	}
	x, _ := q.constant.Float64()
	return x * math.Pow(math.Pi, float64(q.power))
}

func (r *reader) newSlider(label string) *slider {
	s := &slider{element: r.elements[label], turns: map[bool]quantity{}}
	end := func(name string) (q *quantity) {
		written, _ := s.element.Slider.get(name)
		// An end that cannot be read is none, which only makes the claim wider.
		_ = syntax.Catch(func() {
			if o := r.evaluate(written); o.kind == number && o.fixed() {
				q = &o.quantity
			}
		})
		return q
	}
	s.low, s.high = end("min"), end("max")
	if s.saved = s.element.size(); s.element.Type == "angle" && s.saved > s.high.float()+visible {
		s.saved -= 2 * math.Pi // a negative angle may be saved as it counts
	}
	if s.saved < s.low.float()-visible || s.saved > s.high.float()+visible {
		s.low, s.high = nil, nil
	}
	r.sliders[r.name(label)] = s
	return s
}

// declare adds a parameter for a slider.
func (r *reader) declare(s *slider, name string, saved float64, limits ...string) {
	r.places[name] = complex(saved, 0)
	r.add("parameters $1", name)
	u := use{name: name}
	for _, limit := range limits {
		if e := r.parse(name + limit); e != nil {
			u.limits = append(u.limits, e)
		}
	}
	s.uses = append(s.uses, u)
}

func (r *reader) numberSlider(label string) {
	s := r.newSlider(label)
	var limits []string
	if s.low != nil && s.low.rational() != nil {
		limits = append(limits, " >= "+s.low.coefficient())
	}
	if s.high != nil && s.high.rational() != nil {
		limits = append(limits, " <= "+s.high.coefficient())
	}
	r.declare(s, r.name(label), s.element.size(), limits...)
	r.record(label, variable(r.name(label), s.low.float() >= 0 && s.low.rational() != nil).object())
}

func (r *reader) angleSlider(label string) {
	s := r.newSlider(label)
	if r.styleOf(s.element) != unbounded && !(s.high.float()-s.low.float() < 2*math.Pi-tolerance) {
		// Its value is brought into one turn, all of which it covers.
		s.low, s.high = new(halfTurns(0, 1).quantity), new(halfTurns(2, 1).quantity)
	}
	r.define(label, r.turnOf(s, false).object())
}

// maxHalfTurns bounds the range of a slider that is an angle.
const maxHalfTurns = 24

// turnOf returns a slider as an angle: some half turns, and a multiple of the arccosine of a parameter.
func (r *reader) turnOf(s *slider, inDegrees bool) quantity {
	if q, ok := s.turns[inDegrees]; ok {
		return q
	}
	halfTurn := math.Pi
	if inDegrees {
		halfTurn = 180
	}
	low, high := s.low.float()/halfTurn, s.high.float()/halfTurn
	first := math.Floor(low + tolerance)
	span := max(math.Ceil(high-tolerance)-first, 1)
	if !(span <= maxHalfTurns && math.Abs(first) <= maxHalfTurns) {
		r.fail("as an angle, %q needs a slider with constant ends, at most %d half turns apart", s.element.Label, maxHalfTurns)
	}
	saved := s.saved / halfTurn
	if saved < first || saved > first+span {
		saved -= 2 * math.Floor(saved/2)
	}
	name := r.draft.Fresh("cos_" + s.element.Label)
	if span > 1 {
		name = r.draft.Fresh("cos_part_" + s.element.Label)
	}
	r.declare(s, name, math.Cos(math.Pi*(saved-first)/span),
		" <= "+cosine(180*(low-first)/span, math.Ceil), " >= "+cosine(180*(high-first)/span, math.Floor))
	o := arccosine(name)
	o.corner = []string{"(1, 0)", origin, text.Fill("($1, sqrt(1 - $1^2))", name)}
	q := o.times(int64(span)).shifted(halfTurns(int64(first), 1).quantity)
	s.turns[inDegrees] = q
	r.note(name, "the slider $1, saved at $2°, is the angle $3", s.element.Label,
		strconv.FormatFloat(180*s.element.size()/halfTurn, 'g', 6, 64), r.draft.Theorem().Scope().Source(r.parse(q.measure())))
	return q
}

// cosine writes the cosine of some degrees: exactly for the common angles, and else rounded so that the range grows.
func cosine(degrees float64, outwards func(float64) float64) string {
	if x := math.Cos(degrees * math.Pi / 180); math.Abs(x-math.Round(x)) < tolerance*tolerance {
		return strconv.Itoa(int(math.Round(x)))
	}
	for _, step := range []float64{15, 22.5} {
		if steps := math.Round(degrees / step); math.Abs(degrees-steps*step) < 180*tolerance {
			return "cos(" + fraction(new(big.Rat).SetFloat64(steps*step)) + "°)"
		}
	}
	const digits = 1e4
	return strconv.FormatFloat(outwards(digits*math.Cos(degrees*math.Pi/180))/digits, 'f', -1, 64)
}

// limitSliders assumes the ends of the sliders that a theorem needs.
func (r *reader) limitSliders(t *dsl.Theorem) *geometry.Error {
	scope, limits := t.Scope(), map[string][]*geometry.Expr{}
	for _, name := range slices.Sorted(maps.Keys(r.sliders)) {
		s, needed := r.sliders[name], 0
		for _, u := range s.uses {
			if _, ok := scope[u.name]; ok {
				limits[u.name], needed = u.limits, needed+1
			}
		}
		if needed > 1 && t.HasGoal() {
			return &geometry.Error{Pos: s.element.pos, Cause: "the slider " + strconv.Quote(s.element.Label) +
				" is needed both as a number and as an angle, or for a point on a path and for more, which is not supported"}
		}
	}
	var items []dsl.Item
	for _, item := range t.Items {
		items = append(items, item)
		if item.Kind == dsl.Parameters && limits[item.Names[0]] != nil {
			items = append(items, dsl.Item{Kind: dsl.Assume, Pos: item.Pos, Expr: geometry.Conjunction(limits[item.Names[0]])})
		}
	}
	t.Items = items
	return nil
}
