# A cylinder of radius r and a sphere of radius s.
parameters r, s
variables x, y, z
x^2 + y^2 = r^2
x^2 + y^2 + z^2 = s^2
