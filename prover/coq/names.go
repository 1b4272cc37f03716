package coq

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/geoprove/geoprove/dsl/circuit"
)

const maxName = 80

func isLetter(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) }

// identifier returns the text with only such characters as may go on a name in Coq.
func identifier(text string) string {
	text = strings.Map(func(r rune) rune {
		if isLetter(r) || '0' <= r && r <= '9' || r == '\'' {
			return r
		}
		return '_'
	}, text)
	return text[:min(len(text), maxName)]
}

// binders returns different names for the unknowns in a statement. The words of the definitions, and all of Coq's
// keywords but a few, begin with three letters; so a name that does gets an underscore.
func binders(unknowns []*circuit.Unknown) []string {
	keywords := []string{"as", "at", "by", "if", "IF", "in", "is", "of"}
	names, taken, auxiliaries := make([]string, len(unknowns)), map[string]bool{}, 0
	for i, u := range unknowns {
		name := identifier(u.Name)
		switch letters := len(name) - len(strings.TrimLeftFunc(name, isLetter)); {
		case name == "":
			auxiliaries++
			name = fmt.Sprintf("aux%d", auxiliaries)
		case letters == 0:
			name = fmt.Sprintf("var%d", i+1)
		case letters >= 3 || slices.Contains(keywords, name):
			name += "_"
		}
		for taken[name] {
			name += "'"
		}
		names[i], taken[name] = name, true
	}
	return names
}

// comment returns text as a comment on one line. Comments nest in Coq, and a quote in one opens a string.
func comment(format string, args ...any) string {
	text := strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}, fmt.Sprintf(format, args...))
	text = strings.ReplaceAll(strings.ReplaceAll(text, "(*", "( *"), "*)", "* )")
	return "(* " + strings.ReplaceAll(text, `"`, "'") + " *)"
}
