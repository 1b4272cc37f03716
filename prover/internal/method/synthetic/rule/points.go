package rule

import (
	"iter"
	"math/bits"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Points is a set of points.
type Points uint64

// SetOf returns the set of some points.
func SetOf(points ...Point) (set Points) {
	for _, p := range points {
		set |= 1 << p
	}
	return set
}

// Ends returns the set of the ends of a segment, which for the unit is empty.
func (s Segment) Ends() Points { return 1<<s.A ^ 1<<s.B }

// Has reports whether a point is in the set.
func (s Points) Has(p Point) bool { return s>>p&1 != 0 }

// Len counts the points.
func (s Points) Len() int { return bits.OnesCount64(uint64(s)) }

// First returns the earliest point.
func (s Points) First() Point { return Point(bits.TrailingZeros64(uint64(s))) }

// All visits the points in order.
func (s Points) All() iter.Seq[Point] {
	return func(yield func(Point) bool) {
		for rest := s; rest != 0 && yield(rest.First()); {
			rest &= rest - 1
		}
	}
}

// After returns the points that come after one.
func (s Points) After(p Point) Points { return s &^ (2<<p - 1) }

// Quadruples visits each four points of the set.
func (s Points) Quadruples(visit func(a, b, c, d Point)) {
	for a := range s.All() {
		for b := range s.After(a).All() {
			for c := range s.After(b).All() {
				for d := range s.After(c).All() {
					visit(a, b, c, d)
				}
			}
		}
	}
}

// Names has the name of each point.
type Names []string

// Join writes points side by side. A name that would read as several stands in parentheses.
func (n Names) Join(points ...Point) (word string) {
	for _, p := range points {
		name := n[p]
		stem, _, _ := strings.Cut(name, "_")
		first, size := utf8.DecodeRuneInString(stem)
		several := strings.ContainsFunc(stem[size:], func(r rune) bool {
			return unicode.IsUpper(r) || unicode.IsLower(r) && unicode.IsLower(first)
		})
		if several && len(points) > 1 {
			name = "(" + name + ")"
		}
		word += name
	}
	return word
}

// Fill puts points for the letters in the braces of a text.
func (n Names) Fill(text, letters string, points ...Point) string {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(text, "{")
		if out.WriteString(before); !found {
			return out.String()
		}
		var word string
		word, text, _ = strings.Cut(rest, "}")
		chosen := make([]Point, len(word))
		for i := range word {
			chosen[i] = points[strings.IndexByte(letters, word[i])]
		}
		out.WriteString(n.Join(chosen...))
	}
}

// Say is Fill for the letters A, B, C and so on.
func (n Names) Say(text string, points ...Point) string { return n.Fill(text, "ABCDEFGH", points...) }
