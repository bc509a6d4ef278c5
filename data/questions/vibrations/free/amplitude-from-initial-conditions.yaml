title: Amplitude from the starting displacement and velocity
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  initial_displacement: {from: 2, to: 10, step: 1, unit: cm}
  initial_velocity: {from: 0.2, to: 1.2, step: 0.1, unit: m/s}
  natural_frequency: {of: [4, 5, 8, 10, 12, 15, 20, 25], unit: rad/s}
solver: vibrations.free.amplitude_from_initial_conditions
require: [0.5 < velocity_term / initial_displacement < 2]
text: >
  An undamped spring–mass system has a natural frequency of {{ natural_frequency }}. At $t = 0$ the
  mass is {{ initial_displacement }} from its equilibrium position and is moving away from it at
  {{ initial_velocity }}.
ask:
  amplitude:
    prompt: The amplitude of the motion
    unit: cm
    decimals: 2
    options_between: [initial_displacement - 0.001 cm, 10 * amplitude]
    slips:
      - value: initial_displacement
        why: The mass is still moving outwards, so it goes beyond its starting displacement.
      - value: velocity_term
        why: That would be the amplitude had the mass started from its equilibrium position.
      - value: initial_displacement + velocity_term
        why: The sine and cosine terms are 90° apart, so it is their squares that add.
      - value: hypot(initial_displacement, sqrt(2) * velocity_term)
        why: This takes the initial kinetic energy as $mv_0^2$; it is $mv_0^2/2$.
      - value: 2 * amplitude
        why: That is the travel from one extreme to the other, which is twice the amplitude.
solution: |
  With an initial displacement $x_0$ and velocity $v_0$, the motion is $x = x_0\cos\omega_n t + (v_0/\omega_n)\sin\omega_n t$, in which

  $$\frac{v_0}{\omega_n} = \frac{ {{ initial_velocity|si }} }{ {{ natural_frequency|si }} } = {{ velocity_term|to('m') }} = {{ velocity_term|to('cm') }}$$
  ---
  The two terms are 90° out of phase, so the amplitude is

  $$X = \sqrt{x_0^2 + (v_0/\omega_n)^2} = \sqrt{ {{ initial_displacement|num }}^2 + {{ velocity_term|num('cm') }}^2} = {{ amplitude }}$$
examples:
  - source: A published solution, which gives 10 cm.
    givens: {initial_displacement: 10 cm, initial_velocity: 0 m/s, natural_frequency: 5 rad/s}
    answers: {amplitude: 10 cm}
  - source: By energy per unit mass, 100 X^2 = 100 (0.03)^2 + 0.4^2 = 0.25.
    givens: {initial_displacement: 3 cm, initial_velocity: 0.4 m/s, natural_frequency: 10 rad/s}
    answers: {amplitude: 5 cm}
