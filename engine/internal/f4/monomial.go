package f4

import (
	"errors"

	"github.com/geoprove/geoprove/engine/work"
)

// ErrExponent reports an exponent, or the degree in a graded block, of 2³¹ or more.
var ErrExponent = errors.New("an exponent exceeds 2147483647")

// monomial is an exponent vector packed by a [layout].
type monomial []uint64

// layout packs monomials into fields of equal width, in the sequence in which the order looks at them; a graded block
// starts with a field for its degree. The top bit of each field is a guard that stays clear. So multiplication is
// addition of words, which overflowed if it sets a guard, and comparison and divisibility go a word at a time.
type layout struct {
	width    uint     // bits of a field
	stride   int      // words of a monomial
	guards   uint64   // the top bit of every field of a word
	places   []place  // of the exponents
	grades   []grade  // the degree fields
	reversed monomial // ones in the fields where less is greater
	plain    monomial // ones in the fields of exponents
}

type place struct {
	word  int
	shift uint
}

type grade struct {
	place
	from, to int // the variables that it sums
}

// withLayout calls f with ever wider fields until the exponents fit.
func withLayout(order Order, f func(*layout)) {
	for width := uint(8); ; width *= 2 {
		err := work.Catch(func() { f(newLayout(order, width)) })
		if err == nil {
			return
		}
		if !errors.Is(err, ErrExponent) || width == 32 {
			work.Abort(err)
		}
	}
}

func newLayout(order Order, width uint) *layout {
	l := &layout{width: width, places: make([]place, order.Variables())}
	perWord, fields, from := int(64/width), 0, 0
	next := func() place {
		p := place{fields / perWord, 64 - width*uint(fields%perWord+1)}
		fields++
		return p
	}
	var reversed []place
	for _, b := range order {
		if b.Kind != Lex {
			l.grades = append(l.grades, grade{next(), from, from + b.Size})
		}
		for i := range b.Size {
			if p := next(); b.Kind == GrevLex {
				l.places[from+b.Size-1-i] = p
				reversed = append(reversed, p)
			} else {
				l.places[from+i] = p
			}
		}
		from += b.Size
	}
	l.stride = max(shortStride, (fields+perWord-1)/perWord)
	l.reversed, l.plain = l.ones(reversed), l.ones(l.places)
	for shift := width - 1; shift < 64; shift += width {
		l.guards |= 1 << shift
	}
	return l
}

func (l *layout) ones(places []place) monomial {
	m := l.one()
	for _, p := range places {
		m[p.word] |= (1<<l.width - 1) << p.shift
	}
	return m
}

// one returns a new copy of the monomial 1.
func (l *layout) one() monomial { return make(monomial, l.stride) }

func (l *layout) get(m monomial, p place) int { return int(m[p.word] >> p.shift & (1<<l.width - 1)) }

// set fills an empty field.
func (l *layout) set(m monomial, p place, value int) {
	if value>>(l.width-1) != 0 {
		work.Abort(ErrExponent)
	}
	m[p.word] |= uint64(value) << p.shift
}

func (l *layout) pack(exponents []int) monomial {
	m := l.one()
	for v, e := range exponents {
		l.set(m, l.places[v], e)
	}
	l.fillGrades(m)
	return m
}

func (l *layout) variable(v int) monomial {
	m := l.one()
	l.set(m, l.places[v], 1)
	l.fillGrades(m)
	return m
}

func (l *layout) fillGrades(m monomial) {
	for _, g := range l.grades {
		l.set(m, g.place, l.sum(m, l.places[g.from:g.to]))
	}
}

func (l *layout) sum(m monomial, places []place) int {
	sum := 0
	for _, p := range places {
		sum += l.get(m, p)
	}
	return sum
}

func (l *layout) degree(m monomial) int { return l.sum(m, l.places) }

func (l *layout) unpack(m monomial) []int {
	exponents := make([]int, len(l.places))
	for v, p := range l.places {
		exponents[v] = l.get(m, p)
	}
	return exponents
}

func (l *layout) compare(a, b monomial) int {
	for i, x := range a {
		if y := b[i]; x != y {
			if x^l.reversed[i] < y^l.reversed[i] {
				return -1
			}
			return 1
		}
	}
	return 0
}

func (l *layout) divides(a, b monomial) bool {
	for i, x := range a {
		if ((b[i]|l.guards)-x)&l.guards != l.guards {
			return false
		}
	}
	return true
}

// maximum returns the fieldwise maximum of two words.
func (l *layout) maximum(x, y uint64) uint64 {
	atLeast := ((x | l.guards) - y) & l.guards
	fromX := atLeast - atLeast>>(l.width-1)
	return x&fromX | y&^fromX
}

// lcm sets dst to the least common multiple, with empty degree fields.
func (l *layout) lcm(dst, a, b monomial) {
	for i := range dst {
		dst[i] = l.maximum(a[i], b[i]) & l.plain[i]
	}
}

// isLCM reports whether m is the least common multiple of a and b.
func (l *layout) isLCM(m, a, b monomial) bool {
	for i, x := range m {
		if (l.maximum(a[i], b[i])^x)&l.plain[i] != 0 {
			return false
		}
	}
	return true
}

// coprime reports whether a and b share no variable.
func (l *layout) coprime(a, b monomial) bool {
	for i, x := range a {
		if (l.maximum(x, b[i])^(x+b[i]))&l.plain[i] != 0 {
			return false
		}
	}
	return true
}

// mask returns a divisibility mask: if a divides b, then the bits of a's mask are among those of b's. The mask of a
// least common multiple is the union of the masks.
func (l *layout) mask(m monomial) uint64 {
	perVariable := max(1, 64/max(1, len(l.places)))
	var mask uint64
	for v, p := range l.places {
		mask |= (1<<min(l.get(m, p), perVariable) - 1) << (v * perVariable % 64)
	}
	return mask
}
