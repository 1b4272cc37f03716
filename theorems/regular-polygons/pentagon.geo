# The regular pentagon and decagon.

# The diagonal of a regular pentagon is to its side in the golden ratio.
theorem pentagon_golden_ratio "The diagonal of the regular pentagon" {
  points O, A
  let B = rotate(A, O, 72°)
  let C = rotate(B, O, 72°)
  prove dist(AC) / dist(AB) = (1 + sqrt(5)) / 2
  expect true
}

# Two diagonals of a regular pentagon cut each other in extreme and mean ratio, and the greater part equals the side.
theorem pentagram "The pentagram (Euclid XIII.8)" {
  points O, A
  let B = rotate(A, O, 72°)
  let C = rotate(B, O, 72°)
  let D = rotate(C, O, 72°)
  let X = intersect(AC, BD)
  prove dist(AX)^2 = dist(AC) * dist(XC)
  prove equal-length(AX, AB)
  expect true
}

# The sides of the regular pentagon, hexagon and decagon in one circle form a right triangle.
theorem pentagon_hexagon_decagon "The pentagon, the hexagon and the decagon (Euclid XIII.10)" {
  points O, A
  prove dist(A, rotate(A, O, 72°))^2 = dist(A, rotate(A, O, 60°))^2 + dist(A, rotate(A, O, 36°))^2
  expect true
}

# Bisect the angle at the midpoint of a radius, and raise a perpendicular where the bisector meets the perpendicular
# radius: it cuts off a fifth of the circle.
theorem richmond_pentagon "Richmond's construction of the pentagon" {
  points O, A
  let M = midpoint(O, rotate(A, O, 90°))
  let X = intersect(bisector(O, M, A), OA)
  let B on perpendicular(X, OA), circle(O, A) where counterclockwise(O, A, B)
  prove B = rotate(A, O, 72°)
  expect true
}

# If four diagonals of a pentagon are parallel to the opposite sides, so is the fifth.
theorem parallel_diagonals_pentagon "The affinely regular pentagon" {
  points A, B, C, D, E
  assume parallel(AB, CE)
  assume parallel(BC, DA)
  assume parallel(CD, EB)
  assume parallel(DE, AC)
  prove parallel(EA, BD)
  expect true
}
