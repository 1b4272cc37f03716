# The first theorems of a school course.

# The segment between the midpoints of two sides is parallel to the third and half as long.
theorem midsegment "The midsegment theorem" {
  points A, B, C, M, N
  assume midpoint(M, AB)
  assume midpoint(N, AC)
  prove parallel(MN, BC)
  prove 2 * dist(MN) = dist(BC)
  expect true
}

# A parallel to one side of a triangle divides the other two in the same ratio.
theorem intercept "The intercept theorem" {
  points A, B, C, D, E
  assume on-line(D, AB)
  assume on-line(E, AC)
  assume parallel(DE, BC)
  prove ratio(A, D, B) = ratio(A, E, C)
  expect true
}

# The base angles of an isosceles triangle are equal.
theorem pons_asinorum "Pons asinorum (Euclid I.5)" {
  points A, B, C
  assume equal-length(AB, AC)
  prove equal-angle(C, B, A, A, C, B)
  expect true
}

# An exterior angle of a triangle is the sum of the two remote interior angles.
theorem exterior_angle "The exterior angle theorem (Euclid I.32)" {
  points A, B, C, D
  assume on-line(D, BC)
  prove angle(D, C, A) = angle(C, B, A) + angle(B, A, C)
  expect true
}

# Triangles on one base whose tips are on a parallel to it have equal areas.
theorem equal_areas_between_parallels "Triangles between the same parallels (Euclid I.37)" {
  points A, B, C, D
  assume parallel(CD, AB)
  prove area(A, B, C) = area(A, B, D)
  expect true
}

# Triangles that agree in two angles have proportional sides.
theorem angle_angle_similarity "Similarity by two angles (Euclid VI.4)" {
  points A, B, C, D, E, F
  assume equal-angle(B, A, C, E, D, F)
  assume equal-angle(C, B, A, F, E, D)
  prove similar(A, B, C, D, E, F)
  expect true
}

# The midpoint of the hypotenuse is as far from the right angle as from the other vertices.
theorem median_to_hypotenuse "The median to the hypotenuse" {
  points A, B, C, M
  assume perpendicular(CA, CB)
  assume midpoint(M, AB)
  prove equal-length(MC, MA)
  expect true
}
