# Configurations that come up again and again in competitions.

# The lines from the midpoint of a side to the feet of the other two altitudes touch the circle through these feet and
# the vertex.
theorem three_tangents_lemma "The three tangents lemma" {
  points A, B, C, E, F, M
  assume on-line(E, CA) and perpendicular(BE, CA)
  assume on-line(F, AB) and perpendicular(CF, AB)
  assume midpoint(M, BC)
  prove tangent(ME, circle(A, E, F))
  expect true
}

# The circle over AH meets the circumcircle again on the line from the orthocentre H to the midpoint of BC.
theorem queue_point "The orthocentre, the midpoint and the second circle" {
  points A, B, C
  let H = orthocenter(A, B, C)
  let Q = intersect(diameter-circle(AH), circle(A, B, C)) != A
  prove collinear(Q, H, midpoint(BC))
  expect true
}

# The circle over AI meets the circumcircle again in line with the incircle's contact with BC and the midpoint of the
# arc below it.
theorem sharky_devil "The Sharky-Devil point" {
  points A, B, C
  let I = incenter(A, B, C)
  let k = circle(A, B, C)
  let S = intersect(diameter-circle(AI), k) != A
  let M = intersect(AI, k) != A
  prove collinear(S, foot(I, BC), M)
  expect true
}

# The midpoint of an altitude, the incircle's contact with its side and the excentre beyond that side are collinear.
theorem altitude_midpoint_excenter "The midpoint of an altitude and the excentre" {
  points A, B, C
  prove collinear(midpoint(A, foot(A, BC)), foot(incenter(A, B, C), BC), excenter(A, B, C))
  expect true
}

# A line from the midpoint of an arc meets the chord and the circle at distances whose product is the squared distance
# to an end of the chord.
theorem shooting_lemma "The shooting lemma" {
  points A, B, M, X, Y
  assume equal-length(MA, MB)
  assume on-line(X, AB)
  assume on-line(Y, MX)
  assume concyclic(A, B, M, Y)
  assume Y != M
  prove dot(MX, MY) = dist(MA)^2
  expect true
}

# The mixtilinear incircle touches the circumcircle on the line from the midpoint of the arc BAC through the incentre.
theorem mixtilinear_contact "The contact of the mixtilinear incircle" {
  points A, B, C
  let I = incenter(A, B, C)
  let k = circle(A, B, C)
  let J = intersect(AI, perpendicular(intersect(perpendicular(I, AI), AB), AB))
  let N = intersect(external-bisector(B, A, C), k) != A
  let T = intersect(NI, k) != N
  prove collinear(center(k), J, T)
  prove dist(JT) = dist(J, AB)
  expect true
}

# If AP and AQ are isogonal in the angle BAC, so are the lines to the meets of BP with CQ and of BQ with CP.
theorem isogonal_lines_lemma "The isogonal lines lemma" {
  points A, B, C, P, Q, X, Y
  assume equal-angle(B, A, P, Q, A, C)
  assume on-line(X, BP) and on-line(X, CQ)
  assume on-line(Y, BQ) and on-line(Y, CP)
  prove equal-angle(B, A, X, Y, A, C)
  expect true
}

# If the angles ABP and PCA are equal, then AP is isogonal to the line from A to the fourth vertex of the
# parallelogram BPCQ.
theorem parallelogram_isogonality "The parallelogram isogonality lemma" {
  points A, B, C, P, Q
  assume equal-angle(A, B, P, P, C, A)
  assume parallelogram(B, P, C, Q)
  prove equal-angle(B, A, P, Q, A, C)
  expect true
}

# Points whose powers in two circles have one ratio are on a circle through the common points of the two.
theorem forgotten_coaxality "The coaxality lemma" {
  points A, B, U, V, P, Q
  let k = circle(A, B, U)
  let l = circle(A, B, V)
  assume power(P, k) * power(Q, l) = power(Q, k) * power(P, l)
  prove concyclic(A, B, P, Q)
  expect true
}

# Extend three concurrent cevians to the circumcircle and reflect the ends in the sides: the images are concyclic with
# the orthocentre.
theorem hagge_circle "The Hagge circle" {
  points A, B, C, P
  let k = circle(A, B, C)
  let X = intersect(AP, k) != A
  let Y = intersect(BP, k) != B
  let Z = intersect(CP, k) != C
  prove concyclic(reflect(X, BC), reflect(Y, CA), reflect(Z, AB), orthocenter(A, B, C))
  expect true
}

# The mirror images in the sides of a line through the orthocentre meet on the circumcircle.
theorem anti_steiner_point "The anti-Steiner point" {
  points A, B, C, P
  let H = orthocenter(A, B, C)
  let a = line(reflect(H, BC), reflect(P, BC))
  let b = line(reflect(H, CA), reflect(P, CA))
  let c = line(reflect(H, AB), reflect(P, AB))
  prove concurrent(a, b, c)
  prove concyclic(A, B, C, intersect(a, b))
  expect true
}

# If a line is parallel to Euler's line of a triangle, then Euler's line of the triangle that it cuts off at one
# vertex is parallel to the opposite side.
theorem zeeman "Zeeman's theorem" {
  points A, B, C
  let D on AB
  let E = intersect(parallel(D, line(centroid(ABC), orthocenter(ABC))), AC)
  prove parallel(line(centroid(ADE), orthocenter(ADE)), BC)
  expect true
}
