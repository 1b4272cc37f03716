# Statements that look plausible and fail in almost every figure. The prover answers with a counterexample.

# The famous false proof drops perpendiculars from the meet of a bisector and a perpendicular bisector; the sides stay
# unequal all the same.
theorem all_triangles_isosceles "The fallacy that all triangles are isosceles" {
  points A, B, C
  let P = intersect(bisector(B, A, C), perpendicular-bisector(BC))
  let E = foot(P, CA)
  let F = foot(P, AB)
  prove equal-length(AE, AF)
  prove equal-length(EC, FB)
  prove equal-length(AB, AC)
  expect false
}

# Three of the four classical centres are always collinear, but the incentre is not among them.
theorem incenter_not_on_euler_line "The incentre is off Euler's line" {
  points A, B, C
  prove collinear(circumcenter(A, B, C), incenter(A, B, C), orthocenter(A, B, C))
  expect false
}

# The rays to the points that cut a chord into three equal parts make unequal angles.
theorem chord_trisection "Trisecting the chord does not trisect the angle" {
  points O, A, B
  assume equal-length(OA, OB)
  let P = divide(AB, 1 / 3)
  let Q = divide(AB, 2 / 3)
  prove equal-angle(A, O, P, P, O, Q)
  expect false
}

# The pentagon drawn with one opening of the compass is equilateral, but its base angles miss 108° by a third of a
# degree.
theorem durer_pentagon "Dürer's pentagon" {
  points A, B
  let D = rotate(B, A, -60°)
  let F = rotate(D, A, -60°)
  # The third circle, about D, passes through A, B and F, and meets the axis of the figure at E.
  let E = rotate(A, D, -30°)
  let C on FE, circle(B, A) where counterclockwise(A, B, C)
  prove angle(C, B, A) = 108°
  expect false
}

# Half the side of the inscribed equilateral triangle is an old stand-in for the side of the regular heptagon, but
# falls short by a fifth of a percent.
theorem heptagon_approximation "The approximate heptagon" {
  points O, A
  prove 2 * dist(A, rotate(A, O, 360° / 7)) = dist(A, rotate(A, O, 120°))
  expect false
}

# The hypotenuse of the rearranged 13 by 5 triangle is not straight.
theorem missing_square "The missing square puzzle" {
  points O, U
  let V = rotate(U, O, 90°)
  prove collinear(O, O + 8 * (U - O) + 3 * (V - O), O + 13 * (U - O) + 5 * (V - O))
  expect false
}

# Unlike in a triangle, equal weights at the vertices do not balance where the plate does.
theorem vertex_centroid_not_area_centroid "The two centroids of a quadrilateral" {
  points A, B, C, D
  prove collinear(centroid(A, B, C, D), centroid(A, B, C), centroid(A, C, D))
  expect false
}

# The product of the means of opposite sides is not the area of a quadrilateral.
theorem surveyors_formula "The Edfu surveyors' rule" {
  points A, B, C, D
  assume convex(A, B, C, D)
  prove abs(area(A, B, C, D)) = (dist(AB) + dist(CD)) * (dist(BC) + dist(DA)) / 4
  expect false
}

# The centres of the squares on the sides of a triangle do not form an equilateral triangle.
theorem napoleon_with_squares "Napoleon's theorem fails for squares" {
  points A, B, C
  let X = midpoint(B, rotate(B, C, 90°))
  let Y = midpoint(C, rotate(C, A, 90°))
  let Z = midpoint(A, rotate(A, B, 90°))
  prove equal-length(XY, XZ)
  expect false
}

# The centre of an inverted circle is not the inverse of the centre.
theorem inversion_moves_center "Inversion does not keep centres" {
  points O, R, A, B, C
  let k = circle(O, R)
  prove circumcenter(invert(A, k), invert(B, k), invert(C, k)) = invert(circumcenter(A, B, C), k)
  expect false
}

# Reflecting in two lines in the other order turns the other way.
theorem reflections_do_not_commute "Reflections do not commute" {
  points O, A, B, P
  prove reflect(reflect(P, OA), OB) = reflect(reflect(P, OB), OA)
  expect false
}

# The base angles ABC and ACB of an isosceles triangle turn opposite ways; compare pons_asinorum.
theorem undirected_base_angles "Angles are directed" {
  points A, B, C
  assume equal-length(AB, AC)
  prove equal-angle(A, B, C, A, C, B)
  expect false
}

# A median halves a triangle, but ABM and ACM go round in opposite senses.
theorem unsigned_areas "Areas are signed" {
  points A, B, C, M
  assume midpoint(M, BC)
  prove area(A, B, M) = area(A, C, M)
  expect false
}
