# Each theorem needs what the method reads from some word of the language.

theorem concurrent {
  triangle ABC
  prove concurrent(median(A, BC), median(B, CA), median(C, AB))
}

theorem centroid {
  triangle ABC
  prove collinear(orthocenter(ABC), centroid(ABC), circumcenter(ABC))
}

theorem antipode {
  triangle ABC
  let D = antipode(A, circle(ABC))
  prove parallelogram(B, D, C, orthocenter(ABC))
}

theorem mirror {
  triangle ABC
  prove on-circle(reflect(orthocenter(ABC), BC), circumcircle(ABC))
}

theorem inverse {
  points O, R, A, B
  let k = circle(O, R)
  prove concyclic(A, B, invert(A, k), invert(B, k))
}

theorem turned {
  triangle ABC
  let D = rotate(B, A, -60°)
  let E = rotate(C, A, 60°)
  prove CD = BE
}

theorem divided {
  triangle ABC
  let D = divide(AB, 1, 2)
  let E = dilate(C, A, 1 / 3)
  prove DE ∥ BC
}

theorem moved {
  triangle ABC
  let D = translate(A, BC)
  prove midpoint(BD) = midpoint(AC)
}

theorem touching {
  points O, R, P
  let k = circle(O, R)
  let S, T = touch-point(P, k)
  prove PS = PT
}

theorem tangent {
  points O, R, P
  let k = circle(O, R)
  let t = tangent(P, k)
  prove dist(O, t) = OR
}

theorem diameter {
  points A, B
  let C on diameter-circle(AB)
  prove tangent(line(B, C), circle(A, C))
}

theorem isogonal {
  triangle ABC
  let P = isogonal-conjugate(circumcenter(ABC), ABC)
  prove AP ⊥ BC
}

theorem excentre {
  triangle ABC
  prove concyclic(B, C, incenter(ABC), excenter(ABC))
}

theorem contact {
  triangle ABC
  let D = intersect(BC, incircle(ABC))
  let E = foot(incenter(ABC), CA)
  prove CD = CE
}

theorem menelaus {
  triangle ABC
  let D on BC
  let E on CA
  let F = intersect(DE, AB)
  prove ratio(B, D, C) * ratio(C, E, A) * ratio(A, F, B) = -1
}

theorem rhombus {
  quadrilateral ABCD
  assume rhombus(ABCD)
  prove AC ⊥ BD and AB ∥ CD
}

theorem either {
  triangle ABC
  assume ∡ABC = ∡BCA
  prove isosceles(ABC)
}

theorem seen {
  points A, B
  let C on arc(A, B, 30°)
  prove circumradius(ABC) = AB
}

theorem power {
  points O, A, P
  let k = circle(O, A)
  let B = intersect(PA, k) != A
  let C on k
  let D = intersect(PC, k) != C
  prove PA * PB = PC * PD
}

theorem secant_tangent {
  triangle ABT
  let k = circumcircle(ABT)
  let P = intersect(tangent-at(T, k), AB)
  prove PT^2 = PA * PB
}

theorem polar {
  points O, R, P
  let k = circle(O, R)
  let Q on polar(P, k)
  prove on-line(P, polar(Q, k))
}

theorem pole {
  triangle ABC
  let T = pole(BC, circle(ABC))
  prove TB = TC
}

theorem radical_axis {
  points O, P, A, B
  let c = circle(O, A)
  let d = circle(P, B)
  let X on radical-axis(c, d)
  prove XO^2 - XP^2 = OA^2 - PB^2
}

theorem harmonic {
  points A, B, C, D
  assume harmonic(A, B, C, D)
  prove AC / AD = BC / BD
}
