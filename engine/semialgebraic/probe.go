package semialgebraic

import (
	"cmp"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
)

// probe evaluates the constraints of a case in floating point. It chooses what to try, and proves nothing. Products are
// rounded before they are added, so that all machines agree.
type probe struct {
	*state
	random *rand.Rand
	// free variables are drawn, and the roots follow, the earliest first.
	free, roots []int
	powers      [][]float64
}

const (
	// tolerance is the margin within which a value may be zero.
	tolerance = 1e-12
	// draws is the number of samples of a case.
	draws = 40
)

func (st *state) probe() *probe {
	p := &probe{state: st, random: rand.New(rand.NewPCG(1, 2)), powers: make([][]float64, len(st.variables))}
	p.free, p.roots = slices.Collect((st.inUse() &^ st.roots()).all), st.byRank(st.roots())
	slices.Reverse(p.roots)
	return p
}

// value returns that of a polynomial over 2^scale, and the sum of the sizes of its terms.
func (p *probe) value(q *polynomial, at []float64) (value, size float64) {
	if q.rounded == nil {
		for _, t := range q.terms {
			q.scale = max(q.scale, t.Coefficient.BitLen()-64)
		}
		for _, t := range q.terms {
			c := new(big.Float).SetInt(t.Coefficient)
			rounded, _ := c.SetMantExp(c, -q.scale).Float64()
			q.rounded = append(q.rounded, rounded)
		}
	}
	p.meter.Tick(4 + len(q.terms)*q.variables.count()/3)
	for v := range q.variables.all {
		p.powers[v] = append(p.powers[v][:0], 1)
		for e := range q.degrees[v] {
			p.powers[v] = append(p.powers[v], p.powers[v][e]*at[v])
		}
	}
	for i, t := range q.terms {
		x := q.rounded[i]
		for v := range q.variables.all {
			x = float64(x * p.powers[v][t.Exponents[v]])
		}
		value, size = value+x, size+math.Abs(x)
	}
	return value, size
}

// margin returns the value of a polynomial as a part of its size.
func (p *probe) margin(q *polynomial, at []float64) float64 {
	value, size := p.value(q, at)
	if size == 0 || math.IsInf(size, 0) || math.IsNaN(size) {
		return 0
	}
	return value / size
}

// complete gives the roots their values. They keep their signs, and report false if one is not real.
func (p *probe) complete(at []float64) bool {
	for _, v := range p.roots {
		radicand := p.variables[v].radicand
		square, _ := p.value(radicand, at)
		if !(square >= 0) {
			return false
		}
		at[v] = math.Copysign(math.Sqrt(math.Ldexp(square, radicand.scale)), at[v])
	}
	return true
}

// draw returns the values of a sample, or nil. The first are small whole numbers, and later ones spread more and more.
func (p *probe) draw(n int) []float64 {
	at := make([]float64, len(p.variables))
	for v := range p.inUse().all {
		at[v] = float64(1 + p.random.IntN(4+n))
		if spread := n / 5; n >= 8 {
			at[v] = math.Ldexp(1+p.random.Float64(), p.random.IntN(2*spread+1)-spread)
		}
		if signs := p.signOfVariable(v); signs&Positive == 0 || signs&Negative != 0 && p.random.IntN(2) == 0 {
			at[v] = -at[v]
		}
	}
	if !p.complete(at) {
		return nil
	}
	return at
}

func (p *probe) samples() (samples [][]float64) {
	for n := range draws {
		if at := p.draw(n); at != nil {
			samples = append(samples, at)
		}
	}
	return samples
}

// slack is positive if a constraint that is no equation is clearly met.
func (p *probe) slack(i int, at []float64) float64 {
	a := &p.atoms[i]
	margin := p.margin(a.polynomial, at)
	if !a.signs.onesided() {
		return math.Abs(margin) - tolerance
	}
	return float64(float64(a.signs.side())*margin) - tolerance
}

func (p *probe) leastSlack(constraints []int, at []float64) float64 {
	least := 1.0
	for _, i := range constraints {
		least = min(least, p.slack(i, at))
	}
	return least
}

// changesSign reports whether a polynomial that is quadratic in a variable seems to have a root in it, somewhere within the
// inequalities that do not have that variable.
func (st *state) changesSign(q *polynomial, v int) bool {
	p, c := st.probe(), st.ring.Coefficients(q.Poly, v)
	parts := []*polynomial{st.inspect(c[0]), st.inspect(c[1]), st.inspect(c[2])}
	domain := slices.DeleteFunc(st.inequalities(), func(i int) bool { return st.below(st.atoms[i].variables).has(v) })
	for n := range draws / 2 {
		at := p.draw(2 * n)
		if at == nil {
			continue
		}
		var values, sizes [3]float64
		for k, part := range parts {
			values[k], sizes[k] = p.value(part, at)
			values[k], sizes[k] = math.Ldexp(values[k], part.scale), math.Ldexp(sizes[k], part.scale)
		}
		excess := float64(values[1]*values[1]) - float64(4*values[0]*values[2])
		if excess > tolerance*(float64(sizes[1]*sizes[1])+float64(4*sizes[0]*sizes[2])) && p.leastSlack(domain, at) > 0 {
			return true
		}
	}
	return false
}

// Limits of a descent: its starts, the steps of each for one free variable, and the least step.
const (
	starts       = 3
	descentSteps = 40
	finestStep   = 1e-7
)

// descend looks for values that meet some inequalities, by random steps from the most promising samples that grow after a
// success and shrink after a failure. It returns nil if there seem to be none.
func (p *probe) descend(constraints []int, samples [][]float64) []float64 {
	type start struct {
		at    []float64
		slack float64
	}
	var all []start
	for _, at := range samples {
		all = append(all, start{at, p.leastSlack(constraints, at)})
	}
	// Flat figures come near to meeting most inequalities, so the plain samples get their turn too.
	plain := all[:min(len(all), draws/4)]
	best := func(a, b start) int { return cmp.Compare(b.slack, a.slack) }
	slices.SortStableFunc(plain, best)
	slices.SortStableFunc(all[min(1, len(all)):], best)
	for _, s := range all[:min(starts, len(all))] {
		at, slack, step := slices.Clone(s.at), s.slack, 0.5
		next, direction, lucky := make([]float64, len(at)), make([]float64, len(at)), false
		for n := 0; n < descentSteps*len(p.free) && step > finestStep && slack <= 0; n++ {
			copy(next, at)
			for _, v := range p.free {
				if !lucky {
					direction[v] = 2*p.random.Float64() - 1
				}
				next[v] = p.shifted(v, at[v], step*direction[v])
			}
			if lucky = p.complete(next); lucky {
				other := p.leastSlack(constraints, next)
				if lucky = other > slack; lucky {
					at, next, slack = next, at, other
				}
			}
			if lucky {
				step = min(2, 1.5*step)
			} else {
				step *= 0.85
			}
		}
		if slack > 0 {
			return at
		}
	}
	return nil
}

// shifted moves the value of a variable by a part of its size, within its signs.
func (p *probe) shifted(v int, x, by float64) float64 {
	switch {
	case !p.signOfVariable(v).onesided():
		return x + float64(by*(math.Abs(x)+0.1))
	case by < 0:
		return x / (1 - by)
	}
	return x * (1 + by)
}

// moderated draws the values of a sample towards 1, together and one by one, as long as it clearly meets some inequalities.
func (p *probe) moderated(constraints []int, at []float64) []float64 {
	const rounds = 24
	enough := min(p.leastSlack(constraints, at), 1e-4) / 2
	for round, moved := 0, true; round < rounds && moved; round++ {
		moved = false
		for k := -1; k < len(p.free); k++ {
			next, far := slices.Clone(at), false
			for j, v := range p.free {
				if size := math.Abs(at[v]); (k < 0 || j == k) && (size > 8 || size < 0.125 && size > 0) {
					next[v], far = at[v]/math.Sqrt(math.Sqrt(size)), true
				}
			}
			if far && p.complete(next) && p.leastSlack(constraints, next) > enough {
				at, moved = next, true
			}
		}
	}
	return at
}

// fractions returns plain values for the free variables that meet some inequalities as a sample does.
func (p *probe) fractions(constraints []int, at []float64) []*big.Rat {
	values, near := make([]*big.Rat, len(at)), slices.Clone(at)
	for width := 0.25; ; width /= 4 {
		for _, v := range p.free {
			x, gap := new(big.Rat).SetFloat64(at[v]), new(big.Rat).SetFloat64(math.Abs(at[v])*width)
			if values[v] = x; gap.Sign() > 0 && width > tolerance {
				values[v] = simplest(new(big.Rat).Sub(x, gap), new(big.Rat).Add(x, gap))
			}
			near[v], _ = values[v].Float64()
		}
		if width <= tolerance || p.complete(near) && p.leastSlack(constraints, near) > p.leastSlack(constraints, at)/4 {
			break
		}
	}
	for _, v := range p.roots {
		values[v] = big.NewRat(int64(math.Copysign(1, at[v])), 1)
	}
	return values
}

// simplest returns the fraction with the least denominator strictly between two others.
func simplest(low, high *big.Rat) *big.Rat {
	switch {
	case low.Sign() < 0 && high.Sign() > 0:
		return new(big.Rat)
	case low.Sign() < 0:
		x := simplest(new(big.Rat).Neg(high), new(big.Rat).Neg(low))
		return x.Neg(x)
	}
	whole := new(big.Rat).SetInt(new(big.Int).Quo(low.Num(), low.Denom()))
	if next := new(big.Rat).Add(whole, big.NewRat(1, 1)); next.Cmp(high) < 0 {
		return next
	}
	from, to := new(big.Rat).Sub(high, whole), new(big.Rat).Sub(low, whole)
	if from.Inv(from); to.Sign() == 0 {
		to.Add(from, big.NewRat(2, 1))
	} else {
		to.Inv(to)
	}
	x := simplest(from, to)
	return x.Add(whole, x.Inv(x))
}
