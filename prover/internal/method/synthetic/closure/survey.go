package closure

import (
	"iter"
	"math"
	"math/bits"
	"slices"

	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover/internal/method/synthetic/rule"
)

type point = rule.Point

// Survey has the coincidences that a figure shows. None of them is a fact until it is derived.
type Survey struct {
	meter *work.Meter
	rule.Figure
	n point
	// direction, in half turns from 0 to 1, and size, the logarithm of the length, are by the index of a segment.
	direction, size []float64
	// line has the points of the line of each segment, or none if its ends coincide.
	line []rule.Points
	// Circles have four points or more.
	Circles []rule.Points
	// Centred are the sets of two points or more at one distance from a point.
	Centred []Centred
	sorter  sorter
}

// Centred is a circle about a point of the figure.
type Centred struct {
	Centre point
	On     rule.Points
}

// Line returns the points on the line through two.
func (s *Survey) Line(a, b point) rule.Points { return s.line[index(a, b)] }

func (s *Survey) dir(a, b point) float64 { return s.direction[index(a, b)] }

func (s *Survey) log(a, b point) float64 { return s.size[index(a, b)] }

func (s *Survey) apart(a, b point) bool { return s.Line(a, b) != 0 }

func (s *Survey) all() rule.Points { return 1<<s.n - 1 }

// off returns the points that make a proper triangle with two.
func (s *Survey) off(a, b point) rule.Points {
	if !s.apart(a, b) {
		return 0
	}
	return s.all() &^ s.Line(a, b)
}

// straight reports whether a number of half turns is whole.
func straight(x float64) bool { return math.Abs(x-math.RoundToEven(x)) < rule.Same }

func near(x, y float64) bool { return math.Abs(x-y) < rule.Same }

// turn reduces a number of half turns, with the seam at an angle that no figure has by design.
func turn(x float64) float64 {
	x += 0.0123456789
	return x - math.Floor(x)
}

func (s *Survey) parallel(a, b, c, d point) bool { return straight(s.dir(a, b) - s.dir(c, d)) }

func (s *Survey) perpendicular(a, b, c, d point) bool {
	return straight(s.dir(a, b) - s.dir(c, d) + 0.5)
}

// NewSurvey looks at a figure.
func NewSurvey(m *work.Meter, f rule.Figure) *Survey {
	count := rule.Segments(len(f))
	m.Tick(count * (10 + len(f)))
	s := &Survey{meter: m, Figure: f, n: point(len(f))}
	s.direction, s.size, s.line = make([]float64, count), make([]float64, count), make([]rule.Points, count)
	tiny := rule.Flat * f.Size()
	for b := range s.n {
		for a := range b {
			v, i := f[b]-f[a], index(a, b)
			length := math.Sqrt(rule.Norm(v))
			if !(length > tiny) {
				s.direction[i], s.size[i] = math.NaN(), math.NaN()
				continue
			}
			s.direction[i], s.size[i] = turn(math.Atan2(imag(v), real(v))/math.Pi), math.Log(length)
			for c := range s.n {
				if w := f[c] - f[a]; math.Abs(real(v)*imag(w)-imag(v)*real(w)) < length*tiny*(rule.Same/rule.Flat) {
					s.line[i] |= 1 << c
				}
			}
		}
	}
	s.findCircles()
	return s
}

func (s *Survey) findCircles() {
	for a := range s.n {
		for b := range s.all().After(a).All() {
			for c := range s.off(a, b).After(b).All() {
				s.sorter.add(turn(s.dir(c, b)-s.dir(c, a)), int(c))
			}
			for run := range s.sorter.runs(s.meter) {
				on := rule.Points(1<<a|1<<b) | setOf(run)
				if !slices.ContainsFunc(s.Circles, func(c rule.Points) bool { return c&on == on }) {
					s.Circles = append(s.Circles, on)
				}
			}
		}
		for b := range s.n {
			if s.apart(a, b) {
				s.sorter.add(s.log(a, b), int(b))
			}
		}
		for run := range s.sorter.runs(s.meter) {
			s.Centred = append(s.Centred, Centred{a, setOf(run)})
		}
	}
}

func setOf(run []int) (set rule.Points) {
	for _, p := range run {
		set |= 1 << p
	}
	return set
}

// sorter finds the items that have equal keys. Each is one word, the key above the item, since words sort fastest.
type sorter struct {
	words []uint64
	run   []int
}

const (
	itemBits = 20
	keyScale = 1 << 36
	keyRange = 64
)

// add takes a key whose size is below keyRange.
func (s *sorter) add(key float64, item int) {
	if math.Abs(key) < keyRange {
		s.words = append(s.words, uint64((key+keyRange)*keyScale)<<itemBits|uint64(item))
	}
}

// runs visits each two or more items of one key, in their own order, and empties the sorter.
func (s *sorter) runs(m *work.Meter) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		words := s.words
		s.words = s.words[:0]
		m.Tick(len(words) * (1 + bits.Len(uint(len(words)))/2))
		slices.Sort(words)
		for start, end := 0, 1; start < len(words); start, end = end, end+1 {
			for end < len(words) && float64(words[end]>>itemBits-words[end-1]>>itemBits) < rule.Same*keyScale {
				end++
			}
			if end-start < 2 {
				continue
			}
			s.run = s.run[:0]
			for _, w := range words[start:end] {
				s.run = append(s.run, int(w&(1<<itemBits-1)))
			}
			if slices.Sort(s.run); !yield(s.run) {
				return
			}
		}
	}
}
