title: Forces in the middle panel of a truss
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: truss-sections
givens:
  panel: {of: [2.5, 3, 3.5, 4], unit: m}
  height: {of: [2, 2.5, 3], unit: m}
  load_b: {from: 20, to: 90, step: 5, unit: kN}
  load_c: {from: 20, to: 90, step: 5, unit: kN}
solver: mechanics.trusses.middle_panel
require: [abs(load_b - load_c) > 17 kN, panel > height]
text: >
  The plane pin-jointed truss shown rests on a hinge at A and a roller at D. It has three panels of
  {{ panel }} each and is {{ height }} deep. Vertical loads of {{ load_b }} and {{ load_c }} hang from
  B and C respectively. Neglect the weight of the members, and take tension as positive and
  compression as negative.
figure: mechanics.trusses.three_panel_truss
ask:
  reaction: {prompt: The upward reaction at A, unit: kN, decimals: 1}
  bottom_force:
    prompt: The force in member BC
    unit: kN
    decimals: 1
    marks: 3
    follows: reaction * panel / height
  top_force:
    prompt: The force in member EF
    unit: kN
    decimals: 1
    marks: 3
    follows: -(2 * reaction - load_b) * panel / height
    slips:
      - {value: '-load_c * panel / height', why: 'This takes each reaction as half the total load, but the loads are unequal.'}
      - {value: '-(2 * reaction + load_b) * panel / height', why: 'This adds the moment of the load at B to that of the reaction, but they are opposite in sense.'}
      - value: -top_force
        why: The top chord of a sagging truss is in compression.
      - value: -2 * reaction * panel / height
        why: The load at B also has a moment about C.
      - value: -bottom_force
        why: The two chords do not balance each other, since the diagonal has a horizontal component.
      - value: top_force * height / panel
        why: The arm of EF about C is the depth of the truss, not the length of a panel.
  diagonal_force:
    prompt: The force in member EC
    unit: kN
    decimals: 2
    marks: 4
    follows: (reaction - load_b) * hypot(panel, height) / height
    slips:
      - value: -diagonal_force
        why: A tension in EC pulls the left part downwards, so the force has the sign of $R_A - P_B$.
      - value: reaction / sine
        why: The load at B also acts on the part to the left of the section.
      - value: reaction - load_b
        why: That is the shear in the panel, which is only the vertical component of the force in EC.
      - value: diagonal_force * height / panel
        why: The vertical component goes with the sine of the diagonal's slope, not the cosine.
      - value: (load_c - load_b) / (2 * sine)
        why: The loads are unequal, so the supports do not each take half of the total.
parts:
  - Calculate the reaction at A, and determine the forces in members BC, EF and EC.
solution: |
  Let the panel length be $a = {{ panel }}$, the depth $h = {{ height }}$, and the loads $P_B$ and $P_C$. Moments about D for the whole truss give

  $$R_A = \frac{2P_B + P_C}{3} = \frac{2 \times {{ load_b|num }} + {{ load_c|num }} }{3} = {{ reaction }}$$
  ---
  Cut EF, EC and BC, and consider the equilibrium of the left part, assuming all three to be in tension.
  ---
  EF and EC pass through E, so moments about E leave only the force in BC:

  $$F_{BC} = \frac{R_A a}{h} = \frac{ {{ reaction|num }} \times {{ panel|num }} }{ {{ height|num }} } = {{ bottom_force }}$$
  ---
  BC and EC pass through C, so moments about C leave only the force in EF, a compression:

  $$F_{EF} = -\frac{(2R_A - P_B)a}{h} = -\frac{(2 \times {{ reaction|num }} - {{ load_b|num }}) \times {{ panel|num }} }{ {{ height|num }} } = {{ top_force }}$$
  ---
  The diagonal slopes at $\theta$ to the horizontal, where $\sin\theta = h/\sqrt{a^2 + h^2} = {{ sine }}$.
  The chords are horizontal, so the diagonal alone balances the vertical forces:

  $$F_{EC} = \frac{R_A - P_B}{\sin\theta} = \frac{ {{ reaction|num }} - {{ load_b|num }} }{ {{ sine }} } = {{ diagonal_force }}$$

  --- long
  So {% if load_c > load_b %}BC and EC are in tension, and EF is{% else %}BC is in tension, and EF and EC are{% endif %} in compression.
solution_figure: mechanics.trusses.left_of_section
examples:
  - source: The twelve equations of the method of joints, solved with numpy.
    givens: {panel: 4 m, height: 3 m, load_b: 30 kN, load_c: 60 kN}
    answers: {reaction: 40 kN, bottom_force: 53.333 kN, top_force: -66.667 kN, diagonal_force: 16.667 kN}
  - source: The method of joints again, with the diagonal in compression.
    givens: {panel: 4 m, height: 3 m, load_b: 70 kN, load_c: 25 kN}
    answers: {reaction: 55 kN, bottom_force: 73.333 kN, top_force: -53.333 kN, diagonal_force: -25 kN}
