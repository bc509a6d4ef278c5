title: Thermal stress in a block held in two or three directions
exams: [gate, ese]
level: insight
givens:
  held: {of: [2, 3], exact: true}
  modulus: {from: 70, to: 210, step: 10, unit: GPa}
  poisson: {from: 0.22, to: 0.34, step: 0.01}
  expansion: {from: 0.000011, to: 0.000023, step: 0.000001, unit: 1/K}
  rise: {from: 20, to: 80, step: 10, unit: K}
solver: strength.restrained_heating.heated_block
symbols: {E: modulus, nu: poisson, alpha: expansion, Delta_T: rise}
text: >
  A stress-free isotropic cube has Young's modulus $E$, Poisson's ratio $\nu$ and coefficient of linear expansion
  $\alpha$. Rigid, smooth walls touch {% if held == 2 %}its four vertical faces, and its top is free{% else %}all six of its faces{% endif %}.
  It is heated uniformly by $\Delta T$.
ask:
  wall_stress:
    prompt: The magnitude of the normal stress on a vertical face
    expression: E * alpha * Delta_T / (1 - (held - 1) * nu)
    slips:
      - {value: E * alpha * Delta_T, why: That holds for a bar restrained in one direction only.}
      - {value: E * alpha * Delta_T / (1 + (held - 1) * nu), why: That has the wrong sign on the Poisson strain; compression from the other walls expands the cube and so raises the stress.}
      - {value: E * alpha * Delta_T / (1 - (4 - held) * nu), why: 'That holds for a cube restrained in {% if held == 2 %}all three{% else %}just two{% endif %} directions.'}
      - {value: E * alpha * Delta_T / (1 - nu^2), why: 'The factor $1 - \nu^2$ belongs to a mechanical load in plane strain.'}
      - {value: held * E * alpha * Delta_T / (1 - (held - 1) * nu), why: That is the sum of the stresses in the restrained directions.}
solution: |
  By symmetry, the compressive stress $\sigma$ is the same in each of the {{ held }} restrained directions. The total strain in
  any one of them is zero, and it includes the Poisson strain from {% if held == 2 %}the other{% else %}the other two{% endif %}:

  $$\alpha\,\Delta T - \frac{\sigma}{E} + \frac{ {% if held == 3 %}2{% endif %}\nu\sigma}{E} = 0, \qquad \sigma = {{ wall_stress }}$$
examples:
  - source: The bulk modulus E/3(1 − 2ν) = 166.67 GPa times the free volumetric strain 3αΔT = 0.0018.
    givens: {held: 3, modulus: 200 GPa, poisson: 0.3, expansion: 0.000012, rise: 50 K}
    answers: {wall_stress: 300 MPa}
  - source: The plane-stress stiffness E(1 + ν)/(1 − ν²) = 285.71 GPa times the suppressed strain 0.0006.
    givens: {held: 2, modulus: 200 GPa, poisson: 0.3, expansion: 0.000012, rise: 50 K}
    answers: {wall_stress: 171.43 MPa}
