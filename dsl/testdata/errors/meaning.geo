theorem twice {
  points A
  variables A  ### 13: "A" is declared already, on line 2
}

theorem t {
  points A, B, C; parameters x, y
  let O = circumcentre(A, B, C)  ### 11: unknown construction "circumcentre"; did you mean "circumcenter"?
}

theorem t {
  points A, B, C; parameters x, y
  prove on-lien(A, BC)  ### 9: unknown construction "on-lien"; did you mean "on-line"?
}

theorem t {
  points A, B, C; parameters x, y
  prove x-dits(AB) = 0  ### 11: unknown construction "dits"; did you mean "dist"?
}

theorem t {
  points A, B, C; parameters x, y
  prove x(y + 1) = 0  ### 9: "x" is a number and takes no arguments; for the product write x*(...)
}

theorem t {
  points A, B, C; parameters x, y
  prove xy = 0  ### 9: unknown name "xy"; for the product write x*y
}

theorem t {
  points A, B, C; parameters x, y
  prove parallel(AB, CD)  ### 22: unknown name "CD"; there is no point D
}

theorem t {
  points A, B, C; parameters x, y
  prove collinear(a, B, C)  ### 19: unknown name "a"; did you mean "A"?
}

theorem t {
  points A, B, C; parameters x, y
  prove ABC = 90°  ### 9: unknown name "ABC"; for the angle write ∠ABC, and for the area [ABC]
}

theorem t {
  points A, B, C; parameters x, y
  let G = centroid  ### 11: unknown name "centroid"; the word takes its arguments in parentheses
}

theorem t {
  points A, B, C; parameters x, y
  let D = midpoint(A, D)  ### 23: unknown name "D"; declare it first with points, parameters, variables or let
}

theorem t {
  points A, B, C; parameters x, y
  points AB, BC; prove dist(ABC) = 1  ### 29: "ABC" is ambiguous; write segment(A, BC) or segment(AB, C)
}

theorem t {
  points A, B, C; parameters x, y
  prove AB = line(BC)  ### 12: "=" does not apply to a segment and a line
}

theorem t {
  points A, B, C; parameters x, y
  prove x = A^2  ### 14: "^" does not apply to a point and a number
}

theorem t {
  points A, B, C; parameters x, y
  prove A + x = B  ### 11: "+" does not apply to a point and a number
}

theorem t {
  points A, B, C; parameters x, y
  let D = foot(A, B)  ### 11: "foot" takes (point, line), not (point, point)
}

theorem t {
  points A, B, C; parameters x, y
  let D = (x, A)  ### 15: expected a number, found a point
}

theorem t {
  points A, B, C; parameters x, y
  let D = (x, y, 1)  ### 11: a point has two coordinates, not 3
}

theorem t {
  points A, B, C; parameters x, y
  prove dist(AB)  ### 9: expected a statement, found a number
}

theorem t {
  points A, B, C; parameters x, y
  prove x = 0 or y  ### 18: expected a statement, found a number
}

theorem t {
  points A, B, C; parameters x, y
  prove x != y != 0  ### 11: a chain of comparisons cannot hold "!="...
}

theorem t {
  points A, B, C; parameters x, y
  points Or  ### 10: expected a name, found the keyword "Or"
}

theorem t {
  points A, B, C; parameters x, y
  let D on x  ### 12: expected a line, a circle or a conic, found a number
}

theorem t {
  points A, B, C; parameters x, y
  let D on AB, BC, CA  ### 20: two curves fix a point; state more about it with "where"
}

theorem t {
  points A, B, C; parameters x, y
  let D on AB != x  ### 18: expected a point, found a number
}

theorem t {
  points A, B, C; parameters x, y
  let new l = AB  ### 3: only a point can be "new", not a segment
}

theorem t {
  points A, B, C; parameters x, y
  let l = A, B  ### 14: a let has one value; write line(A, B) for a line and (x, y) for a point
}

theorem t {
  points A, B, C; parameters x, y
  prove x^y = 1  ### 11: an exponent must be a whole number
}

theorem t {
  points A, B, C; parameters x, y
  prove x^0.5 = 1  ### 11: an exponent must be a whole number
}

theorem t {
  points A, B, C; parameters x, y
  prove x / (2 - 2) = 1  ### 11: division by zero
}

theorem t {
  points A, B, C; parameters x, y
  prove 0^-1 = 1  ### 10: division by zero
}

theorem t {
  points A, B, C; parameters x, y
  prove (x + y + 1)^100000 = 0  ### 21: the exponent is above the limit of 1000
}

theorem t {
  points A, B, C; parameters x, y
  prove 9^9^9^9 = 0  ### 14: the exponent is above the limit of 1000
}

theorem t {
  points A, B, C; parameters x, y
  prove ((x + y)^1000)^1000 = 0  ### 23: the degree is above the limit of 10000
}

theorem t {
  points A, B, C; parameters x, y
  let z = (x + y)^1000; prove z^-11 = 0  ### 32: the degree is above the limit of 10000
}

theorem t {
  points A, B, C; parameters x, y
  prove (9^1000)^1000 = 0  ### 17: the number is longer than the limit of 131072 bits
}

