# Diagonals of regular polygons, and the angle puzzles that they solve.

# In the 80-80-20 triangle, cevians at 60° and 50° to the base end on a line that meets the first under 30°.
theorem langley "Langley's adventitious angles" {
  points B, C, A, D, E
  assume angle(C, B, A) = 80°
  assume angle(A, C, B) = 80°
  assume on-line(D, AC) and angle(C, B, D) = 60°
  assume on-line(E, AB) and angle(E, C, B) = 50°
  prove angle(E, D, B) = 30°
  expect true
}

# In the 80-80-20 triangle, the point of a leg one base away from the apex is seen from the far end of the base 10°
# off the other leg.
theorem base_on_leg "The base laid off on a leg" {
  points B, C, A, D
  assume angle(C, B, A) = 80°
  assume angle(A, C, B) = 80°
  assume between(D, A, C)
  assume equal-length(AD, BC)
  prove angle(D, B, A) = 10°
  expect true
}

# The inverse of a regular heptagon's side is the sum of the inverses of its two diagonals.
theorem heptagonal_triangle "The optic equation of the heptagon" {
  points O, A
  let turn = 360° / 7
  let B = rotate(A, O, turn)
  let C = rotate(B, O, turn)
  let D = rotate(C, O, turn)
  prove 1 / dist(AB) = 1 / dist(AC) + 1 / dist(AD)
  expect true
}

# The longest diagonal of a regular nonagon is the shortest one plus a side.
theorem nonagon_diagonals "The diagonals of the regular nonagon" {
  points O, A
  prove dist(A, rotate(A, O, 160°)) = dist(A, rotate(A, O, 80°)) + dist(A, rotate(A, O, 40°))
  expect true
}

# A regular octagon is 1 + √2 times as wide as its side.
theorem octagon_silver_ratio "The silver ratio in the octagon" {
  points O, A
  let B = rotate(A, O, 45°)
  let D = rotate(A, O, 135°)
  prove dist(AD) = (1 + sqrt(2)) * dist(AB)
  expect true
}

# A regular dodecagon has three times the area of the square on its circumradius.
theorem kurschak "Kürschák's dodecagon" {
  points O, A
  prove 12 * area(O, A, rotate(A, O, 30°)) = 3 * dist(OA)^2
  expect true
}

# In a regular dodecagon, the diagonals 1–5, 2–6, 3–8 and 4–11 pass through one point.
theorem dodecagon_diagonals "Four concurrent diagonals of the dodecagon" {
  points O, A
  let p = line(rotate(A, O, 30°), rotate(A, O, 150°))
  let q = line(rotate(A, O, 60°), rotate(A, O, 180°))
  let r = line(rotate(A, O, 90°), rotate(A, O, 240°))
  let s = line(rotate(A, O, 120°), rotate(A, O, 330°))
  prove concurrent(p, q, r, s)
  expect true
}

# The distances from a point on a radius to the vertices of a regular pentagon multiply to the difference of two fifth
# powers.
theorem cotes "Cotes' theorem for the pentagon" {
  points O, A, P
  assume between(P, O, A)
  let B = rotate(A, O, 72°)
  let C = rotate(B, O, 72°)
  let D = rotate(C, O, 72°)
  let E = rotate(D, O, 72°)
  prove dist(PA) * dist(PB) * dist(PC) * dist(PD) * dist(PE) = dist(OA)^5 - dist(OP)^5
  expect true
}

# A secant whose outer part equals the radius meets a diameter under a third of the central angle of its far end.
theorem archimedes_neusis "Archimedes' trisection" {
  points O, A, B, P
  assume equal-length(OA, OB)
  assume on-line(P, AB)
  assume equal-length(BP, OB)
  assume distinct(P, O)
  prove angle(P, O, A) = 3 * angle(O, P, A)
  expect true
}
