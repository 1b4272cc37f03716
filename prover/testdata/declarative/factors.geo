# Constructions with one equation more than their steps solve.

theorem simson_converse {
  points A, B, C, P
  let D = foot(P, BC); let E = foot(P, CA); let F = foot(P, AB)
  assume collinear(D, E, F)
  prove concyclic(A, B, C, P)
}

theorem mirrored_in_a_bisector "one factor is a special position: AB = AC" {
  points A, B, C
  let I = incenter(A, B, C)
  let P on BC
  let Q = reflect(P, AI)
  assume on-line(Q, BC)
  prove on-line(P, AI)
}

theorem centre_of_chords "the conclusion is a vector, and two points are free on a circle" {
  points O, A
  let B on circle(O, A); let C on circle(O, A)
  let P on OA
  let M = midpoint(BC)
  let Q = reflect(P, M)
  assume perpendicular(MQ, BC)
  prove P = O
}

theorem tangent_by_a_later_point "the last free point does not matter, and the family is parallel to an axis" {
  points O, A, P
  let X on parallel(O, AP)
  let Y = foot(A, OX)
  assume equal-length(AY, AO)
  prove perpendicular(OA, AP)
}

theorem equal_chords "the equation has a root in it" {
  points O, A, B, P
  let U on PA, circle(O, B); let V on PA, circle(O, B) != U
  let M = midpoint(UV)
  assume equal-length(MA, MP)
  prove equal-length(OA, OP)
}

theorem a_small_second_family "few pencils meet the circle about C on which the conclusion fails" {
  points A, B, C, P
  let Q = foot(P, AB); let R = foot(P, BC)
  assume cross(AB, QP) * (1000000 * (dist(CR)^2 + dist(RP)^2) - dist(AB)^2) = 0
  prove on-line(P, AB)
  expect partly-true
}
