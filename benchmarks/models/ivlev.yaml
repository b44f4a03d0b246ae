title: A food chain with Ivlev responses
equations:
  x: r*x*(1 - x/K) - a1*(1 - exp(-b1*x))*y
  y: e1*a1*(1 - exp(-b1*x))*y - a2*(1 - exp(-b2*y))*z - d1*y
  z: e2*a2*(1 - exp(-b2*y))*z - d2*z
parameters: {r: 1.2, K: 3, a1: 1.5, b1: 1, e1: 0.6, a2: 0.3, b2: 0.8, e2: 0.5, d1: 0.35, d2: 0.06}
start: {x: 1, y: 0.6, z: 0.8}
