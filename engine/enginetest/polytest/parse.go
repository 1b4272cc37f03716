// Package polytest lets the engine's tests write polynomials as text and ask Singular about them.
package polytest

import (
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/engine/poly"
)

// Parse reads a polynomial written with integers, the names of the variables of r, parentheses and + - * ^. It panics
// on anything else.
func Parse(r *poly.Ring, names []string, text string) poly.Poly {
	p := parser{r, names, append(regexp.MustCompile(`\w+|\S`).FindAllString(text, -1), "")}
	result := p.sum()
	p.expect("")
	return result
}

// ParseList reads polynomials that are separated by commas.
func ParseList(r *poly.Ring, names []string, text string) []poly.Poly {
	if strings.TrimSpace(text) == "" {
		return nil
	}
	var polys []poly.Poly
	for item := range strings.SplitSeq(text, ",") {
		polys = append(polys, Parse(r, names, item))
	}
	return polys
}

// FormatList writes polynomials as [ParseList] and Singular read them.
func FormatList(r *poly.Ring, names []string, polys []poly.Poly) string {
	texts := make([]string, len(polys))
	for i, p := range polys {
		texts[i] = r.Format(p, names)
	}
	return strings.Join(texts, ", ")
}

type parser struct {
	ring   *poly.Ring
	names  []string
	tokens []string
}

func (p *parser) accept(token string) bool {
	found := p.tokens[0] == token
	if found {
		p.next()
	}
	return found
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		panic(fmt.Sprintf("polytest: found %q in place of %q", p.tokens[0], token))
	}
}

func (p *parser) next() string {
	token := p.tokens[0]
	p.tokens = p.tokens[1:]
	return token
}

func (p *parser) sum() poly.Poly {
	sum := p.product()
	for {
		switch {
		case p.accept("+"):
			sum = p.ring.Add(sum, p.product())
		case p.accept("-"):
			sum = p.ring.Sub(sum, p.product())
		default:
			return sum
		}
	}
}

func (p *parser) product() poly.Poly {
	if p.accept("-") {
		return p.ring.Neg(p.product())
	}
	factor := p.atom()
	if p.accept("^") {
		n, err := strconv.Atoi(p.next())
		if err != nil {
			panic(err)
		}
		factor = p.ring.Pow(factor, n)
	}
	if p.accept("*") {
		return p.ring.Mul(factor, p.product())
	}
	return factor
}

func (p *parser) atom() poly.Poly {
	if p.accept("(") {
		inner := p.sum()
		p.expect(")")
		return inner
	}
	token := p.next()
	if n, ok := new(big.Int).SetString(token, 10); ok {
		return p.ring.Const(n)
	}
	v := slices.Index(p.names, token)
	if v < 0 {
		panic(fmt.Sprintf("polytest: %q is no variable", token))
	}
	return p.ring.Var(v)
}
