package coq

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/engine/field"
	"github.com/geoprove/geoprove/prover/certificate"
)

// value is a sum of a derivation. As the writer of certificates keeps values factored, one that is constant, or that
// tells the sign of a factor or that it is not zero, has at most one term.
type value []certificate.Term

func (v value) isConstant() bool { return len(v) == 1 && len(v[0].Powers) == 0 }

// base returns the name in a power, such as f4.
func base(p certificate.Power) string { return fmt.Sprintf("%c%d", p.Letter, p.Index) }

// String writes the value so that it can stand as an argument in Coq.
func (v value) String() string {
	var terms strings.Builder
	for _, t := range v {
		sign := " + "
		if t.Coefficient.Sign() < 0 {
			sign = " - "
		}
		terms.WriteString(sign + magnitude(t))
	}
	text := strings.TrimSpace(strings.TrimPrefix(terms.String(), " + "))
	if !strings.ContainsAny(text, " ^") {
		return cmp.Or(text, "0")
	}
	return "(" + text + ")"
}

// magnitude writes a term without its sign. Each factor of the denominator is divided by on its own.
func magnitude(t certificate.Term) string {
	var above []string
	var below strings.Builder
	if c := new(big.Rat).Abs(t.Coefficient.Big()); c.RatString() != "1" {
		above = append(above, rational(c).text)
	}
	for _, p := range t.Powers {
		power := base(p)
		if exponent := max(p.Exponent, -p.Exponent); exponent > 1 {
			power += fmt.Sprint("^", exponent)
		}
		if p.Exponent > 0 {
			above = append(above, power)
		} else if p.Exponent < 0 {
			below.WriteString(" / " + power)
		}
	}
	return cmp.Or(strings.Join(above, " * "), "1") + below.String()
}

func parse(text certificate.Sum) value {
	terms, err := text.Terms()
	need(err == nil, "%v", err)
	return terms
}

// value reads a sum, after naming the factors in it and proving that its denominators are not zero.
func (d *derivation) value(text certificate.Sum) value {
	v := parse(text)
	for _, t := range v {
		for _, p := range t.Powers {
			d.introduce(p)
			if p.Exponent < 0 {
				d.divideBy(base(p))
			}
		}
	}
	return v
}

func (d *derivation) introduce(p certificate.Power) {
	name := base(p)
	if d.named[name] {
		return
	}
	need(p.Letter == certificate.FactorLetter && p.Index < len(d.source.Chart.Factors), "there is no %q", name)
	polynomial := parse(d.source.Chart.Factors[p.Index])
	for _, t := range polynomial {
		for _, q := range t.Powers {
			need(q.Letter == certificate.VariableLetter && d.named[base(q)] && q.Exponent >= 0,
				"%s is no polynomial in the variables so far", name)
		}
	}
	d.named[name] = true
	d.say("pose (%s := %s : real).", name, polynomial)
}

// divideBy leaves the hypothesis that a factor is not zero, multiplied out as the tactic field asks for it.
func (d *derivation) divideBy(name string) {
	known, ok := d.nonZero[name]
	need(ok, "the denominator %s is not shown to be non-zero", name)
	if d.divisors[name] {
		return
	}
	d.divisors[name] = true
	rest := certificate.Term{Coefficient: known.Coefficient, Powers: slices.Clone(known.Powers)}
	i := slices.IndexFunc(rest.Powers, func(p certificate.Power) bool { return base(p) == name && p.Exponent > 0 })
	rest.Powers[i].Exponent--
	d.say("assert (divisor_%s : %[1]s <> 0) by (apply (divisor_nonzero %s %s); unfold Rdiv; ring).",
		name, value{rest}, known.proof)
	if name[0] == certificate.FactorLetter {
		d.say("unfold %s in divisor_%[1]s.", name)
	}
}

// nonNegative returns a proof that a sum is not negative, if that shows in each term: as a positive number times a
// square times factors whose signs are known.
func (d *derivation) nonNegative(v value) string {
	proofs := make([]string, len(v))
	for i, t := range v {
		root := certificate.Term{Coefficient: field.Int(1)}
		factors := []string{fmt.Sprintf("(ltac:(lra) : 0 <= %s)", magnitude(certificate.Term{Coefficient: t.Coefficient}))}
		for _, p := range t.Powers {
			if p.Exponent%2 != 0 {
				need(d.signs[base(p)] != "", "the sign of %s is not known", base(p))
				factors = append(factors, d.signs[base(p)])
			}
			p.Exponent >>= 1
			root.Powers = append(root.Powers, p)
		}
		proofs[i] = fold("Rmult_le_pos _ _", append(factors, fmt.Sprintf("(square_nonnegative %s)", value{root})), "")
	}
	return d.assert("sign", fmt.Sprint("0 <= ", v),
		"apply (nonnegative_as %s); identity", fold("Rplus_le_le_0_compat _ _", proofs, "(Rle_refl 0)"))
}
