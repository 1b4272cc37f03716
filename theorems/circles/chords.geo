# Chords, the power of a point and radical axes.

# Two chords through a point are divided by it into parts with equal products.
theorem intersecting_chords "The intersecting chords theorem (Euclid III.35)" {
  points A, B, C, D, P
  assume concyclic(A, B, C, D)
  assume on-line(P, AB)
  assume on-line(P, CD)
  prove dist(PA) * dist(PB) = dist(PC) * dist(PD)
  expect true
}

# The square of a tangent is the product of the distances along a secant from the same point.
theorem tangent_secant "The tangent-secant theorem (Euclid III.36)" {
  points O, T, A, B, P
  assume dist(OT) = dist(OA) = dist(OB)
  assume perpendicular(PT, OT)
  assume on-line(P, AB)
  prove dist(PT)^2 = dot(PA, PB)
  expect true
}

# The two tangents from a point to a circle are equally long.
theorem equal_tangents "The two tangents from a point" {
  points O, S, T, P
  assume equal-length(OS, OT)
  assume perpendicular(PS, OS)
  assume perpendicular(PT, OT)
  prove equal-length(PS, PT)
  expect true
}

# The common chord of two circles is perpendicular to their line of centres.
theorem common_chord "The common chord" {
  points O, P, A, B
  assume equal-length(OA, OB)
  assume equal-length(PA, PB)
  prove perpendicular(AB, OP)
  expect true
}

# The radical axes of three circles, taken in pairs, are concurrent.
theorem radical_center "The radical centre" {
  points A, B, C
  parameters r, s, t
  let a = circle(A, r)
  let b = circle(B, s)
  let c = circle(C, t)
  prove concurrent(radical-axis(b, c), radical-axis(c, a), radical-axis(a, b))
  expect true
}

# Two chords through the midpoint of a third span a butterfly whose wings cut the third at equal distances from that
# midpoint.
theorem butterfly "The butterfly theorem" {
  points O, P
  let k = circle(O, P)
  let Q on k
  let M = midpoint(PQ)
  let A on k
  let B = intersect(AM, k) != A
  let C on k
  let D = intersect(CM, k) != C
  let X = intersect(AD, PQ)
  let Y = intersect(BC, PQ)
  prove midpoint(M, XY)
  expect true
}

# The lines from a point of a circle to two fixed points of it cut a fixed chord CD at E and F so that CE·FD/EF is
# constant.
theorem haruki_lemma "Haruki's lemma" {
  points A, B, C
  let k = circle(A, B, C)
  let D on k
  let P on k
  let Q on k
  let E = intersect(PA, CD)
  let F = intersect(PB, CD)
  let X = intersect(QA, CD)
  let Y = intersect(QB, CD)
  prove dot(CE, FD) / dot(EF, CD) = dot(CX, YD) / dot(XY, CD)
  expect true
}

# The squares of the four parts of two perpendicular chords add up to the square of the diameter.
theorem perpendicular_chords "Archimedes' perpendicular chords" {
  points O, A, B, C, D, P
  assume distinct(A, B, C, D)
  assume dist(OA) = dist(OB) = dist(OC) = dist(OD)
  assume perpendicular(AB, CD)
  assume on-line(P, AB)
  assume on-line(P, CD)
  prove dist(PA)^2 + dist(PB)^2 + dist(PC)^2 + dist(PD)^2 = 4 * dist(OA)^2
  expect true
}

# The points whose distances from two points have a given ratio are on the circle whose diameter divides their segment
# in that ratio, inside and outside.
theorem apollonius_circle "The circle of Apollonius" {
  points A, B, P
  parameters k
  assume dist(PA)^2 = k^2 * dist(PB)^2
  let X = divide(AB, k, 1)
  let Y = divide(AB, -k, 1)
  prove on-circle(P, diameter-circle(XY))
  expect true
}

# The tangents from the centre of each of two circles to the other cut equal chords from the circles that they start
# in.
theorem eyeball "The eyeball theorem" {
  points O, P, S, T
  assume perpendicular(OS, SP)
  assume perpendicular(PT, TO)
  let X = intersect(OS, circle(O, T))
  let Y = intersect(PT, circle(P, S))
  prove dist(X, reflect(X, OP)) = dist(Y, reflect(Y, OP))
  expect true
}
