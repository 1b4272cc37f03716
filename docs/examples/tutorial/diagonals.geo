theorem diagonals "The diagonals of a parallelogram bisect each other" {
  points A, B, C, D, X
  assume parallel(AB, DC) and parallel(AD, BC)
  assume on-line(X, AC) and on-line(X, BD)
  prove midpoint(X, AC)
}
