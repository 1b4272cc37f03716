# Textbook statements as a teacher would write them. Each is true, with nondegeneracy conditions where it needs them.

theorem isosceles_converse {
  points A, B, C
  assume not collinear(A, B, C)
  assume angle(A, B, C) = angle(B, C, A)
  prove dist(AB) = dist(AC)
  expect true
}

theorem isosceles_converse_bare {
  points A, B, C
  assume angle(A, B, C) = angle(B, C, A)
  prove dist(AB) = dist(AC)
  expect true
}

theorem median_altitude {
  points A, B, C, M
  assume midpoint(M, BC)
  assume perpendicular(AM, BC)
  prove dist(AB) = dist(AC)
  expect true
}

theorem altitude_bisector {
  points A, B, C, D
  assume collinear(B, C, D)
  assume perpendicular(AD, BC)
  assume angle(B, A, D) = angle(D, A, C)
  prove dist(AB) = dist(AC)
  expect true
}

theorem equal_medians {
  points A, B, C, M, N
  assume midpoint(M, AC)
  assume midpoint(N, AB)
  assume dist(BM) = dist(CN)
  prove dist(AB) = dist(AC)
  expect true
}

theorem steiner_lehmus_between {
  points A, B, C, D, E
  assume between(D, A, C)
  assume between(E, A, B)
  assume angle(A, B, D) = angle(D, B, C)
  assume angle(A, C, E) = angle(E, C, B)
  assume not collinear(A, B, C)
  assume dist(BD) = dist(CE)
  prove dist(AB) = dist(AC)
  expect true
}

theorem opposite_sides_parallelogram {
  points A, B, C, D
  assume convex(A, B, C, D)
  assume dist(AB) = dist(CD)
  assume dist(BC) = dist(DA)
  prove parallelogram(A, B, C, D)
  expect true
}

theorem one_pair_parallelogram {
  points A, B, C, D
  assume convex(A, B, C, D)
  assume dist(AB) = dist(CD)
  assume parallel(AB, CD)
  prove parallel(BC, AD)
  expect true
}

theorem perp_diagonals_rhombus {
  points A, B, C, D
  assume parallel(AB, CD)
  assume parallel(BC, AD)
  assume perpendicular(AC, BD)
  prove dist(AB) = dist(BC)
  expect true
}

theorem cyclic_parallelogram {
  points A, B, C, D
  assume parallelogram(A, B, C, D)
  assume concyclic(A, B, C, D)
  prove perpendicular(AB, BC)
  expect true
}

theorem rhombus_diagonals {
  points A, B, C, D
  assume dist(AB) = dist(BC) = dist(CD) = dist(DA)
  prove perpendicular(AC, BD)
  expect true
}

theorem rhombus_parallel {
  points A, B, C, D
  assume distinct(A, B, C, D)
  assume dist(AB) = dist(BC) = dist(CD) = dist(DA)
  prove parallel(AB, CD)
  expect true
}

theorem cyclic_trapezoid {
  points A, B, C, D
  assume parallel(AB, CD)
  assume concyclic(A, B, C, D)
  prove dist(AD) = dist(BC)
  expect true
}

theorem isosceles_trapezoid_cyclic {
  points A, B, C, D
  assume parallel(AB, CD)
  assume not parallel(AD, BC)
  assume dist(AD) = dist(BC)
  prove concyclic(A, B, C, D)
  expect true
}

theorem ptolemy_convex {
  points A, B, C, D
  assume convex(A, B, C, D)
  assume concyclic(A, B, C, D)
  prove dist(AC) * dist(BD) = dist(AB) * dist(CD) + dist(BC) * dist(DA)
  expect true
}

theorem chords_converse {
  points A, B, C, D, P
  assume between(P, A, B)
  assume between(P, C, D)
  assume dist(PA) * dist(PB) = dist(PC) * dist(PD)
  assume not collinear(A, B, C)
  prove concyclic(A, B, C, D)
  expect true
}

theorem chords {
  points A, B, C, D, P
  assume concyclic(A, B, C, D)
  assume collinear(P, A, B)
  assume collinear(P, C, D)
  prove dist(PA) * dist(PB) = dist(PC) * dist(PD)
  expect true
}

theorem bisector_theorem {
  points A, B, C, D
  assume between(D, B, C)
  assume angle(B, A, D) = angle(D, A, C)
  prove dist(BD) / dist(DC) = dist(AB) / dist(AC)
  expect true
}

theorem bisector_theorem_converse {
  points A, B, C, D
  assume between(D, B, C)
  assume dist(BD) / dist(DC) = dist(AB) / dist(AC)
  prove angle(B, A, D) = angle(D, A, C)
  expect true
}

theorem ceva_lengths {
  points A, B, C, P, D, E, F
  assume between(D, B, C)
  assume between(E, C, A)
  assume between(F, A, B)
  assume collinear(A, P, D)
  assume collinear(B, P, E)
  assume collinear(C, P, F)
  prove dist(BD) * dist(CE) * dist(AF) = dist(DC) * dist(EA) * dist(FB)
  expect true
}

theorem ceva_converse_lengths {
  points A, B, C, D, E, F
  assume between(D, B, C)
  assume between(E, C, A)
  assume between(F, A, B)
  assume dist(BD) * dist(CE) * dist(AF) = dist(DC) * dist(EA) * dist(FB)
  prove concurrent(AD, BE, CF)
  expect true
}

theorem triangle_equality {
  points A, B, C
  assume dist(AB) + dist(BC) = dist(AC)
  prove collinear(A, B, C)
  expect true
}

theorem sas {
  points A, B, C, D, E, F
  assume dist(AB) = dist(DE)
  assume dist(AC) = dist(DF)
  assume cos(angle(B, A, C)) = cos(angle(E, D, F))
  prove dist(BC) = dist(EF)
  expect true
}

theorem asa {
  points A, B, C, D, E, F
  assume dist(AB) = dist(DE)
  assume angle(B, A, C) = angle(E, D, F)
  assume angle(A, B, C) = angle(D, E, F)
  prove congruent(A, B, C, D, E, F)
  expect true
}

theorem sss_angles {
  points A, B, C, D, E, F
  assume congruent(A, B, C, D, E, F)
  prove cos(angle(B, A, C)) = cos(angle(E, D, F))
  expect true
}

theorem aa_similar {
  points A, B, C, D, E, F
  assume angle(B, A, C) = angle(E, D, F)
  assume angle(A, B, C) = angle(D, E, F)
  prove similar(A, B, C, D, E, F)
  expect true
}

theorem equilateral_60 {
  points A, B, C
  assume dist(AB) = dist(BC) = dist(CA)
  assume counterclockwise(A, B, C)
  prove angle(B, A, C) = 60°
  expect true
}

theorem isosceles_60 {
  points A, B, C
  assume dist(AB) = dist(AC)
  assume angle(B, A, C) = 60°
  assume counterclockwise(A, B, C)
  prove dist(BC) = dist(AB)
  expect true
}

theorem median_half_right {
  points A, B, C, M
  assume midpoint(M, AB)
  assume dist(CM) = dist(AB) / 2
  prove perpendicular(CA, CB)
  expect true
}

theorem centroid_circumcenter {
  points A, B, C
  assume centroid(A, B, C) = circumcenter(A, B, C)
  prove dist(AB) = dist(BC)
  expect true
}

theorem incenter_centroid {
  points A, B, C
  assume not collinear(A, B, C)
  assume incenter(A, B, C) = centroid(A, B, C)
  prove dist(AB) = dist(BC)
  expect true
}

theorem orthocenter_incenter {
  points A, B, C
  assume not collinear(A, B, C)
  assume incenter(A, B, C) = orthocenter(A, B, C)
  prove dist(AB) = dist(BC)
  expect true
}

theorem euler_R_2r {
  points A, B, C
  assume not collinear(A, B, C)
  assume radius(circle(A, B, C)) = 2 * radius(incircle(A, B, C))
  prove dist(AB) = dist(BC)
  expect true
}

theorem euler_quadrilateral_converse {
  points A, B, C, D
  assume dist(AB)^2 + dist(BC)^2 + dist(CD)^2 + dist(DA)^2 = dist(AC)^2 + dist(BD)^2
  prove parallelogram(A, B, C, D)
  expect true
}

theorem orthodiagonal_converse {
  points A, B, C, D
  assume dist(AB)^2 + dist(CD)^2 = dist(BC)^2 + dist(DA)^2
  prove perpendicular(AC, BD)
  expect true
}

theorem pitot {
  points O, A, B, C, D, P, Q, R, S
  assume between(P, A, B)
  assume between(Q, B, C)
  assume between(R, C, D)
  assume between(S, D, A)
  assume dist(OP) = dist(OQ) = dist(OR) = dist(OS)
  assume perpendicular(OP, AB)
  assume perpendicular(OQ, BC)
  assume perpendicular(OR, CD)
  assume perpendicular(OS, DA)
  prove dist(AB) + dist(CD) = dist(BC) + dist(DA)
  expect true
}

theorem viviani {
  points A, B, C, P
  assume dist(AB) = dist(BC) = dist(CA)
  assume inside(P, A, B, C)
  prove dist(P, AB) + dist(P, BC) + dist(P, CA) = dist(A, BC)
  expect true
}

theorem van_schooten {
  points A, B, C, P
  assume dist(AB) = dist(BC) = dist(CA)
  assume concyclic(A, B, C, P)
  assume opposite-side(P, A, BC)
  prove dist(PA) = dist(PB) + dist(PC)
  expect true
}

theorem equal_chords {
  points O, A, B, C, D
  assume dist(OA) = dist(OB) = dist(OC) = dist(OD)
  assume dist(AB) = dist(CD)
  prove dist(O, AB) = dist(O, CD)
  expect true
}

theorem equidistant_chords {
  points O, A, B, C, D
  assume dist(OA) = dist(OB) = dist(OC) = dist(OD)
  assume dist(O, AB) = dist(O, CD)
  prove dist(AB) = dist(CD)
  expect true
}

theorem kite_inside {
  points A, B, C, P
  assume dist(AB) = dist(AC)
  assume inside(P, A, B, C)
  assume angle(A, P, B) = angle(C, P, A)
  prove dist(PB) = dist(PC)
  expect true
}

theorem square_15 {
  points A, B, C, D, P
  assume parallelogram(A, B, C, D)
  assume perpendicular(AB, BC)
  assume dist(AB) = dist(BC)
  assume counterclockwise(A, B, C)
  assume angle(B, A, P) = 15°
  assume angle(P, B, A) = 15°
  prove dist(PC) = dist(CD)
  expect true
}

theorem acosA_bcosB {
  points A, B, C
  assume not collinear(A, B, C)
  assume dist(BC) * cos(angle(B, A, C)) = dist(CA) * cos(angle(A, B, C))
  prove dist(BC) = dist(CA) or perpendicular(CA, CB)
  expect true
}

theorem perpendicular_medians {
  points A, B, C, M, N
  assume midpoint(M, BC)
  assume midpoint(N, CA)
  assume perpendicular(AM, BN)
  prove dist(BC)^2 + dist(CA)^2 = 5 * dist(AB)^2
  expect true
}

theorem diagonals_halve_area {
  points A, B, C, D
  assume convex(A, B, C, D)
  assume area(A, B, C) = area(A, C, D)
  assume area(A, B, D) = area(B, C, D)
  prove parallelogram(A, B, C, D)
  expect true
}

theorem midline_trapezoid_converse {
  points A, B, C, D, M, N
  assume midpoint(M, AD)
  assume midpoint(N, BC)
  assume dist(MN) = (dist(AB) + dist(CD)) / 2
  prove parallel(AB, CD)
  expect true
}

theorem tangent_circles_collinear {
  points O, P, T
  assume tangent(circle(O, T), circle(P, T))
  prove collinear(O, P, T)
  expect true
}

theorem tangent_radius {
  points O, T, P
  assume tangent(PT, circle(O, T))
  prove perpendicular(OT, PT)
  expect true
}

theorem right_inradius {
  points A, B, C
  assume perpendicular(CA, CB)
  prove radius(incircle(A, B, C)) = (dist(CA) + dist(CB) - dist(AB)) / 2
  expect true
}

theorem right_inradius_converse {
  points A, B, C
  assume not collinear(A, B, C)
  assume radius(incircle(A, B, C)) = (dist(CA) + dist(CB) - dist(AB)) / 2
  prove perpendicular(CA, CB)
  expect true
}

theorem carnot_acute {
  points A, B, C
  assume acute(A, B, C)
  let O = circumcenter(A, B, C)
  prove dist(O, AB) + dist(O, BC) + dist(O, CA) = dist(OA) + radius(incircle(A, B, C))
  expect true
}

theorem orthic_incenter {
  points A, B, C
  assume acute(A, B, C)
  prove orthocenter(A, B, C) = incenter(foot(A, BC), foot(B, CA), foot(C, AB))
  expect true
}

theorem regular_pentagon {
  points A, B, C, D, E
  assume convex(A, B, C, D, E)
  assume dist(AB) = dist(BC) = dist(CD) = dist(DE) = dist(EA)
  assume concyclic(A, B, C, D, E)
  prove dist(AC) = (1 + sqrt(5)) / 2 * dist(AB)
  expect true
}

theorem equiangular_hexagon {
  points A, B, C, D, E, F
  assume convex(A, B, C, D, E, F)
  assume angle(C, B, A) = 120°
  assume angle(D, C, B) = 120°
  assume angle(E, D, C) = 120°
  assume angle(F, E, D) = 120°
  assume angle(A, F, E) = 120°
  prove dist(AB) + dist(BC) = dist(DE) + dist(EF)
  expect true
}

theorem triangle_13_14_15 {
  points A, B, C
  assume dist(AB) = 13
  assume dist(BC) = 14
  assume dist(CA) = 15
  prove dist(A, BC) = 12
  expect true
}

theorem stewart {
  points A, B, C, D
  assume between(D, B, C)
  prove dist(AB)^2 * dist(DC) + dist(AC)^2 * dist(BD) = dist(BC) * (dist(AD)^2 + dist(BD) * dist(DC))
  expect true
}

theorem line_meets_circle_twice {
  points O, A, B, C
  assume collinear(A, B, C)
  assume dist(OA) = dist(OB) = dist(OC)
  prove A = B or B = C or C = A
  expect true
}

theorem between_transitive {
  points A, B, C, D
  assume between(B, A, C)
  assume between(C, A, D)
  prove dist(AB) + dist(BC) + dist(CD) = dist(AD)
  expect true
}

theorem ellipse_sum {
  points F, G, A, P
  assume on-conic(P, ellipse(F, G, A))
  prove dist(PF) + dist(PG) = dist(AF) + dist(AG)
  expect true
}

theorem AH_equals_R {
  points A, B, C
  assume acute(A, B, C)
  assume dist(A, orthocenter(A, B, C)) = radius(circle(A, B, C))
  prove cos(angle(B, A, C)) = 1 / 2
  expect true
}

theorem sixty_BE_CD {
  points A, B, C
  assume counterclockwise(A, B, C)
  assume angle(B, A, C) = 60°
  let D = intersect(bisector(A, B, C), AC)
  let E = intersect(bisector(B, C, A), AB)
  prove dist(BE) + dist(CD) = dist(BC)
  expect true
}

theorem isosceles_base_distances {
  points A, B, C, P
  assume dist(AB) = dist(AC)
  assume between(P, B, C)
  prove dist(P, AB) + dist(P, AC) = dist(B, AC)
  expect true
}

theorem sines_equilateral {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  assume a^2 + b^2 + c^2 = a * b + b * c + c * a
  prove a = b
  expect true
}

theorem sine_law {
  points A, B, C
  assume counterclockwise(A, B, C)
  prove dist(BC) / sin(angle(B, A, C)) = 2 * radius(circle(A, B, C))
  expect true
}

theorem thales_chord_diameter {
  points O, A, B, C
  assume distinct(A, B, C)
  assume dist(OA) = dist(OB) = dist(OC)
  assume perpendicular(CA, CB)
  prove midpoint(O, AB)
  expect true
}

theorem unique_intersection {
  points A, B, C, D, P, Q
  assume collinear(A, B, P)
  assume collinear(C, D, P)
  assume collinear(A, B, Q)
  assume collinear(C, D, Q)
  prove P = Q
  expect true
}

theorem unique_foot {
  points A, B, P, X, Y
  assume collinear(A, B, X)
  assume collinear(A, B, Y)
  assume perpendicular(PX, AB)
  assume perpendicular(PY, AB)
  prove X = Y
  expect true
}

theorem unique_midpoint {
  points A, B, M, N
  assume midpoint(M, AB)
  assume collinear(A, B, N)
  assume dist(NA) = dist(NB)
  prove M = N
  expect true
}

theorem diagonals_same_midpoint {
  points A, B, C, D, M, N
  assume parallel(AB, CD)
  assume parallel(AD, BC)
  assume midpoint(M, AC)
  assume midpoint(N, BD)
  prove M = N
  expect true
}

theorem medians_meet {
  points A, B, C, D, E, F, G, H
  assume midpoint(D, BC)
  assume midpoint(E, CA)
  assume midpoint(F, AB)
  assume collinear(A, G, D)
  assume collinear(B, G, E)
  assume collinear(A, H, D)
  assume collinear(C, H, F)
  prove G = H
  expect true
}

theorem right_orthocenter {
  points A, B, C, H
  assume perpendicular(CA, CB)
  assume perpendicular(AH, BC)
  assume perpendicular(BH, CA)
  prove H = C
  expect true
}

theorem isosceles_foot_midpoint {
  points A, B, C, D, M
  assume dist(AB) = dist(AC)
  assume midpoint(M, BC)
  assume collinear(B, C, D)
  assume perpendicular(AD, BC)
  prove D = M
  expect true
}

theorem equilateral_centres {
  points A, B, C, O, H
  assume dist(AB) = dist(BC) = dist(CA)
  assume dist(OA) = dist(OB) = dist(OC)
  assume perpendicular(AH, BC)
  assume perpendicular(BH, CA)
  prove O = H
  expect true
}

theorem tangent_one_point {
  points O, T, P
  assume perpendicular(OT, TP)
  assume dist(OP) = dist(OT)
  prove P = T
  expect true
}

theorem unique_parallelogram {
  points A, B, C, D, E
  assume parallelogram(A, B, C, D)
  assume parallel(AB, CE)
  assume parallel(AE, BC)
  prove D = E
  expect true
}

theorem varignon_centre {
  points A, B, C, D, K, L, M, N, X, Y
  assume midpoint(K, AB)
  assume midpoint(L, BC)
  assume midpoint(M, CD)
  assume midpoint(N, DA)
  assume midpoint(X, KM)
  assume collinear(Y, K, M)
  assume collinear(Y, L, N)
  prove X = Y
  expect true
}

theorem centroid_is_G {
  points A, B, C, D, E, G, X
  assume midpoint(D, BC)
  assume midpoint(E, CA)
  assume collinear(A, G, D)
  assume collinear(B, G, E)
  assume 3 * X = A + B + C
  prove G = X
  expect true
}

theorem cyclic_one_centre {
  points A, B, C, D, O, P
  assume concyclic(A, B, C, D)
  assume dist(OA) = dist(OB) = dist(OC)
  assume dist(PA) = dist(PB) = dist(PD)
  prove O = P
  expect true
}

theorem nine_point_centre {
  points A, B, C, O, H, N, D, E, F, K
  assume dist(OA) = dist(OB) = dist(OC)
  assume perpendicular(AH, BC)
  assume perpendicular(BH, AC)
  assume midpoint(N, OH)
  assume midpoint(D, BC)
  assume midpoint(E, CA)
  assume midpoint(F, AB)
  assume dist(KD) = dist(KE) = dist(KF)
  prove K = N
  expect true
}

theorem base_distances_converse {
  points A, B, C, P
  assume between(P, B, C)
  assume dist(P, AB) + dist(P, AC) = dist(B, AC)
  prove dist(AB) = dist(AC)
  expect true
}

theorem british_flag_converse {
  points A, B, C, D, P
  assume parallelogram(A, B, C, D)
  assume dist(PA)^2 + dist(PC)^2 = dist(PB)^2 + dist(PD)^2
  prove perpendicular(AB, BC)
  expect true
}

theorem angles_1_1_2 {
  points A, B, C
  assume angle(C, B, A) = angle(A, C, B)
  assume angle(B, A, C) = 2 * angle(C, B, A)
  prove perpendicular(AB, AC)
  expect true
}

theorem angle_sum_of_others {
  points A, B, C
  assume angle(B, A, C) + angle(C, B, A) = angle(A, C, B)
  prove perpendicular(CA, CB)
  expect true
}

theorem parallelogram_345 {
  points A, B, C, D
  assume parallel(AB, CD)
  assume parallel(AD, BC)
  assume dist(AB) = 3
  assume dist(BC) = 4
  assume dist(AC) = 5
  prove dist(BD) = 5
  expect true
}

theorem intercept_numbers {
  points A, B, C, D, E
  assume collinear(A, B, D)
  assume collinear(A, C, E)
  assume parallel(DE, BC)
  assume dist(AD) = 2
  assume dist(AB) = 6
  assume dist(DE) = 3
  prove dist(BC) = 9
  expect true
}
