# The four centres that the Greeks knew, and the lines that join them.

# Two medians of a triangle meet on the third, two thirds of the way from the vertex.
theorem medians_concur "The centroid" {
  points A, B, C, D, E, F, G
  assume midpoint(D, BC)
  assume midpoint(E, CA)
  assume midpoint(F, AB)
  assume on-line(G, AD)
  assume on-line(G, BE)
  prove on-line(G, CF)
  prove ratio(C, G, F) = 2
  expect true
}

# The point where two altitudes of a triangle meet is on the third.
theorem altitudes_concur "The orthocentre" {
  points A, B, C, H
  assume perpendicular(AH, BC)
  assume perpendicular(BH, CA)
  prove perpendicular(CH, AB)
  expect true
}

# The perpendicular bisectors of the sides of a triangle pass through one point.
theorem perpendicular_bisectors_concur "The circumcentre" {
  points A, B, C
  prove concurrent(perpendicular-bisector(BC), perpendicular-bisector(CA), perpendicular-bisector(AB))
  expect true
}

# The internal bisectors of the angles of a triangle pass through one point.
theorem angle_bisectors_concur "The incentre" {
  points A, B, C
  prove concurrent(bisector(C, A, B), bisector(A, B, C), bisector(B, C, A))
  expect true
}

# The external bisectors at two vertices meet on the internal bisector at the third.
theorem external_bisectors_concur "The excentre" {
  points A, B, C
  let J = intersect(external-bisector(A, B, C), external-bisector(B, C, A))
  prove on-line(J, bisector(C, A, B))
  expect true
}

# The centroid lies on the segment from the circumcentre to the orthocentre, a third of the way along.
theorem euler_line "Euler's line" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let G = centroid(A, B, C)
  let H = orthocenter(A, B, C)
  prove collinear(O, G, H)
  prove ratio(O, G, H) = 1 / 2
  expect true
}

# The mirror image of the orthocentre in a side is on the circumcircle.
theorem orthocenter_reflections "Reflections of the orthocentre in the sides" {
  points A, B, C
  let H = orthocenter(A, B, C)
  let X = reflect(H, BC)
  prove concyclic(A, B, C, X)
  expect true
}

# The reflection of the orthocentre in the midpoint of a side is diametrically opposite the third vertex.
theorem orthocenter_antipode "The orthocentre and the antipode of a vertex" {
  points A, B, C, O, H, M, X
  assume equal-length(OA, OB)
  assume equal-length(OA, OC)
  assume perpendicular(AH, BC)
  assume perpendicular(BH, CA)
  assume midpoint(M, BC)
  assume midpoint(M, HX)
  prove midpoint(O, AX)
  expect true
}

# The three vectors from the circumcentre to the vertices add up to the vector to the orthocentre.
theorem sylvester "Sylvester's triangle problem" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let H = orthocenter(A, B, C)
  prove H - O = (A - O) + (B - O) + (C - O)
  expect true
}

# The altitude and the circumradius at a vertex make equal angles with the two sides there.
theorem circumcenter_orthocenter_isogonal "The circumcentre and the orthocentre are isogonal conjugates" {
  points A, B, C, O, H
  assume equal-length(OA, OB)
  assume equal-length(OA, OC)
  assume perpendicular(AH, BC)
  assume perpendicular(BH, CA)
  prove equal-angle(B, A, H, O, A, C)
  expect true
}

# The circle through two vertices and the orthocentre is as large as the circumcircle.
theorem orthocentric_circumradii "The circles of an orthocentric system" {
  points A, B, C
  let H = orthocenter(A, B, C)
  prove radius(circle(B, H, C)) = radius(circle(A, B, C))
  expect true
}

# An altitude makes equal angles with the lines from its foot to the other two feet.
theorem orthic_bisectors "The altitudes bisect the orthic triangle's angles" {
  points A, B, C
  let D = foot(A, BC)
  let E = foot(B, CA)
  let F = foot(C, AB)
  prove equal-angle(F, D, A, A, D, E)
  expect true
}

# The circumradius to a vertex is perpendicular to the line through the feet of the other two altitudes.
theorem nagel_orthic "Nagel's theorem on the orthic triangle" {
  points A, B, C, O, E, F
  assume equal-length(OA, OB)
  assume equal-length(OA, OC)
  assume on-line(E, CA)
  assume perpendicular(BE, CA)
  assume on-line(F, AB)
  assume perpendicular(CF, AB)
  prove perpendicular(OA, EF)
  expect true
}

# The sides of the orthic triangle meet the sides of the triangle on a line perpendicular to Euler's line.
theorem orthic_axis "The orthic axis" {
  points A, B, C
  let D = foot(A, BC)
  let E = foot(B, CA)
  let F = foot(C, AB)
  let X = intersect(EF, BC)
  let Y = intersect(FD, CA)
  let Z = intersect(DE, AB)
  prove collinear(X, Y, Z)
  prove perpendicular(XY, line(circumcenter(A, B, C), orthocenter(A, B, C)))
  expect true
}

# The orthocentre of the anticomplementary triangle is the reflection of the orthocentre in the circumcentre.
theorem de_longchamps "The de Longchamps point" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let H = orthocenter(A, B, C)
  let L = orthocenter(B + C - A, C + A - B, A + B - C)
  prove midpoint(O, HL)
  expect true
}

# Two perpendicular lines through the orthocentre cut a segment from each side; the three midpoints are collinear.
theorem droz_farny_line "The Droz-Farny line" {
  points A, B, C
  let H = orthocenter(A, B, C)
  let X on BC
  let l = line(H, X)
  let m = perpendicular(H, l)
  let L = midpoint(X, intersect(m, BC))
  let M = midpoint(intersect(l, CA), intersect(m, CA))
  let N = midpoint(intersect(l, AB), intersect(m, AB))
  prove collinear(L, M, N)
  expect true
}

# Extend each median to the circumcircle and join the end to the matching vertex of the tangential triangle: the three
# lines meet on Euler's line.
theorem exeter_point "The Exeter point" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let G = centroid(A, B, C)
  let k = circle(O, A)
  let X = intersect(AG, k) != A
  let Y = intersect(BG, k) != B
  let Z = intersect(CG, k) != C
  let E = intersect(line(X, pole(BC, k)), line(Y, pole(CA, k)))
  prove collinear(E, Z, pole(AB, k))
  prove on-line(E, OG)
  expect true
}

# The Euler lines of a triangle and of the three triangles that its incentre makes with the sides are concurrent.
theorem schiffler "The Schiffler point" {
  points A, B, C
  let I = incenter(A, B, C)
  let e = line(circumcenter(A, B, C), centroid(A, B, C))
  let ea = line(circumcenter(I, B, C), centroid(I, B, C))
  let eb = line(circumcenter(I, C, A), centroid(I, C, A))
  let ec = line(circumcenter(I, A, B), centroid(I, A, B))
  prove concurrent(e, ea, eb, ec)
  expect true
}

# Join each vertex to the circumcentre of the other two vertices and the circumcentre: the lines are concurrent.
theorem kosnita "Kosnita's theorem" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let X = circumcenter(O, B, C)
  let Y = circumcenter(O, C, A)
  let Z = circumcenter(O, A, B)
  prove concurrent(AX, BY, CZ)
  expect true
}
