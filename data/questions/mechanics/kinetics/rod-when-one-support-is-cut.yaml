title: Reaction on a rod just after its cord is cut
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  mass: {from: 2, to: 8, step: 1, unit: kg}
  length: {from: 1, to: 2, step: 0.5, unit: m}
  load: {of: [0, 1, 2], exact: true}
let:
  moment: mass * g * length * (1 / 2 + load)
  inertia: mass * length^2 * (1 / 3 + load)
  turning: moment / inertia
  reaction: (1 + load) * mass * g - mass * turning * length * (1 / 2 + load)
symbols: {m: mass}
text: >
  A uniform slender rod AB of mass $m$ is held horizontal by a smooth pin at A and a vertical cord at
  B.{% if load > 0 %} A particle of mass ${% if load == 2 %}2{% endif %}m$ is fixed to it at B.{% endif %} The cord is
  suddenly cut.
figure: mechanics.dynamics.rod_on_cord
ask:
  reaction:
    prompt: The reaction at A immediately afterwards
    expression: (1 + 4 * load) * m * g / (4 + 12 * load)
    slips:
      - {value: m * g / 2, why: That is the reaction before the cord is cut.}
      - {value: (1 + load) * m * g, why: 'The centre of mass accelerates downwards, so the pin carries less than the weight.'}
      - {value: 3 * (1 + 2 * load)^2 * m * g / (4 + 12 * load), why: 'That is the net downward force, not the reaction.'}
      - {value: (7 + 28 * load + 24 * load^2) * m * g / (4 + 12 * load), why: 'The centre of mass accelerates downwards, not upwards.'}
solution: |
  The rod has no angular velocity yet, so the reaction is vertical. Let the mass at B be $nm$, with $n = {{ load }}$.
  Moments about A give $\alpha = (g/L)(1/2 + n)/(1/3 + n)$. Newton's law for the whole body then gives

  $$R = (1 + n)mg - (1/2 + n)mL\alpha = {{ reaction }}$$
examples:
  - source: Force and moment equations about the centre of mass, solved together.
    givens: {mass: 7 kg, length: 2 m, load: 1}
    answers: {reaction: 21.459 N}
