# Statements that hold on some branches of the figure and fail on others. An order hypothesis would choose the branch.

# Two sides and an angle that is not between them leave two triangles.
theorem side_side_angle "The ambiguous case" {
  points A, B, C, D, E, F
  assume equal-length(AB, DE)
  assume equal-angle(B, A, C, E, D, F)
  assume equal-length(BC, EF)
  prove equal-length(AC, DF)
  expect partly-true
}

# The parts add up to the whole only if the point is between the ends.
theorem segment_addition_unordered "The addition of segments without order" {
  points A, B, P
  assume on-line(P, AB)
  prove dist(AP) + dist(PB) = dist(AB)
  expect partly-true
}

# Which of the three products is the sum of the others depends on the order of the points on the circle.
theorem ptolemy_unordered "Ptolemy's equality without order" {
  points A, B, C, D
  assume concyclic(A, B, C, D)
  prove dist(AC) * dist(BD) = dist(AB) * dist(CD) + dist(BC) * dist(DA)
  expect partly-true
}

# Beyond a side, that side's distance must be subtracted.
theorem viviani_outside "Viviani's theorem outside the triangle" {
  points A, B, P
  let C = rotate(B, A, 60°)
  prove dist(P, BC) + dist(P, CA) + dist(P, AB) = dist(A, BC)
  expect partly-true
}

# When the circumcentre is outside, one of its distances counts negatively.
theorem carnot_obtuse "Carnot's sum in an obtuse triangle" {
  points A, B, C
  let O = circumcenter(A, B, C)
  prove dist(O, BC) + dist(O, CA) + dist(O, AB) = dist(OA) + radius(incircle(A, B, C))
  expect partly-true
}

# This holds in an acute triangle; in an obtuse one the orthocentre is an excentre.
theorem orthic_incenter "The orthocentre as incentre of the orthic triangle" {
  points A, B, C
  let D = foot(A, BC)
  let E = foot(B, CA)
  let F = foot(C, AB)
  prove incenter(D, E, F) = orthocenter(A, B, C)
  expect partly-true
}

# Directed angles cannot tell an internal bisector from an external one, so the point may be an excentre.
theorem equidistant_point_incenter "Equal angles do not choose the bisector" {
  points A, B, C, P
  assume equal-angle(B, A, P, P, A, C)
  assume equal-angle(C, B, P, P, B, A)
  prove P = incenter(A, B, C)
  expect partly-true
}

# Equal opposite sides make a parallelogram only if the sides do not cross.
theorem crossed_parallelogram "The crossed parallelogram" {
  points A, B, C, D
  assume equal-length(AB, CD)
  assume equal-length(BC, DA)
  prove parallel(AB, CD)
  expect partly-true
}

# The three equilateral triangles must all point outwards or all inwards.
theorem napoleon_unoriented "Napoleon's theorem without orientation" {
  points A, B, C, D, E, F
  assume dist(DB) = dist(DC) = dist(BC)
  assume dist(EC) = dist(EA) = dist(CA)
  assume dist(FA) = dist(FB) = dist(AB)
  prove equal-length(centroid(DBC), centroid(ECA), centroid(DBC), centroid(FAB))
  expect partly-true
}

# A triangle with two equal external bisectors may be isosceles, and may not: the one with the angles 12°, 132° and
# 36° is not.
theorem external_steiner_lehmus "Steiner–Lehmus for external bisectors" {
  points A, B, C
  let D = intersect(external-bisector(B, A, C), BC)
  let E = intersect(external-bisector(A, B, C), CA)
  assume equal-length(AD, BE)
  prove equal-length(CA, CB)
  expect partly-true
}

# The centres are the sum of the radii apart if the circles touch from outside, and the difference if from inside.
theorem tangent_circles_distance "The centres of tangent circles" {
  points O, P, A, B
  assume tangent(circle(O, A), circle(P, B))
  prove dist(OP) = dist(OA) + dist(PB)
  expect partly-true
}
