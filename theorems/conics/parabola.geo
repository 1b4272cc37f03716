# The parabola, given by its focus F and its directrix AB.

# A ray from the focus leaves a parabola parallel to the axis.
theorem parabola_reflection "The reflection property of the parabola" {
  points F, A, B
  let p = parabola(F, AB)
  let P on p
  let t = tangent-at(P, p)
  prove equal-angle(FP, t, t, perpendicular(P, AB))
  expect true
}

# Perpendicular tangents of a parabola meet on the directrix.
theorem parabola_orthoptic "The orthoptic of the parabola" {
  points F, A, B, P, Q
  let p = parabola(F, AB)
  assume on-conic(P, p)
  assume on-conic(Q, p)
  assume perpendicular(tangent-at(P, p), tangent-at(Q, p))
  prove concurrent(tangent-at(P, p), tangent-at(Q, p), AB)
  expect true
}

# The circumcircle of a triangle of tangents to a parabola passes through the focus.
theorem lambert "Lambert's theorem" {
  points F, A, B
  let p = parabola(F, AB)
  let P on p
  let Q on p
  let R on p
  let X = intersect(tangent-at(Q, p), tangent-at(R, p))
  let Y = intersect(tangent-at(R, p), tangent-at(P, p))
  let Z = intersect(tangent-at(P, p), tangent-at(Q, p))
  prove concyclic(X, Y, Z, F)
  expect true
}

# If the sides of a triangle touch a parabola, its orthocentre is on the directrix.
theorem steiner_directrix "Steiner's theorem on the directrix" {
  points F, A, B
  # The tangents are the perpendicular bisectors between the focus and the points of the directrix.
  let C on AB
  let a = perpendicular-bisector(FA)
  let b = perpendicular-bisector(FB)
  let c = perpendicular-bisector(FC)
  prove tangent(a, parabola(F, AB))
  prove on-line(orthocenter(intersect(b, c), intersect(c, a), intersect(a, b)), AB)
  expect true
}

# The median from the meet of two tangents to their chord is parallel to the axis, and the parabola bisects it.
theorem archimedes_triangle "Archimedes' triangle" {
  points F, A, B
  let p = parabola(F, AB)
  let P on p
  let Q on p
  let T = intersect(tangent-at(P, p), tangent-at(Q, p))
  let M = midpoint(PQ)
  prove perpendicular(TM, AB)
  prove on-conic(midpoint(TM), p)
  expect true
}

# Three points of a parabola span twice the area that their tangents enclose.
theorem parabola_tangent_area "The triangle of three tangents to a parabola" {
  parameters a, b, c
  # The parabola is y = x², and its tangent at x = a has the direction (1, 2a).
  let A = (a, a^2)
  let B = (b, b^2)
  let C = (c, c^2)
  let ta = line(A, A + (1, 2 * a))
  let tb = line(B, B + (1, 2 * b))
  let tc = line(C, C + (1, 2 * c))
  prove area(A, B, C) = -2 * area(intersect(tb, tc), intersect(tc, ta), intersect(ta, tb))
  expect true
}

# The circle on a chord through the focus touches the directrix.
theorem parabola_focal_chord "The focal chord of a parabola" {
  points F, A, B
  let p = parabola(F, AB)
  let P on p
  let Q = intersect(PF, p) != P
  prove tangent(AB, diameter-circle(PQ))
  expect true
}
