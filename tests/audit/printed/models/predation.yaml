# At K = 2 the equilibrium is (0.6, 1.12), where the Jacobian is [[-0.0375, -0.375], [0.35, 0]].
equations: {x: x*(1 - x/K) - x*y/(1 + h*x), y: y*(e*x/(1 + h*x) - m)}
parameters: {K: 3, h: 1, e: 0.8, m: 0.3}
start: {x: 1, y: 1}
