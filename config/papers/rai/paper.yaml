format: 1
short: Rai et al. (2011)
title: Some aspects of animal behavior and community dynamics
citation: >-
  V. Rai, R. K. Upadhyay, S. N. Raw and N. Kumari (2011). Some aspects of animal behavior and community dynamics.
  IAEES, published online 1 September 2011.

species: {X: the prey X, Y: the specialist predator Y, Z: the generalist predator Z}

notes:
  - >-
    The tables are model-transcribed from the text alone, in a machine-read copy that has no figures.
    Rows are numbered within each group, and "Coexists on" is left off the labels.
  - >-
    Our copy displaces, merges, reverses and echoes rows. Where layout alone restores a row it is `realigned`, and
    otherwise `illegible`. The column `copy` then holds the lines of our copy, each as [first | second | label]. It
    also holds them for three rows of Table 6 that we keep as printed, although our copy is garbled beside them.
  - >-
    The paper states no grids, so we infer them from the printed values. a1 is 0.01, then 0.25 to 4 in steps of 0.25.
    K is 10 to 70, in steps of 1 against a1 and of 5 elsewhere. Against a1 or K, b is 0.001 to 1 with nine values a
    decade; against c or w3 it is 0.001, 0.006, 0.01, 0.06, 0.1, 0.6 and 1. Against a1, K or b, c is 0.001 and 0.01
    to 0.04 in steps of 0.01, and w3 is 0.6 to 2 in steps of 0.1. In the (c, w3) plane, c is 0.001, 0.006, 0.01, 0.06
    and 0.1, and w3 is 0.02 to 0.1 in steps of 0.01, then to 2 in steps of 0.1.
  - >-
    The grids end at the least and greatest printed values; the authors' scans may have gone further. The (a1, c)
    plane of model 1 also has c = 0.3, so that a row of Table 2 is tested as printed. The paper gives every input of
    a printed cell, so neither the grids nor the rule for labels make its basis `assumed`.
  - >-
    Some cells are listed both as an extinction and as coexistence: (c, w3) = (0.01, 0.2) in Tables 1 and 2, and
    c = 0.04 in the (K, c) and (b, c) groups of Tables 5 and 6. A few points that lie in two planes have two
    labels: a1 = 1.5 in Table 4 and K = 45 to 70 in Table 6, at b = 0.2 and w3 = 0.8. Each entry is judged by itself.
  - >-
    The tables name a "domain", such as -60 to 60 for X and Y and -40 to 40 for Z. We take it for the window of a
    plot, and do not stop a run that leaves it.
  - >-
    Section 5 gives no d for Fig. 6 in our copy; we use d = 0.13 from Tables 5 and 6. "C = 0.027" under Table 2 is
    read as c. Figs 7-9 have a2 = 1.0, where the tables have 0.7.
  - The paper names no solver, step or length of run.

labels:
  window: [5000, 5600]
  fitted:
    flat:
      value: 0.1
      low: 0.09
      high: 0.35
      means: >-
        A population counts as flat on a plot if it varies by less than a threshold, which we fitted to the (a1, K)
        groups.
  rules:
    - {label: Y becomes extinct, when: max_Y < 0.001 and span_X < flat, means: extinct_Y}
    - {label: Stable focus, when: span_X < flat and span_Y < flat, means: coexist and equilibrium}
    - {label: Stable focus and Limit Cycle, when: span_Z < flat, means: coexist}
    - {label: Limit Cycle, when: peaks_X >= 1 and peaks_Y >= 1, means: coexist and periodic}
  note: >-
    The paper does not define its labels, so we read them as the look of a plot. "Stable focus and Limit Cycle" is
    then X and Y oscillating beside a flat Z. The threshold 0.1 was fitted to the (a1, K) groups, so only the other
    groups test it. Any threshold from 0.09 to 0.35 fits those groups as well, to within the square root of the number
    of misses, so a cell whose verdict changes in that range is undecided. The window and the threshold 0.001 are assumed. Two details were settled with the printed tables in
    view, and so count as fitted: "extinct" needs X at rest too, since a window can lie wholly in the trough of a slow
    cycle, and "Limit Cycle" asks only X and Y to repeat, since Z can still be drifting. A run that blows up, or matches
    no rule, has no label.

experiments:
  # Tables 1-6 and Figs 4-6. Each grid is named where it first appears.
  holling-a1-K:
    kind: scan
    model: holling
    vary:
      a1: &a1
        values:
          [0.01, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4]
      K: &K-fine
        values:
          [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34,
           35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59,
           60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70]
  holling-a1-c:
    kind: scan
    model: holling
    vary:
      a1: *a1
      c: {values: [0.001, 0.01, 0.02, 0.03, 0.04, 0.3]}  # Table 2 prints 0.3 once
  holling-a1-w3:
    kind: scan
    model: holling
    vary:
      a1: *a1
      w3: &w3 {values: [0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2]}
  holling-K-c:
    kind: scan
    model: holling
    vary:
      K: &K {values: [10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70]}
      c: &c {values: [0.001, 0.01, 0.02, 0.03, 0.04]}
  holling-K-w3: {kind: scan, model: holling, vary: {K: *K, w3: *w3}}
  holling-c-w3:
    kind: scan
    model: holling
    vary:
      c: &c-wide {values: [0.001, 0.006, 0.01, 0.06, 0.1]}
      w3: &w3-wide
        values:
          [0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1,
           1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2]

  beddington-a1-K: {kind: scan, model: beddington, vary: {a1: *a1, K: *K-fine}}
  beddington-a1-b:
    kind: scan
    model: beddington
    vary:
      a1: *a1
      b: &b-fine
        values:
          [0.001, 0.002, 0.003, 0.004, 0.005, 0.006, 0.007, 0.008, 0.009, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06,
           0.07, 0.08, 0.09, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
  beddington-a1-c: {kind: scan, model: beddington, vary: {a1: *a1, c: *c}}
  beddington-a1-w3: {kind: scan, model: beddington, vary: {a1: *a1, w3: *w3}}
  beddington-K-b: {kind: scan, model: beddington, vary: {K: *K, b: *b-fine}}
  beddington-K-c: {kind: scan, model: beddington, vary: {K: *K, c: *c}}
  beddington-K-w3: {kind: scan, model: beddington, vary: {K: *K, w3: *w3}}
  beddington-b-c:
    kind: scan
    model: beddington
    vary:
      b: &b {values: [0.001, 0.006, 0.01, 0.06, 0.1, 0.6, 1]}
      c: *c
  beddington-b-w3: {kind: scan, model: beddington, vary: {b: *b, w3: *w3}}
  beddington-c-w3: {kind: scan, model: beddington, vary: {c: *c-wide, w3: *w3-wide}}

  crowley-a1-K: {kind: scan, model: crowley, vary: {a1: *a1, K: *K-fine}}
  crowley-a1-b: {kind: scan, model: crowley, vary: {a1: *a1, b: *b-fine}}
  crowley-a1-c: {kind: scan, model: crowley, vary: {a1: *a1, c: *c}}
  crowley-a1-w3: {kind: scan, model: crowley, vary: {a1: *a1, w3: *w3}}
  crowley-K-b: {kind: scan, model: crowley, vary: {K: *K, b: *b-fine}}
  crowley-K-c: {kind: scan, model: crowley, vary: {K: *K, c: *c}}
  crowley-K-w3: {kind: scan, model: crowley, vary: {K: *K, w3: *w3}}
  crowley-b-c: {kind: scan, model: crowley, vary: {b: *b, c: *c}}
  crowley-b-w3: {kind: scan, model: crowley, vary: {b: *b, w3: *w3}}
  crowley-c-w3: {kind: scan, model: crowley, vary: {c: *c-wide, w3: *w3-wide}}

  # Figs 1-3
  pair-holling-iv-D-K:
    kind: scan
    model: pair-holling-iv
    vary: {D: {low: 1, high: 40}, K: &K-range {low: 10, high: 70}}
    assumed: ["The plane (D, K) and its ranges."]
    alternatives: &other-i
      - {note: stronger group defence, set: {i: 30}}
      - {note: weaker group defence, set: {i: 1000}}
  pair-holling-iv-a2-K:
    kind: scan
    model: pair-holling-iv
    vary: {a2: &a2-range {low: 0.1, high: 1.5}, K: *K-range}
    assumed: ["The ranges of a2 and K."]
    alternatives: *other-i
  pair-beddington-beta-K:
    kind: scan
    model: pair-beddington
    vary: {beta: {low: 1, high: 40}, K: *K-range}
    assumed: ["The plane (beta, K) and its ranges."]
    alternatives: &other-gamma
      - {note: weaker interference, set: {gamma: 0.05}}
      - {note: stronger interference, set: {gamma: 0.4}}
  pair-beddington-a2-K:
    kind: scan
    model: pair-beddington
    vary: {a2: *a2-range, K: *K-range}
    assumed: ["The plane (a2, K) and its ranges."]
    alternatives: *other-gamma
  pair-beddington-beta:
    kind: scan
    model: pair-beddington
    vary: {beta: {low: 1, high: 40}}
    assumed: [The range of beta.]
    alternatives: *other-gamma
  pair-crowley-a2-K:
    kind: scan
    model: pair-crowley
    vary: {a2: *a2-range, K: *K-range}
    assumed: ["The plane (a2, K) and its ranges."]
    alternatives:
      - {note: weaker interference, set: {gamma: 0.005}}
      - {note: "the values of w, w1, b and d in model 3, unscaled", set: {w: 1, w1: 2, gamma: 0.2, delta: 0.13}}

  # Figs 7-9
  holling-attractor:
    kind: orbit
    model: holling
    set: {a2: 1.0}
    readings: &tables-a2 [{note: "a2 = 0.7, as in the tables", set: {a2: 0.7}}]
  beddington-attractor:
    kind: orbit
    model: beddington
    set: {a2: 1.0}
    readings: *tables-a2
  crowley-attractor:
    kind: orbit
    model: crowley
    set: {a2: 1.0}
    duration: 1200
    readings: *tables-a2

  # Statements of Sections 1 and 2
  subsystem-a:
    kind: orbit
    model: subsystem-a
    assumed: [The base values (5.3) and their start.]
    alternatives:
      - {note: a greater carrying capacity, set: {K: 70}}
      - {note: a2 of Figs 7-9, set: {a2: 1.0}}
  specialist-without-prey:
    kind: orbit
    model: subsystem-a
    set: {X: 0}
    assumed: ["The base values (5.3), started without X."]
    alternatives:
      - {note: a2 of Figs 7-9, set: {a2: 1.0}}
      - {note: more predators at the start, set: {Y: 10}}
  generalist-without-prey:
    kind: orbit
    model: holling
    set: {Y: 0}
    assumed: ["The base values (5.3), started without Y. The equation for Z is the same in all three food chains."]
    alternatives:
      - {note: faster growth, set: {c: 0.03}}
      - {note: more predators at the start, set: {Z: 10}}

claims:
  - id: subsystem-a-oscillates
    item: Section 1
    place: first paragraph
    says: Subsystem A has sustained periodic oscillations.
    experiments: [subsystem-a]
    holds: coexist and periodic
  - id: specialist-dies-without-prey
    item: Section 1
    place: first paragraph
    says: The specialist predator dies out when its prey is absent.
    experiments: [specialist-without-prey]
    holds: extinct_Y
  - id: generalist-survives-without-prey
    item: Section 1
    place: first paragraph
    says: A generalist predator survives the absence of its favourite prey.
    experiments: [generalist-without-prey]
    holds: not extinct_Z
    assumed: ["That this description of generalists is meant to hold for Z, which Section 3.3 calls the generalist."]
  - id: earlier-narrow-region
    item: Section 1
    place: second paragraph
    says: In the Rosenzweig–MacArthur model, cycles are confined to a narrow region of the (a2, K) plane.
    untestable: The ranges and values of the scan in Rai and Upadhyay (2006), which we do not have.
  - id: fig-1-cycles
    item: Fig. 1
    place: caption
    says: The scans of the Holling IV model have a region of limit cycles.
    experiments: [pair-holling-iv-D-K, pair-holling-iv-a2-K]
    holds: coexist and periodic
    rows: some
  - id: fig-1-equilibria
    item: Fig. 1
    place: caption
    says: The scans of the Holling IV model have a region of stable equilibria.
    experiments: [pair-holling-iv-D-K, pair-holling-iv-a2-K]
    holds: coexist and equilibrium
    rows: some
  - id: fig-1-cycles-enlarged
    item: Fig. 1
    place: Section 2, after Fig. 1
    says: The region of cycles in Fig. 1b is larger than in Fig. 1 of Rai and Upadhyay (2006).
    untestable: That earlier figure, and the ranges and values behind both.
  - id: fig-1-equilibria-narrow
    item: Fig. 1
    place: Section 2, after Fig. 1
    says: In Fig. 1b, equilibrium dynamics is confined to a narrow region.
    experiments: [pair-holling-iv-a2-K]
    holds: coexist and equilibrium
    rows: few
    assumed: ['"Narrow" is under half of the plane, with or without the equilibria at which Y has died out.']
    alternatives: [equilibrium]
  - id: fig-2-cycles
    item: Fig. 2
    place: caption
    says: The scans of the Beddington–DeAngelis model have a region of limit cycles.
    experiments: [pair-beddington-beta-K, pair-beddington-a2-K]
    holds: coexist and periodic
    rows: some
  - id: fig-2-equilibria
    item: Fig. 2
    place: caption
    says: The scans of the Beddington–DeAngelis model have a region of stable equilibria.
    experiments: [pair-beddington-beta-K, pair-beddington-a2-K]
    holds: coexist and equilibrium
    rows: some
  - id: fig-2-cycles-narrow
    item: Fig. 2
    place: Section 2.1
    says: Cycles remain confined to a narrow region of the parameter space.
    experiments: [pair-beddington-beta-K, pair-beddington-a2-K]
    holds: coexist and periodic
    rows: few
    assumed:
      - '"Narrow" is under half of the cells.'
      - The sentence cites Fig. 1(a), but stands under the Beddington–DeAngelis model. We apply it to that model.
  - id: fig-2-low-protection-cycles
    item: Fig. 2
    place: Section 2.1
    says: The two species oscillate when the environment gives the prey less protection.
    experiments: [pair-beddington-beta]
    holds: periodic or beta >= 5
    assumed: ['The protection is beta, and "less" is below 5, half its base value; 2 and 8 are tried too.']
    alternatives: [periodic or beta >= 2, periodic or beta >= 8]
  - id: fig-3-cycles
    item: Fig. 3
    place: caption
    says: The scans of the Crowley–Martin model have a region of limit cycles.
    experiments: [pair-crowley-a2-K]
    holds: coexist and periodic
    rows: some
  - id: fig-3-equilibria
    item: Fig. 3
    place: caption
    says: The scans of the Crowley–Martin model have a region of stable equilibria.
    experiments: [pair-crowley-a2-K]
    holds: coexist and equilibrium
    rows: some
  - id: fig-3-persistence-dominates
    item: Fig. 3
    place: Section 6, first paragraph
    says: Persistence is more common than extinction in Fig. 3.
    experiments: [pair-crowley-a2-K]
    holds: coexist
    rows: most
  - id: holling-supports-cycles
    item: Section 3
    place: first paragraph
    says: Model 1 (Holling II) supports oscillations of its three species.
    experiments: &holling-planes
      [holling-a1-K, holling-a1-c, holling-a1-w3, holling-K-c, holling-K-w3, holling-c-w3]
    holds: coexist and periodic
    rows: some
  - id: holling-supports-chaos
    item: Section 3
    place: first paragraph
    says: Model 1 (Holling II) supports chaos.
    experiments: *holling-planes
    holds: coexist and chaotic
    rows: some
  - id: beddington-supports-cycles
    item: Section 3
    place: first paragraph
    says: Model 2 (Beddington–DeAngelis) supports oscillations of its three species.
    experiments: &beddington-planes
      [beddington-a1-K, beddington-a1-b, beddington-a1-c, beddington-a1-w3, beddington-K-b, beddington-K-c,
       beddington-K-w3, beddington-b-c, beddington-b-w3, beddington-c-w3]
    holds: coexist and periodic
    rows: some
  - id: beddington-supports-chaos
    item: Section 3
    place: first paragraph
    says: Model 2 (Beddington–DeAngelis) supports chaos.
    experiments: *beddington-planes
    holds: coexist and chaotic
    rows: some
  - id: crowley-supports-cycles
    item: Section 3
    place: first paragraph
    says: Model 3 (Crowley–Martin) supports oscillations of its three species.
    experiments: &crowley-planes
      [crowley-a1-K, crowley-a1-b, crowley-a1-c, crowley-a1-w3, crowley-K-b, crowley-K-c, crowley-K-w3,
       crowley-b-c, crowley-b-w3, crowley-c-w3]
    holds: coexist and periodic
    rows: some
  - id: crowley-supports-chaos
    item: Section 3
    place: first paragraph
    says: Model 3 (Crowley–Martin) supports chaos.
    experiments: *crowley-planes
    holds: coexist and chaotic
    rows: some
  - id: independent-oscillations
    item: Section 3
    place: second paragraph
    says: In these food chains the oscillations of the two subsystems are independent and intrinsic.
    untestable: The equations and values of subsystem B on its own, which the paper does not give.
  - id: transients-discarded
    item: Section 3
    place: second paragraph
    says: Transients were left to die out, so the results are the asymptotic dynamics.
    untestable: The length of the authors' runs. What each label means in the long run is reported with its table.
  - id: parameters-meet-kolmogorov
    item: Section 5
    place: first paragraph
    says: The parameter sets satisfy the inequalities of Section 4.
    experiments:
      [holling-a1-K, beddington-a1-K, crowley-a1-K, holling-attractor, beddington-attractor, crowley-attractor]
    holds: w1 > a2 and D1 > 0 and K*(w1 - a2) > a2*D1
    assumed: ["The inequalities meant are (4.3) and (4.4). Of the parameters in them, the tables vary only K."]
  - id: fig-4-persistence-dominates
    item: Fig. 4
    place: Section 6, first paragraph, with the definitions of Section 3.3
    says: In model 1, persistence of all three species is more common than the extinction of any.
    experiments: *holling-planes
    given: not blow_up
    holds: coexist
    rows: most
    assumed: &tables-planes
      - The figure shows the planes of the tables. Each cell counts once, and runs that blow up are left out.
    headline: true
  - id: fig-5-persistence-dominates
    item: Fig. 5
    place: Section 6, first paragraph, with the definitions of Section 3.3
    says: In model 2, persistence of all three species is more common than the extinction of any.
    experiments: *beddington-planes
    given: not blow_up
    holds: coexist
    rows: most
    assumed: *tables-planes
    headline: true
  - id: fig-6-persistence-dominates
    item: Fig. 6
    place: Section 6, first paragraph, with the definitions of Section 3.3
    says: In model 3, persistence of all three species is more common than the extinction of any.
    experiments: *crowley-planes
    given: not blow_up
    holds: coexist
    rows: most
    assumed: *tables-planes
    headline: true
  - id: fig-7-chaotic
    item: Fig. 7
    place: caption, and Section 6
    says: With a2 = 1.0 and the other base values, model 1 has a chaotic attractor of all three species.
    experiments: [holling-attractor]
    holds: coexist and chaotic
    headline: true
  - id: fig-7-crashes-near-zero
    item: Fig. 7
    place: Section 6, first paragraph
    says: The density of the generalist predator Z crashes to near zero.
    experiments: [holling-attractor]
    holds: min_Z < 0.05*max_Z
    assumed: &near-zero ['"Near zero" is below 5 % of the greatest Z, as on a plot; 1 % and 10 % are tried too.']
    alternatives: &other-near-zero [min_Z < 0.01*max_Z, min_Z < 0.1*max_Z]
  - id: fig-8-chaotic
    item: Fig. 8
    place: caption, and Section 6
    says: With a2 = 1.0 and the other base values, model 2 has a chaotic attractor of all three species.
    experiments: [beddington-attractor]
    holds: coexist and chaotic
    headline: true
  - id: fig-8-crashes-near-zero
    item: Fig. 8
    place: Section 6, first paragraph
    says: The density of the generalist predator Z crashes to near zero.
    experiments: [beddington-attractor]
    holds: min_Z < 0.05*max_Z
    assumed: *near-zero
    alternatives: *other-near-zero
  - id: fig-9-chaotic
    item: Fig. 9
    place: caption, and Section 6
    says: With a2 = 1.0 and the other base values, model 3 has a chaotic attractor of all three species.
    experiments: [crowley-attractor]
    holds: coexist and chaotic
    headline: true
  - id: fig-9-crashes-near-zero
    item: Fig. 9
    place: Section 6, first paragraph
    says: The density of the generalist predator Z crashes to near zero.
    experiments: [crowley-attractor]
    holds: min_Z < 0.05*max_Z
    assumed: *near-zero
    alternatives: *other-near-zero
  - id: fig-9-extinction-sized
    item: Fig. 9
    place: caption
    says: The generalist predator Z makes excursions to extinction-sized densities.
    experiments: [crowley-attractor]
    holds: min_Z < 0.01
    assumed:
      - >-
        "Extinction-sized" is below 0.01. We also try 0.001, 0.1, and 1 % of the greatest Z, which looks like zero on
        the paper's plot.
    alternatives: [min_Z < 0.001, min_Z < 0.1, min_Z < 0.01*max_Z]

tables:
  - item: Table 1
    caption: Extinction in model 1 (Holling II).
    show: cells
    published: table-1.csv
    labels: [Y becomes extinct]
    experiments:
      a1, c: holling-a1-c
      K, c: holling-K-c
      c, w3: holling-c-w3
  - item: Table 2
    caption: Coexistence in model 1 (Holling II).
    show: cells
    published: table-2.csv
    labels: [Stable focus, Limit Cycle, Stable focus and Limit Cycle]
    experiments:
      a1, K: holling-a1-K
      a1, c: holling-a1-c
      a1, w3: holling-a1-w3
      K, c: holling-K-c
      K, w3: holling-K-w3
      c, w3: holling-c-w3
  - item: Table 3
    caption: Extinction in model 2 (Beddington–DeAngelis).
    show: cells
    published: table-3.csv
    labels: [Y becomes extinct]
    experiments:
      a1, c: beddington-a1-c
      K, c: beddington-K-c
      b, c: beddington-b-c
      c, w3: beddington-c-w3
  - item: Table 4
    caption: Coexistence in model 2 (Beddington–DeAngelis).
    show: cells
    published: table-4.csv
    labels: [Stable focus, Limit Cycle, Stable focus and Limit Cycle]
    experiments:
      a1, K: beddington-a1-K
      a1, b: beddington-a1-b
      a1, c: beddington-a1-c
      a1, w3: beddington-a1-w3
      K, b: beddington-K-b
      K, c: beddington-K-c
      K, w3: beddington-K-w3
      b, c: beddington-b-c
      b, w3: beddington-b-w3
      c, w3: beddington-c-w3
  - item: Table 5
    caption: Extinction in model 3 (Crowley–Martin).
    show: cells
    published: table-5.csv
    labels: [Y becomes extinct]
    experiments:
      a1, c: crowley-a1-c
      K, c: crowley-K-c
      b, c: crowley-b-c
      c, w3: crowley-c-w3
  - item: Table 6
    caption: Coexistence in model 3 (Crowley–Martin).
    show: cells
    published: table-6.csv
    labels: [Stable focus, Limit Cycle, Stable focus and Limit Cycle]
    experiments:
      a1, K: crowley-a1-K
      a1, b: crowley-a1-b
      a1, c: crowley-a1-c
      a1, w3: crowley-a1-w3
      K, b: crowley-K-b
      K, c: crowley-K-c
      K, w3: crowley-K-w3
      b, c: crowley-b-c
      b, w3: crowley-b-w3
      c, w3: crowley-c-w3

figures:
  - item: Fig. 1
    caption: Cycles and equilibria of the two-species Holling IV model, with the computed Hopf curve.
    panels:
      - {show: map, experiment: pair-holling-iv-D-K, hopf: true}
      - {show: map, experiment: pair-holling-iv-a2-K, hopf: true}
  - item: Fig. 2
    caption: Cycles and equilibria of the two-species Beddington–DeAngelis model, with the computed Hopf curve.
    panels:
      - {show: map, experiment: pair-beddington-beta-K, hopf: true}
      - {show: map, experiment: pair-beddington-a2-K, hopf: true}
  - item: Fig. 3
    caption: Cycles and equilibria of the two-species Crowley–Martin model, with the computed Hopf curve.
    panels:
      - {show: map, experiment: pair-crowley-a2-K, hopf: true}
  - item: Fig. 4
    caption: Which species persist in the long run in model 1 (Holling II).
    assumed: [The planes and grids are those of Tables 1 and 2.]
    panels:
      - {show: map, experiment: holling-a1-K, colour: survivors, follow: [invasion]}
      - {show: map, experiment: holling-a1-c, colour: survivors, follow: [invasion]}
      - {show: map, experiment: holling-a1-w3, colour: survivors, follow: [invasion]}
      - {show: map, experiment: holling-K-c, colour: survivors, follow: [invasion]}
      - {show: map, experiment: holling-K-w3, colour: survivors, follow: [invasion]}
      - {show: map, experiment: holling-c-w3, colour: survivors, follow: [invasion]}
  - item: Fig. 5
    caption: Which species persist in the long run in model 2 (Beddington–DeAngelis).
    assumed: [The planes and grids are those of Tables 3 and 4.]
    panels:
      - {show: map, experiment: beddington-a1-K, colour: survivors, follow: [invasion]}
      - {show: map, experiment: beddington-a1-b, colour: survivors, follow: [invasion]}
      - {show: map, experiment: beddington-a1-c, colour: survivors, follow: [invasion]}
      - {show: map, experiment: beddington-a1-w3, colour: survivors, follow: [invasion]}
      - {show: map, experiment: beddington-K-b, colour: survivors, follow: [invasion]}
      - {show: map, experiment: beddington-K-c, colour: survivors, follow: [invasion]}
      - {show: map, experiment: beddington-K-w3, colour: survivors, follow: [invasion]}
      - {show: map, experiment: beddington-b-c, colour: survivors, follow: [invasion]}
      - {show: map, experiment: beddington-b-w3, colour: survivors, follow: [invasion]}
      - {show: map, experiment: beddington-c-w3, colour: survivors, follow: [invasion]}
  - item: Fig. 6
    caption: Which species persist in the long run in model 3 (Crowley–Martin).
    assumed: [The planes and grids are those of Tables 5 and 6.]
    panels:
      - {show: map, experiment: crowley-a1-K, colour: survivors, follow: [invasion]}
      - {show: map, experiment: crowley-a1-b, colour: survivors, follow: [invasion]}
      - {show: map, experiment: crowley-a1-c, colour: survivors, follow: [invasion]}
      - {show: map, experiment: crowley-a1-w3, colour: survivors, follow: [invasion]}
      - {show: map, experiment: crowley-K-b, colour: survivors, follow: [invasion]}
      - {show: map, experiment: crowley-K-c, colour: survivors, follow: [invasion]}
      - {show: map, experiment: crowley-K-w3, colour: survivors, follow: [invasion]}
      - {show: map, experiment: crowley-b-c, colour: survivors, follow: [invasion]}
      - {show: map, experiment: crowley-b-w3, colour: survivors, follow: [invasion]}
      - {show: map, experiment: crowley-c-w3, colour: survivors, follow: [invasion]}
  - item: Fig. 7
    caption: Attractor and time series of model 1 (Holling II) at a2 = 1.0.
    panels:
      - {show: phase, experiment: holling-attractor, axes: [X, Y, Z]}
      - {show: series, experiment: holling-attractor, axes: [X, Y, Z]}
  - item: Fig. 8
    caption: Attractor and time series of model 2 (Beddington–DeAngelis) at a2 = 1.0.
    panels:
      - {show: phase, experiment: beddington-attractor, axes: [X, Y, Z]}
      - {show: series, experiment: beddington-attractor, axes: [X, Y, Z]}
  - item: Fig. 9
    caption: Attractor and time series of model 3 (Crowley–Martin) at a2 = 1.0.
    panels:
      - {show: phase, experiment: crowley-attractor, axes: [X, Y, Z]}
      - {show: series, experiment: crowley-attractor, axes: [X, Y, Z]}
