# Inequalities that nearly hold. One figure that fails is enough to make them false.

# Only the equilateral triangle fails.
theorem euler_strict "Euler's inequality is not strict" {
  points A, B, C
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  prove R > 2 * r
  expect false
}

# The true constant 4√3 is about 6.93, so triangles that are nearly equilateral fail.
theorem weitzenboeck_with_seven "Weitzenböck's constant is not 7" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let S = abs(area(A, B, C))
  prove a^2 + b^2 + c^2 >= 7 * S
  expect false
}

# Ono conjectured it of all triangles, but one with a wide angle fails.
theorem ono_obtuse "Ono's inequality needs an acute triangle" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let S = abs(area(A, B, C))
  prove 27 * ((b^2 + c^2 - a^2) * (c^2 + a^2 - b^2) * (a^2 + b^2 - c^2))^2 <= (4 * S)^6
  expect false
}

# Only a triangle with one very short side fails.
theorem nesbitt_below_two "Nesbitt's sum comes as close to 2 as one likes" {
  points A, B, C
  assume not collinear(A, B, C)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  prove a / (b + c) + b / (c + a) + c / (a + b) < 1.99
  expect false
}

# The cyclic quadrilaterals fail.
theorem ptolemy_strict "Ptolemy's inequality is not strict" {
  points A, B, C, D
  prove dist(AC) * dist(BD) < dist(AB) * dist(CD) + dist(BC) * dist(DA)
  expect false
}

# It lies outside an obtuse triangle; compare acute_circumcenter_inside.
theorem circumcenter_not_inside "The circumcentre need not be inside" {
  points A, B, C
  let O = circumcenter(A, B, C)
  prove inside(O, A, B, C)
  expect false
}
