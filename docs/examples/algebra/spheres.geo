# Two unit spheres and a plane.
variables x, y, z
x^2 + y^2 + z^2 = 1
x^2 + y^2 + z^2 = 2*x
2*x - 3*y = z
