package singular

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/circuit"
	"github.com/geoprove/geoprove/prover/certificate"
	"github.com/geoprove/geoprove/translate"
)

// maxVariables bounds the variables and the generators of one ring.
const maxVariables = 1 << 10

// ring is arithmetic that Singular is left to do, in Q(x0, ...)[g0, ...] modulo the relations of the generators. An
// element is the text of an expression, and the empty text is zero. Each result is kept in an entry of t.
type ring struct {
	*verifier
	name   string
	chart  certificate.Chart
	body   strings.Builder
	values *translate.Evaluator[string]
	atoms  []string
	// results and generators count those that the ring needs room for.
	results, generators int
	scope
}

// scope is what belongs to one branch or case.
type scope struct {
	relations []string
	variables int
	placed    []*circuit.Unknown
}

func (v *verifier) newRing(name string, chart certificate.Chart) *ring {
	wellFormed(chart.Variables <= maxVariables)
	r := &ring{verifier: v, name: name, chart: chart, generators: 1}
	r.values = translate.NewEvaluator[string](v.Circuit, r)
	for i, text := range chart.Factors {
		fmt.Fprintf(&r.body, "number f%d = %s;\n", i, r.expression(text))
	}
	return r
}

// end writes the ring and all that was done in it.
func (r *ring) end() {
	field, generators := "0", "g0"
	for i := range r.chart.Variables {
		field += fmt.Sprint(", x", i)
	}
	for i := 1; i < r.generators; i++ {
		generators = fmt.Sprintf("g%d, %s", i, generators)
	}
	fmt.Fprintf(&r.script, "// %s\nring r = (%s), (%s), lp;\nideal t, relations;\n%skill r;\n",
		r.name, field, generators, r.body.String())
}

// expression rewrites a sum from its terms, so that no text of the certificate is taken for code.
func (r *ring) expression(text certificate.Sum) string {
	terms, err := text.Terms()
	wellFormed(err == nil)
	var summands []string
	for _, t := range terms {
		c := t.Coefficient.Big()
		var summand strings.Builder
		fmt.Fprintf(&summand, "number(%s)", c.Num())
		if !c.IsInt() {
			fmt.Fprintf(&summand, "/number(%s)", c.Denom())
		}
		for _, p := range t.Powers {
			name, operator := fmt.Sprintf("%c%d", p.Letter, p.Index), "*"
			if p.Letter == certificate.AtomLetter {
				name = "(" + cmp.Or(item(r.atoms, p.Index), "0") + ")"
			} else {
				wellFormed(p.Index < map[byte]int{
					certificate.VariableLetter: r.chart.Variables, certificate.FactorLetter: len(r.chart.Factors),
					certificate.GeneratorLetter: len(r.relations),
				}[p.Letter])
			}
			if p.Exponent < 0 {
				operator = "/"
			}
			summand.WriteString(operator + name)
			if p.Exponent*p.Exponent > 1 {
				fmt.Fprintf(&summand, "^%d", max(p.Exponent, -p.Exponent))
			}
		}
		summands = append(summands, summand.String())
	}
	return cmp.Or(strings.Join(summands, " + "), "0")
}

func (r *ring) keep(format string, operands ...any) string {
	r.meter.Tick(len(format))
	r.results++
	name := fmt.Sprintf("t[%d]", r.results)
	fmt.Fprintf(&r.body, "%s = %s;\n", name, fmt.Sprintf(format, operands...))
	return name
}

func (r *ring) reduced(expression string) string {
	if len(r.relations) == 0 {
		return r.keep("%s", expression)
	}
	return r.keep("reduce(poly(%s), relations)", expression)
}

func (r *ring) value(text certificate.Sum) string { return r.reduced(r.expression(text)) }

func (r *ring) vector(v certificate.Vector) (coordinates []string) {
	for _, c := range v {
		coordinates = append(coordinates, r.value(c))
	}
	return coordinates
}

// FromRat returns a constant.
func (r *ring) FromRat(c *big.Rat) string { return r.keep("number(%s)/number(%s)", c.Num(), c.Denom()) }

// Add returns a + b.
func (r *ring) Add(a, b string) string { return r.keep("%s + %s", cmp.Or(a, "0"), cmp.Or(b, "0")) }

// Sub returns a - b.
func (r *ring) Sub(a, b string) string { return r.keep("%s - %s", cmp.Or(a, "0"), cmp.Or(b, "0")) }

// Neg returns -a.
func (r *ring) Neg(a string) string { return r.Sub("", a) }

// Mul returns a·b.
func (r *ring) Mul(a, b string) string {
	if a == "" || b == "" {
		return ""
	}
	return r.reduced(a + "*" + b)
}

func (r *ring) choose() string {
	r.variables++
	wellFormed(r.variables <= r.chart.Variables)
	return fmt.Sprint("x", r.variables-1)
}

// set gives an unknown its coordinates; those left out are zero.
func (r *ring) set(u *circuit.Unknown, coordinates ...string) {
	var v [2]string
	copy(v[:], coordinates)
	for i, c := range v {
		if strings.ContainsAny(c, "+-*/") {
			v[i] = r.keep("%s", c)
		}
	}
	r.values.Set(u, translate.Vector[string]{X: v[0], Y: v[1]})
}

// adjoin adds generators to those of the scope, and makes all their relations the present ones. They are a standard
// basis, as each is monic in a variable of its own.
func (r *ring) adjoin(generators []certificate.Generator) {
	for _, g := range generators {
		var relation strings.Builder
		fmt.Fprintf(&relation, "g%d^%d", len(r.relations), len(g.Relation))
		for k, c := range g.Relation {
			fmt.Fprintf(&relation, " + (%s)*g%d^%d", r.expression(c), len(r.relations), k)
		}
		r.relations = append(slices.Clip(r.relations), r.keep("%s", relation.String()))
	}
	wellFormed(len(r.relations) <= maxVariables)
	r.generators = max(r.generators, len(r.relations))
	if len(r.relations) > 0 {
		fmt.Fprintf(&r.body, "relations = %s; attrib(relations, \"isSB\", 1);\n", strings.Join(r.relations, ", "))
	}
}

func (r *ring) vanishes(n *circuit.Node) string {
	v := r.values.Vector(n)
	return fmt.Sprintf("(%s == 0) && (%s == 0)", cmp.Or(v.X, "0"), cmp.Or(v.Y, "0"))
}

// expect counts a test as failed unless Singular gets as far as finding that it holds.
func (r *ring) expect(test, place string) {
	fmt.Fprintf(&r.body, "if (%s) { held = held + 1; } else { print(%s); }\n", test, literal("fails in "+r.name+": "+place))
	r.tests++
}
