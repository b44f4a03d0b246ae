# yaml-language-server: $schema=../.schemas/model.schema.json
format: 2
title: Logistic prey and a predator with a saturating response
source: Equations (1) and (2)
# Write the equations as they are printed. A product needs a space or a *, and time is t.
definitions:
  f(u): a u/(1 + h u)
equations:
  dprey/dt: r prey (1 - prey/K) - f(prey) predator
  dpredator/dt: predator (e f(prey) - m)
parameters: {r: 1, K: 3, a: 1, h: 1, e: 0.8, m: 0.3}
start: {prey: 1, predator: 1}
