theorem t {
  points A, B, C; parameters x, y
  prove collinear(A, B, C  ### 18: this parenthesis is never closed
}

theorem t {
  points A, B, C; parameters x, y
  assume x = (y + 1  ### 14: this parenthesis is never closed
  prove x = y
}

theorem t {
  points A, B, C; parameters x, y
  prove x = y)  ### 14: expected the end of the statement, found ")"
}

theorem t {
  points A, B, C; parameters x, y
  prove x = 2y  ### 14: expected the end of the statement, found "y"; for the product write 2*y
}

theorem t {
  points A, B, C; parameters x, y
  prove collinear(A B, C)  ### 21: expected "," or ")", found "B"; is a...
}

theorem t {
  points A, B, C; parameters x, y
  assume x = ; prove x = y  ### 14: expected an expression, found ";"
}

theorem t {
  points A, B, C; parameters x, y
  prove collinear(A, B, )  ### 25: expected an expression, found ")"
}

theorem t {
  points A, B, C; parameters x, y
  asume x = y  ### 3: expected points, triangle, parameters, variables, let, assume, prove, find or expect, found "asume"; did you mean "assume"?
}

theorem t {
  points A, B, C; parameters x, y
  points D, 3  ### 13: did not expect "3"; the form is: points NAME, NAME, ...
}

theorem t {
  points A, B, C; parameters x, y
  points D E  ### 12: expected the end of the statement, found "E"; is a ","...
}

theorem t {
  points A, B, C; parameters x, y
  let = A  ### 7: did not expect "="; the form is: let X = EXPRESSION...
}

theorem t {
  points A, B, C; parameters x, y
  let D  ### 7: nothing defines "D"; the form is...
}

theorem t {
  points A, B, C; parameters x, y
  prove |AB = 1  ### 9: this bar is never closed; for parallel lines write AB || CD
}

theorem t {
  points A, B, C; parameters x, y
  prove A ∈ BC  ### 11: unexpected character '∈'; write let P on AB, or on-line(P, AB)
}

theorem t {
  points A, B, C; parameters x, y
  prove x ? y  ### 11: unexpected character '?'; if it stands for another character, save the file as UTF-8
}

theorem t {
  points A, B, C; parameters x, y
  prove x⁻ = y  ### 10: a superscript must be a whole number
}

theorem t {
  points A, B, C; parameters x, y
  expect ture  ### 10: unknown verdict "ture"; did you mean "true"?
}

theorem t {
  points A, B, C; parameters x, y
  expect true; expect false  ### 23: the theorem has an expect line already
}

theorem {  ### 9: did not expect "{"; the form is: theorem NAME "Title" {
}

theorem two words {  ### 13: did not expect "words"; the form is...
}

theorem t "title {  ### 11: the closing quote is missing
}

theorem open {  ### 1: the closing "}" of this theorem is missing
  points A

theorem sound { points A; prove A = A }

theorm t {  ### 1: expected "theorem NAME {", found "theorm"; did you mean "theorem"?
}

theorem sound { points A } theorem bad { prove A = A } theorem sound { points A }  ### 48: unknown name "A"...

