# Its only interior equilibrium is far from the start.
equations: {x: x*(1000 - x)*((x - 1)^2 + 0.01)/(1 + x^4)}
start: {x: 0.5}
