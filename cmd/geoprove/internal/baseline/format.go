package baseline

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

// Signature starts every baseline file, and is followed by the version of the format.
const Signature = "geoprove baseline "

// version is the format that is written. Version 1 is the same without statement lines.
const version = 2

// key identifies a theorem.
type key struct{ file, name string }

// record is what a baseline knows about a theorem. The conditions are sorted.
type record struct {
	verdict dsl.Verdict
	// statement is empty where it is not known, as in version 1.
	statement  digest
	conditions []string
}

// recordOf takes nil for a theorem that is not at hand.
func recordOf(t *dsl.Theorem, result prover.Result) record {
	r := record{verdict: result.Verdict, conditions: statements(result.Conditions)}
	if t != nil {
		r.statement = digestOf(t)
	}
	return r
}

func statements(conditions []prover.Condition) []string {
	var texts []string
	for _, c := range conditions {
		texts = append(texts, c.Statement)
	}
	slices.Sort(texts)
	return texts
}

// records has more than one record under a key where a file uses a name more than once.
type records map[key][]record

func (rs records) sortedKeys() []key {
	return slices.SortedFunc(maps.Keys(rs), func(a, b key) int {
		return cmp.Or(cmp.Compare(a.file, b.file), cmp.Compare(a.name, b.name))
	})
}

func (rs records) encode() []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, "%s%d\n", Signature, version)
	file := ""
	for _, k := range rs.sortedKeys() {
		if k.file != file {
			file = k.file
			fmt.Fprintf(&out, "\nfile %s\n", quote(file))
		}
		for _, r := range rs[k] {
			fmt.Fprintf(&out, "theorem %s: %s\n", quote(k.name), r.verdict)
			if r.statement != "" {
				fmt.Fprintf(&out, "  statement %s\n", r.statement)
			}
			for _, c := range r.conditions {
				fmt.Fprintf(&out, "  provided %s\n", quote(c))
			}
		}
	}
	return out.Bytes()
}

// quote leaves text as it is unless it would not survive on a line.
func quote(text string) string {
	if text == "" || text[0] == '"' || text != strings.TrimSpace(text) || !utf8.ValidString(text) ||
		strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}

func unquote(text string) string {
	if plain, err := strconv.Unquote(text); err == nil && text[0] == '"' {
		return plain
	}
	return text
}

func decode(path, content string) (records, error) {
	lines := strings.Split(content, "\n")
	number, ok := strings.CutPrefix(strings.TrimSpace(lines[0]), Signature)
	if !ok {
		return nil, fmt.Errorf("%s:1: not a baseline: it does not start with \"%sVERSION\"", path, Signature)
	}
	if number != "1" && number != strconv.Itoa(version) {
		return nil, fmt.Errorf("%s:1: baseline version %s needs a newer geoprove; this one reads versions up to %d",
			path, number, version)
	}
	d := decoder{records: records{}}
	for i, line := range lines[1:] {
		if err := d.line(strings.TrimSpace(line)); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, i+2, err)
		}
	}
	return d.records, nil
}

type decoder struct {
	records records
	file    string
	last    *record
}

func (d *decoder) line(line string) error {
	word, rest, _ := strings.Cut(line, " ")
	switch {
	case line == "":
	case word == "file" && rest != "":
		d.file, d.last = unquote(rest), nil
	case word == "theorem" && d.file != "":
		return d.theorem(rest)
	case word == "statement" && d.last != nil:
		return d.statement(rest)
	case word == "provided" && d.last != nil:
		at, _ := slices.BinarySearch(d.last.conditions, unquote(rest))
		d.last.conditions = slices.Insert(d.last.conditions, at, unquote(rest))
	default:
		return fmt.Errorf("unexpected %q: a file line is followed by theorem lines, and those by statement and provided lines", line)
	}
	return nil
}

func (d *decoder) statement(text string) (err error) {
	if d.last.statement != "" {
		return errors.New("the theorem has a statement line already")
	}
	d.last.statement, err = parseDigest(text)
	return err
}

func (d *decoder) theorem(text string) error {
	colon := strings.LastIndex(text, ": ")
	if colon < 0 {
		return errors.New(`expected "theorem NAME: VERDICT"`)
	}
	k, verdict := key{d.file, unquote(text[:colon])}, dsl.Verdict(text[colon+2:])
	switch verdict {
	case dsl.True, dsl.PartlyTrue, dsl.False, dsl.Vacuous, dsl.Unknown, dsl.Invalid:
	default:
		return fmt.Errorf("%q is not a verdict", verdict)
	}
	d.records[k] = append(d.records[k], record{verdict: verdict})
	d.last = &d.records[k][len(d.records[k])-1]
	return nil
}
