theorem chord {
  triangle ABC
  let D on circumcircle(ABC)
  prove ∠ACB = ∠ADB
  expect partly-true
}
