title: Simple band brake worked by a lever
exams: [gate, ese, rpsc, diploma]
difficulty: medium
level: multi-step
family: [band-brake, tension-ratio-derivation]
givens:
  force: {from: 100, to: 300, step: 25, unit: N}
  force_arm: {of: [500, 600, 750, 800, 1000], unit: mm}
  band_arm: {of: [150, 200, 250], unit: mm}
  drum_radius: {of: [125, 150, 200, 250], unit: mm}
  wrap: {of: [210, 225, 240, 270], unit: degree}
  friction: {from: 0.25, to: 0.45, step: 0.05}
solver: design.brakes.band_with_lever
text: >
  In the brake shown, one end of the band is anchored. The other is pinned at right angles to a light
  lever, which is pivoted at O and pressed down with {{ force }}. The band wraps {{ wrap }} of a drum of
  radius {{ drum_radius }}, and the coefficient of friction is {{ friction }}. The drum may rotate in either direction.
figure: design.brakes.band_with_lever
ask:
  lever_tension: {prompt: The tension in the band where it meets the lever, unit: N, decimals: 0, marks: 1}
  max_tension:
    prompt: The maximum tension that can arise in the band
    unit: N
    decimals: 0
    follows: lever_tension * exp(friction * wrap)
    slips:
      - value: force * ratio
        why: The lever multiplies the force by the ratio of its arms.
      - value: lever_tension
        why: That is the maximum tension only when the end on the lever is the tight one.
  max_torque:
    prompt: The maximum braking torque, considering both directions of rotation,
    unit: N·m
    decimals: 1
    follows: (max_tension - lever_tension) * drum_radius
    slips:
      - value: max_torque / ratio
        why: That is the smaller torque, when the end on the lever is the tight one.
      - value: max_tension * drum_radius
        why: The torque comes from the difference of the two tensions, not from the tight one alone.
      - value: 2 * max_torque
        why: The torque arm is the radius of the drum, not its diameter.
      - with: {force_arm: band_arm}
        why: The applied force was taken as the band tension; the lever multiplies it by the ratio of its arms.
      - with: {force_arm: force_arm - band_arm}
        why: The arm of the applied force was measured from the band instead of from the pivot O.
parts:
  - prompt: Derive the relation between the tensions on the tight and slack sides of a band brake.
    points:
      - of:
          - {text: 'Radial equilibrium of an element gives the normal reaction $dN = T\,d\phi$.', terms: [element, normal | radial]}
          - {text: 'Tangential equilibrium gives $dT = \mu\,dN$.', terms: [tangential | tangentially]}
          - {text: 'Integration over the wrap gives $T_1/T_2 = e^{\mu\theta}$.', terms: [integrating | integration | integrate]}
    answer: |
      Consider an element of the band that subtends a small angle $d\phi$ at the centre. It carries tensions $T$ and $T + dT$ at its ends, a normal reaction $dN$ from the drum, and a friction force $\mu\,dN$.

      Each tension is inclined at $d\phi/2$ to the tangent. Resolving radially and neglecting products of small quantities,

      $$dN = (2T + dT)\sin\frac{d\phi}{2} = T\,d\phi$$

      Resolving tangentially, $dT = \mu\,dN = \mu T\,d\phi$. Integrating over the angle of wrap $\theta$, from the slack side ($T_2$) to the tight side ($T_1$),

      $$\int_{T_2}^{T_1}\frac{dT}{T} = \mu\int_0^\theta d\phi, \qquad \frac{T_1}{T_2} = e^{\mu\theta}$$
  - prompt: Determine the maximum tension in the band and the maximum braking torque, considering both directions of rotation.
    asks: [lever_tension, max_tension, max_torque]
solution: |
  The applied force $P$ acts at $l$ from O, and the band at $a$. Moments about O give the tension at the lever, for either direction of rotation:

  $$T_2 = \frac{Pl}{a} = \frac{ {{ force|num }} \times {{ force_arm|num }} }{ {{ band_arm|num }} } = {{ lever_tension }}$$
  ---
  The other tension, and the torque, are maximum when this is the slack end, which is when the drum
  rotates clockwise. With $\theta = {{ wrap|num }} \times \pi/180 = {{ wrap|to('rad') }}$, the ratio of the tensions is

  $$\frac{T_1}{T_2} = e^{\mu\theta} = e^{ {{ friction }} \times {{ wrap|si }} } = {{ ratio }}$$
  ---
  The maximum tension is on the tight side: $T_1 = {{ lever_tension|num }} \times {{ ratio }} = {{ max_tension }}$.
  ---
  The difference of the tensions acts at the radius of the drum:

  $$M = (T_1 - T_2)r = T_2(e^{\mu\theta} - 1)r = {{ lever_tension|num }} \times ({{ ratio }} - 1) \times {{ drum_radius|si }} = {{ max_torque }}$$
solution_figure: [{use: design.brakes.band_element, for: [long]}]
examples:
  - source: A published solution of a GATE problem, reworked by a separate script; the tension at the lever from moments about the pivot.
    givens: {force: 100 N, force_arm: 2 m, band_arm: 1 m, drum_radius: 200 mm, wrap: 270 degree, friction: 0.5}
    answers: {lever_tension: 200 N, max_tension: 2110.1 N, max_torque: 382.03 N·m}
