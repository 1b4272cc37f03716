# Inequalities for four points: a triangle and a further point, or a quadrilateral.

# The product of the diagonals is at most the sum of the products of opposite sides.
theorem ptolemy_inequality "Ptolemy's inequality" {
  points A, B, C, D
  prove dist(AC) * dist(BD) <= dist(AB) * dist(CD) + dist(BC) * dist(DA)
  expect true
}

# The distances from a point to the vertices of an equilateral triangle are the sides of a triangle, perhaps a flat one.
theorem pompeiu "Pompeiu's theorem" {
  points A, B, P
  let C = rotate(B, A, 60°)
  prove dist(PA) <= dist(PB) + dist(PC)
  expect true
}

# The squares of the sides of a quadrilateral add up to at least those of its diagonals.
theorem quadrilateral_squares "The squares of the sides and the diagonals" {
  points A, B, C, D
  prove dist(AB)^2 + dist(BC)^2 + dist(CD)^2 + dist(DA)^2 >= dist(AC)^2 + dist(BD)^2
  expect true
}

# A quadrilateral has at most half the product of its diagonals as its area.
theorem diagonals_bound_area "The diagonals bound the area" {
  points A, B, C, D
  prove 2 * area(A, B, C, D) <= dist(AC) * dist(BD)
  expect true
}

# The midpoints of two opposite sides are no farther apart than the mean of the other two sides.
theorem bimedian_and_sides "A bimedian against the other sides" {
  points A, B, C, D
  prove 2 * dist(midpoint(AB), midpoint(CD)) <= dist(BC) + dist(DA)
  expect true
}

# The squares of the distances to the vertices have their least sum at the centroid.
theorem centroid_least_squares "The centroid has the least sum of squares" {
  points A, B, C, P
  let G = centroid(A, B, C)
  prove dist(PA)^2 + dist(PB)^2 + dist(PC)^2 >= dist(GA)^2 + dist(GB)^2 + dist(GC)^2
  expect true
}

# With the opposite sides as weights, the squares of the distances to the vertices have their least sum at the incentre.
theorem incenter_least_moment "The incentre has the least moment" {
  points A, B, C, P
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  prove a * dist(PA)^2 + b * dist(PB)^2 + c * dist(PC)^2 >= a * b * c
  expect true
}

# The squares of the distances to the sides add up to at least what they do at the symmedian point.
theorem lemoine_least_squares "Lemoine's point has the least sum of squares" {
  points A, B, C, P
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  prove dist(P, BC)^2 + dist(P, CA)^2 + dist(P, AB)^2 >= 4 * area(A, B, C)^2 / (a^2 + b^2 + c^2)
  expect true
}

# An inner point divides the three cevians through it in ratios whose product is at least 8.
theorem cevian_ratios_product "The product of the ratios on three cevians" {
  points A, B, C, P
  assume inside(P, A, B, C)
  let D = intersect(AP, BC)
  let E = intersect(BP, CA)
  let F = intersect(CP, AB)
  prove ratio(A, P, D) * ratio(B, P, E) * ratio(C, P, F) >= 8
  expect true
}

# Two points of a circle are at most twice its radius apart.
theorem longest_chord "No chord is longer than a diameter (Euclid III.15)" {
  points O, A, B
  assume equal-length(OA, OB)
  prove dist(AB) <= 2 * dist(OA)
  expect true
}

# Between two given sides, the wider angle faces the longer third side.
theorem hinge "The hinge theorem (Euclid I.24)" {
  points A, B, C, D
  assume equal-length(AC, AD)
  assume cos(angle(B, A, D)) < cos(angle(B, A, C))
  prove dist(BD) > dist(BC)
  expect true
}
