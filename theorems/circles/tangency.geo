# Circles that touch lines and one another.

# The external centres of similitude of three circles, here about A, B and C with the radii a, b and c, are collinear.
theorem monge "Monge's theorem" {
  points A, B, C
  parameters a, b, c
  let X = divide(BC, b, -c)
  let Y = divide(CA, c, -a)
  let Z = divide(AB, a, -b)
  prove collinear(X, Y, Z)
  expect true
}

# A common tangent of two circles meets their line of centres at a point that divides it in the ratio of the radii.
theorem similitude_center "The centre of similitude" {
  points O, P, S, T, X
  assume perpendicular(OS, ST)
  assume perpendicular(PT, ST)
  assume on-line(X, ST)
  assume on-line(X, OP)
  prove dist(XO) * dist(PT) = dist(XP) * dist(OS)
  expect true
}

# If four circles touch a fifth from inside, in the order of the convex quadrilateral ABCD, their external common
# tangents obey Ptolemy's equality.
theorem casey "Casey's theorem" {
  points O, A, B, C, D
  parameters a, b, c, d
  assume dist(OA) = dist(OB) = dist(OC) = dist(OD)
  assume convex(A, B, C, D)
  # Each circle touches at its vertex, and its centre is a fraction of the way out from O.
  assume 0 < a < 1 and 0 < b < 1 and 0 < c < 1 and 0 < d < 1
  let ka = circle(divide(OA, a), A)
  let kb = circle(divide(OB, b), B)
  let kc = circle(divide(OC, c), C)
  let kd = circle(divide(OD, d), D)
  let ab = tangent-length(ka, kb)
  let bc = tangent-length(kb, kc)
  let cd = tangent-length(kc, kd)
  let da = tangent-length(kd, ka)
  prove ab * cd + bc * da = tangent-length(ka, kc) * tangent-length(kb, kd)
  expect true
}

# If a circle touches another circle and a chord of it, the line through the two contacts bisects an arc of the chord.
theorem archimedes_lemma "Archimedes' lemma on a circle in a segment" {
  points O, T, P, K, M
  assume on-line(P, OT)
  assume equal-length(PK, PT)
  assume on-line(M, TK)
  assume equal-length(OM, OT)
  assume M != T
  # The chord is the tangent at K, so the radius that bisects its arcs is parallel to PK.
  prove parallel(OM, PK)
  expect true
}

# The incentre is the midpoint of the chord where a mixtilinear incircle touches the two sides.
theorem verrier "Verrier's lemma" {
  points A, B, C
  let J = center(mixtilinear(B, A, C, circle(A, B, C)))
  prove midpoint(incenter(A, B, C), foot(J, AB), foot(J, AC))
  expect true
}

# The two circles that touch a cevian, the side at its foot and the circumcircle have their centres in line with the
# incentre.
theorem thebault "The Sawayama–Thébault theorem" {
  points A, B, C, D
  assume between(D, B, C)
  let k = circle(A, B, C)
  let P = center(mixtilinear(A, D, B, k))
  let Q = center(mixtilinear(A, D, C, k))
  prove collinear(P, incenter(A, B, C), Q)
  expect true
}

# The curvatures of four mutually tangent circles have a sum whose square is twice the sum of their squares. A circle
# around the others has a negative radius.
theorem descartes_circles "Descartes' circle theorem" {
  points A, B, C, D
  parameters a, b, c
  variables d
  assume dist(AB)^2 = (a + b)^2
  assume dist(AC)^2 = (a + c)^2
  assume dist(AD)^2 = (a + d)^2
  assume dist(BC)^2 = (b + c)^2
  assume dist(BD)^2 = (b + d)^2
  assume dist(CD)^2 = (c + d)^2
  prove (1 / a + 1 / b + 1 / c + 1 / d)^2 = 2 * (1 / a^2 + 1 / b^2 + 1 / c^2 + 1 / d^2)
  expect true
}

# The two circles inscribed in an arbelos on either side of the common tangent of its small semicircles are equal.
theorem archimedes_twins "Archimedes' twin circles" {
  parameters a, b
  variables r, s, y, z
  assume a > 0 and b > 0
  # The small semicircles have the radii a and b, and their common tangent is the y axis.
  let U = (-a, 0)
  let V = (b, 0)
  let O = (b - a, 0)
  let P = (-r, y)
  let Q = (s, z)
  assume dist(PU)^2 = (a + r)^2 and dist(PO)^2 = (a + b - r)^2
  assume dist(QV)^2 = (b + s)^2 and dist(QO)^2 = (a + b - s)^2
  prove r = s
  expect true
}

# The circle inscribed in an arbelos has its centre one diameter above the base.
theorem pappus_arbelos "Pappus' circle in the arbelos" {
  parameters a, b
  points P
  variables r
  let U = (-a, 0)
  let V = (b, 0)
  let O = (b - a, 0)
  assume dist(PU)^2 = (a + r)^2
  assume dist(PV)^2 = (b + r)^2
  assume dist(PO)^2 = (a + b - r)^2
  prove dist(P, UV)^2 = (2 * r)^2
  expect true
}

# Three circles that touch a line and one another have curvatures whose square roots add: that of the smallest is the
# sum of the others.
theorem sangaku_three_circles "The sangaku of three circles on a line" {
  parameters a, b
  variables c, x, y
  assume a > 0 and b > 0 and c > 0 and 0 < x < y
  # The line is the x axis, and the radii are a², b² and c².
  let A = (0, a^2)
  let B = (y, b^2)
  let C = (x, c^2)
  assume dist(AB) = a^2 + b^2
  assume dist(AC) = a^2 + c^2
  assume dist(BC) = b^2 + c^2
  prove 1 / c = 1 / a + 1 / b
  expect true
}

# The point where two circles touch sees the contacts of another common tangent under a right angle.
theorem tangent_circles_right_angle "Two tangent circles and a common tangent" {
  points O, P, T, A, B
  assume on-line(T, OP)
  assume equal-length(OA, OT)
  assume equal-length(PB, PT)
  assume perpendicular(OA, AB)
  assume perpendicular(PB, AB)
  assume distinct(A, B, T)
  prove perpendicular(TA, TB)
  expect true
}

# From any point of the circumcircle, the two chords that touch the incircle end on a third chord that touches it.
theorem poncelet_triangles "Poncelet's porism for triangles" {
  points A, B, C
  let k = circle(A, B, C)
  let i = incircle(A, B, C)
  let X on i
  let t = tangent-at(X, i)
  let P = intersect(t, k)
  let Q = intersect(t, k) != P
  # The other tangent from a point is the mirror image of the first in the line to the centre.
  let Y = reflect(X, line(P, center(i)))
  let Z = reflect(X, line(Q, center(i)))
  prove on-circle(intersect(PY, QZ), k)
  expect true
}
