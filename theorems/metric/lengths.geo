# Lengths in a triangle.

# The square on the hypotenuse is the sum of the squares on the legs.
theorem pythagoras "Pythagoras' theorem" {
  points A, B, C
  assume perpendicular(CA, CB)
  prove dist(AB)^2 = dist(BC)^2 + dist(CA)^2
  expect true
}

# The altitude on the hypotenuse is the geometric mean of the parts into which it cuts it.
theorem geometric_mean "The geometric mean theorem" {
  points A, B, C, H
  assume perpendicular(CA, CB)
  assume on-line(H, AB)
  assume perpendicular(CH, AB)
  prove dist(CH)^2 = dist(AH) * dist(HB)
  expect true
}

# The inverse square of the altitude on the hypotenuse is the sum of the inverse squares of the legs.
theorem inverse_pythagoras "The inverse Pythagorean theorem" {
  points A, B, C
  assume perpendicular(CA, CB)
  prove 1 / dist(C, AB)^2 = 1 / dist(CA)^2 + 1 / dist(CB)^2
  expect true
}

# A point between two others divides their distance into two parts that add up to it.
theorem segment_addition "The addition of segments" {
  points A, B, P
  assume between(P, A, B)
  prove dist(AP) + dist(PB) = dist(AB)
  expect true
}

# The length of a cevian follows from the sides and from the parts into which it cuts one of them.
theorem stewart "Stewart's theorem" {
  points A, B, C, D
  assume between(D, B, C)
  let m = dist(BD)
  let n = dist(DC)
  prove dist(AC)^2 * m + dist(AB)^2 * n = dist(BC) * (dist(AD)^2 + m * n)
  expect true
}

# The squares of two sides add up to twice the squares of the median between them and of half the third side.
theorem apollonius_median "Apollonius' theorem on the median" {
  points A, B, C, M
  assume midpoint(M, BC)
  prove dist(AB)^2 + dist(AC)^2 = 2 * (dist(AM)^2 + dist(BM)^2)
  expect true
}

# The square of a bisector is the product of the sides about it less the product of the parts of the third.
theorem bisector_length "The length of an angle bisector" {
  points A, B, C
  let D = intersect(bisector(B, A, C), BC)
  prove dist(AD)^2 = dist(AB) * dist(AC) - dist(BD) * dist(DC)
  expect true
}

# The squared distances from a point to the vertices exceed those from the centroid by three times its squared
# distance from the centroid.
theorem leibniz "Leibniz's formula" {
  points A, B, C, P
  let G = centroid(A, B, C)
  prove dist(PA)^2 + dist(PB)^2 + dist(PC)^2 = dist(GA)^2 + dist(GB)^2 + dist(GC)^2 + 3 * dist(PG)^2
  expect true
}

# If two medians are perpendicular, the squares of their sides add up to five times the square of the third.
theorem perpendicular_medians "Perpendicular medians" {
  points A, B, C, M, N
  assume midpoint(M, BC)
  assume midpoint(N, CA)
  assume perpendicular(AM, BN)
  prove dist(BC)^2 + dist(CA)^2 = 5 * dist(AB)^2
  expect true
}

# The six distances between four points of a plane are those of a tetrahedron without volume.
theorem cayley_menger "The Cayley–Menger relation" {
  points A, B, C, D
  let p = dist(DA)^2
  let q = dist(DB)^2
  let r = dist(DC)^2
  let u = q + r - dist(BC)^2
  let v = r + p - dist(CA)^2
  let w = p + q - dist(AB)^2
  prove 4 * p * q * r + u * v * w = p * u^2 + q * v^2 + r * w^2
  expect true
}

# If the angle at A is twice that at B, then a² = b(b + c).
theorem double_angle_triangle "A triangle with a double angle" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  # Equal angles may differ by 180°, which the cosines rule out.
  assume cos(angle(B, A, C)) = cos(2 * angle(C, B, A)) and angle(B, A, C) = 2 * angle(C, B, A)
  prove a^2 = b * (b + c)
  expect true
}
