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
      - {value: (1 + 2 * load) * m * g / 2, why: 'That is the tension in the cord before it is cut, not the reaction afterwards.'}
      - {value: (7 + 28 * load + 24 * load^2) * m * g / (4 + 12 * load), why: 'This adds the inertia force to the weight, as if the centre of mass accelerated upwards.'}
solution: |
  Just after the cut the rod, of length $L$, has no angular velocity, so there is no centripetal acceleration and the reaction $R$ is vertical.
  {% if load == 0 %}Taking moments about A, with $I_A = mL^2/3$,

  $$mg\,\frac{L}{2} = \frac{mL^2}{3}\alpha \quad\Rightarrow\quad \alpha = \frac{3g}{2L}$$

  The centre accelerates downwards at $\alpha L/2 = 3g/4$. By Newton's second law, $mg - R = m(3g/4)$, so

  $$R = mg - \frac{3mg}{4} = {{ reaction }}$$

  {% elif load == 1 %}Taking moments about A, with $I_A = mL^2/3 + mL^2$,

  $$mg\,\frac{L}{2} + mgL = \frac{4mL^2}{3}\alpha \quad\Rightarrow\quad \alpha = \frac{9g}{8L}$$

  The centre of the rod accelerates downwards at $\alpha L/2$ and the particle at $\alpha L$. By Newton's second law, $2mg - R = m\alpha L/2 + m\alpha L$, so

  $$R = 2mg - \frac{3m}{2} \times \frac{9g}{8} = {{ reaction }}$$

  {% else %}Taking moments about A, with $I_A = mL^2/3 + 2mL^2$,

  $$mg\,\frac{L}{2} + 2mgL = \frac{7mL^2}{3}\alpha \quad\Rightarrow\quad \alpha = \frac{15g}{14L}$$

  The centre of the rod accelerates downwards at $\alpha L/2$ and the particle at $\alpha L$. By Newton's second law, $3mg - R = m\alpha L/2 + 2m\alpha L$, so

  $$R = 3mg - \frac{5m}{2} \times \frac{15g}{14} = {{ reaction }}$$

  {% endif %}
examples:
  - source: Force and moment equations about the centre of mass, solved together.
    givens: {mass: 7 kg, length: 2 m, load: 1}
    answers: {reaction: 21.459 N}
