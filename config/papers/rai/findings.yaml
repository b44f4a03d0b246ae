format: 1

holds:
  summary: >-
    The tables are a faithful record of how the runs look: with a partly fitted rule for reading the labels, we
    reproduce {same} of their {cells} cells. The chaotic attractors of Figs 7 and 8 reproduce too.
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
    limits: The shares are close to half, and depend on grids that we inferred from the tables.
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
    title: At exactly the values of Fig. 9, the chaos ends in a long cycle
    summary: >-
      With a2 = 1.0, model 3 looks chaotic in a run of {seen} time units, and later settles on a cycle of period
      {period}. The chaos is lasting at {share} of the values of a2 that round to 1.0. So model 3 does have the chaotic
      attractor that the paper reports, and the printed value happens to lie in a periodic window.
    claims: [fig-9-chaotic]
    rests_on: {fig-9-chaotic: "differs, window"}
    numbers:
      seen: {figure: seen_until, claim: fig-9-chaotic}
      period: {value: period, experiments: [crowley-attractor], digits: 4}
      share: {figure: window_share, claim: fig-9-chaotic, percent: true, digits: 2}
    picture:
      claim: fig-9-chaotic
      caption: What happens at the values of a2 that round to 1.0, and the cycle at exactly 1.0.

  - id: cells-unaccounted-for
    title: A few table cells have labels that we cannot account for
    summary: >-
      In {conflicting} cells with c = 0.04, Table 6 lists coexistence where Table 5 lists the extinction of Y, and the
      equations agree with Table 5. A handful of other cells differ too, most for no reason that we could establish.
    limits: The paper does not define its labels, so we read them with a rule of our own.
    claims: [table-*]
    causes: [contradicted, unexplained, start, transient, solver]
    rests_on: {table-6/k-c/row-6: differs, table-6/k-c/row-9: differs, table-5/k-c: reproduced}
    numbers:
      conflicting: {count: [table-6/k-c/row-6, table-6/k-c/row-9], verdict: "differs, contradicted"}
    picture:
      claim: table-6/k-c/row-9
      caption: The (K, c) group of Table 6. The cells in question are the top row, at c = 0.04.

  - id: generalist-needs-prey
    title: The generalist predator does not survive without its prey
    summary: >-
      The introduction says that a generalist survives the loss of its favourite prey by switching to other food. With
      the paper's base values, the top predator Z slowly dies out when Y is absent. Its equation lets it grow without Y only
      if c is greater than w3/D3.
    limits: The sentence describes generalists at large, and it is our reading that it is meant to hold for Z.
    claims: [generalist-survives-without-prey]
    rests_on: {generalist-survives-without-prey: differs}
    picture:
      claim: generalist-survives-without-prey
      caption: Without Y, the top predator looks low and steady in a short run. On a logarithmic scale it keeps falling.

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

  - id: mislabelled-rows
    title: Four table rows fit once a label or a digit is changed
    summary: >-
      In Table 4, the (a1, b) row for a1 = 1.5 computes as “Limit Cycle”, and the (K, c) row for K = 35–70 as “Stable
      focus and Limit Cycle”; other groups of the same table print those labels there. One row of Table 2 needs c = 0.03
      for 0.3, and one of Table 3 needs w3 = 0.2 for 0.02. Each may be a misprint or an error in our copy.
    claims: [table-4/a1-b/row-2, table-4/k-c/row-5, table-2/a1-c/row-3, table-3/c-w3/row-2]
    causes: [misprint]
    rests_on:
      table-4/a1-b/row-2/*b=0.01: differs, misprint
      table-4/k-c/row-5: differs, misprint
      table-2/a1-c/row-3: differs, misprint
      table-3/c-w3/row-2: differs, misprint
    picture:
      claim: table-4/k-c/row-5
      caption: The (K, c) group of Table 4. Most of the block that differs is one printed row.

  - id: region-edges
    title: Some cells at the edge of a region carry their neighbour's label
    summary: >-
      In {cells} cells our label differs from the printed one, but the printed label holds one grid step away. Near the
      edge of a region, how a plot looks depends on the length of the run, which the paper does not give. No conclusion
      depends on these cells.
    claims: [table-*]
    causes: [boundary]
    rests_on: {table-2/a1-k/row-1/*=0.01*K=15: "differs, boundary"}
    numbers:
      cells: {count: [table-*], verdict: "differs, boundary"}
    picture:
      claim: table-2/a1-k/row-1
      caption: The (a1, K) group of Table 2. The few cells that differ lie on the edges of its regions.

  - id: algebra-slips
    title: Three slips in the stability analysis
    summary: >-
      Section 4.2 writes the prey-only equilibrium as (0, K) where it means (K, 0), and twice has ∂F/∂Y where ∂G/∂Y
      belongs. The matrices that follow use the right forms. Each may be a misprint or an error in our copy.
    claims: [equilibrium-e10, variational-matrix, last-partial-derivative]
    rests_on:
      equilibrium-e10: differs, misprint
      variational-matrix: differs, misprint
      last-partial-derivative: differs, misprint
    picture:
      formulas:
        As printed: 'E_{10} = (0, K), \quad Y \frac{\partial F}{\partial Y} + G, \quad \frac{\partial F}{\partial Y} = 0'
        The equations need: 'E_{10} = (K, 0), \quad Y \frac{\partial G}{\partial Y} + G, \quad \frac{\partial G}{\partial Y} = 0'
      caption: The equilibrium, the last entry of the variational matrix, and the last partial derivative.

  - id: table-6-displaced-row
    title: One row of Table 6 seems to carry another row's label in our copy
    summary: >-
      Our copy gives “Limit Cycle” for K = 55–70 in the (K, b) group, where {cells} cells compute as “Stable
      focus and Limit Cycle”. Another group of the same table prints that label for the same points. Our copy is
      scrambled at exactly this place, so the paper itself may well be right.
    claims: [table-6/k-b/row-13]
    rests_on: {table-6/k-b/row-13/K=70*: "differs, source-damage"}
    numbers:
      cells: {count: [table-6/k-b/row-13], verdict: differs}
    picture:
      claim: table-6/k-b/row-13
      caption: The (K, b) group of Table 6. The block that differs, on the right, is the one row.

  - id: damaged-copy
    title: Other differences where our copy is damaged
    summary: >-
      Some further cells differ in rows that our copy displaces, merges or turns upside down. Among them, the
      second and third rows of the (K, c) group of Table 6 each hold with the label of the row above. Two formulas of
      Section 4 fail only by a minus sign that our copy seems to have lost.
    claims: [table-*, kolmogorov-viii, matrix-e10]
    causes: [source-damage]
    rests_on:
      table-6/k-c/row-3: differs, source-damage
      kolmogorov-viii: differs, source-damage
      matrix-e10: differs, source-damage
    picture:
      claim: table-6/k-c/row-3
      caption: The (K, c) group of Table 6. The displaced rows are those for K = 15–20.
