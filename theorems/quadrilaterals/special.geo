# Parallelograms, trapezoids, kites and squares.

# The diagonals of a parallelogram bisect each other.
theorem parallelogram_diagonals "The diagonals of a parallelogram" {
  points A, B, C, D, M
  assume parallel(AB, CD)
  assume parallel(AD, BC)
  assume on-line(M, AC)
  assume on-line(M, BD)
  prove midpoint(M, AC)
  prove midpoint(M, BD)
  expect true
}

# The squares of the diagonals of a parallelogram add up to the squares of its four sides.
theorem parallelogram_law "The parallelogram law" {
  points A, B, C, D
  assume parallelogram(A, B, C, D)
  prove dist(AC)^2 + dist(BD)^2 = 2 * (dist(AB)^2 + dist(BC)^2)
  expect true
}

# The parallels to the sides through a point of a diagonal cut two parallelograms of equal area off that diagonal.
theorem gnomon "The theorem of the gnomon (Euclid I.43)" {
  points A, B, C, D, P
  assume parallelogram(A, B, C, D)
  assume on-line(P, AC)
  let E = intersect(parallel(P, AD), AB)
  let F = intersect(parallel(P, AB), BC)
  let G = intersect(EP, CD)
  let H = intersect(FP, DA)
  prove area(E, B, F, P) = area(H, P, G, D)
  expect true
}

# The squared distances from a point to opposite corners of a rectangle have equal sums.
theorem british_flag "The British flag theorem" {
  points A, B, C, D, P
  assume parallelogram(A, B, C, D)
  assume perpendicular(AB, BC)
  prove dist(PA)^2 + dist(PC)^2 = dist(PB)^2 + dist(PD)^2
  expect true
}

# The line from the meet of a trapezoid's legs to the meet of its diagonals bisects the bases.
theorem steiner_trapezoid "Steiner's trapezoid theorem" {
  points A, B, C, D, E, F
  assume parallel(AB, CD)
  assume on-line(E, AD) and on-line(E, BC)
  assume on-line(F, AC) and on-line(F, BD)
  prove collinear(E, F, midpoint(AB), midpoint(CD))
  expect true
}

# The parallel to the bases of a trapezoid from the meet of its diagonals to a leg is half the harmonic mean of the
# bases.
theorem crossed_ladders "The crossed ladders theorem" {
  points A, B, C, D, P, X
  assume parallel(AB, DC)
  assume on-line(P, AC) and on-line(P, BD)
  assume on-line(X, AD) and parallel(XP, AB)
  prove ratio(XP, AB) + ratio(XP, DC) = 1
  expect true
}

# If the diagonals are perpendicular, the midpoints of the sides and their feet on the opposite sides are on one
# circle.
theorem eight_point_circle "The eight-point circle" {
  points A, B, C, D
  assume perpendicular(AC, BD)
  let P = midpoint(AB)
  let Q = midpoint(BC)
  let R = midpoint(CD)
  let S = midpoint(DA)
  prove concyclic(P, Q, R, S, foot(P, CD), foot(Q, DA), foot(R, AB), foot(S, BC))
  expect true
}

# The centres of the squares on the sides of a parallelogram form a square.
theorem thebault_squares "Thébault's first problem" {
  points A, B, C, D
  assume parallelogram(A, B, C, D)
  let P = midpoint(A, rotate(A, B, 90°))
  let Q = midpoint(B, rotate(B, C, 90°))
  let R = midpoint(C, rotate(C, D, 90°))
  let S = midpoint(D, rotate(D, A, 90°))
  prove parallelogram(P, Q, R, S)
  prove R = rotate(P, Q, -90°)
  expect true
}

# Equilateral triangles on two neighbouring sides of a square have tips that form an equilateral triangle with the far
# corner.
theorem thebault_triangles "Thébault's second problem" {
  points A, B
  let D = rotate(B, A, 90°)
  let C = translate(D, AB)
  let E = rotate(B, C, 60°)
  let F = rotate(C, D, 60°)
  prove dist(AE) = dist(EF) = dist(FA)
  expect true
}

# If two squares share a corner, their centres and the midpoints between the neighbours of that corner form a square.
theorem finsler_hadwiger "The Finsler–Hadwiger theorem" {
  points A, B, B'
  let D = rotate(B, A, 90°)
  let D' = rotate(B', A, 90°)
  let P = midpoint(BD)
  let Q = midpoint(DB')
  let R = midpoint(B'D')
  let S = midpoint(D'B)
  prove parallelogram(P, Q, R, S)
  prove perpendicular(PQ, QR)
  prove equal-length(PQ, QR)
  expect true
}
