package prose

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/geoprove/geoprove/prover/internal/notation"
)

// Lines returns the proof as plain text, wrapped and indented.
func (p *Proof) Lines() (lines []string) {
	say := func(lead, text string) { lines = append(lines, notation.Wrap(lead, text, blank(lead))...) }
	say("", p.Notation)
	for _, point := range p.Points {
		say("", point.Text)
	}
	if len(p.Case) == 1 {
		say("", p.CaseLead()+" "+p.Case[0].Text)
	} else if len(p.Case) > 1 {
		say("", p.CaseLead())
		for _, c := range p.Case {
			say("  - ", c.Text)
		}
	}
	digits := len(strconv.Itoa(len(p.Steps)))
	for _, s := range p.Steps {
		lead, text := fmt.Sprintf("%*d. ", digits, s.Number), s.Text
		if s.Grounds != "" {
			text += " — " + s.Grounds
		}
		say(lead, text+s.Stop())
		lines = append(lines, chainLines(blank(lead)+"  ", s.Chain)...)
	}
	say("", strings.Join(p.Closing, " "))
	return lines
}

// None returns the lines that say why there is no synthetic proof, ahead of the algebraic explanation.
func None(reason string) []string {
	return notation.Wrap("", NotFound(reason)+" The algebraic explanation follows.", "")
}

// NotFound says in a sentence why there is no synthetic proof.
func NotFound(reason string) string {
	if reason != "" {
		reason = ": " + clause(reason)
	}
	return "No synthetic proof was found" + reason + "."
}

// Stop returns the mark that ends the sentence of a step: a colon if its chain follows.
func (s Step) Stop() string {
	if len(s.Chain) > 0 {
		return ":"
	}
	return "."
}

// chainLines sets the equals signs below one another, and the reasons too unless a term is very long.
func chainLines(margin string, chain []Equation) (lines []string) {
	const longestAligned = 36
	widest := 0
	for _, e := range chain {
		if n := utf8.RuneCountInString(e.Right); n <= longestAligned {
			widest = max(widest, n)
		}
	}
	for _, e := range chain {
		line := fmt.Sprintf("%s%*s = %-*s", margin, utf8.RuneCountInString(chain[0].Left), e.Left, widest, e.Right)
		switch below := margin + blank(chain[0].Left) + "     "; {
		case e.Reason == "":
			lines = append(lines, strings.TrimRight(line, " "))
		case utf8.RuneCountInString(line) > 2*longestAligned:
			lines = append(append(lines, line), notation.Wrap(below, "("+e.Reason+")", below+" ")...)
		default:
			lines = append(lines, notation.Wrap(line+"   ", "("+e.Reason+")", blank(line)+"    ")...)
		}
	}
	return lines
}

func blank(text string) string { return strings.Repeat(" ", utf8.RuneCountInString(text)) }
