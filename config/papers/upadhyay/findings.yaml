format: 1

holds:
  summary: >-
    The route into and out of chaos holds: we find the period doublings and their reversals of Figs 2, 3 and 5, and
    both sustained and recurrent chaos in the ranges that the paper gives.
  rests_on:
    fig-2-doubling: reproduced
    fig-2-reversal: reproduced
    fig-3*: reproduced
    fig-5a-sustained-chaos: reproduced
    fig-5a-recurrent-*: reproduced
    fig-5b-reversal: reproduced

findings:
  - id: one-attractor
    title: In all nine basin pictures, every positive start reaches the same attractor
    summary: >-
      The paper reads Figs 7–9 as showing several coexisting attractors, so that a fire or a flood could change the
      system's behaviour for good. We find one attractor in each picture, and every start with positive densities
      reaches it. The only other outcome is divergence, and it needs a start with a negative population.
    limits: We chose the prey's start, and a basin smaller than our grid is not excluded.
    claims: ["*-multistable", fig-9b-fewer-attractors, fig-8-start-matters, disturbance-changes-outcome]
    rests_on: {fig-7a-multistable: differs, disturbance-changes-outcome: differs}
    picture:
      figure: Fig. 7
      caption: Fig. 7, recomputed. The dashed square holds the starts with positive densities, and is all of one colour.

  - id: smooth-basins
    title: The basin boundaries are smooth, and solver error makes them look riddled
    summary: >-
      The paper calls the basins of Fig. 7 riddled, and the boundaries in Figs 7–9 fractal. Integrated accurately, the
      boundaries are straight lines along which a population is zero. With the paper's fixed step or a loose tolerance,
      the starts with a negative population are scattered among the outcomes and seem to reach several attractors,
      much as the paper describes.
    limits: We could not see the printed pictures, nor run the authors' basin program.
    claims: ["*-riddled", "*-fractal", "*-simpler-than-*"]
    rests_on:
      "*-riddled": differs
      "*-fractal": differs
      fig-7a-riddled: differs, solver
      fig-7a-multistable: differs, solver
    picture:
      claim: fig-7a-riddled
      caption: >-
        The starts of Fig. 7(a), with the paper's fixed step and with an accurate solver. The speckles appear only where
        a population starts below zero.

  - id: periodic-windows
    title: The values of Figs 1, 4(d) and 7(b) fall in narrow periodic windows inside the chaos
    summary: >-
      At exactly w11 = 0.035, as in Figs 1 and 4(d), the populations settle in the end on a cycle of period {period}.
      They are chaotic at {share} of the values that round to 0.035, and at {other} of those that round to the value of
      Fig. 7(b). So the chaos that the paper reports is real, though not in the long run at these very points.
    claims: [fig-1-chaos, fig-4d-chaos, fig-7b-chaos]
    rests_on: {fig-1-chaos: "differs, window", fig-4d-chaos: "differs, window", fig-7b-chaos: "differs, window"}
    numbers:
      period: {value: period, experiments: [set-4]}
      share: {figure: window_share, claim: fig-1-chaos, percent: true, digits: 2}
      other: {figure: window_share, claim: fig-7b-chaos, percent: true, digits: 2}
    picture:
      claim: fig-1-chaos
      caption: What happens at the values of w11 that round to 0.035, and the cycle at exactly 0.035.

  - id: fig-8-cycles
    title: The three points of Fig. 8 have cycles, not chaos
    summary: >-
      Fig. 8 is described as showing the basins of a chaotic attractor. At each of its three points, every start that
      we tried settles on a cycle, of period {first}, {second} and {third}.
    limits: The text is not clear on w11 in this figure, and we took the 0.07 of the caption of Fig. 6.
    claims: [fig-8*-chaos]
    rests_on: {fig-8*-chaos: differs}
    numbers:
      first: {value: period, experiments: [fig-8a-point], given: periodic, digits: 4}
      second: {value: period, experiments: [fig-8b-point], given: periodic, digits: 4}
      third: {value: period, experiments: [fig-8c-point], given: periodic, digits: 4}
    picture:
      panels:
        - {show: phase, experiment: fig-8a-point, axes: [y, z], title: "w5 = 0.4, w4 = 0.3"}
        - {show: phase, experiment: fig-8b-point, axes: [y, z], title: "w5 = 0.25, w4 = 1.6"}
        - {show: phase, experiment: fig-8c-point, axes: [y, z], title: "w5 = 0.1, w4 = 1.6"}
      caption: The attractor at each point of Fig. 8 is a closed loop.

  - id: fig-5b-no-gap
    title: Fig. 5(b) has no gap between w5 = 0.35 and 0.4
    summary: >-
      The text says that the system supports neither regular nor chaotic dynamics in this range. We find cycles or
      chaos at {how_many} values that we tried there. The same paragraph itself reports a periodic
      attractor at w5 = 0.375, which we reproduce, so the sentence may be meant otherwise.
    claims: [fig-5b-gap]
    rests_on: {fig-5b-gap: differs, fig-5b-periodic-at-0.375: reproduced}
    numbers:
      how_many: {figure: count, out_of: total, claim: fig-5b-gap}
    picture:
      panels: [{show: bifurcation, experiment: fig-5b}]
      caption: Fig. 5(b), recomputed.

  - id: period-4
    title: The period-4 cycle of Fig. 4(c) is found just below the printed value
    summary: >-
      At w11 = 0.025 the doublings have already run their course, and the motion is weakly chaotic. It keeps to narrow
      bands, so a plot still resembles a cycle. A true period-4 cycle is found one step away in the last printed digit.
    claims: [fig-4c-period-4]
    rests_on: {fig-4c-period-4: "differs, boundary"}
    picture:
      panels: [{show: bifurcation, experiment: fig-3a}]
      caption: Fig. 3(a), recomputed. The printed w11 = 0.025 lies just past the end of the doublings.

  - id: slips
    title: A rounded threshold, and a slip in the scaling
    summary: >-
      The text has a stable cycle up to w11 = 0.1, and the top predator in fact dies out a little earlier, from about
      {threshold}. The definition of w10 in (2) needs a1 where it has its square, which may be a misprint or an error in
      our copy. The simulations use the scaled system, and do not depend on it.
    claims: [fig-2-limit-cycle, scaling]
    rests_on: {fig-2-limit-cycle: "differs, boundary", scaling: "differs, misprint"}
    numbers:
      threshold: {value: w11, experiments: [fig-2], given: extinct_z, take: least, digits: 2}
    picture:
      formulas:
        As printed: 'w_{10} = \frac{w}{a_1^2\, d\, K}'
        The equations need: 'w_{10} = \frac{w}{a_1\, d\, K}'
      caption: The definition of w10 in (2).
