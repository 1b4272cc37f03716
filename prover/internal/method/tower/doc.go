// Package tower decides statements that can be solved point by point.
//
// A probe in floating point first finds real figures and says what to try; one in which the conclusion fails is confirmed
// in exact numbers. Otherwise the same steps are walked in a tower over Q(u), with a parameter for each free coordinate,
// which proves the conclusion in general position.
//
// General position is enough, by continuity. Each step divides only by its pivots, and where they are not zero it is
// flat over the steps before it: a free choice, a point of a curve that has not vanished, or a root of a polynomial
// that keeps its degree. So every figure whose pivots are not zero is a limit of general figures of one branch, and an
// equation that holds on the branch holds there. The pivots, in words, are the nondegeneracy conditions. For the same
// reason a frame or a parametrization may miss special figures, and needs no condition of its own.
//
// A branch is left out only if a pivot or a stated inequation is zero all along it, or if a sign argument shows that no
// real figure in general position lies on it. That last case needs the limit to be taken through real figures, and so
// adds the condition that no earlier irrational root is a multiple one.
package tower
