package factor

import (
	"math/rand/v2"
	"slices"
)

// residueTerm is a term with its coefficient in a prime field.
type residueTerm struct {
	coefficient uint64
	exponents   []int
}

// sparseLift recovers a factor modulo one prime from its image in the main variable. It brings back one variable at
// a time: it lifts bivariate images, and interpolates them on the monomials already known (Chen and Monagan, The
// complexity and parallel implementation of two sparse multivariate Hensel lifting algorithms, 2020). Scaling each
// image to agree with the stage before makes it unnecessary to know the factor's leading coefficient.
type sparseLift struct {
	primeRing
	random *rand.Rand
	main   int
	others []int
	point  []uint64
	f      []residueTerm
}

func newSparseLift(k primeRing, s *specialization, random *rand.Rand) *sparseLift {
	l := &sparseLift{primeRing: k, random: random, main: s.main, others: s.others, point: make([]uint64, len(s.point))}
	for _, v := range s.others {
		l.point[v] = k.Big(s.point[v])
	}
	for _, t := range s.terms {
		l.f = append(l.f, residueTerm{k.Big(t.Coefficient), t.Exponents})
	}
	return l
}

// lift returns the factor with the given image in decreasing lex order, or false if the point proves unlucky.
func (l *sparseLift) lift(image dense) ([]residueTerm, bool) {
	var g []residueTerm
	for i, c := range image {
		if c != 0 {
			g = append(g, residueTerm{c, withExponent(make([]int, len(l.point)), l.main, i)})
		}
	}
	for stage := range l.others {
		var ok bool
		if g, ok = l.restore(g, stage); !ok {
			return nil, false
		}
	}
	slices.SortFunc(g, func(a, b residueTerm) int { return slices.Compare(b.exponents, a.exponents) })
	return g, true
}

func withExponent(exponents []int, v, e int) []int {
	changed := slices.Clone(exponents)
	changed[v] = e
	return changed
}

// restore brings the variable of a stage back into g.
func (l *sparseLift) restore(g []residueTerm, stage int) ([]residueTerm, bool) {
	y := l.others[stage]
	base := make([]uint64, len(l.point))
	for _, v := range l.others[:stage] {
		base[v] = 1 + l.random.Uint64N(l.P-1)
	}
	whole, part := l.progression(l.f, base, stage), l.progression(g, base, stage)
	groups := make([][]int, len(part.shape))
	count := 0
	for i, t := range g {
		x := t.exponents[l.main]
		groups[x] = append(groups[x], i)
		count = max(count, len(groups[x]))
	}
	images := make([]bivariate, count)
	for n := range images {
		start := make(dense, len(groups))
		for x, c := range part.next() {
			start[x] = c[0]
		}
		var ok bool
		if images[n], ok = l.liftBivariate(whole.next(), start, l.point[y]); !ok {
			return nil, false
		}
	}
	var restored []residueTerm
	for x, group := range groups {
		nodes, values := make([]uint64, len(group)), make(bivariate, len(group))
		for n, i := range group {
			nodes[n], values[n] = part.ratios[i], images[n][x]
		}
		for n, solution := range l.vandermonde(nodes, values) {
			for e, c := range solution {
				if c != 0 {
					restored = append(restored, residueTerm{c, withExponent(g[group[n]].exponents, y, e)})
				}
			}
		}
	}
	return restored, len(restored) > 0
}

// progression evaluates a polynomial at the powers of a base in the earlier variables, with the later ones at the
// point; that costs one multiplication a term.
type progression struct {
	primeRing
	terms          []residueTerm
	x, y           int
	values, ratios []uint64
	shape          []int // the number of powers of y at each power of x
}

func (l *sparseLift) progression(terms []residueTerm, base []uint64, stage int) *progression {
	p := &progression{primeRing: l.primeRing, terms: terms, x: l.main, y: l.others[stage]}
	for _, t := range terms {
		l.meter.Tick(len(l.others))
		value, ratio := t.coefficient, uint64(1)
		for i, v := range l.others {
			if e := t.exponents[v]; e > 0 && i < stage {
				ratio = l.Mul(ratio, l.Pow(base[v], uint64(e)))
			} else if e > 0 && i > stage {
				value = l.Mul(value, l.Pow(l.point[v], uint64(e)))
			}
		}
		p.values, p.ratios = append(p.values, value), append(p.ratios, ratio)
		x := t.exponents[p.x]
		for len(p.shape) <= x {
			p.shape = append(p.shape, 1)
		}
		p.shape[x] = max(p.shape[x], t.exponents[p.y]+1)
	}
	return p
}

// next returns the image at the next power of the base, from the first on. Its entries are not trimmed.
func (p *progression) next() bivariate {
	p.meter.Tick(len(p.terms))
	image := make(bivariate, len(p.shape))
	for x, n := range p.shape {
		image[x] = make(dense, n)
	}
	for i, t := range p.terms {
		p.values[i] = p.Mul(p.values[i], p.ratios[i])
		entry := &image[t.exponents[p.x]][t.exponents[p.y]]
		*entry = p.Add(*entry, p.values[i])
	}
	return image
}

// vandermonde returns the polynomials c with Σ c[i]·nodes[i]^(n+1) = values[n] (Zippel, 1990). Equal nodes give
// a wrong answer, which the final division catches.
func (k primeRing) vandermonde(nodes []uint64, values bivariate) bivariate {
	master := dense{1}
	for _, node := range nodes {
		master = k.Product(master, dense{k.Neg(node), 1})
	}
	columns := values.transpose(values.height())
	solutions := make(bivariate, len(nodes))
	quotient := make([]uint64, len(nodes))
	for i, node := range nodes {
		k.meter.Tick(2 * len(nodes))
		var coefficient, weight uint64
		for n := range quotient {
			coefficient = k.Add(k.Mul(coefficient, node), master[len(nodes)-n])
			quotient[len(nodes)-1-n], weight = coefficient, k.Mul(k.Add(weight, coefficient), node)
		}
		inverse := k.Inv(weight)
		solutions[i] = make(dense, len(columns))
		for e, column := range columns {
			solutions[i][e] = k.Mul(inverse, k.Dot(column, quotient))
		}
	}
	return solutions
}
