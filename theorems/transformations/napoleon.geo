# Figures raised on the sides of a triangle. Turning every side the same way raises them all outwards or all inwards.

# The centres of the equilateral triangles on the sides of a triangle form an equilateral triangle.
theorem napoleon "Napoleon's theorem" {
  points A, B, C
  let X = centroid(B, C, rotate(B, C, 60°))
  let Y = centroid(C, A, rotate(C, A, 60°))
  let Z = centroid(A, B, rotate(A, B, 60°))
  prove dist(XY) = dist(YZ) = dist(ZX)
  expect true
}

# The signed areas of the outer and the inner Napoleon triangle add up to the area of the triangle.
theorem napoleon_areas "The areas of Napoleon's triangles" {
  points A, B, C
  let X = centroid(B, C, rotate(B, C, 60°))
  let Y = centroid(C, A, rotate(C, A, 60°))
  let Z = centroid(A, B, rotate(A, B, 60°))
  prove area(X, Y, Z) + area(reflect(X, BC), reflect(Y, CA), reflect(Z, AB)) = area(A, B, C)
  expect true
}

# The segments from the vertices to the tips of the equilateral triangles on the opposite sides are concurrent and
# equally long.
theorem fermat_point "The Fermat–Torricelli point" {
  points A, B, C
  let X = rotate(B, C, 60°)
  let Y = rotate(C, A, 60°)
  let Z = rotate(A, B, 60°)
  prove concurrent(AX, BY, CZ)
  prove dist(AX) = dist(BY) = dist(CZ)
  expect true
}

# The tips of similar isosceles triangles on the sides are in perspective with the triangle, from a point of the conic
# through the vertices, the centroid and the orthocentre.
theorem kiepert "Kiepert's theorem" {
  points A, B, C
  parameters t
  let X = midpoint(BC) + t * perp(C - B)
  let Y = midpoint(CA) + t * perp(A - C)
  let Z = midpoint(AB) + t * perp(B - A)
  let P = intersect(AX, BY)
  prove on-line(P, CZ)
  prove coconic(A, B, C, centroid(A, B, C), orthocenter(A, B, C), P)
  expect true
}

# The adjacent trisectors of the angles of a triangle meet in the vertices of an equilateral triangle.
theorem morley "Morley's trisector theorem" {
  points A, B, C
  let X = intersect(trisector(C, B, A), trisector(B, C, A))
  let Y = intersect(trisector(A, C, B), trisector(C, A, B))
  let Z = intersect(trisector(B, A, C), trisector(A, B, C))
  prove dist(XY) = dist(YZ) = dist(ZX)
  expect true
}

# The line from a vertex to the centre of the square on the opposite side is equal and perpendicular to the join of
# the other two centres.
theorem vecten "The Vecten point" {
  points A, B, C
  let X = midpoint(B, rotate(B, C, 90°))
  let Y = midpoint(C, rotate(C, A, 90°))
  let Z = midpoint(A, rotate(A, B, 90°))
  prove perpendicular(AX, YZ)
  prove equal-length(AX, YZ)
  expect true
}

# Raise squares on two sides of a triangle: the point halfway between their corners opposite the common vertex does
# not depend on that vertex.
theorem bottema "Bottema's theorem" {
  points A, B, C
  let M = midpoint(rotate(C, A, 90°), rotate(C, B, -90°))
  prove M = midpoint(B, rotate(B, A, 90°))
  expect true
}

# With squares on two sides of a triangle, the median of the triangle between the squares is an altitude of the first,
# and half its base.
theorem brides_chair "The bride's chair" {
  points A, B, C
  let P = rotate(B, A, -90°)
  let Q = rotate(C, A, 90°)
  let M = midpoint(PQ)
  prove perpendicular(AM, BC)
  prove 2 * dist(AM) = dist(BC)
  expect true
}

# The outer sides of the squares on a triangle's sides form a triangle in perspective with it from the symmedian
# point.
theorem grebe "Grebe's construction of the symmedian point" {
  points A, B, C
  let p = parallel(rotate(B, C, 90°), BC)
  let q = parallel(rotate(C, A, 90°), CA)
  let r = parallel(rotate(A, B, 90°), AB)
  let K = intersect(line(A, intersect(q, r)), line(B, intersect(r, p)))
  prove K = isogonal-conjugate(centroid(A, B, C), A, B, C)
  expect true
}

# Parallelograms on two sides of a triangle together equal the one on the third side whose edge is the shift between
# the vertex and the meet of their outer sides.
theorem pappus_area "Pappus' area theorem" {
  points A, B, C, D, F
  let E = translate(D, AB)
  let G = translate(F, AC)
  let P = intersect(DE, FG)
  prove area(B, A, D, E) + area(A, C, G, F) = area(B, C, translate(C, AP), translate(B, AP))
  expect true
}
