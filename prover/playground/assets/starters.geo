# Edit the theorem, and the verdict and the figure follow.
theorem altitudes "Two altitudes make equal angles" {
  triangle ABC
  assume acute(ABC)
  let D = foot(A, BC)
  let E = foot(B, CA)
  prove ∠CDE = ∠BAC
}

# find asks for a value. The answer is exact, and proved.
theorem find_an_angle "Find an angle" {
  triangle ABC
  assume AB = AC and ∠BAC = 40°
  let D = foot(B, AC)
  find ∠DBC
}

# A segment stands for its length, and [ABC] is an area.
theorem find_a_length "Find a length and an area" {
  triangle ABC
  assume AB = 13 and BC = 14 and CA = 15
  let D = foot(A, BC)
  find AD
  find [ABC]
}

theorem midsegment "The midsegment" {
  triangle ABC
  let M = midpoint(AB)
  let N = midpoint(AC)
  prove MN ∥ BC
  prove BC = 2 * MN
}

theorem semicircle "The angle in a semicircle" {
  triangle ABC
  let M = midpoint(AB)
  assume MC = MA
  prove CA ⊥ CB
}

# Drag a corner, and watch the sum.
theorem opposite_angles "Opposite angles of a cyclic quadrilateral" {
  quadrilateral ABCD
  assume cyclic(ABCD)
  prove ∠ABC + ∠CDA = 180°
}

theorem simson "Simson's line" {
  triangle ABC
  let P on circumcircle(ABC)
  let X = foot(P, BC)
  let Y = foot(P, CA)
  let Z = foot(P, AB)
  prove collinear(X, Y, Z)
}

theorem median_bound "An inequality" {
  triangle ABC
  let M = midpoint(BC)
  prove 2 * AM < AB + AC
}

# It fails. Add the line: assume AB = AC
theorem median_bisects "A false guess, and its counterexample" {
  triangle ABC
  let M = midpoint(BC)
  prove ∠BAM = ∠MAC
  expect false
}

# It holds where D is on the same arc as C. With ∡ for ∠ it always does.
theorem same_chord "A theorem that is only partly true" {
  triangle ABC
  let D on circumcircle(ABC)
  prove ∠ACB = ∠ADB
  expect partly-true
}
