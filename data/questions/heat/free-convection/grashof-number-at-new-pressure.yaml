title: Grashof number of a compressed gas
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  squeeze: {of: [2, 3, 4], exact: true}
  size: {of: [2, 3, 5], exact: true}
  difference: {from: 10, to: 60, step: 1, unit: K}
let:
  ratio: squeeze^2 / size^3
text: |
  A hot sphere hangs in a large vessel of still ideal gas. It is replaced by a sphere of 1/{{ size }} the diameter, and
  the absolute pressure is multiplied by {{ squeeze }}. All temperatures stay the same, and so does the dynamic
  viscosity.
ask:
  ratio:
    prompt: The ratio of the new Grashof number to the old
    expression: squeeze^2 / size^3
    slips:
      - value: 1 / size^3
        why: The kinematic viscosity falls as the density rises.
      - value: squeeze / size^3
        why: The kinematic viscosity is squared in the Grashof number.
      - value: squeeze^2 / size
        why: The Grashof number varies as the cube of the size.
      - value: 1 / (squeeze^2 * size^3)
        why: A denser gas has a smaller kinematic viscosity, not a larger one.
      - value: squeeze^2 / size^2
        why: The Grashof number varies as the cube of the size, not the square.
solution: |
  The Grashof number is $g\beta\,\Delta T\,D^3\rho^2/\mu^2$. At fixed temperatures $\beta = 1/T$ does not change, and
  the density is proportional to the pressure. The ratio is ${{ squeeze }}^2/{{ size }}^3 = {{ ratio }}$.
examples:
  - source: Both numbers from the fluids library.
    givens: {squeeze: 4, size: 5, difference: 11 K}
    answers: {ratio: 0.128}
