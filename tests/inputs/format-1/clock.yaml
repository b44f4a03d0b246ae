equations:
  s: 1
  x: x*(1 + 0.5*sin(2*s) - x)
  age: 1.0
start: {s: 0.7, x: 0.1, age: 3}
