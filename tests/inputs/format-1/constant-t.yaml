equations:
  x: e^(-x) + sin(2*pi*t) - rx*x - 2e1*x*e1
  dx: -dx/dt + r
parameters: {t: 0.1, pi: 3, e: 0.8, r: 1, rx: 0.5, e1: 0.01, dt: 2}
start: {x: 1, dx: 0}
