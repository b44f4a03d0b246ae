# A made-up paper whose truth is known. Each wrong claim is named after the cause that the audit should find.
short: Planted errors
title: Planted errors
citation: None.
method: {step: 0.1, assumed: false}

labels:
  window: [2000, 2200]
  rules:
    - {label: Extinct, when: max_y < 0.001, means: extinct_y}
    - {label: Steady, when: span_x < 0.01, means: equilibrium and coexist}
    - {label: Cycle, when: repeats, means: periodic and coexist}

experiments:
  near-hopf: {kind: orbit, model: predation, set: {K: 2.2}}
  starving: {kind: orbit, model: predation, set: {K: 0.6}}
  cycling: {kind: orbit, model: predation, set: {K: 5}, assumed: [K], alternatives: [{note: Richer, set: {K: 6}}]}
  fragile: {kind: orbit, model: predation, set: {K: 3}, assumed: [K], alternatives: [{note: Poorer, set: {K: 1}}]}
  slipped: {kind: orbit, model: predation, set: {K: 0.3}, readings: [{note: K = 3, set: {K: 3}}]}
  rivals: {kind: orbit, model: rivals}
  fast: {kind: orbit, model: fast}
  sweep: {kind: scan, model: predation, vary: {K: {low: 1, high: 4}}}
  plane: {kind: scan, model: predation, vary: {K: {values: [0.2, 0.4, 1, 1.5, 2, 3, 4, 5, 6, 7]}, h: {values: [1]}}}
  cycles: {kind: range, model: predation, holds: periodic, ensemble: 1, vary: {K: {low: 1, high: 9}}}

claims:
  - {id: misprint, item: Text, place: p. 1, says: It cycles., experiments: [slipped], holds: periodic}
  - {id: boundary, item: Text, place: p. 1, says: It cycles., experiments: [near-hopf], holds: periodic}
  - {id: boundary-within, item: Text, place: p. 1, says: It cycles., experiments: [sweep], holds: periodic, within: {K: 2.2-3.5}}
  - {id: transient, item: Text, place: p. 1, says: Both persist., experiments: [starving], holds: coexist}
  - {id: start, item: Text, place: p. 1, says: x wins., experiments: [rivals], holds: extinct_y}
  - {id: solver, item: Text, place: p. 1, says: x stays low., experiments: [fast], holds: max_x < 0.99}
  - {id: source-damage, item: Text, place: p. 1, says: It rests., experiments: [cycling], holds: equilibrium, damage: A blot.}
  - {id: contradicted, item: Text, place: p. 1, says: It rests., experiments: [cycling], holds: equilibrium, headline: true}
  - {id: unexplained, item: Text, place: p. 1, says: Chaos occurs., experiments: [sweep], holds: chaotic, rows: some}
  - {id: fragile, item: Text, place: p. 2, says: It cycles., experiments: [fragile], holds: periodic}
  - {id: missing, item: Text, place: p. 2, says: It is pretty., untestable: No measure is given.}
  - {id: true-cycle, item: Text, place: p. 3, says: It cycles., experiments: [cycling], holds: periodic and coexist}
  - {id: true-winner, item: Text, place: p. 3, says: y wins., experiments: [rivals], holds: extinct_x}
  - {id: true-rest, item: Text, place: p. 3, says: It rests., experiments: [sweep], holds: equilibrium, within: {K: 1-2.2}}
  - {id: true-majority, item: Text, place: p. 3, says: Most cycle., experiments: [sweep], holds: periodic, rows: most}
  - {id: true-order, item: Text, place: p. 3, says: No chaos., experiments: [sweep], holds: chaotic, rows: none}

tables:
  - {item: Table 1, caption: Labels, show: cells, published: cells.csv, experiments: {right: plane, wrong: plane}}
  - item: Table 2
    caption: Ends
    show: ranges
    published: ends.csv
    experiments: {right: cycles, boundary: cycles, search-limit: cycles, misprint: cycles, contradicted: cycles}
    search_stopped: It tried K up to 5.
