# Statements with their verdict as they are written.

theorem midline {
  points A, B, C
  prove parallel(midpoint(AB), midpoint(AC), BC)
}

theorem third_altitude {
  points A, B, C, H
  assume perpendicular(AH, BC) and perpendicular(BH, CA)
  prove perpendicular(CH, AB)
}

theorem flat_parallelogram {
  points A, B, C, D
  assume parallel(AB, CD) and parallel(AD, BC)
  prove midpoint(AC) = midpoint(BD)
  expect false
}

theorem proper_parallelogram {
  points A, B, C, D
  assume parallel(AB, CD) and parallel(AD, BC) and not collinear(A, B, C)
  prove midpoint(AC) = midpoint(BD)
}

# It only fails where the pinned points coincide.
theorem line_through_one_point {
  points A, B, C, D
  assume on-line(C, AB) and on-line(D, AB)
  prove collinear(A, C, D)
  expect false
}

theorem line_through_two_points {
  points A, B, C, D
  assume on-line(C, AB) and on-line(D, AB) and A != B
  prove collinear(A, C, D)
}

theorem special_parameter {
  parameters u
  variables x
  assume u * x = u
  prove x = 1
  expect false
}

theorem tied_parameters {
  parameters u, v
  assume u = v
  prove u^2 = v^2
}

theorem one_of_two_roots {
  parameters u
  variables x
  assume x^2 = u^2
  prove x = u
  expect false
}

theorem only_one_real_solution {
  variables x, y
  assume x^2 + x * y + y^2 = 0
  prove x = 0
}

theorem simson_converse_on_a_line {
  points A, B, C, P
  assume collinear(foot(P, BC), foot(P, CA), foot(P, AB))
  prove concyclic(A, B, C, P)
  expect false
}

theorem contradiction {
  points A, B, C
  assume collinear(A, B, C) and area(A, B, C) = 1
  prove A = B
  expect vacuous
}
