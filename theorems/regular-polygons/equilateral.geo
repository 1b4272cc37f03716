# The equilateral triangle and the square.

# Three equal sides that turn counterclockwise meet under 60°.
theorem equilateral_angles "The angles of an equilateral triangle" {
  points A, B, C
  assume dist(AB) = dist(BC) = dist(CA)
  assume counterclockwise(A, B, C)
  prove angle(B, A, C) = 60°
  expect true
}

# The distances from a point inside an equilateral triangle to the sides add up to the altitude.
theorem viviani "Viviani's theorem" {
  points A, B, C, P
  assume dist(AB) = dist(BC) = dist(CA)
  assume inside(P, A, B, C)
  prove dist(P, BC) + dist(P, CA) + dist(P, AB) = dist(A, BC)
  expect true
}

# A point on an arc of an equilateral triangle's circumcircle is as far from the opposite vertex as from the other two
# together.
theorem van_schooten "Van Schooten's theorem" {
  points A, B, C, P
  assume dist(AB) = dist(BC) = dist(CA)
  assume concyclic(A, B, C, P)
  assume opposite-side(P, A, BC)
  prove dist(PA) = dist(PB) + dist(PC)
  expect true
}

# The side and the distances from any point to the three vertices obey one symmetric relation.
theorem equilateral_distances "The distances from the vertices of an equilateral triangle" {
  points A, B, C, P
  assume dist(AB) = dist(BC) = dist(CA)
  prove 3 * (dist(PA)^4 + dist(PB)^4 + dist(PC)^4 + dist(AB)^4) = (dist(PA)^2 + dist(PB)^2 + dist(PC)^2 + dist(AB)^2)^2
  expect true
}

# A midline of an equilateral triangle, extended to the circumcircle, is divided in the golden ratio.
theorem odom "Odom's golden ratio" {
  points A, B
  let C = rotate(B, A, 60°)
  let M = midpoint(AC)
  let N = midpoint(BC)
  let P on MN, circle(A, B, C) where between(N, M, P)
  prove ratio(M, N, P) = (1 + sqrt(5)) / 2
  expect true
}

# The point inside a square that makes angles of 15° with one side forms an equilateral triangle with the opposite
# side.
theorem square_fifteen_degrees "The equilateral triangle in a square" {
  points A, B, P
  let D = rotate(B, A, 90°)
  let C = translate(D, AB)
  assume angle(B, A, P) = 15°
  assume angle(P, B, A) = 15°
  prove dist(PC) = dist(CD) = dist(DP)
  expect true
}

# Fold a corner of a square to the midpoint of a far side: the folded edge trisects another side.
theorem haga "Haga's theorem" {
  points A, B
  let D = rotate(B, A, 90°)
  let C = translate(D, AB)
  let M = midpoint(CD)
  let X = intersect(line(M, reflect(B, perpendicular-bisector(AM))), BC)
  prove X = divide(BC, 1 / 3)
  expect true
}
