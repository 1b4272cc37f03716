x,y,z
0
z-x^3,
y-x^2
