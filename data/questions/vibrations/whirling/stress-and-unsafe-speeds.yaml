title: Stress in a whirling shaft, and its unsafe speeds
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
family: single-rotor-whirl
givens:
  mass: {of: [10, 12, 15, 18, 20, 25], unit: kg}
  eccentricity: {of: [0.2, 0.25, 0.3, 0.4], unit: mm}
  diameter: {of: [16, 18, 20, 22, 25], unit: mm}
  span: {of: [700, 750, 800, 900, 1000], unit: mm}
  near_length: {of: [250, 300, 350, 400], unit: mm}
  modulus: {of: [200, 210], unit: GPa}
  speed: {of: [960, 1200, 1440, 1800, 2400], unit: rpm}
  allowable_stress: {of: [60, 70, 80], unit: MPa}
solver: vibrations.whirl_stress.unsafe_speeds
require:
  - 0.3 < near_length / span < 0.45
  - 1.3 < speed / critical_speed < 2.5 and stress < 0.85 * allowable_stress
  - 0.12 < eccentricity / allowed_deflection < 0.4
figure: vibrations.whirl_stress.upright_shaft
text: |
  A vertical steel shaft of diameter {{ diameter }} runs at {{ speed }} in two self-aligning bearings A and B, {{ span }} apart, which act as
  simple supports. A disc of mass {{ mass }} is mounted on it {{ near_length }} below A. The centre of mass of the disc is {{ eccentricity }} from the
  axis of the shaft. Take $E = {{ modulus }}$, and neglect damping, gyroscopic effects, the axial load and the mass of the shaft.

  The bending stress in the shaft must not exceed {{ allowable_stress }} in steady running.
ask:
  stiffness:
    prompt: The lateral stiffness of the shaft at the disc
    unit: kN/m
    decimals: 1
    marks: 3
    slips:
      - value: 48 * modulus * second_moment / span^3
        why: The stiffness $48EI/L^3$ holds only at mid-span.
  critical_speed:
    prompt: The critical speed
    unit: rpm
    decimals: 0
    marks: 2
    follows: sqrt(stiffness / mass)
  deflection:
    prompt: The magnitude of the shaft's deflection at the disc, at the running speed,
    unit: mm
    decimals: 3
    marks: 3
    follows: eccentricity / abs((critical_speed / speed)^2 - 1)
    slips:
      - value: mass * eccentricity * speed^2 / stiffness
        why: The centre of mass circles at a radius that includes the deflection, not at the eccentricity alone.
      - value: deflection - eccentricity
        why: That is the distance of the centre of mass from the line of the bearings.
      - value: eccentricity / (1 + (critical_speed / speed)^2)
        why: The inertia term is subtracted from the stiffness, not added to it.
  bearing_load:
    prompt: The rotating load on bearing A at that speed
    unit: N
    decimals: 1
    marks: 2
    follows: stiffness * deflection * far_length / span
  stress:
    prompt: The maximum bending stress at that speed
    unit: MPa
    decimals: 1
    marks: 3
    follows: 32 * bearing_load * near_length / (pi * diameter^3)
  allowed_deflection:
    prompt: The deflection at the disc that would bring the stress to its limit
    unit: mm
    decimals: 2
    marks: 2
    follows: deflection * allowable_stress / stress
  lower_speed:
    prompt: The speed at which the unsafe range begins
    unit: rpm
    decimals: 0
    marks: 3
    follows: critical_speed / sqrt(1 + eccentricity / allowed_deflection)
  upper_speed:
    prompt: The speed at which the unsafe range ends
    unit: rpm
    decimals: 0
    marks: 2
    follows: critical_speed / sqrt(1 - eccentricity / allowed_deflection)
parts:
  - prompt: Calculate the critical speed of the shaft.
    asks: [stiffness, critical_speed]
  - prompt: >-
      At the running speed, determine the deflection at the disc, the load on bearing A and the maximum bending
      stress.
    asks: [deflection, bearing_load, stress]
  - prompt: Obtain the range of speeds in which the shaft must not be run.
    asks: [allowed_deflection, lower_speed, upper_speed]
solution: |
  The disc is $a = {{ near_length|to('m') }}$ from A and $b = {{ far_length|to('m') }}$ from B, and $I = \pi d^4/64 = \pi \times {{ diameter|si }}^4/64 = {{ second_moment|to('m^4') }}$.
  A load $W$ at the disc deflects it by $Wa^2b^2/(3EIL)$, so the stiffness there is

  $$k = \frac{3EIL}{a^2b^2} = \frac{3 \times {{ modulus|num }} \times 10^9 \times {{ second_moment|si }} \times {{ span|si }} }{ {{ near_length|si }}^2 \times {{ far_length|si }}^2}\ \mathrm{N/m} = {{ stiffness }}$$

  The critical speed equals the natural frequency of transverse vibration:

  $$\omega_c = \sqrt{\frac{k}{m}} = \sqrt{\frac{ {{ stiffness|si }} }{ {{ mass|num }} } } = {{ critical_speed|to('rad/s') }}, \qquad N_c = \frac{60 \times {{ critical_speed|si }} }{2\pi} = {{ critical_speed }}$$
  ---
  The running speed is above $N_c$, so the centre of mass lies inside the bow of the shaft, at the radius $y - e$ for a deflection $y$ and an eccentricity $e$.
  The elastic force balances the centrifugal force, $ky = m\omega^2(y - e)$, so

  $$y = \frac{e}{1 - (N_c/N)^2} = \frac{ {{ eccentricity|num }} }{1 - ({{ critical_speed|num }}/{{ speed|num }})^2} = {{ deflection }}$$
  ---
  The disc loads the shaft with $W = ky = {{ stiffness|si }} \times {{ deflection|si }} = {{ shaft_force }}$. Taking moments about B,

  $$R_A = \frac{Wb}{L} = \frac{ {{ shaft_force|num }} \times {{ far_length|si }} }{ {{ span|si }} } = {{ bearing_load }}$$

  The bending moment is maximum at the disc, where it is $R_Aa$, so

  $$\sigma = \frac{32R_Aa}{\pi d^3} = \frac{32 \times {{ bearing_load|num }} \times {{ near_length|num }} }{\pi \times {{ diameter|num }}^3} = {{ stress }}$$
  ---
  The stress is proportional to the deflection, and so reaches its limit at

  $$y_m = {{ deflection|num }} \times \frac{ {{ allowable_stress|num }} }{ {{ stress|num }} } = {{ allowed_deflection }}$$

  The deflection is $y = e/|(N_c/N)^2 - 1|$, so this limit is reached once on each side of the critical speed, where $(N_c/N)^2 = 1 \pm e/y_m$. The unsafe range lies between

  $$N_1 = \frac{ {{ critical_speed|num }} }{\sqrt{1 + {{ eccentricity|num }}/{{ allowed_deflection|num }} } } = {{ lower_speed }}, \qquad N_2 = \frac{ {{ critical_speed|num }} }{\sqrt{1 - {{ eccentricity|num }}/{{ allowed_deflection|num }} } } = {{ upper_speed }}$$
examples:
  - source: The unit-load integral for the stiffness, and a root search for the speeds.
    givens: {mass: 20 kg, eccentricity: 0.4 mm, diameter: 18 mm, span: 750 mm, near_length: 300 mm, modulus: 210 GPa,
      speed: 1800 rpm, allowable_stress: 60 MPa}
    answers: {stiffness: 133.6 kN/m, critical_speed: 780.47 rpm, deflection: 0.49261 mm, bearing_load: 39.487 N,
      stress: 20.69 MPa, allowed_deflection: 1.4286 mm, lower_speed: 689.84 rpm, upper_speed: 919.79 rpm}
