format: 1
short: Upadhyay, Raw and Rai (2010)
title: >-
  Dynamical complexities in a tri-trophic hybrid food chain model with Holling type II and Crowley–Martin functional
  responses
citation: R. K. Upadhyay, S. N. Raw and V. Rai, published online 17 September 2010.

species: {x: the prey, y: the middle predator, z: the top predator}

notes:
  - >-
    Model-transcribed from machine-read text. Our copy has no images, so figures are judged by what the text says of
    them. It does not name the journal.
  - >-
    The paper gives no start. A statement about one orbit counts as reproduced if any of our eight starts gives it.
    Sweeps and scans run every value from (0.5, 0.5, 0.5), never from the end of the run before.
  - >-
    The text gives Fig. 2 a step of 0.01 in w11, too coarse for the detail that it describes. We use a fine step, from
    w11 = 0.0005.
  - The text gives no axis limits for Fig. 6. We apply its w11 = 0.07 to panels (b) and (c), and so to Figs 8 and 9.
  - >-
    The text says that some basin pictures are in (x, z), but all nine captions give domains in (y, z). We follow the
    captions. The paper calls an orbit diverging once it is a screen width outside the picture; we follow it until it
    blows up or meets a pole.

method: {step: 0.001, assumed: false}

experiments:
  set-4:
    kind: orbit
    model: chain
    set: {w11: 0.035}
    ensemble: 7
    duration: 3000
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  without-z:
    kind: orbit
    model: chain
    set: {z: 0}
    ensemble: 3
    assumed:
      - The start (0.5, 0.5, 0), and three more around it.

  fig-4a:
    kind: orbit
    model: chain
    set: {w11: 0.01}
    ensemble: 7
    duration: 3000
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  fig-4b:
    kind: orbit
    model: chain
    set: {w11: 0.022}
    ensemble: 7
    duration: 3000
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  fig-4c:
    kind: orbit
    model: chain
    set: {w11: 0.025}
    ensemble: 7
    duration: 3000
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  fig-5a-point:
    kind: orbit
    model: chain
    set: {w5: 0.375, w11: 0.03}
    ensemble: 7
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  fig-5b-point:
    kind: orbit
    model: chain
    set: {w5: 0.375, w11: 0.06}
    ensemble: 7
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  fig-2:
    kind: bifurcation
    model: chain
    vary: {w11: {low: 0.0005, high: 0.12}}
    maxima: z
    assumed:
      - Every value is run from the same start, (0.5, 0.5, 0.5).
    alternatives:
      - {note: Another start, set: {x: 0.8, y: 0.2, z: 1}}

  fig-3a:
    kind: bifurcation
    model: chain
    vary: {w11: {low: 0.02, high: 0.035}}
    maxima: z
    assumed:
      - Every value is run from the same start, (0.5, 0.5, 0.5).
    alternatives:
      - {note: Another start, set: {x: 0.8, y: 0.2, z: 1}}

  fig-3b:
    kind: bifurcation
    model: chain
    vary: {w11: {low: 0.035, high: 0.045}}
    maxima: z
    assumed:
      - Every value is run from the same start, (0.5, 0.5, 0.5).
    alternatives:
      - {note: Another start, set: {x: 0.8, y: 0.2, z: 1}}

  fig-5a:
    kind: bifurcation
    model: chain
    set: {w11: 0.03}
    vary: {w5: {low: 0.15, high: 0.5}}
    maxima: y
    assumed:
      - Every value is run from the same start, (0.5, 0.5, 0.5).
    alternatives:
      - {note: Another start, set: {x: 0.8, y: 0.2, z: 1}}

  fig-5b:
    kind: bifurcation
    model: chain
    set: {w11: 0.06}
    vary: {w5: {low: 0.25, high: 0.5}}
    maxima: y
    assumed:
      - Every value is run from the same start, (0.5, 0.5, 0.5).
    alternatives:
      - {note: Another start, set: {x: 0.8, y: 0.2, z: 1}}

  fig-6a:
    kind: scan
    model: chain
    vary: {w5: {low: 0.1, high: 0.5}, w11: {low: 0.002, high: 0.11}}
    assumed:
      - The extent of the plane, chosen to enclose the points of Fig. 7.
      - Every cell is run from the same start, (0.5, 0.5, 0.5).
    alternatives:
      - note: A smaller plane and another start
        set: {x: 0.8, y: 0.2, z: 1}
        vary: {w5: {low: 0.2, high: 0.4}, w11: {low: 0.004, high: 0.1}}

  fig-6b:
    kind: scan
    model: chain
    set: {w11: 0.07}
    vary: {w5: {low: 0.05, high: 0.5}, w4: {low: 0.05, high: 1.7}}
    assumed:
      - The extent of the plane, chosen to enclose the points of Fig. 8.
      - Every cell is run from the same start, (0.5, 0.5, 0.5).
    alternatives:
      - note: A smaller plane and another start
        set: {x: 0.8, y: 0.2, z: 1}
        vary: {w5: {low: 0.1, high: 0.4}, w4: {low: 0.1, high: 0.4}}

  fig-6c:
    kind: scan
    model: chain
    set: {w11: 0.07}
    vary: {w5: {low: 0.05, high: 1.1}, w6: {low: 0.1, high: 2}}
    assumed:
      - The extent of the plane, chosen to enclose the points of Fig. 9.
      - Every cell is run from the same start, (0.5, 0.5, 0.5).
    alternatives:
      - note: A smaller plane and another start
        set: {x: 0.8, y: 0.2, z: 1}
        vary: {w5: {low: 0.07, high: 1}, w6: {low: 0.2, high: 1.94}}

  fig-7a:
    kind: basin
    model: chain
    set: {w5: 0.4, w11: 0.1, x: 0.5}
    vary: {y: {low: -5, high: 7}, z: {low: -5, high: 7}}
    assumed:
      - x starts at 0.5.
    alternatives:
      - {note: x starts at 0.2, set: {x: 0.2}}

  fig-7a-point:
    kind: orbit
    model: chain
    set: {w5: 0.4, w11: 0.1}
    ensemble: 7
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  fig-7b:
    kind: basin
    model: chain
    set: {w5: 0.3, w11: 0.06, x: 0.5}
    vary: {y: {low: -5, high: 5.63}, z: {low: -5, high: 7}}
    assumed:
      - x starts at 0.5.

  fig-7b-point:
    kind: orbit
    model: chain
    set: {w5: 0.3, w11: 0.06}
    ensemble: 7
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  fig-7c:
    kind: basin
    model: chain
    set: {w5: 0.2, w11: 0.004, x: 0.5}
    vary: {y: {low: -5, high: 5.323}, z: {low: -6, high: 7}}
    assumed:
      - x starts at 0.5.

  fig-7c-point:
    kind: orbit
    model: chain
    set: {w5: 0.2, w11: 0.004}
    ensemble: 7
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  fig-8a:
    kind: basin
    model: chain
    set: {w11: 0.07, w5: 0.4, w4: 0.3, x: 0.5}
    vary: {y: {low: -5, high: 6.2}, z: {low: -5, high: 6.2}}
    assumed:
      - x starts at 0.5.
    alternatives:
      - {note: x starts at 0.2, set: {x: 0.2}}

  fig-8a-point:
    kind: orbit
    model: chain
    set: {w11: 0.07, w5: 0.4, w4: 0.3}
    ensemble: 7
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  fig-8b:
    kind: basin
    model: chain
    set: {w11: 0.07, w5: 0.25, w4: 1.6, x: 0.5}
    vary: {y: {low: -2, high: 3}, z: {low: -3, high: 2}}
    assumed:
      - x starts at 0.5.

  fig-8b-point:
    kind: orbit
    model: chain
    set: {w11: 0.07, w5: 0.25, w4: 1.6}
    ensemble: 7
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.
    readings:
      - note: w4 = 0.16 for 1.6, since the caption puts 1.6 at both the top and the bottom of the plane
        set: {w4: 0.16}

  fig-8c:
    kind: basin
    model: chain
    set: {w11: 0.07, w5: 0.1, w4: 1.6, x: 0.5}
    vary: {y: {low: -3, high: 3}, z: {low: -3, high: 3}}
    assumed:
      - x starts at 0.5.

  fig-8c-point:
    kind: orbit
    model: chain
    set: {w11: 0.07, w5: 0.1, w4: 1.6}
    ensemble: 7
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.
    readings:
      - note: w4 = 0.16 for 1.6, since the caption puts 1.6 at both the top and the bottom of the plane
        set: {w4: 0.16}

  fig-9a:
    kind: basin
    model: chain
    set: {w11: 0.07, w5: 1, w6: 1.94, x: 0.5}
    vary: {y: {low: -1, high: 1}, z: {low: -1, high: 1}}
    assumed:
      - x starts at 0.5.
    alternatives:
      - {note: x starts at 0.2, set: {x: 0.2}}

  fig-9a-point:
    kind: orbit
    model: chain
    set: {w11: 0.07, w5: 1, w6: 1.94}
    ensemble: 7
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  fig-9b:
    kind: basin
    model: chain
    set: {w11: 0.07, w5: 0.55, w6: 1.15, x: 0.5}
    vary: {y: {low: -2, high: 2}, z: {low: -2, high: 2}}
    assumed:
      - x starts at 0.5.

  fig-9b-point:
    kind: orbit
    model: chain
    set: {w11: 0.07, w5: 0.55, w6: 1.15}
    ensemble: 7
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

  fig-9c:
    kind: basin
    model: chain
    set: {w11: 0.07, w5: 0.07, w6: 0.2, x: 0.5}
    vary: {y: {low: -3, high: 3}, z: {low: -3, high: 3}}
    assumed:
      - x starts at 0.5.

  fig-9c-point:
    kind: orbit
    model: chain
    set: {w11: 0.07, w5: 0.07, w6: 0.2}
    ensemble: 7
    assumed:
      - The start (0.5, 0.5, 0.5), and seven more around it.

claims:
  - id: fig-1-chaos
    item: Fig. 1
    place: Section 4, set (4)
    says: With set (4) the system has a chaotic attractor, seen after transients have died out.
    experiments: [set-4]
    holds: chaotic
    rows: some
    headline: true

  - id: fig-1-x-extinction-sized
    item: Fig. 1
    place: Section 4, on Fig. 1
    says: On the attractor of set (4), x falls to extinction-sized densities.
    experiments: [set-4]
    holds: min_x < 0.01
    rows: some
    assumed:
      - Extinction-sized means below 0.01; 0.001 is tried too.
    alternatives:
      - min_x < 0.001

  - id: fig-1-y-extinction-sized
    item: Fig. 1
    place: Section 4, on Fig. 1
    says: On the attractor of set (4), y falls to extinction-sized densities.
    experiments: [set-4]
    holds: min_y < 0.01
    rows: some
    assumed:
      - Extinction-sized means below 0.01; 0.001 is tried too.
    alternatives:
      - min_y < 0.001

  - id: fig-1-z-not-extinction-sized
    item: Fig. 1
    place: Section 4, on Fig. 1
    says: On the attractor of set (4), z stays above extinction-sized densities.
    experiments: [set-4]
    holds: min_z > 0.01
    rows: some
    assumed:
      - Extinction-sized means below 0.01; 0.001 is tried too.
    alternatives:
      - min_z > 0.001

  - id: top-predator-survives
    item: Section 5
    place: Abstract and Section 5
    says: Where the dynamics are chaotic, the top predator always survives.
    experiments: [fig-2, fig-5a, fig-5b]
    holds: min_z > 0.01
    given: chaotic
    assumed:
      - A survivor never falls to extinction-sized densities, at any chaotic value of Figs 2 and 5.
      - Extinction-sized means below 0.01; 0.001 is tried too.
    alternatives:
      - min_z > 0.001
    headline: true

  - id: holling-top-predator-at-risk
    item: Section 5
    place: Abstract and Section 5
    says: With Holling II responses throughout, the top predator too can die out.
    untestable: That model and its values are in reference 7, not in this paper.

  - id: subsystem-cycles
    item: Section 4
    place: Section 4, on the choice of values
    says: The values put the Kolmogorov subsystem on a stable limit cycle.
    experiments: [without-z]
    holds: periodic and coexist and attractors == 1
    assumed:
      - The subsystem is x and y without z, at set (4).

  - id: fig-2-periodic-below-0.055
    item: Fig. 2
    place: Section 4, on Fig. 2
    says: There are periodic attractors in 0 < w11 < 0.055.
    experiments: [fig-2]
    holds: periodic and coexist
    rows: some
    within: {w11: "0-0.055"}

  - id: fig-2-chaos-below-0.055
    item: Fig. 2
    place: Section 4, on Fig. 2
    says: There are chaotic attractors in 0 < w11 < 0.055.
    experiments: [fig-2]
    holds: chaotic
    rows: some
    within: {w11: "0-0.055"}

  - id: fig-2-limit-cycle
    item: Fig. 2
    place: Section 4, on Fig. 2
    says: For 0.055 < w11 < 0.1 the attractor is a stable limit cycle.
    experiments: [fig-2]
    holds: periodic and coexist
    within: {w11: "0.055-0.1"}
    assumed:
      - The cycle holds all three species, as the text puts the loss of z above 0.1.

  - id: fig-2-z-dies-out
    item: Fig. 2
    place: Section 4, on Fig. 2
    says: For w11 > 0.1 the top predator dies out.
    experiments: [fig-2]
    holds: extinct_z
    given: w11 > 0.1
    assumed:
      - Tested up to w11 = 0.12.

  - id: fig-2-doubling
    item: Fig. 2
    place: Section 4, on Figs 2 and 3
    says: The period doubles at some point as w11 falls through 0 < w11 < 0.055.
    experiments: [fig-2, fig-3a, fig-3b]
    holds: period_halves
    rows: some
    within: {w11: "0-0.055"}
    assumed:
      - Our sweeps run upwards, so this shows as a halving.

  - id: fig-2-reversal
    item: Fig. 2
    place: Section 4, on Figs 2 and 3
    says: A period doubling is reversed as w11 falls through 0 < w11 < 0.055.
    experiments: [fig-2, fig-3a, fig-3b]
    holds: period_doubles
    rows: some
    within: {w11: "0-0.055"}
    assumed:
      - Our sweeps run upwards, so this shows as a doubling.

  - id: fig-2-chaos-0.01-0.02
    item: Fig. 2
    place: Section 4, on Fig. 2
    says: Chaos appears for w11 in (0.01, 0.02).
    experiments: [fig-2]
    holds: chaotic
    rows: some
    within: {w11: "0.01-0.02"}

  - id: fig-3a-doubling
    item: Fig. 3
    place: Section 4, on Fig. 3
    says: The period doubles in 0.02 < w11 < 0.035.
    experiments: [fig-3a]
    holds: period_doubles
    rows: some
    within: {w11: "0.02-0.035"}

  - id: fig-3a-chaos
    item: Fig. 3
    place: Section 4, on Fig. 3
    says: The doublings in 0.02 < w11 < 0.035 lead to chaos.
    experiments: [fig-3a]
    holds: chaotic
    rows: some
    within: {w11: "0.02-0.035"}

  - id: fig-3b-halving
    item: Fig. 3
    place: Section 4, on Fig. 3
    says: The period halves in 0.035 < w11 < 0.045.
    experiments: [fig-3b]
    holds: period_halves
    rows: some
    within: {w11: "0.035-0.045"}

  - id: fig-3b-limit-cycles
    item: Fig. 3
    place: Section 4, on Fig. 3
    says: The halvings in 0.035 < w11 < 0.045 lead to stable limit cycles.
    experiments: [fig-3b]
    holds: periodic and coexist
    rows: some
    within: {w11: "0.035-0.045"}

  - id: fig-4a-chaos
    item: Fig. 4
    place: Caption of Fig. 4 and the text below it
    says: At w11 = 0.01 the attractor is chaotic.
    experiments: [fig-4a]
    holds: chaotic
    rows: some

  - id: fig-4b-period-2
    item: Fig. 4
    place: Caption of Fig. 4 and the text below it
    says: At w11 = 0.022 the attractor has period 2.
    experiments: [fig-4b]
    holds: periodic and peaks_z == 2
    rows: some
    assumed:
      - The period is counted in maxima of z, as in Figs 2 and 3.

  - id: fig-4c-period-4
    item: Fig. 4
    place: Caption of Fig. 4 and the text below it
    says: At w11 = 0.025 the attractor has period 4.
    experiments: [fig-4c]
    holds: periodic and peaks_z == 4
    rows: some
    assumed:
      - The period is counted in maxima of z, as in Figs 2 and 3.
    headline: true

  - id: fig-4d-chaos
    item: Fig. 4
    place: Caption of Fig. 4 and the text below it
    says: At w11 = 0.035 the attractor is chaotic.
    experiments: [set-4]
    holds: chaotic
    rows: some

  - id: fig-5a-sensitive
    item: Fig. 5
    place: Section 4, on Fig. 5
    says: With w11 = 0.03 the solution is very sensitive to w5 in 0.18 < w5 < 0.44.
    experiments: [fig-5a]
    holds: chaotic
    rows: some
    within: {w5: "0.18-0.44"}
    assumed:
      - Very sensitive means that chaos occurs in the range.

  - id: fig-5a-doubling
    item: Fig. 5
    place: Section 4, on Fig. 5
    says: With w11 = 0.03 the period doubles as w5 rises in 0.15 < w5 < 0.5.
    experiments: [fig-5a]
    holds: period_doubles
    rows: some
    within: {w5: "0.15-0.5"}

  - id: fig-5a-reversal
    item: Fig. 5
    place: Section 5
    says: With w11 = 0.03 period doublings are also reversed.
    experiments: [fig-5a]
    holds: period_halves
    rows: some

  - id: fig-5a-chaos-above-0.3
    item: Fig. 5
    place: Section 4, on Fig. 5
    says: With w11 = 0.03 there is chaos for w5 above 0.3.
    experiments: [fig-5a]
    holds: chaotic
    rows: some
    given: w5 > 0.3
    assumed:
      - "At some values above 0.3, not all: Section 5 narrows the range."

  - id: fig-5a-sustained-chaos
    item: Fig. 5
    place: Section 5
    says: With w11 = 0.03 chaos is sustained for w5 in (0.31, 0.39).
    experiments: [fig-5a]
    holds: chaotic
    rows: most
    within: {w5: "0.31-0.39"}
    assumed:
      - Sustained means at over half of the values, which allows for periodic windows.
    headline: true

  - id: fig-5a-recurrent-chaos
    item: Fig. 5
    place: Section 5
    says: With w11 = 0.03 there is short-term recurrent chaos for w5 in (0.225, 0.255), so some values are chaotic.
    experiments: [fig-5a]
    holds: chaotic
    rows: some
    within: {w5: "0.225-0.255"}
    assumed:
      - Short-term recurrent chaos means that chaotic and regular values of the parameter both occur in the range.
    headline: true

  - id: fig-5a-recurrent-order
    item: Fig. 5
    place: Section 5
    says: With w11 = 0.03 there is short-term recurrent chaos for w5 in (0.225, 0.255), so some values are regular.
    experiments: [fig-5a]
    holds: periodic or equilibrium
    rows: some
    within: {w5: "0.225-0.255"}
    assumed:
      - Short-term recurrent chaos means that chaotic and regular values of the parameter both occur in the range.

  - id: fig-5b-chaos
    item: Fig. 5
    place: Section 4, on Fig. 5
    says: With w11 = 0.06 there is still chaos in 0.25 < w5 < 0.5.
    experiments: [fig-5b]
    holds: chaotic
    rows: some
    within: {w5: "0.25-0.5"}

  - id: fig-5b-periodic-windows
    item: Fig. 5
    place: Section 4, on Fig. 5
    says: With w11 = 0.06 there are periodic windows in 0.28 < w5 < 0.44.
    experiments: [fig-5b]
    holds: periodic and coexist
    rows: some
    within: {w5: "0.28-0.44"}

  - id: fig-5-less-chaos
    item: Fig. 5
    place: Section 4, on Fig. 5
    says: Raising w11 from 0.03 to 0.06 shrinks the chaotic zones and widens the periodic windows in 0.28 < w5 < 0.44.
    untestable: No widths are printed, and a claim here cannot compare one sweep with another. Our Fig. 5 shows both.

  - id: fig-5b-doubling
    item: Fig. 5
    place: Abstract and Section 5
    says: With w11 = 0.06 period doublings, which start the chaos, occur along w5.
    experiments: [fig-5b]
    holds: period_doubles
    rows: some

  - id: fig-5b-reversal
    item: Fig. 5
    place: Abstract and Section 5
    says: With w11 = 0.06 reversed period doublings, which end the chaos, occur along w5.
    experiments: [fig-5b]
    holds: period_halves
    rows: some
    headline: true

  - id: fig-5a-chaos-at-0.375
    item: Fig. 5
    place: Section 4, on Fig. 5
    says: At w5 = 0.375 and w11 = 0.03 the attractor is chaotic.
    experiments: [fig-5a-point]
    holds: chaotic
    rows: some

  - id: fig-5b-periodic-at-0.375
    item: Fig. 5
    place: Section 4, on Fig. 5
    says: At w5 = 0.375 and w11 = 0.06 the attractor is periodic.
    experiments: [fig-5b-point]
    holds: periodic and coexist
    rows: some

  - id: fig-5b-gap
    item: Fig. 5
    place: Section 4, on Fig. 5
    says: With w11 = 0.06 there is neither regular nor chaotic motion for w5 between 0.35 and 0.4.
    experiments: [fig-5b]
    holds: (periodic or chaotic) and coexist
    rows: none
    within: {w5: "0.35-0.4"}
    assumed:
      - Taken literally, as no cycle and no chaos of all three species. The same paragraph reports a cycle at 0.375.

  - id: fig-6a-chaos
    item: Fig. 6
    place: Sections 4 and 5, on Fig. 6
    says: Part of the (w5, w11) plane is chaotic.
    experiments: [fig-6a]
    holds: chaotic
    rows: some

  - id: fig-6a-order
    item: Fig. 6
    place: Sections 4 and 5, on Fig. 6
    says: Part of the (w5, w11) plane is ordered.
    experiments: [fig-6a]
    holds: (periodic or equilibrium) and coexist
    rows: some

  - id: fig-6b-chaos
    item: Fig. 6
    place: Sections 4 and 5, on Fig. 6
    says: Part of the (w5, w4) plane is chaotic.
    experiments: [fig-6b]
    holds: chaotic
    rows: some

  - id: fig-6b-order
    item: Fig. 6
    place: Sections 4 and 5, on Fig. 6
    says: Part of the (w5, w4) plane is ordered.
    experiments: [fig-6b]
    holds: (periodic or equilibrium) and coexist
    rows: some

  - id: fig-6c-chaos
    item: Fig. 6
    place: Sections 4 and 5, on Fig. 6
    says: Part of the (w5, w6) plane is chaotic.
    experiments: [fig-6c]
    holds: chaotic
    rows: some

  - id: fig-6c-order
    item: Fig. 6
    place: Sections 4 and 5, on Fig. 6
    says: Part of the (w5, w6) plane is ordered.
    experiments: [fig-6c]
    holds: (periodic or equilibrium) and coexist
    rows: some

  - id: fig-6a-isolated-chaos
    item: Fig. 6
    place: Section 4, on Fig. 6
    says: In the (w5, w11) plane chaos occurs at isolated values.
    experiments: [fig-6a]
    holds: chaotic
    rows: few
    assumed:
      - Isolated is tested only as covering under half of the plane.

  - id: fig-6c-narrow-chaos
    item: Fig. 6
    place: Section 4, on Fig. 6
    says: In the (w5, w6) plane chaos keeps to a narrow wedge.
    experiments: [fig-6c]
    holds: chaotic
    rows: few
    assumed:
      - Narrow is tested only as covering under half of the plane; the shape is not tested.

  - id: fig-6c-mainly-periodic
    item: Fig. 6
    place: Section 4, on Fig. 6
    says: Outside that wedge the attractors are mainly periodic.
    experiments: [fig-6c]
    holds: periodic
    rows: most
    given: coexist and not chaotic
    assumed:
      - Only cells in which all three species persist are counted.

  - id: fig-6-stable-foci
    item: Fig. 6
    place: Section 5
    says: The ordered states include stable foci.
    experiments: [fig-6a, fig-6b, fig-6c]
    holds: equilibrium and coexist
    rows: some
    assumed:
      - Any stable equilibrium of all three species counts; a node is not told from a focus.

  - id: fig-6-limit-cycles
    item: Fig. 6
    place: Section 5
    says: The ordered states include stable limit cycles.
    experiments: [fig-6a, fig-6b, fig-6c]
    holds: periodic and coexist
    rows: some

  - id: fig-6-wider-than-holling
    item: Fig. 6
    place: Section 5
    says: Chaos covers more of these planes than in the chain with two Holling II responses.
    untestable: That model and its scans are in reference 7, not in this paper.

  - id: fig-7a-chaos
    item: Fig. 7
    place: Caption of Fig. 7(a)
    says: There is a chaotic attractor at w5 = 0.4, w11 = 0.1.
    experiments: [fig-7a-point]
    holds: chaotic
    rows: some

  - id: fig-7a-fractal
    item: Fig. 7
    place: Section 4, on Figs 7–9
    says: The basin boundaries at w5 = 0.4, w11 = 0.1 are fractal.
    experiments: [fig-7a]
    holds: fractal

  - id: fig-7a-multistable
    item: Fig. 7
    place: Section 4, on Fig. 7
    says: Attractors of different shapes coexist at w5 = 0.4, w11 = 0.1.
    experiments: [fig-7a]
    holds: attractors >= 2
    assumed:
      - Attractors reached from negative starts count, since the printed domain holds such starts.

  - id: fig-7a-riddled
    item: Fig. 7
    place: Sections 4 and 5, on Fig. 7
    says: The basins at w5 = 0.4, w11 = 0.1 are riddled.
    experiments: [fig-7a]
    holds: riddled
    headline: true

  - id: fig-7b-chaos
    item: Fig. 7
    place: Caption of Fig. 7(b)
    says: There is a chaotic attractor at w5 = 0.3, w11 = 0.06.
    experiments: [fig-7b-point]
    holds: chaotic
    rows: some

  - id: fig-7b-fractal
    item: Fig. 7
    place: Section 4, on Figs 7–9
    says: The basin boundaries at w5 = 0.3, w11 = 0.06 are fractal.
    experiments: [fig-7b]
    holds: fractal

  - id: fig-7b-multistable
    item: Fig. 7
    place: Section 4, on Fig. 7
    says: Attractors of different shapes coexist at w5 = 0.3, w11 = 0.06.
    experiments: [fig-7b]
    holds: attractors >= 2
    assumed:
      - Attractors reached from negative starts count, since the printed domain holds such starts.

  - id: fig-7b-riddled
    item: Fig. 7
    place: Sections 4 and 5, on Fig. 7
    says: The basins at w5 = 0.3, w11 = 0.06 are riddled.
    experiments: [fig-7b]
    holds: riddled

  - id: fig-7c-chaos
    item: Fig. 7
    place: Caption of Fig. 7(c)
    says: There is a chaotic attractor at w5 = 0.2, w11 = 0.004.
    experiments: [fig-7c-point]
    holds: chaotic
    rows: some

  - id: fig-7c-fractal
    item: Fig. 7
    place: Section 4, on Figs 7–9
    says: The basin boundaries at w5 = 0.2, w11 = 0.004 are fractal.
    experiments: [fig-7c]
    holds: fractal

  - id: fig-7c-multistable
    item: Fig. 7
    place: Section 4, on Fig. 7
    says: Attractors of different shapes coexist at w5 = 0.2, w11 = 0.004.
    experiments: [fig-7c]
    holds: attractors >= 2
    assumed:
      - Attractors reached from negative starts count, since the printed domain holds such starts.

  - id: fig-7c-riddled
    item: Fig. 7
    place: Sections 4 and 5, on Fig. 7
    says: The basins at w5 = 0.2, w11 = 0.004 are riddled.
    experiments: [fig-7c]
    holds: riddled

  - id: fig-8a-chaos
    item: Fig. 8
    place: Caption of Fig. 8(a)
    says: There is a chaotic attractor at w5 = 0.4, w4 = 0.3.
    experiments: [fig-8a-point]
    holds: chaotic
    rows: some

  - id: fig-8a-fractal
    item: Fig. 8
    place: Section 4, on Figs 7–9
    says: The basin boundaries at w5 = 0.4, w4 = 0.3 are fractal.
    experiments: [fig-8a]
    holds: fractal

  - id: fig-8b-chaos
    item: Fig. 8
    place: Caption of Fig. 8(b)
    says: There is a chaotic attractor at w5 = 0.25, w4 = 1.6.
    experiments: [fig-8b-point]
    holds: chaotic
    rows: some

  - id: fig-8b-fractal
    item: Fig. 8
    place: Section 4, on Figs 7–9
    says: The basin boundaries at w5 = 0.25, w4 = 1.6 are fractal.
    experiments: [fig-8b]
    holds: fractal

  - id: fig-8c-chaos
    item: Fig. 8
    place: Caption of Fig. 8(c)
    says: There is a chaotic attractor at w5 = 0.1, w4 = 1.6.
    experiments: [fig-8c-point]
    holds: chaotic
    rows: some

  - id: fig-8c-fractal
    item: Fig. 8
    place: Section 4, on Figs 7–9
    says: The basin boundaries at w5 = 0.1, w4 = 1.6 are fractal.
    experiments: [fig-8c]
    holds: fractal

  - id: fig-9a-chaos
    item: Fig. 9
    place: Caption of Fig. 9(a)
    says: There is a chaotic attractor at w5 = 1, w6 = 1.94.
    experiments: [fig-9a-point]
    holds: chaotic
    rows: some

  - id: fig-9a-fractal
    item: Fig. 9
    place: Section 4, on Figs 7–9
    says: The basin boundaries at w5 = 1, w6 = 1.94 are fractal.
    experiments: [fig-9a]
    holds: fractal

  - id: fig-9b-chaos
    item: Fig. 9
    place: Caption of Fig. 9(b)
    says: There is a chaotic attractor at w5 = 0.55, w6 = 1.15.
    experiments: [fig-9b-point]
    holds: chaotic
    rows: some

  - id: fig-9b-fractal
    item: Fig. 9
    place: Section 4, on Figs 7–9
    says: The basin boundaries at w5 = 0.55, w6 = 1.15 are fractal.
    experiments: [fig-9b]
    holds: fractal

  - id: fig-9c-chaos
    item: Fig. 9
    place: Caption of Fig. 9(c)
    says: There is a chaotic attractor at w5 = 0.07, w6 = 0.2.
    experiments: [fig-9c-point]
    holds: chaotic
    rows: some

  - id: fig-9c-fractal
    item: Fig. 9
    place: Section 4, on Figs 7–9
    says: The basin boundaries at w5 = 0.07, w6 = 0.2 are fractal.
    experiments: [fig-9c]
    holds: fractal

  - id: fig-7-divergence
    item: Fig. 7
    place: Section 4, on Figs 7–9
    says: The basin of infinity shows in Fig. 7.
    experiments: [fig-7a, fig-7b, fig-7c]
    holds: diverging_share > 0
    rows: some

  - id: fig-8-divergence
    item: Fig. 8
    place: Section 4, on Figs 7–9
    says: The basin of infinity shows in Fig. 8.
    experiments: [fig-8a, fig-8b, fig-8c]
    holds: diverging_share > 0
    rows: some

  - id: fig-9-divergence
    item: Fig. 9
    place: Section 4, on Figs 7–9
    says: The basin of infinity shows in Fig. 9.
    experiments: [fig-9a, fig-9b, fig-9c]
    holds: diverging_share > 0
    rows: some

  - id: fig-7-attractor-grows
    item: Fig. 7
    place: Section 4, on Fig. 6
    says: The attractor grows as w5 and w11 fall, from the point of Fig. 7(a) to that of Fig. 7(c).
    experiments: [fig-7c-point]
    holds: span_y*span_z > other_span_y*other_span_z
    rows: some
    versus: fig-7a-point
    assumed:
      - >-
        Size is the area of the box around the attractor in (y, z), whatever its regime; the sum of the sides is tried
        too.
    alternatives:
      - span_y + span_z > other_span_y + other_span_z

  - id: fig-9-attractor-shrinks
    item: Fig. 9
    place: Section 4, on Fig. 6
    says: The attractor shrinks as w5 and w6 fall, from the point of Fig. 9(a) to that of Fig. 9(c).
    experiments: [fig-9c-point]
    holds: span_y*span_z < other_span_y*other_span_z
    rows: some
    versus: fig-9a-point
    assumed:
      - >-
        Size is the area of the box around the attractor in (y, z), whatever its regime; the sum of the sides is tried
        too.
    alternatives:
      - span_y + span_z < other_span_y + other_span_z

  - id: fig-7b-simpler-than-7a
    item: Fig. 7
    place: Section 5, on Fig. 7
    says: The basin boundaries of Fig. 7(b) are less complex than those of Fig. 7(a).
    experiments: [fig-7b]
    holds: basin_entropy < other_basin_entropy
    versus: fig-7a
    assumed:
      - Complexity is the basin entropy; the boundary entropy is tried too.
    alternatives:
      - boundary_entropy < other_boundary_entropy

  - id: fig-7c-simpler-than-7a
    item: Fig. 7
    place: Sections 4 and 5, on Fig. 7
    says: The basin boundaries of Fig. 7(c) are less complex than those of Fig. 7(a).
    experiments: [fig-7c]
    holds: basin_entropy < other_basin_entropy
    versus: fig-7a
    assumed:
      - Complexity is the basin entropy; the boundary entropy is tried too.
    alternatives:
      - boundary_entropy < other_boundary_entropy

  - id: fig-9b-simpler-than-9a
    item: Fig. 9
    place: Section 4, on Fig. 9
    says: The basin boundaries of Fig. 9(b) are less complex than those of Fig. 9(a).
    experiments: [fig-9b]
    holds: basin_entropy < other_basin_entropy
    versus: fig-9a
    assumed:
      - Complexity is the basin entropy; the boundary entropy is tried too.
    alternatives:
      - boundary_entropy < other_boundary_entropy

  - id: fig-9b-simpler-than-9c
    item: Fig. 9
    place: Section 4, on Fig. 9
    says: The basin boundaries of Fig. 9(b) are less complex than those of Fig. 9(c).
    experiments: [fig-9b]
    holds: basin_entropy < other_basin_entropy
    versus: fig-9c
    assumed:
      - Complexity is the basin entropy; the boundary entropy is tried too.
    alternatives:
      - boundary_entropy < other_boundary_entropy

  - id: fig-9b-fewer-attractors
    item: Fig. 9
    place: Section 4, on Fig. 9
    says: Fewer attractors coexist in Fig. 9(b) than in the other two pictures.
    experiments: [fig-9a, fig-9c]
    holds: attractors > other_attractors
    versus: fig-9b

  - id: fig-8-start-matters
    item: Fig. 8
    place: Section 4, on Fig. 8
    says: In Fig. 8 the outcome is sensitive to the start.
    experiments: [fig-8a, fig-8b, fig-8c]
    holds: positive_attractors >= 2 or positive_diverging_share > 0
    rows: some
    assumed:
      - >-
        Sensitive means that in some picture the starts with no negative population have more than one outcome. A
        negative density means nothing in ecology.

  - id: basin-holes
    item: Section 4
    place: Section 4, on Figs 7–9
    says: A riddled basin lies in the basin of a repeller, which has rectangular and square holes.
    untestable: The text names neither the picture nor the repeller, and our copy has no images.

  - id: disturbance-changes-outcome
    item: Section 5
    place: Sections 4 and 5, on Figs 7–9
    says: A disturbance of the populations, such as a fire or flood, can change which behaviour follows.
    experiments: [fig-7a, fig-7b, fig-7c, fig-8a, fig-8b, fig-8c, fig-9a, fig-9b, fig-9c]
    holds: positive_attractors >= 2
    rows: some
    assumed:
      - >-
        A disturbance leaves every population positive, so some picture must hold two attractors reached from positive
        starts.
    headline: true

figures:
  - item: Fig. 1
    caption: The long-run orbit at set (4), and each population against time.
    panels:
      - {show: phase, experiment: set-4, axes: [x, y, z]}
      - {show: series, experiment: set-4, axes: [x, y, z]}

  - item: Fig. 2
    caption: Maxima of z against w11. The paper stops at 0.1; we go on to 0.12 to test the loss of z.
    panels:
      - {show: bifurcation, experiment: fig-2}

  - item: Fig. 3
    caption: Two parts of Fig. 2, enlarged.
    panels:
      - {show: bifurcation, experiment: fig-3a, title: w11 from 0.02 to 0.035}
      - {show: bifurcation, experiment: fig-3b, title: w11 from 0.035 to 0.045}

  - item: Fig. 4
    caption: The long-run orbit at four values of w11.
    panels:
      - {show: phase, experiment: fig-4a, title: w11 = 0.01, axes: [x, y, z]}
      - {show: phase, experiment: fig-4b, title: w11 = 0.022, axes: [x, y, z]}
      - {show: phase, experiment: fig-4c, title: w11 = 0.025, axes: [x, y, z]}
      - {show: phase, experiment: set-4, title: w11 = 0.035, axes: [x, y, z]}

  - item: Fig. 5
    caption: Maxima of y against w5, at two values of w11.
    panels:
      - {show: bifurcation, experiment: fig-5a, title: w11 = 0.03}
      - {show: bifurcation, experiment: fig-5b, title: w11 = 0.06}

  - item: Fig. 6
    caption: The long-run regime over three parameter planes.
    panels:
      - {show: map, experiment: fig-6a, hopf: true}
      - {show: map, experiment: fig-6b, title: w11 = 0.07, hopf: true}
      - {show: map, experiment: fig-6c, title: w11 = 0.07, hopf: true}

  - item: Fig. 7
    caption: The outcome of each start in (y, z), at three points of Fig. 6(a).
    panels:
      - {show: basin, experiment: fig-7a, title: "w5 = 0.4, w11 = 0.1"}
      - {show: basin, experiment: fig-7b, title: "w5 = 0.3, w11 = 0.06"}
      - {show: basin, experiment: fig-7c, title: "w5 = 0.2, w11 = 0.004"}

  - item: Fig. 8
    caption: The outcome of each start in (y, z), at three points of Fig. 6(b), with w11 = 0.07.
    panels:
      - {show: basin, experiment: fig-8a, title: "w5 = 0.4, w4 = 0.3"}
      - {show: basin, experiment: fig-8b, title: "w5 = 0.25, w4 = 1.6"}
      - {show: basin, experiment: fig-8c, title: "w5 = 0.1, w4 = 1.6"}

  - item: Fig. 9
    caption: The outcome of each start in (y, z), at three points of Fig. 6(c), with w11 = 0.07.
    panels:
      - {show: basin, experiment: fig-9a, title: "w5 = 1, w6 = 1.94"}
      - {show: basin, experiment: fig-9b, title: "w5 = 0.55, w6 = 1.15"}
      - {show: basin, experiment: fig-9c, title: "w5 = 0.07, w6 = 0.2"}
