title: Magnification factor from the equation of motion
exams: [gate, ese]
difficulty: medium
level: multi-step
family: harmonic-response
givens:
  mass: {of: [2, 4, 5, 8, 10], unit: kg}
  damping: {from: 10, to: 80, step: 10, unit: N·s/m}
  stiffness: {of: [200, 320, 400, 500, 640, 800, 1000], unit: N/m}
  force: {from: 4, to: 20, step: 2, unit: N}
  forcing_frequency: {from: 4, to: 20, step: 1, unit: rad/s}
solver: vibrations.forced.response_from_damping
require:
  - 0.6 < frequency_ratio < 1.6
  - abs(magnification - 1) > 0.06
  - 0.25 < damping_term < 1.2
text: |
  The displacement $x$ of a machine part, in metres, obeys

  $${{ mass|si }}\ddot{x} + {{ damping|si }}\dot{x} + {{ stiffness|si }}x = {{ force|si }}\cos {{ forcing_frequency|si }}t$$

  where $t$ is in seconds and each term is in newtons.
ask:
  amplitude: {prompt: The steady-state amplitude, unit: mm, marks: 3}
  magnification:
    prompt: The magnification factor
    marks: 1
    options_between: [0, 12]
    follows: amplitude * stiffness / force
    slips:
      - with: {damping: 0 * damping}
        why: The damping term was left out of the denominator.
      - with: {damping: damping / 2}
        why: The damping term is $2\zeta r$, not $\zeta r$.
      - value: magnification * hypot(1, damping_term)
        why: That is the transmissibility, which also counts the force in the damper.
      - value: 1 / (abs(elastic_term) + damping_term)
        why: The terms $1 - r^2$ and $2\zeta r$ are at right angles, so it is their squares that add.
      - value: 1 / magnification
        why: That is the static deflection over the amplitude, which is the ratio inverted.
parts:
  - Calculate the steady-state amplitude and the magnification factor.
solution: |
  Comparison with $m\ddot{x} + c\dot{x} + kx = F_0\cos\omega t$ gives $m = {{ mass }}$,
  $c = {{ damping }}$, $k = {{ stiffness }}$, $F_0 = {{ force }}$ and $\omega = {{ forcing_frequency }}$.
  The steady amplitude is

  $$X = \frac{F_0}{\sqrt{(k - m\omega^2)^2 + (c\omega)^2}}$$

  $$X = \frac{ {{ force|si }} }{\sqrt{({{ stiffness|si }} - {{ mass|si }} \times {{ forcing_frequency|si }}^2)^2 + ({{ damping|si }} \times {{ forcing_frequency|si }})^2}} = {{ amplitude|to('m') }} = {{ amplitude }}$$
  ---
  The magnification factor compares this with the static deflection, $F_0/k = {{ force|si }}/{{ stiffness|si }} = {{ static_deflection|to('m') }}$, so

  $$M = \frac{X}{F_0/k} = \frac{ {{ amplitude|si }} }{ {{ static_deflection|si }} } = {{ magnification }}$$
examples:
  - source: A published solution, which gives 0.1 m and 1.
    givens: {mass: 5 kg, damping: 20 N·s/m, stiffness: 80 N/m, force: 8 N, forcing_frequency: 4 rad/s}
    answers: {amplitude: 0.1 m, magnification: 1}
  - source: Off resonance, k - m w^2 = 300 and c w = 400 N/m are two sides of a 3-4-5 triangle, so X = 10/500 m.
    givens: {mass: 5 kg, damping: 40 N·s/m, stiffness: 800 N/m, force: 10 N, forcing_frequency: 10 rad/s}
    answers: {amplitude: 20 mm, magnification: 1.6}
