# The name of a statement begins with a kind of frame. In that frame, the first conclusion is proved and each of the
# others, which are false or only partly true, is not.

theorem unpinned {
  points A, B
  let M = midpoint(AB)
  prove abscissa(A) + abscissa(B) = 2 * abscissa(M)
  prove abscissa(B) = 2 * abscissa(M)
  prove ordinate(A) = ordinate(M)
}

theorem origin {
  points O
  let A on circle(O, 1)
  let B = reflect(A, O)
  prove dot(AB, AB) = 4
  prove dot(AB, AB) = 4 + 1/10^40
}

theorem axis {
  points A, B
  let C on circle(midpoint(AB), 1)
  prove dot(CA, CB) = 1 - dot(AB, AB) / 4
  prove dot(CA, CB) = 3/4
}

theorem unit {
  points A, B, C
  let G = intersect(line(A, midpoint(BC)), line(B, midpoint(CA)))
  prove G = divide(C, midpoint(AB), 2/3)
  prove G = divide(C, midpoint(AB), 2/3 + 1/10^40)
  prove perpendicular(CG, AB)
}

theorem circumscribed {
  points A, B, C
  let O = circumcenter(A, B, C)
  let H = orthocenter(A, B, C)
  prove dot(OH, OH) = 9 * dot(OA, OA) - dot(AB, AB) - dot(BC, BC) - dot(CA, CA)
  prove dot(OH, OH) = 9 * dot(OA, OA) - 2 * dot(AB, AB) - dot(BC, BC)
  prove collinear(O, A, B)
}

theorem inscribed_with_mirror_images_alike {
  points A, B, C
  let a = dist(BC); let b = dist(CA); let c = dist(AB)
  let F = foot(incenter(A, B, C), AB)
  prove 2 * dot(AF, AB) = c * (b + c - a)
  prove 2 * dot(AF, AB) = c * (a + c - b)
}

theorem inscribed_in_both_orientations {
  points A, B, C
  let I = incenter(A, B, C)
  let s = (dist(BC) + dist(CA) + dist(AB)) / 2
  prove 2 * s * area(A, B, I) = dist(AB) * area(A, B, C)
  prove dist(I, AB) * s = area(A, B, C)
  prove dist(I, AB) * s = -area(A, B, C)
}

theorem trisected {
  points A, B, C
  let X = intersect(trisector(C, B, A), trisector(B, C, A))
  let Y = intersect(trisector(A, C, B), trisector(C, A, B))
  let Z = intersect(trisector(B, A, C), trisector(A, B, C))
  prove equal-length(XY, YZ)
  prove equal-length(XY, YA)
  prove angle(Y, X, Z) = 60°
  prove angle(Y, X, Z) = -60°
}
