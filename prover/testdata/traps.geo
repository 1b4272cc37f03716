# The classic ways to a wrong "true". Each theorem here would get one from a prover that fell into the trap.

# A frame that is not general: pinning A and B to (0, 0) and (1, 0) needs a statement that ignores scale and place.
theorem frame_fixes_a_length {
  points A, B
  prove dist(AB) = 1
  expect false
}

theorem frame_mixes_degrees {
  points A, B
  prove dist(AB)^2 = dist(AB)
  expect false
}

theorem frame_fixes_the_origin {
  points A, B
  prove A + B = B
  expect false
}

theorem frame_fixes_the_axis {
  points A, B
  prove ordinate(A) = ordinate(B)
  expect false
}

theorem frame_scales_a_parameter {
  parameters k
  points A, B
  let P = divide(AB, k)
  prove dist(AP)^2 = k^2
  expect false
}

theorem frame_fixes_the_orientation {
  points A, B, C
  prove area(A, B, C) = radius(incircle(A, B, C)) * (dist(AB) + dist(BC) + dist(CA)) / 2
  expect partly-true
}

# A branch that is skipped.
theorem second_root {
  points O, A
  let P on circle(O, A), line(O, A)
  prove P = A
  expect partly-true
}

theorem sign_of_a_length {
  points A, B
  let P on AB
  prove dist(AP) + dist(PB) = dist(AB)
  expect partly-true
}

theorem rare_branch {
  parameters t
  prove abs(t^2 - 1/1000) = t^2 - 1/1000
  expect partly-true
}

theorem conjugate_roots_that_split {
  points A, B, C
  let P on circle(A, B), line(A, C)
  let Q on circle(A, B), line(A, C)
  prove P = Q
  expect partly-true
}

theorem reducible_cubic {
  parameters u
  variables x
  assume (x - u) * (x^2 - 2) = 0
  prove x^2 = 2
  expect partly-true
}

theorem conic_that_is_two_lines {
  points A, B, C
  let P where area(A, B, P) * area(A, C, P) = 0
  prove collinear(A, B, P)
  expect partly-true
}

# Parameters that are not independent, and a real component thrown away: were X, Y and A free, B would fall on A.
theorem free_points_that_are_not {
  points X, Y, A, B
  assume collinear(A, B, X)
  assume collinear(A, B, Y)
  prove perpendicular(AB, XY)
  expect false
}

# Conditions that contradict the hypotheses: the step needs lines that are never transversal.
theorem step_that_never_works {
  points A, B, C
  let X = intersect(AB, parallel(C, AB))
  prove X = C
  expect vacuous
}

theorem circles_that_never_meet {
  points A, B
  let X = intersect(circle(A, dist(AB) / 3), circle(B, dist(AB) / 3))
  prove collinear(X, A, B)
  expect vacuous
}

theorem contradictory_order {
  points A, B, P
  assume between(P, A, B)
  assume between(A, P, B)
  prove P = A
  expect vacuous
}

# Evidence taken for proof: the error is below any rounding, and is a multiple of well-known primes.
theorem below_rounding {
  points A, B
  let M = divide(AB, 1/2 + 1/10^60)
  prove equal-length(AM, MB)
  expect false
}

theorem unlucky_prime {
  parameters u
  prove u * (2^61 - 1) * (2^31 - 1) * 65521 * 32003 = 0
  expect false
}

# Exponents that would wrap around in 8 or 16 bits.
theorem exponent_overflow_8 {
  parameters u, v
  prove u^256 * v = v
  expect false
}

theorem exponent_overflow_carry {
  parameters u, v
  prove v^256 = u
  expect false
}

# Five points are not concyclic because the first three, two of them equal, are.
theorem repeated_point {
  points A, B, C, D
  let E = midpoint(A, A)
  prove collinear(A, E, B, C, D)
  expect false
}

# A constant with a denominator: these degrees are 90, not 180.
theorem degrees_over_a_root {
  points O, A
  let B = rotate(A, O, 180 * (1 / sqrt(2))^2)
  prove collinear(O, A, B)
  expect false
}

# Dividing by a length that is always zero would make any equation hold.
theorem division_by_no_length {
  points A
  prove dist(A, A) / dist(A, A) = 7
  expect error
}

# Not vacuous: between says again that X is on AB, which does not make X the intersection of two lines.
theorem an_order_word_repeats_the_line {
  points A, B
  let X on BA where between(X, A, B)
  prove dist(AX) + dist(XB) = dist(AB)
}

# With D between A and B the angle is right, but there both conics are double lines, which is degenerate.
theorem true_only_where_conics_are_lines {
  points A, B
  let D on BA
  let E on hyperbola(D, B, A)
  let F on parabola(B, EB)
  prove perpendicular(AB, BF)
  expect false
}

# Not partly true: the branches on which x and y differ are not real.
theorem one_real_cube_root {
  variables x, y
  assume x^3 = 2
  assume y^3 = 2
  prove x = y
}

# Not false: with A, C and D in a line the conic is two lines, and BE is the other one.
theorem five_points_on_two_lines {
  points A, B, C, E
  let D = reflect(C, A)
  let F on conic(C, D, A, E, B)
  prove on-line(F, BE)
  expect partly-true
}

theorem weighted_mean_of_points "A mean with weights that add up to 1 moves with the figure" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  prove (a * A + b * B + c * C) / (a + b + c) = incenter(A, B, C)
}

theorem weights_that_do_not_add_up "With other weights it does not, though it holds where A is the origin" {
  points A, B
  variables t
  prove collinear(A, B, t * B + (2 - t) * A)
  expect false
}

theorem weights_over_another_sum "Nor does it over another sum" {
  points A, B
  variables s, t
  prove collinear(A, B, (s * A + t * B) / (s + 2 * t))
  expect false
}

theorem premise_of_an_inequality "No condition may deny the premise, which makes the triangle flat" {
  points A, B, C
  prove not midpoint(B, A, C) or area(ABC) > 1
  expect false
}

theorem radicand_that_is_never_positive "The root is real only where A = B" {
  points A, B
  prove sqrt(-dist(AB)^2) + 1 > dist(AB)
  expect unknown
}
