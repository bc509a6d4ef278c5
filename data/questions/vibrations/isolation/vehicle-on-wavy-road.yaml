title: Amplitude of a trailer on a wavy road
exams: [gate, ese]
difficulty: medium
level: multi-step
family: transmissibility
givens:
  mass: {from: 400, to: 800, step: 100, unit: kg}
  stiffness: {from: 40, to: 80, step: 10, unit: kN/m}
  ratio: {of: [0.3, 0.4, 0.5]}
  wavelength: {of: [5, 6, 8], unit: m}
  bump: {from: 30, to: 60, step: 10, unit: mm}
  speed: {of: [54, 63, 72, 90], unit: km/h}
let:
  rate: {formula: 2 * pi * speed / wavelength, unit: rad/s}
  natural: {formula: sqrt(stiffness / mass), unit: rad/s}
  tuning: 2 * pi * speed / wavelength / sqrt(stiffness / mass)
  amplitude: bump * hypot(1, 2 * ratio * tuning) / hypot(1 - tuning^2, 2 * ratio * tuning)
require: [tuning > 1.2]
text: >
  A trailer of mass {{ mass }} has a suspension of stiffness {{ stiffness }} and damping ratio {{ ratio }}. It travels
  at {{ speed }} on a sinusoidal road of wavelength {{ wavelength }} and amplitude {{ bump }}. The wheel is rigid and
  stays on the road.
figure: vibrations.systems.trailer
ask:
  amplitude:
    prompt: The amplitude of vertical vibration of the body
    unit: mm
    decimals: 1
    slips:
      - {value: 'bump / hypot(1 - tuning^2, 2 * ratio * tuning)', why: 'This drops $2\zeta r$ from the numerator; the damper also transmits the motion of the road.'}
      - {value: 'bump * tuning^2 / hypot(1 - tuning^2, 2 * ratio * tuning)', why: That is the motion relative to the wheel.}
      - {with: {ratio: 0}, why: The damping was left out.}
      - {with: {speed: speed / (2 * pi)}, why: 'This takes the forcing frequency as $v/\lambda$; in rad/s it is $2\pi v/\lambda$.'}
      - {value: 2 * amplitude, why: That is the movement from peak to peak.}
solution: |
  At $v = {{ speed|num }}/3.6 = {{ speed|si }}$ m/s, the wheel passes over $v/\lambda$ waves in a second. The forcing and natural frequencies are

  $$\omega = \frac{2\pi v}{\lambda} = \frac{2\pi \times {{ speed|si }} }{ {{ wavelength|num }} } = {{ rate }}, \qquad \omega_n = \sqrt{\frac{k}{m}} = \sqrt{\frac{ {{ stiffness|si }} }{ {{ mass|num }} }} = {{ natural }}$$

  Their ratio is $r = {{ rate|num }}/{{ natural|num }} = {{ tuning }}$. For base excitation of amplitude $Y$, the amplitude of the body is

  $$X = Y\sqrt{\frac{1 + (2\zeta r)^2}{(1 - r^2)^2 + (2\zeta r)^2}} = {{ bump|num }}\sqrt{\frac{1 + (2 \times {{ ratio }} \times {{ tuning }})^2}{(1 - {{ tuning }}^2)^2 + (2 \times {{ ratio }} \times {{ tuning }})^2}} = {{ amplitude }}$$
examples:
  - source: The motion integrated numerically to its steady state.
    givens: {mass: 800 kg, stiffness: 70 kN/m, ratio: 0.4, wavelength: 5 m, bump: 40 mm, speed: 90 km/h}
    answers: {amplitude: 10.793 mm}
