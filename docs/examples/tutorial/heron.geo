theorem heron {
  triangle ABC
  assume AB = 13 and BC = 14 and CA = 15
  find [ABC]
}
