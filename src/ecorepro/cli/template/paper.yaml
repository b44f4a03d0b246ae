# yaml-language-server: $schema=.schemas/paper.schema.json
# A made-up paper. Replace each part with your paper's, as printed, and delete what you do not need.
format: 2
short: Example
title: Enrichment makes a predator and its prey cycle
citation: An example, published nowhere

# What to simulate. The kinds are orbit, scan, bifurcation, range, threshold and basin.
experiments:
  poor: {kind: orbit, model: pair, set: {K: 2}}
  rich:
    kind: orbit
    model: pair
    set: {K: 4}
    # List each input that the paper omits. Its claims are then marked as assumed.
    ensemble: 3
    assumed:
      - The start (1, 1), and three more around it.
  plane:
    kind: scan
    model: pair
    vary: {K: {values: [1, 2, 3, 4]}, m: {values: [0.2, 0.3]}}

# What the text says, as conditions on the experiments' results.
claims:
  - id: equilibrium
    item: Section 2
    place: page 2
    says: At K = 2 both species settle on an equilibrium, with the prey at 0.6.
    experiments: [poor]
    holds: equilibrium and coexist and max_prey ~= 0.6 # equal to the printed digits
  - id: cycle
    item: Fig. 1
    place: page 3, caption
    says: At K = 4 both species persist on a limit cycle.
    experiments: [rich]
    holds: periodic and coexist
    headline: true

# How the labels of a printed table would have been read off a plot. Only a table of cells needs this.
labels:
  window: [1000, 1200]
  note: Assumed; the paper gives no rule.
  rules:
    - {label: limit cycle, when: span_prey > 0.01, means: periodic}
    - {label: stable, when: span_prey <= 0.01, means: equilibrium}

# Each cell of a published table is a claim too.
tables:
  - item: Table 1
    caption: Long-run behaviour against the carrying capacity and the predator's death rate.
    show: cells
    published: table-1.csv
    experiments: {K and m: plane}

figures:
  - item: Fig. 1
    caption: The limit cycle at K = 4.
    panels:
      - {show: phase, experiment: rich, axes: [prey, predator], isoclines: true}
      - {show: series, experiment: rich, axes: [prey, predator]}
