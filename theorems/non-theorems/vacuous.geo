# Hypotheses that no figure meets. Anything would follow from them, so the prover says that instead.

# Two perpendiculars to one line never meet.
theorem two_right_angles "A triangle with two right angles" {
  points A, B, C
  assume not collinear(A, B, C)
  assume perpendicular(AB, AC)
  assume perpendicular(BA, BC)
  prove equal-length(CA, CB)
  expect vacuous
}

# A midline is parallel to the third side, so their common point cannot be built.
theorem midline_meets_base "The midline meets the base" {
  points A, B, C
  let X = intersect(line(midpoint(AB), midpoint(AC)), BC)
  prove equal-length(XB, XC)
  expect vacuous
}

# The ends and the midpoint of a segment have no circumcentre.
theorem circle_through_collinear_points "A circle through three points of a line" {
  points A, B
  let M = midpoint(AB)
  let O = circumcenter(A, M, B)
  prove perpendicular(OM, AB)
  expect vacuous
}

# The regular tetrahedron does not fit in the plane.
theorem four_equidistant_points "Four points at equal distances" {
  points A, B, C, D
  assume A != B
  assume dist(AB) = dist(AC) = dist(AD) = dist(BC) = dist(BD) = dist(CD)
  prove perpendicular(AB, CD)
  expect vacuous
}

# Equal sides leave no room for a right angle.
theorem right_equilateral_triangle "A right equilateral triangle" {
  points A, B, C
  assume A != B
  assume dist(AB) = dist(BC) = dist(CA)
  assume perpendicular(CA, CB)
  prove midpoint(circumcenter(A, B, C), AB)
  expect vacuous
}

# Two circles about one centre with different radii have no common point.
theorem concentric_circles_meet "Concentric circles meet" {
  points O, A
  let B = midpoint(OA)
  let P = intersect(circle(O, A), circle(O, B))
  prove equal-length(PA, PB)
  expect vacuous
}

# A well-known trick question asks for the area of a right triangle with hypotenuse 10 and altitude 6; no altitude
# exceeds 5.
theorem impossible_altitude "The right triangle with too high an altitude" {
  points A, B, C
  assume dist(AB) = 10
  assume perpendicular(CA, CB)
  assume dist(C, AB) = 6
  prove abs(area(A, B, C)) = 30
  expect vacuous
}
