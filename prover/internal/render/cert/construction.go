package cert

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/factor"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/engine/tower"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/frame"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/prover/internal/step"
	"github.com/geoprove/geoprove/translate"
)

// Crossing names the pivot that keeps a curve from being the whole plane: a coefficient of its equation along a direction.
type Crossing struct {
	Direction, Pivot *circuit.Node
	Order            int
}

// Pivots is what shows that the pivots of a construction are not zero.
type Pivots struct {
	// Facts have all their factors.
	Facts []int
	// Shared are the irreducible factors, in all coordinates, of those pivots that no fact has as they are written.
	Shared []poly.Poly
	// Crossings are for the points that are chosen on a curve that is no line or circle.
	Crossings map[*step.Rule]Crossing
}

// stepWriter writes the tree of a construction in preorder.
type stepWriter struct {
	*pool
	writer    *Writer
	source    *proof.Construction
	written   *certificate.Construction
	frame     frame.Frame
	crossings map[*step.Rule]Crossing
	precision uint
	// guided holds the intervals of all generators of a single branch.
	guided [][]certificate.Sum
}

// Construct writes the construction of a family, with intervals of a precision, in bits.
func (w *Writer) Construct(f proof.Family, pivots Pivots, precision uint) *certificate.Construction {
	c, written := f.Construction, &certificate.Construction{Frame: writeFrame(f.Frame), NonZero: pivots.Facts}
	s := stepWriter{w.newPool(c.Field, &written.Chart), w, c, written, f.Frame, pivots.Crossings, precision, nil}
	if f.Frame.Mirror {
		written.Frame.Orientation = 1
	}
	if c.Guide != nil {
		s.follow(c.Guide)
	} else {
		coordinates := 0
		for _, u := range w.Problem.Unknowns {
			coordinates += translate.Dimension(u.Node)
		}
		ring := poly.NewRing(w.meter, coordinates)
		w.newPool(ratfun.New(ring), &written.Pivots).split = func(q poly.Poly) []factor.Power {
			return splitOff(ring, pivots.Shared, q)
		}
	}
	for _, start := range c.Starts {
		written.Frame.Generators = append(written.Frame.Generators, s.newGenerators(start.Tower, 0)...)
		s.branch(start)
	}
	return written
}

// follow writes the real figure of a single branch.
func (s *stepWriter) follow(guide *sample.Sighting) {
	var at []*big.Rat
	for _, v := range s.source.Parameters {
		at = append(at, guide.Value(v.Unknown, v.Axis))
		s.written.Sample = append(s.written.Sample, certificate.Sum(at[len(at)-1].RatString()))
	}
	if s.frame.Kind == frame.Inscribed {
		s.written.Frame.Orientation = guide.Value(s.frame.Points[2], 0).Sign()
	}
	last := s.source.Starts[0]
	for len(last.Next) > 0 {
		last = last.Next[0]
	}
	s.guided = specializedIntervals(last.Tower, at, s.precision)
}

// newGenerators writes those above a height. One that stands for a single root gets an interval.
func (s *stepWriter) newGenerators(t *tower.Tower, height int) []certificate.Generator {
	generators, between := s.generators(t, height), s.guided
	if len(generators) == 0 {
		return nil
	}
	if _, _, value := t.Generator(t.Height()); value != 0 && between == nil {
		between = specializedIntervals(t, nil, s.precision)
	}
	for i := range min(len(generators), len(between)-height) {
		generators[i].Between = between[height+i]
	}
	return generators
}

// branch writes all that follows a solution.
func (s *stepWriter) branch(from *proof.Solution) {
	for len(from.Next) > 0 && s.frame.Gives(from.Next[0].Rule.Unknown) {
		from = from.Next[0]
	}
	solutions := from.Next
	switch {
	case len(solutions) == 0:
		s.written.Steps = append(s.written.Steps, s.end(from.End))
		return
	case solutions[0].Way == step.OnChord:
		// Either root of its squared radius gives the whole of a circle.
		solutions = solutions[:1]
	}
	s.written.Steps = append(s.written.Steps, s.step(solutions, from.Tower.Height()))
	for _, solution := range solutions {
		s.branch(solution)
	}
}

func (s *stepWriter) step(solutions []*proof.Solution, height int) certificate.Step {
	first, r := solutions[0], solutions[0].Rule
	written := certificate.Step{Unknown: &r.Unknown.Index}
	if len(r.Equations) == 0 {
		return written
	}
	for _, f := range r.Equations {
		written.Equations = append(written.Equations, s.factOf(f))
	}
	if first.Swapped {
		slices.Reverse(written.Equations)
	}
	if first.Way != step.Directly && first.Way != step.OnGraph {
		written.Base = s.vector(first.Base, 2)
	}
	if s.source.Surplus != nil && (first.Way == step.OnLine || first.Way == step.OnChord) {
		written.From = certificate.NewNode(r.Anchor)
	}
	circles := 0
	if first.Way == step.OnSecant || first.Way == step.OnChord {
		circles = 1
	}
	if len(slices.DeleteFunc(slices.Clone(r.Loci), func(l translate.Locus) bool { return l.Quadratic.IsZero() })) > circles {
		// What is written as a circle may be a line on this branch.
		written.About = certificate.NewNode(r.Anchor)
	}
	if crossing, ok := s.crossings[r]; ok {
		written.Across, written.Order = certificate.NewNode(crossing.Direction), crossing.Order
	}
	for _, x := range solutions {
		solution := certificate.Solution{
			Generators: s.newGenerators(x.Tower, height), Value: s.vector(x.Value, translate.Dimension(r.Unknown.Node)),
		}
		solution.Double = x.Degree == 2 && len(solutions) == 1 && solution.Generators == nil && s.source.Guide == nil
		switch {
		case x.Way == step.OnChord:
			written.Pencil, written.Generators, solution.Generators = s.vector(x.Pencil, 2), solution.Generators, nil
			solution.Offset = s.sum(x.Offset)
		case x.Swapped:
			solution.Offset = s.sum(x.Tower.Neg(x.Offset))
		case x.Way == step.OnSecant || x.Way == step.OnGraph:
			solution.Offset = s.sum(x.Offset)
		}
		written.Solutions = append(written.Solutions, solution)
	}
	return written
}

// factOf returns the number of a hypothesis.
func (s *stepWriter) factOf(f *geometry.Fact) int { return s.writer.fact(f.Formula) }

func (s *stepWriter) end(end proof.End) certificate.Step {
	switch end.Kind {
	case proof.Blocked:
		return certificate.Step{Vanishes: certificate.NewNode(end.Pivot)}
	case proof.Filtered:
		return certificate.Step{Fails: new(s.factOf(end.Filter))}
	case proof.Divided:
		return certificate.Step{Quotient: s.quotient(end.Quotient)}
	case proof.Unreal:
		if end.Signs.Reals != nil {
			return certificate.Step{Signs: s.overReals(end.Signs)}
		}
		return certificate.Step{Signs: s.signs(end.Signs)}
	default:
		return certificate.Step{Fails: new(0)}
	}
}

func (s *stepWriter) quotient(q *proof.Quotient) *certificate.Quotient {
	written := &certificate.Quotient{Equation: s.factOf(s.source.Surplus), Denial: q.Conclusion, Value: s.sum(q.Value)}
	for _, n := range q.Factors {
		text := certificate.NewNode(n)
		i := slices.IndexFunc(written.Factors, func(f certificate.Factor) bool { return f.Node == text })
		if i < 0 {
			i, written.Factors = len(written.Factors), append(written.Factors, certificate.Factor{Node: text})
		}
		written.Factors[i].Power++
	}
	return written
}

// signs writes an argument, with only the atoms and relations that it uses.
func (s *stepWriter) signs(argument *proof.Signs) *certificate.Signs {
	var atoms, relations []int
	number := func(list *[]int, index int) int {
		if !slices.Contains(*list, index) {
			*list = append(*list, index)
		}
		return slices.Index(*list, index)
	}
	var cases []string
	for stack := []*tower.SignCase{argument.Cases}; len(stack) > 0; {
		c := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if c.Positive == nil {
			cases = append(cases, fmt.Sprintf("%c%d", certificate.RelationLetter, number(&relations, c.Index)))
		} else {
			cases = append(cases, fmt.Sprintf("%c%d", certificate.AtomLetter, number(&atoms, c.Index)))
			stack = append(stack, c.Negative, c.Positive)
		}
	}
	written := &certificate.Signs{Cases: strings.Join(cases, " ")}
	for _, i := range relations {
		terms := make([]certificate.Term, len(argument.Relations[i]))
		for j, t := range argument.Relations[i] {
			terms[j].Coefficient = t.Coefficient
			for _, a := range slices.Sorted(maps.Keys(t.Powers)) {
				power := certificate.Power{Letter: certificate.AtomLetter, Index: number(&atoms, a), Exponent: t.Powers[a]}
				terms[j].Powers = append(terms[j].Powers, power)
			}
		}
		written.Relations = append(written.Relations, certificate.NewSum(terms...))
	}
	for _, a := range atoms {
		if a < len(argument.Facts) && argument.Facts[a] != nil && slices.Contains(argument.Cases.Depends, a) {
			written.Atoms = append(written.Atoms, certificate.Atom{Fact: s.factOf(argument.Facts[a])})
		} else {
			written.Atoms = append(written.Atoms, certificate.Atom{Value: s.sum(argument.Atoms[a])})
		}
	}
	return written
}
