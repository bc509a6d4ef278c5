title: Heat sink with straight fins
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: pin-fin
givens:
  count: {from: 8, to: 12, step: 1, exact: true}
  thickness: {of: [1, 1.5, 2], unit: mm}
  length: {from: 30, to: 50, step: 5, unit: mm}
  side: {of: [100, 120], unit: mm}
  conductivity: {of: [160, 180, 200], unit: W/(m·K)}
  film: {from: 30, to: 60, step: 10, unit: W/(m^2·K)}
  base: {from: 70, to: 90, step: 10, unit: °C}
  air: {of: [25, 30], unit: °C}
  power: {from: 40, to: 80, step: 10, unit: W}
let:
  fin: {formula: sqrt(2 * film / (conductivity * thickness)), unit: 1/m}
  efficiency: {formula: tanh(fin * length) / (fin * length), unit: '%'}
  fin_area: {formula: 2 * count * length * side, unit: m^2}
  bare: {formula: side * (side - count * thickness), unit: m^2}
  heat: {formula: film * (efficiency * fin_area + bare) * (base - air), unit: W}
  gain: heat / (film * side^2 * (base - air))
  tip: {formula: air + (base - air) / cosh(fin * length), unit: °C}
  running: {formula: air + (base - air) * power / heat, unit: °C}
require:
  - efficiency < 0.92
forms: [long]
text: |
  One face of a square plate of side {{ side }} carries {{ count }} straight fins ($k = {{ conductivity }}$). Each is
  {{ thickness }} thick, projects {{ length }} and runs the full width of the plate. The plate is at {{ base }} and the
  air at {{ air }}, with a heat transfer coefficient of {{ film }} on all surfaces. Neglect the heat lost from the tips and ends of
  the fins.
ask:
  fin:
    prompt: The fin parameter
    unit: 1/m
    decimals: 1
    marks: 2
  efficiency:
    prompt: The efficiency of a fin
    unit: '%'
    decimals: 1
    marks: 3
    follows: tanh(fin * length) / (fin * length)
  tip:
    prompt: The temperature of the tips
    unit: °C
    decimals: 1
    marks: 2
    follows: air + (base - air) / cosh(fin * length)
  heat:
    prompt: The heat lost by the finned face
    unit: W
    decimals: 0
    marks: 4
    slips:
      - value: film * (fin_area + bare) * (base - air)
        why: The fins are cooler than the plate.
      - value: film * efficiency * fin_area * (base - air)
        why: The plate between the fins also loses heat.
      - value: film * (efficiency * fin_area / 2 + bare) * (base - air)
        why: Each fin has two faces.
    follows: film * (efficiency * (2 * count * length * side) + (side * (side - count * thickness))) * (base - air)
  gain:
    prompt: The ratio of that loss to the loss without fins
    decimals: 2
    marks: 2
    follows: heat / (film * side^2 * (base - air))
  running:
    prompt: The temperature of the plate at the stated power
    unit: °C
    decimals: 1
    marks: 3
    follows: air + (base - air) * power / heat
parts:
  - prompt: Derive the temperature distribution along one fin, and hence an expression for its efficiency.
    points:
      - each: 2
        of:
          - text: An energy balance on an element gives $d^2\theta/dx^2 = m^2\theta$, whose solution is $\theta/\theta_b = \cosh m(L - x)/\cosh mL$.
            terms: [balance, cosh]
          - text: The heat conducted in at the base, divided by $hPL\theta_b$, is $\tanh(mL)/(mL)$.
            terms: [conducted | conduction | Fourier, tanh]
    answer: |
      Let $\theta = T - T_\infty$ at a distance $x$ from the base of a fin of perimeter $P$, section $A$ and length $L$.
      In an energy balance on an element $dx$, the net heat conducted in equals that lost by convection:

      $$kA\,\frac{d^2\theta}{dx^2}\,dx = hP\theta\,dx$$

      With $m^2 = hP/(kA)$ this is $d^2\theta/dx^2 = m^2\theta$, whose general solution is

      $$\theta = C_1\cosh m(L - x) + C_2\sinh m(L - x)$$

      The gradient is zero at the tip, $x = L$, so $C_2 = 0$. At the base $\theta = \theta_b$, so $C_1 = \theta_b/\cosh mL$ and

      $$\frac{\theta}{\theta_b} = \frac{\cosh m(L - x)}{\cosh mL}$$

      The heat conducted in at the base is $Q = -kA\,(d\theta/dx)_0 = kAm\theta_b\tanh mL$. A fin wholly at the base
      temperature would lose $hPL\theta_b = kAm^2L\theta_b$. The efficiency is the ratio of the two:

      $$\eta = \frac{kAm\theta_b\tanh mL}{kAm^2L\theta_b} = \frac{\tanh mL}{mL}$$
  - prompt: Determine the efficiency of the fins and the temperature of their tips.
    asks: [fin, efficiency, tip]
  - prompt: Calculate the heat lost by the finned face, and its ratio to the loss without fins.
    asks: [heat, gain]
  - prompt: Estimate the temperature of the plate when the face must dissipate {{ power }}.
    asks: [running]
solution: |
  For a thin fin $P/A = 2/t$, so

  $$m = \sqrt{\frac{2h}{kt} } = \sqrt{\frac{2 \times {{ film|si }} }{ {{ conductivity|si }} \times {{ thickness|si }} } } = {{ fin }}$$
  ---
  With no loss from the tip, the efficiency is

  $$\eta = \frac{\tanh mL}{mL} = \frac{\tanh({{ fin|si }} \times {{ length|si }})}{ {{ fin|si }} \times {{ length|si }} } = {{ efficiency }}$$
  ---
  Putting $x = L$ in the temperature distribution gives the temperature of the tips:

  $$T_L = T_\infty + \frac{T_b - T_\infty}{\cosh mL} = {{ air|num }} + \frac{ {{ base|num }} - {{ air|num }} }{\cosh({{ fin|si }} \times {{ length|si }})} = {{ tip }}$$
  ---
  Each fin has two faces, so the fin area is $A_f = 2 \times {{ count }} \times {{ length|si }} \times {{ side|si }} = {{ fin_area }}$.
  The exposed plate between the fins has $A_b = {{ side|si }}\,({{ side|si }} - {{ count }} \times {{ thickness|si }}) = {{ bare }}$. So

  $$Q = h(\eta A_f + A_b)(T_b - T_\infty) = {{ film|si }}\,({{ efficiency|si }} \times {{ fin_area|si }} + {{ bare|si }})({{ base|num }} - {{ air|num }}) = {{ heat }}$$
  ---
  Without fins, the plate of side $a$ would lose $ha^2(T_b - T_\infty)$, so the ratio is

  $$\frac{Q}{ha^2(T_b - T_\infty)} = \frac{ {{ heat|si }} }{ {{ film|si }} \times {{ side|si }}^2 \times ({{ base|num }} - {{ air|num }})} = {{ gain }}$$
  ---
  The loss is proportional to the excess temperature, so at the new power $Q'$ the plate is at

  $$T_b' = T_\infty + (T_b - T_\infty)\,\frac{Q'}{Q} = {{ air|num }} + ({{ base|num }} - {{ air|num }}) \times \frac{ {{ power|si }} }{ {{ heat|si }} } = {{ running }}$$
examples:
  - source: The fin equation integrated from the tip by solve_ivp, and the heat taken from the gradient at the base.
    givens: {count: 8, thickness: 1 mm, length: 35 mm, side: 120 mm, conductivity: 180 W/(m·K), film: 40 W/(m^2·K), base: 70 °C,
      air: 25 °C, power: 70 W}
    answers: {fin: 21.0819 1/m, efficiency: 85.0906 %, tip: 60.0249 °C, heat: 127.118 W, gain: 4.90423, running: 49.7802 °C}
