package groebner

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
)

// maxBlock is the most equations that are taken as one step of a construction.
const maxBlock = 3

// regular reports whether a refutation for general parameters, which uses the scheduled constraints given, needs no
// conditions. That is so if its equations are as many as their unknowns, and their Jacobian determinant vanishes at no
// solution of all the constraints: by the implicit function theorem any solution would move with the parameters. It
// returns the further constraints that show this.
//
// The determinant is the product of those of the steps, and each is looked at alone.
func (s *System) regular(used, all []constraint) (reasons []constraint, ok bool) {
	var block []constraint
	var fresh, solved []int
	for _, equation := range equationsOf(used) {
		block = append(block, equation)
		for _, v := range s.unknowns {
			if equation.degrees[v] > 0 && !slices.Contains(solved, v) {
				fresh, solved = append(fresh, v), append(solved, v)
			}
		}
		if len(fresh) < len(block) || len(fresh) > maxBlock {
			return nil, false
		}
		if len(fresh) == len(block) {
			found := s.refuteLocally(block, jacobian(s.ring, block, fresh), all)
			if found == nil {
				return nil, false
			}
			reasons, block, fresh = append(reasons, found.used...), nil, nil
		}
	}
	return reasons, len(block) == 0
}

// refuteLocally looks briefly for a proof that p vanishes at no solution of a block, from the inequations that have no
// further variables.
func (s *System) refuteLocally(block []constraint, p poly.Poly, all []constraint) (found *proof) {
	r := s.ring
	if p.IsConstant() && !p.IsZero() {
		return &proof{}
	}
	isLocal := func(d constraint) bool {
		for v, degree := range d.degrees {
			if degree > 0 && !slices.ContainsFunc(block, func(c constraint) bool { return c.degrees[v] > 0 }) {
				return false
			}
		}
		return true
	}
	local := append(slices.Clone(block), newConstraint(r, p, equationList, assumed))
	for _, d := range all {
		if d.list != nonZeroList || !isLocal(d) {
			continue
		}
		if _, divides := r.Div(d.poly, p); divides {
			return &proof{used: []constraint{d}}
		}
		local = append(local, d)
	}
	if m := r.Meter(); m != nil {
		strict := &System{ring: r, unknowns: Lex.On(r.Variables()).Variables()}
		m.Within(2*unit, func() { found = strict.decide(local) })
	}
	return found
}

// jacobian returns the determinant of the derivatives of a few equations by as many variables.
func jacobian(r *poly.Ring, equations []constraint, variables []int) poly.Poly {
	if len(equations) == 0 {
		return r.Int(1)
	}
	var sum poly.Poly
	for k, v := range slices.Backward(variables) {
		minor := jacobian(r, equations[1:], slices.Delete(slices.Clone(variables), k, k+1))
		sum = r.Sub(r.Mul(r.Derivative(equations[0].poly, v), minor), sum)
	}
	return sum
}
