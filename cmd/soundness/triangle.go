package main

import (
	"fmt"
	"slices"
)

// The angles at the corners A, B and C, which add up to zero modulo 180°, and the two sides that meet at each.
var (
	cornerAngles = [3]string{"angle(B, A, C)", "angle(C, B, A)", "angle(A, C, B)"}
	cornerSides  = [3]string{"AB, AC", "BC, BA", "CA, CB"}
	oppositeSide = [3]string{"dist(BC)", "dist(CA)", "dist(AB)"}
)

// angleRelation says that the angle at one corner is a multiple of that at another, plus some degrees.
type angleRelation struct{ corner, multiple, other, degrees int }

// degreeStep divides the degrees of every relation.
const degreeStep = 30

// triangleProblem relates the angles and sides of a triangle. Flat triangles and coinciding corners meet most such
// equations too. The proper solutions are those of linear congruences, so all of them are known.
func triangleProblem(c *composer) problem {
	first, second := c.angleRelation(), c.angleRelation()
	lines := []string{baseline(c.Rand), "points C", "assume " + first.inAngles()}
	shapes := [][3]string{first.solution()}
	if solutions := first.solutionsWith(second); len(solutions) > 0 && c.chance(70) {
		lines, shapes = append(lines, "assume "+second.inAnyWords(c)), solutions
	}
	p := problem{exhaustive: true, ordinary: true}
	goal := pick(c.Rand, first, second, c.angleRelation()).inAnyWords(c)
	start, finish := lines[0]+"\nlet V = B", "let C = W"
	switch n := c.IntN(10); {
	case n < 2:
		goal = pick(c.Rand, "area(A, B, C) = 0", "collinear(A, B, C)")
	case n < 4 && lines[0] == "points A, B":
		lines, goal = append(lines, "assume dist(AC) = 5"), pick(c.Rand, "dist(AB) = 5", "dist(BC) = 5")
		start, finish = "points A, V", "let B = dilate(V, A, 5/dist(AW)); let C = dilate(W, A, 5/dist(AW))"
	}
	p.items = parse(append(lines, "prove "+goal)...)
	// AVW has the shape of ABC, and T gives a free angle its value.
	for _, angles := range shapes {
		apex := fmt.Sprintf("let W on inclined(A, AV, %s), inclined(V, AV, -(%s))", angles[0], angles[1])
		p.families = append(p.families, parse(start, "points T", apex, finish))
	}
	return p
}

func (c *composer) angleRelation() angleRelation {
	corners := c.Perm(3)
	r := angleRelation{corner: corners[0], multiple: pick(c.Rand, 0, 1, 1, 1, 1, 2, 2, 3), other: corners[1]}
	if r.multiple == 0 || c.chance(10) {
		r.degrees = degreeStep * pick(c.Rand, 1, 2, 2, 3, 3, 3, 4)
	}
	return r
}

func (r angleRelation) inAngles() string {
	right := cornerAngles[r.other]
	switch {
	case r.multiple == 0:
		return fmt.Sprintf("%s = %d°", cornerAngles[r.corner], r.degrees)
	case r.multiple > 1:
		right = fmt.Sprintf("%d*%s", r.multiple, right)
	}
	if r.degrees != 0 {
		right += fmt.Sprintf(" + %d°", r.degrees)
	}
	return cornerAngles[r.corner] + " = " + right
}

// inAnyWords may speak of sides, where that says the same of a proper triangle.
func (r angleRelation) inAnyWords(c *composer) string {
	switch {
	case r.multiple == 1 && r.degrees == 0 && c.chance(60):
		return oppositeSide[r.corner] + " = " + oppositeSide[r.other]
	case r.multiple == 0 && r.degrees == 90 && c.chance(60):
		return "perpendicular(" + cornerSides[r.corner] + ")"
	default:
		return r.inAngles()
	}
}

// solution returns the three angles in terms of a free one, that of the points A, V and T.
func (r angleRelation) solution() (angles [3]string) {
	const form = "%d*angle(A, V, T) + %d°"
	angles[r.other] = fmt.Sprintf(form, 1, 0)
	angles[r.corner] = fmt.Sprintf(form, r.multiple, r.degrees)
	angles[3-r.corner-r.other] = fmt.Sprintf(form, -1-r.multiple, -r.degrees)
	return angles
}

// solutionsWith returns the angles of the proper triangles that meet two relations, if these are independent.
func (r angleRelation) solutionsWith(s angleRelation) [][3]string {
	// With r solved as above, s reads slope·θ = constant, so θ is a multiple of degreeStep/slope.
	var rate [3]int
	rate[r.other], rate[r.corner], rate[3-r.corner-r.other] = 1, r.multiple, -1-r.multiple
	slope := rate[s.corner] - s.multiple*rate[s.other]
	parts := max(slope, -slope)
	halfTurn := 180 * parts
	var solutions [][3]string
	for free := 0; free < halfTurn; free += degreeStep {
		var angles [3]int
		angles[r.other], angles[r.corner] = free, (r.multiple*free+r.degrees*parts)%halfTurn
		angles[3-r.corner-r.other] = (2*halfTurn - free - angles[r.corner]) % halfTurn
		if slices.Contains(angles[:], 0) || (angles[s.corner]-s.multiple*angles[s.other]-s.degrees*parts)%halfTurn != 0 {
			continue
		}
		var texts [3]string
		for i, angle := range angles {
			texts[i] = fmt.Sprintf("%d°/%d", angle, parts)
		}
		solutions = append(solutions, texts)
	}
	return solutions
}
