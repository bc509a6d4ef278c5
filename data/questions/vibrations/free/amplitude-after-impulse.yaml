title: Amplitude after a hammer blow
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  mass: {of: [1, 2, 2.5, 4, 5, 8], unit: kg}
  stiffness: {of: [4, 5, 8, 10, 16, 20], unit: kN/m}
  force: {from: 2, to: 8, step: 1, unit: kN}
  duration: {of: [0.1, 0.2, 0.25, 0.4, 0.5], unit: ms}
solver: vibrations.free.amplitude_after_impulse
require: [duration < period / 100, 1 mm < amplitude < 40 mm]
text: >
  A block of mass {{ mass }} lies at rest on a smooth horizontal table, joined to a wall by an
  unstretched spring of stiffness {{ stiffness }}. A hammer strikes it along the spring with a force
  that may be taken as a constant {{ force }} lasting {{ duration }}. There is no damping.
ask:
  initial_velocity: {prompt: The velocity of the block just after the blow, unit: m/s}
  amplitude:
    prompt: The amplitude of the vibration that follows the blow
    unit: mm
    decimals: 2
    follows: initial_velocity * sqrt(mass / stiffness)
    slips:
      - value: amplitude * 2 * pi
        why: This divides the velocity by the natural frequency in Hz; it must be in rad/s.
      - value: 2 * amplitude
        why: That is the travel from one extreme to the other, which is twice the amplitude.
      - value: amplitude / sqrt(2)
        why: This takes the energy of the spring as $kX^2$; it is $kX^2/2$.
      - value: initial_velocity * mass / stiffness / (1 s)
        why: This divides the velocity by $k/m$; the natural frequency is $\sqrt{k/m}$.
      - value: amplitude / 2
        why: The force is constant, so the impulse is $F\,\Delta t$, not the $F\,\Delta t/2$ of a triangular pulse.
parts:
  - Determine the velocity of the block just after the blow and the amplitude of the resulting vibration.
solution: |
  The natural frequency of the block on its spring is

  $$\omega_n = \sqrt{\frac{k}{m}} = \sqrt{\frac{ {{ stiffness|si }} }{ {{ mass|si }} }} = {{ natural_frequency }}$$

  The period $2\pi/\omega_n$, {{ period|to('ms') }}, is far longer than the blow. The blow is therefore an impulse,
  which gives the block a velocity before it has moved:

  $$v_0 = \frac{F\,\Delta t}{m} = \frac{ {{ force|si }} \times {{ duration|si }} }{ {{ mass|si }} } = {{ initial_velocity }}$$
  ---
  The block then moves as $x = (v_0/\omega_n)\sin\omega_n t$, so

  $$X = \frac{v_0}{\omega_n} = \frac{ {{ initial_velocity|si }} }{ {{ natural_frequency|si }} } = {{ amplitude|to('m') }} = {{ amplitude }}$$
examples:
  - source: A published solution, which gives 0.5 m/s and 5 mm.
    givens: {mass: 1 kg, stiffness: 10 kN/m, force: 5 kN, duration: 0.0001 s}
    answers: {initial_velocity: 0.5 m/s, amplitude: 5 mm}
