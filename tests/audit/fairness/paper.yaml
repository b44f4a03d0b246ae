# A made-up paper whose truth is known, with the mistakes that an audit can make in judging it.
short: Fairness
title: Fairness
citation: None.
species: {x: the prey, y: the predator}

labels:
  window: [2000, 2200]
  fitted:
    small: {value: 2.5, low: 2.0, high: 3.0, means: A cycle is small if the prey varies by less than a threshold.}
  rules:
    - {label: Extinct, when: max_y < 0.001}
    - {label: Steady, when: span_x < 0.01}
    - {label: Small cycle, when: span_x < small}
    - {label: Large cycle, when: repeats}

experiments:
  window: {kind: orbit, model: lorenz, set: {rho: 114}}
  wide-cycle: {kind: orbit, model: lorenz, set: {rho: 160}}
  damped: {kind: orbit, model: predation, set: {K: 2.24}}
  resting: {kind: orbit, model: predation, set: {K: 1}}
  cycling: {kind: orbit, model: predation, set: {K: 3}}
  rich: {kind: orbit, model: predation, set: {K: 5}}
  barren: {kind: orbit, model: predation, set: {K: 0.1}, ensemble: 3}
  slipped: {kind: orbit, model: predation, set: {K: 0.3}, readings: [{note: K = 3, set: {K: 3}}]}
  stages: {kind: orbit, model: stages}
  rivals: {kind: orbit, model: rivals}
  slow-loss: {kind: scan, model: predation, vary: {K: {low: 0.6, high: 0.65}}}
  quick-loss: {kind: scan, model: predation, set: {m: 0.7, e: 0.8}, vary: {K: {low: 0.01, high: 7.2, log: true}}}
  cycles: {kind: scan, model: predation, vary: {K: {low: 3, high: 4}}}
  crashes: {kind: scan, model: predation, set: {m: 0.1, y: 3}, vary: {K: {low: 7, high: 8}}}
  mortality: {kind: scan, model: predation, set: {K: 3}, vary: {m: {low: 0.3, high: 0.8}}}
  culled: {kind: orbit, model: predation, set: {K: 3, m: 0.45}}
  plane: {kind: scan, model: predation, vary: {K: {values: [0.2, 0.4, 1, 1.5, 3, 6, 7]}, h: {values: [1]}}}
  quick-handling: &ranges
    kind: range
    model: predation
    holds: periodic
    ensemble: 0
    vary: {K: {low: 3, high: 6}, e: {low: 0.8, high: 1.6}, m: {low: 0.17, high: 0.31}}
  slow-handling: {<<: *ranges, set: {h: 1.2}}
  starts: &basin {kind: basin, model: predation, set: {K: 1}, vary: {x: {low: -0.8, high: 2}, y: {low: -1, high: 2}}}
  other-starts: {<<: *basin, vary: {x: {low: -0.7, high: 2}, y: {low: -1.1, high: 2}}}

claims:
  - {id: window, item: Text, place: p. 1, says: It is chaotic., experiments: [window], holds: chaotic}
  - {id: no-window, item: Text, place: p. 1, says: It is chaotic., experiments: [wide-cycle], holds: chaotic}
  - {id: most-slowly, item: Text, place: p. 2, says: Most persist., experiments: [slow-loss], holds: coexist, rows: most}
  - {id: most-quickly, item: Text, place: p. 2, says: Most persist., experiments: [quick-loss], holds: coexist, rows: most}
  - {id: gap, item: Text, place: p. 2, says: It never cycles., experiments: [cycles], holds: periodic, rows: none}
  - {id: deep-gap, item: Text, place: p. 2, says: They never cycle., experiments: [crashes], holds: periodic and coexist, rows: none}
  - {id: one-torus, item: Text, place: p. 2, says: A torus., experiments: [damped], holds: quasi_periodic, rows: some}
  - id: any-torus
    item: Text
    place: p. 2
    says: A torus.
    experiments: [damped, resting, cycling, rich]
    holds: quasi_periodic
    rows: some
  - id: switching
    item: Text
    place: p. 3
    says: They take turns.
    experiments: [barren]
    holds: coexist and 0 < leads_x < 1
    rows: some
    so: they cannot take turns
  - {id: fitted, item: Text, place: p. 3, says: It is small., experiments: [cycling], holds: span_x < small}
  - {id: clearly-large, item: Text, place: p. 3, says: It is small., experiments: [rich], holds: span_x < small}
  - {id: either-slip, item: Text, place: p. 4, says: It cycles., experiments: [slipped], holds: periodic}
  - {id: own-slip, item: Text, place: p. 4, says: It cycles., experiments: [slipped], holds: periodic, settled: p. 5 repeats it}
  - {id: our-slip, item: Text, place: p. 4, says: It cycles., experiments: [slipped], holds: periodic, damage: A blot.}
  - {id: stable, item: Text, place: p. 5, says: It is stable., experiments: [mortality], holds: equilibrium, given: m > 0.5}
  - id: culling-helps
    item: Text
    place: p. 5
    says: Culling keeps both species from low densities.
    experiments: [culled]
    versus: cycling
    holds: coexist and min_x > other_min_x
  - {id: two-fates, item: Text, place: p. 6, says: The start matters., experiments: [starts, other-starts], holds: positive_attractors >= 2, rows: some}
  - {id: divergence, item: Text, place: p. 6, says: Some diverge., experiments: [starts], holds: diverging_share > 0}
  - {id: simpler, item: Text, place: p. 6, says: Simpler., experiments: [starts], versus: other-starts, holds: basin_entropy < other_basin_entropy}
  - {id: stages, item: Text, place: p. 7, says: All persist., experiments: [stages], holds: coexist}
  - {id: rivals, item: Text, place: p. 7, says: All cycle., experiments: [rivals], holds: periodic and coexist}

tables:
  - {item: Table 1, caption: Labels, show: cells, published: cells.csv, experiments: {close: plane, displaced: plane, blotted: plane}}
  - {item: Table 2, caption: Ends, show: ranges, published: ends.csv, experiments: {Quick: quick-handling, Slow: slow-handling}}
