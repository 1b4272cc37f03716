# Try "geoprove discover --locus X" and "geoprove draw --locus X".

theorem chords "The midpoints of the chords through a point" {
  points O, A, P
  let k = circle(O, A)
  let Q on k
  let R = intersect(PQ, k) != Q
  let X = midpoint(QR)
}

theorem apollonius "The points twice as far from A as from B" {
  points A, B, X
  prove dist(XA) = 2 * dist(XB)
  expect false
}

theorem ladder "A point of a ladder that slides down a wall" {
  parameters l, k
  points O, U
  let A on OU
  let B on perpendicular(O, OU), circle(A, l)
  let X = divide(AB, k)
}

theorem cissoid "The cissoid of Diocles" {
  points O, A
  let P on diameter-circle(OA)
  let Q = intersect(OP, perpendicular(A, OA))
  let X = translate(O, PQ)
}
