# Areas, and the radii of the circles of a triangle. Areas are signed, so they appear squared or under abs.

# The area of a triangle follows from its sides.
theorem heron "Heron's formula" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  prove area(A, B, C)^2 = s * (s - a) * (s - b) * (s - c)
  expect true
}

# The product of the sides is four times the area times the circumradius.
theorem circumradius_formula "The circumradius and the area" {
  points A, B, C
  prove dist(BC) * dist(CA) * dist(AB) = 4 * abs(area(ABC)) * radius(circle(A, B, C))
  expect true
}

# The area of a triangle is its inradius times half its perimeter.
theorem inradius_formula "The inradius and the area" {
  points A, B, C
  prove abs(area(ABC)) = radius(incircle(ABC)) * (dist(BC) + dist(CA) + dist(AB)) / 2
  expect true
}

# The squared distance between the circumcentre and the incentre is R² - 2Rr.
theorem euler_chapple "The Euler–Chapple formula" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let I = incenter(A, B, C)
  let R = dist(OA)
  let r = dist(I, BC)
  prove dist(OI)^2 = R^2 - 2 * R * r
  expect true
}

# The three exradii add up to the inradius and four circumradii.
theorem exradii_sum "The sum of the exradii" {
  points A, B, C
  let ra = radius(excircle(A, B, C))
  let rb = radius(excircle(B, C, A))
  let rc = radius(excircle(C, A, B))
  prove ra + rb + rc = radius(incircle(A, B, C)) + 4 * radius(circle(A, B, C))
  expect true
}

# The inradius and the three exradii multiply to the square of the area.
theorem four_radii_product "The product of the four tritangent radii" {
  points A, B, C
  prove radius(incircle(ABC)) * radius(excircle(ABC)) * radius(excircle(BCA)) * radius(excircle(CAB)) = area(ABC)^2
  expect true
}

# In an acute triangle, the distances from the circumcentre to the sides add up to the circumradius and the inradius.
theorem carnot_distances "Carnot's theorem on the circumcentre" {
  points A, B, C
  assume acute(A, B, C)
  let O = circumcenter(A, B, C)
  prove dist(O, BC) + dist(O, CA) + dist(O, AB) = dist(OA) + radius(incircle(A, B, C))
  expect true
}

# The squared distance from the circumcentre to the orthocentre is 9R² less the squares of the sides.
theorem euler_line_length "The length of Euler's line" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let H = orthocenter(A, B, C)
  prove dist(OH)^2 = 9 * dist(OA)^2 - dist(BC)^2 - dist(CA)^2 - dist(AB)^2
  expect true
}

# The legs exceed the hypotenuse by the diameter of the incircle.
theorem right_triangle_inradius "The inradius of a right triangle" {
  points A, B, C
  assume perpendicular(CA, CB)
  prove dist(CA) + dist(CB) - dist(AB) = 2 * radius(incircle(A, B, C))
  expect true
}

# The signed distances of the vertices from a tangent of the incircle, weighted by the opposite sides, add up to twice
# the area.
theorem harcourt "Harcourt's theorem" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let i = incircle(A, B, C)
  let P on i
  let t = tangent-at(P, i)
  prove (a * signed-dist(A, t) + b * signed-dist(B, t) + c * signed-dist(C, t))^2 = (2 * area(ABC))^2
  expect true
}

# The medians of a triangle are the sides of a triangle with three quarters of its area.
theorem triangle_of_medians "The triangle of the medians" {
  points A, B, C, D, E, F, X
  assume midpoint(D, BC)
  assume midpoint(E, CA)
  assume midpoint(F, AB)
  assume parallelogram(D, B, E, X)
  prove parallelogram(X, C, F, A)
  prove 4 * area(A, D, X) = 3 * area(A, B, C)
  expect true
}
