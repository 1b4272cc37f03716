# Hypotheses that leave several kinds of figure, and statements with "or" and "not".

# A quadrilateral whose opposite sides are equal is a parallelogram, or crossed with parallel diagonals.
theorem equal_opposite_sides "Equal opposite sides" {
  points A, B, C, D
  assume equal-length(AB, CD)
  assume equal-length(BC, DA)
  prove parallelogram(A, B, C, D) or parallel(AC, BD)
  expect true
}

# A trapezoid with equal legs is cyclic or a parallelogram.
theorem trapezoid_equal_legs "A trapezoid with equal legs" {
  points A, B, C, D
  assume parallel(AB, CD)
  assume equal-length(BC, DA)
  prove concyclic(A, B, C, D) or parallelogram(A, B, C, D)
  expect true
}

# A point equally far from the arms of an angle is on one of its two bisectors.
theorem equidistant_from_lines "Points equally far from two lines" {
  points A, O, B, P
  assume dist(P, OA) = dist(P, OB)
  prove on-line(P, bisector(A, O, B)) or on-line(P, external-bisector(A, O, B))
  expect true
}

# Where a bisector meets the perpendicular bisector of the opposite side, it is on the circumcircle, unless the
# triangle is isosceles.
theorem south_pole "The south pole theorem" {
  points A, B, C, P
  assume equal-angle(B, A, P, P, A, C)
  assume equal-length(PB, PC)
  prove concyclic(A, B, C, P) or equal-length(AB, AC)
  expect true
}

# If three points are on two circles with different centres, two of them coincide.
theorem three_common_points "Two circles share at most two points (Euclid III.10)" {
  points O, P, A, B, C
  assume O != P
  assume dist(OA) = dist(OB) = dist(OC)
  assume dist(PA) = dist(PB) = dist(PC)
  prove A = B or B = C or C = A
  expect true
}

# The three diagonal points of a quadrangle are never collinear.
theorem fano "Fano's axiom" {
  points A, B, C, D, P, Q, R
  assume on-line(P, AB) and on-line(P, CD)
  assume on-line(Q, AC) and on-line(Q, BD)
  assume on-line(R, AD) and on-line(R, BC)
  prove not collinear(P, Q, R)
  expect true
}

# Two triangles that are in perspective in two cyclic orders are so in the third.
theorem double_perspective "Doubly perspective triangles" {
  points A, B, C, D, E, F
  assume concurrent(AD, BE, CF)
  assume concurrent(AE, BF, CD)
  prove concurrent(AF, BD, CE)
  expect true
}

# Two triangles that are orthologic in two cyclic orders are so in the third.
theorem double_orthology "Doubly orthologic triangles" {
  points A, B, C, D, E, F
  assume concurrent(perpendicular(A, EF), perpendicular(B, FD), perpendicular(C, DE))
  assume concurrent(perpendicular(A, FD), perpendicular(B, DE), perpendicular(C, EF))
  prove concurrent(perpendicular(A, DE), perpendicular(B, EF), perpendicular(C, FD))
  expect true
}

# A quadrilateral whose area each diagonal halves is a parallelogram.
theorem area_bisecting_diagonals "Diagonals that halve the area" {
  points A, B, C, D
  assume area(A, B, C) = area(A, C, D)
  assume area(A, B, D) = area(B, C, D)
  prove parallelogram(A, B, C, D)
  expect true
}

# If the line between the midpoints of two opposite sides halves a quadrilateral, those sides are parallel.
theorem bimedian_trapezoid "A bimedian that halves the area" {
  points A, B, C, D, M, N
  assume midpoint(M, AB)
  assume midpoint(N, CD)
  assume area(A, M, N, D) = area(M, B, C, N)
  prove parallel(AB, CD)
  expect true
}
