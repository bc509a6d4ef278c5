title: Error of a thermometer in a well
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  length: {from: 50, to: 90, step: 10, unit: mm}
  wall: {of: [1, 1.5, 2], unit: mm}
  conductivity: {of: [40, 45, 50], unit: W/(m·K)}
  film: {from: 60, to: 120, step: 20, unit: W/(m^2·K)}
  reading: {from: 180, to: 300, step: 20, unit: °C}
  base: {from: 80, to: 140, step: 20, unit: °C}
let:
  fin: {formula: sqrt(film / (conductivity * wall)), unit: 1/m}
  factor: cosh(fin * length)
  gas: {formula: reading + (reading - base) / (factor - 1), unit: °C}
require:
  - factor > 3
  - factor < 9
text: |
  A thermometer at the bottom of the thin-walled well shown reads {{ reading }}, and the pipe wall is at {{ base }}. The
  well has a wall {{ wall }} thick ($k = {{ conductivity }}$), and the heat transfer coefficient between the gas and the well is {{ film }}. Neglect
  radiation, and the heat passing through the tip.
figure: heat.walls.thermometer_well
ask:
  gas:
    prompt: The true temperature of the gas
    unit: °C
    decimals: 1
    slips:

      - value: 0 °C + ((reading - 0 °C) * factor + (base - 0 °C)) / (factor - 1)
        why: This has a sign error; the fin relation gives $T_g = (T_L\cosh mL - T_0)/(\cosh mL - 1)$.
      - value: 0 °C + (reading - 0 °C) * factor / (factor - 1)
        why: This leaves out the temperature of the pipe wall; the excess at the base of the well is $T_g - T_0$.
      - value: reading - (reading - base) / (factor - 1)
        why: 'This subtracts the error; the well loses heat to the cooler pipe wall, so the gas is hotter than the reading.'
      - value: reading
        why: Conduction along the well keeps its tip below the gas temperature.
      - with: {film: film / 2}
        why: For a thin tube the ratio of perimeter to section is $1/t$, not $1/2t$.
      - value: reading + (reading - base) * tanh(fin * length) / (fin * length)
        why: This takes the error as $T_L - T_0$ times the fin efficiency $\tanh(mL)/(mL)$; the error is $(T_L - T_0)/(\cosh mL - 1)$.
      - value: reading + (reading - base) * tanh(fin * length)
        why: This takes the error as $(T_L - T_0)\tanh mL$; the error is $(T_L - T_0)/(\cosh mL - 1)$.
solution: |
  The well acts as a fin with an insulated tip. For a thin tube of wall thickness $t$, $P/A = \pi d/(\pi dt) = 1/t$, so

  $$m = \sqrt{\frac{h}{kt} } = \sqrt{\frac{ {{ film|si }} }{ {{ conductivity|si }} \times {{ wall|si }} } } = {{ fin }}, \qquad \cosh mL = \cosh({{ fin|si }} \times {{ length|si }}) = {{ factor }}$$
  ---
  The thermometer reads the tip temperature $T_L$. With the gas at $T_g$ and the pipe wall at $T_0$,
  $(T_g - T_L)\cosh mL = T_g - T_0$. Subtracting $T_g - T_L$ from both sides and rearranging,

  $$T_g = T_L + \frac{T_L - T_0}{\cosh mL - 1} = {{ reading|num }} + \frac{ {{ reading|num }} - {{ base|num }} }{ {{ factor }} - 1} = {{ gas }}$$
examples:
  - source: The fin equation integrated from the tip by solve_ivp, and the gas temperature found by brentq.
    givens: {length: 60 mm, wall: 1 mm, conductivity: 50 W/(m·K), film: 100 W/(m^2·K), reading: 180 °C, base: 140 °C}
    answers: {gas: 186.299 °C}
