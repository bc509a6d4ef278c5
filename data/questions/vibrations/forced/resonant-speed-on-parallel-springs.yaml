title: Resonant speed of a machine on four springs
exams: [gate, ese]
difficulty: easy
level: multi-step
givens:
  mass: {from: 200, to: 600, step: 20, unit: kg}
  stiffnesses:
    of: [[0.4, 0.4, 0.6, 0.6], [0.5, 0.5, 1, 1], [0.8, 0.8, 1.2, 1.2], [1, 1, 1.5, 1.5], [1, 1, 2, 2],
      [1.5, 1.5, 2.5, 2.5], [2, 2, 3, 3], [2, 2, 4, 4], [3, 3, 5, 5], [4, 4, 8, 8]]
    unit: MN/m
solver: vibrations.forced.resonant_speed_on_parallel_springs
text: >
  A compressor of mass {{ mass }} is mounted on four springs, one at each corner, of stiffness
  {{ stiffnesses }}. They are so placed that it moves vertically without tilting. A slight unbalance
  in its shaft excites it once in each revolution. Damping is negligible.
ask:
  natural_frequency: {prompt: The natural frequency of vertical vibration, unit: rad/s, decimals: 1}
  resonant_speed:
    prompt: The shaft speed at which resonance occurs
    unit: rpm
    decimals: 0
    marks: 1
    follows: natural_frequency
    slips:
      - value: sqrt(1 / sum(1 / stiffnesses) / mass)
        why: The springs deflect equally, so they act in parallel, not in series.
      - with: {stiffnesses: stiffnesses / 2}
        why: There are two springs of each stiffness, and all four carry the machine.
      - with: {mass: mass / 4}
        why: This uses the stiffness of all four springs with a quarter of the mass; together they carry the whole mass.
      - value: resonant_speed * 2 * pi
        why: This takes $\sqrt{k/m}$ to be in Hz; it is in rad/s, and must be divided by $2\pi$.
      - value: resonant_speed * 2 * pi / 60
        why: That is the natural frequency in rad/s, not yet converted to rpm.
      - value: sqrt(4 * max(stiffnesses) / mass)
        why: This gives all four springs the greater stiffness, which only two of them have.
parts:
  - Calculate the natural frequency of vertical vibration and the shaft speed at resonance.
solution: |
  All four springs deflect by the same amount, so their stiffnesses add:

  $$k = {{ stiffnesses[0]|num }} + {{ stiffnesses[1]|num }} + {{ stiffnesses[2]|num }} + {{ stiffnesses[3]|num }} = {{ total_stiffness|to('MN/m') }}$$
  ---
  The natural frequency of the whole mass on this stiffness is

  $$\omega_n = \sqrt{\frac{k}{m}} = \sqrt{\frac{ {{ total_stiffness|num('MN/m') }} \times 10^6}{ {{ mass|si }} }} = {{ natural_frequency }}$$
  ---
  Resonance occurs when the shaft turns at this frequency:

  $$N = \frac{60\,\omega_n}{2\pi} = \frac{60 \times {{ natural_frequency|si }} }{2\pi} = {{ resonant_speed }}$$
examples:
  - source: A published solution, which gives 632.455 rad/s and 6040 rpm.
    givens: {mass: 240 kg, stiffnesses: [16 MN/m, 16 MN/m, 32 MN/m, 32 MN/m]}
    answers: {natural_frequency: 632.46 rad/s, resonant_speed: 6039.5 rpm}
