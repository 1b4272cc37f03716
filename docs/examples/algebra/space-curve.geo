variables t
let x = t / (t + 1)
let y = t^2 / (t + 1)
let z = t^3 / (t + 1)
