# Perpendiculars dropped on the sides of a triangle.

# The feet of the perpendiculars from a point of the circumcircle to the sides are collinear.
theorem simson "The Simson–Wallace line" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let P on circle(O, A)
  let X = foot(P, BC)
  let Y = foot(P, CA)
  let Z = foot(P, AB)
  prove collinear(X, Y, Z)
  expect true
}

# The mirror images of a point of the circumcircle in the sides are on a line through the orthocentre.
theorem steiner_line "The Steiner line" {
  points A, B, C
  let P on circle(A, B, C)
  let H = orthocenter(A, B, C)
  prove collinear(reflect(P, BC), reflect(P, CA), reflect(P, AB), H)
  expect true
}

# The Simson lines of the ends of a diameter cross at right angles on the nine-point circle.
theorem simson_antipodes "The Simson lines of opposite points" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let P on circle(O, A)
  let Q = reflect(P, O)
  let p = line(foot(P, BC), foot(P, CA))
  let q = line(foot(Q, BC), foot(Q, CA))
  prove perpendicular(p, q)
  prove concyclic(intersect(p, q), midpoint(BC), midpoint(CA), midpoint(AB))
  expect true
}

# Lines from a point of the circumcircle that meet the sides under one angle meet them in collinear points.
theorem carnot_oblique_simson "Carnot's oblique Simson line" {
  points A, B, C, P, X, Y, Z
  assume concyclic(A, B, C, P)
  assume on-line(X, BC)
  assume on-line(Y, CA)
  assume on-line(Z, AB)
  assume equal-angle(PX, BC, PY, CA)
  assume equal-angle(PX, BC, PZ, AB)
  prove collinear(X, Y, Z)
  expect true
}

# The area of a pedal triangle is proportional to the power of its point in the circumcircle.
theorem euler_pedal_area "Euler's theorem on pedal triangles" {
  points A, B, C, P
  let k = circle(A, B, C)
  prove area(foot(P, BC), foot(P, CA), foot(P, AB)) / area(ABC) = -power(P, k) / (4 * radius(k)^2)
  expect true
}

# The pedal triangle of the pedal triangle of the pedal triangle of a point is similar to the first triangle.
theorem neuberg_third_pedal "Neuberg's third pedal triangle" {
  points A, B, C, P
  let A1 = foot(P, BC)
  let B1 = foot(P, CA)
  let C1 = foot(P, AB)
  let A2 = foot(P, B1C1)
  let B2 = foot(P, C1A1)
  let C2 = foot(P, A1B1)
  let A3 = foot(P, B2C2)
  let B3 = foot(P, C2A2)
  let C3 = foot(P, A2B2)
  prove similar(A, B, C, A3, B3, C3)
  expect true
}

# Project the vertices on a line, and from each projection drop a perpendicular on the opposite side: the three are
# concurrent.
theorem orthopole "The orthopole" {
  points A, B, C, P, Q
  prove concurrent(perpendicular(foot(A, PQ), BC), perpendicular(foot(B, PQ), CA), perpendicular(foot(C, PQ), AB))
  expect true
}

# If the perpendiculars from the vertices of one triangle to the sides of another are concurrent, so are those from
# the second to the first.
theorem orthologic_triangles "Steiner's theorem on orthologic triangles" {
  points A, B, C, P, D, E, F, Q
  assume perpendicular(AP, EF)
  assume perpendicular(BP, FD)
  assume perpendicular(CP, DE)
  assume perpendicular(DQ, BC)
  assume perpendicular(EQ, CA)
  prove perpendicular(FQ, AB)
  expect true
}

# If the sides of a triangle are parallel to three concurrent cevians of another, its cevians parallel to the other's
# sides are concurrent.
theorem maxwell "Maxwell's theorem" {
  points A, B, C, P, D, E, F, Q
  assume parallel(EF, AP)
  assume parallel(FD, BP)
  assume parallel(DE, CP)
  assume parallel(DQ, BC)
  assume parallel(EQ, CA)
  prove parallel(FQ, AB)
  expect true
}

# The feet of a point cut the sides into six parts whose squares, taken alternately, have equal sums.
theorem carnot_perpendiculars "Carnot's theorem on perpendiculars" {
  points A, B, C, P
  let D = foot(P, BC)
  let E = foot(P, CA)
  let F = foot(P, AB)
  prove dist(BD)^2 + dist(CE)^2 + dist(AF)^2 = dist(DC)^2 + dist(EA)^2 + dist(FB)^2
  expect true
}

# The perpendiculars at a point to the lines that join it to the vertices meet the opposite sides in collinear points.
theorem orthotransversal "The orthotransversal" {
  points A, B, C, P, X, Y, Z
  assume on-line(X, BC) and perpendicular(PX, PA)
  assume on-line(Y, CA) and perpendicular(PY, PB)
  assume on-line(Z, AB) and perpendicular(PZ, PC)
  prove collinear(X, Y, Z)
  expect true
}
