theorem arc {
  points A, B, C
  let F on circle(A, B, C), perpendicular-bisector(BC)
  prove on-line(F, bisector(B, A, C))
  expect partly-true
}
