format: 1

holds:
  summary: >-
    The paper is right about which data sets have an equilibrium of all three species, that none of the six is chaotic,
    and that a species can die out. All three species do coexist with data (14) and (15).
  rests_on:
    data-1*-no-equilibrium: reproduced
    data-1*-equilibrium-*: reproduced
    no-chaos: reproduced
    periodic-coexistence: reproduced
    extinction-possible: reproduced

findings:
  - id: prey-1-dies-out
    title: Prey 1 dies out for data (10)–(13)
    summary: >-
      The paper reports that all three species persist with data (10) and (11), and that the predator switches between
      the two prey with data (12). In all four data sets prey 1 dies out from all {starts} of our starts, so there is
      nothing to switch between. Prey 2 and the predator go on alone: in slowly damped oscillations with data (10) and
      (11), which a short run can make look lasting, and on a cycle with data (12) and (13).
    limits: The paper gives no starts, so we chose them.
    claims: [data-10-p*, data-11-persistence, data-11-quasi-periodic, data-12-switching, data-13-quasi-periodic]
    rests_on:
      data-10-persistence: differs
      data-10-periodic: differs
      data-11-persistence: differs
      data-11-quasi-periodic: differs
      data-12-switching: differs
      data-12-periodic: reproduced
      data-13-quasi-periodic: differs
    numbers:
      starts: {runs: extinct_y1, experiments: [data-10]}
    picture:
      panels:
        - {show: series, experiment: data-10, part: start, ylabel: Density, title: "Data (10), printed as periodic coexistence"}
        - {show: series, experiment: data-12, part: start, ylabel: Density, title: "Data (12), printed as switching"}
      caption: Prey 1 (y1) falls to zero early and stays there, while prey 2 (y2) and the predator (y3) go on.

  - id: no-quasi-periodic-motion
    title: None of the six data sets is quasi-periodic
    summary: >-
      The title and conclusion rest on quasi-periodic coexistence, a motion that never exactly repeats. With data (14),
      the one quasi-periodic example in which all three species do persist, the populations settle on a simple cycle of
      period {period}. The other data sets end at an equilibrium or on a cycle too.
    limits: An attractor that none of our starts reaches is not excluded.
    claims: [data-14-quasi-periodic, quasi-periodic-coexistence]
    rests_on:
      data-14-quasi-periodic: differs
      quasi-periodic-coexistence: differs
      periodic-coexistence: reproduced
      no-chaos: reproduced
    numbers:
      period: {value: period, experiments: [data-14]}
    picture:
      panels:
        - {show: phase, experiment: data-14, part: start, title: Data (14)}
        - {show: series, experiment: data-14, part: start}
      caption: With data (14) the orbit closes after a turn or two. A quasi-periodic orbit would fill a surface.

  - id: stability-conditions
    title: Conditions (7) and (8) do not guarantee a stable equilibrium
    summary: >-
      The theorem, which the paper takes from its reference [1], says that the positive equilibrium is stable whenever
      (7) and (8) both hold. There are parameter values that meet both and at which it is unstable. The two conditions
      make the trace of the community matrix negative, and with three species that is not enough.
    claims: [local-stability-theorem]
    rests_on: {local-stability-theorem: "differs, contradicted"}
    picture:
      claim: local-stability-theorem
      caption: Where both curves are above zero, (7) and (8) hold and yet the equilibrium is unstable.

  - id: subsystems
    title: No two-species subsystem cycles with data (11) or (15)
    summary: >-
      With data (11) the paper says that only one of the two predator–prey pairs has a stable equilibrium, and we find
      that both do. Their oscillations fade slowly, and can pass for a cycle in a short run. With data (15) it says that
      one pair has a limit cycle, and we find that neither does.
    claims: [data-11-one-plane-stable, data-15-one-plane-cycles]
    rests_on: {data-11-one-plane-stable: differs, data-15-one-plane-cycles: differs}
    picture:
      panels:
        - {show: phase, experiment: data-11-plane1, part: start, axes: [y1, y3], title: "Data (11), without prey 2"}
        - {show: phase, experiment: data-11-plane2, part: start, axes: [y2, y3], title: "Data (11), without prey 1"}
      caption: With data (11), each pair spirals in to its equilibrium.

  - id: kolmogorov-domain
    title: Lemma 1 and one step of the boundedness proof hold in only part of their domain
    summary: >-
      Conditions (3) and (4) give Kolmogorov's conditions where the prey is near its upper bound, but not where it is
      scarce. The proof of boundedness also takes a maximum of the predator's growth term, which need not exist when
      both prey are present. The theorem's conclusion still held in every run that we made.
    limits: The paper does not list Kolmogorov's conditions, so we took the usual ones.
    claims: [condition-*-in-domain, predator-term-has-maximum]
    rests_on:
      condition-*-in-domain: differs
      condition-*-at-bound: reproduced
      predator-term-has-maximum: differs
      bounded: reproduced
    picture:
      panels:
        - show: curves
          over: {y1: {low: 0, high: 0.09}}
          set: {w2: 1.2, w7: 1.41, alpha1: 3.5}
          curves:
            the predator's growth rate falls as it becomes commoner: w7/(1 + alpha1*w2*y1) - 1
            it rises as both species become commoner: 1 - w7/(1 + alpha1*w2*y1)^2
          ylabel: holds above zero
      caption: >-
        Kolmogorov's two conditions on the predator, for data (10) and an upper bound of 0.09 on prey 1, which meets
        (3). The second fails where prey 1 is scarce.

  - id: slips
    title: Two slips in the algebra
    summary: >-
      The definition of w1 lacks a factor K1. The existence theorem needs both (5) and (6), where it asks for one of
      them. Either may be a misprint or an error in our copy, and neither touches the simulations.
    claims: [scaling, existence-theorem]
    rests_on: {scaling: "differs, misprint", existence-theorem: "differs, misprint"}
    picture:
      formulas:
        As printed: 'w_1 = A_1 / r_1, \quad \mathrm{(5)\ or\ (6)}'
        The equations need: 'w_1 = A_1 K_1 / r_1, \quad \mathrm{(5)\ and\ (6)}'
      caption: The definition of w1, and the conditions for a positive equilibrium.
