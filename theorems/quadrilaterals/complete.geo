# The complete quadrilateral: four lines, with the vertices A, B, C, D, and E and F where opposite sides meet.

# The midpoints of the three diagonals of a complete quadrilateral are collinear.
theorem newton_gauss "The Newton–Gauss line" {
  points A, B, C, D, E, F, L, M, N
  assume on-line(E, AB) and on-line(E, CD)
  assume on-line(F, AD) and on-line(F, BC)
  assume midpoint(L, AC)
  assume midpoint(M, BD)
  assume midpoint(N, EF)
  prove collinear(L, M, N)
  expect true
}

# The circles on the three diagonals of a complete quadrilateral are coaxal: a point of two of them is on the third.
theorem gauss_bodenmiller "The Gauss–Bodenmiller theorem" {
  points A, B, C, D, E, F, P
  assume on-line(E, AB) and on-line(E, CD)
  assume on-line(F, AD) and on-line(F, BC)
  assume perpendicular(PA, PC)
  assume perpendicular(PB, PD)
  prove perpendicular(PE, PF)
  expect true
}

# The circumcircles of the four triangles of a complete quadrilateral share a point.
theorem miquel_quadrilateral "The Miquel point of four lines" {
  points A, B, C, D
  let E = intersect(AB, CD)
  let F = intersect(AD, BC)
  let M = intersect(circle(A, D, E), circle(B, C, E)) != E
  prove concyclic(A, B, F, M)
  prove concyclic(C, D, F, M)
  expect true
}

# The circumcentres of the four triangles of a complete quadrilateral are concyclic.
theorem steiner_circumcenters "Steiner's circle of circumcentres" {
  points A, B, C, D
  let E = intersect(AB, CD)
  let F = intersect(AD, BC)
  prove concyclic(circumcenter(ADE), circumcenter(BCE), circumcenter(ABF), circumcenter(CDF))
  expect true
}

# The orthocentres of the four triangles of a complete quadrilateral are on a perpendicular to the Newton–Gauss line.
theorem orthocentric_line "The line of orthocentres" {
  points A, B, C, D
  let E = intersect(AB, CD)
  let F = intersect(AD, BC)
  let H = orthocenter(ADE)
  let K = orthocenter(BCE)
  prove collinear(H, K, orthocenter(ABF), orthocenter(CDF))
  prove perpendicular(HK, line(midpoint(AC), midpoint(BD)))
  expect true
}
