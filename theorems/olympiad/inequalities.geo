# Inequalities from contests. The one of IMO 1961 is weitzenboeck, among the classical ones.

# Weigh the square of each side by the excess of the other two over it: the sum is at most three times the product of
# the sides.
theorem imo_1964_2 "IMO 1964, problem 2" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  prove a^2 * (b + c - a) + b^2 * (c + a - b) + c^2 * (a + b - c) <= 3 * a * b * c
  expect true
}

# Points on the three sides of a triangle cut off three corners, of which one has at most a quarter of the area.
theorem imo_1966_6 "IMO 1966, problem 6" {
  points A, B, C, K, L, M
  assume counterclockwise(A, B, C)
  assume between(K, B, C)
  assume between(L, C, A)
  assume between(M, A, B)
  prove 4 * area(A, M, L) <= area(A, B, C) or 4 * area(B, K, M) <= area(A, B, C) or 4 * area(C, L, K) <= area(A, B, C)
  expect true
}

# This cyclic inequality holds for the sides of a triangle, though not for all positive numbers.
theorem imo_1983_6 "IMO 1983, problem 6" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  prove a^3 * b + b^3 * c + c^3 * a >= a^2 * b^2 + b^2 * c^2 + c^2 * a^2
  expect true
}

# The parts of the three bisectors from the vertices to the incentre have a product above 1/4 and at most 8/27.
theorem imo_1991_1 "IMO 1991, problem 1" {
  points A, B, C
  let I = incenter(A, B, C)
  let D = intersect(AI, BC)
  let E = intersect(BI, CA)
  let F = intersect(CI, AB)
  let q = ratio(AI, AD) * ratio(BI, BE) * ratio(CI, CF)
  prove q > 1 / 4
  prove q <= 8 / 27
  expect true
}
