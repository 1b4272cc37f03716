# The incircle, the excircles and the centres that come from them.

# A bisector meets the circumcircle at a point equally far from the other two vertices, the incentre and the excentre.
theorem incenter_excenter "The incentre-excentre lemma" {
  points A, B, C
  let I = incenter(A, B, C)
  let J = excenter(A, B, C)
  let M = intersect(AI, circle(A, B, C)) != A
  prove dist(MB) = dist(MI) = dist(MC)
  prove midpoint(M, IJ)
  expect true
}

# The incentre is the orthocentre of the three excentres.
theorem excentral_orthocenter "The excentral triangle" {
  points A, B, C
  let Ia = excenter(A, B, C)
  let Ib = excenter(B, C, A)
  let Ic = excenter(C, A, B)
  prove orthocenter(Ia, Ib, Ic) = incenter(A, B, C)
  expect true
}

# The circle through the excentres is centred at the reflection of the incentre in the circumcentre, and has twice the
# circumradius.
theorem bevan_point "The Bevan point" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let I = incenter(A, B, C)
  let Ia = excenter(A, B, C)
  let Ib = excenter(B, C, A)
  let Ic = excenter(C, A, B)
  let V = circumcenter(Ia, Ib, Ic)
  prove midpoint(O, IV)
  prove dist(V, Ia) = 2 * dist(OA)
  expect true
}

# The lines from the vertices to the points where the incircle touches the opposite sides are concurrent.
theorem gergonne_point "The Gergonne point" {
  points A, B, C
  let I = incenter(A, B, C)
  let D = foot(I, BC)
  let E = foot(I, CA)
  let F = foot(I, AB)
  prove concurrent(AD, BE, CF)
  expect true
}

# The lines from the vertices to the points where the excircles touch the opposite sides are concurrent.
theorem nagel_point "The Nagel point" {
  points A, B, C
  let X = foot(excenter(A, B, C), BC)
  let Y = foot(excenter(B, C, A), CA)
  let Z = foot(excenter(C, A, B), AB)
  prove concurrent(AX, BY, CZ)
  expect true
}

# The centroid lies a third of the way from the incentre to the Nagel point.
theorem nagel_line "The Nagel line" {
  points A, B, C
  let I = incenter(A, B, C)
  let G = centroid(A, B, C)
  let N = intersect(line(A, foot(excenter(A, B, C), BC)), line(B, foot(excenter(B, C, A), CA)))
  prove G = divide(IN, 1 / 3)
  expect true
}

# The incentre of the medial triangle has the same power in the three excircles.
theorem spieker_center "The Spieker centre" {
  points A, B, C
  let S = incenter(midpoint(BC), midpoint(CA), midpoint(AB))
  prove power(S, excircle(A, B, C)) = power(S, excircle(B, C, A)) = power(S, excircle(C, A, B))
  expect true
}

# The lines from the excentres through the midpoints of the matching sides are concurrent.
theorem mittenpunkt "The mittenpunkt" {
  points A, B, C
  let Ia = excenter(A, B, C)
  let Ib = excenter(B, C, A)
  let Ic = excenter(C, A, B)
  let Ma = midpoint(BC)
  let Mb = midpoint(CA)
  let Mc = midpoint(AB)
  prove concurrent(IaMa, IbMb, IcMc)
  expect true
}

# Extend the two sides at each vertex by the length of the opposite side: the six ends are on a circle about the
# incentre.
theorem conway_circle "Conway's circle" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let I = incenter(A, B, C)
  let A1 = divide(AB, -a / c)
  let A2 = divide(AC, -a / b)
  let B1 = divide(BC, -b / a)
  let B2 = divide(BA, -b / c)
  let C1 = divide(CA, -c / b)
  let C2 = divide(CB, -c / a)
  prove dist(I, A1) = dist(I, A2) = dist(I, B1) = dist(I, B2) = dist(I, C1) = dist(I, C2)
  expect true
}

# The parallels through the Gergonne point to the sides of the contact triangle meet the sides in six concyclic
# points.
theorem adams_circle "Adams' circle" {
  points A, B, C
  let I = incenter(A, B, C)
  let D = foot(I, BC)
  let E = foot(I, CA)
  let F = foot(I, AB)
  let G = intersect(AD, BE)
  let p = parallel(G, EF)
  let q = parallel(G, FD)
  let r = parallel(G, DE)
  let P1 = intersect(p, CA)
  let P2 = intersect(p, AB)
  let Q1 = intersect(q, AB)
  let Q2 = intersect(q, BC)
  let R1 = intersect(r, BC)
  let R2 = intersect(r, CA)
  prove concyclic(P1, P2, Q1, Q2, R1, R2)
  expect true
}

# Reflect the midpoint of each arc of the circumcircle in its side: the three images and the orthocentre are
# concyclic.
theorem fuhrmann_circle "The Fuhrmann circle" {
  points A, B, C
  let I = incenter(A, B, C)
  let H = orthocenter(A, B, C)
  let k = circle(A, B, C)
  let X = intersect(AI, k) != A
  let Y = intersect(BI, k) != B
  let Z = intersect(CI, k) != C
  prove concyclic(reflect(X, BC), reflect(Y, CA), reflect(Z, AB), H)
  expect true
}

# The point of the incircle opposite its contact with a side is on the line from the vertex to the excircle's contact.
theorem incircle_diameter "The diameter of the incircle" {
  points A, B, C
  let I = incenter(A, B, C)
  let D = foot(I, BC)
  let X = foot(excenter(A, B, C), BC)
  prove collinear(A, reflect(D, I), X)
  expect true
}

# The foot of a vertex on the bisector at another vertex is on a chord of contact of the incircle and on a midline.
theorem iran_lemma "The Iran lemma" {
  points A, B, C
  let I = incenter(A, B, C)
  let E = foot(I, CA)
  let F = foot(I, AB)
  let K = foot(C, BI)
  prove on-line(K, EF)
  prove collinear(K, midpoint(BC), midpoint(CA))
  expect true
}

# The radius of the incircle to one side meets the chord of the other two contacts on the median.
theorem incircle_median "The median and the chord of contact" {
  points A, B, C
  let I = incenter(A, B, C)
  let D = foot(I, BC)
  let E = foot(I, CA)
  let F = foot(I, AB)
  prove concurrent(DI, EF, line(A, midpoint(BC)))
  expect true
}

# The orthocentre of the contact triangle is on the line through the incentre and the circumcentre.
theorem contact_euler_line "Euler's line of the contact triangle" {
  points A, B, C
  let I = incenter(A, B, C)
  let O = circumcenter(A, B, C)
  let D = foot(I, BC)
  let E = foot(I, CA)
  let F = foot(I, AB)
  prove on-line(orthocenter(D, E, F), OI)
  expect true
}

# Three points at equal distances from the incentre along its perpendiculars to the sides are in perspective with the
# triangle.
theorem kariya "Kariya's theorem" {
  points A, B, C
  parameters t
  let I = incenter(A, B, C)
  let X = divide(I, foot(I, BC), t)
  let Y = divide(I, foot(I, CA), t)
  let Z = divide(I, foot(I, AB), t)
  prove concurrent(AX, BY, CZ)
  expect true
}

# The external bisectors meet the opposite sides in three points of a line perpendicular to the join of incentre and
# circumcentre.
theorem antiorthic_axis "The antiorthic axis" {
  points A, B, C
  let X = intersect(external-bisector(C, A, B), BC)
  let Y = intersect(external-bisector(A, B, C), CA)
  let Z = intersect(external-bisector(B, C, A), AB)
  prove collinear(X, Y, Z)
  prove perpendicular(XY, line(incenter(A, B, C), circumcenter(A, B, C)))
  expect true
}
