# Each of three competitors beats the next, and a + b > 2 makes the turns ever longer.
equations: {x: x*(1 - x - a*y - b*z), y: y*(1 - y - a*z - b*x), z: z*(1 - z - a*x - b*y)}
parameters: {a: 0.8, b: 1.3}
start: {x: 0.6, y: 0.3, z: 0.1}
