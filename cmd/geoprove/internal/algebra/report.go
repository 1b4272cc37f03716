package algebra

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
)

// Report is an answer. Its exported fields are its JSON form.
type Report interface {
	lines() []string
}

// WriteText writes the report for people and for line-based tools.
func WriteText(w io.Writer, report Report) error {
	var text strings.Builder
	for _, line := range report.lines() {
		text.WriteString(line + "\n")
	}
	_, err := io.WriteString(w, text.String())
	return err
}

// WriteJSON writes the report as one object on one line.
func WriteJSON(w io.Writer, report Report) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(report)
}

// polynomials is an ideal, by its generators. The zero ideal has the one generator 0.
type polynomials struct {
	Polynomials []string `json:"polynomials"`
}

func (p polynomials) lines() []string { return p.Polynomials }

// Denies reports whether the report is the answer no.
func Denies(report Report) bool {
	a, ok := report.(answer)
	return ok && !a.Result
}

type answer struct {
	Result bool `json:"result"`
}

func (a answer) lines() []string { return []string{fmt.Sprint(a.Result)} }

// assignment gives a name a value.
type assignment struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

type assignments []assignment

func (list assignments) each() []string {
	texts := make([]string, len(list))
	for k, a := range list {
		texts[k] = a.Name + " = " + a.Value
	}
	return texts
}

func (list assignments) String() string { return strings.Join(list.each(), ", ") }

// mapping is the inverse of a map.
type mapping struct {
	Inverse assignments `json:"inverse"`
}

func (m mapping) lines() []string { return m.Inverse.each() }

func indented(lines []string) []string {
	lines = slices.Clone(lines)
	for k, line := range lines {
		lines[k] = "  " + line
	}
	return lines
}

// counted returns "1 solution" or "2 solutions".
func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
