variables x, y
x
y
