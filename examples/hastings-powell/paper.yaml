short: Hastings and Powell 1991
title: The Hastings–Powell food chain
citation: Hastings and Powell (1991), doi 10.2307/1940591
notes:
  - >-
    The model and the first two claims are second-hand, as replicated by Dansereau et al. (2020),
    doi 10.5281/zenodo.4022518. We did not consult the original. The third claim is not the paper's: it is ours, for
    practice, and so are the table and the figures.

experiments:
  chaos:
    kind: orbit
    model: chain
    set: {b1: 3}
    assumed:
      - The start (0.76, 0.16, 9.9), which we have from the replication.
    alternatives:
      - {note: A start with fewer top predators, set: {x: 0.5, y: 0.3, z: 8}}
  sweep:
    kind: bifurcation
    model: chain
    vary: {b1: {low: 2, high: 3.2}}
    maxima: z
    assumed:
      - The range of b1, and the same start for every value.
  onset:
    kind: threshold
    model: chain
    vary: {b1: {low: 2, high: 2.2}}

claims:
  - id: chaos
    item: Attractor
    place: the case b1 = 3
    says: At b1 = 3 the chain is chaotic.
    experiments: [chaos]
    holds: chaotic
    headline: true
  - id: top-predator-range
    item: Attractor
    place: the case b1 = 3
    says: At b1 = 3, z stays between about 7.5 and 10.5.
    experiments: [chaos]
    holds: abs(min_z - 7.5) < 0.5 and abs(max_z - 10.5) < 0.5
    assumed:
      - '"About" means within 0.5.'
  - id: onset-of-cycles
    item: Route to chaos
    place: an exercise of this tutorial
    says: Cycles begin at a supercritical Hopf bifurcation at b1 = 2.11.
    experiments: [onset]
    holds: hopf and supercritical and b1 ~= 2.11

tables:
  - item: Summary
    caption: The long-run behaviour at b1 = 3.
    show: facts
    experiments: {b1 = 3: chaos}
    columns:
      - {heading: Regime, value: regime}
      - {heading: Largest exponent, value: lyapunov_1}
      - {heading: Least z, value: min_z}
      - {heading: Greatest z, value: max_z}

figures:
  - item: Attractor
    caption: The attractor at b1 = 3, and the top predator on it.
    panels:
      - {show: phase, experiment: chaos, axes: [x, y, z]}
      - {show: series, experiment: chaos, axes: [z]}
  - item: Route to chaos
    caption: The maxima of z against b1.
    panels: [{show: bifurcation, experiment: sweep}]
