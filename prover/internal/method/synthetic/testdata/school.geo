theorem third_angle {
  triangle ABC
  assume ∠BAC = 50° and ∠ABC = 60°
  find ∠ACB
}

theorem apex {
  triangle ABC
  assume AB = AC and ∠BAC = 40°
  find ∠ABC
}

theorem golden {
  triangle ABC
  let D on side(AC)
  assume AB = AC and AD = BD and BD = BC
  find ∠BAC
}

theorem equal_cevians {
  triangle ABC
  assume AB = AC
  let D on side(AB)
  let E on side(AC)
  assume AD = AE
  prove BE = CD
}

theorem parallel_bisector {
  triangle ABC
  let D on side(BC) where ∠BAD = ∠DAC
  let E on side(AC) where DE ∥ AB
  prove AE = DE
}

theorem altitude_mean {
  triangle ABC
  assume ∠ACB = 90°
  let D = foot(C, AB)
  prove CD^2 = AD * DB
}

theorem varignon {
  quadrilateral ABCD
  let P = midpoint(AB)
  let Q = midpoint(BC)
  let R = midpoint(CD)
  let S = midpoint(DA)
  prove parallelogram(PQRS)
}

theorem hypotenuse {
  triangle ABC
  assume AC = 3 and BC = 4 and CA ⊥ CB
  find AB
}

theorem central {
  points O, A
  let B on circle(O, A)
  let C on major-arc(AB, circle(O, A))
  prove ∠AOB = 2 * ∠ACB
}

theorem trapezoid {
  quadrilateral ABCD
  assume AB ∥ CD and cyclic(ABCD)
  prove ∠DAB = ∠ABC
}

theorem orthic {
  triangle ABC
  assume acute(ABC)
  let D = foot(A, BC)
  let E = foot(B, CA)
  let F = foot(C, AB)
  prove ∠EDA = ∠FDA
}

theorem intercept {
  triangle ABC
  let D on side(AB)
  let E on side(AC)
  assume DE ∥ BC and AD = 2 and DB = 3 and DE = 4
  find BC
}

theorem tangents {
  triangle ABC
  let I = incenter(ABC)
  let D = foot(I, BC)
  prove AB + BC - CA = 2 * BD
}

theorem angle_sum {
  triangle ABC
  prove ∠BAC + ∠ABC + ∠ACB = 180°
}

theorem double_angle {
  triangle ABC
  assume ∠ABC = 2 * ∠ACB and ∠BAC = 90°
  find ∠ABC
}

theorem incentre_angle {
  triangle ABC
  let I = incenter(ABC)
  prove ∠BIC = 90° + ∠BAC / 2
}
