# Small enough for a scenario to take seconds. A chunk holds a few cells, so that the scans are cut.
preset: tiny
chunk_seconds: 0.00025
presets:
  tiny:
    plane: 6
    line: 8
    basin: 20
    search: 4
    evidence: 1
    recheck: 0
    grid: &numerics {rtol: 1e-7, patience: 4096, budget: 65536, closure: 1e-3}
    sweep: *numerics
    point: *numerics
  small:
    plane: 8
    line: 8
    basin: 20
    search: 4
    evidence: 1
    recheck: 0
    grid: *numerics
    sweep: *numerics
    point: *numerics
