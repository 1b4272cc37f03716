// Package estimate looks for the step that most proofs of an inequality in many lengths begin with: a length on its larger
// side is at least a projection of its vector (Cauchy and Schwarz). With complex numbers that includes the triangle
// inequality, Ptolemy's, and the lemma behind that of Erdős and Mordell.
//
// So each term with such lengths is multiplied by a cosine, of a sum of the directions of some vectors and a constant angle.
// Sampled figures choose cosines under which the inequality seems still to hold. That proves nothing; what is left has fewer
// roots, and goes to the argument from signs.
package estimate

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/doubledouble"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

type node = *circuit.Node

// Projection says that a Term is at least Term · Re / Modulus, since it is not negative and Re² + Im² = Modulus².
type Projection struct{ Term, Re, Im, Modulus *circuit.Node }

// Estimate has projections for the figures in which Side is not negative and, unless that is 0, for the others.
type Estimate struct {
	Side        *circuit.Node
	Projections [][]Projection
}

// Limits of a search.
const (
	maxTerms   = 24
	maxLengths = 8
	// tolerance is the part of the size of its terms by which an inequality may fail for rounding.
	tolerance = 1e-9
	// cosineWork is charged for one cosine in one figure.
	cosineWork = 4
)

// term is a product that is a part of the inequality, with its value in each figure.
type term struct {
	node    node
	lengths []*circuit.Unknown
	values  []float64
}

// cosine is that of the directions of the lengths, each taken -1, 0 or 1 times, plus some twelfths of a turn.
type cosine struct {
	times    []int
	twelfths int
	// losses are those of its term in each figure, and loss is their mean, as parts of the size of all terms.
	losses []float64
	loss   float64
}

type search struct {
	*translate.Problem
	meter   *work.Meter
	figures []sample.Coordinates
	lengths []*circuit.Unknown
	// directions holds the angle of each length in each figure, sizes that of all terms, and slack what the inequality spares.
	directions   [][]float64
	sizes, slack []float64
	root3        node
}

// Find returns an estimate for a number that is not negative in any of some figures, and stays so with it; or nil. The
// projections may depend on the orientation of the first triangle. If the figures have just one, the other takes their mirror
// images.
func Find(m *work.Meter, p *translate.Problem, number *circuit.Node, figures []sample.Coordinates) *Estimate {
	all, side := &search{Problem: p, meter: m, figures: figures}, p.Int(0)
	if points := slices.DeleteFunc(slices.Clone(p.Unknowns), func(u *circuit.Unknown) bool { return !u.IsPoint() }); len(points) > 2 {
		side = p.Cross(p.Sub(points[1].Node, points[0].Node), p.Sub(points[2].Node, points[0].Node))
	}
	var sides [2][]sample.Coordinates
	for k, x := range all.evaluate(side, abscissa) {
		sides[min(1, 1-cmp.Compare(x, 0))] = append(sides[min(1, 1-cmp.Compare(x, 0))], figures[k])
	}
	own, mirrored := all.find(number)
	switch {
	case own != nil && (sides[0] != nil && sides[1] != nil || slices.Equal(own, mirrored)):
		return &Estimate{p.Int(0), [][]Projection{own}}
	case sides[0] == nil:
		own, mirrored = mirrored, own
	case sides[1] != nil:
		own, _ = (&search{Problem: p, meter: m, figures: sides[0]}).find(number)
		mirrored, _ = (&search{Problem: p, meter: m, figures: sides[1]}).find(number)
	}
	if own == nil || mirrored == nil {
		return nil
	}
	return &Estimate{side, [][]Projection{own, mirrored}}
}

func abscissa(v translate.Vector[float64]) float64 { return v.X }

func direction(v translate.Vector[float64]) float64 { return math.Atan2(v.Y, v.X) }

func (s *search) find(number node) (own, mirrored []Projection) {
	p, figures, terms := s.Problem, s.figures, s.terms(number, 0)
	if len(terms) > maxTerms {
		return nil, nil
	}
	var kept []*circuit.Unknown
	s.sizes, s.slack = make([]float64, len(figures)), make([]float64, len(figures))
	for i := range terms {
		t := &terms[i]
		t.values = s.evaluate(t.node, abscissa)
		for k, x := range t.values {
			s.sizes[k], s.slack[k] = s.sizes[k]+math.Abs(x), s.slack[k]+x
		}
		if slices.ContainsFunc(t.values, func(x float64) bool { return x < 0 }) {
			kept = append(kept, t.lengths...)
		}
	}
	for _, u := range p.Unknowns {
		if slices.ContainsFunc(terms, func(t term) bool { return slices.Contains(t.lengths, u) }) {
			s.lengths = append(s.lengths, u)
			s.directions = append(s.directions, s.evaluate(u.Radicand.A, direction))
		}
		if u.Role == circuit.Algebraic && u.Order == 12 {
			s.root3 = u.Node
		}
	}
	terms = slices.DeleteFunc(terms, func(t term) bool {
		return !slices.ContainsFunc(t.lengths, func(u *circuit.Unknown) bool { return !slices.Contains(kept, u) })
	})
	if len(s.lengths) > maxLengths {
		return nil, nil
	}
	candidates := make([][]cosine, len(terms))
	for i, t := range terms {
		candidates[i] = s.cosines(t, kept)
	}
	for i, c := range s.combine(candidates, s.slack) {
		own = append(own, s.projection(terms[i], c))
		c.twelfths = (12 - c.twelfths) % 12
		mirrored = append(mirrored, s.projection(terms[i], c))
	}
	return own, mirrored
}

func isLength(u *circuit.Unknown) bool { return u.Role == circuit.Length && u.Radicand.IsNorm() }

// terms multiplies out the sums that have lengths in them.
func (s *search) terms(n node, depth int) (terms []term) {
	hasLength := slices.ContainsFunc(n.Unknowns(), func(i int) bool { return isLength(s.Unknowns[i]) })
	switch {
	case !hasLength || depth > maxTerms:
	case n.Op == circuit.Variable:
		return []term{{node: n, lengths: []*circuit.Unknown{n.Unknown}}}
	case n.Op == circuit.Neg:
		return s.products([]term{{node: s.Int(-1)}}, s.terms(n.A, depth+1))
	case n.Op == circuit.Add:
		return append(s.terms(n.A, depth+1), s.terms(n.B, depth+1)...)
	case n.Op == circuit.Sub:
		return append(s.terms(n.A, depth+1), s.products([]term{{node: s.Int(-1)}}, s.terms(n.B, depth+1))...)
	case n.Op == circuit.Mul:
		if left, right := s.terms(n.A, depth+1), s.terms(n.B, depth+1); len(left)*len(right) <= maxTerms {
			return s.products(left, right)
		}
	}
	s.meter.Tick(cosineWork)
	return []term{{node: n}}
}

func (s *search) products(left, right []term) (terms []term) {
	for _, x := range left {
		for _, y := range right {
			t := term{node: s.Mul(x.node, y.node), lengths: slices.Clone(x.lengths)}
			for _, u := range y.lengths {
				if i := slices.Index(t.lengths, u); i >= 0 {
					t.lengths = slices.Delete(t.lengths, i, i+1)
				} else {
					t.lengths = append(t.lengths, u)
				}
			}
			terms = append(terms, t)
		}
	}
	return terms
}

// evaluate returns a measure of a node in each figure.
func (s *search) evaluate(n node, measure func(translate.Vector[float64]) float64) []float64 {
	values, evaluator := make([]float64, len(s.figures)), translate.NewEvaluator[doubledouble.Number](s.Circuit, doubledouble.Field{})
	for k, figure := range s.figures {
		s.meter.Tick(cosineWork * min(n.Length, s.Len()))
		for _, i := range n.Unknowns() {
			evaluator.Set(s.Unknowns[i], translate.Vector[doubledouble.Number]{X: doubledouble.Of(figure[i].X), Y: doubledouble.Of(figure[i].Y)})
		}
		v := evaluator.Vector(n)
		values[k] = measure(translate.Vector[float64]{X: v.X.Float(), Y: v.Y.Float()})
	}
	return values
}

// cosines returns those that free a term of all but the kept lengths and lose no more than the inequality spares, the best first.
func (s *search) cosines(t term, kept []*circuit.Unknown) (found []cosine) {
	step := 3
	if s.root3 != nil {
		step = 1
	}
	var extend func(times []int)
	extend = func(times []int) {
		if len(times) == len(s.lengths) {
			for twelfths := 0; twelfths < 12; twelfths += step {
				if c, ok := s.try(t, cosine{times: slices.Clone(times), twelfths: twelfths}); ok {
					found = append(found, c)
				}
			}
			return
		}
		choices := []int{0}
		if u := s.lengths[len(times)]; slices.Contains(kept, u) {
			choices = []int{0, 1, -1}
		} else if slices.Contains(t.lengths, u) {
			choices = []int{1, -1}
		}
		for _, k := range choices {
			// The opposite angle has the same cosine.
			if k >= 0 || slices.Contains(times, 1) {
				extend(append(times, k))
			}
		}
	}
	extend(nil)
	slices.SortStableFunc(found, func(a, b cosine) int {
		return cmp.Or(a.turning()-b.turning(), cmp.Compare(float32(a.loss), float32(b.loss)))
	})
	return found
}

// turning is zero for a cosine that does not depend on the frame.
func (c cosine) turning() (sum int) {
	for _, k := range c.times {
		sum += k
	}
	return sum * sum
}

func (s *search) try(t term, c cosine) (cosine, bool) {
	for k, value := range t.values {
		s.meter.Tick(cosineWork)
		angle := float64(c.twelfths) * math.Pi / 6
		for j, times := range c.times {
			angle += float64(float64(times) * s.directions[j][k])
		}
		loss := float64(value * (1 - math.Cos(angle)))
		if loss > s.slack[k]+float64(tolerance*s.sizes[k]) {
			return c, false
		}
		c.losses, c.loss = append(c.losses, loss), c.loss+loss/s.sizes[k]
	}
	return c, true
}

// combine returns a cosine for each term, so that together they lose no more than the slack; or nil.
func (s *search) combine(candidates [][]cosine, slack []float64) []cosine {
	if len(candidates) == 0 {
		return []cosine{}
	}
	left := make([]float64, len(slack))
	for _, c := range candidates[0] {
		k := 0
		for ; k < len(slack) && c.losses[k] <= slack[k]+float64(tolerance*s.sizes[k]); k++ {
			left[k] = slack[k] - c.losses[k]
		}
		if s.meter.Tick(1 + k); k < len(slack) {
			continue
		}
		if rest := s.combine(candidates[1:], left); rest != nil {
			return append([]cosine{c}, rest...)
		}
	}
	return nil
}

func (s *search) projection(t term, c cosine) Projection {
	b := s.Circuit
	half := b.Rat(big.NewRat(1, 2))
	p := Projection{Term: t.node, Re: b.Int(1), Im: b.Int(0), Modulus: b.Int(1)}
	turn := func(x, y node) {
		p.Re, p.Im = b.Sub(b.Mul(p.Re, x), b.Mul(p.Im, y)), b.Add(b.Mul(p.Re, y), b.Mul(p.Im, x))
	}
	for range c.twelfths % 3 {
		turn(b.Mul(half, s.root3), half)
	}
	for range c.twelfths / 3 {
		turn(b.Int(0), b.Int(1))
	}
	for j, times := range c.times {
		if u := s.lengths[j]; times != 0 {
			turn(b.Dot(u.Radicand.A, b.Axis(0)), b.Mul(b.Int(int64(times)), b.Dot(u.Radicand.A, b.Axis(1))))
			p.Modulus = b.Mul(p.Modulus, u.Node)
		}
	}
	return p
}
