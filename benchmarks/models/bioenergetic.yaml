title: A food chain with rates set by body size
equations:
  R: R*(1 - R/K) - xc*yc*C*R/(R + R0)
  C: xc*C*(yc*R/(R + R0) - 1) - xp*yp*P*C/(C + C0)
  P: xp*P*(yp*C/(C + C0) - 1)
parameters: {K: 0.97, xc: 0.4, yc: 2.009, xp: 0.08, yp: 2.876, R0: 0.16129, C0: 0.5}
start: {R: 0.55, C: 0.35, P: 0.8}
