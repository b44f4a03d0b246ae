equations: {x: x*(1 - x - a*y), y: y*(1 - y - b*x)}
parameters: {a: 2, b: 2}
start: {x: 0.2, y: 0.7}
