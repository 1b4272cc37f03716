# Angle chasing, as a textbook words it.

# Equal sides face equal angles.
theorem school_base_angles "The base angles of an isosceles triangle are equal" {
  triangle ABC
  assume AB = AC
  prove ∠B = ∠C
  expect true
}

# The converse of the theorem on base angles.
theorem school_equal_angles "Equal angles face equal sides" {
  triangle ABC
  assume ∠B = ∠C
  prove AB = AC
  expect true
}

# The side BC is produced to D.
theorem school_exterior_angle "An exterior angle is the sum of the two remote angles" {
  triangle ABC
  let D on extension(BC)
  prove ∠ACD = ∠A + ∠B
  expect true
}

# Two diagonals cut it into three triangles.
theorem school_pentagon_sum "The angles of a pentagon add up to 540°" {
  pentagon ABCDE
  prove ∠A + ∠B + ∠C + ∠D + ∠E = 540°
  expect true
}

# The star is made of the diagonals of any convex pentagon.
theorem school_star_tips "The tips of a five-pointed star add up to 180°" {
  pentagon ABCDE
  prove ∠CAD + ∠DBE + ∠ECA + ∠ADB + ∠BEC = 180°
  expect true
}

# A diagonal crosses the parallel sides of a trapezoid.
theorem school_alternate_angles "Alternate angles between parallels are equal" {
  quadrilateral ABCD
  assume AB ∥ CD
  prove ∠BAC = ∠ACD
  expect true
}

# The bisectors at B and C meet in I.
theorem school_incentre_angle "The angle at the incentre is 90° and half the opposite angle" {
  triangle ABC
  let I = incenter(ABC)
  prove ∠BIC = 90° + ∠A / 2
  expect true
}

# Two altitudes and two sides bound a quadrilateral with two right angles.
theorem school_orthocentre_angle "The angle at the orthocentre is supplementary to the opposite angle" {
  acute triangle ABC
  let H = orthocenter(ABC)
  prove ∠BHC = 180° - ∠A
  expect true
}

# The answer is 75°.
theorem school_third_angle "Find the third angle of a triangle" {
  triangle ABC
  assume ∠A = 47° and ∠B = 58°
  find ∠C
  expect true
}

# The answer is 80°.
theorem school_angle_ratio "Find the greatest angle if the angles are as 2 to 3 to 4" {
  triangle ABC
  assume ∠A : ∠B : ∠C = 2 : 3 : 4
  find ∠C
  expect true
}

# The answer is 71.5°.
theorem school_apex_angle "Find a base angle from the angle at the apex" {
  triangle ABC
  assume AB = AC and ∠A = 37°
  find ∠B
  expect true
}

# The answer is 75°.
theorem school_fourth_angle "Find the fourth angle of a quadrilateral" {
  quadrilateral ABCD
  assume ∠A = 80° and ∠B = 95° and ∠C = 110°
  find ∠D
  expect true
}

# The answer is 20°.
theorem school_altitude_and_bisector "Find the angle between an altitude and a bisector" {
  triangle ABC
  assume ∠B = 70° and ∠C = 30°
  let D = foot(A, BC)
  let E on side(BC) where ∠BAE = ∠EAC
  find ∠DAE
  expect true
}

# The answer is 36°.
theorem school_golden_triangle "Find the apex of a triangle that splits into two isosceles ones" {
  triangle ABC
  assume AB = AC
  let D on side(AC)
  assume AD = BD and BD = BC
  find ∠A
  expect true
}

# The answer is 30°.
theorem school_base_on_a_leg "Find the angle when the base is laid off along a leg" {
  triangle ABC
  assume AB = AC and ∠A = 20°
  let D on side(AB) where AD = BC
  find ∠BDC
  expect true
}

# The answer is 15°.
theorem school_triangle_on_a_square "Find the angle beside an equilateral triangle on a square" {
  square ABCD
  let E where equilateral(ABE) and opposite-side(E, C, AB)
  find ∠ADE
  expect true
}
