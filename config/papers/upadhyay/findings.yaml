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
    limits: The paper gives no starting density for the prey, so we chose one.
    claims: ["*-multistable", fig-9b-fewer-attractors, fig-8-start-matters, disturbance-changes-outcome]
    rests_on: {"*-multistable": differs, disturbance-changes-outcome: differs}
    picture:
      figure: Fig. 7
      caption: Fig. 7, recomputed. The dashed square holds the starts with positive densities, and is all of one colour.

  - id: smooth-basins
    title: The basin boundaries are smooth, and a coarse solver makes them look fractal
    summary: >-
      The paper calls the basins of Figs 7–9 riddled and their boundaries fractal. Integrated accurately, the boundaries
      are the two straight lines on which a population is zero. A fixed-step solver scatters the starts with negative
      densities among the outcomes, which gives a picture like the one that the paper describes.
    limits: We could not see the printed pictures, nor run the authors' basin program.
    claims: ["*-riddled", "*-fractal", "*-simpler-than-*"]
    rests_on: {"*-riddled": differs, "*-fractal": "differs, solver"}

  - id: fig-1-window
    title: The values of Fig. 1 fall in a narrow periodic window inside the chaos
    summary: >-
      At exactly w11 = 0.035 the populations are irregular for thousands of time units, and then settle on a cycle of
      period {period}. They are chaotic at {share} of the values that round to 0.035. So the chaos of Figs 1 and 4(d) is
      real, though not in the long run at this one value.
    claims: [fig-1-chaos, fig-4d-chaos]
    rests_on: {fig-1-chaos: "differs, window", fig-4d-chaos: "differs, window"}
    numbers:
      period: {value: period, experiments: [set-4]}
      share: {figure: window_share, claim: fig-1-chaos, percent: true, digits: 2}
