short: Made up
title: Printed numbers whose truth is known
citation: None
species: {x: the prey, y: the predator}
experiments:
  rest: {kind: orbit, model: predation, set: {K: 2}}
  prey-alone: {kind: orbit, model: predation, set: {K: 2, y: 0}}
  starved: {kind: orbit, model: predation, set: {K: 0.5}, section: x}
  cycle: {kind: orbit, model: predation, section: {x: 1}}
  chaos: {kind: orbit, model: lorenz, section: z}
  plane: {kind: orbit, model: lorenz, section: {z: 27}}
figures:
  - item: Fig. 1
    caption: Sections and return maps.
    panels:
      - {show: section, experiment: chaos, axes: [z]}
      - {show: section, experiment: plane, axes: [x, y]}
      - {show: section, experiment: cycle, axes: [y]}
      - {show: section, experiment: starved, axes: [x]}
