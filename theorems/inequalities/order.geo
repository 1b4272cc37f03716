# Conclusions about order: which point lies between, inside or on which side of what.

# The medians meet inside the triangle.
theorem centroid_inside "The centroid is inside the triangle" {
  points A, B, C
  assume not collinear(A, B, C)
  let G = centroid(A, B, C)
  prove inside(G, A, B, C)
  expect true
}

# The incentre lies in the triangle of the midpoints of the sides, whose Nagel point it is.
theorem incenter_inside_medial "The incentre is inside the medial triangle" {
  points A, B, C
  let I = incenter(A, B, C)
  prove inside(I, midpoint(BC), midpoint(CA), midpoint(AB))
  expect true
}

# The circumcentre of an acute triangle lies inside it.
theorem acute_circumcenter_inside "The circumcentre of an acute triangle" {
  points A, B, C
  assume acute(A, B, C)
  let O = circumcenter(A, B, C)
  prove inside(O, A, B, C)
  expect true
}

# Only in an acute triangle do the altitudes meet inside.
theorem inner_orthocenter_acute "An inner orthocentre makes a triangle acute" {
  points A, B, C
  let H = orthocenter(A, B, C)
  assume inside(H, A, B, C)
  prove acute(A, B, C)
  expect true
}

# An altitude of an acute triangle meets the side itself, not its extension.
theorem acute_foot_between "The feet of an acute triangle are on its sides" {
  points A, B, C
  assume acute(A, B, C)
  prove between(foot(A, BC), B, C)
  expect true
}

# If the sides at a vertex differ, the foot of its bisector is between those of its altitude and its median.
theorem bisector_between "The bisector lies between the altitude and the median" {
  points A, B, C
  assume not collinear(A, B, C)
  assume dist(AB) != dist(AC)
  let D = intersect(bisector(B, A, C), BC)
  prove between(D, foot(A, BC), midpoint(BC))
  expect true
}

# The three excentres of any triangle form an acute one.
theorem excentral_acute "The excentral triangle is acute" {
  points A, B, C
  prove acute(excenter(A, B, C), excenter(B, C, A), excenter(C, A, B))
  expect true
}

# Unless the triangle is equilateral, its incentre lies inside the circle whose diameter joins the centroid to the
# orthocentre.
theorem guinand "Guinand's theorem" {
  points A, B, C
  let I = incenter(A, B, C)
  let H = orthocenter(A, B, C)
  let G = centroid(A, B, C)
  assume G != H
  prove inside(I, diameter-circle(GH))
  expect true
}

# Every point between two points of a circle is inside it.
theorem chord_inside_circle "A chord lies inside its circle (Euclid III.2)" {
  points O, A, B, P
  assume equal-length(OA, OB)
  assume between(P, A, B)
  prove inside(P, circle(O, A))
  expect true
}

# The perpendicular to a radius at its end has no other point in or on the circle.
theorem tangent_outside_circle "A tangent lies outside its circle (Euclid III.16)" {
  points A, O, P
  assume perpendicular(OA, AP)
  prove outside(P, circle(O, A))
  expect true
}

# The lines of the diagonals of a convex quadrilateral meet between the ends of each.
theorem convex_diagonals_cross "The diagonals of a convex quadrilateral cross" {
  points A, B, C, D
  assume convex(A, B, C, D)
  let P = intersect(AC, BD)
  prove between(P, A, C)
  prove between(P, B, D)
  expect true
}

# The line from a vertex through an inner point meets the opposite side between its ends.
theorem crossbar "The crossbar theorem" {
  points A, B, C, P
  assume inside(P, A, B, C)
  prove between(intersect(AP, BC), B, C)
  expect true
}

# A line that separates two vertices of a triangle, and misses the third, separates the third from one of them.
theorem pasch "Pasch's axiom" {
  points A, B, C, P, Q
  assume opposite-side(A, B, PQ)
  assume not on-line(C, PQ)
  prove opposite-side(A, C, PQ) or opposite-side(B, C, PQ)
  expect true
}
