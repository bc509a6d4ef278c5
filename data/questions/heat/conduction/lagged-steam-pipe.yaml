title: Heat lost by a lagged steam pipe
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: critical-radius
givens:
  diameter: {of: [60, 80, 100, 120, 150], unit: mm}
  thickness: {of: [25, 30, 40, 50], unit: mm}
  length: {of: [4, 5, 8, 10], unit: m}
  conductivity: {of: [0.05, 0.06, 0.08], unit: W/(m·K)}
  film: {of: [8, 10, 12], unit: W/(m^2·K)}
  pipe_temperature: {from: 150, to: 250, step: 10, unit: °C}
  air_temperature: {of: [20, 25, 30], unit: °C}
solver: heat.conduction.lagged_pipe
figure: heat.conduction.lagged_pipe
text: >
  A steam pipe, {{ length }} long and {{ diameter }} in outside diameter, is covered with insulation
  {{ thickness }} thick, of conductivity {{ conductivity }}. The pipe's outer surface stays at
  {{ pipe_temperature }}, and the room is at {{ air_temperature }}. The coefficient for convection and
  radiation together at the exposed surface is {{ film }}. Heat flows steadily and radially.
ask:
  lagging_resistance:
    prompt: The conduction resistance of the insulation on the whole pipe
    unit: K/W
    marks: 3
  loss:
    prompt: The rate of heat loss from the insulated pipe
    unit: W
    decimals: 0
    marks: 4
    follows: (pipe_temperature - air_temperature) / (lagging_resistance + 1 / (film * pi * (diameter + 2 * thickness) * length))
    slips:
      - value: (pipe_temperature - air_temperature) / lagging_resistance
        why: 'This neglects the film on the exposed surface, which is a second resistance in series.'
      - value: (pipe_temperature - air_temperature) / (lagging_resistance + film_resistance * outer_radius / inner_radius)
        why: The film acts on the outer area of the insulation, not on the area of the pipe.
      - with: {thickness: thickness / 2}
        why: The insulation adds twice its thickness to the diameter.
      - value: (pipe_temperature - air_temperature) / (thickness / (conductivity * pi * diameter * length) + film_resistance)
        why: The insulation is not a plane wall with the pipe's area; its area grows with the radius.
      - value: (pipe_temperature - air_temperature) / (2 * lagging_resistance + film_resistance)
        why: The resistance of a cylinder has $2\pi kL$ in its denominator, not $\pi kL$.
  surface_temperature:
    prompt: The temperature of the outer surface of the insulation
    unit: °C
    decimals: 1
    options_between: [air_temperature, pipe_temperature]
    follows: air_temperature + loss / (film * pi * (diameter + 2 * thickness) * length)
  saving:
    prompt: The percentage of the bare pipe's heat loss that the insulation saves, for the same surface coefficient,
    unit: '%'
    decimals: 1
    marks: 3
    follows: 1 - loss / (film * pi * diameter * length * (pipe_temperature - air_temperature))
parts:
  - prompt: Derive an expression for the conduction resistance of a hollow cylinder, and evaluate it for the insulation.
    asks: [lagging_resistance]
    points:
      - each: 2
        of:
          - {text: 'By Fourier''s law $Q = -2\pi rLk\,dT/dr$, and $Q$ is the same at every radius.', terms: [Fourier]}
          - {text: 'Integration from $r_1$ to $r_2$ gives $R = \ln(r_2/r_1)/(2\pi kL)$.', terms: [integrating | integration | integrate]}
    answer: |
      Consider steady radial conduction, with constant conductivity $k$ and no generation, in a cylinder of length $L$ whose
      surfaces $r_1$ and $r_2$ are at $T_1$ and $T_2$. The same heat $Q$ crosses every radius $r$, through the area $2\pi rL$.
      By Fourier's law $Q = -2\pi rLk\,dT/dr$. Separating the variables and integrating,

      $$Q\int_{r_1}^{r_2}\frac{dr}{r} = -2\pi kL\int_{T_1}^{T_2}dT, \qquad Q\ln\frac{r_2}{r_1} = 2\pi kL(T_1 - T_2)$$

      The resistance is therefore $R_k = (T_1 - T_2)/Q = \ln(r_2/r_1)/(2\pi kL)$.
  - prompt: Calculate the rate of heat loss and the temperature of the exposed surface.
    asks: [loss, surface_temperature]
  - prompt: By what percentage does the insulation reduce the heat loss? Take the same surface coefficient for the bare pipe.
    asks: [saving]
solution: |
  The insulation runs from $r_1 = {{ inner_radius }}$ to $r_2 = {{ outer_radius }}$. As a hollow cylinder, it has the resistance

  $$R_k = \frac{\ln(r_2/r_1)}{2\pi kL} = \frac{\ln({{ outer_radius|num }}/{{ inner_radius|num }})}{2\pi \times {{ conductivity|si }} \times {{ length|si }} } = {{ lagging_resistance }}$$
  ---
  The film on the outer surface of the insulation has the resistance

  $$R_h = \frac{1}{2\pi r_2 Lh} = \frac{1}{2\pi \times {{ outer_radius|si }} \times {{ length|si }} \times {{ film|si }} } = {{ film_resistance }}$$
  ---
  The two resistances are in series between the pipe and the room:

  $$Q = \frac{T_1 - T_\infty}{R_k + R_h} = \frac{ {{ pipe_temperature|num }} - {{ air_temperature|num }} }{ {{ lagging_resistance|si }} + {{ film_resistance|si }} } = {{ loss }}$$
  ---
  This heat crosses the film, so the outer surface is at

  $$T_2 = T_\infty + QR_h = {{ air_temperature|num }} + {{ loss|si }} \times {{ film_resistance|si }} = {{ surface_temperature }}$$
  ---
  The bare pipe would lose

  $$Q_0 = h\pi DL(T_1 - T_\infty) = {{ film|si }} \times \pi \times {{ diameter|si }} \times {{ length|si }} \times ({{ pipe_temperature|num }} - {{ air_temperature|num }}) = {{ bare_loss }}$$

  The saving is $1 - Q/Q_0 = 1 - {{ loss|si }}/{{ bare_loss|si }} = {{ saving }}$.
examples:
  - source: cylindrical_heat_transfer and R_cylinder of the ht library.
    givens: {diameter: 100 mm, thickness: 40 mm, length: 5 m, conductivity: 0.08 W/(m·K), film: 10 W/(m^2·K), pipe_temperature: 200 °C, air_temperature: 30 °C}
    answers: {lagging_resistance: 0.23387 K/W, loss: 631.41 W, surface_temperature: 52.331 °C, saving: 76.355 %}
