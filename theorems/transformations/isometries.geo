# Reflections, rotations and similarities, and what they compose to.

# Reflecting in two lines turns about their common point by twice the angle between them.
theorem two_reflections "Two reflections make a rotation" {
  points O, A, B, P
  let Q = reflect(reflect(P, OA), OB)
  prove Q = rotate(P, O, 2 * angle(A, O, B))
  expect true
}

# Reflections in three concurrent lines compose to a reflection, so doing all three twice changes nothing.
theorem three_reflections "The three reflections theorem" {
  points O, A, B, C, P
  let Q = reflect(reflect(reflect(P, OA), OB), OC)
  prove P = reflect(reflect(reflect(Q, OA), OB), OC)
  expect true
}

# Half-turns about three points compose to the half-turn about the fourth vertex of their parallelogram.
theorem three_half_turns "Three half-turns" {
  points A, B, C, D, P, Q, R, S
  assume midpoint(A, PQ)
  assume midpoint(B, QR)
  assume midpoint(C, RS)
  assume parallelogram(A, B, C, D)
  prove midpoint(D, PS)
  expect true
}

# Reflections in the three sides compose to a glide along a side of the orthic triangle.
theorem glide_reflection_orthic "The glide reflection of a triangle" {
  points A, B, C, P
  let Q = reflect(reflect(reflect(P, AB), BC), CA)
  prove collinear(midpoint(PQ), foot(B, CA), foot(C, AB))
  expect true
}

# If an isometry carries one line to another, the points halfway to their images are collinear.
theorem hjelmslev "Hjelmslev's theorem" {
  points A, B, C, A', B', C'
  assume on-line(C, AB)
  assume equal-length(AB, A'B')
  assume on-line(C', A'B')
  assume ratio(AC, AB) = ratio(A'C', A'B')
  prove collinear(midpoint(AA'), midpoint(BB'), midpoint(CC'))
  expect true
}

# The perpendicular bisectors between the vertices of directly congruent triangles are concurrent.
theorem rotation_center "The centre of a rotation" {
  points A, B, C, A', B', C'
  assume congruent(A, B, C, A', B', C')
  assume area(A, B, C) = area(A', B', C')
  prove concurrent(perpendicular-bisector(AA'), perpendicular-bisector(BB'), perpendicular-bisector(CC'))
  expect true
}

# Two homotheties compose to a third whose centre is in line with theirs.
theorem two_homotheties "The composition of two homotheties" {
  points O, P, A, B
  parameters k, l
  let A' = dilate(dilate(A, O, k), P, l)
  let B' = dilate(dilate(B, O, k), P, l)
  prove concurrent(AA', BB', OP)
  expect true
}

# The spiral similarity from AB to CD is centred where the circles through the meet of AC and BD cross again.
theorem spiral_similarity "The centre of a spiral similarity" {
  points A, B, C, D
  let X = intersect(AC, BD)
  let O = intersect(circle(A, B, X), circle(C, D, X)) != X
  prove similar(O, A, B, O, C, D)
  prove equal-angle(A, O, B, C, O, D)
  expect true
}

# Points that divide the joins of two directly similar triangles in one ratio form a third such triangle.
theorem petersen_schoute "The Petersen–Schoute theorem" {
  points A, B, C, D, E, F
  parameters t
  assume equal-angle(B, A, C, E, D, F)
  assume equal-angle(C, B, A, F, E, D)
  prove similar(A, B, C, divide(AD, t), divide(BE, t), divide(CF, t))
  expect true
}

# If three equilateral triangles share a vertex, the midpoints across the gaps between them form an equilateral
# triangle.
theorem asymmetric_propeller "The asymmetric propeller" {
  points O, A, B, C
  let X = midpoint(rotate(A, O, 60°), B)
  let Y = midpoint(rotate(B, O, 60°), C)
  let Z = midpoint(rotate(C, O, 60°), A)
  prove dist(XY) = dist(YZ) = dist(ZX)
  expect true
}

# The line to the mirror image of a point meets the mirror where the two rays make equal angles with it.
theorem heron_shortest_path "Heron's shortest path" {
  points A, B, U, V
  let P = intersect(line(A, reflect(B, UV)), UV)
  prove equal-angle(AP, UV, UV, PB)
  expect true
}
