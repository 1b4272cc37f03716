# Theorems that hold in every quadrilateral, convex or not.

# The midpoints of the sides of a quadrilateral form a parallelogram of half its area.
theorem varignon "Varignon's theorem" {
  points A, B, C, D, P, Q, R, S
  assume midpoint(P, AB)
  assume midpoint(Q, BC)
  assume midpoint(R, CD)
  assume midpoint(S, DA)
  prove parallelogram(P, Q, R, S)
  prove 2 * area(P, Q, R, S) = area(A, B, C, D)
  expect true
}

# The lines between the midpoints of opposite sides meet halfway between the midpoints of the diagonals.
theorem bimedians "The bimedians of a quadrilateral" {
  points A, B, C, D
  let G = intersect(line(midpoint(AB), midpoint(CD)), line(midpoint(BC), midpoint(DA)))
  prove midpoint(G, midpoint(AC), midpoint(BD))
  expect true
}

# The lines through neighbouring trisection points of the sides bound a parallelogram centred at the centre of mass of
# the quadrilateral.
theorem wittenbauer "Wittenbauer's parallelogram" {
  points A, B, C, D
  let a = line(divide(AD, 1 / 3), divide(AB, 1 / 3))
  let b = line(divide(BA, 1 / 3), divide(BC, 1 / 3))
  let c = line(divide(CB, 1 / 3), divide(CD, 1 / 3))
  let d = line(divide(DC, 1 / 3), divide(DA, 1 / 3))
  let G = intersect(line(centroid(ABC), centroid(ACD)), line(centroid(ABD), centroid(BCD)))
  prove midpoint(G, intersect(a, b), intersect(c, d))
  expect true
}

# The centres of squares on opposite sides of a quadrilateral are joined by two equal and perpendicular segments.
theorem van_aubel "Van Aubel's theorem" {
  points A, B, C, D
  let P = midpoint(A, rotate(A, B, 90°))
  let Q = midpoint(B, rotate(B, C, 90°))
  let R = midpoint(C, rotate(C, D, 90°))
  let S = midpoint(D, rotate(D, A, 90°))
  prove perpendicular(PR, QS)
  prove equal-length(PR, QS)
  expect true
}

# The squares of the sides exceed those of the diagonals by four times the squared distance between the diagonals'
# midpoints.
theorem euler_quadrilateral "Euler's quadrilateral theorem" {
  points A, B, C, D, M, N
  assume midpoint(M, AC)
  assume midpoint(N, BD)
  prove dist(AB)^2 + dist(BC)^2 + dist(CD)^2 + dist(DA)^2 = dist(AC)^2 + dist(BD)^2 + 4 * dist(MN)^2
  expect true
}

# From a point of the line through the midpoints of the diagonals, the triangles on two opposite sides make up half
# the quadrilateral.
theorem anne "Anne's theorem" {
  points A, B, C, D, M, N, P
  assume midpoint(M, AC)
  assume midpoint(N, BD)
  assume on-line(P, MN)
  prove area(PAB) + area(PCD) = area(PBC) + area(PDA)
  expect true
}

# The area of a quadrilateral follows from its sides and its diagonals.
theorem bretschneider "Bretschneider's formula" {
  points A, B, C, D
  prove 16 * area(A, B, C, D)^2 = 4 * dist(AC)^2 * dist(BD)^2 - (dist(AB)^2 - dist(BC)^2 + dist(CD)^2 - dist(DA)^2)^2
  expect true
}

# The bisectors of neighbouring angles of a convex quadrilateral meet in four concyclic points.
theorem bisector_quadrilateral "The quadrilateral of the angle bisectors" {
  points A, B, C, D
  assume convex(A, B, C, D)
  let a = bisector(D, A, B)
  let b = bisector(A, B, C)
  let c = bisector(B, C, D)
  let d = bisector(C, D, A)
  prove concyclic(intersect(a, b), intersect(b, c), intersect(c, d), intersect(d, a))
  expect true
}
