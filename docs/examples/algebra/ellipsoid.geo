parameters a, b, c
variables x, y, z
x^2/a^2 + y^2/b^2 + z^2/c^2 = 1
