theorem feet {
  triangle ABC
  points P
  let X = foot(P, BC)
  let Y = foot(P, CA)
  let Z = foot(P, AB)
  prove collinear(X, Y, Z)
  expect false
}
