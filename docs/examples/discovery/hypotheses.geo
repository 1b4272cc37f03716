# False as they stand. "geoprove discover" says what they lack.

theorem feet "When are the feet of a point on the sides collinear?" {
  points A, B, C, P
  let X = foot(P, BC)
  let Y = foot(P, CA)
  let Z = foot(P, AB)
  prove collinear(X, Y, Z)
  expect false
}

theorem circumcentre "When does the circumcentre lie on a side?" {
  points A, B, C
  let O = circumcenter(A, B, C)
  prove collinear(O, A, B)
  expect false
}

theorem cevians "When are three cevians concurrent?" {
  points A, B, C
  let D on BC
  let E on CA
  let F on AB
  prove concurrent(AD, BE, CF)
  expect false
}
