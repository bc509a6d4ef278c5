title: Elastic curve of a span with an off-centre load
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  near: {of: [1, 1.5, 2], unit: m}
  far: {from: 3, to: 5, step: 0.5, unit: m}
  load: {from: 20, to: 60, step: 10, unit: kN}
  rigidity: {from: 8000, to: 16000, step: 2000, unit: kN·m^2}
let:
  span: {formula: near + far, unit: m}
  slope: {formula: load * near * (span^2 - near^2) / (6 * rigidity * span), unit: mrad}
  under: load * near^2 * far^2 / (3 * rigidity * span)
  place: sqrt((span^2 - near^2) / 3)
  greatest: 2 * slope * place / 3
forms: [long]
text: >
  A light simply supported beam AB has $EI = {{ rigidity }}$. It carries a point load $W = {{ load }}$ at
  $a = {{ far }}$ from A and $b = {{ near }}$ from B.
ask:
  slope:
    prompt: The magnitude of the slope at A
    unit: mrad
    decimals: 2
    tolerance: 2 %
  under:
    prompt: The deflection under the load
    unit: mm
    decimals: 2
    marks: 3
    slips:
      - {value: load * span^3 / (48 * rigidity), why: The load is not at mid-span.}
      - {value: load * near^3 / (3 * rigidity), why: The beam is not a cantilever.}
      - {value: under * near * far / span^2, why: That holds for fixed ends.}
  place:
    prompt: The distance of the maximum deflection from A
    unit: m
    decimals: 2
    marks: 3
  greatest:
    prompt: The maximum deflection
    unit: mm
    decimals: 2
    marks: 3
    follows: 2 * slope * place / 3
parts:
  - prompt: Derive the equation of the elastic curve by Macaulay's method, and hence find the magnitude of the slope at A.
    asks: [slope]
    points:
      - each: 2
        of:
          - text: With $x$ from A and $y$ upwards, the bending moment gives $EIy'' = Wbx/L - W[x - a]$, where the bracket counts only when positive.
            terms:
              - 'Wbx/L | W b x/L | RA x | R_A x'
              - 'W[x − a] | W[x - a]'
          - text: Integrating twice gives $EIy = Wbx^3/6L - W[x - a]^3/6 + C_1x + C_2$.
            terms:
              - 'Wbx³/6L | Wbx^3/6L | W b x^3/6L | RA x^3/6 | R_A x^3/6'
              - '[x − a]³/6 | [x - a]³/6 | [x - a]^3/6'
          - text: The deflection is zero at both supports, so $C_2 = 0$ and $C_1 = -Wb(L^2 - b^2)/6L$.
            terms:
              - 'C2 = 0 | C_2 = 0'
              - '(L² − b²)/6L | (L² - b²)/6L | (L^2 - b^2)/6L'
    answer: |
      For a span $L$, moments about B give $R_A = Wb/L$. Measure $x$ from A and $y$ upwards. One expression for the bending
      moment serves the whole beam if the term in square brackets is ignored whenever it is negative:

      $$EIy'' = Wbx/L - W[x - a]$$

      Integrating twice, with the bracket kept whole,

      $$EIy' = Wbx^2/2L - W[x - a]^2/2 + C_1$$

      $$EIy = Wbx^3/6L - W[x - a]^3/6 + C_1x + C_2$$

      At $x = 0$ the deflection is zero and the bracket is ignored, so $C_2 = 0$. At $x = L$ the deflection is zero and the
      bracket equals $b$, so $WbL^2/6 - Wb^3/6 + C_1L = 0$, or $C_1 = -Wb(L^2 - b^2)/6L$. The elastic curve is

      $$EIy = -\frac{Wbx}{6L}(L^2 - b^2 - x^2) - \frac{W[x - a]^3}{6}$$
  - prompt: Calculate the downward deflection under the load.
    asks: [under]
  - prompt: Determine the magnitude of the maximum deflection and its distance from A.
    asks: [place, greatest]
solution: |
  At A, $EIy' = C_1$. With $L = {{ far|num }} + {{ near|num }} = {{ span }}$, the slope there has the magnitude

  $$\theta_A = \frac{Wb(L^2 - b^2)}{6EIL} = \frac{ {{ load|num }} \times {{ near|num }}\,({{ span|num }}^2 - {{ near|num }}^2)}{6 \times {{ rigidity|num }} \times {{ span|num }} }\ \text{rad} = {{ slope }}$$
  ---
  At $x = a$ the bracket is zero, and $L^2 - b^2 - a^2 = 2ab$. The elastic curve gives the downward deflection

  $$\delta = \frac{Wa^2b^2}{3EIL} = \frac{ {{ load|num }} \times {{ far|num }}^2 \times {{ near|num }}^2}{3 \times {{ rigidity|num }} \times {{ span|num }} }\ \text{m} = {{ under }}$$
  ---
  The deflection is maximum where the slope is zero. This is in the longer segment, next to A, where the bracket is ignored.
  Then $Wbx^2/2L + C_1 = 0$, so

  $$x = \sqrt{\frac{L^2 - b^2}{3}} = \sqrt{\frac{ {{ span|num }}^2 - {{ near|num }}^2}{3}} = {{ place }}$$
  ---
  There $L^2 - b^2 - x^2 = \frac{2}{3}(L^2 - b^2)$, so the elastic curve gives, in mrad and m,

  $$\delta_{\max} = \frac{2}{3} \cdot \frac{Wb(L^2 - b^2)}{6EIL}\,x = \frac{2}{3}\,\theta_Ax = \frac{2}{3} \times {{ slope|num }} \times {{ place|num }} = {{ greatest }}$$
examples:
  - source: A beam-element model, searched along its cubic.
    givens: {near: 1.5 m, far: 4.5 m, load: 40 kN, rigidity: 10000 kN·m^2}
    answers: {slope: 5.625 mrad, under: 10.125 mm, place: 3.3541 m, greatest: 12.578 mm}
