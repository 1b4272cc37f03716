# Isogonal conjugates, symmedians and Brocard's geometry.

# Reflect three concurrent cevians in the angle bisectors: the images are concurrent too.
theorem isogonal_conjugate "Isogonal conjugates" {
  points A, B, C, P, Q
  assume equal-angle(B, A, P, Q, A, C)
  assume equal-angle(C, B, P, Q, B, A)
  prove equal-angle(A, C, P, Q, C, B)
  expect true
}

# The six feet of two isogonal conjugates on the sides are on one circle.
theorem pedal_circle "The common pedal circle" {
  points A, B, C, P
  let Q = isogonal-conjugate(P, A, B, C)
  prove concyclic(foot(P, BC), foot(P, CA), foot(P, AB), foot(Q, BC), foot(Q, CA), foot(Q, AB))
  expect true
}

# The tangents to the circumcircle at two vertices meet on the symmedian from the third.
theorem symmedian_tangents "The symmedian and the tangents" {
  points A, B, C, O, M, T
  assume equal-length(OA, OB)
  assume equal-length(OA, OC)
  assume midpoint(M, BC)
  assume perpendicular(TB, OB)
  assume perpendicular(TC, OC)
  prove equal-angle(B, A, T, M, A, C)
  expect true
}

# Two isogonal cevians divide the opposite side in ratios whose product is the squared ratio of the other sides.
theorem steiner_ratio "Steiner's ratio theorem" {
  points A, B, C, D, E
  assume on-line(D, BC)
  assume on-line(E, BC)
  assume equal-angle(B, A, D, E, A, C)
  prove ratio(B, D, C) * ratio(B, E, C) = dist(AB)^2 / dist(AC)^2
  expect true
}

# The symmedian point is the centroid of its own pedal triangle.
theorem lemoine_pedal "Lemoine's pedal triangle theorem" {
  points A, B, C
  let K = isogonal-conjugate(centroid(A, B, C), A, B, C)
  prove K = centroid(foot(K, BC), foot(K, CA), foot(K, AB))
  expect true
}

# The parallels to the sides through the symmedian point meet the sides in six concyclic points.
theorem first_lemoine_circle "The first Lemoine circle" {
  points A, B, C
  let K = isogonal-conjugate(centroid(A, B, C), A, B, C)
  let p = parallel(K, BC)
  let q = parallel(K, CA)
  let r = parallel(K, AB)
  let P1 = intersect(p, CA)
  let P2 = intersect(p, AB)
  let Q1 = intersect(q, AB)
  let Q2 = intersect(q, BC)
  let R1 = intersect(r, BC)
  let R2 = intersect(r, CA)
  prove concyclic(P1, P2, Q1, Q2, R1, R2)
  expect true
}

# The antiparallels through the symmedian point are equal, and it bisects them.
theorem cosine_circle "The cosine circle" {
  points A, B, C
  let k = circle(A, B, C)
  let K = isogonal-conjugate(centroid(A, B, C), A, B, C)
  let p = parallel(K, tangent-at(A, k))
  let q = parallel(K, tangent-at(B, k))
  let X = intersect(p, AB)
  let Y = intersect(p, CA)
  let Z = intersect(q, BC)
  prove midpoint(K, XY)
  prove equal-length(KX, KZ)
  expect true
}

# The tangents to the circumcircle at the vertices meet the opposite sides in three collinear points.
theorem lemoine_axis "The Lemoine axis" {
  points A, B, C
  let k = circle(A, B, C)
  let X = intersect(tangent-at(A, k), BC)
  let Y = intersect(tangent-at(B, k), CA)
  let Z = intersect(tangent-at(C, k), AB)
  prove collinear(X, Y, Z)
  expect true
}

# The line from the midpoint of a side to the midpoint of its altitude passes through the symmedian point.
theorem schlomilch "Schlömilch's theorem" {
  points A, B, C
  let K = isogonal-conjugate(centroid(A, B, C), A, B, C)
  prove collinear(midpoint(BC), K, midpoint(A, foot(A, BC)))
  expect true
}

# The three circles that each pass through two vertices and touch the next side share a point, whose cevians make
# equal angles with the sides.
theorem brocard_point "The first Brocard point" {
  points A, B, C
  let U = intersect(perpendicular-bisector(AB), perpendicular(B, BC))
  let V = intersect(perpendicular-bisector(BC), perpendicular(C, CA))
  let P = intersect(circle(U, B), circle(V, B)) != B
  prove tangent(AB, circle(C, A, P))
  prove angle(B, A, P) = angle(C, B, P) = angle(A, C, P)
  expect true
}

# The cotangent of the Brocard angle is the sum of the cotangents of the triangle's angles.
theorem brocard_angle "The Brocard angle" {
  points A, B, C, P
  assume distinct(A, B, C, P)
  assume equal-angle(B, A, P, C, B, P)
  assume equal-angle(C, B, P, A, C, P)
  prove cot(angle(B, A, P)) = cot(angle(B, A, C)) + cot(angle(C, B, A)) + cot(angle(A, C, B))
  expect true
}

# Both Brocard points are on the circle whose diameter joins the circumcentre to the symmedian point, equally far from
# its ends.
theorem brocard_circle "The Brocard circle" {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let O = circumcenter(A, B, C)
  let K = barycentric(A, B, C, a^2, b^2, c^2)
  let P = barycentric(A, B, C, 1 / b^2, 1 / c^2, 1 / a^2)
  let Q = isogonal-conjugate(P, A, B, C)
  prove on-circle(P, diameter-circle(OK))
  prove Q = reflect(P, OK)
  expect true
}

# The foot of the orthocentre on a median is on the circle through the orthocentre and the ends of the bisected side.
theorem humpty_point "The Humpty point" {
  points A, B, C
  let H = orthocenter(A, B, C)
  let X = foot(H, line(A, midpoint(BC)))
  prove concyclic(B, C, H, X)
  prove tangent(BC, circle(A, B, X))
  expect true
}

# The midpoint of a symmedian chord of the circumcircle is concyclic with the circumcentre and the other two vertices.
theorem dumpty_point "The Dumpty point" {
  points A, B, C
  let O = circumcenter(A, B, C)
  let k = circle(O, A)
  let D = intersect(line(A, pole(BC, k)), k) != A
  let X = midpoint(AD)
  prove concyclic(B, C, O, X)
  prove similar(X, B, A, X, A, C)
  expect true
}
