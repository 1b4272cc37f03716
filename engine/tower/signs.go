package tower

import (
	"slices"

	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/ratfun"
)

// Limits on the effort of a sign argument; past them it concludes nothing.
const (
	maxSignSize  = 400
	maxSignSteps = 1 << 15
)

// Contradictory reports whether it is impossible, for real parameters in general position and real generators, that
// all of positive are positive while each list of mixed has members of both signs. No element may be zero.
//
// The argument treats the signs of coprime factors and of generators as independent unknowns. The sign of a product is
// the product of the signs; that of x + y·√r is the common sign of x and y·√r if there is one, and otherwise that of x
// times that of the norm. So true is a proof, and false only the lack of one.
func (t *Tower) Contradictory(positive []Element, mixed [][]Element) bool {
	s := t.signSystem(positive, mixed)
	return !s.satisfiable(s.clauses)
}

func (t *Tower) signSystem(positive []Element, mixed [][]Element) *signSystem {
	s := &signSystem{Tower: t, unknowns: t.Height(), factors: map[int]int{}}
	for _, g := range t.generators {
		if len(g.minimal) == 3 {
			s.clauses = append(s.clauses, []*signTerm{s.term(g.radicand)})
		}
	}
	for _, a := range positive {
		s.clauses = append(s.clauses, []*signTerm{s.term(a)})
	}
	for _, list := range mixed {
		var some, others []*signTerm
		for _, a := range list {
			some, others = append(some, s.term(a)), append(others, s.term(t.Neg(a)))
		}
		s.clauses = append(s.clauses, some, others)
	}
	s.factorLeaves()
	s.signs = make([]int8, s.unknowns)
	return s
}

// signTerm is the sign of an element: sign times the signs of the unknowns, of the leaf and of the binomial.
type signTerm struct {
	sign     int8
	unknowns []int
	leaf     ratfun.Element
	binomial *binomial
}

// binomial holds the signs of x, y·√r and x² - y²r.
type binomial struct{ rational, irrational, norm *signTerm }

type signSystem struct {
	*Tower
	// Each clause has a positive term.
	clauses  [][]*signTerm
	leaves   []*signTerm
	unknowns int         // the generators come first
	factors  map[int]int // the unknown of each factor, or -1 for one that is always positive
	signs    []int8
	steps    int
}

func (s *signSystem) fresh() int {
	s.unknowns++
	return s.unknowns - 1
}

func (s *signSystem) term(a Element) *signTerm {
	if a.over == nil {
		term := &signTerm{leaf: a.base}
		s.leaves = append(s.leaves, term)
		return term
	}
	lead := a
	for lead.over != nil {
		lead = lead.over.coefficients[len(lead.over.coefficients)-1]
	}
	if sign, ok := s.Sign(s.Mul(a, s.Inv(lead))); ok {
		return s.signed(sign, lead)
	}
	p, g := a.over.coefficients, s.generator(a.level())
	switch {
	case len(p) == 2 && s.null(p[0]):
		if sign, ok := s.Sign(s.element(a.level(), polynomial{{}, s.One()})); ok {
			return s.signed(sign, p[1])
		}
		term := s.term(p[1])
		term.unknowns = append(term.unknowns, a.level()-1)
		return term
	case len(g.minimal) == 3 && g.certain && s.size(a) <= maxSignSize:
		irrational := s.element(a.level(), polynomial{{}, p[1]})
		return &signTerm{sign: 1, binomial: &binomial{s.term(p[0]), s.term(irrational), s.term(s.norm(a))}}
	default:
		return &signTerm{sign: 1, unknowns: []int{s.fresh()}}
	}
}

func (s *signSystem) signed(sign int, a Element) *signTerm {
	if sign < 0 {
		a = s.Neg(a)
	}
	return s.term(a)
}

// factorLeaves writes each rational function's sign in the signs of pairwise coprime factors.
func (s *signSystem) factorLeaves() {
	elements := make([]ratfun.Element, len(s.leaves))
	for i, term := range s.leaves {
		elements[i] = term.leaf
	}
	s.base.Refine(elements...)
	for _, term := range s.leaves {
		constant, powers := s.base.Factors(term.leaf)
		term.sign = int8(constant.Sign())
		for _, power := range powers {
			if power.Exponent%2 == 0 {
				continue
			}
			id := power.Factor.ID()
			if _, seen := s.factors[id]; !seen {
				if s.factors[id] = -1; !s.definite(power.Factor.Poly()) {
					s.factors[id] = s.fresh()
				}
			}
			if s.factors[id] >= 0 {
				term.unknowns = append(term.unknowns, s.factors[id])
			}
		}
	}
}

// definite reports whether p is a sum of squares of monomials.
func (s *signSystem) definite(p poly.Poly) bool {
	return p.Len() <= maxSignSize && !slices.ContainsFunc(s.base.Ring().Terms(p), func(term poly.Term) bool {
		return term.Coefficient.Sign() < 0 || slices.ContainsFunc(term.Exponents, func(e int) bool { return e%2 != 0 })
	})
}

// value returns the sign of a term, or zero and an unknown that it waits for.
func (s *signSystem) value(term *signTerm) (sign int8, waiting int) {
	sign = term.sign
	for _, u := range term.unknowns {
		if sign *= s.signs[u]; sign == 0 {
			return 0, u
		}
	}
	if term.binomial == nil {
		return sign, 0
	}
	x, waiting := s.value(term.binomial.rational)
	if x == 0 {
		return 0, waiting
	}
	y, waiting := s.value(term.binomial.irrational)
	if y == 0 || x == y {
		return sign * y, waiting
	}
	norm, waiting := s.value(term.binomial.norm)
	return sign * x * norm, waiting
}

// satisfiable searches for signs under which every clause holds. It decides first what the clause with the fewest
// open terms waits for.
func (s *signSystem) satisfiable(clauses [][]*signTerm) bool {
	if s.steps++; s.steps > maxSignSteps {
		return true
	}
	s.base.Ring().Meter().Tick(len(clauses))
	var open [][]*signTerm
	next, fewest := 0, 0
	for _, clause := range clauses {
		holds, waiting, count := s.status(clause)
		switch {
		case holds:
			continue
		case count == 0:
			return false
		case len(open) == 0 || count < fewest:
			next, fewest = waiting, count
		}
		open = append(open, clause)
	}
	if len(open) == 0 {
		return true
	}
	defer func() { s.signs[next] = 0 }()
	return slices.ContainsFunc([]int8{1, -1}, func(choice int8) bool {
		s.signs[next] = choice
		return s.satisfiable(open)
	})
}

// status reports whether a clause holds, and otherwise how many of its terms are open and what the first waits for.
func (s *signSystem) status(clause []*signTerm) (holds bool, waiting, count int) {
	for _, term := range slices.Backward(clause) {
		switch sign, u := s.value(term); sign {
		case 1:
			return true, 0, 0
		case 0:
			waiting, count = u, count+1
		}
	}
	return false, waiting, count
}
