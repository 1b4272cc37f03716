# A torus with the radii 2 and 1, tilted about the x axis.
variables x, y, z
(x^2 + y^2 + z^2 + 3)^2 = 16 * (x^2 + ((3*y + 4*z) / 5)^2)
