# Inversion in a circle.

# Inversion carries a line to a circle through the centre.
theorem inversion_of_line "The inverse of a line" {
  points O, R, A, B, C
  let k = circle(O, R)
  assume collinear(A, B, C)
  prove concyclic(O, invert(A, k), invert(B, k), invert(C, k))
  expect true
}

# Inversion carries concyclic points to concyclic points.
theorem inversion_of_circle "The inverse of a circle" {
  points O, R, A, B, C, D
  let k = circle(O, R)
  assume concyclic(A, B, C, D)
  prove concyclic(invert(A, k), invert(B, k), invert(C, k), invert(D, k))
  expect true
}

# Inversion multiplies a distance by the square of the radius over the distances of its ends from the centre.
theorem inversion_distance "The distance between inverse points" {
  points O, R, A, B
  let k = circle(O, R)
  prove dist(invert(A, k), invert(B, k)) = dist(OR)^2 * dist(AB) / (dist(OA) * dist(OB))
  expect true
}

# Every circle through a point and its inverse is orthogonal to the circle of inversion.
theorem inverse_points_orthogonal "Circles through inverse points" {
  points O, R, P, Q
  let k = circle(O, R)
  prove orthogonal(k, circle(P, invert(P, k), Q))
  expect true
}

# A rhombus with two opposite corners tied to a pivot by equal bars keeps its other corners inverse to each other.
theorem peaucellier "The Peaucellier–Lipkin linkage" {
  points O, A, B, P, Q
  assume equal-length(OA, OB)
  assume dist(PA) = dist(PB) = dist(QA) = dist(QB)
  assume P != Q
  prove collinear(O, P, Q)
  prove dot(OP, OQ) = dist(OA)^2 - dist(PA)^2
  expect true
}

# In a crossed parallelogram, the product of the two parallel diagonals is fixed by the bars.
theorem hart_inversor "Hart's inversor" {
  points A, B, C, D
  assume equal-length(AB, CD)
  assume equal-length(BC, DA)
  assume not parallelogram(A, B, C, D)
  prove parallel(AC, BD)
  prove dot(AC, BD) = dist(AD)^2 - dist(AB)^2
  expect true
}

# Inversion in the incircle carries the circumcircle to a circle of half the inradius.
theorem incircle_inversion "The circumcircle inverted in the incircle" {
  points A, B, C
  let i = incircle(A, B, C)
  prove 2 * radius(circle(invert(A, i), invert(B, i), invert(C, i))) = radius(i)
  expect true
}

# With the compass alone: double a segment, and invert the far end in the circle about the start.
theorem mascheroni_midpoint "Mascheroni's midpoint" {
  points A, B
  let C = reflect(A, B)
  let P = intersect(circle(C, A), circle(A, B))
  let Q = intersect(circle(C, A), circle(A, B)) != P
  let M = intersect(circle(P, A), circle(Q, A)) != A
  prove midpoint(M, AB)
  expect true
}
