format: 1

holds:
  summary: >-
    A second prey can be added and the cycle survives, which is the central result. All three species coexist on a
    limit cycle in each of the three sets of Table II.
  rests_on: {set-i-cycle: reproduced, set-ii-cycle: reproduced, set-iii-cycle: reproduced}

findings:
  - id: table-iii-floor
    title: Many ranges in Table III end where a prey becomes very scarce, not where the cycle ends
    summary: >-
      Table III gives the range of each parameter in which the system has a limit cycle. At {ends} of its {all} ends the
      cycle goes on, but within one step a prey's lowest density falls below {floor}, against peaks in the hundreds.
      These ends are right if so scarce a population counts as lost, which is sensible but is not stated.
    limits: The floor on density is our inference, and we fitted its value.
    claims: [table-iii]
    causes: [floor]
    rests_on: {table-iii/two-species/a1-max: "differs, floor", table-iii/two-species/d1-min: "differs, floor"}
    numbers:
      ends: {count: [table-iii], verdict: "differs, floor"}
      all: {count: [table-iii]}
      floor: {figure: floor, claim: table-iii/two-species/a1-max, digits: 2}
    picture:
      claim: table-iii/two-species/a1-max
      caption: >-
        Each line is the lowest density around one printed end of Table III. The floor accounts for an end if its line
        crosses the dashed floor within one step.

  - id: table-iii-narrow
    title: Other ranges in Table III are narrower than the equations allow
    summary: >-
      At {ends} more ends the cycle goes on and our floor does not account for it, and {near} others miss by one step of
      the table. For example, the cycle of Set I lasts down to c1 = {end}, where the table has 16 and the text has 13.
      The cycles that the table reports are there, so a coarse search may explain these ends.
    claims: [table-iii]
    causes: [contradicted, unexplained, boundary]
    rests_on: {table-iii/set-i/c1-min/chapter-iii-before-table-i: differs}
    numbers:
      ends: {count: [table-iii], verdict: "differs, contradicted"}
      near: {count: [table-iii], verdict: "differs, boundary"}
      end: {figure: end, claim: table-iii/set-i/c1-min}
    picture:
      claim: table-iii/set-i/c1-min
      caption: The lower end of the range of c1 in Set I, as printed and as computed.

  - id: leslie-gower-oscillations
    title: The Leslie–Gower model does not always oscillate on its way to equilibrium
    summary: >-
      The review in Chapter II says that the populations spiral in to the equilibrium. They do so only while the
      predator's growth rate a2 is less than four times the prey's, and otherwise approach it directly. The later
      chapters do not use this model.
    claims: [leslie-gower-spiral]
    rests_on: {leslie-gower-spiral: differs}
    picture:
      formulas:
        As printed, the approach is a spiral: '\mathrm{for\ all}\ a_1, a_2 > 0'
        From the equations, it is a spiral: '\mathrm{only\ if}\ a_2 < 4 a_1'
      caption: When the Leslie–Gower model has damped oscillations.

  - id: stability-inequality
    title: The stability condition has the predator's death rate where the prey's growth rate belongs
    summary: >-
      Inequalities (2.27), (2.30) and (3.5) end in the predator's death rate, and the equations need a1 there. As
      printed, (3.5) would make the values of Table I stable, whereas they cycle, as the dissertation says. The slip
      stands alike in all three places, so it is hardly our copy's, but no simulation depends on it.
    claims: [one-prey-stability*, mixed-stability, table-i-violates-stability]
    rests_on:
      one-prey-stability*: differs, misprint
      mixed-stability: differs, misprint
      table-i-violates-stability: differs, misprint
    picture:
      formulas:
        As printed in (3.5): '2 b_1 \frac{a_3 d_1}{\alpha_1 c_1 - a_3} + b_1 d_1 - a_3 > 0'
        The equations need: '2 b_1 \frac{a_3 d_1}{\alpha_1 c_1 - a_3} + b_1 d_1 - a_1 > 0'
      caption: The condition for a stable equilibrium of one prey and one predator. Only the last symbol differs.

  - id: captions
    title: Four figures need one value other than their caption's
    summary: >-
      With the captions' w = 1 the predator of Figs 2.4 and 2.5 dies out, and with w = 2 both figures behave as
      described. Figs 3.13 and 3.14 come to rest with the captions' c1 = 16, and cycle with the 20 of Set I. Each may be
      a misprint or an error in our copy.
    claims: [fig-2.4-equilibrium, fig-2.5-cycle, captions-obey-kolmogorov, fig-3.13-cycle, fig-3.14-cycle]
    rests_on:
      fig-2.4-equilibrium: differs, misprint
      fig-2.5-cycle: differs, misprint
      fig-3.13-cycle: differs, misprint
      fig-3.14-cycle: differs, misprint
    picture:
      figure: Fig. 2.5
      caption: Fig. 2.5 with the value in its caption, and with the other reading.

  - id: printed-numbers-disagree
    title: A few printed numbers disagree with each other
    summary: >-
      Table III gives the range of α1 in Set I as 0.7 to .15, where 0.07 fits the equations, and the text gives 1.3 to
      2.9. Table II has a2 = 3.1 for Set III and the captions have 3.3; only with 3.3 does the cycle last to the printed
      d1 = 350. The text and the tables also differ on b2 and on the least c1 of Set I.
    claims: [table-iii/set-i/alpha1-min, table-iii/set-iii/d1-max, caption-*, text-*, alpha1-range-set-i]
    rests_on:
      table-iii/set-iii/d1-max: differs, misprint
      alpha1-range-set-i: differs
      text-alpha1-set-i: differs
      text-c1-set-i: differs
      caption-a2-set-iii: differs
      caption-b2-set-i: differs
    picture:
      formulas:
        The range of α1 in Set I: '0.7\ \mathrm{to}\ 0.15\ \mathrm{(table)}, \quad 1.3\ \mathrm{to}\ 2.9\ \mathrm{(text)}'
        The least c1 in Set I: '16\ \mathrm{(table)}, \quad 13\ \mathrm{(text)}'
        b2 in Set I: '0.02\ \mathrm{(table)}, \quad 0.2\ \mathrm{(captions)}'
        a2 in Set III: '3.1\ \mathrm{(table)}, \quad 3.3\ \mathrm{(captions)}'
      caption: Values that are printed twice, differently.

  - id: algebra-slips
    title: Three slips in formulas that the results do not use
    summary: >-
      The conserved quantity (2.7) has a stray logarithm, and the one-prey equations under Table I have a stray V2. The
      Routh–Hurwitz condition for three species in Appendix I lacks its a3. Each may be a misprint or an error in our
      copy.
    claims: [conserved-logarithmic, table-i-equations, routh-hurwitz-3]
    rests_on:
      conserved-logarithmic: differs, misprint
      table-i-equations: differs, misprint
      routh-hurwitz-3: differs, misprint
    picture:
      formulas:
        As printed: 'b_1 \ln P, \quad d_1 + V_1 + V_2, \quad a_1 a_2 > 0'
        The equations need: 'b_1 P, \quad d_1 + V_1, \quad a_1 a_2 > a_3'
      caption: The last term of (2.7), the predator's denominator under Table I, and the last condition for m = 3.

  - id: damaged-copy
    title: Our copy garbles three entries of the Holling–Tanner matrix
    summary: >-
      Our machine-read copy confuses “−” with “=” on this page. All three entries are right once the signs are restored,
      so the dissertation itself is probably right.
    claims: [holling-tanner-a*]
    rests_on:
      holling-tanner-a12: differs, source-damage
      holling-tanner-a21: differs, source-damage
      holling-tanner-a22: differs, source-damage
    picture:
      formulas:
        In our copy: 'a_{21} = s \frac{J P^{*2}}{H^{*2}} - \frac{s}{J}'
        With the sign restored: 'a_{21} = s \frac{J P^{*2}}{H^{*2}} = \frac{s}{J}'
      caption: One of the three entries.
