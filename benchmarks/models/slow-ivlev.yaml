title: A food chain with Ivlev responses and a slow top predator
equations:
  x: x*(1 - x) - a1*(1 - exp(-b1*x))*y
  y: a1*(1 - exp(-b1*x))*y - a2*(1 - exp(-b2*y))*z - d1*y
  z: a2*(1 - exp(-b2*y))*z - d2*z
parameters: {a1: 1.4, a2: 0.05, b1: 2.6, b2: 2, d1: 0.4, d2: 0.01}
start: {x: 0.8, y: 0.2, z: 8}
