# Every word of the vocabulary on a figure with known coordinates, mostly the 3-4-5 triangle. Some facts are stated as
# hypotheses: were one of those wrong, its theorem would be vacuous.

theorem arithmetic {
  let A = (1, 2)
  let B = (3, -1)
  prove 2^3 - 6 / 4 * 2 + -1 = 4 and 2^(-1) != 2 and abs(-sqrt(9)) / sqrt(9) = 1
  prove A + B = (4, 1) and A - B = (-2, 3) and -A = (-1, -2) and 2 * A = A * 2 and A / 2 = (1/2, 1)
  prove perp(A) = (-2, 1) and abscissa(B) = 3 and ordinate(B) = -1 and dot(A, B) = 1 and cross(A, B) = -7
  prove not (A = B or 1 = 2) and A != B
}

theorem triangle_points {
  let A = (0, 0)
  let B = (4, 0)
  let C = (0, 3)
  prove midpoint(BC) = (2, 3/2) and foot(A, BC) = (36/25, 48/25) and intersect(AB, BC) = B
  prove reflect(A, B) = (8, 0) and reflect(A, BC) = (72/25, 96/25) and translate(B, AC) = (4, 3)
  prove rotate(B, A, 90°) = (0, 4) and rotate(B, A, angle(A, C, B)) = (12/5, 16/5) and dilate(B, C, 2) = (8, -3)
  prove divide(AB, 1/4) = (1, 0) and divide(AB, 3, 1) = (3, 0) and barycentric(A, B, C, 1, 1, 2) = (1, 3/2)
  prove circumcenter(A, B, C) = (2, 3/2) and orthocenter(B, C, A) = A and centroid(A, B, C) = (4/3, 1)
  prove incenter(A, B, C) = (1, 1) and excenter(A, B, C) = (6, 6) and excenter(B, C, A) = (-2, 2)
  prove isogonal-conjugate(centroid(A, B, C), A, B, C) = (18/25, 24/25)
}

theorem triangle_numbers {
  let A = (0, 0)
  let B = (4, 0)
  let C = (0, 3)
  let P = (1, 0)
  prove dist(BC) = 5 and dist(A, BC) = 12/5 and signed-dist(C, BA) = -3 and area(A, C, B) = -6
  prove ratio(PA, AB) = -1/4 and ratio(A, P, B) = 1/3 and dot(BA, BC) = 16 and cross(AB, AC) = 12
  prove cross-ratio(A, B, P, (2, 0)) = 1/3 and cross-ratio(CA, CB, CP, line(C, (2, 0))) = 1/3
  prove cos(angle(C, B, A)) = 4/5 and sin(angle(C, B, A)) = 3/5 and tan(angle(A, B, C)) = -3/4 and cot(45°) = 1
  prove angle(AB, AC) = 90° and angle(A, C, B) + angle(C, B, A) = 180° / 2
  assume angle(B, A, C) != 30° * 2
  prove 2 * angle(A, C, B) - angle(A, C, B) = -angle(B, C, A) and sin(30°) = 1/2 and cot-third(B, A, C) = sqrt(3)
}

theorem triangle_lines {
  let A = (0, 0)
  let B = (4, 0)
  let C = (0, 3)
  prove on-line((4, -3), parallel(A, BC)) and on-line((3, 4), perpendicular(A, line(BC)))
  prove on-line((5, 1), inclined(B, AB, 45°)) and on-line((2, 7), perpendicular-bisector(AB))
  prove on-line((1, 1), bisector(A, B, C)) and on-line((6, 6), external-bisector(A, B, C))
  prove on-line((sqrt(3), 1), trisector(B, A, C)) and on-line((1, sqrt(3)), trisector(C, A, B))
}

theorem circles {
  let A = (0, 0)
  let B = (4, 0)
  let C = (0, 3)
  let k = circle(A, 5)
  let P = (25/3, 0)
  assume k != circle(A, B) and not tangent(BC, k)
  prove tangent-length(circle(B, 4), circle(C, 1)) = 4
  prove k = circle(A, BC) and k = circle(A, (3, 4)) and circle(A, B, C) = diameter-circle(BC)
  prove incircle(A, B, C) = circle((1, 1), 1) and excircle(A, B, C) = circle((6, 6), 6)
  prove arc(A, B, 45°) = circle((2, 2), A) and mixtilinear(B, A, C, circle(A, B, C)) = circle((2, 2), 2)
  prove center(k) = A and radius(k) = 5 and power(B, k) = -9 and invert(P, k) = (3, 0) and on-circle((-4, 3), k)
  prove on-line(P, tangent-at((3, 4), k)) and on-line((3, 7), polar(P, k)) and pole(line((3, 0), (3, 1)), k) = P
  prove abscissa(touch-point(P, k)) = 3 and dist(A, tangent(P, k)) = 5
  prove on-line((3, 9), radical-axis(k, circle((6, 0), 5)))
  prove tangent(AB, circle(C, 3)) and tangent(circle(C, 3), AB)
  prove tangent(circle(B, 2), circle(C, 3)) and tangent(circle(B, 1), k) and orthogonal(circle(B, A), circle(C, A))
}

theorem conics {
  let F = (-3, 0)
  let G = (3, 0)
  let e = conic(F, G, 10)
  let P = (3, 16/5)
  prove on-conic(P, e) and on-conic(P, ellipse(F, G, (0, 4))) and not on-conic(P, hyperbola(F, G, (1, 0)))
  prove on-conic((3, 8), hyperbola(F, G, (1, 0))) and on-conic((3, 6), parabola(G, line(F, (-3, 1))))
  prove on-conic(-P, conic(P, (5, 0), (-5, 0), (0, 4), (0, -4))) and coconic(P, -P, (5, 0), (-5, 0), (0, 4), (0, -4))
  prove on-line((25/3, 0), tangent-at(P, e)) and on-line((3, 1), polar((25/3, 0), e)) and center(e) = (0, 0)
  prove central(e)
  prove tangent(line((5, 0), (5, 1)), e) and not tangent(FG, e)
}

theorem intersections {
  let O = (0, 0)
  let l = line(O, (1, 0))
  let k = circle(O, 5)
  let e = conic((-3, 0), (3, 0), 10)
  prove dot(intersect(l, k), (1, 0))^2 = 25 and ordinate(intersect(k, l)) = 0
  prove abscissa(intersect(k, circle((6, 0), 5))) = 3
  prove abscissa(intersect(l, e))^2 = 25 and abscissa(intersect(e, l))^2 = 25
}

theorem intersections_of_conics {
  let k = circle((0, 0), 5)
  let e = conic((-3, 0), (3, 0), 10)
  prove ordinate(intersect(k, e)) = 0 and ordinate(intersect(e, k)) = 0
  prove abscissa(intersect(e, conic((-3, 0), (3, 0), 2)))^2 = 25/9
}

theorem predicates {
  let A = (0, 0)
  let B = (4, 0)
  let C = (0, 3)
  let D = (4, 3)
  let M = (2, 3/2)
  prove midpoint(M, AD) and not midpoint(M, AB) and perpendicular(AB, AC) and not perpendicular(AD, BC)
  prove parallel(AB, CD) and not parallel(AB, AD) and equal-length(AD, BC) and not equal-length(AB, AC)
  prove collinear(A, M, D) and not collinear(A, M, D, B) and concyclic(A, B, C, D) and not concyclic(A, B, C, D, M)
  prove concurrent(AD, BC, line(M, (9, 9))) and not concurrent(AB, BC, CA) and distinct(A, B, M)
  prove equal-angle(A, C, B, A, D, B) and not equal-angle(A, C, B, B, D, A) and equal-angle(AB, AD, CD, AD)
  prove similar(A, B, C, A, (0, 8), (6, 0)) and not similar(A, B, C, A, C, B)
  prove congruent(A, B, C, D, C, B) and not congruent(A, B, C, D, B, C)
  prove harmonic(A, B, (3, 0), (6, 0)) and not harmonic(A, B, (3, 0), (5, 0))
  prove parallelogram(A, B, D, C) and not parallelogram(A, B, C, D)
}

theorem order {
  let A = (0, 0)
  let B = (4, 0)
  let C = (0, 3)
  let P = (1, 1)
  assume between((1, 0), A, B) and not between((5, 0), A, B) and on-ray((5, 0), A, B) and not on-ray((-1, 0), A, B)
  assume same-side(A, P, BC) and not same-side(B, C, AP) and opposite-side(B, C, AP) and not opposite-side(A, P, BC)
  assume inside(P, circle(A, B)) and outside(B, circle(A, P)) and inside(P, A, B, C) and not inside((4, 3), A, B, C)
  assume acute(A, B, (2, 3)) and not acute(A, B, P) and counterclockwise(A, B, C) and not counterclockwise(A, C, B)
  assume convex(A, B, (4, 3), C) and not convex(A, B, P, C)
  assume dist(AC) < dist(AB) and dist(AB) > 3 and 1 / (-2) <= 0 and dist(AB) >= 4
  prove dist(AB) = 4
}

theorem ordinary_angles {
  let A = (0, 0)
  let B = (1, 0)
  let C = (0, 1)
  assume ∠BAC > ∠ABC and ∠ABC < 90° and ∠ABC >= 45° and ∠BAC <= 2 * ∠ABC and ∠ABC != 225°
  prove ∠BAC / 2 + ∠ABC = arccos(0) and ∠ABC * 2 - ∠BAC = 0° and -∠BAC = -90°
}

theorem textbook_triangle {
  let A = (0, 0)
  let B = (4, 0)
  let C = (0, 3)
  assume on-line((1, 0), side(AB)) and not on-line((5, 0), side(AB)) and on-line((5, 0), ray(AB)) and line(AB) != line(AC)
  prove [ACB] = 6 and perimeter(ABC) = 12 and inradius(ABC) = 1 and circumradius(ABC) = 5/2
  prove on-line((5, 0), extension(AB))
  prove orientation(ABC) * area(ABC) = 6
  prove line(AB) = line(B, (9, 0))
  prove altitude(A, BC) = 12/5 and median(A, BC) = 5/2 and antipode(A, circumcircle(ABC)) = (4, 3)
}

theorem textbook_shapes {
  let A = (0, 0)
  let B = (2, 0)
  let C = (2, 2)
  let D = (0, 2)
  assume inside((1, 1), ABCD) and not inside((3, 1), ABCD)
  prove square(ABCD) and rectangle(ABCD) and rhombus(ABCD) and regular(ADCB) and cyclic(ABCD)
  prove isosceles(ABC) and equilateral(A, B, (1, sqrt(3)))
}

theorem textbook_circles {
  let A = (3, 4)
  let B = (3, -4)
  let c = circle((0, 0), 5)
  let d = circle((20, 0), 5)
  assume on-circle((5, 0), minor-arc(AB, c)) and not on-circle((-5, 0), minor-arc(c, AB))
  assume on-circle((-5, 0), major-arc(AB, c)) and not on-circle((5, 0), major-arc(c, AB))
  prove externally-tangent(c, circle((7, 0), 2)) and internally-tangent(c, circle((3, 0), 2))
  prove outer-tangent(c, d) ⊥ AB and on-line((10, 0), inner-tangent(c, d)) and tangent(common-tangent(c, d), d)
}

theorem images {
  let A = (0, 0)
  let B = (4, 0)
  let C = (0, 2)
  let l = line(BC)
  let c = circle(B, 1)
  prove midpoint(reflect(BC, A)) = (-2, -1) and midpoint(reflect(BC, AB)) = (2, -1) and midpoint(rotate(BC, A, 90°)) = (-1, 2)
  prove midpoint(translate(BC, AB)) = (6, 1) and midpoint(dilate(BC, A, 2)) = (4, 2)
  prove on-line((-4, 0), reflect(l, A)) and on-line((0, -2), reflect(l, AB)) and on-line((0, 4), rotate(l, A, 90°))
  prove on-line((8, 0), translate(l, AB)) and on-line((0, 4), dilate(l, A, 2))
  prove reflect(c, C) = circle((-4, 4), 1) and reflect(c, AC) = circle((-4, 0), 1) and rotate(c, A, 90°) = circle((0, 4), 1)
  prove translate(c, AC) = circle((4, 2), 1) and dilate(c, A, -2) = circle((-8, 0), 2)
}

# A hypothesis about a long sum of angles keeps the figures in which some are flat.
theorem flat_angle_in_a_hypothesis {
  let A = (0, 0)
  let B = (1, 0)
  let C = (-1, 0)
  let D = (0, 1)
  assume ∠BAC + ∠BAD + ∠DAC + ∠ABD + ∠ADB = 450°
  prove BC = 2
}

theorem flat_angle_in_a_conclusion {
  let A = (0, 0)
  let B = (1, 0)
  let C = (-1, 0)
  let D = (0, 1)
  prove ∠BAC + ∠BAD + ∠DAC + ∠ABD + ∠ADB = 450° and sin(∠BAC / 2) = 1
}
