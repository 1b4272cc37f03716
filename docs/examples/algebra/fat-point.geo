# The y axis with a double point at the origin.
variables x, y
x^2
x*y
