# Systems with known answers, for the `system` fixture.
lorenz:
  equations: {x: sigma*(y - x), y: x*(rho - z) - y, z: x*y - 8/3*z}
  parameters: {sigma: 10, rho: 28}
  start: {x: 1, y: 1, z: 1}
power:
  equations: {x: a*x + b*x^2}
  parameters: {a: -1, b: 0}
  start: {x: 1}
oscillator:
  equations: {x: y, y: -x - damping*y + mu*(1 - x^2)*y}
  parameters: {damping: 0, mu: 0}
  start: {x: 1, y: 0}
predation:
  equations: {x: x*(1 - x/K) - x*y/(1 + h*x), y: y*(e*x/(1 + h*x) - m)}
  parameters: {K: 3, h: 1, e: 0.8, m: 0.3}
  start: {x: 1, y: 1}
two-clocks:
  equations:
    x: x - y - x*(x^2 + y^2)
    y: x + y - y*(x^2 + y^2)
    u: u - w*v - u*(u^2 + v^2)
    v: w*u + v - v*(u^2 + v^2)
  parameters: {w: 1.4142135623730951}
  start: {x: 1, y: 0, u: 0.5, v: 0}
duffing:
  equations: {x: y, y: x - x^3 - 0.5*y}
  start: {x: 1, y: 0}
functions:
  equations:
    I: sin(E) - tanh(I) + exp(-abs(N))*cos(gamma*I)
    E: log(1 + N^2) - sqrt(1 + E^2)*E + min(I, lambda, 2) - max(N, beta)/3
    N: N*(1 - N^1.5/(1 + S^gamma))
    S: 1/(1 + I^2) - S^0.7
  parameters: {beta: 0.9, gamma: 1.3, lambda: 0.4}
  start: {I: -0.3, E: 0.2, N: 0.5, S: 0.6}
pole:
  equations: {x: -1/x}
  start: {x: 1}
food-chain:
  equations:
    x: x*(1 - x) - 5*x*y/(1 + b1*x)
    y: y*(5*x/(1 + b1*x) - 0.1*z/(1 + 2*y) - 0.4)
    z: z*(0.1*y/(1 + 2*y) - 0.01)
  parameters: {b1: 3}
  start: {x: 0.76, y: 0.16, z: 9.9}
three-rivals:
  equations: {x: x*(1 - x - a*y - b*z), y: y*(1 - b*x - y - a*z), z: z*(1 - a*x - b*y - z)}
  parameters: {a: 0.8, b: 1.3}
  start: {x: 0.6, y: 0.6, z: 0.1}
two-species:
  equations: {x: x*(r - a*x - b*y), y: y*(s + c*x - d*y)}
  parameters: {r: 1, a: 1, b: 1, s: -1, c: 1, d: 0}
  start: {x: 0.5, y: 0.3}
epidemic:  # C counts the cases
  equations:
    S: m - b*S*I - m*S
    E: b*S*I - (s + m)*E
    I: s*E - (g + m)*I
    R: g*I - m*R
    C: s*E
  parameters: {b: 0.3, s: 0.2, g: 0.1, m: 0}
  start: {S: 0.999, E: 0, I: 0.001, R: 0, C: 0}
stage-structured-guest:  # juveniles and adults that live off a predator and its prey, and do them no harm
  equations:
    x: x*(1 - x/K) - x*y/(1 + x)
    y: y*(0.8*x/(1 + x) - 0.3)
    J: b*y*A - J
    A: 0.5*J - 0.4*A - A^2
  parameters: {K: 3, b: 0.3}
  start: {x: 1, y: 1, J: 1, A: 1}
ratio-dependent:
  equations: {x: x*(1 - x) - a*x*y/(x + y), y: y*(0.8*x/(x + y) - 0.3)}
  parameters: {a: 2}
  start: {x: 0.5, y: 0.3}
herd:
  equations: {x: x*(1 - x) - x^p*y, y: y*(x^p - 0.4)}
  parameters: {p: 0.5}
  start: {x: 0.5, y: 0.5}
harvest:
  equations: {x: x*(1 - x) - H}
  parameters: {H: 0.3}
  start: {x: 0.8}
nested-cycles:  # the radius follows r' = r (-m + c r² - r⁴)
  equations:
    x: x*(-m + c*(x^2 + y^2) - (x^2 + y^2)^2) - y
    y: y*(-m + c*(x^2 + y^2) - (x^2 + y^2)^2) + x
  parameters: {m: 0.01, c: 0.5}
  start: {x: 1, y: 0}
