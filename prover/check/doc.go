// Package check verifies certificates. It is meant to be read by those who do not trust the prover, and uses none of
// it: only the reader of the language, the translation into facts, and the sum and the product of polynomials and of
// rational numbers, with resultants and exact quotients for a decomposition into cells. It computes no Gröbner basis and no
// greatest common divisor of polynomials, factors nothing and searches for nothing.
// The sections below are the argument that its rules are sound.
//
// The files, in the order of reading:
//
//	factored.go      rational functions as products of polynomials
//	algebra.go       roots adjoined to them
//	figure.go        real figures, with roots in intervals
//	check.go         verdicts, and the cases of a proof
//	derivation.go    identities that hold in every figure
//	reals.go         signs that no real point has, with atoms.go, cells.go and roots.go
//	construction.go  figures built point by point, with frames.go, steps.go, signs.go and quotient.go
//
// # Facts and values
//
// The statement is translated with each condition as a last "assume" line. Its unknowns are numbered from 0. Fact 0 is the
// denial of the conclusion, and the hypotheses follow. A proof shows that no real figure meets all facts. It may split into
// cases, by the parts of a fact ("unfold") or by whether an expression is zero ("suppose"). Each case ends in a derivation
// or a construction. Trees are listed in preorder.
//
// A value such as "3/2*x0*f4^-1*g0 - 1" is written in variables "x", the polynomials "f" of a chart, and generators "g",
// which are roots of monic polynomials. The checker keeps values as products, and expands only what the terms of a sum do
// not share. A chart lists the products that sums come out as; the checker multiplies them out and compares.
//
// In a real figure each generator has an interval, on which its polynomial is shown to be real and to change sign. An
// equation must come out as exactly zero. Inequalities and inequations are shown by exact interval arithmetic.
//
// # Derivations
//
// A derivation is Kapur's test: it combines the facts to 1. It lists the intermediate polynomials with their cofactors,
// which is much shorter than the cofactors of 1 alone. Take any real figure that meets the facts, moved into the frame.
// Every line is a true statement about its coordinates, because a value may divide only by factors that earlier lines have
// shown not to be zero.
//
//   - "read": This is the polynomial of a fact. It is a zero, or its factors are not zero, or it is not negative.
//   - "combine": A power of this value is a sum of multiples of zeros. A constant is a contradiction.
//   - "replace": A coordinate differs from this value by such a sum.
//   - "define": A new variable names this value, such as the inverse of the conclusion.
//   - "suppose": If this value is zero, the next lines reach a contradiction. So it is not.
//   - "balance": (p − q)(p + q + r) is zero, and no term of p, q or r is negative. So p = q.
//   - "reals": No real values of the variables give these polynomials the signs that they are known to have.
//   - "near": For "partly-true" only: this value is not zero at the example, and so not near it.
//
// # Constructions
//
// A construction places the unknowns one by one, in the field of its free choices with generators adjoined. It computes
// only with general figures, whose free choices are algebraically independent. Two arguments carry its result to a figure F
// that meets the facts.
//
// F is a limit of general figures. Each step has a pivot, which the checker derives from the equations. Expanded in the
// coordinates, the pivot must be a product of factors of facts that exclude zero. Then the solution in F is isolated, or
// its curve is not the whole plane, and so it persists over C when the earlier points move.
//
// Each general figure lies on a listed branch.
//
//   - free (pivot: none): It takes new variables.
//   - two lines (pivot: their determinant): The listed point lies on both.
//   - a number; a line and a curve; two circles, by their radical axis (pivot: the leading coefficient along the line): By
//     Newton's identities, the listed solutions and their conjugates have the power sums of all the roots.
//   - on a line (pivot: the squared length of its normal): The point is a point of the line plus a new variable times its
//     direction.
//   - on a circle or a conic (pivot: a coefficient of its equation): The conic is not a pair of lines, and the point is
//     where a general line through a known point meets it again.
//   - on another curve (pivot: the same): The abscissa is new, the curve holds no vertical line, and all ordinates are
//     listed.
//   - the number of the constant angles (pivot: none): Its own facts have one real solution, and the listed one meets them.
//
// There are finitely many branches, so F is a limit of figures of one. What is zero all along that branch is zero in F.
// Hence a branch is closed if a fact calls something non-zero that vanishes on it. For the denial of the conclusion, this
// means that the conclusion holds on the branch.
//
// Signs close a branch on which no general figure is real. The general figures must then be chosen real. So each earlier
// irrational root needs a further pivot, which makes it a simple root, unless it is the length of a vector; and the checker
// sees that real solutions have real generators. Strict inequalities still hold near F, and lengths can be kept from being
// negative. The evidence lists non-zero numbers, sums of their products that are zero, and a tree of cases for their signs.
// In each case some sum has terms of one sign, which is absurd. Or the evidence is an argument over the reals, in which the
// generators are variables.
//
// A quotient closes a branch by an equation that no step has solved. It is an identity: a product of pivots and of the
// number that the denied conclusion calls non-zero equals the equation times a listed value. Each denominator of that value
// is a positive constant plus squares, or is positive by the frame. The variables of the general figures converge to real
// numbers, so the value stays bounded and the product is zero in F, which is absurd. That convergence needs further pivots:
// the points of the frame are apart or no line holds them, and a point on a circle is not the one that its chord starts
// from.
//
// A converse shows that a partly true conclusion holds on a family by the direct theorem. Its steps may use the equations
// of the conclusion, and the assumed equations must come out as zero. Such a branch might be a mere part of a family. So
// the checker also verifies, by the rank of the hypotheses' Jacobian matrix at the example, that no figure nearby has more
// freedom.
//
// # Over the reals
//
// Such an argument supposes a real point at which some polynomials, its premises, have given signs. Each premise is checked
// to be a multiple of a zero; or not zero; or a multiple, by terms that are not negative, of an inequality or of the
// abscissa that the frame "axis" leaves. An atom is a number at that point. The checker keeps the signs that each may have
// and, until a change of variables leaves it out, a polynomial whose value has its sign. A case ends when an atom has no
// sign left.
//
//   - "name": This polynomial is the next atom.
//   - "terms": An atom has only the signs that its terms allow, given those of the variables.
//   - "relate": These products of atoms add up to zero. From then on, no atom has a sign with which they cannot.
//   - "split": An atom has one of these signs, or it has not. Both cases follow.
//   - "introduce", "solve": A new variable is a quotient; a zero is solved for a variable whose coefficient has a known
//     sign. Together they substitute.
//   - "homogenize", "scale": A new variable is 1; or, where all polynomials are homogeneous, a positive one is made 1.
//   - "extremum": No point with the strict signs gives this zero that sign. So it has an extremum here, and its derivatives
//     are zero.
//   - "decompose": In each open cell of this cylindrical decomposition the signs are absurd, even with zero allowed for
//     each.
//   - "isolate": These zeros, one for each variable, have all their real solutions in these intervals, and at each some
//     atom has a wrong sign.
//
// For a decomposition, the checker computes the resultant of any two polynomials of a level, and of each with its
// derivative. Each must be a product of polynomials of earlier levels and of one whose terms have one sign. So the roots
// neither meet nor escape above an open cell. By Descartes' rule it counts that at most one root lies between two listed
// samples, and none beyond them. Every point is in the closure of an open cell, where each atom has the sign of the sample
// or is zero.
//
// "isolate" serves figures that have no freedom left, such as a triangle whose angle is to be found. Its intervals form a
// tree. By Descartes' rule in exact interval arithmetic, the zero of a level has no root outside them, wherever the earlier
// variables are in theirs. An interval need not hold a root. At a leaf, interval arithmetic gives the sign of the atom that
// "fails". If that atom "vanishes", resultants with the zeros give a polynomial that has its value as a root. The
// coefficients bound the other roots away from 0, and the atom's interval must lie within that bound.
//
// # Frames
//
// A frame needs that motions, and for a unit also scaling, keep the hypotheses, the conclusion and the other facts that are
// used. The checker reads this off their form. "origin", "axis" and "unit" put A at (0, 0) and B on the x axis or at (1,
// 0); a derivation takes "unit" only if a fact keeps A from B. Three more frames rest on a lemma each: up to similarity,
// every real triangle in general position is among these.
//
//   - "circumscribed": A is (−1, 0). B and C are ((1 − t²)/(1 + t²), 2t/(1 + t²)) for two values of t.
//   - "inscribed": The incircle is the unit circle about (0, 1). A is (−p, 0) and B is (q, 0), with pq > 1. The sides are
//     ±p(1 + q²)/(pq − 1), ±q(1 + p²)/(pq − 1) and ±(p + q), where p, q and the sign are positive if ABC turns
//     counterclockwise. If mirroring keeps the facts, that case is enough.
//   - "trisected": A is (0, 0) and B is (1, 0). The cotangents of a third of the signed angles at them are p and q, and the
//     three thirds add up to ±60°. The pivot is the area.
package check
