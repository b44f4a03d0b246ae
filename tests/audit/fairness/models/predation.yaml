# The predator needs K > 0.63265, and cycles begin at K = 2.26531.
equations: {x: x*(1 - x/K) - x*y/(1 + h*x), y: y*(e*x/(1 + h*x) - m)}
parameters: {K: 3, h: 1, e: 0.8, m: 0.31}
start: {x: 1, y: 1}
