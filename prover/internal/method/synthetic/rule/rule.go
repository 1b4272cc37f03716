package rule

import (
	"math/big"
	"math/bits"
	"strconv"
	"strings"
)

// Rule is a configuration with the rows that hold in it. Its texts have letters in braces, such as {AB}, for the points.
type Rule struct {
	Name string
	// Letters name its points, in order.
	Letters string
	Rows    []Row
	// Why has, for each row, the words that cite it once the configuration is established.
	Why  []string
	Ways []Way
	// Proper keeps it from being degenerate. So does, without saying, that no segment of a row has length zero.
	Proper []Condition
	// Headline is the predicate that says all of it, if there is one.
	Headline Headline
	// Weight is about the effort that it asks of a reader.
	Weight float64
	// Plain tells that its equal angles are equal as ordinary angles too, however the points lie.
	Plain bool
}

// Headline is a predicate that a rule establishes.
type Headline uint8

// The headlines.
const (
	NoHeadline Headline = iota
	OnLine
	OnCircle
	Alike     // similar triangles
	Identical // congruent triangles
	Restated  // nothing new: a relation of lengths in another table
)

// Set is a set of the rows of a rule.
type Set uint16

// Has reports whether a row is in the set.
func (s Set) Has(row int) bool { return s>>row&1 != 0 }

// Rows lists the set.
func (s Set) Rows() (rows []int) {
	for ; s != 0; s &= s - 1 {
		rows = append(rows, bits.TrailingZeros16(uint16(s)))
	}
	return rows
}

// Way is a theorem: in its case, some rows of a rule give all the others.
type Way struct {
	From Set
	// Unsaid are the rows that follow too, but that nobody would cite it for.
	Unsaid Set
	Name   string
	Case   []Condition
}

// Instance is a rule about some points of a figure.
type Instance struct {
	*Rule
	Points []Point
}

// Row returns one of its rows.
func (in Instance) Row(i int) Row { return in.Rows[i].At(in.Points) }

// Stated returns the instance of a rule without ways that has just these rows, which speak of the points of a figure.
func Stated(why string, rows ...Row) Instance {
	r := &Rule{Rows: rows}
	for range rows {
		r.Why = append(r.Why, why)
	}
	return Instance{r, everyPoint[:]}
}

var everyPoint = func() (all [MaxPoints]Point) {
	for i := range all {
		all[i] = Point(i)
	}
	return all
}()

// define starts a rule. The methods below add to it, and read a small notation in its letters.
func define(name, letters string, weight float64) *Rule {
	return &Rule{Name: name, Letters: letters, Weight: weight}
}

func (r *Rule) segment(a, b byte) Segment {
	return Segment{Point(strings.IndexByte(r.Letters, a)), Point(strings.IndexByte(r.Letters, b))}
}

// has adds rows, such as "ABC + 2ABCD = 90" for ∡ABC + 2∡(AB, CD) = 90°, or "AB / CD = 2" and "AB + BC = AC".
func (r *Rule) has(table Table, why string, equations ...string) *Rule {
	for _, equation := range equations {
		row, side, sign := Row{Table: table}, int64(1), int64(1)
		for word := range strings.FieldsSeq(equation) {
			letters := strings.TrimLeft(word, "0123456789")
			number, err := strconv.ParseInt(strings.TrimSuffix(word, letters), 10, 64)
			if err != nil {
				number = 1
			}
			switch times := number * side * sign; {
			case word == "=":
				row.Left, side, sign = len(row.Terms), -1, 1
			case word == "+" || word == "*":
				sign = 1
			case word == "-" || word == "/":
				sign = -1
			case letters == "" && table == Ratios:
				row.Constant = big.NewRat(number*number, 1)
			case letters == "":
				row.Constant = big.NewRat(-times, 1)
			case len(letters) == 2:
				row.Terms = append(row.Terms, Term{times, r.segment(letters[0], letters[1])})
			default:
				arms := r.arms(letters)
				row.Terms = append(row.Terms, Turn(times, arms[0], arms[1])...)
			}
		}
		r.Rows, r.Why = append(r.Rows, row), append(r.Why, why)
	}
	return r
}

// arms reads ABC as BA and BC, and ABCD as AB and CD.
func (r *Rule) arms(word string) []Segment {
	if len(word) == 3 {
		return []Segment{r.segment(word[1], word[0]), r.segment(word[1], word[2])}
	}
	return []Segment{r.segment(word[0], word[1]), r.segment(word[2], word[3])}
}

func (r *Rule) condition(kind Kind, words string) Condition {
	c := Condition{Kind: kind}
	for word := range strings.FieldsSeq(words) {
		c.Segments = append(c.Segments, r.arms(word)...)
	}
	return c
}

// by adds a way for each word, whose hexadecimal digits number its rows.
func (r *Rule) by(name, sets string) *Rule {
	for word := range strings.FieldsSeq(sets) {
		way := Way{Name: name}
		for _, digit := range word {
			way.From |= 1 << strings.IndexRune("0123456789abcdef", digit)
		}
		r.Ways = append(r.Ways, way)
	}
	return r
}

// byIf is by for ways that hold in one case.
func (r *Rule) byIf(name, sets string, kind Kind, words string) *Rule {
	first := len(r.Ways)
	r.by(name, sets)
	for i := first; i < len(r.Ways); i++ {
		r.Ways[i].Case = []Condition{r.condition(kind, words)}
	}
	return r
}

// only says which rows the latest ways of one name are cited for.
func (r *Rule) only(rows ...int) *Rule {
	for i := len(r.Ways) - 1; i >= 0 && r.Ways[i].Name == r.Ways[len(r.Ways)-1].Name; i-- {
		r.Ways[i].Unsaid = ^Set(0)
		for _, row := range rows {
			r.Ways[i].Unsaid &^= 1 << row
		}
	}
	return r
}

// proper asks that each word, as two lines or a triangle, is not flat.
func (r *Rule) proper(words string) *Rule {
	for word := range strings.FieldsSeq(words) {
		r.Proper = append(r.Proper, r.condition(Crossing, word))
	}
	return r
}

// apart asks that the two points of each word differ.
func (r *Rule) apart(words string) *Rule {
	for word := range strings.FieldsSeq(words) {
		r.Proper = append(r.Proper, Condition{Kind: Apart, Segments: []Segment{r.segment(word[0], word[1])}})
	}
	return r
}

func (r *Rule) uneven(word string) *Rule {
	r.Proper = append(r.Proper, r.condition(Uneven, word))
	return r
}

func (r *Rule) headed(h Headline) *Rule {
	r.Headline = h
	return r
}

func (r *Rule) plain() *Rule {
	r.Plain = true
	return r
}
