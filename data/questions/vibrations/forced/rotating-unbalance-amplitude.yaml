title: Amplitude due to a rotating unbalance
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  total_mass: {from: 60, to: 160, step: 10, unit: kg}
  unbalanced_mass: {from: 15, to: 35, step: 5, unit: kg}
  eccentricity: {from: 0.2, to: 1, step: 0.1, unit: mm}
  stiffness: {from: 60, to: 400, step: 20, unit: kN/m}
  speed: {of: [480, 600, 720, 750, 900, 960], unit: rpm}
solver: vibrations.forced.rotating_unbalance
require: [1.35 < frequency_ratio < 3]
text: >
  A motor-driven fan has a mass of {{ total_mass }}, which includes its rotor of {{ unbalanced_mass }}.
  The centre of mass of the rotor is {{ eccentricity }} from the axis of rotation. The fan runs at
  {{ speed }} on springs of combined stiffness {{ stiffness }}, and is guided to move vertically.
  Neglect damping.
ask:
  amplitude:
    prompt: The amplitude of its steady vibration
    unit: mm
    slips:
      - with: {total_mass: total_mass + unbalanced_mass}
        why: This adds the rotor to the mass of the fan, which already includes it.
      - with: {total_mass: total_mass - unbalanced_mass}
        why: This deducts the rotor from the vibrating mass; the rotor moves up and down with the rest.
      - value: force / stiffness
        why: That is the static deflection under the unbalanced force; it leaves out the inertia of the fan.
      - value: force / (stiffness + inertia_term)
        why: The inertia force opposes the spring force, so $k$ and $M\omega^2$ subtract.
      - value: force / inertia_term
        why: This neglects the spring; the amplitude tends to $me/M$ only at speeds far above resonance.
      - value: 2 * amplitude
        why: That is the travel from one extreme to the other, which is twice the amplitude.
solution: |
  With $\omega = 2\pi \times {{ speed|num }}/60 = {{ speed|to('rad/s') }}$, the unbalanced force is

  $$F_0 = me\omega^2 = {{ unbalanced_mass|si }} \times {{ eccentricity|si }} \times {{ speed|si }}^2 = {{ force }}$$
  ---
  This force drives the whole mass $M$. With no damping, the steady amplitude is

  $$X = \frac{F_0}{|k - M\omega^2|} = \frac{ {{ force|si }} }{|{{ stiffness|si }} - {{ total_mass|si }} \times {{ speed|si }}^2|}\ \text{m} = {{ amplitude }}$$
examples:
  - source: A published solution, which gives 0.127 mm.
    givens: {total_mass: 100 kg, unbalanced_mass: 20 kg, eccentricity: 0.5 mm, stiffness: 85 kN/m, speed: 600 rpm}
    answers: {amplitude: 0.12744 mm}
