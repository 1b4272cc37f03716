# What it takes for centres to coincide or to line up. Several answers are alternatives, joined by "or".

# A triangle whose centroid is equally far from the vertices is equilateral.
theorem centroid_is_circumcenter "The centroid as circumcentre" {
  points A, B, C, G
  assume 3 * G = A + B + C
  assume dist(GA) = dist(GB) = dist(GC)
  prove dist(AB) = dist(BC) = dist(CA)
  expect true
}

# A triangle whose orthocentre is its incentre is equilateral.
theorem orthocenter_is_incenter "The orthocentre as incentre" {
  points A, B, C
  assume orthocenter(A, B, C) = incenter(A, B, C)
  prove dist(AB) = dist(BC) = dist(CA)
  expect true
}

# The incentre is on Euler's line only in an isosceles triangle.
theorem incenter_on_euler_line "The incentre on Euler's line" {
  points A, B, C
  assume collinear(incenter(A, B, C), centroid(A, B, C), orthocenter(A, B, C))
  prove equal-length(AB, AC) or equal-length(BC, BA) or equal-length(CA, CB)
  expect true
}

# If Euler's line passes through a vertex, the triangle is isosceles or right-angled there.
theorem euler_line_through_vertex "Euler's line through a vertex" {
  points A, B, C
  assume collinear(A, circumcenter(A, B, C), centroid(A, B, C))
  prove equal-length(AB, AC) or perpendicular(AB, AC)
  expect true
}

# If Euler's line is parallel to a side, the tangents of the angles at that side have the product 3.
theorem euler_line_parallel "Euler's line parallel to a side" {
  points A, B, C
  assume parallel(line(circumcenter(A, B, C), centroid(A, B, C)), BC)
  prove tan(angle(C, B, A)) * tan(angle(A, C, B)) = 3
  expect true
}

# Only a right triangle has its orthocentre on its circumcircle.
theorem orthocenter_on_circumcircle "The orthocentre on the circumcircle" {
  points A, B, C
  assume concyclic(A, B, C, orthocenter(A, B, C))
  prove perpendicular(AB, AC) or perpendicular(BC, BA) or perpendicular(CA, CB)
  expect true
}

# If a vertex is equally far from the orthocentre and the circumcentre, its angle is 60° or 120°.
theorem vertex_equidistant "A vertex as far from the orthocentre as from the circumcentre" {
  points A, B, C
  assume dist(A, orthocenter(A, B, C)) = dist(A, circumcenter(A, B, C))
  prove angle(B, A, C) = 60° or angle(B, A, C) = 120°
  expect true
}

# If the line from the incentre to the centroid is parallel to a side, that side is the mean of the other two.
theorem arithmetic_sides "Sides in arithmetic progression" {
  points A, B, C
  assume parallel(line(incenter(A, B, C), centroid(A, B, C)), BC)
  prove 2 * dist(BC) = dist(CA) + dist(AB)
  expect true
}

# If the centroid is concyclic with a vertex and the midpoints next to it, the squares of the sides are in arithmetic
# progression.
theorem automedian "The automedian triangle" {
  points A, B, C
  assume not collinear(A, B, C)
  assume concyclic(A, midpoint(AB), centroid(A, B, C), midpoint(AC))
  prove 2 * dist(BC)^2 = dist(CA)^2 + dist(AB)^2
  expect true
}

# A triangle whose medians make equal angles with the sides, taken in turn, is equilateral.
theorem equal_brocard_cevians "The Brocard point as centroid" {
  points A, B, C
  let G = centroid(A, B, C)
  assume not collinear(A, B, C)
  assume angle(B, A, G) = angle(C, B, G) = angle(A, C, G)
  prove dist(AB) = dist(BC) = dist(CA)
  expect true
}

# Only the centroid cuts a triangle into three triangles of equal signed area.
theorem equal_areas_centroid "The point of three equal areas" {
  points A, B, C, P
  assume area(PBC) = area(PCA) = area(PAB)
  prove P = centroid(A, B, C)
  expect true
}

# A point whose distances from the vertices are inversely as the opposite sides has an equilateral pedal triangle.
theorem isodynamic_point "The isodynamic points" {
  points A, B, C, P
  assume dist(PA) * dist(BC) = dist(PB) * dist(CA) = dist(PC) * dist(AB)
  let X = foot(P, BC)
  let Y = foot(P, CA)
  let Z = foot(P, AB)
  prove dist(XY) = dist(YZ) = dist(ZX)
  expect true
}
