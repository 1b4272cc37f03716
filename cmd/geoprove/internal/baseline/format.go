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
)

// Signature starts every baseline file, and is followed by the version of the format.
const Signature = "geoprove baseline "

const version = 1

// key identifies a theorem.
type key struct{ file, name string }

// record is what a baseline knows about a theorem. The conditions are sorted.
type record struct {
	verdict    dsl.Verdict
	conditions []string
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
		return nil, fmt.Errorf("%s:1: not a baseline: it does not start with \"%s%d\"", path, Signature, version)
	}
	if number != strconv.Itoa(version) {
		return nil, fmt.Errorf("%s:1: baseline version %s needs a newer geoprove; this one reads version %d",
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
	case word == "provided" && d.last != nil:
		at, _ := slices.BinarySearch(d.last.conditions, unquote(rest))
		d.last.conditions = slices.Insert(d.last.conditions, at, unquote(rest))
	default:
		return fmt.Errorf("unexpected %q: a file line is followed by theorem lines, and those by provided lines", line)
	}
	return nil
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
