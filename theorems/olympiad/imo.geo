# Problems of the International Mathematical Olympiad, restated.

# Squares stand side by side on the two parts of a segment. Their circumcircles meet again at N, and so do the lines
# from each end of the segment to the upper inner corner of the other square.
theorem imo_1959_5 "IMO 1959, problem 5" {
  points A, B
  let M on AB
  let C = rotate(A, M, -90°)
  let F = rotate(B, M, 90°)
  let N = intersect(diameter-circle(AC), diameter-circle(BF)) != M
  prove on-line(N, AF)
  prove on-line(N, BC)
  expect true
}

# Raise on the sides of a triangle three triangles with the base angles 45° and 30°, 30° and 45°, and 15° and 15°:
# their tips form a right isosceles triangle.
theorem imo_1975_3 "IMO 1975, problem 3" {
  points A, B, C, P, Q, R
  assume angle(P, B, C) = 45° and angle(B, C, P) = 30°
  assume angle(C, A, Q) = 45° and angle(Q, C, A) = 30°
  assume angle(A, B, R) = 15° and angle(R, A, B) = 15°
  prove perpendicular(RP, RQ)
  prove equal-length(RP, RQ)
  expect true
}

# If points that divide two diagonals of a regular hexagon in one ratio are in line with the vertex B, the square of
# that ratio is 1/3.
theorem imo_1982_5 "IMO 1982, problem 5" {
  points O, A
  variables r
  let B = rotate(A, O, 60°)
  let C = rotate(A, O, 120°)
  let E = rotate(A, O, 240°)
  assume collinear(B, divide(AC, r), divide(CE, r))
  prove r^2 = 1 / 3
  expect true
}

# A circle about O through A and C cuts BA and BC again at K and N. The circles ABC and KBN meet again at a point that
# sees OB under a right angle.
theorem imo_1985_5 "IMO 1985, problem 5" {
  points A, B, C
  let O on perpendicular-bisector(AC)
  let K = intersect(AB, circle(O, A)) != A
  let N = intersect(BC, circle(O, A)) != C
  let M = intersect(circle(A, B, C), circle(K, B, N)) != B
  prove perpendicular(MO, MB)
  expect true
}

# The feet on two sides of the foot of a bisector, its vertex and its end on the circumcircle span the area of the
# triangle.
theorem imo_1987_2 "IMO 1987, problem 2" {
  points A, B, C
  let L = intersect(bisector(B, A, C), BC)
  let N = intersect(AL, circle(A, B, C)) != A
  prove area(A, foot(L, AB), N, foot(L, AC)) = area(A, B, C)
  expect true
}

# One direction: in an isosceles triangle, with O on the axis and OB perpendicular to AB, the perpendicular to OQ at a
# point Q of the base is bisected there by the legs.
theorem imo_1994_2 "IMO 1994, problem 2" {
  points B, C, A, O, Q, E, F
  assume equal-length(AB, AC)
  assume equal-length(OB, OC)
  assume perpendicular(OB, AB)
  assume on-line(Q, BC)
  assume on-line(E, AB) and perpendicular(EQ, OQ)
  assume on-line(F, AC) and on-line(F, EQ)
  prove equal-length(QE, QF)
  expect true
}

# For P on the radical axis of the circles over AC and BD of one line, CP and BP meet them again at M and N. Then AM
# and DN meet on that axis.
theorem imo_1995_1 "IMO 1995, problem 1" {
  points A, B
  let C on AB
  let D on AB
  let k = diameter-circle(AC)
  let l = diameter-circle(BD)
  let P on radical-axis(k, l)
  let M = intersect(CP, k) != C
  let N = intersect(BP, l) != B
  prove concurrent(AM, DN, radical-axis(k, l))
  expect true
}

# If the angles APB and APC exceed ACB and ABC equally, then BA/BP = CA/CP, which is why the bisectors of ABP and ACP
# meet on AP.
theorem imo_1996_2 "IMO 1996, problem 2" {
  points A, B, C, P
  assume angle(A, P, B) - angle(A, C, B) = angle(C, P, A) - angle(C, B, A)
  assume not concyclic(A, B, C, P)
  prove dist(BA) * dist(CP) = dist(CA) * dist(BP)
  expect true
}

# One direction: in a cyclic quadrilateral with perpendicular diagonals, opposite sides make triangles of equal area
# with the centre.
theorem imo_1998_1 "IMO 1998, problem 1" {
  points P, A, B, C, D
  assume dist(PA) = dist(PB) = dist(PC) = dist(PD)
  assume perpendicular(AC, BD)
  assume distinct(A, B, C, D)
  prove area(A, B, P) = area(C, D, P)
  expect true
}

# The heart of the problem: a point with PBA + PCA = PBC + PCB is on the circle through B, C and the incentre, or on
# the one that crosses it at right angles.
theorem imo_2006_1 "IMO 2006, problem 1" {
  points A, B, C, P
  assume angle(P, B, A) + angle(A, C, P) = angle(C, B, P) + angle(P, C, B)
  prove concyclic(B, C, incenter(A, B, C), P) or concyclic(B, C, excenter(B, C, A), P)
  expect true
}

# With S the midpoint of RT and J on a circle through R and S, the circle JST meets the tangent at R in A, and AJ
# meets the first circle again in K. Then KT touches the circle JST.
theorem imo_2017_4 "IMO 2017, problem 4" {
  points R, S, J
  let T = reflect(R, S)
  let k = circle(R, S, J)
  let l = circle(J, S, T)
  let A = intersect(tangent-at(R, k), l)
  let K = intersect(AJ, k) != J
  prove tangent(KT, l)
  expect true
}

# With AD = AE on two sides, the perpendicular bisectors of BD and CE meet the minor arcs over these sides in the ends
# of a chord parallel to DE.
theorem imo_2018_1 "IMO 2018, problem 1" {
  points A, B, C
  assume acute(A, B, C)
  let k = circle(A, B, C)
  let D where between(D, A, B)
  let E on circle(A, D) where between(E, A, C)
  let F on perpendicular-bisector(BD), k where opposite-side(F, C, AB)
  let G on perpendicular-bisector(CE), k where opposite-side(G, B, AC)
  prove parallel(DE, FG)
  expect true
}
