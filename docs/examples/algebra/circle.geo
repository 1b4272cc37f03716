variables s
let x = (1 - s^2) / (1 + s^2)
let y = 2*s / (1 + s^2)
