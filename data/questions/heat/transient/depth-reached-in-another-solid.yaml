title: Depth of heating in another solid
exams: [gate, ese]
difficulty: medium
level: insight
family: penetration-depth
givens:
  depth: {from: 10, to: 30, step: 2, unit: mm}
  first: {of: [2, 3, 4, 5], unit: min}
  second: {from: 8, to: 20, step: 2, unit: min}
  alpha: {of: [4, 5, 6], unit: mm^2/s}
  beta: {of: [12, 15, 18], unit: mm^2/s}
let:
  new: {formula: depth * sqrt(beta * second / (alpha * first)), unit: mm}
text: |
  Two very thick blocks start at one uniform temperature, and their faces are suddenly held at one higher temperature.
  In the first, of diffusivity {{ alpha }}, a certain temperature is reached at a depth of {{ depth }} after
  {{ first }}. The second has a diffusivity of {{ beta }}.
ask:
  new:
    prompt: The depth in the second block at which that temperature is reached after {{ second }}
    unit: mm
    decimals: 1
    slips:
      - value: new^2 / depth
        why: The depth grows as the square root of $\alpha t$.
      - with: {beta: alpha}
        why: The diffusivities differ too.
      - value: depth * beta / alpha * sqrt(second / first)
        why: The diffusivity also stands under the square root.
      - with: {alpha: beta, beta: alpha}
        why: Heat goes deeper in the solid of higher diffusivity.
solution: |
  In a semi-infinite solid the temperature depends only on $x/\sqrt{\alpha t}$. Keeping that the same,

  $$x = {{ depth|num }}\sqrt{\frac{ {{ beta|num }} \times {{ second|num }} }{ {{ alpha|num }} \times {{ first|num }} }} = {{ new }}$$
examples:
  - source: The two error-function profiles matched by brentq.
    givens: {depth: 10 mm, first: 3 min, second: 20 min, alpha: 4 mm^2/s, beta: 15 mm^2/s}
    answers: {new: 50 mm}
