# Cross-ratios, harmonic ranges, poles and polars.

# Projection from a point onto another line keeps the cross-ratio of four points.
theorem cross_ratio_invariance "The invariance of the cross-ratio" {
  points O, A, B, U, V
  let C on AB
  let D on AB
  let A' = intersect(OA, UV)
  let B' = intersect(OB, UV)
  let C' = intersect(OC, UV)
  let D' = intersect(OD, UV)
  prove cross-ratio(A, B, C, D) = cross-ratio(A', B', C', D')
  expect true
}

# A diagonal of a complete quadrilateral is divided harmonically by the other two.
theorem complete_quadrangle "The harmonic property of the complete quadrangle" {
  points A, B, C, D
  let E = intersect(AB, CD)
  let F = intersect(AD, BC)
  prove harmonic(A, C, intersect(AC, BD), intersect(AC, EF))
  expect true
}

# Measured from the midpoint of AB, the distances to two harmonic conjugates have the product MA².
theorem newton_harmonic "Newton's relation for a harmonic range" {
  points A, B, C, D, M
  assume on-line(C, AB)
  assume harmonic(A, B, C, D)
  assume midpoint(M, AB)
  prove dot(MC, MD) = dist(MA)^2
  expect true
}

# If C and D divide AB harmonically, AB is the harmonic mean of AC and AD.
theorem descartes_harmonic "Descartes' relation for a harmonic range" {
  points A, B, C, D
  assume collinear(A, B, C, D)
  assume cross-ratio(A, B, C, D) = -1
  prove ratio(AB, AC) + ratio(AB, AD) = 2
  expect true
}

# If two conjugate lines of a harmonic pencil are perpendicular, they bisect the angles of the other two.
theorem harmonic_right_angle "A harmonic pencil with a right angle" {
  points A, B, C, D, P
  assume on-line(C, AB)
  assume harmonic(A, B, C, D)
  assume perpendicular(PC, PD)
  prove equal-angle(A, P, C, C, P, B)
  expect true
}

# If one point is on the polar of another, the other is on the polar of the first.
theorem la_hire "La Hire's theorem" {
  points O, A, P, Q
  let k = circle(O, A)
  assume on-line(Q, polar(P, k))
  prove on-line(P, polar(Q, k))
  expect true
}

# A point and its polar divide every chord through the point harmonically.
theorem polar_harmonic "The harmonic property of the polar" {
  points A, B, C
  let k = circle(A, B, C)
  let P on AB
  let Q = intersect(AB, polar(P, k))
  prove harmonic(A, B, P, Q)
  expect true
}

# The centre of a circle is the orthocentre of the diagonal triangle of every inscribed quadrangle.
theorem brocard_quadrilateral "Brocard's theorem" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let D on circle(O, A)
  let P = intersect(AB, CD)
  let Q = intersect(AD, BC)
  let R = intersect(AC, BD)
  prove O = orthocenter(P, Q, R)
  expect true
}

# The distances of two points from the centre of a circle are proportional to the distance of each from the polar of
# the other.
theorem salmon_polars "Salmon's theorem on polars" {
  points O, A, P, Q
  let k = circle(O, A)
  prove dist(OP) * dist(Q, polar(P, k)) = dist(OQ) * dist(P, polar(Q, k))
  expect true
}

# A triangle is in perspective with the triangle of the poles of its sides.
theorem chasles_polar_triangle "Chasles' polar triangle theorem" {
  points A, B, C, O, R
  let k = circle(O, R)
  prove concurrent(line(A, pole(BC, k)), line(B, pole(CA, k)), line(C, pole(AB, k)))
  expect true
}

# If two pairs of opposite vertices of a complete quadrilateral are conjugate in a circle, so is the third pair.
theorem hesse "Hesse's theorem" {
  points O, R, A, B, C, D
  let k = circle(O, R)
  assume on-line(C, polar(A, k))
  assume on-line(D, polar(B, k))
  prove on-line(intersect(AB, CD), polar(intersect(AD, BC), k))
  expect true
}

# The three pairs of opposite sides of a quadrangle cut a line in pairs of one involution.
theorem desargues_involution "Desargues' involution theorem" {
  points A, B, C, D
  let P on AB
  let P' on CD
  let Q = intersect(AC, PP')
  let Q' = intersect(BD, PP')
  let R = intersect(AD, PP')
  let R' = intersect(BC, PP')
  prove cross-ratio(P, Q, R, P') = cross-ratio(P', Q', R', P)
  expect true
}
