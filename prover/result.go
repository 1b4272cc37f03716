package prover

import (
	"errors"
	"strconv"
	"strings"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/prover/internal/degenerate/conditions"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/sample"
	"github.com/geoprove/geoprove/translate"
)

// Method is a way to decide a statement.
type Method string

// The methods.
const (
	Auto  Method = "auto"
	Kapur Method = "kapur"
	Tower Method = "tower"
	// Reals argues from signs. It cannot be chosen: it decides every inequality, and helps the others.
	Reals Method = "reals"
)

// Effort is how much work goes into the conditions of a verdict.
type Effort string

// The efforts. Either gives conditions that suffice.
const (
	// Minimal, the default, drops the conditions that are not needed and shows the others necessary, as far as some
	// hundredths of a second allow.
	Minimal Effort = "minimal"
	// Quick does that only where it costs about as much as the proof.
	Quick Effort = "quick"
)

// Options choose how a statement is decided. The zero value is the default.
type Options struct {
	Method     Method
	Conditions Effort
	// Strict adds no conditions: the statement is decided as written.
	Strict bool
	// Explain asks for the proof in words.
	Explain bool
	// Synthetic asks for a proof as a geometer writes it. It never changes the verdict. Where none is found, the explanation says
	// so and gives the algebra.
	Synthetic bool
	// NoAuxiliary keeps a synthetic proof to the points of the statement.
	NoAuxiliary bool
	// Record keeps the proof with the result, so that a certificate or a picture is written from it. It takes memory, and
	// does not change the result.
	Record bool
	// Budget, unless it is zero, bounds the work on the verdict, in the units of package work. Unlike a deadline, it
	// gives the same answer on every machine.
	Budget int64

	// finding marks a claim about the values of a quantity, which must not ask for them in turn.
	finding bool
}

// Result is the answer about one theorem.
type Result struct {
	Verdict dsl.Verdict `json:"verdict"`
	// Method is the method that decided, if one did.
	Method Method `json:"method,omitempty"`
	// Conditions are the nondegeneracy conditions under which the conclusion holds.
	Conditions []Condition `json:"conditions"`
	// Provided says the conditions as a person would, in fewer sentences, and marks those that are shown necessary.
	Provided []string `json:"provided,omitempty"`
	// Defined exclude the degenerate figures in which a word of the conclusion has no meaning, and of which the verdict
	// therefore does not speak.
	Defined []Condition `json:"defined,omitempty"`
	// Choice is a further hypothesis that was proved to make a partly true theorem true.
	Choice *Condition `json:"choice,omitempty"`
	// Hint stands in for a choice that was not proved: among sampled figures, the conclusion held wherever it did.
	Hint string `json:"hint,omitempty"`
	// Found has the values of each quantity that the theorem asks for, or that a false equation gives a wrong number.
	Found []Found `json:"found,omitempty"`
	// NearMisses each tell in a line of another reading of the statement, which was proved.
	NearMisses []string `json:"near_misses,omitempty"`
	// Notes tell how a file in another format was read, and how the verdict stands to its drawing.
	Notes []string `json:"notes,omitempty"`
	// Equality has the cases of equality of each weak inequality in a true conclusion, as far as they were found.
	Equality []Equality `json:"equality,omitempty"`
	// Free names the points and numbers that were taken as free, in whole or in part.
	Free []string `json:"free,omitempty"`
	// SetAside describes the degenerate families of figures that the verdict does not speak of.
	SetAside []Condition `json:"set_aside,omitempty"`
	// Counterexample is a real figure that meets the hypotheses and not the conclusion; this was confirmed exactly.
	Counterexample Figure `json:"counterexample,omitempty"`
	// Example is a real figure on a branch where a partly true conclusion holds.
	Example Figure `json:"example,omitempty"`
	Reason  string `json:"reason,omitempty"`
	// Synthetic is set if the options ask for a synthetic proof and a whole one was found.
	Synthetic *Synthetic `json:"synthetic,omitempty"`
	// Explanation is the proof for a person, if the options ask for it.
	Explanation []Section `json:"explanation,omitempty"`
	// Fault is the reason for the verdict error, with its place.
	Fault *geometry.Error `json:"-"`

	proof *proof.Proof
}

// Proof returns the proof, if it was recorded, for the packages that write from it. It serves one goroutine at a time, and
// what it holds may change between versions.
func (r Result) Proof() *proof.Proof { return r.proof }

// WithoutProof returns the result as it would be had its proof not been recorded, for keeping many.
func (r Result) WithoutProof() Result {
	r.proof = nil
	return r
}

// Section is a part of the explanation of a verdict. Its words are for people, and may change between versions.
type Section struct {
	Title string   `json:"title"`
	Lines []string `json:"lines"`
}

// Condition excludes degenerate figures.
type Condition struct {
	// Statement is .geo text that can follow assume.
	Statement string `json:"statement"`
	Text      string `json:"text"`
	// Necessary tells that the conclusion fails without the condition, in the real figure Witness, which meets the
	// hypotheses and the other conditions. A condition without the mark may or may not be necessary.
	Necessary bool   `json:"necessary,omitempty"`
	Witness   Figure `json:"witness,omitempty"`
}

// Found lists the values that a number or an angle has in proper figures, in ascending order. It has none if the hypotheses do
// not fix the quantity.
type Found struct {
	// Quantity is .geo text.
	Quantity string `json:"quantity"`
	// Degrees tells that it is an angle.
	Degrees bool    `json:"degrees,omitempty"`
	Values  []Value `json:"values"`
}

// String says the values in a line, with decimals where they tell more. It is empty if there are none.
func (f Found) String() string {
	var texts []string
	for _, v := range f.Values {
		text := f.Quantity + " = " + v.Exact
		if _, err := strconv.ParseFloat(strings.TrimSuffix(v.Exact, "°"), 64); err != nil && v.Decimal != nil {
			text += " ≈ " + strconv.FormatFloat(*v.Decimal, 'g', 10, 64)
			if f.Degrees {
				text += "°"
			}
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, " or ")
}

// Value is a number, or an angle in degrees.
type Value struct {
	// Exact is .geo text in its simplest form, or else a minimal polynomial with an interval.
	Exact string `json:"exact"`
	// Decimal is nil for a formula in parameters.
	Decimal *float64 `json:"decimal,omitempty"`
}

// Equality tells in which proper figures the two sides of an inequality are equal.
type Equality struct {
	// Of is the inequality, as .geo text.
	Of string `json:"of"`
	// Text says it all in a phrase.
	Text string `json:"text"`
	// Cases are each proved to make the sides equal. One with an empty statement is every figure.
	Cases []Condition `json:"cases"`
	// Complete tells that the sides are proved to differ in all other figures. Otherwise Figure may be one more where they do not.
	Complete bool   `json:"complete"`
	Figure   Figure `json:"figure,omitempty"`
}

func equalityOf(p *proof.Proof, found proof.Equality) Equality {
	e := Equality{Of: p.Problem.Scope.Source(found.Of), Cases: []Condition{}, Complete: found.Complete, Figure: figureOf(p, found.Figure)}
	var texts []string
	for _, c := range found.Cases {
		if c.Statement == nil {
			return Equality{Of: e.Of, Text: "in every proper figure", Cases: []Condition{{}}, Complete: true}
		}
		e.Cases, texts = append(e.Cases, Condition{Statement: p.Problem.Scope.Source(c.Statement), Text: c.Text}), append(texts, c.Text)
	}
	switch when := "when " + strings.Join(texts, "; or when "); {
	case e.Complete && texts == nil:
		e.Text = "in no proper figure"
	case e.Complete:
		e.Text = "exactly " + when
	case texts == nil:
		e.Text = "in some figures"
	case e.Figure != nil:
		e.Text = when + "; and in other figures"
	default:
		e.Text = when + "; and perhaps in other figures"
	}
	return e
}

func invalid(err error) Result {
	fault, _ := errors.AsType[*geometry.Error](err)
	return Result{Verdict: dsl.Invalid, Conditions: []Condition{}, Reason: err.Error(), Fault: fault}
}

// resultOf puts a proof into the words and numbers of its theorem.
func resultOf(p *proof.Proof) Result {
	r := Result{
		Verdict: p.Verdict, Reason: p.Reason.String(), Conditions: []Condition{}, Counterexample: figureOf(p, p.Counterexample),
	}
	if p.Verdict != dsl.Unknown {
		r.Method = Method(p.Method)
	}
	if p.Verdict == dsl.PartlyTrue {
		r.Example = figureOf(p, p.Example)
	}
	for _, c := range p.Conditions {
		condition := conditionOf(p, c)
		condition.Necessary, condition.Witness = p.Witnesses[c] != nil, figureOf(p, p.Witnesses[c])
		r.Conditions = append(r.Conditions, condition)
	}
	r.Provided = conditions.Summary(p)
	for _, s := range conditions.Group(p, p.Defined) {
		r.Defined = append(r.Defined, Condition{Statement: p.Problem.Scope.Source(geometry.Conjunction(s.Statements)), Text: s.Text})
	}
	for _, e := range p.Equalities {
		r.Equality = append(r.Equality, equalityOf(p, e))
	}
	for _, e := range p.SetAside {
		r.SetAside = append(r.SetAside, conditionOf(p, e))
	}
	for _, u := range p.Problem.Unknowns {
		if u.Name != "" && p.Free[u] > 0 {
			r.Free = append(r.Free, u.Name)
		}
	}
	if c := p.Choice; c != nil && c.Proved {
		r.Choice = &Condition{Statement: p.Problem.Scope.Source(c.Statement), Text: c.Text}
	} else if c != nil {
		r.Hint = c.Text
	}
	return r
}

func conditionOf(p *proof.Proof, e *geometry.Expr) Condition {
	return Condition{Statement: p.Problem.Scope.Source(e), Text: p.Problem.Scope.English(e)}
}

// figureOf returns the named part of a figure, which may be nil.
func figureOf(p *proof.Proof, f *sample.Figure) (named Figure) {
	for i, u := range p.Problem.Unknowns {
		if f != nil && u.Name != "" {
			// Adding zero turns -0 into 0.
			v := f.Rounded[i]
			named = append(named, Placement{u.Name, []float64{v.X + 0, v.Y + 0}[:translate.Dimension(u.Node)]})
		}
	}
	return named
}

func conjunction(statements []*geometry.Expr) *geometry.Expr { return geometry.Conjunction(statements) }
