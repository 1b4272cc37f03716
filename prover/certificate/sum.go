package certificate

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/work"
)

// Sum is a sum of terms, as in "3/2*x0^2*f4^-1*g0 - 1". The empty text is zero.
type Sum string

// Term is a rational number times powers of names.
type Term struct {
	Coefficient field.Rat
	Powers      []Power
}

// Power is a name, such as f4, with an exponent.
type Power struct {
	Letter          byte
	Index, Exponent int
}

// The letters of names.
const (
	VariableLetter  = 'x'
	FactorLetter    = 'f'
	GeneratorLetter = 'g'
	AtomLetter      = 'a'
	RelationLetter  = 'r'
)

// Limits on what a sum may hold.
const (
	maxExponent = 1 << 12
	maxDigits   = 1 << 18
	maxParts    = 1 << 24
)

// NewSum writes terms, which must not be zero.
func NewSum(terms ...Term) Sum {
	if len(terms) == 0 {
		return "0"
	}
	var text []byte
	for i, t := range terms {
		magnitude, negative := strings.CutPrefix(t.Coefficient.String(), "-")
		switch {
		case negative && i == 0:
			text = append(text, '-')
		case negative:
			text = append(text, " - "...)
		case i > 0:
			text = append(text, " + "...)
		}
		if magnitude != "1" || len(t.Powers) == 0 {
			text = append(append(text, magnitude...), '*')
		}
		for _, p := range t.Powers {
			text = strconv.AppendInt(append(text, p.Letter), int64(p.Index), 10)
			if p.Exponent != 1 {
				text = strconv.AppendInt(append(text, '^'), int64(p.Exponent), 10)
			}
			text = append(text, '*')
		}
		text = text[:len(text)-1]
	}
	return Sum(text)
}

// Terms reads a sum.
func (s Sum) Terms() ([]Term, error) { return s.Read(nil) }

// Read is [Sum.Terms] under a meter, since fractions of many digits take long to read.
func (s Sum) Read(m *work.Meter) ([]Term, error) {
	if s == "" || s == "0" {
		return nil, nil
	}
	count := strings.Count(string(s), " ")/2 + 1
	names := strings.Count(string(s), "*") + count
	if names > maxParts {
		return nil, fmt.Errorf("a sum has more than %d numbers and names", maxParts)
	}
	terms, powers := make([]Term, 0, count), make([]Power, 0, names)
	rest, negative := strings.CutPrefix(string(s), "-")
	for {
		text, after, more := strings.Cut(rest, " ")
		m.Tick(len(text))
		t := Term{Coefficient: field.Int(1), Powers: powers[len(powers):]}
		if !t.read(text) || more && !strings.HasPrefix(after, "+ ") && !strings.HasPrefix(after, "- ") {
			return nil, fmt.Errorf("cannot read the term at %.40q", rest)
		}
		if negative {
			t.Coefficient = field.Rationals{}.Neg(t.Coefficient)
		}
		terms, powers = append(terms, t), t.Powers
		if !more {
			return terms, nil
		}
		rest, negative = after[2:], after[0] == '-'
	}
}

func (t *Term) read(text string) (ok bool) {
	first := true
	for part := range strings.SplitSeq(text, "*") {
		if first && part != "" && part[0] <= '9' {
			t.Coefficient, ok = readRational(part)
		} else {
			ok = part != "" && t.readPower(part)
		}
		if !ok {
			return false
		}
		first = false
	}
	return true
}

func (t *Term) readPower(text string) bool {
	digits, power, raised := strings.Cut(text[1:], "^")
	index, err := strconv.Atoi(digits)
	exponent := 1
	if err == nil && raised {
		exponent, err = strconv.Atoi(power)
	}
	t.Powers = append(t.Powers, Power{text[0], index, exponent})
	return err == nil && index >= 0 && exponent != 0 && -maxExponent <= exponent && exponent <= maxExponent
}

// readRational reads a whole number or a fraction, in decimal digits.
func readRational(text string) (field.Rat, bool) {
	if n, err := strconv.ParseInt(text, 10, 62); err == nil {
		return field.Int(n), true
	}
	above, below, fraction := strings.Cut(text, "/")
	if !fraction {
		below = "1"
	}
	if len(text) > maxDigits {
		return field.Rat{}, false
	}
	num, numOK := new(big.Int).SetString(above, 10)
	den, denOK := new(big.Int).SetString(below, 10)
	if !numOK || !denOK || den.Sign() <= 0 {
		return field.Rat{}, false
	}
	return field.Rationals{}.FromRat(new(big.Rat).SetFrac(num, den)), true
}
