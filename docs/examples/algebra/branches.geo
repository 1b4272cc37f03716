parameters a, b, c
variables x, y
a*x - b
b*y - a
c*x^2 - y
c*y^2 - x
