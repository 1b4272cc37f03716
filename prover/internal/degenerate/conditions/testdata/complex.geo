# The title of each theorem lists its conditions. They suffice over the complex numbers too.

theorem midline {
  points A, B, C
  prove parallel(midpoint(AB), midpoint(AC), B, C)
}

theorem third_altitude {
  points A, B, C, H
  assume perpendicular(AH, BC)
  assume perpendicular(BH, CA)
  prove perpendicular(CH, AB)
}

theorem diagonals "not collinear(A, B, C)" {
  points A, B, C, D, N
  assume parallel(AB, CD)
  assume parallel(AD, BC)
  assume on-line(N, AC)
  assume on-line(N, BD)
  prove equal-length(AN, NC)
}

theorem apollonius "A != B" {
  points A, B, C, E, F, G, H, M
  assume perpendicular(CA, CB)
  assume midpoint(E, CA)
  assume midpoint(F, AB)
  assume midpoint(G, BC)
  assume on-line(H, AB)
  assume perpendicular(CH, AB)
  assume equal-length(EM, FM)
  assume equal-length(EM, GM)
  prove equal-length(EM, HM)
}

theorem apollonius_in_coordinates "y1 != 0 or y2 != 0" {
  parameters y1, y2
  variables y3, y4, y5, y6, y7, y8, y9, y10
  assume 2*y3 = y1 and 2*y4 = y1 and 2*y5 = y2 and 2*y6 = y2
  assume (y7 - y3)^2 + y8^2 = (y7 - y4)^2 + (y8 - y5)^2
  assume (y7 - y3)^2 + y8^2 = (y8 - y6)^2 + y7^2
  assume (y9 - y1)*y2 + y1*y10 = 0
  assume y1*y9 = y2*y10
  prove (y7 - y3)^2 + y8^2 = (y7 - y9)^2 + (y8 - y10)^2
}

# The frame takes A and B apart.
theorem hidden_by_the_frame "A != B" {
  points A, B, C, D
  assume on-line(C, AB)
  assume on-line(D, AB)
  prove collinear(A, C, D)
}

theorem about_midpoints "not collinear(A, B, C)" {
  points A, B, C
  let N = circumcenter(midpoint(AB), midpoint(BC), midpoint(CA))
  prove equal-length(N, midpoint(AB), N, midpoint(A, orthocenter(A, B, C)))
}
