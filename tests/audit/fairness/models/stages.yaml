# Without prey to spare, juveniles and adults die out together. At x = 1 their matrix is [[-0.6, 0.2], [0.5, -0.5]].
equations: {x: x*(1 - x) - x*A, J: e*x*A - 0.6*J, A: 0.5*J - 0.5*A}
parameters: {e: 0.2}
start: {x: 0.5, J: 0.2, A: 0.2}
