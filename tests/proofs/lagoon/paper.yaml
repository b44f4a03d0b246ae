format: 1
short: Lagoon
title: A made-up paper whose claims can, or just cannot, be proved
citation: None.
experiments:
  excluded: {kind: orbit, model: rivals, set: {a: 2, b: 0.5}}
  bistable: {kind: orbit, model: rivals}
  sharing: {kind: orbit, model: rivals, set: {a: 0.5, b: 0.5}}
  remote: {kind: orbit, model: remote}
claims:
  - {id: none, item: Text, place: Text, says: No equilibrium., experiments: [excluded], holds: not interior}
  - {id: stable, item: Text, place: Text, says: It is stable., experiments: [bistable], holds: interior_stable}
  - {id: persists, item: Text, place: Text, says: Both persist., experiments: [bistable], holds: coexist}
  - {id: can-persist, item: Text, place: Text, says: Both can., experiments: [excluded], holds: coexist, rows: some}
  - {id: may-persist, item: Text, place: Text, says: Both can., experiments: [bistable], holds: coexist, rows: some}
  - {id: shares, item: Text, place: Text, says: Both persist., experiments: [sharing], holds: coexist}
  - {id: cycles, item: Text, place: Text, says: A cycle., experiments: [excluded], holds: interior and periodic}
  - {id: remote, item: Text, place: Text, says: No equilibrium., experiments: [remote], holds: not interior}
