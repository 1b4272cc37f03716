variables x, y
let u = x + y^2
let v = 2*y + 1
