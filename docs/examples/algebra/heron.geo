# The square of the area of a triangle with the sides a, b and c.
variables a, b, c
let square = (4*a^2*b^2 - (a^2 + b^2 - c^2)^2) / 16
