# Lengths and areas, as a textbook words them.

# The triangle is half of an equilateral one.
theorem school_half_hypotenuse "The side that faces 30° is half the hypotenuse" {
  triangle ABC
  assume ∠C = 90° and ∠A = 30°
  prove AB = 2 * BC
  expect true
}

# Corresponding angles are equal.
theorem school_parallel_cuts_similar "A parallel to a side cuts off a similar triangle" {
  triangle ABC
  let D on side(AB)
  let E on side(AC) where DE ∥ BC
  prove △ADE ~ △ABC
  expect true
}

# The halves have three equal sides.
theorem school_kite_halves "A diagonal cuts a kite into congruent triangles" {
  quadrilateral ABCD
  assume AB = AD and CB = CD
  prove △ABC ≅ △ADC
  expect true
}

# The bisector of the greater angle cuts off a similar triangle.
theorem school_double_angle "The sides of a triangle in which one angle is twice another" {
  triangle ABC
  assume ∠B = 2 * ∠C
  prove AC^2 = AB * (AB + BC)
  expect true
}

# Turning the triangle ADF about A lays DF beside BE.
theorem school_half_angle_in_square "An angle of 45° at a corner of a square" {
  square ABCD
  let E on side(BC)
  let F on side(CD) where ∠EAF = 45°
  prove EF = BE + DF
  expect true
}

# Both triangles on the base have one area, and they share a part.
theorem school_trapezoid_wings "The diagonals of a trapezoid cut off equal areas at its legs" {
  quadrilateral ABCD
  assume AB ∥ CD
  let O = intersect(AC, BD)
  prove [AOD] = [BOC]
  expect true
}

# The answer is 24/5.
theorem school_altitude_to_hypotenuse "Find the altitude to the hypotenuse" {
  triangle ABC
  assume ∠C = 90° and AC = 6 and BC = 8
  let D = foot(C, AB)
  find CD
  expect true
}

# The answer is 4.
theorem school_bisector_piece "Find a piece that a bisector cuts from a side" {
  triangle ABC
  assume AB = 6 and AC = 9 and BC = 10
  let D = intersect(bisector(∠A), BC)
  find BD
  expect true
}

# The answer is 7.
theorem school_median_length "Find a median from the three sides" {
  triangle ABC
  assume AB = 7 and AC = 9 and BC = 8
  let M = midpoint(BC)
  find AM
  expect true
}

# The answer is 7.
theorem school_obtuse_side "Find the side that faces 120°" {
  triangle ABC
  assume AB = 3 and AC = 5 and ∠A = 120°
  find BC
  expect true
}

# The answer is 2 or 4.
theorem school_two_triangles "Find a side when two triangles fit" {
  triangle ABC
  assume AB = 2 * √3 and BC = 2 and ∠A = 30°
  find AC
  expect true
}

# The answer is 6 * sqrt(2).
theorem school_sine_rule "Find a side from two angles and a side" {
  triangle ABC
  assume ∠A = 30° and ∠B = 45° and BC = 6
  find AC
  expect true
}

# The answer is 6 * sqrt(6).
theorem school_heron_area "Find the area from the three sides" {
  triangle ABC
  assume AB = 5 and BC = 6 and CA = 7
  find [ABC]
  expect true
}

# The answer is 1/3.
theorem school_cevian_ratio "Find the ratio in which a line through a midpoint cuts a side" {
  triangle ABC
  let D on side(BC) where BD : DC = 1 : 2
  let E = midpoint(AD)
  let F = intersect(BE, AC)
  find AF : FC
  expect true
}

# The answer is 52.
theorem school_rhombus_perimeter "Find the perimeter of a rhombus from its diagonals" {
  rhombus ABCD
  assume AC = 10 and BD = 24
  find perimeter(ABCD)
  expect true
}

# The answer is 6 * sqrt(3).
theorem school_hexagon_area "Find the area of a regular hexagon" {
  regular hexagon ABCDEF
  assume AB = 2
  find [ABCDEF]
  expect true
}

# The answer is 135°.
theorem school_point_in_square "Find an angle from the distances to three corners of a square" {
  square ABCD
  let P where inside(P, ABCD)
  assume PA = 1 and PB = 2 and PC = 3
  find ∠APB
  expect true
}

# The answer is 3.
theorem school_folded_rectangle "Find the piece left when a rectangle is folded corner to corner" {
  rectangle ABCD
  assume AB = 8 and BC = 4
  let E on side(AB) where EA = EC
  find EB
  expect true
}
