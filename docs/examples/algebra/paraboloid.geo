variables u, v
let x = 2*u
let y = 2*v
let z = u^2 + v^2 - 5
