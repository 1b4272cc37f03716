package report

import (
	"encoding/xml"
	"io"
	"strconv"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover/suite"
)

// JUnit writes the XML that CI servers read: a test suite for each file and a test case for each theorem. The counts
// come first in that format, so nothing is written before Close.
func JUnit(w io.Writer) Writer { return &junit{w: w, byFile: map[string]*junitSuite{}} }

type junit struct {
	w      io.Writer
	root   junitRoot
	byFile map[string]*junitSuite
}

type junitTotals struct {
	Name     string       `xml:"name,attr"`
	Tests    int          `xml:"tests,attr"`
	Failures int          `xml:"failures,attr"`
	Errors   int          `xml:"errors,attr"`
	Time     junitSeconds `xml:"time,attr"`
}

type junitRoot struct {
	XMLName xml.Name `xml:"testsuites"`
	junitTotals
	Suites []*junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	junitTotals
	Skipped int         `xml:"skipped,attr"`
	Cases   []junitCase `xml:"testcase"`

	// named counts, for each name of a case, the cases that wanted it.
	named map[string]int
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	File    string        `xml:"file,attr,omitempty"`
	Line    int           `xml:"line,attr,omitempty"`
	Time    junitSeconds  `xml:"time,attr"`
	Failure *junitProblem `xml:"failure"`
	Error   *junitProblem `xml:"error"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitProblem struct {
	Message string `xml:"message,attr"`
	Type    string `xml:"type,attr"`
	Text    string `xml:",chardata"`
}

// junitSeconds is written with three decimals and no exponent, as the schemas demand.
type junitSeconds float64

func (s junitSeconds) MarshalText() ([]byte, error) {
	return strconv.AppendFloat(nil, float64(s), 'f', 3, 64), nil
}

func (j *junit) Add(o *suite.Outcome) error {
	c := junitCase{Name: label(o), Class: o.File, File: o.File, Line: o.Line, Time: junitSeconds(o.Seconds)}
	switch {
	case o.Passed():
		c.Output = string(o.Verdict) + "\n" + plainDetails(o)
	case o.Verdict == dsl.Invalid:
		c.Error = &junitProblem{complaint(o), string(o.Verdict), plainDetails(o)}
	case o.Verdict == "" || o.AsExpected():
		c.Failure = &junitProblem{complaint(o), "baseline", plainDetails(o)}
	default:
		c.Failure = &junitProblem{complaint(o), string(o.Verdict), plainDetails(o)}
	}
	j.add(c)
	return nil
}

func (j *junit) add(c junitCase) {
	s := j.byFile[c.Class]
	if s == nil {
		s = &junitSuite{Name: c.Class, named: map[string]int{}}
		j.byFile[c.Class] = s
		j.root.Suites = append(j.root.Suites, s)
	}
	c.Name = s.freshName(c.Name)
	s.Cases = append(s.Cases, c)
	s.count(c)
	j.root.count(c)
}

// freshName numbers a name that is taken. Servers know a case by its name, and of two with one name show only one.
func (s *junitSuite) freshName(wanted string) string {
	name, key := wanted, printable(wanted) // XML would make control characters alike afterwards
	for s.named[printable(name)] > 0 {
		s.named[key]++
		name = wanted + " (" + strconv.Itoa(s.named[key]) + ")"
	}
	s.named[printable(name)] = 1
	return name
}

func (t *junitTotals) count(c junitCase) {
	t.Tests++
	t.Time += c.Time
	if c.Failure != nil {
		t.Failures++
	}
	if c.Error != nil {
		t.Errors++
	}
}

func (j *junit) Close(s *suite.Summary) error {
	if err := addGone(j, s); err != nil {
		return err
	}
	if s.Interrupted {
		// Without this case, a server would show the part that ran as a complete success.
		j.add(junitCase{Name: "interrupted", Class: "geoprove",
			Error: &junitProblem{Message: "the run was interrupted", Type: "interrupted"}})
	}
	j.root.Name = "geoprove"
	document, err := xml.MarshalIndent(&j.root, "", "  ")
	if err != nil {
		return err
	}
	_, err = io.WriteString(j.w, xml.Header+string(document)+"\n")
	return err
}
