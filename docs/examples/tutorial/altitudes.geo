theorem altitudes {
  acute triangle ABC
  let E = foot(B, CA)
  let F = foot(C, AB)
  prove ∠AEF = ∠B
}
