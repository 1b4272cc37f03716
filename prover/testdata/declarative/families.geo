# Statements with several families, on which it is easy to pick the wrong one.

theorem equiangular_has_no_area {
  points A, B, C
  assume angle(A, B, C) = angle(B, C, A)
  assume angle(B, C, A) = angle(C, A, B)
  prove area(A, B, C) = 0
  expect false
}

theorem equiangular_is_equilateral {
  points A, B, C
  assume angle(A, B, C) = angle(B, C, A)
  assume angle(B, C, A) = angle(C, A, B)
  prove dist(AB) = dist(AC)
  expect true
}

theorem angles_1_2_3 {
  points A, B, C
  assume angle(C, B, A) = 2 * angle(B, A, C)
  assume angle(A, C, B) = 3 * angle(B, A, C)
  prove perpendicular(CA, CB)
  expect true
}

theorem base_angles_length {
  points A, B, C
  assume angle(C, B, A) = angle(A, C, B)
  assume dist(AC) = 5
  prove dist(AB) = 5
  expect true
}

theorem right_triangle_legs_add_up {
  points A, B, C, O, M
  assume perpendicular(CA, CB)
  assume midpoint(M, AB)
  assume dist(OA) = dist(OB) = dist(OC)
  prove dist(AC) + dist(BC) = dist(AB)
  expect false
}

theorem right_circumcenter {
  points A, B, C, O, M
  assume perpendicular(CA, CB)
  assume midpoint(M, AB)
  assume dist(OA) = dist(OB) = dist(OC)
  prove O = M
  expect true
}

theorem unique_circumcenter {
  points A, B, C, O, P
  assume dist(OA) = dist(OB) = dist(OC)
  assume dist(PA) = dist(PB) = dist(PC)
  prove O = P
  expect true
}

theorem two_lines_one_point {
  points A, B, C, D
  assume collinear(A, B, D)
  assume collinear(A, C, D)
  prove D = A
  expect true
}

theorem right_triangle_sides {
  points A, B, C, O, M
  assume perpendicular(CA, CB)
  assume midpoint(M, AB)
  assume dist(OA) = dist(OB) = dist(OC)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  prove c^2 = a^2 + b^2
  expect true
}

theorem goal_O_equals_P {
  points P, O, A, B, C
  assume distinct(A, B, C)
  assume dist(PA) = dist(PB) = dist(PC)
  assume dist(OA) = dist(OB) = dist(OC)
  prove O = P
  expect true
}

theorem goal_P_equals_O {
  points P, O, A, B, C
  assume distinct(A, B, C)
  assume dist(PA) = dist(PB) = dist(PC)
  assume dist(OA) = dist(OB) = dist(OC)
  prove P = O
  expect true
}

theorem right_implies_isosceles {
  points A, B, C
  prove not perpendicular(CA, CB) or dist(CA) = dist(CB)
  expect false
}

theorem no_triangle_is_right {
  points A, B, C
  prove not perpendicular(CA, CB)
  expect false
}

theorem triangle_at_5_5 {
  let A = (5, 5)
  let B = (8, 5)
  let C = (6, 9)
  points P
  prove abs(area(P, A, B)) + abs(area(P, B, C)) + abs(area(P, C, A)) = abs(area(A, B, C))
  expect partly-true
}

theorem same_triangle_at_origin {
  let A = (0, 0)
  let B = (3, 0)
  let C = (1, 4)
  points P
  prove abs(area(P, A, B)) + abs(area(P, B, C)) + abs(area(P, C, A)) = abs(area(A, B, C))
  expect partly-true
}

theorem close_roots {
  variables x
  assume (x - 1) * (x - 1.000000000001) = 0
  prove x = 1
  expect partly-true
}

theorem product_zero {
  variables a, b
  assume a * b = 0
  prove a = 0
  expect partly-true
}

theorem as_disjunction {
  variables a, b
  assume a = 0 or b = 0
  prove a = 0
  expect partly-true
}

theorem cosine_120 {
  points A, B, C
  assume 4 * dot(BA, BC)^2 = dist(BA)^2 * dist(BC)^2
  assume dot(BA, BC) < 0
  prove cos(angle(A, B, C)) = -1 / 2
  expect true
}

theorem double_angle {
  points A, B, C
  assume not collinear(A, B, C)
  assume angle(B, A, C) = 2 * angle(C, B, A)
  prove dist(BC)^2 = dist(AC) * (dist(AC) + dist(AB)) or dist(BC)^2 = dist(AC) * (dist(AC) - dist(AB))
  expect true
}
