# Theorems of points and lines alone.

# If the vertices of a hexagon lie alternately on two lines, its opposite sides meet in three collinear points.
theorem pappus "Pappus' hexagon theorem" {
  points A, B, C, D, E, F, X, Y, Z
  assume collinear(A, B, C)
  assume collinear(D, E, F)
  assume on-line(X, AE) and on-line(X, BD)
  assume on-line(Y, AF) and on-line(Y, CD)
  assume on-line(Z, BF) and on-line(Z, CE)
  prove collinear(X, Y, Z)
  expect true
}

# If the sides of a hexagon pass alternately through two points, its main diagonals are concurrent.
theorem pappus_dual "The dual of Pappus' theorem" {
  points P, Q, A, C, E
  let B = intersect(PA, QC)
  let D = intersect(PC, QE)
  let F = intersect(PE, QA)
  prove concurrent(AD, BE, CF)
  expect true
}

# If a hexagon on two lines has two pairs of parallel opposite sides, the third pair is parallel too.
theorem pappus_affine "The affine form of Pappus' theorem" {
  points A, B, C, D, E, F
  assume collinear(A, B, C)
  assume collinear(D, E, F)
  assume parallel(AE, BD)
  assume parallel(BF, CE)
  prove parallel(AF, CD)
  expect true
}

# Shifting three points of one line cyclically gives three Pappus lines, and they are concurrent.
theorem steiner_pappus_lines "Steiner's theorem on Pappus lines" {
  points A, B, D, E
  let C on AB
  let F on DE
  let p = line(intersect(AE, BD), intersect(AF, CD))
  let q = line(intersect(AF, BE), intersect(AD, CE))
  let r = line(intersect(AD, BF), intersect(AE, CF))
  prove concurrent(p, q, r)
  expect true
}

# Two triangles in perspective from a point have matching sides that meet on a line.
theorem desargues "Desargues' theorem" {
  points O, A, B, C
  let A' on OA
  let B' on OB
  let C' on OC
  let X = intersect(BC, B'C')
  let Y = intersect(CA, C'A')
  let Z = intersect(AB, A'B')
  prove collinear(X, Y, Z)
  expect true
}

# Two triangles with parallel sides are in perspective from a point.
theorem desargues_affine "Homothetic triangles" {
  points A, B, C, D, E, F
  assume parallel(AB, DE)
  assume parallel(BC, EF)
  assume parallel(CA, FD)
  prove concurrent(AD, BE, CF)
  expect true
}

# The sides of a cevian triangle meet the matching sides of the triangle in three collinear points.
theorem trilinear_polar "The trilinear polar" {
  points A, B, C, P
  let D = intersect(AP, BC)
  let E = intersect(BP, CA)
  let F = intersect(CP, AB)
  prove collinear(intersect(EF, BC), intersect(FD, CA), intersect(DE, AB))
  expect true
}

# If two quadrilaterals have their vertices alternately on two lines and three sides of one are parallel to those of
# the other, so is the fourth.
theorem scissors "The scissors theorem" {
  points O, A, B, C, D, E, F, G, H
  assume collinear(O, A, C, E, G)
  assume collinear(O, B, D, F, H)
  assume parallel(AB, EF)
  assume parallel(BC, FG)
  assume parallel(CD, GH)
  prove parallel(DA, HE)
  expect true
}
