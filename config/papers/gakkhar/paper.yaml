format: 1
short: Singh and Gakkhar
title: >-
  The Non-Chaotic Quasi Periodic Behavior of Food Web of Two Logistic Prey and Modified Leslie-Gower Type Predator
  with Switching
citation: Brahampal Singh and Sunita Gakkhar. Our copy names no journal or year; its latest reference is from May 2019.

species: {y1: prey 1, y2: prey 2, y3: the predator}

notes:
  - >-
    Model-transcribed from machine-read text. Our copy has no images and lacks some panel headings, so figures are
    judged by what the text says of them.
  - >-
    The paper gives no start and no solver. A statement about an orbit counts as reproduced if any of our 16 starts
    gives it.
  - >-
    Conditions (3) and (4) use bounds on the prey that the paper never gives. Some bound in (0, 1) meets (3) exactly
    when 1 < w7 < (1 + alpha1·w2)², and likewise (4) with alpha2·w3.
  - >-
    Our copy cuts off the definition of B in (9). We assume B = 1 + w2·y1 + w3·y2 − w3 > 0 at the equilibrium, by
    symmetry with A.

experiments:
  data-10:
    kind: orbit
    model: web
    set: {w1: 3.3, w2: 1.2, w3: 1.3, w4: 1.1, w5: 2.5, w6: 1.0, w7: 1.41, alpha1: 3.5, alpha2: 2.5}
    ensemble: 15
    duration: 500
    assumed:
      - The start (0.5, 0.5, 0.5), and 15 more around it.

  data-10-plane1:
    kind: orbit
    model: web
    set: {w1: 3.3, w2: 1.2, w3: 1.3, w4: 1.1, w5: 2.5, w6: 1.0, w7: 1.41, alpha1: 3.5, alpha2: 2.5, y2: 0}
    ensemble: 3
    assumed:
      - y1 and y3 start at 0.5, with three more starts around that.

  data-10-plane2:
    kind: orbit
    model: web
    set: {w1: 3.3, w2: 1.2, w3: 1.3, w4: 1.1, w5: 2.5, w6: 1.0, w7: 1.41, alpha1: 3.5, alpha2: 2.5, y1: 0}
    ensemble: 3
    assumed:
      - y2 and y3 start at 0.5, with three more starts around that.

  data-11:
    kind: orbit
    model: web
    set: {w1: 3.3, w2: 1.2, w3: 1.3, w4: 1.1, w5: 2.5, w6: 1.0, w7: 1.48, alpha1: 3.5, alpha2: 2.5}
    ensemble: 15
    duration: 500
    assumed:
      - The start (0.5, 0.5, 0.5), and 15 more around it.

  data-11-plane1:
    kind: orbit
    model: web
    set: {w1: 3.3, w2: 1.2, w3: 1.3, w4: 1.1, w5: 2.5, w6: 1.0, w7: 1.48, alpha1: 3.5, alpha2: 2.5, y2: 0}
    ensemble: 3
    assumed:
      - y1 and y3 start at 0.5, with three more starts around that.

  data-11-plane2:
    kind: orbit
    model: web
    set: {w1: 3.3, w2: 1.2, w3: 1.3, w4: 1.1, w5: 2.5, w6: 1.0, w7: 1.48, alpha1: 3.5, alpha2: 2.5, y1: 0}
    ensemble: 3
    assumed:
      - y2 and y3 start at 0.5, with three more starts around that.

  data-12:
    kind: orbit
    model: web
    set: {w1: 5.4, w2: 3.0, w3: 3.5, w4: 1.2, w5: 3.5, w6: 1.0, w7: 2.4, alpha1: 2.7, alpha2: 2.0}
    ensemble: 15
    duration: 500
    assumed:
      - The start (0.5, 0.5, 0.5), and 15 more around it.

  data-12-plane1:
    kind: orbit
    model: web
    set: {w1: 5.4, w2: 3.0, w3: 3.5, w4: 1.2, w5: 3.5, w6: 1.0, w7: 2.4, alpha1: 2.7, alpha2: 2.0, y2: 0}
    ensemble: 3
    assumed:
      - y1 and y3 start at 0.5, with three more starts around that.

  data-12-plane2:
    kind: orbit
    model: web
    set: {w1: 5.4, w2: 3.0, w3: 3.5, w4: 1.2, w5: 3.5, w6: 1.0, w7: 2.4, alpha1: 2.7, alpha2: 2.0, y1: 0}
    ensemble: 3
    assumed:
      - y2 and y3 start at 0.5, with three more starts around that.

  data-13:
    kind: orbit
    model: web
    set: {w1: 3.9, w2: 1.4, w3: 1.5, w4: 1.1, w5: 2.4, w6: 1.0, w7: 1.1, alpha1: 3.5, alpha2: 2.5}
    ensemble: 15
    duration: 500
    assumed:
      - The start (0.5, 0.5, 0.5), and 15 more around it.

  data-13-plane1:
    kind: orbit
    model: web
    set: {w1: 3.9, w2: 1.4, w3: 1.5, w4: 1.1, w5: 2.4, w6: 1.0, w7: 1.1, alpha1: 3.5, alpha2: 2.5, y2: 0}
    ensemble: 3
    assumed:
      - y1 and y3 start at 0.5, with three more starts around that.

  data-13-plane2:
    kind: orbit
    model: web
    set: {w1: 3.9, w2: 1.4, w3: 1.5, w4: 1.1, w5: 2.4, w6: 1.0, w7: 1.1, alpha1: 3.5, alpha2: 2.5, y1: 0}
    ensemble: 3
    assumed:
      - y2 and y3 start at 0.5, with three more starts around that.

  data-14:
    kind: orbit
    model: web
    set: {w1: 4.6, w2: 3.0, w3: 1.2, w4: 1.2, w5: 3.5, w6: 1.0, w7: 2.4, alpha1: 2.7, alpha2: 1.0}
    ensemble: 15
    duration: 500
    assumed:
      - The start (0.5, 0.5, 0.5), and 15 more around it.

  data-14-plane1:
    kind: orbit
    model: web
    set: {w1: 4.6, w2: 3.0, w3: 1.2, w4: 1.2, w5: 3.5, w6: 1.0, w7: 2.4, alpha1: 2.7, alpha2: 1.0, y2: 0}
    ensemble: 3
    assumed:
      - y1 and y3 start at 0.5, with three more starts around that.

  data-14-plane2:
    kind: orbit
    model: web
    set: {w1: 4.6, w2: 3.0, w3: 1.2, w4: 1.2, w5: 3.5, w6: 1.0, w7: 2.4, alpha1: 2.7, alpha2: 1.0, y1: 0}
    ensemble: 3
    assumed:
      - y2 and y3 start at 0.5, with three more starts around that.

  data-15:
    kind: orbit
    model: web
    set: {w1: 3.3, w2: 1.2, w3: 1.3, w4: 1.1, w5: 2.5, w6: 1.0, w7: 1.7, alpha1: 1.5, alpha2: 0.5}
    ensemble: 15
    duration: 500
    assumed:
      - The start (0.5, 0.5, 0.5), and 15 more around it.

  data-15-plane1:
    kind: orbit
    model: web
    set: {w1: 3.3, w2: 1.2, w3: 1.3, w4: 1.1, w5: 2.5, w6: 1.0, w7: 1.7, alpha1: 1.5, alpha2: 0.5, y2: 0}
    ensemble: 3
    assumed:
      - y1 and y3 start at 0.5, with three more starts around that.

  data-15-plane2:
    kind: orbit
    model: web
    set: {w1: 3.3, w2: 1.2, w3: 1.3, w4: 1.1, w5: 2.5, w6: 1.0, w7: 1.7, alpha1: 1.5, alpha2: 0.5, y1: 0}
    ensemble: 3
    assumed:
      - y2 and y3 start at 0.5, with three more starts around that.

  kolmogorov-plane:
    kind: scan
    model: web
    set: {w1: 5.4, w2: 3.0, w3: 3.5, w4: 1.2, w5: 3.5, w6: 1.0, alpha2: 2.0, y1: 0.005, y2: 0.005, y3: 0.5}
    vary: {w7: {low: 1.1, high: 4}, alpha1: {low: 0.2, high: 4}}
    assumed:
      - The plane (w7, alpha1) around data (12).
      - The start (0.005, 0.005, 0.5), which lies in the domain D wherever (3) and (4) hold.
    alternatives:
      - note: The other values from data (10), and more predators at the start
        set: {w1: 3.3, w2: 1.2, w3: 1.3, w4: 1.1, w5: 2.5, alpha2: 2.5, y3: 5}

claims:
  - id: bounded
    item: Boundedness theorem
    place: The Mathematical Model, theorem
    says: Under the Kolmogorov conditions, solutions that start in D are bounded, with y1 and y2 at most 1.
    experiments: [kolmogorov-plane]
    holds: not blow_up and max_y1 <= 1.000001 and max_y2 <= 1.000001
    given: "1 < w7 < (1 + alpha1*w2)^2 and 1 < w7 < (1 + alpha2*w3)^2"
    assumed:
      - The bound of 1 is allowed a numerical error of 1e-6. A scan can refute the theorem but cannot prove it.
    headline: true

  - id: data-10-kolmogorov
    item: Fig. 1
    place: Numerical Simulation, data (10)
    says: Data (10) meet the Kolmogorov conditions (3) and (4).
    experiments: [data-10]
    holds: "1 < w7 < (1 + alpha1*w2)^2 and 1 < w7 < (1 + alpha2*w3)^2"
    assumed:
      - The paper gives no bounds for the prey. (3) and (4) count as met if some bound in (0, 1) meets each.

  - id: data-10-plane1-stable
    item: Fig. 1
    place: Numerical Simulation, data (10)
    says: With data (10), the (y1, y3) subsystem has a stable equilibrium.
    experiments: [data-10-plane1]
    holds: interior_stable

  - id: data-10-plane2-stable
    item: Fig. 1
    place: Numerical Simulation, data (10)
    says: With data (10), the (y2, y3) subsystem has a stable equilibrium.
    experiments: [data-10-plane2]
    holds: interior_stable

  - id: data-10-no-equilibrium
    item: Fig. 1
    place: Numerical Simulation, data (10)
    says: With data (10), there is no equilibrium of all three species.
    experiments: [data-10]
    holds: not interior

  - id: data-10-periodic
    item: Fig. 1
    place: Numerical Simulation, data (10)
    says: With data (10), orbits converge to a periodic attractor.
    experiments: [data-10]
    holds: periodic
    rows: some

  - id: data-10-persistence
    item: Fig. 1
    place: Numerical Simulation, data (10)
    says: With data (10), all three species persist.
    experiments: [data-10]
    holds: coexist
    rows: some
    headline: true

  - id: data-11-kolmogorov
    item: Fig. 2
    place: Numerical Simulation, data (11)
    says: Data (11) meet the Kolmogorov conditions (3) and (4).
    experiments: [data-11]
    holds: "1 < w7 < (1 + alpha1*w2)^2 and 1 < w7 < (1 + alpha2*w3)^2"
    assumed:
      - The paper gives no bounds for the prey. (3) and (4) count as met if some bound in (0, 1) meets each.

  - id: data-11-one-plane-stable
    item: Fig. 2
    place: Numerical Simulation, data (11)
    says: With data (11), just one of the two subsystems has a stable equilibrium.
    experiments: [data-11-plane1]
    holds: (interior_stable and not other_interior_stable) or (other_interior_stable and not interior_stable)
    versus: data-11-plane2

  - id: data-11-no-equilibrium
    item: Fig. 2
    place: Numerical Simulation, data (11)
    says: With data (11), there is no equilibrium of all three species.
    experiments: [data-11]
    holds: not interior

  - id: data-11-quasi-periodic
    item: Fig. 2
    place: Numerical Simulation, data (11)
    says: With data (11), the long-run solution is quasi-periodic.
    experiments: [data-11]
    holds: quasi_periodic
    rows: some
    headline: true

  - id: data-11-persistence
    item: Fig. 2
    place: Numerical Simulation, data (11)
    says: With data (11), all three species persist.
    experiments: [data-11]
    holds: coexist
    rows: some

  - id: data-12-kolmogorov
    item: Fig. 3
    place: Numerical Simulation, data (12)
    says: Data (12) meet the Kolmogorov conditions (3) and (4).
    experiments: [data-12]
    holds: "1 < w7 < (1 + alpha1*w2)^2 and 1 < w7 < (1 + alpha2*w3)^2"
    assumed:
      - The paper gives no bounds for the prey. (3) and (4) count as met if some bound in (0, 1) meets each.

  - id: data-12-plane1-cycle
    item: Fig. 3
    place: Numerical Simulation, data (12)
    says: With data (12), the (y1, y3) subsystem has a limit cycle.
    experiments: [data-12-plane1]
    holds: periodic and coexist
    rows: some

  - id: data-12-plane2-cycle
    item: Fig. 3
    place: Numerical Simulation, data (12)
    says: With data (12), the (y2, y3) subsystem has a limit cycle.
    experiments: [data-12-plane2]
    holds: periodic and coexist
    rows: some

  - id: data-12-no-equilibrium
    item: Fig. 3
    place: Numerical Simulation, data (12)
    says: With data (12), there is no equilibrium of all three species.
    experiments: [data-12]
    holds: not interior

  - id: data-12-periodic
    item: Fig. 3
    place: Numerical Simulation, data (12)
    says: With data (12), orbits converge to a periodic attractor.
    experiments: [data-12]
    holds: periodic
    rows: some

  - id: data-12-switching
    item: Fig. 3
    place: Numerical Simulation, data (12)
    says: With data (12), the predator switches between the two prey.
    experiments: [data-12]
    holds: coexist and 0 < leads_y1 < 1
    so: there is nothing to switch between
    rows: some
    assumed:
      - >-
        Switching means that both prey persist and each is the more abundant for part of the time. Persistence alone
        is tried too.
    alternatives:
      - coexist
    headline: true

  - id: data-13-kolmogorov
    item: Fig. for (13)
    place: Numerical Simulation, data (13)
    says: Data (13) meet the Kolmogorov conditions (3) and (4).
    experiments: [data-13]
    holds: "1 < w7 < (1 + alpha1*w2)^2 and 1 < w7 < (1 + alpha2*w3)^2"
    assumed:
      - The paper gives no bounds for the prey. (3) and (4) count as met if some bound in (0, 1) meets each.

  - id: data-13-plane1-cycle
    item: Fig. for (13)
    place: Numerical Simulation, data (13)
    says: With data (13), the (y1, y3) subsystem has a limit cycle.
    experiments: [data-13-plane1]
    holds: periodic and coexist
    rows: some

  - id: data-13-plane2-cycle
    item: Fig. for (13)
    place: Numerical Simulation, data (13)
    says: With data (13), the (y2, y3) subsystem has a limit cycle.
    experiments: [data-13-plane2]
    holds: periodic and coexist
    rows: some

  - id: data-13-no-equilibrium
    item: Fig. for (13)
    place: Numerical Simulation, data (13)
    says: With data (13), there is no equilibrium of all three species.
    experiments: [data-13]
    holds: not interior

  - id: data-13-quasi-periodic
    item: Fig. for (13)
    place: Numerical Simulation, data (13)
    says: With data (13), the long-run solution is quasi-periodic.
    experiments: [data-13]
    holds: quasi_periodic
    rows: some

  - id: data-14-kolmogorov
    item: Fig. 4
    place: Numerical Simulation, first paragraph
    says: Data (14) meet the Kolmogorov conditions (3) and (4).
    experiments: [data-14]
    holds: "1 < w7 < (1 + alpha1*w2)^2 and 1 < w7 < (1 + alpha2*w3)^2"
    assumed:
      - The paper gives no bounds for the prey. (3) and (4) count as met if some bound in (0, 1) meets each.

  - id: data-14-one-plane-cycles
    item: Fig. 4
    place: Numerical Simulation, data (14)
    says: With data (14), just one of the two subsystems has a limit cycle.
    experiments: [data-14-plane1]
    holds: (periodic and not other_periodic) or (other_periodic and not periodic)
    versus: data-14-plane2

  - id: data-14-equilibrium-exists
    item: Fig. 4
    place: Numerical Simulation, data (14)
    says: With data (14), there is an equilibrium of all three species.
    experiments: [data-14]
    holds: interior

  - id: data-14-equilibrium-unstable
    item: Fig. 4
    place: Numerical Simulation, data (14)
    says: With data (14), that equilibrium is unstable.
    experiments: [data-14]
    holds: interior and not interior_stable

  - id: data-14-quasi-periodic
    item: Fig. 4
    place: Numerical Simulation, data (14)
    says: With data (14), the long-run solution is quasi-periodic.
    experiments: [data-14]
    holds: quasi_periodic
    rows: some
    headline: true

  - id: data-14-two-stages
    item: Fig. 4
    place: Numerical Simulation, data (14)
    says: With data (14), the orbit first nears one quasi-periodic solution and then leaves it.
    untestable: The start, on which this transient depends.

  - id: data-15-kolmogorov
    item: Fig. 5
    place: Numerical Simulation, first paragraph
    says: Data (15) meet the Kolmogorov conditions (3) and (4).
    experiments: [data-15]
    holds: "1 < w7 < (1 + alpha1*w2)^2 and 1 < w7 < (1 + alpha2*w3)^2"
    assumed:
      - The paper gives no bounds for the prey. (3) and (4) count as met if some bound in (0, 1) meets each.

  - id: data-15-one-plane-cycles
    item: Fig. 5
    place: Numerical Simulation, data (15)
    says: With data (15), just one of the two subsystems has a limit cycle.
    experiments: [data-15-plane1]
    holds: (periodic and not other_periodic) or (other_periodic and not periodic)
    versus: data-15-plane2

  - id: data-15-equilibrium-exists
    item: Fig. 5
    place: Numerical Simulation, data (15)
    says: With data (15), there is an equilibrium of all three species.
    experiments: [data-15]
    holds: interior

  - id: data-15-equilibrium-stable
    item: Fig. 5
    place: Numerical Simulation, data (15)
    says: With data (15), that equilibrium is stable.
    experiments: [data-15]
    holds: interior_stable

  - id: no-chaos
    item: Numerical Simulation
    place: Title and Numerical Simulation, first paragraph
    says: The long-run behaviour is not chaotic.
    experiments: [data-10, data-11, data-12, data-13, data-14, data-15]
    holds: chaotic
    rows: none
    assumed:
      - Tested on the six printed data sets.

  - id: quasi-periodic-coexistence
    item: Conclusion
    place: Abstract, Numerical Simulation and Conclusion
    says: The three species persist on a quasi-periodic attractor in a variety of cases.
    experiments: [data-10, data-11, data-12, data-13, data-14, data-15]
    holds: quasi_periodic and coexist
    rows: some
    assumed:
      - One such orbit among the six printed data sets is enough.
    headline: true

  - id: low-densities
    item: Numerical Simulation
    place: Numerical Simulation, last paragraph
    says: The prey can survive at very low densities.
    experiments: [data-10, data-11, data-12, data-13, data-14, data-15]
    holds: coexist and (min_y1 < 0.01 or min_y2 < 0.01)
    rows: some
    assumed:
      - Tested on the six printed data sets.
      - Very low means below 0.01 of the carrying capacity; 0.05 and 0.001 are tried too.
    alternatives:
      - coexist and (min_y1 < 0.05 or min_y2 < 0.05)
      - coexist and (min_y1 < 0.001 or min_y2 < 0.001)

  - id: alternative-food-helps
    item: Numerical Simulation
    place: Numerical Simulation, last paragraph
    says: Alternative food for the predator raises the chance that all three species coexist.
    untestable: A measure of that chance, and the case with which it is compared.

  - id: periodic-coexistence
    item: Conclusion
    place: Conclusion
    says: The three species can persist on a periodic attractor.
    experiments: [data-10, data-11, data-12, data-13, data-14, data-15]
    holds: periodic and coexist
    rows: some
    assumed:
      - Tested on the six printed data sets.

  - id: relaxed-constraint
    item: Conclusion
    place: Conclusion
    says: Relaxing a constraint turns the limit cycle into frequent quasi-periodic behaviour.
    untestable: The constraint, which the text does not name.

  - id: chaos-is-rare
    item: Conclusion
    place: Conclusion
    says: Under the Kolmogorov conditions chaos is not frequent.
    experiments: [kolmogorov-plane]
    holds: chaotic
    rows: few
    given: "1 < w7 < (1 + alpha1*w2)^2 and 1 < w7 < (1 + alpha2*w3)^2"
    assumed:
      - Not frequent means in under half of the cells.

  - id: extinction-possible
    item: Conclusion
    place: Conclusion
    says: One or more species may die out.
    experiments: [data-10, data-11, data-12, data-13, data-14, data-15]
    holds: extinct_y1 or extinct_y2 or extinct_y3
    rows: some
    assumed:
      - Tested on the six printed data sets.

tables:
  - item: Data sets
    show: facts
    caption: >-
      Data (10)–(15), computed. The paper prints no such table. Our copy cuts off B in (9); we assume that it ends in
      −w3, as A ends in −w2.
    experiments: {(10): data-10, (11): data-11, (12): data-12, (13): data-13, (14): data-14, (15): data-15}
    columns:
      - {heading: Kolmogorov (3), value: "1 < w7 < (1 + alpha1*w2)^2"}
      - {heading: Kolmogorov (4), value: "1 < w7 < (1 + alpha2*w3)^2"}
      - {heading: "Plane (y1, y3)", value: regime, suffix: -plane1}
      - {heading: "Both persist in (y1, y3)", value: coexist, suffix: -plane1}
      - {heading: "Plane (y2, y3)", value: regime, suffix: -plane2}
      - {heading: "Both persist in (y2, y3)", value: coexist, suffix: -plane2}
      - {heading: (5), value: w3*(w1*w4 - w5) < w1*w4*(w7 - 1)/alpha2}
      - {heading: (6), value: w2*(w5 - w1*w4) < (w7 - 1)*w5/alpha1}
      - {heading: Interior equilibrium, value: interior}
      - heading: (7)
        value: >-
          2*(w1*w4*(w7 - 1) + w5*w3*alpha2) + (alpha1*w1*w2*w4 + alpha2*w3*w5)/w2 > (alpha1*w1*w2*w4 + alpha2*w3*w5) +
          2*alpha2*w3*w1*w4
      - heading: (8)
        value: >-
          w3*(w5*(w7 - 1) + alpha1*w1*w4*w2) + (alpha1*w1*w2*w4 + alpha2*w3*w5) > w3*w5/(w1*w4)*(alpha1*w1*w2*w4 +
          alpha2*w3*w5) + alpha1*w2*w5*w3
      - heading: (9)
        value: >-
          interior and (1 + w2*star_y1 + w3*star_y2 - w2) > 0 and (1 + w2*star_y1 + w3*star_y2 - w3) > 0 and
          w3^2*(alpha1*w2*w5/(alpha2*w1*w3))^2 + w2^2*w4^2 < 4*(alpha1*w2*w5/(alpha2*w1*w3))*w4*(1 + w2*star_y1 +
          w3*star_y2 - w2)*(1 + w2*star_y1 + w3*star_y2 - w3)
      - {heading: Stable, value: interior_stable}
      - {heading: All persist, value: coexist}
      - {heading: Dies out, value: extinct}
      - {heading: Regime, value: regime}
      - {heading: Switching, value: coexist and 0 < leads_y1 < 1}

figures:
  - item: Fig. 1
    caption: "Data (10): the orbit from its start, its long-run attractor, and the populations against time."
    panels:
      - {show: phase, experiment: data-10, title: From the start, axes: [y1, y2, y3], part: start}
      - {show: phase, experiment: data-10, title: Long run, axes: [y1, y2, y3]}
      - {show: series, experiment: data-10, title: Time series, axes: [y1, y2, y3], part: start}

  - item: Fig. 2
    caption: "Data (11): the orbit from its start, its long-run attractor, and the populations against time."
    panels:
      - {show: phase, experiment: data-11, title: From the start, axes: [y1, y2, y3], part: start}
      - {show: phase, experiment: data-11, title: Long run, axes: [y1, y2, y3]}
      - {show: series, experiment: data-11, title: Time series, axes: [y1, y2, y3], part: start}

  - item: Fig. 3
    caption: "Data (12): the orbit from its start, its long-run attractor, and the populations against time."
    panels:
      - {show: phase, experiment: data-12, title: From the start, axes: [y1, y2, y3], part: start}
      - {show: phase, experiment: data-12, title: Long run, axes: [y1, y2, y3]}
      - {show: series, experiment: data-12, title: Time series, axes: [y1, y2, y3], part: start}

  - item: Fig. for (13)
    caption: >-
      Data (13): the orbit from its start, its long-run attractor, and the populations against time. The paper
      describes these orbits but numbers no figure for them.
    panels:
      - {show: phase, experiment: data-13, title: From the start, axes: [y1, y2, y3], part: start}
      - {show: phase, experiment: data-13, title: Long run, axes: [y1, y2, y3]}
      - {show: series, experiment: data-13, title: Time series, axes: [y1, y2, y3], part: start}

  - item: Fig. 4
    caption: "Data (14): the orbit from its start, its long-run attractor, and the populations against time."
    panels:
      - {show: phase, experiment: data-14, title: From the start, axes: [y1, y2, y3], part: start}
      - {show: phase, experiment: data-14, title: Long run, axes: [y1, y2, y3]}
      - {show: series, experiment: data-14, title: Time series, axes: [y1, y2, y3], part: start}

  - item: Fig. 5
    caption: "Data (15): the orbit from its start, its long-run attractor, and the populations against time."
    panels:
      - {show: phase, experiment: data-15, title: From the start, axes: [y1, y2, y3], part: start}
      - {show: phase, experiment: data-15, title: Long run, axes: [y1, y2, y3]}
      - {show: series, experiment: data-15, title: Time series, axes: [y1, y2, y3], part: start}
