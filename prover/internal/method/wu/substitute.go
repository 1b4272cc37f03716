package wu

import (
	"slices"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// substitution replaces one variable by a rational function.
type substitution struct {
	*Space
	variable int
	value    element
	images   map[*ratfun.Factor]element
}

func (s *Space) substitution(v int, value element) *substitution {
	return &substitution{s, v, value, map[*ratfun.Factor]element{}}
}

// apply returns the image of a, whose denominator must not become zero, and whether a had the variable at all.
func (s *substitution) apply(a element) (image element, changed bool) {
	f := s.field
	if !s.mentions(a, s.variable) {
		return a, false
	}
	constant, powers := f.Factors(a)
	image = f.FromRat(constant)
	for _, p := range powers {
		image = f.Mul(image, field.Raise(f, s.factor(p.Factor), p.Exponent))
	}
	return image, true
}

func (s *substitution) factor(factor *ratfun.Factor) element {
	if s.ring.Degree(factor.Poly(), s.variable) == 0 {
		return s.field.FromFactor(factor)
	}
	image, known := s.images[factor]
	if !known {
		for _, c := range slices.Backward(s.coefficients(factor.Poly(), s.variable)) {
			image = s.field.Add(s.field.Mul(image, s.value), c)
		}
		s.images[factor] = image
	}
	return image
}

func (s *Space) mentions(a element, v int) bool {
	return slices.ContainsFunc(a.Powers(), func(p ratfun.Power) bool { return s.ring.Degree(p.Factor.Poly(), v) > 0 })
}

func (s *Space) coefficients(p poly.Poly, v int) []element {
	var list []element
	for _, c := range s.ring.Coefficients(p, v) {
		list = append(list, s.field.FromPoly(c))
	}
	return list
}

func (s *substitution) vectors(values []*vector) []*vector {
	images := slices.Clone(values)
	for i, v := range values {
		if v == nil {
			continue
		}
		imageX, changedX := s.apply(v.X)
		imageY, changedY := s.apply(v.Y)
		if changedX || changedY {
			images[i] = &vector{X: imageX, Y: imageY}
		}
	}
	return images
}

// substitute returns st with a variable replaced, or nil if that leaves no figure. The two differ by a multiple of a
// zero, and the value's denominator must not be zero in st.
func (x *search) substitute(st *stratum, v int, value element, by equation) *stratum {
	if st == nil {
		return nil
	}
	sub, before := x.substitution(v, value), *st
	has := func(p *prime) bool { return p.Degrees[v] > 0 }
	st.nonZero = slices.DeleteFunc(slices.Clone(st.nonZero), has)
	st.relations = slices.DeleteFunc(slices.Clone(st.relations), func(r relation) bool { return has(r.prime) })
	st.signs, st.equations, st.held = nil, nil, nil
	for _, p := range before.nonZero {
		if !has(p) {
			continue
		}
		image, _ := sub.apply(p.Element)
		x.note(st, proof.Line{Rule: proof.Keep, Value: image, Other: p.Element, Zero: by.line})
		if !x.exclude(st, image) {
			return nil
		}
	}
	st.values, st.solved = sub.vectors(st.values), slices.Clone(st.solved)
	st.solved[v] = !x.mentions(value, v)
	x.note(st, proof.Line{Rule: proof.Substitute, Variable: v, Value: value, Zero: by.line, Values: st.values})
	var zeros []equation
	for _, r := range slices.Backward(before.relations) {
		if has(r.prime) {
			zeros = append(zeros, equation{r.Element, r.line})
		}
	}
	for _, e := range slices.Concat(zeros, before.equations, before.held) {
		if image, changed := sub.apply(e.value); changed {
			e = x.combine(st, image, by, x.field.One(), e)
		}
		st.equations = append(st.equations, e)
	}
	for _, s := range before.signs {
		image, changed := sub.apply(s.value)
		if !changed {
			st.signs = append(st.signs, s)
		} else if !x.positive(st, inequality{image, s.fact}) {
			return nil
		}
	}
	return st
}
