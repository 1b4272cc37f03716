// Benchmark runs geoprove and its peers side by side, and prints tables of ratios.
//
//	go run ./cmd/benchmark [flags] [SUITE...]
//
// It builds geoprove from the current module and starts every contestant as a process, one at a time. Each suite has
// a file of its own and a line in [suites]; without arguments all of them run.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
)

// suite is one comparison.
type suite struct {
	name, summary string
	run           func(context.Context, *bench) error
}

func suites() []suite {
	return []suite{
		{"prover", "the JGEX problems, against Singular running Kapur's test", runProver},
		{"kapur", "the general method alone, against the same", runKapur},
		{"converses", "the converses of the JGEX problems, against the same", runConverses},
		{"contest", "three independent roots, and contest problems as they are worded, against the release", runContest},
		{"release", "the JGEX problems and the bulk run, against the release", runRelease},
		{"inequalities", "the shared inequalities, against z3", runInequalities},
		{"synthetic", "synthetic proofs of the JGEX problems, against the time of their verdicts", runSynthetic},
		{"cases", "the conditions and degenerate cases of the corpus", runCases},
		{"sufficiency", "the reported conditions of the corpus, checked by Singular", runSufficiency},
		{"coq", "how much of the corpus Coq accepts, a file for each theorem", runCoq},
		{"certificates", "checking certificates against proving, and their sizes", runCertificates},
		{"systems", "Gröbner bases of the shared systems, against the release, giac and Singular", runSystems},
		{"algebra", "the classic applications of Gröbner bases, against Singular", runAlgebra},
		{"discovery", "exploring figures of fifteen points, and the other searches", runDiscovery},
		{"bulk", "time and memory for 10,000 and 100,000 generated problems", runBulk},
		{"scaling", "files and constructions of ten times the usual size", runScaling},
		{"cores", "a folder of theorems on one core and on two", runCores},
		{"editor", "how soon the language server reports a fault in a long file", runEditor},
	}
}

// bench is what the suites share.
type bench struct {
	geoprove string // the program under test
	released string // the program of the release, once it is built
	shared   string // the folder of test data
	scratch  string // a folder that is removed at the end
	only     string // a suite measures only the inputs whose names contain this
	repeat   int
	stride   int // Singular gets one in so many converses
	peerJobs int // how many problems Singular works on at once
	// slowPeers lets giac and Singular compute Gröbner bases too.
	slowPeers bool
	out       io.Writer
	singular  map[string]score // by file
}

func main() {
	b := &bench{out: os.Stdout, singular: map[string]score{}}
	flag.StringVar(&b.shared, "shared", "../shared", "the `folder` of test data")
	flag.StringVar(&b.only, "only", "", "measure only the inputs whose names contain this `text`")
	flag.IntVar(&b.repeat, "repeat", 3, "how often to run a quick command; its best time counts")
	flag.IntVar(&b.stride, "stride", 1, "in the suite converses, give Singular only every `n`th problem")
	flag.IntVar(&b.peerJobs, "peer-jobs", 1, "how many problems Singular works on at once, each on one core")
	flag.BoolVar(&b.slowPeers, "slow-peers", true, "in the suite systems, also run giac and Singular, which take minutes")
	flag.Usage = usage
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := b.runSuites(ctx, flag.Args())
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "benchmark:", err)
		os.Exit(1)
	}
}

func usage() {
	fmt.Fprintln(os.Stderr, "usage: go run ./cmd/benchmark [flags] [SUITE...]\n\nSuites:")
	for _, s := range suites() {
		fmt.Fprintf(os.Stderr, "  %-12s %s\n", s.name, s.summary)
	}
	fmt.Fprintln(os.Stderr, "\nFlags:")
	flag.PrintDefaults()
}

func selectSuites(names []string) ([]suite, error) {
	all := suites()
	if len(names) == 0 {
		return all, nil
	}
	var selected []suite
	for _, name := range names {
		i := slices.IndexFunc(all, func(s suite) bool { return s.name == name })
		if i < 0 {
			return nil, fmt.Errorf("unknown suite %q; -help lists them", name)
		}
		selected = append(selected, all[i])
	}
	return selected, nil
}

func (b *bench) runSuites(ctx context.Context, names []string) error {
	selected, err := selectSuites(names)
	if err != nil {
		return err
	}
	if b.shared, err = filepath.Abs(b.shared); err != nil {
		return err
	}
	temporary, err := filepath.Abs(os.TempDir())
	if err != nil {
		return err
	}
	if b.scratch, err = os.MkdirTemp(temporary, "geoprove-benchmark-"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	if err := b.build(ctx); err != nil {
		return err
	}
	for _, s := range selected {
		fmt.Fprintf(b.out, "## %s: %s\n\n", s.name, s.summary)
		if err := s.run(ctx, b); err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
	}
	return nil
}
