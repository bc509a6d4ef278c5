title: Angle of heel of a motorcycle on a curve
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  mass: {from: 180, to: 260, step: 10, unit: kg}
  wheel_inertia: {from: 0.9, to: 1.5, step: 0.1, unit: kg·m^2}
  engine_inertia: {from: 0.14, to: 0.26, step: 0.02, unit: kg·m^2}
  wheel_radius: {of: [0.28, 0.3, 0.32], unit: m}
  gear_ratio: {of: [4, 4.5, 5, 5.5, 6]}
  cg_height: {from: 0.54, to: 0.66, step: 0.02, unit: m}
  turn_radius: {from: 30, to: 70, step: 5, unit: m}
  speed: {of: [40, 45, 50, 54, 60], unit: km/h}
solver: machines.gyroscope.two_wheeler_heel
require: [18° < heel_angle < 35°]
text: >
  A motorcycle and its rider, of total mass {{ mass }}, round a level curve of radius
  {{ turn_radius }} at {{ speed }}. When they are upright, their centre of mass is {{ cg_height }}
  above the road. Each of the two wheels has a radius of {{ wheel_radius }} and a moment of inertia
  of {{ wheel_inertia }}. The rotating parts of the engine, of moment of inertia
  {{ engine_inertia }}, turn on an axis parallel to the axles, in the same sense as the wheels and
  {{ gear_ratio }} times as fast. Take $g = 9.81\ \text{m/s}^2$.
ask:
  centrifugal_force: {prompt: The centrifugal force on the machine and rider, unit: N, decimals: 0}
  upright_couple:
    prompt: The gyroscopic couple that would act if the machine were held upright on the curve
    unit: N·m
    decimals: 1
    marks: 5
  heel_angle:
    prompt: The angle of heel from the vertical needed for equilibrium
    unit: degree
    decimals: 1
    within: [0, 90]
    marks: 5
    follows: atan((centrifugal_force * cg_height + upright_couple) / (mass * g * cg_height))
    slips:
      - value: atan(centrifugal_force / (mass * g))
        why: This leaves out the gyroscopic couple, which also tends to overturn the machine outwards.
      - value: atan((centrifugal_force * cg_height - upright_couple) / (mass * g * cg_height))
        why: The gyroscopic couple adds to the centrifugal couple; it does not oppose it.
      - with: {gear_ratio: gear_ratio^2}
        why: Angular momentum takes the gear ratio once; its square belongs to kinetic energy.
      - value: asin(tan(heel_angle))
        why: Both overturning couples carry a factor $\cos\theta$, so the balance gives $\tan\theta$, not $\sin\theta$.
      - value: 90° - heel_angle
        why: That is the angle to the road, not to the vertical.
      - with: {cg_height: wheel_radius}
        why: The centrifugal force and the weight act at the height of the centre of mass, not at that of the axles.
      - with: {turn_radius: 2 * turn_radius}
        why: The diameter of the curve was used in place of its radius.
parts:
  - prompt: Explain why the rider must lean inwards on the curve, and derive an expression for the angle of heel.
    points:
      - each: 1
        of:
          - text: The centrifugal and gyroscopic couples both tend to overturn the machine outwards.
            terms: [centrifugal, gyroscopic]
          - text: Leaning gives the weight a moment about the line of contact, which balances them.
            terms: [weight | gravity, moment | couple | balances]
          - text: Moments about the line of contact give $mgh\sin\theta = (Fh + C)\cos\theta$, so $\tan\theta = (Fh + C)/mgh$.
            terms: [tan | tangent]
    answer: |
      The centrifugal force $F$ acts outwards at the centre of mass. The axes of the wheels and the engine also precess
      as the machine turns, and their reactive gyroscopic couple acts in the same sense. Both tend to overturn the machine
      outwards. Leaning inwards gives the weight a moment about the line of contact, which balances them.

      Let $\theta$ be the angle of heel, $h$ the upright height of the centre of mass, and $C$ the gyroscopic couple when upright.
      The centre of mass is now at a height $h\cos\theta$. Only the horizontal component of the angular momentum precesses, so the
      gyroscopic couple is $C\cos\theta$. Taking moments about the line of contact,

      $$mgh\sin\theta = Fh\cos\theta + C\cos\theta$$

      The tangent of the angle of heel is therefore

      $$\tan\theta = \frac{Fh + C}{mgh}$$
  - prompt: Calculate the gyroscopic couple with the machine held upright on the curve, and determine the angle of heel from the vertical that is needed for equilibrium.
    asks: [centrifugal_force, upright_couple, heel_angle]
solution: |
  With $v = {{ speed|num }}/3.6 = {{ speed|to('m/s') }}$, the centrifugal force is

  $$F = \frac{mv^2}{R} = \frac{ {{ mass|num }} \times {{ speed|si }}^2}{ {{ turn_radius|num }} } = {{ centrifugal_force }}$$
  ---
  The wheels, of inertia $I_w$ and radius $r$, spin at $v/r$; the engine, of inertia $I_e$, spins $G$ times as fast. All
  precess at $v/R$, so with the machine upright the gyroscopic couple is

  $$C = (2I_w + GI_e)\frac{v^2}{rR} = (2 \times {{ wheel_inertia|num }} + {{ gear_ratio }} \times {{ engine_inertia|num }}) \times \frac{ {{ speed|si }}^2}{ {{ wheel_radius|num }} \times {{ turn_radius|num }} } = {{ upright_couple }}$$
  ---
  [[not long: At a heel $\theta$, with the centre of mass at a distance $h$ from the line of contact, the couples $Fh\cos\theta$ and $C\cos\theta$ both tip the machine outwards.
  The weight balances them with $mgh\sin\theta$.]] The angle of heel is

  $$\theta = \tan^{-1}\frac{Fh + C}{mgh} = \tan^{-1}\frac{ {{ centrifugal_force|num }} \times {{ cg_height|num }} + {{ upright_couple|num }} }{ {{ mass|num }} \times 9.81 \times {{ cg_height|num }} } = {{ heel_angle }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {mass: 220 kg, wheel_inertia: 1.1 kg·m^2, engine_inertia: 0.18 kg·m^2, wheel_radius: 0.3 m,
      gear_ratio: 4.5, cg_height: 0.62 m, turn_radius: 35 m, speed: 45 km/h}
    answers: {centrifugal_force: 982.14 N, upright_couple: 44.792 N·m, heel_angle: 26.038 degree}
