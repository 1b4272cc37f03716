package f4

import (
	"errors"
	"math/bits"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
)

// ErrTooLarge reports a computation whose matrices would not fit in memory.
var ErrTooLarge = errors.New("the computation needs more than 8388608 monomials at once")

const (
	maxMonomials = 1 << 23
	shortStride  = 2 // monomials of this many words, the least, have a loop of their own
	initialSlots = 1 << 6
)

// hashtable numbers monomials in the sequence of their arrival, by open addressing.
type hashtable struct {
	*layout
	words   []uint64
	slots   []uint32 // a monomial's number plus one; at most a quarter are taken
	size    int
	product monomial // scratch
}

func newHashtable(l *layout) *hashtable {
	return &hashtable{layout: l, slots: make([]uint32, initialSlots), product: l.one()}
}

func (t *hashtable) reset() {
	t.words, t.size = t.words[:0], 0
	clear(t.slots)
}

func (t *hashtable) at(number uint32) monomial {
	return t.words[int(number)*t.stride:][:t.stride]
}

func mix(hash, word uint64) uint64 {
	high, low := bits.Mul64(hash^word, 0x9e3779b97f4a7c15)
	return high ^ low
}

// find returns the slot that holds m, or the empty one where it belongs.
func (t *hashtable) find(m monomial) *uint32 {
	var hash uint64
	for _, word := range m {
		hash = mix(hash, word)
	}
	for ; ; hash++ {
		slot := &t.slots[hash&uint64(len(t.slots)-1)]
		if *slot == 0 || slices.Equal(t.at(*slot-1), m) {
			return slot
		}
	}
}

// intern returns the number of m. Every product passes through here when it is first seen, so this is the one place
// that has to look for overflow.
func (t *hashtable) intern(m monomial) uint32 {
	slot := t.find(m)
	if *slot != 0 {
		return *slot - 1
	}
	for _, word := range m {
		if word&t.guards != 0 {
			work.Abort(ErrExponent)
		}
	}
	if t.size == maxMonomials {
		work.Abort(ErrTooLarge)
	}
	t.words = append(t.words, m...)
	t.size++
	*slot = uint32(t.size)
	if 4*t.size > len(t.slots) {
		t.slots = make([]uint32, 2*len(t.slots))
		for number := range uint32(t.size) {
			*t.find(t.at(number)) = number + 1
		}
	}
	return uint32(t.size - 1)
}

func (t *hashtable) internProduct(a, b monomial) uint32 {
	for i := range t.product {
		t.product[i] = a[i] + b[i]
	}
	return t.intern(t.product)
}

// multiply sets dst[i], for each of the places i, to the number in t of factor times terms[i], a number in from.
func (t *hashtable) multiply(dst []uint32, factor monomial, from *hashtable, terms, places []uint32) {
	for ; len(places) > 0; places = places[1:] {
		if t.stride == shortStride {
			if places = t.knownProducts(dst, factor[0], factor[1], from.words, terms, places); len(places) == 0 {
				return
			}
		}
		dst[places[0]] = t.internProduct(factor, from.at(terms[places[0]]))
	}
}

// knownProducts is multiply for short monomials. It stops at the first new product, and returns the places that remain.
func (t *hashtable) knownProducts(dst []uint32, factor0, factor1 uint64, from []uint64, terms, places []uint32) []uint32 {
	slots, words := t.slots, t.words
	for k, i := range places {
		term := int(terms[i])
		a, b := from[2*term]+factor0, from[2*term+1]+factor1
		for hash := mix(mix(0, a), b); ; hash++ {
			number := int(slots[hash&uint64(len(slots)-1)]) - 1
			if number < 0 {
				return places[k:]
			}
			if words[2*number] == a && words[2*number+1] == b {
				dst[i] = uint32(number)
				break
			}
		}
	}
	return nil
}
