package groebner

import (
	"errors"
	"math/bits"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// ErrExponent is the cause with which a computation is aborted when a degree does not fit its packed field.
var ErrExponent = errors.New("a degree in a Gröbner basis computation exceeds 32767")

const (
	fieldBits     = 16
	fieldsPerWord = 64 / fieldBits
	fieldMask     = 1<<fieldBits - 1
	maxExponent   = 1<<(fieldBits-1) - 1
	guardBits     = 0x8000_8000_8000_8000
)

// A monomial is a row of 16-bit fields, in the sequence in which the order looks at them: for each block its degree,
// if it is graded, and then its exponents. So monomials multiply by adding words and compare word by word. The top bit
// of a field is clear; it catches overflow in a product and borrows in a quotient.
type monomial []uint64

// layout is the packing of monomials for one order.
type layout struct {
	words    int
	position []int    // the field of each variable
	variable []int    // the variable of each field that holds an exponent
	grade    []int    // the field of the degree of each variable's block, or -1
	reversed []uint64 // the fields in which less is greater
	exponent []uint64 // the fields that hold exponents, not degrees
}

func newLayout(order Order) layout {
	variables := order.Variables()
	n := len(variables)
	slices.Sort(variables)
	if !slices.Equal(variables, Lex.On(n)[0].Variables) {
		panic("groebner: the blocks of an order must hold each of the variables 0, 1, …, n-1 once")
	}
	l := layout{position: make([]int, n), grade: make([]int, n)}
	var reversed []int
	next := 0
	for _, b := range order {
		grade := -1
		if b.Kind != Lex && len(b.Variables) > 1 {
			grade = next
			next++
		}
		for i, v := range b.Variables {
			l.grade[v], l.position[v] = grade, next+i
			if b.Kind == GrevLex && grade >= 0 {
				l.position[v] = next + len(b.Variables) - 1 - i
				reversed = append(reversed, l.position[v])
			}
		}
		next += len(b.Variables)
	}
	l.words = max(1, (next+fieldsPerWord-1)/fieldsPerWord)
	l.variable = make([]int, next)
	for v, f := range l.position {
		l.variable[f] = v
	}
	l.reversed, l.exponent = l.fill(reversed), l.fill(l.position)
	return l
}

// fill returns words in which the given fields are all ones.
func (l *layout) fill(fields []int) []uint64 {
	m := l.one()
	for _, f := range fields {
		m[f/fieldsPerWord] |= fieldMask << shift(f)
	}
	return m
}

func shift(field int) uint { return 64 - fieldBits - fieldBits*(uint(field)%fieldsPerWord) }

func (m monomial) get(field int) int { return int(m[field/fieldsPerWord] >> shift(field) & fieldMask) }

func (m monomial) raise(field, by int) {
	if by < 0 || by > maxExponent-m.get(field) {
		work.Abort(ErrExponent)
	}
	m[field/fieldsPerWord] += uint64(by) << shift(field)
}

func (l *layout) one() monomial { return make(monomial, l.words) }

// multiplyByPower multiplies m by a power of a variable in place.
func (l *layout) multiplyByPower(m monomial, v, e int) {
	m.raise(l.position[v], e)
	if l.grade[v] >= 0 {
		m.raise(l.grade[v], e)
	}
}

func (l *layout) pack(exponents []int) monomial {
	m := l.one()
	for v, e := range exponents {
		if e != 0 {
			l.multiplyByPower(m, v, e)
		}
	}
	return m
}

func (l *layout) unpack(m monomial) []int {
	exponents := make([]int, len(l.position))
	for v, f := range l.position {
		exponents[v] = m.get(f)
	}
	return exponents
}

func (l *layout) compare(a, b monomial) int {
	for i, x := range a {
		if y := b[i]; x != y {
			if x^l.reversed[i] > y^l.reversed[i] {
				return 1
			}
			return -1
		}
	}
	return 0
}

func (l *layout) degree(m monomial) int {
	const alternate = 0x0000_ffff_0000_ffff
	var sums uint64
	for i, x := range m {
		x &= l.exponent[i]
		sums += x&alternate + x>>fieldBits&alternate
	}
	return int(sums>>32) + int(uint32(sums))
}

// mask returns a word whose bits are a subset of those of the mask of every multiple of m. Each exponent gets as many
// bits as there is room for, which tell whether it reaches 1, 2, 3, ….
func (l *layout) mask(m monomial) uint64 {
	share := max(1, 64/(l.words*fieldsPerWord))
	var mask uint64
	for i, x := range m {
		for x &= l.exponent[i]; x != 0; {
			f := bits.TrailingZeros64(x) / fieldBits
			e := int(x >> (f * fieldBits) & fieldMask)
			x &^= fieldMask << (f * fieldBits)
			mask |= (1<<min(e, share) - 1) << ((i*fieldsPerWord + f) * share % 64)
		}
	}
	return mask
}

// lcm stores the least common multiple of a and b in m.
func (l *layout) lcm(m, a, b monomial) {
	copy(m, a)
	for i, y := range b {
		for y &= l.exponent[i]; y != 0; {
			f := i*fieldsPerWord + bits.LeadingZeros64(y)/fieldBits
			y &^= fieldMask << shift(f)
			if excess := b.get(f) - a.get(f); excess > 0 {
				l.multiplyByPower(m, l.variable[f], excess)
			}
		}
	}
}

func (m monomial) isOne() bool {
	return !slices.ContainsFunc(m, func(x uint64) bool { return x != 0 })
}

func (m monomial) divides(multiple monomial) bool {
	for i, x := range m {
		if ((multiple[i]|guardBits)-x)&guardBits != guardBits {
			return false
		}
	}
	return true
}

// quotient stores a/b in m; b must divide a.
func (m monomial) quotient(a, b monomial) monomial {
	for i := range m {
		m[i] = a[i] - b[i]
	}
	return m
}
