package jgex

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/geoprove/geoprove/dsl/internal/spelling"
	"github.com/geoprove/geoprove/dsl/internal/syntax"
	"github.com/geoprove/geoprove/dsl/internal/text"
)

// bind returns the text for each parameter of a construction that makes the named points. These may stand in their
// places among the arguments, or before all others, or be left out.
func (p problem) bind(word text.Word, c construction, made []string, args []text.Word) map[string]string {
	if len(made) != len(c.makes) {
		syntax.Fail(word.Pos, "%s makes %s, not %d", word.Text, count(len(c.makes), "point"), len(made))
	}
	params := []rune(c.params)
	isNew := func(w text.Word) bool { return slices.Contains(made, w.Text) }
	if c.makes == c.params && !slices.ContainsFunc(args, func(w text.Word) bool { return p.points[w.Text] != "" }) {
		args = nil // a shape needs no arguments, and published problems have "t = free d"
	}
	switch {
	case len(args) == len(params)-len(made) && !slices.ContainsFunc(args, isNew):
		listed := make([]text.Word, len(made))
		for i, name := range made {
			listed[i] = text.Word{Text: name, Pos: word.Pos}
		}
		args = c.interleave(listed, args)
	case len(args) == len(params) && !slices.ContainsFunc(args[len(made):], isNew):
		args = c.interleave(args[:len(made)], args[len(made):])
	}
	checkCount(word, params, args)
	values := make(map[string]string, len(params))
	for i, param := range params {
		values[string(param)] = p.argument(param, args[i])
	}
	for i, param := range params {
		switch makes := strings.ContainsRune(c.makes, param); {
		case makes && !isNew(args[i]):
			syntax.Fail(args[i].Pos, "expected a new point (%s), found %q", strings.Join(made, " "), args[i].Text)
		case !makes && isNew(args[i]) && param != 'r' && param != 'θ':
			syntax.Fail(args[i].Pos, "the point %q cannot be constructed from itself", args[i].Text)
		}
	}
	return values
}

func (c construction) interleave(made, given []text.Word) []text.Word {
	args := make([]text.Word, 0, len(c.params))
	for _, param := range c.params {
		if strings.ContainsRune(c.makes, param) {
			args, made = append(args, made[0]), made[1:]
		} else {
			args, given = append(args, given[0]), given[1:]
		}
	}
	return args
}

func checkNoSigns(args []text.Word) {
	for _, arg := range args {
		if strings.Contains(signs, arg.Text) {
			syntax.Fail(arg.Pos, `did not expect %q; is a ";" missing before it?`, arg.Text)
		}
	}
}

func checkCount(word text.Word, params []rune, args []text.Word) {
	checkNoSigns(args)
	if len(args) != len(params) {
		syntax.Fail(word.Pos, "%s takes %s (%s), not %d", word.Text, count(len(params), "argument"),
			strings.Join(strings.Split(string(params), ""), " "), len(args))
	}
}

func count(n int, noun string) string {
	if n > 1 {
		noun += "s"
	}
	return string(rune('0'+n)) + " " + noun
}

var (
	numberForm = regexp.MustCompile(`^\d+(\.\d+)?(/\d+)?$`)
	angleForm  = regexp.MustCompile(`^(-?)(?:(\d+(?:\.\d+)?)(?:o|°)?|(\d*)(pi|π)(/\d+)?)$`)
)

func (p problem) argument(param rune, w text.Word) string {
	switch param {
	case 'r':
		if !numberForm.MatchString(w.Text) {
			syntax.Fail(w.Pos, "expected a length or a ratio such as 2 or 1/2, found %q", w.Text)
		}
		return "(" + w.Text + ")"
	case 'θ':
		return degrees(w)
	}
	return p.point(w)
}

func degrees(w text.Word) string {
	m := angleForm.FindStringSubmatch(strings.ToLower(w.Text))
	if m == nil {
		syntax.Fail(w.Pos, "expected an angle such as 30, 30o or 1pi/6, found %q", w.Text)
	}
	sign, number, halfTurns, divisor := m[1], m[2], m[3], m[5]
	switch {
	case number != "":
		return sign + number + "°"
	case halfTurns == "":
		return sign + "(180" + divisor + ")°"
	}
	// The quotients of literals fold into one number, where a product would stay.
	return sign + "(" + halfTurns + divisor + "/(1/180))°"
}

func (p problem) point(w text.Word) string {
	if p.points[w.Text] == "" {
		syntax.Fail(w.Pos, "unknown point %q%s", w.Text, spelling.Hint(w.Text, maps.Keys(p.points)))
	}
	return p.points[w.Text]
}

func (p problem) pointList(words []text.Word) []string {
	names := make([]string, len(words))
	for i, w := range words {
		names[i] = p.point(w)
	}
	return names
}
