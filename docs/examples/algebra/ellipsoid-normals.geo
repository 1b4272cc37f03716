# The points of an ellipsoid whose normal passes through (A, B, C).
parameters a, b, c, A, B, C
variables x, y, z, λ
x^2/a^2 + y^2/b^2 + z^2/c^2 = 1
x - A + λ*x/a^2
y - B + λ*y/b^2
z - C + λ*z/c^2
