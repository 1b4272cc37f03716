package groebner

import (
	"bufio"
	"io"
	"strconv"
)

// Write prints one polynomial a line, like 3*x^2*y - 1, least leading monomial first. Over Q each is the primitive
// integer multiple with a positive leading coefficient; over F_p it is monic, with coefficients from 1 to p-1.
func (b *ModularBasis[E]) Write(w io.Writer, names []string) error {
	monomials := make([][]byte, len(b.shape.Monomials))
	for i, exponents := range b.exponents() {
		monomials[i] = monomialText(exponents, names)
	}
	out := bufio.NewWriterSize(w, 1<<16)
	var line, number []byte
	for i, support := range b.shape.Supports {
		line = line[:0]
		for j, t := range support {
			number = b.appendInteger(number[:0], i, j)
			b.ring.meter.Tick(len(number))
			line = appendTermText(line, number, monomials[t])
		}
		if _, err := out.Write(append(line, '\n')); err != nil {
			return err
		}
	}
	return out.Flush()
}

func monomialText(exponents []int, names []string) (text []byte) {
	for v, e := range exponents {
		if e > 0 {
			text = append(append(text, '*'), names[v]...)
		}
		if e > 1 {
			text = strconv.AppendInt(append(text, '^'), int64(e), 10)
		}
	}
	return text
}

// appendTermText takes the monomial with a * before each of its factors.
func appendTermText(line, number, monomial []byte) []byte {
	if number[0] == '-' {
		line, number = append(line, " - "...), number[1:]
	} else if len(line) > 0 {
		line = append(line, " + "...)
	}
	if string(number) == "1" && len(monomial) > 0 {
		return append(line, monomial[1:]...)
	}
	return append(append(line, number...), monomial...)
}
