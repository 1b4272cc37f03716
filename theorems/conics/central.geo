# Ellipses and hyperbolas.

# The tangent of an ellipse is the external bisector of the angle under which its point sees the foci.
theorem ellipse_reflection "The reflection property of the ellipse" {
  points F, G, P
  prove parallel(tangent-at(P, ellipse(F, G, P)), external-bisector(F, P, G))
  expect true
}

# An ellipse and a hyperbola with the same foci cross at right angles.
theorem confocal_conics "Confocal conics" {
  points F, G, P
  prove perpendicular(tangent-at(P, ellipse(F, G, P)), tangent-at(P, hyperbola(F, G, P)))
  expect true
}

# The foot of a focus on a tangent of an ellipse is on the circle over the major axis.
theorem auxiliary_circle "The auxiliary circle" {
  points F, G, P
  let X = foot(F, tangent-at(P, ellipse(F, G, P)))
  prove 2 * dist(X, midpoint(FG)) = dist(PF) + dist(PG)
  expect true
}

# The distances from the foci of an ellipse to a tangent have the square of the semi-minor axis as their product.
theorem focal_distances_product "The distances of the foci from a tangent" {
  points F, G, P
  let t = tangent-at(P, ellipse(F, G, P))
  prove 4 * signed-dist(F, t) * signed-dist(G, t) = (dist(PF) + dist(PG))^2 - dist(FG)^2
  expect true
}

# Perpendicular tangents of a central conic meet on a circle about its centre.
theorem director_circle "Monge's director circle" {
  points F, G, P, X
  parameters a
  let k = conic(F, G, 2 * a)
  assume tangent(PX, k)
  assume tangent(perpendicular(P, PX), k)
  prove dist(P, midpoint(FG))^2 = 2 * a^2 - dist(FG)^2 / 4
  expect true
}

# The two tangents from a point to an ellipse make equal angles with the lines to the foci.
theorem poncelet_isogonal "Poncelet's little theorem" {
  points F, G, P
  let e = ellipse(F, G, P)
  let Q on e
  let T = intersect(tangent-at(P, e), tangent-at(Q, e))
  prove equal-angle(P, T, F, G, T, Q)
  expect true
}

# Conjugate semi-diameters of an ellipse have a constant sum of squares and span a constant area.
theorem conjugate_diameters "Apollonius' theorems on conjugate diameters" {
  parameters a, b
  variables x, y, u, v
  let O = (0, 0)
  let P = (x, y)
  let Q = (u, v)
  assume x^2 / a^2 + y^2 / b^2 = 1
  assume u^2 / a^2 + v^2 / b^2 = 1
  assume x * u / a^2 + y * v / b^2 = 0
  prove dist(OP)^2 + dist(OQ)^2 = a^2 + b^2
  prove (2 * area(O, P, Q))^2 = (a * b)^2
  expect true
}

# A point of a rod whose ends slide on the axes traces an ellipse.
theorem trammel "The trammel of Archimedes" {
  parameters a, b
  variables u, v
  assume u^2 + v^2 = (a + b)^2
  let P = divide((u, 0), (0, v), b, a)
  prove abscissa(P)^2 / a^2 + ordinate(P)^2 / b^2 = 1
  expect true
}

# A chord of a hyperbola has the same midpoint as the segment that the asymptotes cut from its line.
theorem hyperbola_asymptotes "The chord of a hyperbola and the asymptotes" {
  points O, U, V
  parameters s, t
  # The hyperbola passes through U + V - O and has the asymptotes OU and OV.
  let P = O + s * (U - O) + (V - O) / s
  let Q = O + t * (U - O) + (V - O) / t
  prove midpoint(PQ) = midpoint(intersect(PQ, OU), intersect(PQ, OV))
  expect true
}

# A rectangular hyperbola through the vertices of a triangle passes through its orthocentre.
theorem brianchon_poncelet "The Brianchon–Poncelet theorem" {
  points A, B, C, H
  assume abscissa(A) * ordinate(A) = 1
  assume abscissa(B) * ordinate(B) = 1
  assume abscissa(C) * ordinate(C) = 1
  assume perpendicular(AH, BC) and perpendicular(BH, CA)
  prove abscissa(H) * ordinate(H) = 1
  expect true
}

# A conic through the vertices and the orthocentre of a triangle has its centre on the nine-point circle.
theorem feuerbach_conic "Feuerbach's conic theorem" {
  points A, B, C, P
  let Z = center(conic(A, B, C, orthocenter(A, B, C), P))
  prove concyclic(Z, midpoint(BC), midpoint(CA), midpoint(AB))
  expect true
}

# The critical points F and G of a complex cubic are the foci of a conic that touches a side of the triangle of its
# roots at the midpoint: the side reflects the ray from one to the other.
theorem marden "Marden's theorem" {
  points A, B, F, G, C
  # The roots of (z - A)(z - B) + (z - B)(z - C) + (z - C)(z - A), by their sum and their product.
  assume 3 * (F + G) = 2 * (A + B + C)
  let u = B - A
  let v = C - A
  let f = F - A
  let g = G - A
  assume 3 * (abscissa(f) * g + ordinate(f) * perp(g)) = abscissa(u) * v + ordinate(u) * perp(v)
  let M = midpoint(AB)
  prove equal-angle(A, M, F, G, M, B)
  expect true
}
