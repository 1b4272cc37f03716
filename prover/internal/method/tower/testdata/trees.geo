# The title of a statement counts the ends of its tree by their kind. A branch with irrational roots counts once for each
# choice of them.

theorem rational "1 proved" {
  points A, B, C
  let H = intersect(perpendicular(A, BC), perpendicular(B, CA))
  prove perpendicular(CH, AB)
}

theorem two_conjugate_points "2 proved" {
  points A, B, C
  let X on circle(A, C), circle(B, 2 * dist(BC))
  prove dist(BX)^2 - dist(AX)^2 = 4 * dist(BC)^2 - dist(AC)^2
}

theorem known_point_left_out "1 proved, 1 filtered" {
  points A, B, C
  let X on circle(A, C), circle(B, C) != C
  prove perpendicular(XC, AB) and X = reflect(C, AB)
}

theorem branch_without_a_line "1 proved, 1 blocked" {
  points O, A
  let B on circle(O, A), OA
  let X = intersect(AB, perpendicular(O, OA))
  prove X = O
}

theorem negative_root "1 proved, 1 unreal" {
  parameters u
  variables x
  assume x^2 = u^2 and u > 0 and x > 0
  prove x = u
}

theorem complex_roots "1 proved, 2 unreal" {
  parameters u
  variables x
  assume (x - u) * (x^2 + u^2 + 1) = 0
  prove x = u
}

theorem irreducible_cubic "3 proved" {
  variables x
  assume x^3 - 3*x + 1 = 0
  prove (x^2 - 2)^3 - 3 * (x^2 - 2) + 1 = 0
}

theorem cubic_split_by_the_conclusion "3 proved" {
  parameters u
  variables x
  assume (x - u) * (x^2 - 2) = 0
  prove x = u or x^2 = 2
}

theorem cubic_split_by_a_filter "2 proved, 1 filtered" {
  parameters u
  variables x
  assume (x - u) * (x^2 - 2) = 0 and x != u
  prove x^2 = 2
}

theorem cubic_split_by_a_later_pivot "2 proved, 1 blocked" {
  variables x
  assume (x - 1) * (x^2 - 2) = 0
  let P = intersect(line((0, 1), (1, 1)), line((0, 0), (1, x - 1)))
  prove P = (x + 1, 1)
}

# The branch y = 1 is complete before y = -1 splits the polynomial of x.
theorem cubic_split_after_a_whole_branch "6 proved" {
  variables x, y
  assume (x - 1) * (x^2 - 2) = 0
  assume y^2 = 1
  prove y = 1 or x = 1 or x^2 = 2
}

theorem quartic_split_twice "4 proved" {
  variables x
  assume (x - 1) * (x - 2) * (x - 3) * (x - 5) = 0
  prove x = 1 or x = 2 or x = 3 or x = 5
}

theorem one_start_for_each_orientation "2 proved" {
  points A, B, C
  assume counterclockwise(A, B, C)
  let I = incenter(A, B, C)
  prove (dist(BC) + dist(CA) + dist(AB)) * area(A, B, I) = dist(AB) * area(A, B, C)
}

theorem one_start_for_both_roots_of_three "2 proved" {
  points A, B, C
  let X on trisector(A, B, C)
  prove 3 * angle(A, B, X) = angle(A, B, C)
}

theorem only_the_branch_of_a_figure "1 proved" {
  points O, A
  let B on circle(O, A), OA
  prove midpoint(O, AB)
  expect partly-true
}

theorem no_branch_at_all "1 blocked" {
  points A, B, C
  let X = intersect(AB, parallel(C, AB))
  prove X = C
  expect vacuous
}

theorem both_splits_of_an_even_polynomial "3 proved, 3 filtered" {
  variables x
  assume x^6 - 14*x^4 + 49*x^2 - 36 = 0
  assume (x - 1) * (x - 2) * (x - 3) != 0
  prove x = -1 or (x + 2) * (x + 3) = 0
}
