# Angles in a circle. Angles are directed and taken modulo 180°, so no case depends on the order of the points.

# A diameter is seen under a right angle from every point of its circle.
theorem thales "Thales' theorem" {
  points A, B, O, P
  assume midpoint(O, AB)
  assume equal-length(OP, OA)
  prove perpendicular(PA, PB)
  expect true
}

# The angle at the centre is twice the angle at the circumference on the same chord.
theorem central_angle "The inscribed angle theorem (Euclid III.20)" {
  points O, A, B, P
  assume equal-length(OA, OB)
  assume equal-length(OA, OP)
  prove angle(A, O, B) = 2 * angle(A, P, B)
  expect true
}

# A chord is seen under one angle from all points of its circle.
theorem same_segment "Angles in the same segment (Euclid III.21)" {
  points O, A, B, P, Q
  assume dist(OA) = dist(OB) = dist(OP) = dist(OQ)
  prove equal-angle(A, P, B, A, Q, B)
  expect true
}

# The angle between a tangent and a chord equals the angle under which the chord is seen from the circle.
theorem alternate_segment "The alternate segment theorem (Euclid III.32)" {
  points O, A, B, C, T
  assume dist(OA) = dist(OB) = dist(OC)
  assume perpendicular(TA, OA)
  prove equal-angle(T, A, B, A, C, B)
  expect true
}

# Lines through the two common points of two circles meet the circles again in the ends of parallel chords.
theorem reim "Reim's theorem" {
  points A, B, P, Q, X, Y
  assume concyclic(A, B, P, Q)
  assume on-line(X, AP)
  assume on-line(Y, BQ)
  assume concyclic(A, B, X, Y)
  assume Y != B
  prove parallel(PQ, XY)
  expect true
}

# Mark a point on each side of a triangle: the three circles through a vertex and its two marks share a point.
theorem miquel "Miquel's theorem" {
  points A, B, C
  let D on BC
  let E on CA
  let F on AB
  let M = intersect(circle(A, E, F), circle(B, F, D)) != F
  prove concyclic(C, D, E, M)
  expect true
}

# The centres of the three circles of Miquel's theorem form a triangle similar to the given one.
theorem miquel_centers "The centres of Miquel's circles" {
  points A, B, C
  let D on BC
  let E on CA
  let F on AB
  prove similar(A, B, C, circumcenter(A, E, F), circumcenter(B, F, D), circumcenter(C, D, E))
  expect true
}

# If four circles in a ring meet their neighbours in four concyclic points, their other four common points are
# concyclic.
theorem miquel_six_circles "Miquel's six circle theorem" {
  points A, B, C, D, P, Q, R, S
  assume distinct(A, B, C, D, P, Q, R, S)
  assume concyclic(A, B, C, D)
  assume concyclic(A, B, P, Q)
  assume concyclic(B, C, Q, R)
  assume concyclic(C, D, R, S)
  assume concyclic(D, A, S, P)
  prove concyclic(P, Q, R, S)
  expect true
}

# Of four circles through a point, every three meet again in three points that fix a circle; these four circles share
# a point.
theorem clifford_circles "Clifford's circle theorem" {
  points P, O1, O2, O3, O4
  let P12 = reflect(P, O1O2)
  let P13 = reflect(P, O1O3)
  let P14 = reflect(P, O1O4)
  let P23 = reflect(P, O2O3)
  let P24 = reflect(P, O2O4)
  let P34 = reflect(P, O3O4)
  let X = intersect(circle(P12, P13, P23), circle(P12, P14, P24)) != P12
  prove concyclic(P13, P14, P34, X)
  prove concyclic(P23, P24, P34, X)
  expect true
}

# Three equal circles through one point meet again in three points of a fourth circle of the same size.
theorem johnson "Johnson's theorem" {
  points P, U, V, W
  assume dist(PU) = dist(PV) = dist(PW)
  let A = intersect(circle(V, P), circle(W, P)) != P
  let B = intersect(circle(W, P), circle(U, P)) != P
  let C = intersect(circle(U, P), circle(V, P)) != P
  prove radius(circle(A, B, C)) = dist(PU)
  expect true
}

# The circles that have three chords from one point of a circle as diameters meet again in collinear points.
theorem salmon_circles "Salmon's theorem on three chords" {
  points P, A, B, C
  assume concyclic(P, A, B, C)
  let X = intersect(diameter-circle(PB), diameter-circle(PC)) != P
  let Y = intersect(diameter-circle(PC), diameter-circle(PA)) != P
  let Z = intersect(diameter-circle(PA), diameter-circle(PB)) != P
  prove collinear(X, Y, Z)
  expect true
}

# From the midpoint of the arc over a broken chord, the perpendicular to the longer part bisects the whole.
theorem broken_chord "Archimedes' broken chord" {
  points A, B, C
  assume dist(BC) > dist(AB)
  let M on circle(A, B, C), perpendicular-bisector(AC) where same-side(M, B, AC)
  let F = foot(M, BC)
  prove dist(AB) + dist(BF) = dist(FC)
  expect true
}
