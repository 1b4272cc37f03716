# Problems in the words of a textbook. After `find`, the comment gives the right values.

theorem base_angles { triangle ABC; assume AB = AC; prove ∠ABC = ∠ACB; expect true }

theorem base_angles_ascii { triangle ABC; assume AB = AC; prove measure(ABC) = measure(ACB); expect true }

theorem angle_sum { triangle ABC; prove ∠BAC + ∠ABC + ∠ACB = 180°; expect true }

theorem angle_sum_one_turn_more { triangle ABC; prove ∠BAC + ∠ABC + ∠ACB = 540°; expect false }

theorem wrong_base_angle { triangle ABC; assume AB = AC and ∠BAC = 40°; prove ∠ABC = 110°; expect false }

theorem exterior_angle {
  triangle ABC
  let D where between(C, B, D)
  prove ∠ACD = ∠BAC + ∠ABC
  expect true
}

theorem opposite_angles { quadrilateral ABCD; assume cyclic(ABCD); prove ∠ABC + ∠ADC = 180°; expect true }

theorem either_arc { triangle ABC; let D on circumcircle(ABC); prove ∠ACB = ∠ADB; expect partly-true }

theorem incentre_angle { triangle ABC; let I = incenter(ABC); prove ∠BIC = 90° + ∠BAC / 2; expect true }

theorem greater_side { triangle ABC; assume AB > AC; prove ∠ACB > ∠ABC; expect true }

theorem pythagoras { triangle ABC; assume CA ⊥ CB; prove AB^2 = AC^2 + BC^2; expect true }

theorem parts_of_a_triangle { triangle ABC; let D on side(BC); prove [ABD] + [ADC] = [ABC]; expect true }

theorem rhombus_diagonals { quadrilateral ABCD; assume rhombus(ABCD); prove AC ⊥ BD and AB ∥ CD; expect true }

theorem two_meetings {
  points O, P, A
  let X, Y = intersect(circle(O, A), circle(P, A))
  prove XY ⊥ OP
  expect true
}

theorem imo_2006_1 {
  triangle ABC
  let I = incenter(ABC)
  let P where inside(P, ABC)
  assume ∠PBA + ∠PCA = ∠PBC + ∠PCB
  prove AP >= AI
  expect true
}

theorem imo_2010_2 {
  triangle ABC
  let I = incenter(ABC); let Γ = circumcircle(ABC)
  let D = intersect(AI, Γ) != A
  let E on Γ where same-side(E, D, BC)
  let F on side(BC) where ∠BAF = ∠CAE
  assume ∠BAF < ∠BAC / 2
  let G = midpoint(IF)
  prove on-circle(intersect(DG, EI), Γ)
  expect true
}

theorem third_angle {
  triangle ABC
  assume ∠BAC = 50° and ∠ABC = 60°
  find ∠ACB # 70
}

theorem area_13_14_15 {
  triangle ABC
  assume AB = 13 and BC = 14 and CA = 15
  find [ABC] # 84
}

theorem law_of_cosines {
  triangle ABC
  assume AB = 5 and AC = 8 and ∠BAC = 60°
  find BC # 7
}

theorem ambiguous_case {
  triangle ABC
  assume AB = 8 and BC = 7 and ∠BAC = 60°
  find AC # 3 5
}

theorem not_determined {
  triangle ABC
  assume AB = 3 and AC = 4
  find BC # none: the hypotheses do not fix it
}

theorem langley {
  triangle ABC
  assume AB = AC and ∠BAC = 20°
  let D on side(AC) where ∠DBC = 60°
  let E on side(AB) where ∠ECB = 50°
  find ∠BDE # 30
}

theorem triangle_in_a_square {
  quadrilateral ABCD
  assume square(ABCD)
  let E where inside(E, ABCD) and equilateral(ABE)
  find ∠CDE # 15
}

theorem point_in_equilateral {
  triangle ABC
  assume equilateral(ABC)
  let P where inside(P, ABC)
  assume PA = 3 and PB = 4 and PC = 5
  find AB # 6.766432567, which is sqrt(25 + 12 * sqrt(3))
}

theorem trapezoid {
  quadrilateral ABCD
  assume AB || CD and AB = 52 and BC = 12 and CD = 39 and DA = 5
  find [ABCD] # 210
}

theorem three_coins {
  triangle ABC
  let a = circle(A, 1); let b = circle(B, 2); let c = circle(C, 3)
  assume externally-tangent(a, b) and externally-tangent(b, c) and externally-tangent(c, a)
  find [ABC] # 6
}

theorem aime_1985_6 {
  triangle ABC
  let P where inside(P, ABC)
  let D = intersect(AP, BC); let E = intersect(BP, CA); let F = intersect(CP, AB)
  assume [APF] = 40 and [FPB] = 30 and [BPD] = 35 and [CPE] = 84
  find [ABC] # 315
}

theorem pentagram_tip {
  polygon ABCDE
  assume regular(ABCDE)
  find ∠ACE # 36
}

theorem imo_2009_4 {
  triangle ABC
  assume AB = AC
  let D on side(BC) where ∠BAD = ∠DAC
  let E on side(CA) where ∠ABE = ∠EBC
  let K = incenter(ADC)
  assume ∠BEK = 45°
  find ∠CAB # 60 90
}
