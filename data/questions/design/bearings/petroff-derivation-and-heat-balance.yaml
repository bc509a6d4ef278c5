title: Petroff's equation and the heat balance of a bearing
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: petroff
forms: [long]
givens:
  diameter: {from: 60, to: 100, step: 10, unit: mm}
  length: {formula: 1 * diameter, step: 10, unit: mm}
  clearance: {formula: 0.001 * diameter, step: 0.01, unit: mm}
  speed:
    of: [900, 1200, 1440]
    unit: rpm
  viscosity:
    of: [0.02, 0.025, 0.03]
    unit: Pa·s
  load: {from: 0.7, to: 3, step: 0.1, unit: kN}
  rise:
    of: [8, 10, 12]
    unit: K
  capacity: 1900 J/(kg·K)
let:
  omega: {formula: speed, unit: rad/s}
  torque: {formula: pi * viscosity * omega * diameter^3 * length / (4 * clearance), unit: N·m}
  friction: 2 * torque / (load * diameter)
  power: {formula: torque * omega, unit: W}
  flow: {formula: power / (capacity * rise), unit: kg/s}
# A light load keeps the Sommerfeld number above 0.2, where Petroff's equation is a fair estimate.
require: [0.18 MPa < load / (diameter * length) < 0.33 MPa]
text: 'A lightly loaded journal, {{ diameter }} in diameter and {{ length }} long, runs at {{ speed }} with a radial clearance of {{
  clearance }}. The viscosity of the oil is {{ viscosity }}. [[friction: The radial load is {{ load }}.]]'
parts:
  - prompt: Derive Petroff's equation for the coefficient of friction, stating the assumptions.
    points:
      - each: 2
        of:
          - text: The journal is taken as concentric with the bearing, with a full film of Newtonian oil and no end leakage.
            terms: [concentric]
          - text: The velocity varies linearly across the film, so the shear stress is $\tau = \mu\,2\pi rn/c$.
            terms: [shear stress]
          - text: It acts on the area $2\pi rl$ at the radius $r$, so the torque is $T = 4\pi^2\mu nr^3l/c$.
            terms: [torque, area]
          - text: Equating this to $fWr$, with the pressure $p = W/2rl$, gives $f = 2\pi^2(\mu n/p)(r/c)$.
            terms: [pressure]
    answer: |
      **Assumptions.** The load is light, so the journal is concentric with the bearing. The clearance is full of a Newtonian oil of constant viscosity, the flow is laminar, and there is no end leakage.

      Let the journal have radius $r$, length $l$ and radial clearance $c$, and rotate at $n$ rev/s. The oil is at rest on the bearing and moves at $U = 2\pi rn$ on the journal. The film is thin, so the velocity varies linearly across it, and by Newton's law of viscosity the shear stress is

      $$\tau = \mu\frac{U}{c} = \frac{2\pi\mu rn}{c}$$

      This stress acts on the area $2\pi rl$ at the radius $r$, so the friction torque is

      $$T = \tau(2\pi rl)r = \frac{4\pi^2\mu nr^3l}{c}$$

      If $p$ is the pressure on the projected area, the load is $W = 2rlp$. By the definition of the coefficient of friction $f$,

      $$T = fWr = 2fr^2lp$$

      Equating the two expressions for the torque gives Petroff's equation:

      $$f = 2\pi^2\left(\frac{\mu n}{p}\right)\left(\frac{r}{c}\right)$$
  - prompt: Hence calculate the friction torque, the coefficient of friction and the power lost.
    asks: [torque, friction, power]
  - prompt: Estimate the mass flow rate of oil that removes all this heat with a temperature rise of {{ rise }}. The specific heat is {{ capacity
      }}.
    asks: [flow]
  - prompt: Explain how the friction of a real bearing departs from this equation as the load is increased, and why full-film lubrication is stable.
    points:
      - of:
          - {text: 'The journal becomes eccentric, and the friction exceeds the Petroff value.', terms: [eccentric | eccentricity]}
          - {text: 'Below a critical $\mu n/p$ the film breaks, and friction rises steeply in boundary lubrication.', terms: [boundary | metal contact | mixed]}
          - {text: 'With a full film, heating lowers the viscosity and the friction, which corrects the rise.', terms: [lowers | falls | reduces | decreases, heating | temperature | hotter]}
    answer: |
      As the load increases, $\mu n/p$ falls and the journal becomes eccentric. The film is no longer uniform, and the friction is somewhat higher than Petroff's value. Below a critical value of $\mu n/p$ the film is too thin to separate the surfaces. Mixed and then boundary lubrication set in, and the coefficient of friction rises steeply.

      With a full film, a rise of temperature lowers the viscosity, and hence $\mu n/p$ and the friction. Less heat is generated and the temperature falls again, so the operation is stable.
ask:
  torque: {prompt: The friction torque, unit: N·m}
  friction: {prompt: The coefficient of friction, follows: 2 * torque / (load * diameter)}
  power:
    prompt: The power lost
    unit: W
    follows: torque * speed
    slips:
      - {value: power / 2, why: The diametral clearance was used.}
      - {value: 8 * power, why: The diameter was used as the radius.}
      - {value: power / pi, why: 'The oil shears over the whole circumference, not the projected area.'}
      - {value: 2 * power, why: The arm of the shear force is the radius.}
  flow: {prompt: The mass flow rate of oil, unit: kg/s, marks: 3, follows: power / (capacity * rise)}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  Put $r = d/2$ and $2\pi n = \omega$ in the expression for the torque. In SI units,

  $$T = \frac{\pi\mu\omega d^3l}{4c} = \frac{\pi \times {{ viscosity|si }} \times {{ omega|num }} \times {{ diameter|si }}^3 \times {{ length|si }} }{4 \times {{ clearance|si }} } = {{ torque }}$$
  ---
  Since $T = fWd/2$, the coefficient of friction is

  $$f = \frac{2T}{Wd} = \frac{2 \times {{ torque|num }} }{ {{ load|si }} \times {{ diameter|si }} } = {{ friction }}$$
  ---
  The power lost is the rate of work against this torque:

  $$P = T\omega = {{ torque|num }} \times {{ omega|num }} = {{ power }}$$
  ---
  In the steady state, the heat carried away by the oil equals the power lost, so $P = \dot m c_p\Delta T$:

  $$\dot m = \frac{P}{c_p\Delta T} = \frac{ {{ power|num }} }{ {{ capacity|num }} \times {{ rise|num }} } = {{ flow }}$$
examples:
  - source: Viscous dissipation per unit volume times the volume of the film.
    givens: {diameter: 80 mm, length: 80 mm, clearance: 0.08 mm, speed: 900 rpm, viscosity: 0.025 Pa·s, load: 2 kN, rise: 10 K, capacity: 1900
        J/(kg·K)}
    answers: {torque: 0.94748 N·m, friction: 0.011844, power: 89.298 W, flow: 0.0046999 kg/s}
