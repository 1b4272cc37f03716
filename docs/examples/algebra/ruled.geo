# A ruled surface.
variables r, t
let x = r*t
let y = r*t^2
let z = r^2
