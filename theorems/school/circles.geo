# Circles, as a textbook words them.

# The radius to C splits the figure into isosceles triangles.
theorem school_central_angle "The angle at the centre is twice that on the major arc" {
  points O, A
  let c = circle(O, A)
  let B on c
  let C on major-arc(AB, c)
  prove ∠AOB = 2 * ∠ACB
  expect true
}

# Both stand on the chord AB.
theorem school_same_segment "Angles in the same segment are equal" {
  cyclic quadrilateral ABCD
  prove ∠ACB = ∠ADB
  expect true
}

# Both are supplementary to the angle at B.
theorem school_cyclic_exterior "An exterior angle of a cyclic quadrilateral equals the opposite angle" {
  cyclic quadrilateral ABCD
  let E on extension(AB)
  prove ∠CBE = ∠D
  expect true
}

# The angle between a tangent and a chord is the one that the chord subtends beyond it.
theorem school_alternate_segment "The alternate segment theorem" {
  triangle ABC
  let T on tangent-at(A, circumcircle(ABC)) where opposite-side(T, C, AB)
  prove ∠TAB = ∠C
  expect true
}

# The answer is 107°.
theorem school_opposite_angle "Find the opposite angle of a cyclic quadrilateral" {
  cyclic quadrilateral ABCD
  assume ∠A = 73°
  find ∠C
  expect true
}

# The answer is 12.
theorem school_tangent_length "Find the length of a tangent" {
  points O, P
  assume OP = 13
  let T = touch-point(P, circle(O, 5))
  find PT
  expect true
}

# The answer is 8.
theorem school_crossing_chords "Find a piece of two crossing chords" {
  cyclic quadrilateral ACBD
  let P = intersect(AB, CD)
  assume PA = 4 and PB = 6 and PC = 3
  find PD
  expect true
}

# The answer is 6.
theorem school_chord_distance "Find the distance of a chord from the centre" {
  triangle OAB
  assume OA = 10 and OB = 10 and AB = 16
  find dist(O, AB)
  expect true
}

# The answer is 3.
theorem school_right_inradius "Find the inradius of a right triangle" {
  triangle ABC
  assume ∠B = 90° and AB = 8 and BC = 15
  find inradius(ABC)
  expect true
}

# The answer is 37°.
theorem school_radius_and_base "Find the angle between a side and a radius of the circumcircle" {
  acute triangle ABC
  assume ∠A = 53°
  let O = circumcenter(ABC)
  find ∠OBC
  expect true
}
