# Model-transcribed from the text, misprints included.
format: 1
formulas:
  - id: exponential-solution
    item: Chapter II, single species
    place: Equation (2.2)
    says: N = N0 exp(r t) solves (2.1) from N0.
    kind: solution
    model: logistic
    free: [N0]
    let: {s: 0}
    at: {N: N0}
    printed: {N: N0*exp(r*t)}

  - id: logistic-solution
    item: Chapter II, single species
    place: Equations (2.4) and (2.5)
    says: (2.4), with the constant t0 of (2.5), solves the logistic equation from N(0).
    kind: solution
    model: logistic
    free: [N0]
    let: {t0: log((r/s - N0)/N0)/r}
    given: N0 < r/s
    at: {N: N0}
    printed: {N: (r/s)/(1 + exp(-r*(t - t0)))}

  - id: carrying-capacity
    item: Chapter II, single species
    place: Below (2.5)
    says: The population settles at r/s.
    kind: condition
    model: logistic
    at: {N: r/s}
    derived: rate_N == 0 and stable

  - id: conserved-logarithmic
    item: Chapter II, Lotka–Volterra
    place: Equation (2.7)
    says: a2 ln H − b2 H + a1 ln P − b1 ln P is conserved.
    kind: conserved
    model: lotka-volterra
    printed: a2*log(H) - b2*H + a1*log(P) - b1*log(P)
    readings:
      - {note: "b1 P for b1 ln P, as in (2.7a)", printed: a2*log(H) - b2*H + a1*log(P) - b1*P}

  - id: conserved-product
    item: Chapter II, Lotka–Volterra
    place: Equations (2.7a) and (2.8)
    says: K = H^a2 P^a1 exp(−b2 H) exp(−b1 P) is conserved.
    kind: conserved
    model: lotka-volterra
    printed: H^a2*P^a1*exp(-b2*H)*exp(-b1*P)

  - id: lotka-volterra-equilibrium
    item: Chapter II, Lotka–Volterra
    place: The point S, after Fig. 2.1
    says: The equilibrium is H* = a2/b2, P* = a1/b1.
    kind: equilibrium
    model: lotka-volterra
    printed: {H: a2/b2, P: a1/b1}

  - id: lotka-volterra-direction
    item: Chapter II, Lotka–Volterra
    place: After Fig. 2.1
    says: The predator declines when H < a2/b2.
    kind: condition
    model: lotka-volterra
    printed: H < a2/b2
    derived: rate_P < 0

  - id: leslie-gower-equilibrium
    item: Chapter II, Leslie–Gower
    place: Equation (2.11)
    says: The equilibrium is P* = a1/c1, H* = a1 c2 / (a2 c1).
    kind: equilibrium
    model: leslie-gower
    printed: {H: a1*c2/(a2*c1), P: a1/c1}

  - id: leslie-gower-prey-isocline
    item: Chapter II, Leslie–Gower
    place: Below (2.11)
    says: The prey declines exactly when P > a1/c1.
    kind: condition
    model: leslie-gower
    printed: P > a1/c1
    derived: rate_H < 0

  - id: leslie-gower-predator-isocline
    item: Chapter II, Leslie–Gower
    place: Below (2.11)
    says: The predator grows exactly when H > c2 P / a2.
    kind: condition
    model: leslie-gower
    printed: H > c2*P/a2
    derived: rate_P > 0

  - id: leslie-gower-stable
    item: Chapter II, Leslie–Gower
    place: The discussion of Fig. 2.2
    says: Trajectories converge on the equilibrium.
    kind: condition
    model: leslie-gower
    at: interior
    derived: stable
    note: This checks local stability.

  - id: leslie-gower-spiral
    item: Chapter II, Leslie–Gower
    place: The discussion of Fig. 2.2
    says: The approach to the equilibrium is a spiral, so both populations show damped oscillations.
    kind: condition
    model: leslie-gower
    at: interior
    derived: trace^2 < 4*determinant
    assumed:
      - The statement, which names no restriction, is meant for all positive parameters.
    note: It is a spiral exactly when a2 < 4 a1. Otherwise the equilibrium is a node, and still stable.

  - id: holling-response-saturates
    item: Chapter II, Holling–Tanner
    place: Below Fig. 2.3
    says: The predation rate saturates at W.
    kind: identity
    model: holling-tanner
    limit: {H: infinity}
    printed: {-jacobian_H_P: W}

  - id: holling-tanner-equilibrium
    item: Chapter II, Holling–Tanner
    place: Equations (2.17) and (2.18)
    says: The equilibrium is H* = D (1 − α − β + R) / (2β), P* = H*/J.
    kind: equilibrium
    model: holling-tanner
    let: &holling-tanner {alpha: W/(r*J), beta: D/K, R: sqrt((1 - alpha - beta)^2 + 4*beta)}
    printed: {H: D*(1 - alpha - beta + R)/(2*beta), P: D*(1 - alpha - beta + R)/(2*beta*J)}

  - id: holling-tanner-isoclines
    item: Chapter II, Holling–Tanner
    place: Equations (2.15) and (2.16)
    says: At the equilibrium, P* = H*/J and 1 − H*/K − (W H*/rJ) / (D + H*) = 0.
    kind: identity
    model: holling-tanner
    at: interior
    printed: {P: H/J, 1 - H/K - (W*H/(r*J))/(D + H): 0}

  - id: holling-tanner-a11
    item: Chapter II, Holling–Tanner
    place: The community matrix, a11
    says: a11 = H* (−r/K + W P* / (D + H*)²).
    kind: identity
    model: holling-tanner
    at: interior
    printed: {jacobian_H_H: H*(-r/K + W*P/(D + H)^2)}

  - id: holling-tanner-a12
    item: Chapter II, Holling–Tanner
    place: The community matrix, a12
    says: a12 = W H* / (D + H*).
    kind: identity
    model: holling-tanner
    at: interior
    printed: {jacobian_H_P: W*H/(D + H)}
    readings:
      - {note: a minus sign in front, printed: {jacobian_H_P: -W*H/(D + H)}}
    damage: The next two lines of our copy confuse "−" and "=", so we cannot tell whether the paper has the sign.

  - id: holling-tanner-a21
    item: Chapter II, Holling–Tanner
    place: The community matrix, a21
    says: a21 = s J P*² / H*² − s/J.
    kind: identity
    model: holling-tanner
    at: interior
    printed: {jacobian_P_H: s*J*P^2/H^2 - s/J}
    readings:
      - {note: '"=" for "−"', printed: {jacobian_P_H: s*J*P^2/H^2, s*J*P^2/H^2: s/J}}
    damage: Our copy has "−" for "=" here, as it does in (2.14) just above.

  - id: holling-tanner-a22
    item: Chapter II, Holling–Tanner
    place: The community matrix, a22
    says: a22 = −s J P* / H* − s.
    kind: identity
    model: holling-tanner
    at: interior
    printed: {jacobian_P_P: -s*J*P/H - s}
    readings:
      - {note: '"= −s" for "− s"', printed: {jacobian_P_P: -s*J*P/H, -s*J*P/H: -s}}
    damage: Our copy has "−" for "=" in (2.14) just above, and seems to have lost an "=" here.

  - id: holling-tanner-trace
    item: Chapter II, Holling–Tanner
    place: Inequality (2.19)
    says: The left side of (2.19) is −(a11 + a22).
    kind: identity
    model: holling-tanner
    at: interior
    printed: {-trace: -H*(-r/K + W*P/(D + H)^2) + s}

  - id: holling-tanner-determinant
    item: Chapter II, Holling–Tanner
    place: Inequality (2.20)
    says: The left side of (2.20) is a11 a22 − a12 a21.
    kind: identity
    model: holling-tanner
    at: interior
    printed: {determinant: -s*H*(-r/K + W*P/(D + H)^2) + s*W*H/(J*(D + H))}

  - id: holling-tanner-stability
    item: Chapter II, Holling–Tanner
    place: Inequality (2.21)
    says: The equilibrium is stable exactly when s/r > 2 (α − R) / (1 + α + β + R).
    kind: condition
    model: holling-tanner
    let: *holling-tanner
    at: interior
    printed: s/r > 2*(alpha - R)/(1 + alpha + beta + R)
    derived: stable

  - id: mixed-kolmogorov
    item: Chapter II, mixed model
    place: Inequalities (2.24) and (2.25)
    says: Kolmogorov's conditions, which give a positive equilibrium, hold when W > a and a1/b1 > D a / (W − a).
    kind: condition
    model: mixed
    near: {W: 2}
    printed: W > a and a1/b1 > D*a/(W - a)
    derived: >-
      interior and slope_H_P < 0 and H*slope_H_H + P*slope_H_P < 0
      and slope_P_P <= 0 and H*slope_P_H + P*slope_P_P > 0

  - id: mixed-equilibrium
    item: Chapter II, mixed model
    place: Below (2.25)
    says: The equilibrium populations H* and P* of the mixed model.
    kind: equilibrium
    model: mixed
    printed:
      H: a*D/(W - a)
      P: a1*D1/W1 + a*D/(W1*(W - a)^2)*(a1*(W - a) - b1*(D1*W - a*D1 + a*D))

  - id: mixed-community-matrix
    item: Chapter II, mixed model
    place: Above (2.26)
    says: The four elements of the community matrix.
    kind: identity
    model: mixed
    at: interior
    printed:
      jacobian_H_H: a1 - 2*b1*H - W1*D1*P/(D1 + H)^2
      jacobian_H_P: -W1*H/(D1 + H)
      jacobian_P_H: W*D/(D + H)^2*P
      jacobian_P_P: -a + W*H/(D + H)
      -a + W*H/(D + H): 0

  - id: mixed-determinant
    item: Chapter II, mixed model
    place: Inequality (2.26)
    says: a12 a21 < 0 comes to D > 0, and so always holds.
    kind: condition
    model: mixed
    at: interior
    near: {W: 2}
    printed: D > 0
    derived: jacobian_H_P*jacobian_P_H < 0

  - id: mixed-stability
    item: Chapter II, mixed model
    place: Inequality (2.27)
    settled: &repeated it stands alike in (2.27), (2.30) and (3.5).
    says: The equilibrium is stable exactly when 2 b1 a D / (W − a) + b1 D1 − a > 0.
    kind: condition
    model: mixed
    at: interior
    near: {W: 2}
    printed: 2*b1*(a*D/(W - a)) + b1*D1 - a > 0
    derived: stable
    readings:
      - {note: a1 for the last a, printed: 2*b1*(a*D/(W - a)) + b1*D1 - a1 > 0}

  - id: captions-obey-kolmogorov
    item: Chapter II, mixed model
    place: Captions of Figs 2.4 and 2.5, against (2.24)
    says: The values of Figs 2.4 and 2.5, with a2 = 1 and w = 1, obey W > a.
    kind: numbers
    let: {W: 1, a: 1}
    printed: W > a
    assumed:
      - The captions' a2 and w are the a and W of (2.23). They give w1 = 1 too, so the other pairing is the same.
    readings:
      - {note: w = 2 for w = 1, let: {W: 2}}
    note: Our copy does not include the pictures, so we cannot tell whether it misread their captions.

  - id: one-prey-stability-chapter-ii
    item: Chapter II, two-prey model
    place: Inequality (2.30)
    settled: *repeated
    says: The equilibrium is stable exactly when 2 b1 a3 d1 / (α1 c1 − a3) + b1 d1 − a3 > 0.
    kind: condition
    model: one-prey
    at: interior
    printed: 2*b1*(a3*d1/(alpha1*c1 - a3)) + b1*d1 - a3 > 0
    derived: stable
    readings:
      - {note: a1 for the last a3, printed: 2*b1*(a3*d1/(alpha1*c1 - a3)) + b1*d1 - a1 > 0}

  - id: predation-rate
    item: Chapter II, two-prey model
    place: Equation (2.31)
    says: Each predator takes the first prey at the rate c1 V1 / (d1 + V1 + V2).
    kind: identity
    model: two-prey
    printed: {-jacobian_V1_P: c1*V1/(d1 + V1 + V2)}

  - id: second-prey-lowers-predation
    item: Chapter II, two-prey model
    place: Below (2.31)
    says: The second prey lowers the rate at which a predator takes the first.
    kind: condition
    model: two-prey
    derived: -jacobian_V1_P < c1*V1/(d1 + V1)

  - id: one-prey-kolmogorov
    item: Chapter III
    place: Inequalities (3.3) and (3.4)
    says: Kolmogorov's conditions, which give a positive equilibrium, are α1 c1 > a3 and a1/b1 > d1 a3 / (α1 c1 − a3).
    kind: condition
    model: one-prey
    printed: alpha1*c1 > a3 and a1/b1 > d1*a3/(alpha1*c1 - a3)
    derived: >-
      interior and slope_V1_P < 0 and V1*slope_V1_V1 + P*slope_V1_P < 0
      and slope_P_P <= 0 and V1*slope_P_V1 + P*slope_P_P > 0

  - id: one-prey-stability
    item: Chapter III
    place: Inequality (3.5)
    settled: *repeated
    says: The equilibrium is stable exactly when 2 b1 a3 d1 / (α1 c1 − a3) + b1 d1 − a3 > 0; otherwise there are cycles.
    kind: condition
    model: one-prey
    at: interior
    printed: 2*b1*(a3*d1/(alpha1*c1 - a3)) + b1*d1 - a3 > 0
    derived: stable
    readings:
      - {note: a1 for the last a3, printed: 2*b1*(a3*d1/(alpha1*c1 - a3)) + b1*d1 - a1 > 0}
    headline: true

  - id: table-i-obeys-kolmogorov
    item: Table I
    place: Chapter IV, third paragraph, with Table I
    settled: *repeated
    says: The values of Table I obey the conditions for cycles; here (3.3) and (3.4).
    kind: numbers
    model: one-prey
    printed: alpha1*c1 > a3 and a1/b1 > d1*a3/(alpha1*c1 - a3)

  - id: table-i-violates-stability
    item: Table I
    place: Chapter IV, third paragraph, with Table I
    says: The values of Table I obey the conditions for cycles; here, they violate (3.5).
    kind: numbers
    model: one-prey
    printed: not 2*b1*(a3*d1/(alpha1*c1 - a3)) + b1*d1 - a3 > 0
    readings:
      - {note: a1 for the last a3 of (3.5), printed: not 2*b1*(a3*d1/(alpha1*c1 - a3)) + b1*d1 - a1 > 0}

  - id: table-i-equations
    item: Table I
    place: The rate equations under Table I
    says: The rate equations of the one-prey system, with V2 in the predator's denominator.
    kind: identity
    model: one-prey
    free: [V2]
    printed:
      rate_V1: a1*V1 - b1*V1^2 - c1*P*V1/(d1 + V1)
      rate_P: -a3*P + alpha1*c1*P*V1/(d1 + V1 + V2)
    readings:
      - note: no V2, as in (3.2)
        printed:
          rate_V1: a1*V1 - b1*V1^2 - c1*P*V1/(d1 + V1)
          rate_P: -a3*P + alpha1*c1*P*V1/(d1 + V1)

  - id: table-ii-equations
    item: Table II
    place: The rate equations under Table II
    says: The rate equations of the two-prey system are those of (3.6)–(3.8).
    kind: identity
    model: two-prey
    printed:
      rate_V1: a1*V1 - b1*V1^2 - c1*P*V1/(d1 + V1 + V2)
      rate_V2: a2*V2 - b2*V2^2 - c2*P*V2/(d2 + V1 + V2)
      rate_P: -a3*P + alpha1*c1*P*V1/(d1 + V1 + V2) + alpha2*c2*P*V2/(d2 + V1 + V2)

  - id: caption-b2-set-i
    item: Table II
    place: Caption table I, Figs 3.7 and 3.8, against Set I
    says: Figs 3.7 and 3.8 have b2 = 0.2, and Set I has b2 = 0.02.
    kind: numbers
    let: {caption: 0.2, table: 0.02}
    printed: caption == table
    assumed:
      - Figs 3.7–3.16 show Set I, whose other values for the second prey they all share.
    readings:
      - {note: "0.02 for the caption's 0.2, as in Figs 3.9–3.16", let: {caption: 0.02}}

  - id: caption-a2-set-iii
    item: Table II
    place: Caption table I, Figs 3.23–3.30, against Set III
    says: Figs 3.23–3.30 have a2 = 3.3, and Set III has a2 = 3.1.
    kind: numbers
    let: {caption: 3.3, table: 3.1}
    printed: caption == table
    assumed:
      - Figs 3.23–3.30 show Set III, whose other values for the second prey they all share.
    readings:
      - {note: "3.3 for the 3.1 of Table II, as in the captions of all eight figures", let: {table: 3.3}}
    note: The ends of Set III in Table III are held against the equations under both values.

  - id: text-c1-set-i
    item: Table III
    place: The third paragraph after Table III, against Set I
    says: The text gives the range of c1 in Set I as 13 to 33, and the table as 16 to 33.
    kind: numbers
    let: {text_min: 13, text_max: 33, table_min: 16, table_max: 33}
    printed: text_min == table_min and text_max == table_max
    note: >-
      Neither need be a misprint. Both lower ends are also held against the equations, as ends of Table III.

  - id: text-alpha1-set-i
    item: Table III
    place: The last paragraph on the ranges before Table I, against Set I
    says: The text gives the range of α1 in Set I as 1.3 to 2.9, and the table as 0.7 to .15.
    kind: numbers
    let: {text_min: 1.3, text_max: 2.9, table_min: 0.7, table_max: .15}
    printed: text_min == table_min and text_max == table_max
    note: The text's numbers are close to α1 c1, which is 1.4 to 3 for α1 from 0.07 to 0.15.

  - id: alpha1-range-set-i
    item: Table III
    place: Set I, the rows of α1
    says: The range of α1 in Set I runs from 0.7 to .15, around the chosen value 0.1.
    kind: numbers
    let: {table_min: 0.7, table_max: .15, chosen: 0.1}
    printed: table_min <= chosen <= table_max
    readings:
      - {note: 0.07 for 0.7, let: {table_min: 0.07}}

  - id: a1-range-shifts-down
    item: Table III
    place: The second paragraph after Table III
    says: With a second prey, the range of a1 shifts down.
    kind: numbers
    let: {low: 3.1, high: 6.3}
    printed: 2.5 < low and 2.3 < low and 2.2 < low and 5.3 < high and 4.2 < high and 3.5 < high
    note: &shift The ends of the three sets in Table III are compared with those for one prey.

  - id: c1-range-shifts-down
    item: Table III
    place: The second paragraph after Table III
    says: With a second prey, the range of c1 shifts down.
    kind: numbers
    let: {low: 19, high: 40}
    printed: 16 < low and 13 < low and 11 < low and 33 < high and 22 < high and 20 < high
    note: *shift

  - id: b1-range-shifts-up
    item: Table III
    place: The second paragraph after Table III
    says: With a second prey, the range of b1 shifts up.
    kind: numbers
    let: {low: .005, high: .010}
    printed: .007 > low and .008 > low and .009 > low and .020 > high and .045 > high and .1 > high
    note: *shift

  - id: d1-range-shifts-up
    item: Table III
    place: The second paragraph after Table III
    says: With a second prey, the range of d1 shifts up.
    kind: numbers
    let: {low: 50, high: 110}
    printed: 75 > low and 90 > low and 95 > low and 205 > high and 280 > high and 350 > high
    note: *shift

  - id: a3-range-shifts-up
    item: Table III
    place: The second paragraph after Table III
    says: With a second prey, the range of a3 shifts up.
    kind: numbers
    let: {low: 0.5, high: 1.0}
    printed: 0.8 > low and 1.0 > low and 1.0 > low and 1.3 > high and 1.3 > high and 1.4 > high
    note: *shift

  - id: routh-hurwitz-2
    item: Appendix I
    place: The Routh–Hurwitz conditions for m = 2
    says: A quadratic is stable exactly when a1 > 0 and a2 > 0.
    kind: hurwitz
    coefficients: [a1, a2]
    printed: a1 > 0 and a2 > 0

  - id: routh-hurwitz-3
    item: Appendix I
    place: The Routh–Hurwitz conditions for m = 3
    says: A cubic is stable exactly when a1 > 0, a3 > 0 and a1 a2 > 0.
    kind: hurwitz
    coefficients: [a1, a2, a3]
    printed: a1 > 0 and a3 > 0 and a1*a2 > 0
    readings:
      - {note: a1 a2 > a3 for a1 a2 > 0, printed: a1 > 0 and a3 > 0 and a1*a2 > a3}

  - id: routh-hurwitz-4
    item: Appendix I
    place: The Routh–Hurwitz conditions for m = 4
    says: A quartic is stable exactly when a1 > 0, a3 > 0, a4 > 0 and a1 a2 a3 > a3² + a1² a4.
    kind: hurwitz
    coefficients: [a1, a2, a3, a4]
    printed: a1 > 0 and a3 > 0 and a4 > 0 and a1*a2*a3 > a3^2 + a1^2*a4
