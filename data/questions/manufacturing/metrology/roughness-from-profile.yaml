title: Centre-line average from a magnified trace
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  height: {from: 12, to: 30, step: 2, unit: mm}
  land: {of: [8, 10, 12], unit: mm}
  valley: {from: 20, to: 35, step: 5, unit: mm}
  vertical: {of: [2000, 5000, 10000], exact: true}
  horizontal: {of: [50, 100], exact: true}
let:
  level: {formula: height * land / (land + valley), unit: mm}
  mean_gap: {formula: 2 * level * valley / (land + valley), unit: mm}
  roughness: {formula: mean_gap / vertical, unit: µm}
spare: [horizontal]
text: >
  The figure shows an idealised periodic trace of a surface, with sizes as measured on the chart. The vertical magnification is {{ vertical }} and the horizontal
  magnification is {{ horizontal }}.
figure: manufacturing.gauging.square_trace
ask:
  roughness:
    prompt: The centre-line average roughness $R_a$
    unit: µm
    decimals: 2
    tolerance: 1 %
    slips:
      - {value: height / 2 / vertical, why: 'The mean line is not at half height, since the lands and valleys differ in width.'}
      - {value: height / vertical, why: That is the peak-to-valley height.}
      - {value: level / vertical, why: That is the height of the mean line above the valleys.}
      - {value: roughness / 2, why: This counts the area on only one side of the mean line.}
      - {value: height * sqrt(land * valley) / (land + valley) / vertical, why: That is the root-mean-square roughness.}
      - {value: height / 4 / vertical, why: A quarter of the height holds for a triangular profile.}
solution: |
  Let the lands have the width $a$, the valleys the width $b$, and the trace the height $H$. The mean line, at a height $y$ above the valleys, has equal areas above and below it: $(H - y)a = yb$. So

  $$y = \frac{Ha}{a + b} = \frac{ {{ height|num }} \times {{ land|num }} }{ {{ land|num }} + {{ valley|num }} } = {{ level }}$$
  ---
  The mean deviation is the sum of these two areas, $2yb$, divided by the length of one period: $2 \times {{ level|num }} \times {{ valley|num }}/({{ land|num }} + {{ valley|num }}) = {{ mean_gap }}$.
  ---
  The horizontal magnification cancels in this ratio. Dividing by the vertical magnification, $R_a = {{ mean_gap }}/{{ vertical }} = {{ roughness }}$.
examples:
  - source: The mean absolute deviation of 400 sampled heights.
    givens: {height: 20 mm, land: 10 mm, valley: 30 mm, vertical: 5000, horizontal: 100}
    answers: {roughness: 1.5 µm}
