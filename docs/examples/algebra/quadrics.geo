# The three quadrics through the twisted cubic.
variables x, y, z
x^2 - y
x*y - z
y^2 - x*z
