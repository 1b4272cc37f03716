# Trigonometry. The angles BAC, CBA and ACB all turn the same way, and so have one sign.

# A side follows from the other two and the angle between them.
theorem law_of_cosines "The law of cosines" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  prove a^2 = b^2 + c^2 - 2 * b * c * cos(angle(B, A, C))
  expect true
}

# The sides of a triangle are proportional to the sines of the opposite angles.
theorem law_of_sines "The law of sines" {
  points A, B, C
  prove dist(BC) / sin(angle(B, A, C)) = dist(CA) / sin(angle(C, B, A)) = dist(AB) / sin(angle(A, C, B))
  expect true
}

# The cotangent of half an angle is the tangent from its vertex to the incircle over the inradius.
theorem law_of_cotangents "The law of cotangents" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let I = incenter(A, B, C)
  prove cot(angle(B, A, I)) = (s - a) / signed-dist(I, AB)
  expect true
}

# The sum of two sides is to the third as the cosine of half the difference of their angles is to the sine of half the
# third angle.
theorem mollweide "Mollweide's formula" {
  points A, B, C
  assume counterclockwise(A, B, C)
  let I = incenter(A, B, C)
  prove (dist(BC) + dist(CA)) / dist(AB) = cos(angle(B, A, I) - angle(C, B, I)) / sin(angle(A, C, I))
  expect true
}

# The tangents of the angles of a triangle have the same sum and product.
theorem tangent_sum "The sum of the tangents" {
  points A, B, C
  let x = tan(angle(B, A, C))
  let y = tan(angle(C, B, A))
  let z = tan(angle(A, C, B))
  prove x + y + z = x * y * z
  expect true
}

# The cosines of the angles of a triangle add up to 1 + r/R.
theorem cosine_sum "The sum of the cosines" {
  points A, B, C
  prove cos(angle(BAC)) + cos(angle(CBA)) + cos(angle(ACB)) = 1 + radius(incircle(ABC)) / radius(circle(ABC))
  expect true
}

# The diagonals across one, two and three squares in a row rise under angles that add up to a right angle.
theorem three_squares "The three squares puzzle" {
  points A, B
  let C = divide(AB, 2)
  let D = divide(AB, 3)
  let P = rotate(B, A, 90°)
  prove angle(P, B, A) + angle(P, C, A) + angle(P, D, A) = 90°
  expect true
}
