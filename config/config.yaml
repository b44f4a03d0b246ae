preset: standard

presets:
  quick:
    plane: 20
    line: 80
    basin: 25
    search: 8
    follow: 700
    evidence: 4
    recheck: 0.01
    grid: {rtol: 1e-8, patience: 16384, budget: 32768, closure: 1e-3}
    sweep: {rtol: 1e-8, patience: 16384, budget: 65536, closure: 1e-3}
    point: {rtol: 1e-9, patience: 65536, budget: 262144, closure: 1e-6}
  standard:
    plane: 128
    line: 1000
    basin: 200
    search: 24
    follow: 2500
    evidence: 16
    recheck: 0.05
    grid: {rtol: 1e-8, patience: 32768, budget: 131072, closure: 1e-3}
    sweep: {rtol: 1e-9, patience: 131072, budget: 524288, closure: 1e-4}
    point: {rtol: 1e-10, patience: 524288, budget: 2097152, closure: 1e-7}
  full:
    plane: 1024
    line: 8000
    basin: 1024
    search: 96
    follow: 20000
    evidence: 64
    recheck: 0.25
    grid: {rtol: 1e-9, patience: 131072, budget: 1048576, closure: 1e-4}
    sweep: {rtol: 1e-10, patience: 1048576, budget: 8388608, closure: 1e-6}
    point: {rtol: 1e-11, patience: 4194304, budget: 16777216, closure: 1e-8}
