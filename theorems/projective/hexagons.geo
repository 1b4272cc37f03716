# Hexagons in and about a circle or a conic.

# The opposite sides of a hexagon inscribed in a conic meet in three collinear points.
theorem pascal "Pascal's theorem" {
  points A, B, C, D, E
  let F on conic(A, B, C, D, E)
  let X = intersect(AB, DE)
  let Y = intersect(BC, EF)
  let Z = intersect(CD, FA)
  prove collinear(X, Y, Z)
  expect true
}

# The main diagonals of a hexagon circumscribed about a circle are concurrent.
theorem brianchon "Brianchon's theorem" {
  points O, T1
  let k = circle(O, T1)
  let T2 on k
  let T3 on k
  let T4 on k
  let T5 on k
  let T6 on k
  let A = intersect(tangent-at(T1, k), tangent-at(T2, k))
  let B = intersect(tangent-at(T2, k), tangent-at(T3, k))
  let C = intersect(tangent-at(T3, k), tangent-at(T4, k))
  let D = intersect(tangent-at(T4, k), tangent-at(T5, k))
  let E = intersect(tangent-at(T5, k), tangent-at(T6, k))
  let F = intersect(tangent-at(T6, k), tangent-at(T1, k))
  prove concurrent(AD, BE, CF)
  expect true
}

# The Pascal lines of the hexagons ABCDEF, ADCFEB and AFCBED in a circle are concurrent.
theorem steiner_point_hexagram "The Steiner points of the mystic hexagram" {
  points A, B, C, D, E, F
  assume concyclic(A, B, C, D, E, F)
  let p = line(intersect(AB, DE), intersect(BC, EF))
  let q = line(intersect(AD, FE), intersect(DC, EB))
  let r = line(intersect(AF, BE), intersect(FC, ED))
  prove concurrent(p, q, r)
  expect true
}

# The Pascal lines of the hexagons ABFDCE, AEFBDC and ABDFEC in a circle are concurrent.
theorem kirkman_point "The Kirkman points of the mystic hexagram" {
  points A, B, C, D, E, F
  assume concyclic(A, B, C, D, E, F)
  let p = line(intersect(AB, DC), intersect(BF, CE))
  let q = line(intersect(AE, BD), intersect(EF, DC))
  let r = line(intersect(AB, FE), intersect(BD, EC))
  prove concurrent(p, q, r)
  expect true
}

# The tangents at opposite vertices of a cyclic quadrilateral meet on the line through the meets of its opposite
# sides.
theorem maclaurin_quadrilateral "Maclaurin's theorem on an inscribed quadrilateral" {
  points A, B, C
  let k = circle(A, B, C)
  let D on k
  prove collinear(intersect(AB, CD), intersect(AD, BC), intersect(tangent-at(A, k), tangent-at(C, k)))
  expect true
}

# Concurrent chords of the incircle from its three contacts end in points that are in perspective with the triangle.
theorem steinbart "Steinbart's theorem" {
  points D, E, F, P
  let k = circle(D, E, F)
  let A = pole(EF, k)
  let B = pole(FD, k)
  let C = pole(DE, k)
  let X = intersect(DP, k) != D
  let Y = intersect(EP, k) != E
  let Z = intersect(FP, k) != F
  prove concurrent(AX, BY, CZ)
  expect true
}
