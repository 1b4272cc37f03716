# Try "geoprove discover --only triangle --formula S,a,b,c", or d,R,r, or m,a,b,c.

theorem triangle {
  points A, B, C
  let a = dist(BC)
  let b = dist(CA)
  let c = dist(AB)
  let O = circumcenter(A, B, C)
  let I = incenter(A, B, C)
  let S = area(A, B, C)
  let R = dist(OA)
  let r = dist(I, AB)
  let d = dist(OI)
  let m = dist(A, midpoint(BC))
}

theorem cevian {
  points A, B, C
  let D on BC where between(D, B, C)
  let b = dist(CA)
  let c = dist(AB)
  let m = dist(BD)
  let n = dist(DC)
  let d = dist(AD)
}

theorem cyclic {
  points A, B, C
  let D on circle(A, B, C) where convex(A, B, C, D)
  let a = dist(AB)
  let b = dist(BC)
  let c = dist(CD)
  let d = dist(DA)
  let p = dist(AC)
  let q = dist(BD)
  let S = area(A, B, C, D)
}
