title: Model test of a reaction turbine
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  power: {from: 10, to: 40, step: 5, unit: MW}
  head: {from: 40, to: 80, step: 10, unit: m}
  speed: {of: [150, 187.5, 214, 250], unit: rpm}
  scale: {of: [6, 8, 10], exact: true}
  model_head: {from: 5, to: 10, step: 1, unit: m}
  efficiency: {of: [88, 90, 92], unit: '%'}
let:
  root_ratio: sqrt(model_head / head)
  model_speed: {formula: speed * scale * root_ratio, unit: rpm}
  flow: {formula: power / (efficiency * 1000 kg/m^3 * g * head), unit: m^3/s}
  model_flow: {formula: flow * root_ratio / scale^2, unit: L/s}
  model_power: {formula: power * root_ratio^3 / scale^2, unit: kW}
  specific: speed / (1 rpm) * sqrt(power / (1 kW)) / (head / (1 m))^1.25
require:
  - specific > 120
  - specific < 330
forms: [long]
text: |
  A Francis turbine is to give {{ power }} at {{ speed }} under a head of {{ head }}, with an overall efficiency of
  {{ efficiency }}. A 1 : {{ scale }} model is tested under a head of {{ model_head }}, and has the same efficiency. Take the
  density of water as 1000 kg/m³ and $g = 9.81\ \mathrm{m/s^2}$.
ask:
  model_speed:
    prompt: The speed of the model
    unit: rpm
    decimals: 0
    marks: 3
    slips:
      - value: model_speed / scale
        why: The smaller runner must turn faster to reach the same blade speed.
      - value: model_speed * root_ratio
        why: Velocities vary as the square root of the head.
      - value: speed * sqrt(scale)
        why: That holds only if the head is scaled like the lengths.
  model_flow:
    prompt: The discharge of the model
    unit: L/s
    decimals: 0
    marks: 4
  model_power:
    prompt: The power of the model
    unit: kW
    decimals: 2
    marks: 3
  specific:
    prompt: The specific speed
    decimals: 0
    marks: 2
parts:
  - prompt: Derive an expression for the specific speed of a turbine.
    points:
      - each: 2
        of:
          - text: All velocities vary as the root of the head, so $D \propto \sqrt{H}/N$.
            terms: [velocities | velocity, 'root of the head | root of H | sqrt(H) | √H']
          - text: The power varies as $D^2H^{3/2}$; eliminating the diameter gives $N\sqrt{P}/H^{5/4}$.
            terms: [eliminating | eliminate | substituting, 5/4 | 1.25]
    answer: |
      The specific speed is the speed of a geometrically similar turbine that develops unit power under unit head.

      In similar turbines the velocity triangles are similar, so all velocities vary as the square root of the head. The blade speed is $\pi DN/60$, so

      $$D \propto \frac{\sqrt{H}}{N}$$

      The discharge is area times velocity, so $Q \propto D^2\sqrt{H}$. At the same efficiency, the power is

      $$P = \eta\rho gQH \propto D^2H^{3/2}$$

      Eliminating the diameter gives $P = KH^{5/2}/N^2$, where $K$ is a constant. By definition $N = N_s$ when $P = 1$ and $H = 1$, so $K = N_s^2$ and

      $$N_s = \frac{N\sqrt{P}}{H^{5/4}}$$
  - prompt: Determine the speed, discharge and power of the model.
    asks: [model_speed, model_flow, model_power]
  - prompt: Calculate the specific speed, with the speed in rpm, the power in kW and the head in m.
    asks: [specific]
  - prompt: In practice, why is a prototype more efficient than its model?
    points:
      - each: 1
        of:
          - {text: 'Its Reynolds number is higher, so friction is relatively smaller.', terms: [reynolds]}
          - {text: Its relative roughness is smaller., terms: [roughness | smoother]}
          - {text: 'Its clearances, and so its leakage, are relatively smaller.', terms: [clearances | clearance | leakage]}
    answer: >-
      Complete similarity cannot be achieved; this is the scale effect. The prototype is larger and its velocities are
      higher, so its Reynolds number is much greater and its friction coefficients are lower. Surface finish cannot be
      scaled down with the model, so the prototype has a smaller relative roughness. Its running clearances are also
      smaller in proportion to the runner, so a smaller fraction of the flow is lost as leakage.
solution: |
  Let m denote the model and p the prototype. Velocities are in the ratio $\sqrt{H_m/H_p} = \sqrt{ {{ model_head|si }}/{{ head|si }} } = {{ root_ratio }}$.
  Since $N \propto \sqrt{H}/D$,

  $$N_m = N_p\,\frac{D_p}{D_m}\sqrt{\frac{H_m}{H_p}} = {{ speed|num }} \times {{ scale }} \times {{ root_ratio }} = {{ model_speed }}$$
  ---
  The prototype takes $Q_p = P/(\eta\rho gH) = {{ power|si }}/({{ efficiency|si }} \times 1000 \times 9.81 \times {{ head|si }}) = {{ flow }}$. Since $Q \propto D^2\sqrt{H}$,

  $$Q_m = Q_p\left(\frac{D_m}{D_p}\right)^2\sqrt{\frac{H_m}{H_p}} = \frac{ {{ flow|si }} \times {{ root_ratio }} }{ {{ scale }}^2}\ \mathrm{m^3/s} = {{ model_flow }}$$
  ---
  Since $P \propto D^2H^{3/2}$,

  $$P_m = P_p\left(\frac{D_m}{D_p}\right)^2\left(\frac{H_m}{H_p}\right)^{3/2} = \frac{ {{ power|si }} \times {{ root_ratio }}^3}{ {{ scale }}^2}\ \mathrm{W} = {{ model_power }}$$
  ---
  Model and prototype have the same specific speed. For the prototype, with its power converted from MW to kW,

  $$N_s = \frac{N\sqrt{P} }{H^{5/4} } = \frac{ {{ speed|num }}\sqrt{ {{ power|num }} \times 1000} }{ {{ head|si }}^{5/4} } = {{ specific }}$$
examples:
  - source: Equal head and flow coefficients, with the specific speed worked out from the model instead.
    givens: {power: 35 MW, head: 60 m, speed: 150 rpm, scale: 8, model_head: 7 m, efficiency: 88 %}
    answers: {model_speed: 409.878 rpm, model_flow: 360.627 L/s, model_power: 21.7926 kW, specific: 168.049}
