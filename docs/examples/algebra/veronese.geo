# The monomials of degree 2.
variables s, t
let x = s^2
let y = s*t
let z = t^2
