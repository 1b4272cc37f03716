// Package msolve reads polynomial systems in the input format of msolve (.ms).
//
// The first line lists the variables, greatest first and separated by commas. The second is the characteristic, 0 or a
// prime. Then come polynomials separated by commas, each a sum of terms such as -3/4*x^2*y. There are no parentheses,
// so a system is never much larger than its text; the limits below bound what remains.
package msolve

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/engine/poly"
	"github.com/geoprove/geoprove/engine/work"
)

const (
	maxVariables = 4096
	maxDegree    = 32767 // of a term; the most that package groebner takes
	maxDigits    = 100_000
	maxWords     = 1 << 25 // of exponents and coefficients, in the whole system
)

// System is the content of a file.
type System struct {
	Variables      []string
	Characteristic uint64
	// Polynomials belong to a [poly.Ring] in len(Variables) variables. Each was multiplied by the common denominator
	// of its terms, which the characteristic does not divide.
	Polynomials []poly.Poly
}

// Error is a fault in a file. Lines and columns count from 1.
type Error struct {
	File         string
	Line, Column int
	Message      string
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Message)
}

// Detect reports whether text starts like a file of this format: a list of variables, then a number on its own line.
// It is lenient, so that [Parse] gets to explain what is wrong with a faulty file.
func Detect(text string) bool {
	listed := false
	for line := range strings.Lines(text) {
		switch line = strings.TrimSpace(line); {
		case line == "":
		case listed:
			return strings.TrimFunc(line, isDigit) == ""
		default:
			listed = !strings.HasSuffix(line, ",")
		}
	}
	return false
}

// Parse reads the UTF-8 text of the named file. A fault in the text is an [*Error]; any other error is the meter's.
func Parse(m *work.Meter, file, text string) (*System, error) {
	p := parser{file: file, text: text, meter: m, index: map[string]int{}}
	if err := work.Catch(p.parse); err != nil {
		return nil, err
	}
	return &p.System, nil
}

type parser struct {
	scanner
	System
	meter *work.Meter
	ring  *poly.Ring
	index map[string]int
	words int
}

// term is a fraction, not yet in lowest terms, times a monomial.
type term struct {
	poly.Term
	denominator *big.Int
}

func (p *parser) parse() {
	p.variables()
	p.characteristic()
	p.ring = poly.NewRing(p.meter, len(p.Variables))
	for p.skipSpace(); !p.atEnd(); p.skipSpace() {
		p.Polynomials = append(p.Polynomials, p.polynomial())
		if !p.accept(',') && !p.atEnd() {
			p.expected(`"+", "-", "*" or a comma before the next polynomial`)
		}
	}
}

func (p *parser) variables() {
	for more := true; more; more = p.acceptOnLine(',') {
		name := p.name("the name of a variable")
		if _, taken := p.index[name]; taken {
			p.fail("the variable %s is listed twice", quote(name))
		}
		if len(p.Variables) == maxVariables {
			p.fail("there are more than %d variables", maxVariables)
		}
		p.index[name], p.Variables = len(p.Variables), append(p.Variables, name)
	}
	p.endLine("a comma or the end of the line of variables")
}

func (p *parser) characteristic() {
	digits := p.digits("the characteristic, 0 or a prime, on a line of its own")
	n, err := strconv.ParseUint(digits, 10, 64)
	if err == nil && n != 0 {
		_, err = field.NewPrime(n)
	}
	if err != nil {
		p.fail("the characteristic %s is neither 0 nor a prime below 2^62", quote(digits))
	}
	p.Characteristic = n
	p.endLine("the end of the line after the characteristic")
}

func (p *parser) polynomial() poly.Poly {
	var terms []term
	common := big.NewInt(1)
	for {
		negative := p.accept('-')
		if !negative && !p.accept('+') && len(terms) > 0 {
			break
		}
		t := p.term()
		if negative {
			t.Coefficient.Neg(t.Coefficient)
		}
		terms = append(terms, t)
		missing := new(big.Int).GCD(nil, nil, common, t.denominator)
		p.multiply(common, missing.Quo(t.denominator, missing))
	}
	integral := make([]poly.Term, len(terms))
	for i, t := range terms {
		p.reserve(len(common.Bits()))
		p.meter.Tick(len(common.Bits()) * (len(t.denominator.Bits()) + len(t.Coefficient.Bits())))
		t.Coefficient.Mul(t.Coefficient, t.denominator.Quo(common, t.denominator))
		integral[i] = t.Term
	}
	return p.ring.FromTerms(integral)
}

func (p *parser) term() term {
	p.reserve(len(p.Variables) + 16)
	t := term{poly.Term{Coefficient: big.NewInt(1), Exponents: make([]int, len(p.Variables))}, big.NewInt(1)}
	degree := 0
	for more := true; more; more = p.accept('*') {
		if p.atDigit() {
			p.multiply(t.Coefficient, p.number("a number"))
		} else {
			v, e := p.power()
			if degree += e; degree > maxDegree {
				p.fail("the degree of this term exceeds %d", maxDegree)
			}
			t.Exponents[v] += e
		}
		for p.accept('/') {
			p.multiply(t.denominator, p.denominator())
		}
	}
	return t
}

func (p *parser) power() (variable, exponent int) {
	if p.accept('(') {
		p.fail("this format has no parentheses; multiply the polynomial out")
	}
	name := p.name("a number or a variable")
	variable, known := p.index[name]
	if !known {
		p.fail("unknown variable %s; list it on the first line", quote(name))
	}
	p.meter.Tick(len(name))
	if !p.accept('^') {
		return variable, 1
	}
	digits := p.digits("an exponent, which is a whole number from 0 up")
	exponent, err := strconv.Atoi(digits)
	if err != nil || exponent > maxDegree {
		p.fail("the exponent %s exceeds %d", quote(digits), maxDegree)
	}
	return variable, exponent
}

func (p *parser) denominator() *big.Int {
	d := p.number("a number to divide by")
	if d.Sign() == 0 {
		p.fail("division by zero")
	}
	if c := new(big.Int).SetUint64(p.Characteristic); c.Sign() != 0 && c.Mod(d, c).Sign() == 0 {
		p.fail("division by a multiple of the characteristic %d", p.Characteristic)
	}
	return d
}

func (p *parser) number(what string) *big.Int {
	digits := p.digits(what)
	if len(digits) > maxDigits {
		p.fail("this number has more than %d digits", maxDigits)
	}
	p.meter.Tick(len(digits))
	n, _ := new(big.Int).SetString(digits, 10) // digits always parse
	return n
}

// multiply multiplies product by factor in place.
func (p *parser) multiply(product, factor *big.Int) {
	p.meter.Tick(1 + len(product.Bits())*len(factor.Bits()))
	p.reserve(len(factor.Bits()))
	if product.Mul(product, factor).BitLen() > 4*maxDigits {
		p.fail("the numbers of this polynomial multiply to more than %d digits", maxDigits)
	}
}

func (p *parser) reserve(words int) {
	p.meter.Tick(words)
	if p.words += words; p.words > maxWords {
		p.fail("the system takes more than %d MB", maxWords*8>>20)
	}
}
