# Inequalities between the sides, the area and the angles of a triangle.

# One side of a triangle is shorter than the other two together.
theorem triangle_inequality "The triangle inequality (Euclid I.20)" {
  points A, B, C
  assume not collinear(A, B, C)
  prove dist(AB) < dist(BC) + dist(CA)
  expect true
}

# The product of the sides is at least that of the amounts by which two sides exceed the third.
theorem padoa "Padoa's inequality" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  prove (b + c - a) * (c + a - b) * (a + b - c) <= a * b * c
  expect true
}

# The ratios of each side to the sum of the others add up to at least 3/2, and to less than 2.
theorem nesbitt "Nesbitt's inequality in a triangle" {
  points A, B, C
  assume not collinear(A, B, C)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let q = a / (b + c) + b / (c + a) + c / (a + b)
  prove q >= 3 / 2
  prove q < 2
  expect true
}

# The squares of the sides add up to between once and twice the sum of their products in pairs.
theorem squares_and_products "The squares of the sides and their products" {
  points A, B, C
  assume not collinear(A, B, C)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  prove a * b + b * c + c * a <= a^2 + b^2 + c^2
  prove a^2 + b^2 + c^2 < 2 * (a * b + b * c + c * a)
  expect true
}

# The reciprocals of the tangents from the vertices to the incircle add up to at least twice those of the sides.
theorem tangent_length_reciprocals "The reciprocals of the tangents to the incircle" {
  points A, B, C
  assume not collinear(A, B, C)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  prove 1 / (s - a) + 1 / (s - b) + 1 / (s - c) >= 2 * (1 / a + 1 / b + 1 / c)
  expect true
}

# The equilateral triangles on the three sides together have at least three times the area of the triangle.
theorem weitzenboeck "Weitzenböck's inequality (IMO 1961, problem 2)" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let S = abs(area(A, B, C))
  prove a^2 + b^2 + c^2 >= 4 * sqrt(3) * S
  expect true
}

# Weitzenböck's inequality has room for the squares of the differences of the sides.
theorem hadwiger_finsler "The Hadwiger–Finsler inequality" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let S = abs(area(A, B, C))
  prove a^2 + b^2 + c^2 >= 4 * sqrt(3) * S + (a - b)^2 + (b - c)^2 + (c - a)^2
  expect true
}

# It has no room for three times those squares.
theorem reverse_hadwiger_finsler "The reverse Hadwiger–Finsler inequality" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let S = abs(area(A, B, C))
  prove a^2 + b^2 + c^2 <= 4 * sqrt(3) * S + 3 * ((a - b)^2 + (b - c)^2 + (c - a)^2)
  expect true
}

# Of all triangles with one perimeter, the equilateral one has the largest area.
theorem triangle_isoperimetric "The isoperimetric inequality for triangles" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let S = abs(area(A, B, C))
  prove 3 * sqrt(3) * S <= s^2
  expect true
}

# Of all triangles with one product of the sides, the equilateral one has the largest area.
theorem polya_szegoe "The Pólya–Szegő inequality" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let S = abs(area(A, B, C))
  prove (4 * S / sqrt(3))^3 <= (a * b * c)^2
  expect true
}

# Two given sides span the largest area at a right angle.
theorem two_sides_bound_area "Two sides bound the area" {
  points A, B, C
  prove 2 * abs(area(A, B, C)) <= dist(AB) * dist(AC)
  expect true
}

# In an acute triangle, the area bounds the product of the three excesses of two squares over the third.
theorem ono "Ono's inequality" {
  points A, B, C
  assume acute(A, B, C)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let S = abs(area(A, B, C))
  prove 27 * ((b^2 + c^2 - a^2) * (c^2 + a^2 - b^2) * (a^2 + b^2 - c^2))^2 <= (4 * S)^6
  expect true
}

# The cosines of the angles of a triangle add up to more than 1, and to at most 3/2.
theorem cosine_sum_bounds "The bounds on the sum of the cosines" {
  points A, B, C
  assume not collinear(A, B, C)
  let q = cos(angle(B, A, C)) + cos(angle(C, B, A)) + cos(angle(A, C, B))
  prove q > 1
  prove q <= 3 / 2
  expect true
}

# The product of the cosines of the angles is largest in the equilateral triangle.
theorem cosine_product_bound "The bound on the product of the cosines" {
  points A, B, C
  prove cos(angle(B, A, C)) * cos(angle(C, B, A)) * cos(angle(A, C, B)) <= 1 / 8
  expect true
}

# The cotangents of the angles add up to that of Brocard's angle, which is at least √3.
theorem brocard_angle_bound "Brocard's angle is at most 30°" {
  points A, B, C
  assume counterclockwise(A, B, C)
  prove cot(angle(B, A, C)) + cot(angle(C, B, A)) + cot(angle(A, C, B)) >= sqrt(3)
  expect true
}

# The legs of a right triangle together are at most √2 times the hypotenuse.
theorem legs_and_hypotenuse "The legs against the hypotenuse" {
  points A, B, C
  assume perpendicular(CA, CB)
  prove dist(CA) + dist(CB) <= sqrt(2) * dist(AB)
  expect true
}

# The squares of the sides of two triangles bound the product of their areas, with equality if they are similar.
theorem neuberg_pedoe "The Neuberg–Pedoe inequality" {
  points A, B, C, D, E, F
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  prove dist(EF)^2 * (b^2 + c^2 - a^2) + dist(FD)^2 * (c^2 + a^2 - b^2) + dist(DE)^2 * (a^2 + b^2 - c^2) >= 16 * area(A, B, C) * area(D, E, F)
  expect true
}
