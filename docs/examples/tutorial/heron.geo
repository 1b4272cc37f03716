theorem heron {
  triangle ABC
  assume AB = 13, BC = 14, CA = 15
  find [ABC], inradius(ABC)
}
