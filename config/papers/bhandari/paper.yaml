format: 1
short: Bhandari (1994)
title: On sustaining limit cycle behaviour when extending one prey-one predator to a two prey-one predator system
citation: >-
  Mukut Bhandari, M.Phil. dissertation, School of Environmental Sciences, Jawaharlal Nehru University, New Delhi,
  1994.

species: {V1: the first prey, V2: the second prey, H: the prey, P: the predator}

notes:
  - >-
    Model-transcribed from machine-read text. Our copy has no images, so figures are judged by what the text and the
    two caption tables say of them.
  - >-
    The dissertation uses fourth-order Runge–Kutta but gives no step, no run length, and no starts for Table III. We
    search from about a tenth of the lowest printed end to ten times the highest.
  - >-
    Captions are kept as printed where they depart from Tables I and II: c1 = 30 in Figs 3.1–3.6, b2 = 0.2 in Fig.
    3.7, c1 = 16 with d1 = 150 in Fig. 3.13, and a2 = 3.3 in Figs 3.23–3.30. So is P(0) = 225 in Fig. 3.21, though
    every other printed P(0) is at most 85.
  - >-
    Figs 3.1–3.30 come in pairs that share their values, which gives each two printed starts. Figs 3.31–3.35 have one
    start each.
  - Under Table I the predator equation has V2 in its denominator. That system has no second prey, so we follow (3.2).
  - >-
    Our copy garbles the numbers under Figs 3.28, 3.29, 3.31 and 3.34. Their order and the caption tables identify
    them.

experiments:
  two-species-ranges:
    kind: range
    model: one-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a3: 1.0, alpha1: 0.1}
    vary:
      a1: {low: 0.31, high: 63, log: true}
      b1: {low: 0.0005, high: 0.1, log: true}
      c1: {low: 1.9, high: 400, log: true}
      d1: {low: 5, high: 1100, log: true}
      a3: {low: 0.05, high: 10, log: true}
      alpha1: {low: 0.01, high: 2, log: true}
    holds: periodic and coexist
    assumed:
      - "The starts: that of Fig. 3.31 and five more around it."

  set-i-ranges:
    kind: range
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 3.5, b2: 0.02, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    vary:
      a1: {low: 0.25, high: 53, log: true}
      b1: {low: 0.0007, high: 0.2, log: true}
      c1: {low: 1.6, high: 330, log: true}
      d1: {low: 7.5, high: 2050, log: true}
      a3: {low: 0.08, high: 13, log: true}
      alpha1: {low: 0.007, high: 7, log: true}
    holds: periodic and coexist
    assumed:
      - "The starts: that of Fig. 3.9 and five more around it."

  set-ii-ranges:
    kind: range
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 3.1, b2: 0.01, c2: 15, d2: 80, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    vary:
      a1: {low: 0.23, high: 42, log: true}
      b1: {low: 0.0008, high: 0.45, log: true}
      c1: {low: 1.3, high: 220, log: true}
      d1: {low: 9, high: 2800, log: true}
      a3: {low: 0.1, high: 13, log: true}
      alpha1: {low: 0.006, high: 1.1, log: true}
    holds: periodic and coexist
    assumed:
      - "The starts: that of Fig. 3.9 and five more around it."

  set-iii-ranges:
    kind: range
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 3.1, b2: 0.01, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    vary:
      a1: {low: 0.22, high: 35, log: true}
      b1: {low: 0.0009, high: 1, log: true}
      c1: {low: 1.1, high: 200, log: true}
      d1: {low: 9.5, high: 3500, log: true}
      a3: {low: 0.1, high: 14, log: true}
      alpha1: {low: 0.004, high: 1.1, log: true}
    holds: periodic and coexist
    assumed:
      - "The starts: that of Fig. 3.9 and five more around it."
    readings:
      - {note: "a2 = 3.3, as in the captions of Figs 3.23–3.30", set: {a2: 3.3}}

  set-ii:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 3.1, b2: 0.01, c2: 15, d2: 80, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    ensemble: 3
    assumed:
      - "The starts: that of Fig. 3.9 and three more around it."

  set-iii:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 3.1, b2: 0.01, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    ensemble: 3
    assumed:
      - "The starts: that of Fig. 3.9 and three more around it."
    readings:
      - {note: "a2 = 3.3, as in the captions of Figs 3.23–3.30", set: {a2: 3.3}}

  lotka-volterra:
    kind: orbit
    model: lotka-volterra
    starts: [{H: 35, P: 10}, {H: 50, P: 10}, {H: 70, P: 10}]
    duration: 30
    alternatives:
      - {note: Other rates, set: {a1: 1.5, a2: 0.4}}

  leslie-gower:
    kind: orbit
    model: leslie-gower
    ensemble: 3
    duration: 40
    alternatives:
      - {note: A faster predator, set: {a2: 2}}

  holling-tanner:
    kind: scan
    model: holling-tanner
    vary: {W: {values: [0.5, 1, 2, 4]}, s: {values: [0.02, 0.05, 0.1, 0.2, 0.4, 0.8]}}
    assumed:
      - Every value and start, since the dissertation gives none.
    alternatives:
      - {note: A larger half-saturation density, set: {D: 20}}

  kolmogorov:
    kind: scan
    model: one-prey
    vary: {a1: {values: [0.7, 1.3, 2.3, 3.3, 4.3, 6.3]}, c1: {values: [8, 12, 16, 20, 30, 40]}}
    assumed:
      - A grid in (a1, c1) around Table I, from the start of Fig. 3.31.
    alternatives:
      - {note: The start of Fig. 3.1, set: {V1: 130, P: 15}}

  fig-2.4:
    kind: orbit
    model: mixed
    set: {a1: 1.3, b1: 0.05, a: 1, W: 1, W1: 1, D1: 10, D: 10}
    ensemble: 3
    duration: 100
    assumed:
      - The start (20, 10), and three more around it.
    readings:
      - {note: "w = 2, since the printed w = a2 = 1 breaks condition (2.24)", set: {W: 2}}

  fig-2.4-other-reading:
    kind: orbit
    model: mixed
    set: {a1: 1.3, b1: 0.05, a: 1, W: 2, W1: 1, D1: 10, D: 10}
    duration: 100
    assumed:
      - In the second panel, w = 2 in place of the printed 1.

  fig-2.5:
    kind: orbit
    model: mixed
    set: {a1: 2.5, b1: 0.05, a: 1, W: 1, W1: 1, D1: 10, D: 10}
    ensemble: 3
    duration: 100
    assumed:
      - The start (20, 10), and three more around it.
    readings:
      - {note: "w = 2, since the printed w = a2 = 1 breaks condition (2.24)", set: {W: 2}}

  fig-2.5-other-reading:
    kind: orbit
    model: mixed
    set: {a1: 2.5, b1: 0.05, a: 1, W: 2, W1: 1, D1: 10, D: 10}
    duration: 100
    assumed:
      - In the second panel, w = 2 in place of the printed 1.

  figs-3.1-3.2:
    kind: orbit
    model: one-prey
    set: {a1: 3.3, b1: 0.01, c1: 30, d1: 100, a3: 1.0, alpha1: 0.1}
    starts: [{V1: 130, P: 15}, {V1: 40, P: 22}]
    duration: 100
    readings:
      - {note: "c1 = 20, as in Table I", set: {c1: 20}}

  figs-3.3-3.4:
    kind: orbit
    model: one-prey
    set: {a1: 3.3, b1: 0.01, c1: 30, d1: 105, a3: 1.0, alpha1: 0.1}
    starts: [{V1: 130, P: 15}, {V1: 50, P: 20}]
    duration: 100
    readings:
      - {note: "c1 = 20, as in Table I", set: {c1: 20}}

  figs-3.5-3.6:
    kind: orbit
    model: one-prey
    set: {a1: 3.3, b1: 0.01, c1: 30, d1: 100, a3: 0.8, alpha1: 0.1}
    starts: [{V1: 130, P: 15}, {V1: 40, P: 40}]
    duration: 100
    readings:
      - {note: "c1 = 20, as in Table I", set: {c1: 20}}

  figs-3.7-3.8:
    kind: orbit
    model: two-prey
    set: {a1: 4.3, b1: 0.01, c1: 20, d1: 100, a2: 3.5, b2: 0.2, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 75, V2: 80, P: 30}, {V1: 110, V2: 60, P: 65}]
    duration: 100
    readings:
      - {note: "b2 = 0.02, as in Set I", set: {b2: 0.02}}

  figs-3.9-3.10:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 3.5, b2: 0.02, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 105, V2: 90, P: 15}, {V1: 110, V2: 80, P: 75}]
    duration: 100

  figs-3.11-3.12:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 16, d1: 100, a2: 3.5, b2: 0.02, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 240, V2: 190, P: 22}, {V1: 90, V2: 60, P: 65}]
    duration: 100

  figs-3.13-3.14:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 16, d1: 150, a2: 3.5, b2: 0.02, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 120, V2: 90, P: 15}, {V1: 100, V2: 60, P: 65}]
    duration: 100
    readings:
      - {note: "c1 = 20, as in Set I; the 16 may be carried over from Fig. 3.11", set: {c1: 20}}

  figs-3.15-3.16:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 3.5, b2: 0.02, c2: 20, d2: 100, a3: 1.0, alpha1: 0.08, alpha2: 0.1}
    starts: [{V1: 75, V2: 80, P: 30}, {V1: 30, V2: 20, P: 80}]
    duration: 100

  figs-3.17-3.18:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.02, c1: 20, d1: 100, a2: 3.1, b2: 0.01, c2: 15, d2: 80, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 160, V2: 145, P: 22}, {V1: 40, V2: 50, P: 70}]
    duration: 100

  figs-3.19-3.20:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 15, d1: 100, a2: 3.1, b2: 0.01, c2: 15, d2: 80, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 240, V2: 220, P: 20}, {V1: 130, V2: 90, P: 75}]
    duration: 100

  figs-3.21-3.22:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 200, a2: 3.1, b2: 0.01, c2: 15, d2: 80, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 110, V2: 140, P: 225}, {V1: 80, V2: 50, P: 40}]
    duration: 100

  figs-3.23-3.24:
    kind: orbit
    model: two-prey
    set: {a1: 2.3, b1: 0.01, c1: 20, d1: 100, a2: 3.3, b2: 0.01, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 155, V2: 150, P: 22}, {V1: 70, V2: 40, P: 40}]
    duration: 100

  figs-3.25-3.26:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.03, c1: 20, d1: 100, a2: 3.3, b2: 0.01, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 170, V2: 150, P: 32}, {V1: 30, V2: 100, P: 85}]
    duration: 100

  figs-3.27-3.28:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 200, a2: 3.3, b2: 0.01, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 38, V2: 8, P: 18}, {V1: 40, V2: 90, P: 85}]
    duration: 100

  figs-3.29-3.30:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 3.3, b2: 0.01, c2: 20, d2: 100, a3: 1.0, alpha1: 0.06, alpha2: 0.1}
    starts: [{V1: 80, V2: 30, P: 30}, {V1: 70, V2: 50, P: 40}]
    duration: 100

  fig-3.31:
    kind: orbit
    model: one-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a3: 1.0, alpha1: 0.1}
    starts: [{V1: 50, P: 60}]
    duration: 100

  fig-3.32:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 4.3, b2: 0.01, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 70, V2: 50, P: 42}]
    duration: 100

  fig-3.33:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 3.3, b2: 0.005, c2: 20, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 70, V2: 50, P: 42}]
    duration: 100

  fig-3.34:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 4.3, b2: 0.01, c2: 15, d2: 100, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 80, V2: 50, P: 40}]
    duration: 100

  fig-3.35:
    kind: orbit
    model: two-prey
    set: {a1: 3.3, b1: 0.01, c1: 20, d1: 100, a2: 3.0, b2: 0.01, c2: 15, d2: 80, a3: 1.0, alpha1: 0.1, alpha2: 0.1}
    starts: [{V1: 80, V2: 50, P: 40}]
    duration: 100

claims:
  - id: table-i-cycle
    item: Table I
    place: Chapter III, before Table I
    says: With the values of Table I, one prey and the predator have a limit cycle.
    experiments: [fig-3.31]
    holds: periodic and coexist

  - id: set-i-cycle
    item: Table II
    place: Chapters III and IV
    says: With the second prey of Set I added, all three species coexist on a limit cycle.
    experiments: [figs-3.9-3.10]
    holds: periodic and coexist
    headline: true

  - id: set-ii-cycle
    item: Table II
    place: Chapters III and IV
    says: With the second prey of Set II added, all three species coexist on a limit cycle.
    experiments: [set-ii]
    holds: periodic and coexist
    headline: true

  - id: set-iii-cycle
    item: Table II
    place: Chapters III and IV
    says: With the second prey of Set III added, all three species coexist on a limit cycle.
    experiments: [set-iii]
    holds: periodic and coexist
    headline: true

  - id: fig-2.1-closed-curves
    item: Fig. 2.1
    place: Chapter II, the Lotka–Volterra model
    says: Lotka–Volterra orbits are closed curves, so both populations oscillate at constant amplitude.
    experiments: [lotka-volterra]
    holds: periodic and coexist

  - id: fig-2.1-neutral
    item: Fig. 2.1
    place: Chapter II, the Lotka–Volterra model
    says: The start sets the amplitude, so three starts at different distances from the equilibrium give three curves.
    experiments: [lotka-volterra]
    holds: attractors == 3

  - id: fig-2.2-converges
    item: Fig. 2.2
    place: Chapter II, the Leslie–Gower model
    says: Leslie–Gower orbits converge to the equilibrium.
    experiments: [leslie-gower]
    holds: equilibrium and coexist and attractors == 1

  - id: holling-tanner-cycle
    item: Chapter II
    place: Chapter II, after (2.21)
    says: Where (2.21) fails, the Holling–Tanner model has a limit cycle.
    experiments: [holling-tanner]
    holds: periodic and coexist
    given: >-
      s/r < 2*(W/(r*J) - sqrt((1 - W/(r*J) - D/K)^2 + 4*D/K))/(1 + W/(r*J) + D/K + sqrt((1 - W/(r*J) - D/K)^2 +
      4*D/K))

  - id: kolmogorov-outcomes
    item: Chapter III
    place: Chapter III, (3.3) and (3.4); Chapter II, (2.24) and (2.25)
    says: Under (3.3) and (3.4), one prey and the predator settle on an equilibrium or a limit cycle.
    experiments: [kolmogorov]
    holds: (equilibrium or periodic) and coexist
    given: alpha1*c1 > a3 and a1/b1 > d1*a3/(alpha1*c1 - a3)

  - id: fig-2.4-equilibrium
    item: Fig. 2.4
    place: Chapter II, after (2.27), and the caption
    says: With a1 = 1.3, prey and predator of the mixed model settle on a stable equilibrium.
    experiments: [fig-2.4]
    settled: the captions of Figs 2.4 and 2.5 both print w = 1
    holds: equilibrium and coexist
    assumed:
      - The text names an equilibrium and then a cycle; we match them to Figs 2.4 and 2.5 in that order.

  - id: fig-2.5-cycle
    item: Fig. 2.5
    place: Chapter II, after (2.27), and the caption
    says: With a1 = 2.5, the mixed model has a stable limit cycle.
    experiments: [fig-2.5]
    settled: the captions of Figs 2.4 and 2.5 both print w = 1
    holds: periodic and coexist
    assumed:
      - The text names an equilibrium and then a cycle; we match them to Figs 2.4 and 2.5 in that order.

  - id: fig-3.1-cycle
    item: Fig. 3.1
    place: Chapter III, after Table III, and figure caption table I
    says: For Table I with c1 = 30, the orbit ends on a limit cycle, the same as from the start of Fig. 3.2.
    experiments: [figs-3.1-3.2]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.2-cycle
    item: Fig. 3.2
    place: Chapter III, after Table III, and figure caption table I
    says: For Table I with c1 = 30, the orbit ends on a limit cycle, the same as from the start of Fig. 3.1.
    experiments: [figs-3.1-3.2]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.3-cycle
    item: Fig. 3.3
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Table I with c1 = 30 and d1 = 105, the orbit ends on a limit cycle, the same as from the start of Fig. 3.4.
    experiments: [figs-3.3-3.4]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.4-cycle
    item: Fig. 3.4
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Table I with c1 = 30 and d1 = 105, the orbit ends on a limit cycle, the same as from the start of Fig. 3.3.
    experiments: [figs-3.3-3.4]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.5-cycle
    item: Fig. 3.5
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Table I with c1 = 30 and a3 = 0.8, the orbit ends on a limit cycle, the same as from the start of Fig. 3.6.
    experiments: [figs-3.5-3.6]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.6-cycle
    item: Fig. 3.6
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Table I with c1 = 30 and a3 = 0.8, the orbit ends on a limit cycle, the same as from the start of Fig. 3.5.
    experiments: [figs-3.5-3.6]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.7-cycle
    item: Fig. 3.7
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set I with a1 = 4.3 and b2 = 0.2, the orbit ends on a limit cycle, the same as from the start of Fig. 3.8.
    experiments: [figs-3.7-3.8]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.8-cycle
    item: Fig. 3.8
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set I with a1 = 4.3 and b2 = 0.2, the orbit ends on a limit cycle, the same as from the start of Fig. 3.7.
    experiments: [figs-3.7-3.8]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.9-cycle
    item: Fig. 3.9
    place: Chapter III, after Table III, and figure caption table I
    says: For Set I, the orbit ends on a limit cycle, the same as from the start of Fig. 3.10.
    experiments: [figs-3.9-3.10]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.10-cycle
    item: Fig. 3.10
    place: Chapter III, after Table III, and figure caption table I
    says: For Set I, the orbit ends on a limit cycle, the same as from the start of Fig. 3.9.
    experiments: [figs-3.9-3.10]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.11-cycle
    item: Fig. 3.11
    place: Chapter III, after Table III, and figure caption table I
    says: For Set I with c1 = 16, the orbit ends on a limit cycle, the same as from the start of Fig. 3.12.
    experiments: [figs-3.11-3.12]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.12-cycle
    item: Fig. 3.12
    place: Chapter III, after Table III, and figure caption table I
    says: For Set I with c1 = 16, the orbit ends on a limit cycle, the same as from the start of Fig. 3.11.
    experiments: [figs-3.11-3.12]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.13-cycle
    item: Fig. 3.13
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set I with c1 = 16 and d1 = 150, the orbit ends on a limit cycle, the same as from the start of Fig. 3.14.
    experiments: [figs-3.13-3.14]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.14-cycle
    item: Fig. 3.14
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set I with c1 = 16 and d1 = 150, the orbit ends on a limit cycle, the same as from the start of Fig. 3.13.
    experiments: [figs-3.13-3.14]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.15-cycle
    item: Fig. 3.15
    place: Chapter III, after Table III, and figure caption table I
    says: For Set I with alpha1 = 0.08, the orbit ends on a limit cycle, the same as from the start of Fig. 3.16.
    experiments: [figs-3.15-3.16]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.16-cycle
    item: Fig. 3.16
    place: Chapter III, after Table III, and figure caption table I
    says: For Set I with alpha1 = 0.08, the orbit ends on a limit cycle, the same as from the start of Fig. 3.15.
    experiments: [figs-3.15-3.16]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.17-cycle
    item: Fig. 3.17
    place: Chapter III, after Table III, and figure caption table I
    says: For Set II with b1 = 0.02, the orbit ends on a limit cycle, the same as from the start of Fig. 3.18.
    experiments: [figs-3.17-3.18]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.18-cycle
    item: Fig. 3.18
    place: Chapter III, after Table III, and figure caption table I
    says: For Set II with b1 = 0.02, the orbit ends on a limit cycle, the same as from the start of Fig. 3.17.
    experiments: [figs-3.17-3.18]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.19-cycle
    item: Fig. 3.19
    place: Chapter III, after Table III, and figure caption table I
    says: For Set II with c1 = 15, the orbit ends on a limit cycle, the same as from the start of Fig. 3.20.
    experiments: [figs-3.19-3.20]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.20-cycle
    item: Fig. 3.20
    place: Chapter III, after Table III, and figure caption table I
    says: For Set II with c1 = 15, the orbit ends on a limit cycle, the same as from the start of Fig. 3.19.
    experiments: [figs-3.19-3.20]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.21-cycle
    item: Fig. 3.21
    place: Chapter III, after Table III, and figure caption table I
    says: For Set II with d1 = 200, the orbit ends on a limit cycle, the same as from the start of Fig. 3.22.
    experiments: [figs-3.21-3.22]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.22-cycle
    item: Fig. 3.22
    place: Chapter III, after Table III, and figure caption table I
    says: For Set II with d1 = 200, the orbit ends on a limit cycle, the same as from the start of Fig. 3.21.
    experiments: [figs-3.21-3.22]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.23-cycle
    item: Fig. 3.23
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set III with a2 = 3.3 and a1 = 2.3, the orbit ends on a limit cycle, the same as from the start of Fig.
      3.24.
    experiments: [figs-3.23-3.24]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.24-cycle
    item: Fig. 3.24
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set III with a2 = 3.3 and a1 = 2.3, the orbit ends on a limit cycle, the same as from the start of Fig.
      3.23.
    experiments: [figs-3.23-3.24]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.25-cycle
    item: Fig. 3.25
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set III with a2 = 3.3 and b1 = 0.03, the orbit ends on a limit cycle, the same as from the start of Fig.
      3.26.
    experiments: [figs-3.25-3.26]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.26-cycle
    item: Fig. 3.26
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set III with a2 = 3.3 and b1 = 0.03, the orbit ends on a limit cycle, the same as from the start of Fig.
      3.25.
    experiments: [figs-3.25-3.26]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.27-cycle
    item: Fig. 3.27
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set III with a2 = 3.3 and d1 = 200, the orbit ends on a limit cycle, the same as from the start of Fig.
      3.28.
    experiments: [figs-3.27-3.28]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.28-cycle
    item: Fig. 3.28
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set III with a2 = 3.3 and d1 = 200, the orbit ends on a limit cycle, the same as from the start of Fig.
      3.27.
    experiments: [figs-3.27-3.28]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.29-cycle
    item: Fig. 3.29
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set III with a2 = 3.3 and alpha1 = 0.06, the orbit ends on a limit cycle, the same as from the start of Fig.
      3.30.
    experiments: [figs-3.29-3.30]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.30-cycle
    item: Fig. 3.30
    place: Chapter III, after Table III, and figure caption table I
    says: >-
      For Set III with a2 = 3.3 and alpha1 = 0.06, the orbit ends on a limit cycle, the same as from the start of Fig.
      3.29.
    experiments: [figs-3.29-3.30]
    holds: periodic and coexist and attractors == 1

  - id: fig-3.31-cycle
    item: Fig. 3.31
    place: Chapter III, after Table III, and figure caption table II
    says: For Table I, the orbit ends on a limit cycle.
    experiments: [fig-3.31]
    holds: periodic and coexist

  - id: fig-3.32-cycle
    item: Fig. 3.32
    place: Chapter III, after Table III, and figure caption table II
    says: For Table I and a second prey with a2 = 4.3, b2 = 0.01, c2 = 20, d2 = 100, the orbit ends on a limit cycle.
    experiments: [fig-3.32]
    holds: periodic and coexist

  - id: fig-3.32-wider-range
    item: Fig. 3.32
    place: Chapter III, on Figs 3.31–3.35
    says: The first prey has a wider range in Fig. 3.32 than it has without the second prey, in Fig. 3.31.
    experiments: [fig-3.32]
    holds: span_V1 > other_span_V1
    versus: fig-3.31
    assumed:
      - The range is the greatest density less the least; the greatest alone is tried too.
    alternatives:
      - max_V1 > other_max_V1

  - id: fig-3.32-higher-mean
    item: Fig. 3.32
    place: Chapter IV, last paragraph
    says: On average the first prey gains from the second in Fig. 3.32, compared with Fig. 3.31.
    experiments: [fig-3.32]
    holds: mean_V1 > other_mean_V1
    versus: fig-3.31
    assumed:
      - The average is the mean density over time on the attractor. It could also be the middle of the range.
    alternatives: [min_V1 + max_V1 > other_min_V1 + other_max_V1]

  - id: fig-3.33-cycle
    item: Fig. 3.33
    place: Chapter III, after Table III, and figure caption table II
    says: For Table I and a second prey with a2 = 3.3, b2 = 0.005, c2 = 20, d2 = 100, the orbit ends on a limit cycle.
    experiments: [fig-3.33]
    holds: periodic and coexist

  - id: fig-3.33-wider-range
    item: Fig. 3.33
    place: Chapter III, on Figs 3.31–3.35
    says: The first prey has a wider range in Fig. 3.33 than it has without the second prey, in Fig. 3.31.
    experiments: [fig-3.33]
    holds: span_V1 > other_span_V1
    versus: fig-3.31
    assumed:
      - The range is the greatest density less the least; the greatest alone is tried too.
    alternatives:
      - max_V1 > other_max_V1

  - id: fig-3.33-higher-mean
    item: Fig. 3.33
    place: Chapter IV, last paragraph
    says: On average the first prey gains from the second in Fig. 3.33, compared with Fig. 3.31.
    experiments: [fig-3.33]
    holds: mean_V1 > other_mean_V1
    versus: fig-3.31
    assumed:
      - The average is the mean density over time on the attractor. It could also be the middle of the range.
    alternatives: [min_V1 + max_V1 > other_min_V1 + other_max_V1]

  - id: fig-3.34-cycle
    item: Fig. 3.34
    place: Chapter III, after Table III, and figure caption table II
    says: For Table I and a second prey with a2 = 4.3, b2 = 0.01, c2 = 15, d2 = 100, the orbit ends on a limit cycle.
    experiments: [fig-3.34]
    holds: periodic and coexist

  - id: fig-3.34-wider-range
    item: Fig. 3.34
    place: Chapter III, on Figs 3.31–3.35
    says: The first prey has a wider range in Fig. 3.34 than it has without the second prey, in Fig. 3.31.
    experiments: [fig-3.34]
    holds: span_V1 > other_span_V1
    versus: fig-3.31
    assumed:
      - The range is the greatest density less the least; the greatest alone is tried too.
    alternatives:
      - max_V1 > other_max_V1

  - id: fig-3.34-higher-mean
    item: Fig. 3.34
    place: Chapter IV, last paragraph
    says: On average the first prey gains from the second in Fig. 3.34, compared with Fig. 3.31.
    experiments: [fig-3.34]
    holds: mean_V1 > other_mean_V1
    versus: fig-3.31
    assumed:
      - The average is the mean density over time on the attractor. It could also be the middle of the range.
    alternatives: [min_V1 + max_V1 > other_min_V1 + other_max_V1]

  - id: fig-3.35-cycle
    item: Fig. 3.35
    place: Chapter III, after Table III, and figure caption table II
    says: For Table I and a second prey with a2 = 3.0, b2 = 0.01, c2 = 15, d2 = 80, the orbit ends on a limit cycle.
    experiments: [fig-3.35]
    holds: periodic and coexist

  - id: fig-3.35-wider-range
    item: Fig. 3.35
    place: Chapter III, on Figs 3.31–3.35
    says: The first prey has a wider range in Fig. 3.35 than it has without the second prey, in Fig. 3.31.
    experiments: [fig-3.35]
    holds: span_V1 > other_span_V1
    versus: fig-3.31
    assumed:
      - The range is the greatest density less the least; the greatest alone is tried too.
    alternatives:
      - max_V1 > other_max_V1

  - id: fig-3.35-higher-mean
    item: Fig. 3.35
    place: Chapter IV, last paragraph
    says: On average the first prey gains from the second in Fig. 3.35, compared with Fig. 3.31.
    experiments: [fig-3.35]
    holds: mean_V1 > other_mean_V1
    versus: fig-3.31
    assumed:
      - The average is the mean density over time on the attractor. It could also be the middle of the range.
    alternatives: [min_V1 + max_V1 > other_min_V1 + other_max_V1]

  - id: apparent-mutualism
    item: Chapter IV
    place: Chapter IV, last paragraph
    says: Adding a second prey benefits the first, at least on average, which suggests apparent mutualism.
    experiments: [fig-3.32, fig-3.33, fig-3.34, fig-3.35]
    holds: mean_V1 > other_mean_V1
    rows: most
    versus: fig-3.31
    assumed:
      - >-
        The mean density of the first prey must rise in most of Figs 3.32–3.35. The text argues from its range, so the
        middle of the range is the other choice.
    alternatives: [min_V1 + max_V1 > other_min_V1 + other_max_V1]
    headline: true

tables:
  - item: Table I
    show: settings
    caption: The values for one prey and the predator.
    experiments: {Two species: two-species-ranges}

  - item: Table II
    show: settings
    caption: The three sets of values for two prey and the predator.
    experiments: {Set I: set-i-ranges, Set II: set-ii-ranges, Set III: set-iii-ranges}

  - item: Table III
    show: ranges
    caption: >-
      The range of each parameter in which all species coexist on a limit cycle, with the others held at Table I or
      II.
    published: table-iii.csv
    experiments: {Two species: two-species-ranges, Set I: set-i-ranges, Set II: set-ii-ranges, Set III: set-iii-ranges}

figures:
  - item: Fig. 2.1
    caption: >-
      Closed Lotka–Volterra orbits, and the two sides of (2.7a) from which the innermost is constructed. The original
      is a sketch without values; this is its computed equivalent.
    assumed:
      - The curves use the parameters of the orbits, and the start (35, 10).
    panels:
      - show: phase
        experiment: lotka-volterra
        title: Orbits
        axes: [H, P]
        starts: [1, 2, 3]
        part: start
        isoclines: true
      - show: curves
        title: Curve C1
        curves:
          Z: P^a1*exp(-b1*P)
        over: {P: {low: 0, high: 40}}
        set: {a1: 1, b1: 0.1}
        ylabel: Z
      - show: curves
        title: Curve C2
        curves:
          W: H0^a2*P0^a1*exp(-b2*H0 - b1*P0)*H^(-a2)*exp(b2*H)
        over: {H: {low: 5, high: 70}}
        set: {a1: 1, b1: 0.1, a2: 0.5, b2: 0.02, H0: 35, P0: 10}
        ylabel: W

  - item: Fig. 2.2
    caption: >-
      A Leslie–Gower orbit and the two isoclines. The original is a sketch without values; this is its computed
      equivalent.
    panels:
      - {show: phase, experiment: leslie-gower, axes: [H, P], part: start, isoclines: true}

  - item: Fig. 2.3
    caption: >-
      The predation rate Y = WH/(D + H) and its ceiling W. The original is a sketch without values; this is its
      computed equivalent.
    assumed:
      - W = 1 and D = 10.
    panels:
      - show: curves
        curves:
          Predation rate: W*H/(D + H)
          Ceiling W: W
        over: {H: {low: 0, high: 100}}
        set: {W: 1, D: 10}
        ylabel: Y

  - item: Fig. 2.4
    caption: "The mixed model with a1 = 1.3: as printed, and with w = 2, which meets condition (2.24)."
    panels:
      - {show: phase, experiment: fig-2.4, title: "As printed, w = 1", axes: [H, P], part: start}
      - show: phase
        experiment: fig-2.4-other-reading
        title: Other reading, w = 2
        axes: [H, P]
        part: start
        isoclines: true

  - item: Fig. 2.5
    caption: "The mixed model with a1 = 2.5: as printed, and with w = 2, which meets condition (2.24)."
    panels:
      - {show: phase, experiment: fig-2.5, title: "As printed, w = 1", axes: [H, P], part: start}
      - show: phase
        experiment: fig-2.5-other-reading
        title: Other reading, w = 2
        axes: [H, P]
        part: start
        isoclines: true

  - item: Fig. 2.6
    caption: >-
      The predation rate (2.31) on the first prey, at three densities of the second. The original is a sketch without
      values; this is its computed equivalent.
    assumed:
      - c1 and d1 from Table I, and the densities of the second prey.
    panels:
      - show: curves
        curves:
          V2 = 0: c1*V1/(d1 + V1)
          V2 = 100: c1*V1/(d1 + V1 + 100)
          V2 = 300: c1*V1/(d1 + V1 + 300)
        over: {V1: {low: 0, high: 1000}}
        set: {c1: 20, d1: 100}
        ylabel: Y

  - item: Fig. 3.1
    caption: The orbit from (V1, P) = (130, 15), for Table I with c1 = 30.
    panels:
      - {show: phase, experiment: figs-3.1-3.2, axes: [V1, P], part: start}

  - item: Fig. 3.2
    caption: The populations against time from (V1, P) = (40, 22), for Table I with c1 = 30.
    panels:
      - {show: series, experiment: figs-3.1-3.2, axes: [V1, P], part: start, starts: [2]}

  - item: Fig. 3.3
    caption: The orbit from (V1, P) = (130, 15), for Table I with c1 = 30 and d1 = 105.
    panels:
      - {show: phase, experiment: figs-3.3-3.4, axes: [V1, P], part: start}

  - item: Fig. 3.4
    caption: The populations against time from (V1, P) = (50, 20), for Table I with c1 = 30 and d1 = 105.
    panels:
      - {show: series, experiment: figs-3.3-3.4, axes: [V1, P], part: start, starts: [2]}

  - item: Fig. 3.5
    caption: The orbit from (V1, P) = (130, 15), for Table I with c1 = 30 and a3 = 0.8.
    panels:
      - {show: phase, experiment: figs-3.5-3.6, axes: [V1, P], part: start}

  - item: Fig. 3.6
    caption: The populations against time from (V1, P) = (40, 40), for Table I with c1 = 30 and a3 = 0.8.
    panels:
      - {show: series, experiment: figs-3.5-3.6, axes: [V1, P], part: start, starts: [2]}

  - item: Fig. 3.7
    caption: The orbit from (V1, V2, P) = (75, 80, 30), for Set I with a1 = 4.3 and b2 = 0.2.
    panels:
      - {show: phase, experiment: figs-3.7-3.8, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.7-3.8, axes: [V2, P], part: start}

  - item: Fig. 3.8
    caption: The populations against time from (V1, V2, P) = (110, 60, 65), for Set I with a1 = 4.3 and b2 = 0.2.
    panels:
      - {show: series, experiment: figs-3.7-3.8, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.7-3.8, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.7-3.8, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.9
    caption: The orbit from (V1, V2, P) = (105, 90, 15), for Set I.
    panels:
      - {show: phase, experiment: figs-3.9-3.10, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.9-3.10, axes: [V2, P], part: start}

  - item: Fig. 3.10
    caption: The populations against time from (V1, V2, P) = (110, 80, 75), for Set I.
    panels:
      - {show: series, experiment: figs-3.9-3.10, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.9-3.10, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.9-3.10, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.11
    caption: The orbit from (V1, V2, P) = (240, 190, 22), for Set I with c1 = 16.
    panels:
      - {show: phase, experiment: figs-3.11-3.12, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.11-3.12, axes: [V2, P], part: start}

  - item: Fig. 3.12
    caption: The populations against time from (V1, V2, P) = (90, 60, 65), for Set I with c1 = 16.
    panels:
      - {show: series, experiment: figs-3.11-3.12, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.11-3.12, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.11-3.12, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.13
    caption: The orbit from (V1, V2, P) = (120, 90, 15), for Set I with c1 = 16 and d1 = 150.
    panels:
      - {show: phase, experiment: figs-3.13-3.14, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.13-3.14, axes: [V2, P], part: start}

  - item: Fig. 3.14
    caption: The populations against time from (V1, V2, P) = (100, 60, 65), for Set I with c1 = 16 and d1 = 150.
    panels:
      - {show: series, experiment: figs-3.13-3.14, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.13-3.14, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.13-3.14, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.15
    caption: The orbit from (V1, V2, P) = (75, 80, 30), for Set I with alpha1 = 0.08.
    panels:
      - {show: phase, experiment: figs-3.15-3.16, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.15-3.16, axes: [V2, P], part: start}

  - item: Fig. 3.16
    caption: The populations against time from (V1, V2, P) = (30, 20, 80), for Set I with alpha1 = 0.08.
    panels:
      - {show: series, experiment: figs-3.15-3.16, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.15-3.16, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.15-3.16, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.17
    caption: The orbit from (V1, V2, P) = (160, 145, 22), for Set II with b1 = 0.02.
    panels:
      - {show: phase, experiment: figs-3.17-3.18, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.17-3.18, axes: [V2, P], part: start}

  - item: Fig. 3.18
    caption: The populations against time from (V1, V2, P) = (40, 50, 70), for Set II with b1 = 0.02.
    panels:
      - {show: series, experiment: figs-3.17-3.18, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.17-3.18, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.17-3.18, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.19
    caption: The orbit from (V1, V2, P) = (240, 220, 20), for Set II with c1 = 15.
    panels:
      - {show: phase, experiment: figs-3.19-3.20, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.19-3.20, axes: [V2, P], part: start}

  - item: Fig. 3.20
    caption: The populations against time from (V1, V2, P) = (130, 90, 75), for Set II with c1 = 15.
    panels:
      - {show: series, experiment: figs-3.19-3.20, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.19-3.20, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.19-3.20, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.21
    caption: The orbit from (V1, V2, P) = (110, 140, 225), for Set II with d1 = 200.
    panels:
      - {show: phase, experiment: figs-3.21-3.22, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.21-3.22, axes: [V2, P], part: start}

  - item: Fig. 3.22
    caption: The populations against time from (V1, V2, P) = (80, 50, 40), for Set II with d1 = 200.
    panels:
      - {show: series, experiment: figs-3.21-3.22, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.21-3.22, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.21-3.22, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.23
    caption: The orbit from (V1, V2, P) = (155, 150, 22), for Set III with a2 = 3.3 and a1 = 2.3.
    panels:
      - {show: phase, experiment: figs-3.23-3.24, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.23-3.24, axes: [V2, P], part: start}

  - item: Fig. 3.24
    caption: The populations against time from (V1, V2, P) = (70, 40, 40), for Set III with a2 = 3.3 and a1 = 2.3.
    panels:
      - {show: series, experiment: figs-3.23-3.24, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.23-3.24, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.23-3.24, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.25
    caption: The orbit from (V1, V2, P) = (170, 150, 32), for Set III with a2 = 3.3 and b1 = 0.03.
    panels:
      - {show: phase, experiment: figs-3.25-3.26, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.25-3.26, axes: [V2, P], part: start}

  - item: Fig. 3.26
    caption: The populations against time from (V1, V2, P) = (30, 100, 85), for Set III with a2 = 3.3 and b1 = 0.03.
    panels:
      - {show: series, experiment: figs-3.25-3.26, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.25-3.26, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.25-3.26, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.27
    caption: The orbit from (V1, V2, P) = (38, 8, 18), for Set III with a2 = 3.3 and d1 = 200.
    panels:
      - {show: phase, experiment: figs-3.27-3.28, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.27-3.28, axes: [V2, P], part: start}

  - item: Fig. 3.28
    caption: The populations against time from (V1, V2, P) = (40, 90, 85), for Set III with a2 = 3.3 and d1 = 200.
    panels:
      - {show: series, experiment: figs-3.27-3.28, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.27-3.28, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.27-3.28, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.29
    caption: The orbit from (V1, V2, P) = (80, 30, 30), for Set III with a2 = 3.3 and alpha1 = 0.06.
    panels:
      - {show: phase, experiment: figs-3.29-3.30, axes: [V1, P], part: start}
      - {show: phase, experiment: figs-3.29-3.30, axes: [V2, P], part: start}

  - item: Fig. 3.30
    caption: The populations against time from (V1, V2, P) = (70, 50, 40), for Set III with a2 = 3.3 and alpha1 = 0.06.
    panels:
      - {show: series, experiment: figs-3.29-3.30, title: First prey, axes: [V1], part: start, starts: [2]}
      - {show: series, experiment: figs-3.29-3.30, title: Second prey, axes: [V2], part: start, starts: [2]}
      - {show: series, experiment: figs-3.29-3.30, title: Predator, axes: [P], part: start, starts: [2]}

  - item: Fig. 3.31
    caption: The populations against time from (V1, P) = (50, 60), for Table I.
    panels:
      - {show: series, experiment: fig-3.31, axes: [V1, P], part: start}

  - item: Fig. 3.32
    caption: >-
      The populations against time from (V1, V2, P) = (70, 50, 42), for Table I and a second prey with a2 = 4.3, b2 =
      0.01, c2 = 20, d2 = 100.
    panels:
      - {show: series, experiment: fig-3.32, title: First prey, axes: [V1], part: start}
      - {show: series, experiment: fig-3.32, title: Second prey, axes: [V2], part: start}
      - {show: series, experiment: fig-3.32, title: Predator, axes: [P], part: start}

  - item: Fig. 3.33
    caption: >-
      The populations against time from (V1, V2, P) = (70, 50, 42), for Table I and a second prey with a2 = 3.3, b2 =
      0.005, c2 = 20, d2 = 100.
    panels:
      - {show: series, experiment: fig-3.33, title: First prey, axes: [V1], part: start}
      - {show: series, experiment: fig-3.33, title: Second prey, axes: [V2], part: start}
      - {show: series, experiment: fig-3.33, title: Predator, axes: [P], part: start}

  - item: Fig. 3.34
    caption: >-
      The populations against time from (V1, V2, P) = (80, 50, 40), for Table I and a second prey with a2 = 4.3, b2 =
      0.01, c2 = 15, d2 = 100.
    panels:
      - {show: series, experiment: fig-3.34, title: First prey, axes: [V1], part: start}
      - {show: series, experiment: fig-3.34, title: Second prey, axes: [V2], part: start}
      - {show: series, experiment: fig-3.34, title: Predator, axes: [P], part: start}

  - item: Fig. 3.35
    caption: >-
      The populations against time from (V1, V2, P) = (80, 50, 40), for Table I and a second prey with a2 = 3.0, b2 =
      0.01, c2 = 15, d2 = 80.
    panels:
      - {show: series, experiment: fig-3.35, title: First prey, axes: [V1], part: start}
      - {show: series, experiment: fig-3.35, title: Second prey, axes: [V2], part: start}
      - {show: series, experiment: fig-3.35, title: Predator, axes: [P], part: start}
