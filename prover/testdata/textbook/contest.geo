# The problems of the IMO that speak of angles, with the angles as the olympiad printed them.

theorem imo_2006_1 {
  triangle ABC
  let I = incenter(ABC)
  let P where inside(P, ABC)
  assume ∠PBA + ∠PCA = ∠PBC + ∠PCB
  prove concyclic(B, I, P, C)
}

theorem imo_2009_4 {
  triangle ABC
  assume AB = AC
  let D = intersect(bisector(C, A, B), BC)
  let E = intersect(bisector(A, B, C), CA)
  let K = incenter(ADC)
  assume ∠BEK = 45°
  prove ∠CAB = 60° or ∠CAB = 90°
}

theorem imo_2010_2 {
  points A, B, C
  let I = incenter(A, B, C); let Γ = circle(A, B, C)
  let D = intersect(AI, Γ) != A
  let E on Γ where same-side(E, D, BC)
  let F where between(F, B, C) and ∠BAF = ∠CAE and ∠CAE < ∠BAC / 2
  let G = midpoint(IF)
  prove on-circle(intersect(DG, EI), Γ)
}

theorem imo_2014_3 {
  quadrilateral ABCD
  assume ∠ABC = ∠CDA = 90°
  let H = foot(A, BD)
  let S on side(AB); let T on side(AD)
  assume inside(H, SCT)
  assume ∠CHS - ∠CSB = 90°
  assume ∠THC - ∠DTC = 90°
  prove tangent(BD, circumcircle(TSH))
}

theorem imo_2014_4 {
  triangle ABC
  assume acute(ABC)
  let P on side(BC) where ∠PAB = ∠BCA
  let Q on side(BC) where ∠CAQ = ∠ABC
  points M, N
  assume midpoint(P, AM) and midpoint(Q, AN)
  prove on-circle(intersect(BM, CN), circumcircle(ABC))
}

theorem imo_2015_3 {
  triangle ABC
  assume acute(ABC) and AB > AC
  let Γ = circumcircle(ABC); let H = orthocenter(ABC)
  let F = foot(A, BC); let M = midpoint(BC)
  let Q on Γ where ∠HQA = 90°
  let K on Γ where ∠HKQ = 90°
  assume distinct(A, B, C, K, Q)
  prove tangent(circle(K, Q, H), circle(F, K, M))
}

theorem imo_2019_2 {
  triangle ABC
  let A1 on side(BC); let B1 on side(AC)
  let P on side(AA1)
  let Q on side(BB1) where PQ ∥ AB
  let P1 where between(B1, P, P1) and ∠PP1C = ∠BAC
  let Q1 where between(A1, Q, Q1) and ∠CQ1Q = ∠CBA
  prove concyclic(P, Q, P1, Q1)
}

theorem imo_2021_3 {
  triangle ABC
  assume acute(ABC) and AB > AC
  let D where inside(D, ABC) and ∠DAB = ∠CAD
  let E on side(AC) where ∠ADE = ∠BCD
  let F on side(AB) where ∠FDA = ∠DBC
  let X on AC where CX = BX
  let O1 = circumcenter(ADC); let O2 = circumcenter(EXD)
  prove concurrent(BC, EF, O1O2)
}

theorem imo_2022_4 {
  polygon ABCDE
  assume BC = DE
  let T where inside(T, ABCDE)
  assume TB = TD and TC = TE and ∠ABT = ∠TEA
  let P = intersect(AB, CD); let Q = intersect(AB, CT)
  let R = intersect(AE, CD); let S = intersect(AE, DT)
  assume between(B, P, A) and between(A, B, Q) and between(E, R, A) and between(A, E, S)
  prove concyclic(P, S, Q, R)
}

theorem imo_2023_6 {
  triangle ABC
  assume equilateral(ABC)
  points A1, B1, C1
  assume inside(A1, ABC) and inside(B1, ABC) and inside(C1, ABC)
  assume BA1 = A1C and CB1 = B1A and AC1 = C1B
  assume ∠BA1C + ∠CB1A + ∠AC1B = 480°
  let A2 = intersect(BC1, CB1); let B2 = intersect(CA1, AC1); let C2 = intersect(AB1, BA1)
  let X on circle(A, A1, A2), circle(B, B1, B2)
  prove on-circle(X, circle(C, C1, C2))
}

theorem imo_2024_4 {
  triangle ABC
  assume AB < AC and AC < BC
  let I = incenter(ABC); let ω = incircle(ABC)
  let X on BC != C where tangent(parallel(X, AC), ω)
  let Y on BC != B where tangent(parallel(Y, AB), ω)
  let P = intersect(AI, circumcircle(ABC)) != A
  let K = midpoint(AC); let L = midpoint(AB)
  prove ∠KIL + ∠YPX = 180°
}
