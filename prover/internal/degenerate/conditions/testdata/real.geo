# The title of each theorem lists its conditions. Some others are only dropped because figures are real.

theorem sum_of_squares {
  parameters s, t
  variables x
  assume (s^2 + t^2 + 1) * x = s
  prove x * (s^2 + t^2 + 1) * t = s * t
}

theorem zero_only_at_the_origin {
  parameters s, t
  variables x
  assume (s^2 - s*t + t^2) * x = 0
  prove x * s = 0
}

# A sum of squares that is zero on a line must not be taken for one that is never zero.
theorem zero_on_a_line "(t - s)^2 + r^2 != 0" {
  parameters r, s, t
  variables x
  assume ((t - s)^2 + r^2) * x = 0
  prove x = 0
}

theorem euler_line "not collinear(A, B, C)" {
  points A, B, C
  let D = foot(A, BC)
  let E = foot(B, CA)
  let H = intersect(AD, BE)
  prove collinear(H, centroid(A, B, C), circumcenter(A, B, C))
}

theorem isogonal_conjugate "not concyclic(A, B, C, P)" {
  points A, B, C, P
  let Q = isogonal-conjugate(P, A, B, C)
  prove equal-angle(A, C, P, Q, C, B)
}
