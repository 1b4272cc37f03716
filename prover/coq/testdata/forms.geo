# Statements whose form, and not their geometry, tries the export.

theorem "dot*) Axiom bad : False. (* \"" "A title with *) and (*) and \" in it" {
  points forall, null, R, fun, α, β
  assume midpoint(R, segment(forall, null))
  assume midpoint(fun, segment(α, β))
  assume R = fun
  prove parallel(segment(forall, α), segment(β, null))
}

theorem disjunctions {
  variables x, y
  assume x^2 = y^2 or x = 0
  assume y^2 = 2
  prove x^3 = 2*x and (x = 0 or x^2 = 2)
}

theorem inequation {
  variables x, y
  assume x * y = 1
  prove x != 0
}

theorem lengths {
  points A, B
  assume A != B
  let M = midpoint(A, B)
  prove dist(AM) + dist(MB) = dist(AB)
}

theorem coordinates {
  points A, B
  assume B = A + pair(1/2, -3)
  prove dist(AB)^2 = 37/4
}

theorem no_unknowns {
  prove 1 + 1 = 2
}

theorem given_length {
  points A, B, C
  assume dist(AB)^2 = 4
  let M = midpoint(A, C)
  let N = midpoint(B, C)
  prove dist(MN)^2 = 1
}
