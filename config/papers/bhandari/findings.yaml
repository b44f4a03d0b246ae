format: 1

holds:
  summary: >-
    The central result holds: with each of the three second prey of Table II added, all three species coexist on a
    limit cycle.
  rests_on: {set-i-cycle: reproduced, set-ii-cycle: reproduced, set-iii-cycle: reproduced}

findings:
  - id: stability-inequality
    title: The stability condition has the predator's death rate where the prey's growth rate belongs
    summary: >-
      Inequalities (2.27), (2.30) and (3.5) end in the predator's death rate, and the equations need a1 there. As
      printed, (3.5) would make the values of Table I stable, whereas they cycle, as the dissertation says. This may be
      a misprint or an error in our copy, and the simulations do not depend on it.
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
