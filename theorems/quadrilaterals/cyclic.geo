# Quadrilaterals in a circle, and about one.

# In a convex cyclic quadrilateral, the product of the diagonals is the sum of the products of opposite sides.
theorem ptolemy "Ptolemy's theorem" {
  points A, B, C, D
  assume concyclic(A, B, C, D)
  assume convex(A, B, C, D)
  prove dist(AC) * dist(BD) = dist(AB) * dist(CD) + dist(BC) * dist(DA)
  expect true
}

# The diagonals of a convex cyclic quadrilateral are in the ratio of the sums of the products of the sides at their
# ends.
theorem ptolemy_second "Ptolemy's second theorem" {
  points A, B, C, D
  assume concyclic(A, B, C, D)
  assume convex(A, B, C, D)
  let a = dist(AB)
  let b = dist(BC)
  let c = dist(CD)
  let d = dist(DA)
  prove dist(AC) / dist(BD) = (a * d + b * c) / (a * b + c * d)
  expect true
}

# The area of a convex cyclic quadrilateral follows from its sides.
theorem brahmagupta_formula "Brahmagupta's formula" {
  points A, B, C, D
  assume concyclic(A, B, C, D)
  assume convex(A, B, C, D)
  let a = dist(AB)
  let b = dist(BC)
  let c = dist(CD)
  let d = dist(DA)
  let s = (a + b + c + d) / 2
  prove area(A, B, C, D)^2 = (s - a) * (s - b) * (s - c) * (s - d)
  expect true
}

# The circumradius of a convex cyclic quadrilateral follows from its sides and its area.
theorem parameshvara "Parameshvara's formula" {
  points A, B, C
  let k = circle(A, B, C)
  let D on k where opposite-side(B, D, AC)
  let a = dist(AB)
  let b = dist(BC)
  let c = dist(CD)
  let d = dist(DA)
  prove (4 * area(A, B, C, D) * radius(k))^2 = (a * b + c * d) * (a * c + b * d) * (a * d + b * c)
  expect true
}

# If the diagonals of a cyclic quadrilateral are perpendicular, the perpendicular from their meet to one side bisects
# the opposite side.
theorem brahmagupta "Brahmagupta's theorem" {
  points A, B, C, D, P, M
  assume concyclic(A, B, C, D)
  assume perpendicular(AC, BD)
  assume on-line(P, AC) and on-line(P, BD)
  assume midpoint(M, AD)
  prove perpendicular(MP, BC)
  expect true
}

# In a cyclic quadrilateral, the perpendiculars from the midpoints of the sides to the opposite sides are concurrent.
theorem anticenter "The anticentre" {
  points A, B, C, D
  assume concyclic(A, B, C, D)
  let a = perpendicular(midpoint(AB), CD)
  let b = perpendicular(midpoint(BC), DA)
  let c = perpendicular(midpoint(CD), AB)
  let d = perpendicular(midpoint(DA), BC)
  prove concurrent(a, b, c, d)
  expect true
}

# The orthocentres of two triangles on one chord of a circle form a parallelogram with their tips.
theorem cyclic_orthocenters "The orthocentres of a cyclic quadrilateral" {
  points A, B, C, D, H, K
  assume concyclic(A, B, C, D)
  assume perpendicular(HA, BC) and perpendicular(HB, CA)
  assume perpendicular(KA, BD) and perpendicular(KB, DA)
  prove parallelogram(C, D, K, H)
  expect true
}

# The incentres of the four triangles of a convex cyclic quadrilateral form a rectangle.
theorem japanese_theorem "The Japanese theorem for quadrilaterals" {
  points A, B, C, D
  assume concyclic(A, B, C, D)
  assume convex(A, B, C, D)
  let P = incenter(D, A, B)
  let Q = incenter(A, B, C)
  let R = incenter(B, C, D)
  let S = incenter(C, D, A)
  prove parallelogram(P, Q, R, S)
  prove perpendicular(PQ, QR)
  expect true
}

# A secant through the meet of two tangents makes, with their contacts, a quadrilateral whose opposite sides have
# equal products.
theorem harmonic_quadrilateral "The harmonic quadrilateral" {
  points A, B, C
  let k = circle(A, B, C)
  let D = intersect(line(B, pole(AC, k)), k) != B
  prove dist(AB) * dist(CD) = dist(BC) * dist(DA)
  expect true
}

# The Miquel point of a cyclic quadrilateral is the foot of the centre on the third diagonal.
theorem cyclic_miquel_point "The Miquel point of a cyclic quadrilateral" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let D on circle(O, A)
  let E = intersect(AB, CD)
  let F = intersect(AD, BC)
  let M = intersect(circle(A, D, E), circle(B, C, E)) != E
  prove M = foot(O, EF)
  expect true
}

# If the sides of a quadrilateral touch one circle, both pairs of opposite sides have the same sum.
theorem pitot "Pitot's theorem" {
  points P, Q, R
  let k = circle(P, Q, R)
  let S on k
  let A = pole(SP, k)
  let B = pole(PQ, k)
  let C = pole(QR, k)
  let D = pole(RS, k)
  assume between(P, A, B) and between(Q, B, C) and between(R, C, D) and between(S, D, A)
  prove dist(AB) + dist(CD) = dist(BC) + dist(DA)
  expect true
}

# The centre of the inscribed circle of a quadrilateral is in line with the midpoints of the diagonals.
theorem newton_tangential "Newton's theorem on tangential quadrilaterals" {
  points O, P, Q, R, S, A, B, C, D
  assume dist(OP) = dist(OQ) = dist(OR) = dist(OS)
  assume perpendicular(AS, OS) and perpendicular(AP, OP)
  assume perpendicular(BP, OP) and perpendicular(BQ, OQ)
  assume perpendicular(CQ, OQ) and perpendicular(CR, OR)
  assume perpendicular(DR, OR) and perpendicular(DS, OS)
  prove collinear(midpoint(AC), O, midpoint(BD))
  expect true
}

# The diagonals of a tangential quadrilateral meet where the chords between opposite contacts do.
theorem newton_contact_chords "The chords of contact of a tangential quadrilateral" {
  points P, Q, R
  let k = circle(P, Q, R)
  let S on k
  let A = pole(SP, k)
  let B = pole(PQ, k)
  let C = pole(QR, k)
  let D = pole(RS, k)
  prove concurrent(AC, BD, PR, QS)
  expect true
}

# The radii of a bicentric quadrilateral fix the distance between its centres. Such a quadrilateral has perpendicular
# chords of contact.
theorem fuss "Fuss' theorem" {
  points P, Q, R
  let k = circle(P, Q, R)
  let S = intersect(perpendicular(Q, PR), k) != Q
  let K = circle(pole(SP, k), pole(PQ, k), pole(QR, k))
  let d = dist(center(k), center(K))
  prove on-circle(pole(RS, k), K)
  prove (radius(K)^2 - d^2)^2 = 2 * radius(k)^2 * (radius(K)^2 + d^2)
  expect true
}
