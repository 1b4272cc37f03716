package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"strconv"
	"strings"
	"time"
)

// discoveryTarget is the time within which a figure of fifteen points is to be explored.
const discoveryTarget = time.Second

// discovery is one question to geoprove discover.
type discovery struct{ name, flags, theorem string }

func discoveries() []discovery {
	const triangle = "points A, B, C; "
	const feet = "let D = foot(A, BC); let E = foot(B, CA); let F = foot(C, AB); "
	const midpoints = "let K = midpoint(BC); let L = midpoint(CA); let M = midpoint(AB); "
	return []discovery{
		{"15 points: nine-point circle", "", triangle + feet + midpoints + `let H = intersect(AD, BE)
			let P = midpoint(AH); let Q = midpoint(BH); let R = midpoint(CH)
			let O = circumcenter(A, B, C); let N = midpoint(OH)`},
		{"15 points: incircle and arcs", "", triangle + midpoints + `let I = incenter(A, B, C); let O = circumcenter(A, B, C)
			let D = foot(I, BC); let E = foot(I, CA); let F = foot(I, AB); let J = excenter(A, B, C); let k = circle(O, A)
			let P = intersect(AI, k) != A; let Q = intersect(BI, k) != B; let R = intersect(CI, k) != C`},
		{"15 points: complete quadrilateral", "", `points A, B, C, D; let E = intersect(AB, CD); let F = intersect(AD, BC)
			let K = midpoint(AC); let L = midpoint(BD); let M = midpoint(EF)
			let O = circumcenter(A, B, F); let P = circumcenter(C, D, F); let Q = circumcenter(A, D, E)
			let R = circumcenter(B, C, E); let S = reflect(F, OP); let T = intersect(AC, BD)`},
		{"hypothesis: Simson", "", "points A, B, C, P; prove collinear(foot(P, AB), foot(P, BC), foot(P, CA))"},
		{"locus: limaçon", "--locus X", "points O, A, B; let P on circle(O, A); let X = foot(B, perpendicular(P, OP))"},
		{"formula: Euler", "--formula d,R,r", triangle + `let O = circumcenter(A, B, C); let I = incenter(A, B, C)
			let d = dist(OI); let R = dist(OA); let r = dist(I, AB)`},
	}
}

// runDiscovery times whole processes, the proofs of all answers included. It has no peer.
func runDiscovery(ctx context.Context, b *bench) error {
	rows := [][]string{{"question", "answers", "geoprove", "memory", "within 1 s"}}
	for _, d := range discoveries() {
		if !strings.Contains(d.name, b.only) {
			continue
		}
		m, answers, err := b.discover(ctx, d)
		if err != nil {
			return fmt.Errorf("%s: %w", d.name, err)
		}
		within := "no"
		if m.wall < discoveryTarget {
			within = "yes"
		}
		rows = append(rows, []string{d.name, strconv.Itoa(answers), seconds(m.wall), megabytes(m.memory), within})
	}
	b.table(rows)
	return nil
}

// discover fails unless there are answers and every guess was proved.
func (b *bench) discover(ctx context.Context, d discovery) (m measurement, answers int, err error) {
	path, err := b.write("figure.geo", "theorem figure {\n"+d.theorem+"\n}\n")
	if err != nil {
		return m, 0, err
	}
	if m, err = b.answered(ctx, b.geoprove, append(strings.Fields("discover --format json "+d.flags), path)...); err != nil {
		return m, 0, err
	}
	output, err := os.ReadFile(m.stdout)
	if err != nil {
		return m, 0, err
	}
	var reports []struct {
		Answers  []json.RawMessage `json:"answers"`
		Unproved int               `json:"unproved"`
	}
	if json.Unmarshal(output, &reports) != nil || len(reports) != 1 || len(reports[0].Answers) == 0 || reports[0].Unproved > 0 {
		return m, 0, fmt.Errorf("the search was not complete: %s", output)
	}
	return m, len(reports[0].Answers), nil
}
