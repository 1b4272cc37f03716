# Lines through the vertices of a triangle, and lines across its sides. Ratios are directed: ratio(B, D, C) is BD/DC.

# Three cevians through one point divide the sides in ratios whose product is 1.
theorem ceva "Ceva's theorem" {
  points A, B, C, P, D, E, F
  assume on-line(D, BC)
  assume on-line(D, AP)
  assume on-line(E, CA)
  assume on-line(E, BP)
  assume on-line(F, AB)
  assume on-line(F, CP)
  prove ratio(B, D, C) * ratio(C, E, A) * ratio(A, F, B) = 1
  expect true
}

# A line divides the sides of a triangle in ratios whose product is -1.
theorem menelaus "Menelaus' theorem" {
  points A, B, C, D, E, F
  assume on-line(D, BC)
  assume on-line(E, CA)
  assume on-line(F, AB)
  assume collinear(D, E, F)
  prove ratio(B, D, C) * ratio(C, E, A) * ratio(A, F, B) = -1
  expect true
}

# Three cevians through one point split the angles into parts whose sines, taken alternately, have equal products.
theorem trigonometric_ceva "Ceva's theorem in sines" {
  points A, B, C, P
  prove sin(angle(BAP)) * sin(angle(CBP)) * sin(angle(ACP)) = sin(angle(PAC)) * sin(angle(PBA)) * sin(angle(PCB))
  expect true
}

# A point divides a cevian in the sum of the ratios in which its other two cevians divide the sides.
theorem van_aubel_cevians "Van Aubel's theorem on cevians" {
  points A, B, C, P
  let D = intersect(AP, BC)
  let E = intersect(BP, CA)
  let F = intersect(CP, AB)
  prove ratio(A, P, D) = ratio(A, F, B) + ratio(A, E, C)
  expect true
}

# The parts of three concurrent cevians beyond their common point, as fractions of the whole, add up to 1.
theorem gergonne_sum "The Euler–Gergonne relation" {
  points A, B, C, P
  let D = intersect(AP, BC)
  let E = intersect(BP, CA)
  let F = intersect(CP, AB)
  prove ratio(PD, AD) + ratio(PE, BE) + ratio(PF, CF) = 1
  expect true
}

# Cevians that divide the sides in the ratios x, y and z enclose a part of the triangle that depends on these alone.
theorem routh "Routh's theorem" {
  points A, B, C
  parameters x, y, z
  let D = divide(BC, x, 1)
  let E = divide(CA, y, 1)
  let F = divide(AB, z, 1)
  let P = intersect(AD, BE)
  let Q = intersect(BE, CF)
  let R = intersect(CF, AD)
  prove area(PQR) / area(ABC) = (x * y * z - 1)^2 / ((x * y + x + 1) * (y * z + y + 1) * (z * x + z + 1))
  expect true
}

# The cevians to the points that trisect the sides enclose a hexagon with a tenth of the area.
theorem marion_walter "Marion Walter's theorem" {
  points A, B, C
  let a1 = line(A, divide(BC, 1 / 3))
  let a2 = line(A, divide(BC, 2 / 3))
  let b1 = line(B, divide(CA, 1 / 3))
  let b2 = line(B, divide(CA, 2 / 3))
  let c1 = line(C, divide(AB, 1 / 3))
  let c2 = line(C, divide(AB, 2 / 3))
  let P = intersect(b2, c1)
  let Q = intersect(a1, b2)
  let R = intersect(c2, a1)
  let S = intersect(b1, c2)
  let U = intersect(a2, b1)
  let V = intersect(c1, a2)
  prove 10 * area(P, Q, R, S, U, V) = area(ABC)
  expect true
}

# Reflect the feet of three concurrent cevians in the midpoints of their sides: the new cevians are concurrent.
theorem isotomic_conjugate "Isotomic conjugates" {
  points A, B, C, P
  let D = intersect(AP, BC)
  let E = intersect(BP, CA)
  let F = intersect(CP, AB)
  let X = reflect(D, midpoint(BC))
  let Y = reflect(E, midpoint(CA))
  let Z = reflect(F, midpoint(AB))
  prove concurrent(AX, BY, CZ)
  expect true
}

# The circle through the feet of three concurrent cevians meets the sides again in the feet of three concurrent
# cevians.
theorem terquem "Terquem's theorem" {
  points A, B, C, P
  let D = intersect(AP, BC)
  let E = intersect(BP, CA)
  let F = intersect(CP, AB)
  let k = circle(D, E, F)
  let X = intersect(BC, k) != D
  let Y = intersect(CA, k) != E
  let Z = intersect(AB, k) != F
  prove concurrent(AX, BY, CZ)
  expect true
}

# A cevian triangle of a cevian triangle is in perspective with the first triangle.
theorem cevian_nest "The cevian nest" {
  points A, B, C, P, Q
  let D = intersect(AP, BC)
  let E = intersect(BP, CA)
  let F = intersect(CP, AB)
  let X = intersect(DQ, EF)
  let Y = intersect(EQ, FD)
  let Z = intersect(FQ, DE)
  prove concurrent(AX, BY, CZ)
  expect true
}

# If two cevians meet on an altitude, the altitude bisects the angle under which its foot sees their feet.
theorem blanchet "Blanchet's theorem" {
  points A, B, C, D, P, E, F
  assume on-line(D, BC)
  assume perpendicular(AD, BC)
  assume on-line(P, AD)
  assume on-line(E, CA)
  assume on-line(E, BP)
  assume on-line(F, AB)
  assume on-line(F, CP)
  prove equal-angle(F, D, A, A, D, E)
  expect true
}

# An internal bisector divides the opposite side in the ratio of the other two sides.
theorem angle_bisector_theorem "The angle bisector theorem" {
  points A, B, C
  let D = intersect(bisector(B, A, C), BC)
  prove ratio(B, D, C) = dist(AB) / dist(AC)
  expect true
}

# A line through the centroid cuts two sides in ratios, taken towards their common vertex, that add up to 1.
theorem centroid_transversal "A line through the centroid" {
  points A, B, C, G, P, Q
  assume 3 * G = A + B + C
  assume on-line(P, AB)
  assume on-line(Q, AC)
  assume collinear(P, G, Q)
  prove ratio(B, P, A) + ratio(C, Q, A) = 1
  expect true
}

# Raise triangles on the sides so that the two base angles at each vertex are equal: their tips are in perspective
# with the triangle.
theorem jacobi_point "Jacobi's theorem" {
  points A, B, C, X, Y, Z
  assume equal-angle(Z, A, B, C, A, Y)
  assume equal-angle(X, B, C, A, B, Z)
  assume equal-angle(Y, C, A, B, C, X)
  prove concurrent(AX, BY, CZ)
  expect true
}

# A path that goes from side to side of a triangle, each time parallel to the third side, closes after six steps.
theorem thomsen "Thomsen's figure" {
  points A, B, C, P1, P2, P3, P4, P5, P6
  assume on-line(P1, BC)
  assume on-line(P2, AB) and parallel(P1P2, CA)
  assume on-line(P3, CA) and parallel(P2P3, BC)
  assume on-line(P4, BC) and parallel(P3P4, AB)
  assume on-line(P5, AB) and parallel(P4P5, CA)
  assume on-line(P6, CA) and parallel(P5P6, BC)
  prove parallel(P6P1, AB)
  expect true
}
