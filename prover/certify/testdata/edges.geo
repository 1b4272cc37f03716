# Statements whose certificates take a way that those of the corpus do not.

theorem morley_either_way {
  points A, B, C
  let X = intersect(trisector(C, B, A), trisector(B, C, A))
  let Y = intersect(trisector(A, C, B), trisector(C, A, B))
  let Z = intersect(trisector(B, A, C), trisector(A, B, C))
  prove Z = rotate(Y, X, 60°) or Z = rotate(Y, X, -60°)
}

theorem morley_turned {
  points A, B, C
  let X = intersect(trisector(C, B, A), trisector(B, C, A))
  let Y = intersect(trisector(A, C, B), trisector(C, A, B))
  let Z = intersect(trisector(B, A, C), trisector(A, B, C))
  prove Z = rotate(Y, X, 60°)
}

theorem morley_counterclockwise {
  points A, B, C
  assume counterclockwise(A, B, C)
  let X = intersect(trisector(C, B, A), trisector(B, C, A))
  let Y = intersect(trisector(A, C, B), trisector(C, A, B))
  let Z = intersect(trisector(B, A, C), trisector(A, B, C))
  prove Z = rotate(Y, X, 60°)
}

theorem two_cases {
  variables x, y
  assume x = 1 or x = 2
  assume y = x^2
  prove (y - 1) * (y - 4) = 0
}

theorem one_case_fails {
  variables x, y
  assume x = 1 or x = 2
  assume y = x^2
  prove y = 1
}

theorem apart {
  points A, B
  assume A != B
  let M = midpoint(AB)
  prove M != A
}

theorem real_root {
  variables x
  assume x^3 = 1
  prove x = 1
}

theorem definite_factor {
  variables x
  assume x^3 - x^2 + x - 1 = 0
  prove x = 1
}

theorem no_real_counterexample {
  variables x
  assume (x^4 + x + 1) * (x - 1) = 0
  prove x = 1
}

theorem point_circle {
  points A, B
  assume dist(AB) = 0
  prove A = B
}

theorem no_unknowns {
  prove 1 = 1
}

theorem no_unknowns_false {
  prove 1 = 2
}

theorem apollonius_circle {
  points A, B, P
  assume dist(PA) = 2 * dist(PB)
  let O = divide(AB, 4 / 3)
  prove 9 * dist(OP)^2 = 4 * dist(AB)^2
}

theorem irrational_radius {
  points A, B, P
  assume dist(PA)^2 + dist(PB)^2 = 2 * dist(AB)^2
  let O = midpoint(AB)
  prove 4 * dist(OP)^2 = 3 * dist(AB)^2
}
