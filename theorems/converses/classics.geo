# Converses of classical theorems: the old conclusion is now a constraint on the figure.

# If the square on one side is the sum of the squares on the others, these are perpendicular.
theorem pythagoras_converse "The converse of Pythagoras' theorem (Euclid I.48)" {
  points A, B, C
  assume dist(AB)^2 = dist(BC)^2 + dist(CA)^2
  prove perpendicular(CA, CB)
  expect true
}

# Cevians that divide the sides in ratios with the product 1 are concurrent or parallel.
theorem ceva_converse "The converse of Ceva's theorem" {
  points A, B, C, D, E, F
  assume on-line(D, BC)
  assume on-line(E, CA)
  assume on-line(F, AB)
  assume ratio(B, D, C) * ratio(C, E, A) * ratio(A, F, B) = 1
  prove concurrent(AD, BE, CF)
  expect true
}

# Points that divide the sides in ratios with the product -1 are collinear.
theorem menelaus_converse "The converse of Menelaus' theorem" {
  points A, B, C, D, E, F
  assume on-line(D, BC)
  assume on-line(E, CA)
  assume on-line(F, AB)
  assume ratio(B, D, C) * ratio(C, E, A) * ratio(A, F, B) = -1
  prove collinear(D, E, F)
  expect true
}

# A point whose feet on the sides are collinear is on the circumcircle.
theorem simson_converse "The converse of the Simson–Wallace theorem" {
  points A, B, C, P
  assume collinear(foot(P, BC), foot(P, CA), foot(P, AB))
  prove concyclic(A, B, C, P)
  expect true
}

# Four points that satisfy Ptolemy's equality are on a circle or a line.
theorem ptolemy_converse "The converse of Ptolemy's theorem" {
  points A, B, C, D
  assume dist(AC) * dist(BD) = dist(AB) * dist(CD) + dist(BC) * dist(DA)
  prove concyclic(A, B, C, D)
  expect true
}

# Two triangles whose matching sides meet on a line are in perspective from a point.
theorem desargues_converse "The converse of Desargues' theorem" {
  points A, B, C, A', B', C'
  assume collinear(intersect(BC, B'C'), intersect(CA, C'A'), intersect(AB, A'B'))
  assume not collinear(A', B', C')
  prove concurrent(AA', BB', CC')
  expect true
}

# If the opposite sides of a hexagon meet in collinear points, its vertices are on a conic.
theorem braikenridge_maclaurin "The Braikenridge–Maclaurin theorem" {
  points A, B, C, D, E, F
  assume collinear(intersect(AB, DE), intersect(BC, EF), intersect(CD, FA))
  prove coconic(A, B, C, D, E, F)
  expect true
}

# If two lines through a point carry segments with equal signed products, the four ends are concyclic.
theorem chords_converse "The converse of the intersecting chords theorem" {
  points P, A, B, C, D
  assume on-line(B, PA)
  assume on-line(D, PC)
  assume dot(PA, PB) = dot(PC, PD)
  prove concyclic(A, B, C, D)
  expect true
}

# If the squares of opposite sides have equal sums, the diagonals are perpendicular.
theorem orthodiagonal_criterion "The criterion for perpendicular diagonals" {
  points A, B, C, D
  assume dist(AB)^2 + dist(CD)^2 = dist(BC)^2 + dist(DA)^2
  prove perpendicular(AC, BD)
  expect true
}

# A parallelogram with equal diagonals has right angles.
theorem rectangle_criterion "Equal diagonals make a rectangle" {
  points A, B, C, D
  assume parallelogram(A, B, C, D)
  assume equal-length(AC, BD)
  prove perpendicular(AB, BC)
  expect true
}

# A triangle with two equal internal bisectors is isosceles.
theorem steiner_lehmus "The Steiner–Lehmus theorem" {
  points A, B, C
  let D = intersect(bisector(B, A, C), BC)
  let E = intersect(bisector(A, B, C), CA)
  assume equal-length(AD, BE)
  prove equal-length(CA, CB)
  expect true
}

# A triangle with two equal medians is isosceles.
theorem equal_medians "Two equal medians" {
  points A, B, C, M, N
  assume midpoint(M, BC)
  assume midpoint(N, CA)
  assume equal-length(AM, BN)
  prove equal-length(CA, CB)
  expect true
}

# A triangle with two equal altitudes is isosceles.
theorem equal_altitudes "Two equal altitudes" {
  points A, B, C
  assume not collinear(A, B, C)
  assume dist(A, BC) = dist(B, CA)
  prove equal-length(CA, CB)
  expect true
}

# A triangle with two equal symmedians is isosceles.
theorem equal_symmedians "Two equal symmedians" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let D = divide(BC, c^2, b^2)
  let E = divide(CA, a^2, c^2)
  assume equal-length(AD, BE)
  prove equal-length(CA, CB)
  expect true
}

# If a median bisects the angle at its vertex, the triangle is isosceles.
theorem median_bisector "A median that bisects its angle" {
  points A, B, C, M
  assume not collinear(A, B, C)
  assume midpoint(M, BC)
  assume equal-angle(B, A, M, M, A, C)
  prove equal-length(AB, AC)
  expect true
}
