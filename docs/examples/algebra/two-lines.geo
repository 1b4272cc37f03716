parameters t
variables x, y
x + t*y
x + y
