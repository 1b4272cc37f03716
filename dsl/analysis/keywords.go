package analysis

import "strings"

func keyword(name, form, meaning string, example ...string) Help {
	return Help{Name: name, Form: form, Meaning: meaning, Example: example}
}

// shapeKeywords declare a polygon, or describe the one that is declared after them.
func shapeKeywords() []Help {
	shape := func(form, meaning string) Help {
		name, _, _ := strings.Cut(form, " ")
		return keyword(name, form, meaning, form)
	}
	return []Help{
		shape("triangle ABC", "three points that are not on one line; those not yet named are declared"),
		shape("quadrilateral ABCD", "the four vertices of a convex polygon, in order"),
		shape("polygon ABCDE", "any number of vertices of a convex figure, in order"),
		shape("square ABCD", "a quadrilateral with equal sides and right angles"),
		shape("rectangle ABCD", "a quadrilateral with right angles"),
		shape("rhombus ABCD", "a quadrilateral with equal sides"),
		shape("parallelogram ABCD", "a quadrilateral whose opposite sides are parallel"),
		shape("pentagon ABCDE", "the five vertices of a convex polygon, in order"),
		shape("hexagon ABCDEF", "the six vertices of a convex polygon, in order"),
		shape("heptagon ABCDEFG", "the seven vertices of a convex polygon, in order"),
		shape("octagon ABCDEFGH", "the eight vertices of a convex polygon, in order"),
		shape("acute triangle ABC", "a triangle whose angles are all less than 90°"),
		shape("equilateral triangle ABC", "a triangle with equal sides"),
		shape("regular pentagon ABCDE", "a polygon with equal sides and equal angles"),
		shape("cyclic quadrilateral ABCD", "a polygon whose vertices lie on one circle, in order"),
		shape("convex quadrilateral ABCD", "a polygon that contains its diagonals, as every declared one does"),
	}
}

// statementKeywords begin a statement.
func statementKeywords() []Help {
	const triangle = "triangle ABC"
	return append(shapeKeywords(),
		keyword("points", "points A, B", "declares points that may lie anywhere", "points A, B, C"),
		keyword("parameters", "parameters u, v", "declares numbers that are meant to be free", "parameters u, v"),
		keyword("variables", "variables x, y", "declares numbers that the hypotheses are meant to fix", "variables x, y"),
		keyword("let", "let X = value", "names a point, number, angle, line, circle or statement", triangle, "let M = midpoint(BC)"),
		keyword("assume", "assume statement", "states a hypothesis", triangle, "assume AB = AC"),
		keyword("prove", "prove statement", "states a conclusion; several lines mean all of them",
			triangle, "assume AB = AC", "prove ∠ABC = ∠ACB"),
		keyword("find", "find quantity", "asks for every value of a number or an angle",
			triangle, "assume AB = 3 and AC = 4 and AB ⊥ AC", "find BC"),
		keyword("expect", "expect verdict", "gives the verdict that counts as a pass, if that is not true",
			triangle, "prove AB = AC", "expect false"),
	)
}

// clauseKeywords stand inside a statement.
func clauseKeywords() []Help {
	const triangle = "triangle ABC"
	return []Help{
		keyword("on", "let X on curve", "puts a point anywhere along a line, circle or conic, or where two of them meet",
			triangle, "let D on side(BC)"),
		keyword("inside", "let X inside region", "puts a point anywhere within a triangle, a convex polygon or a circle",
			triangle, "let P inside ABC"),
		keyword("outside", "let X outside circle", "puts a point anywhere beyond a circle", triangle, "let P outside incircle(ABC)"),
		keyword("where", "let X ... where statement", "says more about the new point, and so chooses among several",
			triangle, "let D on BC where between(C, B, D)"),
		keyword("new", "let new X ...", "makes the point differ from every point named before it",
			triangle, "let new D on median(A, BC), circumcircle(ABC)"),
		keyword("and", "p and q", "both statements hold", triangle, "assume AB = AC and AB ⊥ AC"),
		keyword("or", "p or q", "at least one of the statements holds", triangle, "assume AB = AC or AB = BC"),
		keyword("not", "not p", "the statement fails", "points A, B, C", "assume not collinear(A, B, C)"),
	}
}
