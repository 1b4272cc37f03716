# Statements with the verdict that the general method must give. The first ones each tempt it to a wrong `true`.

# Parameters that are not independent: over Q(u, v) the hypotheses hold 1, and so does every ideal above them.
theorem dependent_parameters {
  parameters u, v
  variables x
  assume x = u and x = v
  prove x = 7
  expect unknown
}

theorem dependent_coordinates {
  points A, B, C
  let M = midpoint(BC)
  assume perpendicular(AM, BC)
  prove perpendicular(AB, AC)
  expect false
}

# Too few parameters: the second equation repeats the first.
theorem repeated_equation {
  variables x, y
  assume x = y and 2 * x = 2 * y
  prove y = 0
  expect false
}

# A component is thrown away: the perpendicular bisector is vertical in the frame.
theorem vertical_component {
  points A, B, P
  assume (dist(PA)^2 - dist(PB)^2) * dot(PA, PB) = 0
  prove perpendicular(PA, PB)
  expect partly-true
}

theorem smaller_alternative {
  variables x, y, z
  assume x = 0 or (y = 0 and z = 0)
  prove x = 0
  expect partly-true
}

# With X, Y and A free, B would be A.
theorem points_that_would_coincide {
  points X, Y, A, B
  assume collinear(A, B, X) and collinear(A, B, Y)
  prove perpendicular(AB, XY)
  expect false
}

# Over Q(x) the goal follows, but only x = 0 is real, and there z is free.
theorem condition_without_real_figure {
  variables x, y, z
  assume x^2 + x * y + y^2 = 0 and x * z = 0
  prove z = 0
  expect false
}

theorem real_part_of_a_sum_of_squares {
  variables x, y, z
  assume x^2 + y^2 = 0 and x * z = 0
  prove z = 0
  expect false
}

# The first alternative only has figures in which A is B, and the conditions must rule those out.
theorem degenerate_alternative {
  points A, B, C
  assume equal-length(AB, A, midpoint(AB)) or midpoint(C, AB)
  prove equal-length(CA, CB) and parallel(AC, AB) and dist(AB)^2 = 4 * dist(AC)^2
}

# The z axis is a family like the other two.
theorem conditions_of_alternatives {
  variables x, y, z
  assume (x = 0 and y * z = 0) or (y = 0 and x * z = 0)
  prove z = 0
  expect partly-true
}

# Unlucky primes: the multiples of the greatest primes below 2^31, 2^61 and 2^62.
theorem multiple_of_primes {
  variables x, y
  assume y = x + (2^31 - 1) * (2^61 - 1) * (2^62 - 57)
  prove y = x
  expect false
}

theorem divided_by_primes {
  variables x, y
  assume y = x / ((2^31 - 1) * (2^61 - 1) * (2^62 - 57))
  prove y * (2^31 - 1) * (2^61 - 1) * (2^62 - 57) = x
}

# Frames that are not general.
theorem length_is_not_the_unit {
  points A, B
  prove dist(AB) = 1
  expect false
}

theorem point_is_not_the_origin {
  points A, B
  prove ordinate(A) = ordinate(B)
  expect false
}

theorem first_points_coincide {
  points A, B, C, D
  assume A = B
  prove collinear(A, C, D)
  expect false
}

# Branches that are easily skipped.
theorem two_roots {
  parameters u
  variables x
  assume x^2 - u^2 = 0
  prove x = u
  expect partly-true
}

theorem known_root_that_is_not_excluded {
  points A, B, P
  assume on-line(P, AB) and equal-length(AP, AB)
  prove midpoint(A, PB)
  expect partly-true
}

theorem known_root_that_is_excluded {
  points A, B, P
  assume on-line(P, AB) and equal-length(AP, AB) and P != B
  prove midpoint(A, PB)
}

# Exponents that are multiples of 2^8, and of 2^16 once y is eliminated.
theorem wrapped_exponent {
  variables x, y
  assume y = x^256
  prove y^256 = 1
  expect false
}

theorem wrapped_exponent_of_a_root {
  variables x, y
  assume y^2 = x
  prove y^514 = x
  expect false
}

# Real and complex solutions.
theorem complex_roots_do_not_count {
  variables x
  assume x^3 = 1
  prove x = 1
}

theorem no_real_root {
  variables x
  assume x^2 + 1 = 0
  prove x = 1
  expect vacuous
}

theorem inequality_chooses_the_root {
  variables x
  assume x^2 = 4 and x > 0
  prove x = -2
  expect false
}

theorem positive_factor {
  variables a, b, c
  assume a > 0 and b > 0 and c > 0
  assume (a - b) * (c^3 + a * b * c + a + b) = 0
  prove a = b
}

theorem isotropic_component {
  points A, B, C
  assume dist(A, orthocenter(A, B, C)) = dist(A, circumcenter(A, B, C))
  prove angle(B, A, C) = 60° or angle(B, A, C) = 120°
}

# Boolean goals.
theorem disjunction {
  variables x, y
  assume x * y = 0 and x + y = 1
  prove x = 1 or y = 1
}

theorem inequation {
  variables x, y
  assume x * y = 1
  prove x != 0 and not y = 0
}

# Statements that cannot be solved point by point.
theorem simson_converse {
  points A, B, C, P
  assume collinear(foot(P, BC), foot(P, CA), foot(P, AB))
  prove concyclic(A, B, C, P)
}

theorem steiner_lehmus {
  points A, B, C
  let D = intersect(bisector(B, A, C), BC)
  let E = intersect(bisector(A, B, C), CA)
  assume equal-length(AD, BE)
  prove equal-length(CA, CB)
}

theorem median_is_altitude {
  points A, B, C
  assume perpendicular(A, midpoint(BC), BC)
  prove equal-length(AB, AC)
}

theorem parallelogram {
  points A, B, C, D, M
  assume parallel(AB, CD) and parallel(AD, BC)
  assume on-line(M, AC) and on-line(M, BD)
  prove midpoint(M, AC)
}

theorem second_intersection {
  points O, P, A
  let B on circle(O, A), circle(P, A) != A
  prove perpendicular(AB, OP)
}

theorem parallels_never_meet {
  points A, B, C
  let X = intersect(AB, parallel(C, AB))
  prove X = A
  expect vacuous
}
