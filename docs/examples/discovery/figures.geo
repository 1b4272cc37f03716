# Figures without a goal. "geoprove discover" lists their facts.

theorem midpoints {
  points A, B, C
  let K = midpoint(BC)
  let L = midpoint(CA)
  let M = midpoint(AB)
}

theorem nine_points {
  points A, B, C
  let D = foot(A, BC)
  let E = foot(B, CA)
  let F = foot(C, AB)
  let H = intersect(AD, BE)
  let K = midpoint(BC)
  let L = midpoint(CA)
  let M = midpoint(AB)
  let P = midpoint(AH)
  let Q = midpoint(BH)
  let R = midpoint(CH)
  let O = circumcenter(A, B, C)
  let N = midpoint(OH)
}
