# Inequalities for the medians, the altitudes and the bisectors of a triangle.

# A median is shorter than the mean of the two sides from its vertex.
theorem median_and_sides "A median against the sides beside it" {
  points A, B, C
  assume not collinear(A, B, C)
  let b = dist(CA)
  let c = dist(AB)
  let ma = dist(A, midpoint(BC))
  prove 2 * ma < b + c
  expect true
}

# One median is shorter than the other two together.
theorem medians_triangle "The medians form a triangle" {
  points A, B, C
  assume not collinear(A, B, C)
  let ma = dist(A, midpoint(BC))
  let mb = dist(B, midpoint(CA))
  let mc = dist(C, midpoint(AB))
  prove ma < mb + mc
  expect true
}

# The medians add up to more than three quarters of the perimeter, and to less than all of it.
theorem medians_and_perimeter "The medians against the perimeter" {
  points A, B, C
  assume not collinear(A, B, C)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let ma = dist(A, midpoint(BC))
  let mb = dist(B, midpoint(CA))
  let mc = dist(C, midpoint(AB))
  prove 3 * (a + b + c) / 4 < ma + mb + mc
  prove ma + mb + mc < a + b + c
  expect true
}

# The chord along a median is at most a diameter of the circumcircle.
theorem tereshin "Tereshin's inequality" {
  points A, B, C
  let b = dist(CA)
  let c = dist(AB)
  let R = radius(circle(A, B, C))
  let ma = dist(A, midpoint(BC))
  prove 4 * R * ma >= b^2 + c^2
  expect true
}

# A median is at least the geometric mean of the tangents from its vertex to the incircle and the opposite excircle.
theorem median_and_semiperimeter "A median against the semiperimeter" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let ma = dist(A, midpoint(BC))
  prove ma^2 >= s * (s - a)
  expect true
}

# The ratio of a median to its altitude sharpens Euler's inequality.
theorem panaitopol "Panaitopol's inequality" {
  points A, B, C
  let R = radius(circle(A, B, C))
  let r = radius(incircle(A, B, C))
  let ha = dist(A, BC)
  let ma = dist(A, midpoint(BC))
  prove ma / ha <= R / (2 * r)
  expect true
}

# Of two medians, the one to the longer side is the shorter.
theorem longer_side_shorter_median "The longer side has the shorter median" {
  points A, B, C
  assume dist(BC) > dist(CA)
  let ma = dist(A, midpoint(BC))
  let mb = dist(B, midpoint(CA))
  prove ma < mb
  expect true
}

# From one vertex, the bisector is at least as long as the altitude, and at most as long as the median.
theorem altitude_bisector_median "The altitude, the bisector and the median" {
  points A, B, C
  assume not collinear(A, B, C)
  let b = dist(CA)
  let c = dist(AB)
  let ha = dist(A, BC)
  let ma = dist(A, midpoint(BC))
  let wa = dist(A, divide(BC, c, b))
  prove ha <= wa
  prove wa <= ma
  expect true
}

# The mean of the altitudes is at least three times the inradius.
theorem altitudes_and_inradius "The altitudes against the inradius" {
  points A, B, C
  let r = radius(incircle(A, B, C))
  let ha = dist(A, BC)
  let hb = dist(B, CA)
  let hc = dist(C, AB)
  prove ha + hb + hc >= 9 * r
  expect true
}

# For a given perimeter, the sum of the altitudes is largest in the equilateral triangle.
theorem altitudes_and_perimeter "The altitudes against the perimeter" {
  points A, B, C
  assume not collinear(A, B, C)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let ha = dist(A, BC)
  let hb = dist(B, CA)
  let hc = dist(C, AB)
  prove ha + hb + hc <= sqrt(3) * s
  expect true
}

# An altitude is the harmonic mean of the exradii at the other two vertices, and so at most their geometric mean.
theorem altitude_and_exradii "An altitude against two exradii" {
  points A, B, C
  let rb = radius(excircle(B, C, A))
  let rc = radius(excircle(C, A, B))
  let ha = dist(A, BC)
  prove ha^2 <= rb * rc
  expect true
}

# The squares of the bisectors add up to at most the square of the semiperimeter.
theorem bisectors_squares "The squares of the bisectors" {
  points A, B, C
  assume not collinear(A, B, C)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let s = (a + b + c) / 2
  let wa = dist(A, divide(BC, c, b))
  let wb = dist(B, divide(CA, a, c))
  let wc = dist(C, divide(AB, b, a))
  prove wa^2 + wb^2 + wc^2 <= s^2
  expect true
}

# Of two bisectors, the one to the longer side is the shorter; the Steiner–Lehmus theorem follows.
theorem longer_side_shorter_bisector "The longer side has the shorter bisector" {
  points A, B, C
  assume not collinear(A, B, C)
  assume dist(BC) > dist(CA)
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let wa = dist(A, divide(BC, c, b))
  let wb = dist(B, divide(CA, a, c))
  prove wa < wb
  expect true
}

# A bisector is shorter than the harmonic mean of the two sides from its vertex.
theorem bisector_and_sides "A bisector against the sides beside it" {
  points A, B, C
  assume not collinear(A, B, C)
  let b = dist(CA)
  let c = dist(AB)
  let wa = dist(A, divide(BC, c, b))
  prove wa < 2 * b * c / (b + c)
  expect true
}

# The points where the incircle touches the sides span at most a quarter of the area.
theorem contact_triangle_area "The area of the contact triangle" {
  points A, B, C
  let I = incenter(A, B, C)
  prove area(foot(I, BC), foot(I, CA), foot(I, AB)) / area(A, B, C) <= 1 / 4
  expect true
}

# In an acute triangle, the feet of the altitudes span at most half the perimeter.
theorem orthic_perimeter "The perimeter of the orthic triangle" {
  points A, B, C
  assume acute(A, B, C)
  let D = foot(A, BC)
  let E = foot(B, CA)
  let F = foot(C, AB)
  prove 2 * (dist(EF) + dist(FD) + dist(DE)) <= dist(BC) + dist(CA) + dist(AB)
  expect true
}
