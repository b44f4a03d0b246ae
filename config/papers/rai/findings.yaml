format: 1

holds:
  summary: >-
    The tables are a faithful record of how the runs look: we reproduce the printed label in {same} of their {cells}
    cells. The chaotic attractors of Figs 7 and 8 reproduce too.
  rests_on: {fig-7-chaotic: reproduced, fig-8-chaotic: reproduced}
  numbers:
    same: {count: [table-*/*/*/*], verdict: reproduced}
    cells: {count: [table-*/*/*/*]}

findings:
  - id: top-predator-dies-out
    title: The top predator slowly dies out in much of what is listed as coexistence
    summary: >-
      The paper concludes from Figs 4–6 that persistence is more common than extinction. In the long run all three
      species persist in {first} of the cells for model 1, {second} for model 2 and {third} for model 3. In most of the
      others the top predator Z declines towards zero, but so slowly that a plot of ordinary length shows it as a low,
      flat line.
    limits: The shares depend on the grids, which we inferred from the tables, and are not far below half.
    claims: [fig-*-persistence-dominates]
    rests_on:
      fig-4-persistence-dominates: differs
      fig-5-persistence-dominates: differs
      fig-6-persistence-dominates: differs
    numbers:
      first: {figure: share, claim: fig-4-persistence-dominates, percent: true, digits: 2}
      second: {figure: share, claim: fig-5-persistence-dominates, percent: true, digits: 2}
      third: {figure: share, claim: fig-6-persistence-dominates, percent: true, digits: 2}
    picture:
      figure: Fig. 4
      caption: Who persists in the long run in model 1, over the six planes of Tables 1 and 2.

  - id: fig-9-window
    title: The values of Fig. 9 fall in a narrow periodic window inside the chaos
    summary: >-
      At exactly a2 = 1.0, model 3 is irregular for a long time and then settles on a cycle of period {period}. It is
      chaotic at {share} of the values that round to 1.0. So model 3 does have the chaos that the paper reports, though
      not in the long run at this one value.
    claims: [fig-9-chaotic]
    rests_on: {fig-9-chaotic: "differs, window"}
    numbers:
      period: {value: period, experiments: [crowley-attractor], digits: 4}
      share: {figure: window_share, claim: fig-9-chaotic, percent: true, digits: 2}

  - id: generalist-needs-prey
    title: The generalist predator does not survive without its prey
    summary: >-
      The introduction says that a generalist survives the loss of its favourite prey by switching to other food. With
      the paper's base values, the top predator Z dies out when Y is absent. Its equation lets it grow without Y only
      if c is greater than w3/D3.
    limits: The sentence describes generalists at large, and it is our reading that it is meant to hold for Z.
    claims: [generalist-survives-without-prey]
    rests_on: {generalist-survives-without-prey: differs}

  - id: half-saturation
    title: In the type IV response, D is not quite the half-saturation density
    summary: >-
      Section 2 calls D the prey density at which predation reaches half its maximum. That is exact for the type II
      response, which is the limit of a large immunity parameter i. For a finite i the maximum is lower, and half of it
      is reached below D.
    claims: [holling-iv-half-saturation]
    rests_on: {holling-iv-half-saturation: differs}
    picture:
      formulas:
        As printed, the predation rate at X = D is: '\frac{1}{2}\ \mathrm{of\ its\ maximum}'
        From the equations, it is: '\frac{1 + 2\sqrt{D/i}}{2 + D/i}\ \mathrm{of\ its\ maximum}'
      caption: The two agree as i grows large.

  - id: stability-inequality
    title: The stability condition of Section 4.2 has w where w1 belongs
    summary: >-
      As printed, the last inequality of Section 4.2 can hold where the equilibrium is unstable. With w1 in place of
      each w it does guarantee stability. This may be a misprint or an error in our copy.
    claims: [stable-e20]
    rests_on: {stable-e20: "differs, misprint"}
    picture:
      formulas:
        As printed: '(w + w_1)\,\frac{a_2 D_1}{w - a_2} + D w - w_1 K > 0'
        The equations need: '2 w_1\,\frac{a_2 D_1}{w_1 - a_2} + D w_1 - w_1 K > 0'
      caption: The condition for a stable equilibrium of subsystem A.

  - id: table-6-displaced-row
    title: One row of Table 6 seems to carry another row's label
    summary: >-
      Our copy gives “Limit Cycle” for K = 55–70 in the (K, b) group, and all {cells} of those cells compute as “Stable
      focus and Limit Cycle”. Our copy is scrambled at exactly this place, so the paper itself may well be right.
    claims: [table-6/k-b/row-13]
    rests_on: {table-6/k-b/row-13: differs}
    numbers:
      cells: {count: [table-6/k-b/row-13], verdict: differs}
