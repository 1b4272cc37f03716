// Package prose lays a synthetic proof out as a person would: the notation, the auxiliary points and the case, then the
// numbered claims, and last how far the proof reaches.
//
// All the wording around the claims is here, once. Plain text, HTML and LaTeX only set a [Proof] in their own type.
package prose

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/prover/internal/notation"
	"github.com/geoprove/geoprove/prover/internal/proof"
)

// The headings of a synthetic proof, and of the reason why there is none.
const (
	Title     = "Synthetic proof"
	NoneTitle = "No synthetic proof"
)

// Proof is a synthetic proof in reading order.
type Proof struct {
	// Notation explains directed angles and capitals, if the proof has any.
	Notation string
	// Points has a sentence for each auxiliary point.
	Points []Passage
	// Case has the clauses that follow [Proof.CaseLead], each with its punctuation.
	Case  []Passage
	Steps []Step
	// Closing says what the proof does not show, and for which figures it stands.
	Closing []string
}

// Passage is some words, with the parts of the figure that they speak of.
type Passage struct {
	Text    string
	Objects []proof.Object
}

// Step is a numbered claim. Its text has no final stop, as the grounds follow.
type Step struct {
	Passage
	Number int
	// Grounds names the theorem that gives the claim, and the earlier steps that it rests on. They follow a dash, as they
	// often have brackets of their own.
	Grounds string
	Uses    []int
	Chain   []Equation
}

// Equation is a line of a chain. Only the first line has a left side: the others go on from the line above.
type Equation struct {
	Left, Right, Reason string
	Objects             []proof.Object
}

const directedAngles = "∡XYZ is a directed angle: the turn from the line YX to the line YZ, counterclockwise and modulo 180°."

// LayOut puts a proof in reading order.
func LayOut(s *proof.Synthetic) *Proof {
	p := &Proof{Closing: closing(s)}
	if s.Directed {
		p.Notation = directedAngles
	}
	if s.Capitals {
		p.Notation = strings.TrimSpace("Points are written with capitals. " + p.Notation)
	}
	for _, point := range s.Points {
		itself := proof.Object{Shape: proof.PointShape, Points: []string{point.Name}}
		p.Points = append(p.Points, Passage{clause(point.Text) + ".", append(slices.Clip(point.Objects), itself)})
	}
	for i, a := range s.Case {
		stop := ";"
		if i == len(s.Case)-1 {
			stop = "."
		}
		p.Case = append(p.Case, Passage{clause(a.Text) + stop, a.Objects})
	}
	for i, c := range s.Claims {
		p.Steps = append(p.Steps, Step{Passage{clause(c.Text), c.Objects}, i + 1, grounds(c), c.Uses, chain(c.Chain)})
	}
	return p
}

// CaseLead returns the words before the clauses of the case. Several clauses make a list.
func (p *Proof) CaseLead() string {
	if len(p.Case) > 1 {
		return "We treat the case in which:"
	}
	return "We treat the case in which"
}

// Reason returns all that a claim follows by, its chain included, in one line.
func Reason(c proof.Claim) string {
	var parts []string
	if c.Reason != "" {
		parts = append(parts, clause(c.Reason)+strings.Repeat(":", min(1, len(c.Chain))))
	}
	for i, link := range c.Chain {
		if i > 0 {
			parts = append(parts, "=")
		}
		if parts = append(parts, link.Term); link.Reason != "" {
			parts = append(parts, "("+clause(link.Reason)+")")
		}
	}
	return strings.Join(parts, " ")
}

func clause(sentence string) string { return strings.TrimSuffix(sentence, ".") }

// stepsMentioned finds the steps that a reason names itself, and that need not be listed again.
var stepsMentioned = regexp.MustCompile(`\bsteps? \d+(, \d+)*( and \d+)?\b`)

func grounds(c proof.Claim) string {
	var parts []string
	if c.Computed {
		parts = append(parts, "by computation")
	} else if c.Reason != "" {
		parts = append(parts, clause(c.Reason))
	}
	var cited []string
	for _, mention := range stepsMentioned.FindAllString(Reason(c), -1) {
		cited = append(cited, strings.Fields(strings.ReplaceAll(mention, ",", ""))...)
	}
	rest := slices.DeleteFunc(slices.Clone(c.Uses), func(n int) bool { return slices.Contains(cited, strconv.Itoa(n)) })
	if len(rest) > 0 {
		parts = append(parts, "using "+steps(rest))
	}
	return strings.Join(parts, ", ")
}

// steps names some steps by their numbers.
func steps(numbers []int) string {
	words := make([]string, len(numbers))
	for i, n := range numbers {
		words[i] = strconv.Itoa(n)
	}
	if len(words) == 1 {
		return "step " + words[0]
	}
	return "steps " + notation.List(words)
}

func chain(links []proof.Link) (lines []Equation) {
	for i := 1; i < len(links); i++ {
		line := Equation{Right: links[i].Term, Reason: clause(links[i].Reason)}
		line.Objects = slices.Concat(links[i-1].Objects, links[i].Objects)
		if i == 1 {
			line.Left = links[0].Term
		}
		lines = append(lines, line)
	}
	return lines
}

func closing(s *proof.Synthetic) (sentences []string) {
	var computed []int
	for i, c := range s.Claims {
		if c.Computed {
			computed = append(computed, i+1)
		}
	}
	if computed != nil {
		sentences = append(sentences, "This is not a whole synthetic proof: only the algebraic prover has shown "+steps(computed)+".")
	}
	switch {
	case s.Coverage == proof.EveryFamily && len(s.Case) > 0:
		return append(sentences, "The same proof covers every family of figures, with the case read from each.")
	case s.Coverage == proof.EveryFamily:
		return append(sentences, "The proof covers every family of figures.")
	case s.Coverage == proof.SomeFamilies:
		return append(sentences, "The proof does not cover every family of figures: on another one it fails, or the theorem does.")
	case len(s.Case) > 0:
		return append(sentences, "The proof covers the case treated. Whether it carries over to other families of figures is not known.")
	}
	return append(sentences, "The proof was read from one family of figures. Whether it covers others is not known.")
}
