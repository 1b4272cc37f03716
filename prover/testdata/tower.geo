# Statements that each need one more ability of the tower.

theorem declarative_order {
  points A, B, C, P
  assume equal-length(AB, BC) and equal-length(AB, AC)
  assume concyclic(A, B, C, P)
  assume opposite-side(P, A, BC)
  prove dist(PA) = dist(PB)+dist(PC)
}

theorem distances_to_lines {
  points A, B, C, P
  assume equal-length(AB, BC) and equal-length(AB, AC)
  assume inside(P, A, B, C)
  prove dist(P, AB)+dist(P, BC)+dist(P, CA) = dist(A, BC)
}

theorem lengths_never_negative {
  points A, B, P
  assume collinear(P, A, B)
  prove dist(AP)+dist(PB)+dist(AB)=0
  expect false
}

theorem redundant_hypothesis {
  points A, B, C, O
  assume equal-length(OA, OB) and equal-length(OB, OC) and equal-length(OC, OA)
  prove perpendicular(O, midpoint(AB), AB)
}

theorem point_on_a_focal_conic {
  points F, G, P
  let e = ellipse(F, G, P)
  let Q on e
  let t = tangent-at(Q, e)
  prove angle(QF, t) = angle(t, QG)
}

theorem cubic_constant {
  points O, A
  let B = rotate(A, O, 360/7)
  let C = rotate(B, O, 360/7)
  let D = rotate(C, O, 360/7)
  prove 1/dist(AB) = 1/dist(AC)+1/dist(AD)
}

theorem one_degree {
  points O, A
  let B = rotate(A, O, 1)
  prove equal-length(OA, OB)
}

theorem trisector_outside_the_frame {
  points A, B
  let C on perpendicular(A, AB)
  let X = intersect(trisector(A, B, C), AC)
  prove 3*angle(A, B, X) = angle(A, B, C)
}

theorem lengths_on_tangents {
  points O, P
  let c = circle(O, P)
  let Q on c
  let R on c
  let S on c
  let A = intersect(tangent-at(P, c), tangent-at(Q, c))
  let B = intersect(tangent-at(Q, c), tangent-at(R, c))
  let C = intersect(tangent-at(R, c), tangent-at(S, c))
  let D = intersect(tangent-at(S, c), tangent-at(P, c))
  assume between(Q, A, B) and between(R, B, C) and between(S, C, D) and between(P, D, A)
  prove dist(AB)+dist(CD) = dist(BC)+dist(DA)
}

theorem circle_without_a_known_point {
  points A, B
  let P where dist(PA) = 2 * dist(PB)
  prove perpendicular(P, divide(AB, 2/3), P, divide(AB, 2))
}

theorem circle_that_is_a_line {
  points A, B
  let M = midpoint(AB)
  let P where dist(PA) * dist(MB) = dist(PB) * dist(MA)
  prove perpendicular(PM, AB)
}

theorem bisector_of_a_zero_angle {
  points A, B
  let C = midpoint(AB)
  let P on bisector(B, A, C)
  prove collinear(A, B, P)
}

theorem fixed_scale {
  points A, B
  assume dist(AB) = 2
  prove dist(A, midpoint(AB)) = 1
}

theorem length_as_a_parameter {
  parameters r
  points A, B
  assume dist(AB) = r
  prove dist(A, midpoint(AB)) = r / 2
}
