// Package discover finds theorems: the hypothesis that a false statement lacks, the locus of a point, the formula that
// binds some quantities, and the facts of a figure.
//
// Every search guesses first and proves afterwards. The hypotheses are solved point by point, which writes each real
// branch of the figure with polynomials. Resultants and factoring cut a branch into the components on which a
// conclusion holds, and give the equation of a curve. Figures of a component, taken modulo a large prime, suggest the
// words for it and the coefficients of a formula; exploration reads its guesses off real figures. A guess becomes an
// [Answer] only when the prover has proved the completed statement. So answers are sound, but their list need not be
// complete.
package discover

import (
	"context"
	"errors"
	"slices"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/dsl/geometry"
	"github.com/geoprove/geoprove/engine/work"
	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/budget"
)

// Question is a kind of search.
type Question string

// The questions.
const (
	HypothesesQuestion Question = "hypotheses"
	LocusQuestion      Question = "locus"
	FormulaQuestion    Question = "formula"
	FactsQuestion      Question = "facts"
)

// Report is what a search has found.
type Report struct {
	Name     string   `json:"name"`
	Question Question `json:"question"`
	// Verdict is that of the theorem's own goal, if the search is about it.
	Verdict dsl.Verdict `json:"verdict,omitempty"`
	// Heading says in words how the answers are to be read.
	Heading string   `json:"heading"`
	Answers []Answer `json:"answers"`
	// Degenerate are further answers, for figures that have collapsed.
	Degenerate []Answer `json:"degenerate,omitempty"`
	// Conjugates are what a formula becomes when lengths change their signs. They are the other factors of its form in
	// squares, and held in no figure that was sampled.
	Conjugates []string `json:"conjugates,omitempty"`
	// Unproved counts the guesses that were left out for want of a proof.
	Unproved int `json:"unproved,omitempty"`
	// Stopped says why the search ended early, if it did. What it had found stands.
	Stopped string `json:"stopped,omitempty"`
	// Scene is, for a locus, a theorem in whose figures the point is on it.
	Scene *dsl.Theorem `json:"-"`
}

// Answer is a statement that has been proved: a missing hypothesis to give the goal, any other to follow.
type Answer struct {
	// Kind is the relation of a fact, or the shape of a locus.
	Kind string `json:"kind,omitempty"`
	// Statement is .geo text that can follow assume or prove.
	Statement string `json:"statement"`
	Text      string `json:"text"`
	// Verdict is true, or partly-true if the proof covers only some branches of the figure. Where a locus or a formula
	// has alternatives, it is that of their disjunction.
	Verdict    dsl.Verdict        `json:"verdict"`
	Conditions []prover.Condition `json:"conditions"`
	// Defined exclude the degenerate figures in which a word of the statement has no meaning.
	Defined []prover.Condition `json:"defined,omitempty"`
	// Choice is a further hypothesis that was proved to make a partly true answer true.
	Choice *prover.Condition `json:"choice,omitempty"`
	// Alternative marks a statement that was proved joined by or to the answer before it.
	Alternative bool `json:"alternative,omitempty"`
	// Curve is the equation of a locus.
	Curve *Curve `json:"curve,omitempty"`
}

// Find asks the natural question: the [Locus] that the file asks for, [Hypotheses] if the theorem has a prove line, and
// otherwise [Facts].
func Find(ctx context.Context, t *dsl.Theorem) (*Report, error) {
	if asked := t.Locus; asked != nil && asked.Fault != nil {
		return nil, asked.Fault
	} else if asked != nil {
		return Locus(ctx, asked.Theorem, asked.Point, asked.Moving)
	}
	if concludes(t) {
		return Hypotheses(ctx, t)
	}
	return Facts(ctx, t)
}

// concludes reports whether a theorem has a goal that could be mended, which a find line is not.
func concludes(t *dsl.Theorem) bool { return t.Without(dsl.Find).HasGoal() }

var (
	errNoPlan   = errors.New("the hypotheses cannot be solved one point at a time; introduce the points with let")
	errNoFigure = errors.New("no real figure that meets the hypotheses was found")
)

// search is the work on one question.
type search struct {
	*Report
	meter *work.Meter
	// theorem is the one asked about, without its goals.
	theorem *dsl.Theorem
	goals   []*geometry.Expr
	scope   geometry.Scope
}

// run returns the report of a search, even if ctx ends before the search does.
func run(ctx context.Context, t *dsl.Theorem, q Question, f func(*search) error) (*Report, error) {
	report := &Report{Name: t.Name, Question: q, Answers: []Answer{}}
	s := &search{Report: report, theorem: t.Without(dsl.Prove).Without(dsl.Find), scope: t.Scope()}
	for _, item := range t.Items {
		if item.Kind == dsl.Prove {
			s.goals = append(s.goals, item.Expr)
		}
	}
	var err error
	stopped := work.Run(ctx, func(m *work.Meter) {
		s.meter = m
		err = f(s)
	})
	if stopped != nil {
		s.Stopped = stopped.Error()
		if len(s.Answers) == 0 {
			s.Heading = "the search was stopped before it found an answer"
		}
	}
	if err != nil {
		return nil, err
	}
	return report, nil
}

// withItems is for the changes that [dsl.Theorem.With] cannot make, such as those of declarations.
func withItems(t *dsl.Theorem, items []dsl.Item) *dsl.Theorem {
	other := *t
	other.Items = items
	return &other
}

// completed returns the theorem with a further hypothesis, unless that is nil, and with goals.
// A hypothesis about numbers alone is there to bind parameters, so those become variables.
func (s *search) completed(hypothesis *geometry.Expr, goals ...*geometry.Expr) *dsl.Theorem {
	t := s.theorem
	if hypothesis == nil {
		return t.With(dsl.Prove, goals...)
	}
	if !slices.ContainsFunc(mentioned(nil, hypothesis), func(name string) bool { return s.scope[name] != geometry.Number }) {
		t = withItems(t, slices.Clone(t.Items))
		for i, item := range t.Items {
			if item.Kind == dsl.Parameters {
				t.Items[i].Kind = dsl.Variables
			}
		}
	}
	return t.With(dsl.Assume, hypothesis).With(dsl.Prove, goals...)
}

// quickly tries the tower method alone, for a guess that may well be wrong; thoroughly tries all methods.
func quickly() prover.Options    { return prover.Options{Method: prover.Tower, Budget: budget.Guess} }
func thoroughly() prover.Options { return prover.Options{Budget: budget.Guess} }

// prove ends the search if its context has ended, so that a timeout is not taken for a failed proof.
func (s *search) prove(options prover.Options, hypothesis *geometry.Expr, goals ...*geometry.Expr) prover.Result {
	ctx := s.meter.Context()
	result := prover.Prove(ctx, s.completed(hypothesis, goals...), options)
	if ctx.Err() != nil {
		work.Abort(context.Cause(ctx))
	}
	return result
}

// verdict decides the goal under a hypothesis that may be nil, for a caller that shows no conditions.
func (s *search) verdict(options prover.Options, hypothesis *geometry.Expr) dsl.Verdict {
	options.Conditions = prover.Quick
	return s.prove(options, hypothesis, s.goals...).Verdict
}

// guess is a statement that is yet to be proved. Its text is empty where the vocabulary's wording will do.
type guess struct {
	statement  *geometry.Expr
	kind, text string
	curve      *Curve
	// factor marks a factor of a relation. It covers only some figures of a component, so the other factors count too.
	factor bool
}

func (s *search) answer(g guess, r prover.Result) Answer {
	if g.text == "" {
		g.text = s.scope.English(g.statement)
	}
	return Answer{
		Kind: g.kind, Statement: s.scope.Source(g.statement), Text: g.text, Curve: g.curve,
		Verdict: r.Verdict, Conditions: r.Conditions, Defined: r.Defined, Choice: r.Choice,
	}
}

// conclude proves that one of the alternatives holds, under a hypothesis that may be nil, and adds them as answers.
func (s *search) conclude(hypothesis *geometry.Expr, alternatives ...guess) bool {
	claims := make([]*geometry.Expr, len(alternatives))
	for i, g := range alternatives {
		claims[i] = g.statement
		if g.curve != nil && g.curve.statement != g.statement {
			claims[i] = joined("and", g.statement, g.curve.statement)
		}
	}
	result := s.prove(prover.Options{Budget: budget.Answer}, hypothesis, joined("or", claims...))
	if result.Verdict != dsl.True && result.Verdict != dsl.PartlyTrue {
		return false
	}
	for i, g := range alternatives {
		a := s.answer(g, result)
		a.Alternative = i > 0
		s.Answers = append(s.Answers, a)
	}
	return true
}
