# Inequalities for the radii of the circumcircle, the incircle and the excircles.

# The circumradius is at least the diameter of the incircle.
theorem euler_inequality "Euler's inequality" {
  points A, B, C
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove R >= 2 * r
  expect true
}

# The two radii confine the square of the semiperimeter between two quadratic forms.
theorem gerretsen "Gerretsen's inequalities" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove 16 * R * r - 5 * r^2 <= s^2
  prove s^2 <= 4 * R^2 + 4 * R * r + 3 * r^2
  expect true
}

# The perimeter lies between those of the equilateral triangles about the incircle and in the circumcircle.
theorem mitrinovic "Mitrinović's inequalities" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove 3 * sqrt(3) * r <= s
  prove 2 * s <= 3 * sqrt(3) * R
  expect true
}

# This is the best bound on the semiperimeter that is linear in the two radii.
theorem blundon "Blundon's inequality" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove s <= 2 * R + (3 * sqrt(3) - 4) * r
  expect true
}

# The cubic whose roots are the sides has a discriminant that is not negative.
theorem fundamental_inequality "The fundamental inequality of the triangle" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove (s^2 - 2 * R^2 - 10 * R * r + r^2)^2 <= 4 * R * (R - 2 * r)^3
  expect true
}

# This upper bound on the semiperimeter is sharper than Gerretsen's.
theorem kooi "Kooi's inequality" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove 2 * s^2 * (2 * R - r) <= R * (4 * R + r)^2
  expect true
}

# The squares of the sides add up to at most nine times the square of the circumradius.
theorem leibniz_inequality "Leibniz's inequality" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let R = radius(circle(A, B, C))
  prove a^2 + b^2 + c^2 <= 9 * R^2
  expect true
}

# The circumradius bounds the sum of the reciprocals of the sides from below, and the inradius from above.
theorem leuenberger "Leuenberger's inequalities" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove sqrt(3) / R <= 1 / a + 1 / b + 1 / c
  prove 1 / a + 1 / b + 1 / c <= sqrt(3) / (2 * r)
  expect true
}

# The ratio of two sides and its reciprocal sharpen Euler's inequality.
theorem bandila "Băndilă's inequality" {
  points A, B, C
  let b = dist(CA)
  let c = dist(AB)
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove R / r >= b / c + c / b
  expect true
}

# The mean of the exradii lies between three inradii and one and a half circumradii.
theorem exradii_sum_bounds "The bounds on the sum of the exradii" {
  points A, B, C
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  let ra = radius(excircle(A, B, C))
  let rb = radius(excircle(B, C, A))
  let rc = radius(excircle(C, A, B))
  prove 9 * r <= ra + rb + rc
  prove ra + rb + rc <= 9 * R / 2
  expect true
}

# The squares of the exradii add up to at least the square of the semiperimeter.
theorem exradii_squares "The squares of the exradii" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let ra = radius(excircle(A, B, C))
  let rb = radius(excircle(B, C, A))
  let rc = radius(excircle(C, A, B))
  prove ra^2 + rb^2 + rc^2 >= s^2
  expect true
}

# The semiperimeter of an acute triangle exceeds what it would be in a right one with the same radii.
theorem ciamberlini "Ciamberlini's inequality" {
  points A, B, C
  assume acute(A, B, C)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove s > 2 * R + r
  expect true
}

# In an acute triangle, the sum of the two radii bounds the squares of the sides from below.
theorem walker "Walker's inequality" {
  points A, B, C
  assume acute(A, B, C)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove a^2 + b^2 + c^2 >= 4 * (R + r)^2
  expect true
}

# In a right triangle, the constant of Euler's inequality grows to 1 + √2.
theorem emmerich "Emmerich's inequality" {
  points A, B, C
  assume perpendicular(CA, CB)
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove R >= (1 + sqrt(2)) * r
  expect true
}

# The geometric mean of the distances from the incentre to the vertices is at least the diameter of the incircle.
theorem incenter_distances_product "The distances from the incentre to the vertices" {
  points A, B, C
  let r = radius(incircle(A, B, C))
  let I = incenter(A, B, C)
  prove dist(IA) * dist(IB) * dist(IC) >= 8 * r^3
  expect true
}
