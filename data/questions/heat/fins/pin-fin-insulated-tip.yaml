title: Pin fin with an insulated tip
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: pin-fin
givens:
  material:
    rows:
      - {metal: aluminium alloy, conductivity: 180 W/(m·K)}
      - {metal: aluminium, conductivity: 230 W/(m·K)}
      - {metal: brass, conductivity: 110 W/(m·K)}
      - {metal: steel, conductivity: 50 W/(m·K)}
  diameter: {of: [5, 6, 8, 10, 12], unit: mm}
  length: {from: 60, to: 120, step: 10, unit: mm}
  film: {of: [20, 25, 30, 40, 50], unit: W/(m^2·K)}
  base_temperature: {from: 100, to: 180, step: 10, unit: °C}
  air_temperature: {of: [20, 25, 30], unit: °C}
solver: heat.fins.pin_fin
require: [ml > 0.6, ml < 1.6]
figure: heat.fins.pin_fin
text: >
  A pin fin of {{ metal }} ($k = {{ conductivity }}$), {{ diameter }} in diameter and {{ length }}
  long, projects from a wall at {{ base_temperature }} into air at {{ air_temperature }}. The heat
  transfer coefficient is {{ film }}. The tip is insulated, radiation is negligible, and conduction is
  steady and one-dimensional.
ask:
  fin_parameter:
    prompt: The fin parameter $m$
    unit: 1/m
    decimals: 2
  heat:
    prompt: The rate of heat loss from the fin
    unit: W
    decimals: 2
    marks: 4
    follows: conductivity * pi * diameter^2 / 4 * fin_parameter * (base_temperature - air_temperature) * tanh(fin_parameter * length)
    slips:
      - value: heat / tanh(ml)
        why: That is the loss from an infinitely long fin; the factor $\tanh mL$ is missing.
      - value: heat / efficiency
        why: That would be the loss if the whole fin were at the wall's temperature.
      - value: heat * efficiency
        why: The factor $\tanh mL$ already allows for the efficiency, which is not applied again.
      - with: {diameter: 2 * diameter}
        why: The diameter was used as the radius in the perimeter and the section.
      - value: film * pi * diameter * length * (tip_temperature - air_temperature)
        why: The tip is the coolest point, so its temperature understates the loss from the side.
  tip_temperature:
    prompt: The temperature of the tip
    unit: °C
    decimals: 1
    options_between: [air_temperature, base_temperature]
    follows: air_temperature + (base_temperature - air_temperature) / cosh(fin_parameter * length)
  efficiency:
    prompt: The efficiency of the fin
    unit: '%'
    decimals: 1
    follows: tanh(fin_parameter * length) / (fin_parameter * length)
  effectiveness:
    prompt: The effectiveness of the fin
    decimals: 1
    follows: heat / (film * pi * diameter^2 / 4 * (base_temperature - air_temperature))
parts:
  - prompt: Derive an expression for the temperature distribution along the fin.
    points:
      - of:
          - {text: 'An energy balance on an element gives $d^2\theta/dx^2 = m^2\theta$, with $m^2 = hP/(kA_c)$.', terms: [balance, element | slice]}
          - {text: 'The general solution is a sum of two hyperbolic or exponential functions of $mx$.', terms: [general solution | hyperbolic | exponential]}
          - {text: 'The boundary conditions are $\theta = \theta_b$ at the base and no gradient at the tip.', terms: [gradient | slope | boundary conditions]}
          - {text: 'Hence $\theta/\theta_b = \cosh m(L - x)/\cosh mL$.', terms: [cosh]}
    answer: |
      Let the fin have a section $A_c$, a perimeter $P$ and a length $L$, and let $\theta = T - T_\infty$ be its excess
      temperature at a distance $x$ from the wall. In an energy balance on an element $dx$, the net heat conducted in
      equals that lost by convection:

      $$kA_c\,\frac{d^2\theta}{dx^2}\,dx = hP\theta\,dx$$

      With $m^2 = hP/(kA_c)$ this is $d^2\theta/dx^2 = m^2\theta$, whose general solution is

      $$\theta = C_1\cosh m(L - x) + C_2\sinh m(L - x)$$

      The gradient is zero at the insulated tip, $x = L$, so $C_2 = 0$. At the base, $x = 0$, $\theta = \theta_b$, so
      $C_1 = \theta_b/\cosh mL$. The profile is thus a cosh curve:

      $$\frac{\theta}{\theta_b} = \frac{\cosh m(L - x)}{\cosh mL}$$
  - prompt: Calculate the rate of heat loss and the temperature of the tip.
    asks: [fin_parameter, heat, tip_temperature]
  - prompt: Determine the efficiency and the effectiveness of the fin.
    asks: [efficiency, effectiveness]
solution: |
  The fin parameter $m = \sqrt{hP/(kA_c)}$ compares convection from the side with conduction along the fin. For a round
  pin $P/A_c = 4/d$, so

  $$m = \sqrt{\frac{4h}{kd}} = \sqrt{\frac{4 \times {{ film|si }} }{ {{ conductivity|si }} \times {{ diameter|si }} } } = {{ fin_parameter }}$$
  ---
  Then $mL = {{ fin_parameter|si }} \times {{ length|si }} = {{ ml }}$, and the excess temperature at the base is $\theta_b = {{ base_temperature|num }} - {{ air_temperature|num }} = {{ excess }}$.
  ---
  The section is $A_c = \pi d^2/4 = \pi \times {{ diameter|num }}^2/4 = {{ section }}$. All the heat lost is conducted in at the base. With an insulated tip,

  $$Q = kA_c m\theta_b\tanh mL = {{ conductivity|si }} \times {{ section|num }} \times 10^{-6} \times {{ fin_parameter|si }} \times {{ excess|si }} \times \tanh {{ ml }} = {{ heat }}$$
  ---
  The excess temperature varies as $\cosh m(L - x)$, so at the tip

  $$T_L = T_\infty + \frac{\theta_b}{\cosh mL} = {{ air_temperature|num }} + \frac{ {{ excess|si }} }{\cosh {{ ml }} } = {{ tip_temperature }}$$
  ---
  The efficiency compares the heat loss with that from a fin wholly at the base temperature:

  $$\eta = \frac{\tanh mL}{mL} = \frac{\tanh {{ ml }} }{ {{ ml }} } = {{ efficiency }}$$
  ---
  The effectiveness compares the heat loss with that from the area of wall that the fin covers:

  $$\varepsilon = \frac{Q}{hA_c\theta_b} = \frac{ {{ heat|si }} }{ {{ film|si }} \times {{ section|num }} \times 10^{-6} \times {{ excess|si }} } = {{ effectiveness }}$$
examples:
  - source: The fin equation, integrated with solve_bvp of scipy; m is from the curvature of that profile.
    givens: {conductivity: 200 W/(m·K), diameter: 8 mm, length: 100 mm, film: 40 W/(m^2·K), base_temperature: 130 °C, air_temperature: 30 °C}
    answers: {fin_parameter: 10 m^-1, heat: 7.6564 W, tip_temperature: 94.805 °C, efficiency: 76.159 %, effectiveness: 38.080}
