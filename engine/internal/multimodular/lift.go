// Package multimodular computes reduced Gröbner bases over Q from their images modulo primes.
//
// One full run of F4 learns a trace. Replays of it supply further images, which Chinese remaindering and rational
// reconstruction turn into a candidate. Replays cannot expose an unlucky first prime, since they never look at the rows
// that vanished for it; so the candidate must also agree with a second full run, modulo a fresh prime. Any
// disagreement starts everything afresh.
//
// The result of [Basis] is only probable. [Certified] proves it.
//
// Polynomials over Q are represented by their primitive integer multiples with a positive leading coefficient.
package multimodular

import (
	"math/big"
	"slices"

	"github.com/geoprove/geoprove/engine/internal/f4"
	"github.com/geoprove/geoprove/engine/internal/pipeline"
	"github.com/geoprove/geoprove/engine/work"
)

// System is a list of polynomials over the integers.
type System = f4.System[*big.Int]

// initialMargin is the number of bits by which the modulus must exceed a fraction for that to be believed.
const initialMargin = 32

// Basis returns what is very probably the reduced Gröbner basis of the generators.
func Basis(r f4.Runner, order f4.Order, generators System) System {
	return lifter{r, newPrimes(generators)}.basis(order, generators).System
}

type lifter struct {
	f4.Runner
	primes *primes
}

// candidate is a basis whose leading monomials are those of a true basis modulo some prime.
type candidate struct {
	System
	trace *f4.Trace
}

func (l lifter) basis(order f4.Order, generators System) candidate {
	for margin := initialMargin; ; margin *= 2 {
		if c, ok := l.lift(order, generators, margin); ok && l.confirms(order, generators, c.System) {
			return c
		}
	}
}

// lift learns a trace and replays it until the coefficients can be reconstructed. It gives up when most replays fail,
// which shows that the learned prime is the odd one.
func (l lifter) lift(order f4.Order, generators System, margin int) (candidate, bool) {
	p := l.primes.next()
	image, trace := l.Learn(order, p, reduce(l.Meter, generators, p))
	sums := newRemainders(l.Meter, p, image.Coefficients)
	rationals := reconstruction{meter: l.Meter, margin: margin}
	done, failures := rationals.advance(sums), 0
	for !done && failures <= sums.count {
		batch := l.primes.take(min(batchSize, 2*sums.count))
		pipeline.Run(l.Meter, l.Threads, len(batch),
			func(m *work.Meter, _, i int) replay {
				images, ok := f4.Runner{Meter: m}.Replay(trace, batch[i], reduce(m, generators, batch[i]).Coefficients)
				return replay{images, ok}
			},
			func(i int, r replay) bool {
				if !r.ok {
					failures++
					return true
				}
				sums.add(batch[i], r.images)
				done = rationals.advance(sums)
				return !done
			})
	}
	return candidate{System{Shape: image.Shape, Coefficients: rationals.polynomials}, trace}, done
}

// batchSize is the most primes that are handed to the threads at once.
const batchSize = 64

type replay struct {
	images [][]uint32
	ok     bool
}

// confirms reports whether g reduces to the basis that a full run finds modulo a fresh prime.
func (l lifter) confirms(order f4.Order, generators, g System) bool {
	p := l.primes.next()
	image := l.Basis(order, p, reduce(l.Meter, generators, p))
	return image.Equal(g.Shape) &&
		slices.EqualFunc(reduce(l.Meter, g, p).Coefficients, image.Coefficients, func(multiple, monic []uint32) bool {
			return multiple[0] != 0 && slices.EqualFunc(multiple, monic, func(a, b uint32) bool {
				return uint64(a) == uint64(multiple[0])*uint64(b)%uint64(p)
			})
		})
}
