theorem diagonals "The diagonals of a parallelogram bisect each other" {
  points A, B, C, D, X
  assume AB ∥ DC, AD ∥ BC
  assume on-line(X, AC), on-line(X, BD)
  prove midpoint(X, AC)
}
