# The nine-point circle and its neighbours.

# The midpoints of the sides, the feet of the altitudes and the points halfway from the orthocentre to the vertices
# are on one circle.
theorem nine_point_circle "The nine-point circle" {
  points A, B, C
  let H = orthocenter(A, B, C)
  let Ma = midpoint(BC)
  let Mb = midpoint(CA)
  let Mc = midpoint(AB)
  let D = foot(A, BC)
  let E = foot(B, CA)
  let F = foot(C, AB)
  let X = midpoint(AH)
  let Y = midpoint(BH)
  let Z = midpoint(CH)
  prove concyclic(Ma, Mb, Mc, D, E, F, X, Y, Z)
  expect true
}

# The nine-point circle has its centre halfway between the circumcentre and the orthocentre, and half the
# circumradius.
theorem nine_point_center "The nine-point centre" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let H = orthocenter(A, B, C)
  let Ma = midpoint(BC)
  let Mb = midpoint(CA)
  let Mc = midpoint(AB)
  let N = circumcenter(Ma, Mb, Mc)
  prove midpoint(N, OH)
  prove 2 * dist(N, Ma) = dist(OA)
  expect true
}

# In a right triangle, the foot of the altitude on the hypotenuse is on the circle through the midpoints of the sides.
theorem apollonius "The circle theorem of Apollonius" {
  points A, B, C, E, F, G, H, M
  assume perpendicular(CA, CB)
  assume midpoint(E, CA)
  assume midpoint(F, AB)
  assume midpoint(G, BC)
  assume on-line(H, AB)
  assume perpendicular(CH, AB)
  assume equal-length(EM, FM)
  assume equal-length(EM, GM)
  prove equal-length(EM, HM)
  expect true
}

# The nine-point circle touches the incircle and the three excircles.
theorem feuerbach "Feuerbach's theorem" {
  points A, B, C
  let k = circle(midpoint(BC), midpoint(CA), midpoint(AB))
  prove tangent(k, incircle(A, B, C))
  prove tangent(k, excircle(A, B, C))
  prove tangent(k, excircle(B, C, A))
  prove tangent(k, excircle(C, A, B))
  expect true
}

# The circle through the feet of the internal bisectors passes through the point where the incircle touches the
# nine-point circle.
theorem feuerbach_point_bisector_feet "The Feuerbach point and the feet of the bisectors" {
  points A, B, C
  let I = incenter(A, B, C)
  let N = circumcenter(midpoint(BC), midpoint(CA), midpoint(AB))
  let F = foot(I, radical-axis(incircle(A, B, C), circle(N, midpoint(BC))))
  let X = intersect(AI, BC)
  let Y = intersect(BI, CA)
  let Z = intersect(CI, AB)
  prove concyclic(X, Y, Z, F)
  expect true
}

# A triangle shares its nine-point circle with the triangle of two of its vertices and its orthocentre.
theorem hamilton "Hamilton's theorem" {
  points A, B, C
  let H = orthocenter(A, B, C)
  prove circle(midpoint(BC), midpoint(CA), midpoint(AB)) = circle(midpoint(BC), midpoint(CH), midpoint(HB))
  expect true
}

# The nine-point circles of the four triangles of a quadrangle pass through one point.
theorem poncelet_point "The Poncelet point" {
  points A, B, C, D
  let k = circle(midpoint(AB), midpoint(BC), midpoint(CA))
  let l = circle(midpoint(AB), midpoint(BD), midpoint(DA))
  let P = intersect(k, l) != midpoint(AB)
  prove concyclic(P, midpoint(AC), midpoint(CD), midpoint(DA))
  prove concyclic(P, midpoint(BC), midpoint(CD), midpoint(DB))
  expect true
}

# A side of a pedal triangle meets the matching side of the medial triangle; joined to the opposite pedal vertices,
# these points give concurrent lines.
theorem fontene_first "Fontené's first theorem" {
  points A, B, C, P
  let Ma = midpoint(BC)
  let Mb = midpoint(CA)
  let Mc = midpoint(AB)
  let D = foot(P, BC)
  let E = foot(P, CA)
  let F = foot(P, AB)
  let X = intersect(EF, MbMc)
  let Y = intersect(FD, McMa)
  let Z = intersect(DE, MaMb)
  prove concurrent(DX, EY, FZ)
  expect true
}

# The pedal circles of all points of a line through the circumcentre pass through the orthopole of that line.
theorem griffiths "Griffiths' theorem" {
  points A, B, C, P
  let O = circumcenter(A, B, C)
  let X = intersect(perpendicular(foot(A, OP), BC), perpendicular(foot(B, OP), CA))
  prove concyclic(foot(P, BC), foot(P, CA), foot(P, AB), X)
  expect true
}

# Project the foot of each altitude on the other two sides: the six projections are on one circle.
theorem taylor_circle "The Taylor circle" {
  points A, B, C
  let D = foot(A, BC)
  let E = foot(B, CA)
  let F = foot(C, AB)
  prove concyclic(foot(D, CA), foot(D, AB), foot(E, AB), foot(E, BC), foot(F, BC), foot(F, CA))
  expect true
}

# The medians cut a triangle into six triangles whose circumcentres are on one circle.
theorem van_lamoen "The van Lamoen circle" {
  points A, B, C
  let G = centroid(A, B, C)
  let Ma = midpoint(BC)
  let Mb = midpoint(CA)
  let Mc = midpoint(AB)
  let O1 = circumcenter(G, A, Mc)
  let O2 = circumcenter(G, Mc, B)
  let O3 = circumcenter(G, B, Ma)
  let O4 = circumcenter(G, Ma, C)
  let O5 = circumcenter(G, C, Mb)
  let O6 = circumcenter(G, Mb, A)
  prove concyclic(O1, O2, O3, O4, O5, O6)
  expect true
}

# The two Fermat points, the circumcentre and the nine-point centre are on one circle.
theorem lester "Lester's theorem" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let N = midpoint(O, orthocenter(A, B, C))
  let F1 = intersect(line(A, rotate(B, C, 60°)), line(B, rotate(C, A, 60°)))
  let F2 = intersect(line(A, rotate(B, C, -60°)), line(B, rotate(C, A, -60°)))
  prove concyclic(F1, F2, O, N)
  expect true
}
