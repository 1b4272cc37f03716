package certify

import (
	"slices"

	"github.com/geoprove/geoprove/engine/ratfun"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/prover/internal/evidence"
)

type element = ratfun.Element

// line is a line of a derivation that refers to others directly, so that those which are not needed can be left out.
type line struct {
	rule            certificate.Rule
	of, axis, power int
	value           element
	from            []multiple
	parts           [][]element
	// isZero tells that the line gives a zero; needs are the lines that its denominators and signs rely on.
	isZero bool
	needs  []*line
	// lines is the case that a supposition opens.
	lines []*line

	kept   bool
	number int // among the zeros
}

type multiple struct {
	zero     *line
	cofactor element
}

// keepCase marks the contradiction that ends a case, the lines that change its coordinates, and all that they need.
func keepCase(lines []*line) {
	for i, l := range lines {
		if i == len(lines)-1 || l.rule == certificate.Replace || l.rule == certificate.Define {
			l.keep()
		}
	}
}

func (l *line) keep() {
	if l.kept {
		return
	}
	l.kept = true
	for _, m := range l.from {
		m.zero.keep()
	}
	for _, other := range l.needs {
		other.keep()
	}
	keepCase(l.lines)
}

// writeCase appends the kept lines of a case that has so many zeros before it.
func writeCase(written []certificate.Line, pool *evidence.Pool, lines []*line, zeros int) []certificate.Line {
	for _, l := range lines {
		if !l.kept {
			continue
		}
		next := certificate.Line{Rule: l.rule, Of: l.of, Axis: l.axis, Power: l.power, Value: pool.Products(l.value)}
		for _, m := range l.from {
			next.From = append(next.From, certificate.Multiple{Zero: m.zero.number, Cofactor: pool.Products(m.cofactor)})
		}
		for _, part := range l.parts {
			next.Parts = append(next.Parts, pool.Products(part...))
		}
		l.number, written = zeros, append(written, next)
		if l.rule == certificate.Suppose {
			written = writeCase(written, pool, l.lines, zeros+1)
		} else if l.isZero {
			zeros++
		}
	}
	return written
}

// variablesUsed returns how many variables a case defines beyond those before it, at most.
func variablesUsed(lines []*line) (most int) {
	defined := 0
	for _, l := range slices.DeleteFunc(slices.Clone(lines), func(l *line) bool { return !l.kept }) {
		if l.rule == certificate.Define {
			defined++
		}
		most = max(most, defined+variablesUsed(l.lines))
	}
	return most
}
