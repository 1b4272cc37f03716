# Converses that hold for reasons of sign: most say that an inequality is an equation only in a special figure.

# If the squares of the sides add up to their products in pairs, the triangle is equilateral.
theorem squares_equal_products "Squares that equal the products" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  assume a^2 + b^2 + c^2 = a * b + b * c + c * a
  prove equal-length(AB, BC)
  prove equal-length(BC, CA)
  expect true
}

# If the squares of the sides add up to 4√3 times the area, the triangle is equilateral.
theorem weitzenboeck_equality "Equality in Weitzenböck's inequality" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  assume a^2 + b^2 + c^2 = 4 * sqrt(3) * area(A, B, C)
  prove equal-length(AB, BC)
  prove equal-length(BC, CA)
  expect true
}

# If the product of the sides is that of the amounts by which two exceed the third, the triangle is equilateral.
theorem padoa_equality "Equality in Padoa's inequality" {
  points A, B, C
  assume not collinear(A, B, C)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  assume a * b * c = (b + c - a) * (c + a - b) * (a + b - c)
  prove equal-length(AB, BC)
  prove equal-length(BC, CA)
  expect true
}

# A point whose distances to two others add up to theirs lies between them.
theorem segment_addition_converse "The converse of the addition of segments" {
  points A, B, P
  assume dist(AP) + dist(PB) = dist(AB)
  prove between(P, A, B)
  expect true
}

# If the squares of the sides add up to those of the diagonals, the quadrilateral is a parallelogram.
theorem parallelogram_law_converse "The converse of the parallelogram law" {
  points A, B, C, D
  assume dist(AB)^2 + dist(BC)^2 + dist(CD)^2 + dist(DA)^2 = dist(AC)^2 + dist(BD)^2
  prove parallelogram(A, B, C, D)
  expect true
}

# If the opposite sides of a convex quadrilateral have equal sums, the bisectors of its angles meet in one point.
theorem pitot_converse "The converse of Pitot's theorem" {
  points A, B, C, D
  assume convex(A, B, C, D)
  assume dist(AB) + dist(CD) = dist(BC) + dist(DA)
  prove concurrent(bisector(D, A, B), bisector(A, B, C), bisector(B, C, D))
  expect true
}
