# Theorems that hold on every conic.

# Four points of a conic are seen from every point of it under one cross-ratio.
theorem chasles_steiner "The Chasles–Steiner theorem" {
  points A, B, C, D, P, Q
  assume coconic(A, B, C, D, P, Q)
  prove cross-ratio(PA, PB, PC, PD) = cross-ratio(QA, QB, QC, QD)
  expect true
}

# A conic cuts the sides of a triangle in six ratios whose product is 1.
theorem carnot_conic "Carnot's theorem on conics" {
  points A, B, C, D, D', E, E', F, F'
  assume collinear(B, C, D, D')
  assume collinear(C, A, E, E')
  assume collinear(A, B, F, F')
  assume coconic(D, D', E, E', F, F')
  assume F != F'
  prove ratio(BDC) * ratio(BD'C) * ratio(CEA) * ratio(CE'A) * ratio(AFB) * ratio(AF'B) = 1
  expect true
}

# The midpoints of the six sides of a quadrangle and its diagonal points are on one conic.
theorem nine_point_conic "The nine-point conic" {
  points A, B, C, D
  let k = conic(midpoint(AB), midpoint(BC), midpoint(CD), midpoint(DA), midpoint(AC))
  prove on-conic(midpoint(BD), k)
  prove on-conic(intersect(AB, CD), k)
  prove on-conic(intersect(AC, BD), k)
  prove on-conic(intersect(AD, BC), k)
  expect true
}

# The feet of the cevians through two points are on one conic.
theorem two_cevian_triangles "The conic of two cevian triangles" {
  points A, B, C, P, Q
  let D = intersect(AP, BC)
  let E = intersect(BP, CA)
  let F = intersect(CP, AB)
  prove coconic(D, E, F, intersect(AQ, BC), intersect(BQ, CA), intersect(CQ, AB))
  expect true
}

# The chords of a conic that one of its points sees under a right angle pass through one point of the normal.
theorem fregier "Frégier's theorem" {
  points P, A, A', B, B'
  assume perpendicular(PA, PA')
  assume perpendicular(PB, PB')
  prove concurrent(AA', BB', perpendicular(P, tangent-at(P, conic(P, A, A', B, B'))))
  expect true
}

# The midpoints of two parallel chords of a conic are in line with its centre.
theorem conic_diameter "The diameters of a conic" {
  points A, B, C, D, E
  assume parallel(AB, CD)
  prove collinear(midpoint(AB), midpoint(CD), center(conic(A, B, C, D, E)))
  expect true
}

# Each diagonal point of a quadrangle inscribed in a conic is the pole of the line through the other two.
theorem self_polar_triangle "The self-polar diagonal triangle" {
  points A, B, C, D, E
  let p = polar(intersect(AC, BD), conic(A, B, C, D, E))
  prove on-line(intersect(AB, CD), p)
  prove on-line(intersect(AD, BC), p)
  expect true
}

# The isogonal conjugates of the points of a line are on a conic through the vertices.
theorem isogonal_circumconic "The isogonal image of a line" {
  points A, B, C, P, Q
  let R on PQ
  prove coconic(A, B, C, isogonal-conjugate(P, ABC), isogonal-conjugate(Q, ABC), isogonal-conjugate(R, ABC))
  expect true
}
