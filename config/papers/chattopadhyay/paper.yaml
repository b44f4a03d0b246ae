format: 1
short: Chattopadhyay et al. (2015)
title: Omnivory with predator switching (our description; our copy lacks the title)
citation: >-
  J. Chattopadhyay, N. Pal, S. Samanta, E. Venturino and Q. J. A. Khan, BioSystems, 2015, doi
  10.1016/j.biosystems.2015.10.006.

illustration: >-
  Our copy has none of the paper's parameter values or figures, so nothing printed can be checked. We show what its
  equations do at values of our own.

species: {x: the prey, y: the middle predator, z: the top predator}

notes:
  - >-
    Model-transcribed from machine-read text. Our copy ends within Section 3, shortly after model (3.1) and before the
    paper's own analysis, parameter values and figures.
  - >-
    Figs A–F and the table of the threshold are ours. They show what the abstract and introduction say, and reproduce
    none of the paper's figures.
  - >-
    Every parameter value is assumed, was checked against no source, and is attributed to no one. A verdict here says
    whether a statement holds for these values, not whether the paper computed correctly.
  - The paper defines the equations separately at the origin. Wherever x or y is zero we take the limit from above.

experiments:
  no-switching:
    kind: orbit
    model: omnivory
    set: {c: 0}
    ensemble: 3
    duration: 300

  moderate-switching:
    kind: orbit
    model: omnivory
    set: {c: 1}
    ensemble: 3
    duration: 100

  strong-switching:
    kind: orbit
    model: omnivory
    set: {c: 5}
    ensemble: 3
    duration: 100

  omnivory:
    kind: bifurcation
    model: omnivory
    set: {c: 0}
    vary: {a13: {low: 0.5, high: 25}}
    maxima: y
    assumed:
      - Every value is run from the same start.
    alternatives:
      - {note: Other values and another start, set: {b1: 5.5, b3: 1.1, x: 2, y: 0.5, z: 0.5}}

  switching:
    kind: bifurcation
    model: omnivory
    vary: {c: {low: 1.0e-30, high: 100, log: true}}
    maxima: y
    assumed:
      - Every value is run from the same start.
    alternatives:
      - {note: Other values and another start, set: {b1: 5.5, b3: 1.1, x: 2, y: 0.5, z: 0.5}}

  omnivory-and-switching:
    kind: scan
    model: omnivory
    vary: {a13: {low: 0.5, high: 25}, c: {low: 1.0e-30, high: 100, log: true}}

  threshold:
    kind: range
    model: omnivory
    set: {c: 5}
    vary: {c: {low: 0.01, high: 100, log: true}}
    holds: equilibrium and coexist

claims:
  - id: omnivory-chaos
    item: Fig. B
    place: Abstract and Section 1, citing Tanabe and Namba
    says: Without switching, raising the omnivory rate a13 makes the system chaotic.
    experiments: [omnivory]
    holds: chaotic
    rows: some
    headline: true

  - id: omnivory-destabilises
    item: Fig. B
    place: Section 1, citing Tanabe and Namba
    says: Without switching, omnivory destabilises the system, so weak omnivory leaves it stable.
    experiments: [omnivory]
    holds: equilibrium and coexist
    given: a13 < 1
    assumed:
      - Weak means a13 < 1, below the other two consumption rates. The text gives no level, so we also try 0.6.
    alternatives: [(equilibrium and coexist) or a13 > 0.6]

  - id: omnivory-limit-cycle
    item: Fig. B
    place: Section 1, citing Holt
    says: Without switching, all three species can coexist on a limit cycle.
    experiments: [omnivory]
    holds: periodic and coexist
    rows: some

  - id: omnivory-no-exclusion
    item: Fig. B
    place: Section 1, on Tanabe and Namba
    says: Without switching, raising omnivory excludes no species.
    experiments: [omnivory]
    holds: coexist

  - id: switching-stabilises
    item: Fig. C
    place: Abstract
    says: Strong enough switching turns the chaotic system into a stable one.
    experiments: [switching]
    holds: equilibrium and coexist
    rows: some
    assumed:
      - Stable means that all three species settle on an equilibrium.
    headline: true

  - id: stable-above-threshold
    item: Fig. C
    place: Abstract
    says: The system is stable at every switching intensity above a threshold.
    experiments: [switching]
    holds: equilibrium
    given: c > 10
    assumed:
      - Our copy gives no threshold, so we test the top decade of the sweep, 10 < c ≤ 100.
      - An equilibrium counts here even if a species has died out; Fig. D shows where all three persist.

  - id: switching-enhances-stability
    item: Fig. D
    place: Abstract
    says: Switching enhances stability, so chaos does not outlast it.
    experiments: [omnivory-and-switching]
    holds: chaotic
    rows: none
    given: c >= 1
    assumed:
      - Tested from c = 1, the switching function of Tansky, upwards.

  - id: switching-enhances-persistence
    item: Fig. E
    place: Abstract
    says: Switching enhances the persistence of the food chain.
    experiments: [moderate-switching, strong-switching]
    holds: coexist and min(min_x, min(min_y, min_z)) > min(other_min_x, min(other_min_y, other_min_z))
    versus: no-switching
    assumed:
      - >-
        Persistence is the least density that any species reaches on the attractor. We compare c = 1 and c = 5 with c
        = 0; Fig. E shows the other values.
    alternatives:
      - coexist and min(min_x, min(min_y, min_z)) > 1000*min(other_min_x, min(other_min_y, other_min_z))
    headline: true

  - id: exclusion-at-extremes
    item: Section 1
    place: Section 1, citing earlier work
    says: >-
      The top predator may die out if it feeds and grows very little on the prey, and the middle predator if it does
      so strongly.
    untestable: The other parameter values, on which both outcomes depend.

  - id: analysis-and-simulations
    item: Sections 4 and 5
    place: Announced in the abstract and Section 1
    says: The analysis and the simulations of the later sections support these results.
    untestable: Those sections, with their parameter values and figures.
    damage: Our copy ends within Section 3.

tables:
  - item: Threshold
    show: ranges
    caption: >-
      The switching intensities at which all three species settle on an equilibrium, for our assumed values. The lower
      end is the stabilising threshold.
    experiments: {Assumed values: threshold}

figures:
  - item: Fig. A
    caption: "Without switching (c = 0): the long-run orbit, and the populations against time."
    panels:
      - {show: phase, experiment: no-switching, axes: [x, y, z]}
      - {show: series, experiment: no-switching, axes: [x, y, z]}
      - {show: series, experiment: no-switching, title: Logarithmic scale, axes: [x, y, z], log: true}

  - item: Fig. B
    caption: Maxima of y against the omnivory rate a13, without switching.
    panels:
      - {show: bifurcation, experiment: omnivory}

  - item: Fig. C
    caption: Maxima of y against the switching intensity c.
    panels:
      - {show: bifurcation, experiment: switching}

  - item: Fig. D
    caption: The long-run regime and the survivors over omnivory and switching.
    panels:
      - {show: map, experiment: omnivory-and-switching, title: Regime, hopf: true}
      - {show: map, experiment: omnivory-and-switching, title: Survivors, colour: survivors}

  - item: Fig. E
    caption: The least density of each species on the attractor, against the switching intensity c.
    panels:
      - {show: fields, experiment: switching, axes: [min_x, min_y, min_z], log: true, ylabel: Least density}

  - item: Fig. F
    caption: The populations against time at two switching intensities.
    panels:
      - {show: series, experiment: moderate-switching, title: c = 1, axes: [x, y, z], part: start}
      - {show: series, experiment: strong-switching, title: c = 5, axes: [x, y, z], part: start}
