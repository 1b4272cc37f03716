package quantity

import (
	"math"
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/recognize"
)

// A number is written in sines and cosines by comparing it with the terms that the laws of sines and cosines give. The mean of the
// conjugates of an algebraic number is rational, and so is that of their squares. These means fix the rational p and q exactly
// for which the number could be p + q·term, and floating point tells whether it is.

// ratio is a term in the sines and cosines of constant angles.
type ratio struct {
	above, below []expr
	// conjugates has its own value first.
	conjugates []float64
}

// turn is a full turn, cut into so many equal steps that each constant angle and the right angle have a whole number of them.
type turn int64

const (
	// maxSteps is the language's limit on those of a turn.
	maxSteps = 1440
	// maxAngles bounds those whose terms are tried.
	maxAngles = 8
)

// trigonometric writes a root in the sines, cosines and tangents of some stated angles, in degrees; or it returns nil.
func (x *root) trigonometric(stated []*big.Rat) expr {
	n, angles := acuteAngles(stated)
	terms, means := n.terms(angles), x.means()
	for _, t := range terms {
		square := new(big.Rat).Quo(means[2], n.mean(t, 2))
		if q, _ := square.Float64(); near(math.Sqrt(q)*t.conjugates[0], math.Abs(x.rough)) {
			return t.times(rootOf(square).scaled(signOf(x.rough))[0])
		}
	}
	for _, t := range terms {
		if e := n.affine(t, x.rough, means[1], means[2]); e != nil {
			return e
		}
		if e := n.affine(t, x.rough*x.rough, means[2], means[4]); e != nil {
			return recognize.Sum(recognize.Product(signOf(x.rough).Num(), geometry.Call("sqrt", e)))
		}
	}
	return nil
}

func signOf(x float64) *big.Rat { return big.NewRat(int64(math.Copysign(1, x)), 1) }

// means returns those of the powers of a root's conjugates up to the fourth, by Newton's identities.
func (x *root) means() (means [5]*big.Rat) {
	p := x.monic()
	slices.Reverse(p)
	degree := int64(len(p) - 1)
	for k := 1; k < len(means); k++ {
		means[k] = new(big.Rat)
		for i := 1; i <= k && i < len(p); i++ {
			times := means[k-i]
			if i == k {
				times = big.NewRat(int64(k), degree)
			}
			means[k].Sub(means[k], new(big.Rat).Mul(p[i], times))
		}
	}
	return means
}

// appendDegrees appends the constant angles of an expression.
func appendDegrees(degrees []*big.Rat, e expr) []*big.Rat {
	if e == nil {
		return degrees
	}
	if e.Is("°") && e.Args[0].Value != nil {
		return append(degrees, e.Args[0].Value)
	}
	for _, arg := range e.Args {
		degrees = appendDegrees(degrees, arg)
	}
	return degrees
}

// acuteAngles returns some stated angles, and then their sums and differences, in steps of a turn. Each is made acute, and no two
// have the same sines and cosines.
func acuteAngles(stated []*big.Rat) (n turn, angles []int64) {
	turns := []*big.Rat{big.NewRat(1, 4)}
	for _, degrees := range stated {
		turns = append(turns, new(big.Rat).Quo(degrees, big.NewRat(360, 1)))
	}
	whole := commonDenominator(turns)
	if whole.Cmp(big.NewInt(maxSteps)) > 0 {
		return 0, nil
	}
	right := whole.Int64() / 4
	add := func(k int64) {
		k = max(k, -k) % (2 * right)
		k = min(k, 2*right-k)
		if k%right != 0 && !slices.Contains(angles, k) && !slices.Contains(angles, right-k) && len(angles) < maxAngles {
			angles = append(angles, k)
		}
	}
	var steps []int64
	for _, part := range turns[1:] {
		k := part.Mul(part, new(big.Rat).SetInt(whole)).Num()
		steps = append(steps, new(big.Int).Mod(k, whole).Int64())
		add(steps[len(steps)-1])
	}
	for i, k := range steps {
		for _, l := range steps[:i] {
			add(k + l)
			add(k - l)
		}
	}
	return turn(whole.Int64()), angles
}

// terms returns positive ones, the plainest first: at most two sines and cosines over at most one, and the sum and the difference
// of those of an angle.
func (n turn) terms(angles []int64) []ratio {
	var plain, tangents, sums, products []ratio
	for _, k := range angles {
		call := func(word string) []expr {
			return []expr{geometry.Call(word, geometry.Call("°", geometry.Literal(big.NewRat(360*k, int64(n)))))}
		}
		sin, cos := ratio{above: call("sin"), conjugates: n.cosines(int64(n)/4 - k)}, ratio{above: call("cos"), conjugates: n.cosines(k)}
		tan := ratio{above: call("tan"), conjugates: sin.by(cos.inverse()).conjugates}
		plain, tangents = append(plain, sin, cos), append(tangents, tan, tan.inverse())
		if sums = append(sums, sin.plus(1, cos)); 8*k < int64(n) {
			sums = append(sums, cos.plus(-1, sin))
		} else if 8*k > int64(n) {
			sums = append(sums, sin.plus(-1, cos))
		}
	}
	for i, r := range plain {
		for _, s := range plain[:i+1] {
			products = append(products, s.by(r))
		}
	}
	over := func(above ...ratio) (quotients []ratio) {
		for _, t := range above {
			for _, r := range plain {
				quotients = append(quotients, t.by(r.inverse()))
			}
		}
		return quotients
	}
	var inverses []ratio
	for _, r := range plain {
		inverses = append(inverses, r.inverse())
	}
	return slices.Concat(plain, tangents, inverses, over(plain...), products, sums, over(products...), over(sums...))
}

// cosines returns the conjugates of the cosine of k steps.
func (n turn) cosines(k int64) (conjugates []float64) {
	for j := int64(1); j < int64(n)/2; j++ {
		if big.NewRat(j, int64(n)).Denom().Int64() == int64(n) {
			conjugates = append(conjugates, math.Cos(2*math.Pi*float64(j*k%int64(n))/float64(n)))
		}
	}
	return conjugates
}

func (t ratio) with(u ratio, op func(x, y float64) float64) []float64 {
	conjugates := make([]float64, len(t.conjugates))
	for i, x := range t.conjugates {
		conjugates[i] = op(x, u.conjugates[i])
	}
	return conjugates
}

func (t ratio) by(u ratio) ratio {
	return ratio{slices.Concat(t.above, u.above), slices.Concat(t.below, u.below), t.with(u, func(x, y float64) float64 { return x * y })}
}

func (t ratio) inverse() ratio {
	return ratio{t.below, t.above, t.with(t, func(x, _ float64) float64 { return 1 / x })}
}

// plus adds or subtracts a term. Neither has anything below.
func (t ratio) plus(sign int64, u ratio) ratio {
	sum := recognize.Sum(recognize.Product(big.NewInt(1), t.above...), recognize.Product(big.NewInt(sign), u.above...))
	return ratio{above: []expr{sum}, conjugates: t.with(u, func(x, y float64) float64 { return x + float64(sign)*y })}
}

// mean returns that of the conjugates of a term or of its square. Twice a cosine is an algebraic integer whose square divides the
// number of steps, so their sum has a known denominator.
func (n turn) mean(t ratio, power float64) *big.Rat {
	var sum float64
	for _, x := range t.conjugates {
		sum += math.Pow(x, power)
	}
	denominator := 16 * int64(n)
	return big.NewRat(int64(math.Round(sum*float64(denominator))), denominator*int64(len(t.conjugates)))
}

// times writes a multiple of a term.
func (t ratio) times(m multiple) expr {
	above := t.above
	if m.radicand.BitLen() > 1 {
		above = slices.Concat([]expr{geometry.Call("sqrt", geometry.Literal(new(big.Rat).SetInt(m.radicand)))}, above)
	}
	return over(recognize.Sum(recognize.Product(m.times.Num(), above...)), recognize.Product(m.times.Denom(), t.below...).Expr)
}

// affine writes a number as p + q·t with rational p and q, or returns nil. It takes the means of its conjugates and of their squares.
func (n turn) affine(t ratio, rough float64, mean, squares *big.Rat) expr {
	variance := func(mean, squares *big.Rat) *big.Rat { return new(big.Rat).Sub(squares, new(big.Rat).Mul(mean, mean)) }
	centre := n.mean(t, 1)
	own, other := variance(mean, squares), variance(centre, n.mean(t, 2))
	if own.Sign() <= 0 || other.Sign() <= 0 {
		return nil
	}
	square := own.Quo(own, other)
	q := new(big.Rat).SetFrac(new(big.Int).Sqrt(square.Num()), new(big.Int).Sqrt(square.Denom()))
	if new(big.Rat).Mul(q, q).Cmp(square) != 0 {
		return nil
	}
	for _, q := range []*big.Rat{q, new(big.Rat).Neg(q)} {
		p := new(big.Rat).Sub(mean, new(big.Rat).Mul(q, centre))
		if p.Sign() != 0 && near(rational(p).rough()+rational(q).rough()*t.conjugates[0], rough) {
			return recognize.Sum(
				recognize.Summand{Negative: p.Sign() < 0, Expr: geometry.Literal(new(big.Rat).Abs(p))},
				recognize.Summand{Negative: q.Sign() < 0, Expr: t.times(rational(new(big.Rat).Abs(q))[0])})
		}
	}
	return nil
}
