# Each faulty statement is reported, but no use of a name that it would have declared.

theorem several {
  points A, B, C
  let M = midpont(AB)  ### 11: unknown construction "midpont"; did you mean "midpoint"?
  let N = reflect(M, C)
  assume MN = NC and collinear(MNC)
  let P = (1, 2  ### 11: this parenthesis is never closed
  prove AP = 1 $ 2; let Q = A  ### 16: unexpected character '$'
  prove Q = 1  ### 11: "=" does not apply to a point and a number
  prove collinear(A B,  ### 21: expected "," or ")", found "B"...
    C)
    and A = B
  prove A = Z  ### 13: unknown name "Z"...
  prove B = Z
  let M = midpoint(AB)
  prove M < 1  ### 11: "<" does not apply to a point and a number
}
