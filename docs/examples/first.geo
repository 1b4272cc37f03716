theorem bisector "A bisector and a parallel" {
  triangle ABC
  let D on side(BC), bisector(∠A)
  let E on side(AB) where DE ∥ CA
  prove AE = DE
}

theorem golden {
  triangle ABC
  let D on side(AC)
  assume AB = AC, AD = BD = BC
  find ∠A, AB : BC
}

theorem weitzenboeck {
  triangle ABC
  prove AB^2 + BC^2 + CA^2 >= 4 * √3 * [ABC]
}
