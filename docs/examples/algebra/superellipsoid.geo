variables x, y, z
x^4 + (y/2)^4 + (z/3)^4 = 1
