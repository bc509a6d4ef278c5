title: Dunkerley's frequency of a shaft with three loads
exams: [rpsc, ese]
difficulty: hard
level: multi-step
family: dunkerley
givens:
  diameter: {from: 50, to: 80, step: 5, unit: mm}
  span: {of: [3, 3.2, 3.5], unit: m}
  modulus: {of: [200, 210], unit: GPa}
  loads: {from: 500, to: 1500, step: 250, unit: N, length: 3, distinct: true}
  positions: {of: [[1, 2, 2.5], [0.6, 1.5, 2.4], [0.8, 1.6, 2.5], [0.75, 1.5, 2.25], [0.6, 1.2, 2.2]], unit: m}
solver: vibrations.transverse.dunkerley_point_loads
require: [total_deflection < 20 mm]
text: >
  A solid steel shaft of diameter {{ diameter }} is simply supported in short bearings A and B,
  {{ span }} apart. It carries three wheels weighing {{ loads }}, at {{ positions }} from A
  respectively. Neglect the mass of the shaft, and take $E = {{ modulus }}$ and $g = 9.81\ \mathrm{m/s^2}$.
figure: vibrations.transverse.shaft_with_point_loads
ask:
  deflections:
    prompt:
      - The static deflection under the {{ loads[0] }} wheel, if it acts alone,
      - The static deflection under the {{ loads[1] }} wheel, if it acts alone,
      - The static deflection under the {{ loads[2] }} wheel, if it acts alone,
    unit: mm
    marks: 2
  frequency:
    prompt: The lowest natural frequency of transverse vibration, by Dunkerley's method,
    unit: Hz
    decimals: 2
    marks: 4
    follows: sqrt(g / sum(deflections)) / (2 * pi)
    slips:
      - with: {modulus: 2 * modulus}
        why: Bending takes $I = \pi d^4/64$, not the polar moment $\pi d^4/32$.
      - value: frequency * sqrt(total_deflection / max(deflections))
        why: This uses only the largest deflection; every wheel lowers the frequency, so all three are added.
      - value: frequency * 2 * pi
        why: That is the frequency in rad/s; divide it by $2\pi$.
      - with: {positions: '[span / 2, span / 2, span / 2]'}
        why: The deflection $WL^3/(48EI)$ holds only for a load at mid-span.
      - with: {modulus: modulus / 3}
        why: The 3 was left out of the denominator of $Wa^2b^2/(3EIL)$.
      - value: sqrt(3 * g / total_deflection) / (2 * pi)
        why: This uses the mean of the three deflections; Dunkerley's method needs their sum.
parts:
  - prompt: Derive Dunkerley's formula for a light shaft that carries two masses, and extend it to any number of masses.
    points:
      - of:
          - text: Each deflection is the sum of the inertia forces times the influence coefficients, as in $y_1 = \omega^2(a_{11}m_1y_1 + a_{12}m_2y_2)$.
            terms: [influence | flexibility]
          - text: Eliminating the amplitudes gives a quadratic in $1/\omega^2$.
            terms: [quadratic | determinant]
          - text: The sum of its roots is $a_{11}m_1 + a_{22}m_2$.
            terms: [roots]
          - text: Neglecting the higher mode, $1/\omega^2 = \sum\delta_i/g$, with each deflection due to one load alone.
            terms: [neglect | neglected | neglecting | negligible, alone | separately]
    answer: |
      Let the influence coefficient $a_{ij}$ be the deflection at mass $i$ due to a unit load at mass $j$. In free vibration at $\omega$,
      the only loads are the inertia forces $m\omega^2y$, so

      $$y_1 = \omega^2(a_{11}m_1y_1 + a_{12}m_2y_2), \qquad y_2 = \omega^2(a_{21}m_1y_1 + a_{22}m_2y_2)$$

      Eliminating $y_1/y_2$ gives a quadratic in $1/\omega^2$:

      $$\frac{1}{\omega^4} - \frac{a_{11}m_1 + a_{22}m_2}{\omega^2} + m_1m_2(a_{11}a_{22} - a_{12}a_{21}) = 0$$

      The sum of its roots is $1/\omega_1^2 + 1/\omega_2^2 = a_{11}m_1 + a_{22}m_2$. The second frequency is much higher than the first, so
      $1/\omega_2^2$ is neglected. Also $a_{ii}m_i = \delta_i/g$, where $\delta_i$ is the static deflection under the weight $i$ acting alone.
      Each further mass adds one such term, so

      $$\frac{1}{\omega_1^2} \approx \frac{\delta_1 + \delta_2 + \dots}{g}$$
  - prompt: Estimate the fundamental frequency of transverse vibration by Dunkerley's method.
    asks: [deflections, frequency]
  - prompt: Is this estimate above or below the true frequency? Give the reason.
    points:
      - of:
          - text: It is below the true frequency.
            terms: [below | lower | less | underestimate]
          - text: The sum of $1/\omega_i^2$ includes the higher modes as well as the first.
            terms: [higher modes | higher frequencies | other modes]
    answer: >-
      It is a little below the true frequency. The sum $\sum\delta_i/g$ equals the sum of $1/\omega^2$ over all the
      modes. Dunkerley's method neglects the higher modes and assigns the whole sum to the first, which makes its
      frequency too low.
solution: |
  The second moment of area of the shaft is

  $$I = \frac{\pi d^4}{64} = \frac{\pi \times {{ diameter|si }}^4}{64} = {{ second_moment|to('m^4') }}$$

  A load $W$ acting alone, at $a$ from one bearing and $b$ from the other, deflects the shaft under
  itself by $\delta = Wa^2b^2/(3EIL)$. Here

  $$3EIL = 3 \times {{ modulus|num }} \times 10^9 \times {{ second_moment|si }} \times {{ span|si }} = {{ divisor }}$$

  {% for load in loads %}
  $$\delta_{{ loop.index }} = \frac{ {{ load|si }} \times {{ positions[loop.index0]|si }}^2 \times {{ remainders[loop.index0]|si }}^2}{ {{ divisor|si }} } = {{ deflections[loop.index0]|to('m') }} = {{ deflections[loop.index0]|to('mm') }}$$
  {% endfor %}
  ---
  By Dunkerley's rule, $1/\omega^2 = \sum\delta_i/g$. The deflections
  add to ${{ deflections[0]|num('mm') }} + {{ deflections[1]|num('mm') }} + {{ deflections[2]|num('mm') }} = {{ total_deflection }}$, so

  $$f = \frac{1}{2\pi}\sqrt{\frac{g}{\delta_1 + \delta_2 + \delta_3}} = \frac{1}{2\pi}\sqrt{\frac{9.81}{ {{ total_deflection|si }} }} = {{ frequency }}$$


examples:
  - source: A published solution, which gives 7.24 mm, 10.86 mm, 2.12 mm and 3.5 Hz.
    givens: {diameter: 50 mm, span: 3 m, modulus: 200 GPa, loads: [1000 N, 1500 N, 750 N], positions: [1 m, 2 m, 2.5 m]}
    answers: {deflections: [7.2433 mm, 10.865 mm, 2.1221 mm], frequency: 3.5047 Hz}
