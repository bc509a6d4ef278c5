title: Forces in orthogonal cutting
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: [merchant-forces, chip-geometry]
givens:
  rake: {of: [8, 10, 12, 15], unit: degree}
  uncut_thickness: {of: [0.2, 0.25, 0.3], unit: mm}
  chip_thickness: {from: 0.4, to: 0.8, step: 0.05, unit: mm}
  width: {of: [2, 2.5, 3, 4], unit: mm}
  speed: {from: 60, to: 150, step: 15, unit: m/min}
  cutting_force: {from: 900, to: 1800, step: 100, unit: N}
  thrust_force: {from: 400, to: 900, step: 50, unit: N}
solver: manufacturing.machining.orthogonal_cut
require: [0.33 < chip_ratio < 0.56, 0.55 < friction < 0.92, 300 MPa < shear_stress < 650 MPa]
text: >
  Steel is cut orthogonally [[power: at {{ speed }}]] by a sharp tool with a rake angle of +{{ rake }}.
  [[shear_angle, shear_force, shear_stress: The uncut chip thickness is {{ uncut_thickness }} and the chip
  thickness is {{ chip_thickness }}.]] [[shear_stress: The width of cut is {{ width }}.]] [[friction,
  shear_force, shear_stress, power: A dynamometer reads a cutting force of {{ cutting_force }} and a thrust
  force of {{ thrust_force }}.]] Assume that the chip forms on a single shear plane.
ask:
  shear_angle:
    prompt: The shear angle
    unit: degree
    decimals: 1
    options_between: [0, 90°]
    marks: 3
    level: direct
    slips:
      - {value: atan(chip_ratio * cos(rake) / (1 + chip_ratio * sin(rake))), why: 'With a positive rake the denominator is $1 - r\sin\alpha$, not $1 + r\sin\alpha$.'}
      - {value: 'atan2(cos(rake), chip_ratio - sin(rake))', why: 'The ratio $r$ is the uncut thickness over the chip thickness, not the reverse.'}
      - {value: atan(chip_ratio * sin(rake) / (1 - chip_ratio * cos(rake))), why: The sine and cosine of the rake angle have been interchanged.}
      - value: atan(chip_ratio)
        why: $\tan\phi = r$ holds only for a tool of zero rake.
      - value: 45° + rake / 2
        why: That is Merchant's estimate with no friction; the measured chip fixes the actual angle.
  friction:
    prompt: The coefficient of friction between the chip and the tool
    decimals: 3
    marks: 3
    level: direct
    slips:
      - {value: thrust_force / cutting_force, why: The ratio of thrust to cutting force equals $\mu$ only at zero rake.}
      - {value: 1 / friction, why: 'The coefficient is $F/N$, not $N/F$.'}
      - {value: tan(atan(friction) - 2 * rake), why: 'The friction angle is $\tan^{-1}(F_t/F_c)$ plus the rake, not less the rake.'}
      - {value: friction_force / cutting_force, why: 'The friction force is divided by the force normal to the rake face, not by $F_c$.'}
  shear_force:
    prompt: The force along the shear plane
    unit: N
    decimals: 0
    marks: 3
    follows: cutting_force * cos(shear_angle) - thrust_force * sin(shear_angle)
  shear_stress:
    prompt: The mean shear stress on the shear plane
    unit: MPa
    decimals: 0
    marks: 3
    follows: shear_force * sin(shear_angle) / (width * uncut_thickness)
    slips:
      - {value: shear_force / (width * uncut_thickness), why: 'The shear plane has the area $bt/\sin\phi$, not $bt$.'}
      - {value: shear_stress * cutting_force / shear_force, why: Only the component of force along the plane shears it.}
      - {value: shear_stress * (2 * cutting_force * cos(shear_angle) / shear_force - 1), why: 'The thrust opposes the shear, so $F_t\sin\phi$ is subtracted.'}
      - {value: shear_stress * chip_ratio, why: 'The area of the plane comes from the uncut thickness, not the chip thickness.'}
  power: {prompt: The cutting power, unit: kW, decimals: 2, marks: 2}
parts:
  - prompt: Draw Merchant's circle of forces for this cut.
    points:
      - sketch: true
        of:
          - The cutting and thrust forces, with their resultant as the diameter.
          - The components along and normal to the shear plane and the rake face, with the angles marked.
    answer: >
      The cutting force $F_c$ and the thrust force $F_t$ are drawn to scale from the tool tip, and their resultant is the diameter of the circle. The
      same resultant is resolved along and normal to the shear plane ($F_s$, $F_n$) and the rake face ($F$, $N$), as in the figure.
  - prompt: Determine the shear angle and the coefficient of friction at the rake face.
    asks: [shear_angle, friction]
  - prompt: Calculate the force and the mean shear stress on the shear plane, and the cutting power.
    asks: [shear_force, shear_stress, power]
solution: |
  The chip thickness ratio is $r = {{ uncut_thickness|num }}/{{ chip_thickness|num }} = {{ chip_ratio }}$. With a rake angle $\alpha$ and a shear angle $\phi$, a shear plane of length $l$ spans both thicknesses:
  $l\sin\phi$ for the uncut layer and $l\cos(\phi - \alpha)$ for the chip. So $r = \sin\phi/\cos(\phi - \alpha)$, which rearranges to

  $$\tan\phi = \frac{r\cos\alpha}{1 - r\sin\alpha} = \frac{ {{ chip_ratio }}\cos {{ rake }} }{1 - {{ chip_ratio }}\sin {{ rake }} }, \qquad \phi = {{ shear_angle }}$$
  ---
  Resolve the cutting force $F_c$ and the thrust force $F_t$ along and normal to the rake face:

  $$F = F_c\sin\alpha + F_t\cos\alpha = {{ cutting_force|num }}\sin {{ rake }} + {{ thrust_force|num }}\cos {{ rake }} = {{ friction_force }}$$

  $$N = F_c\cos\alpha - F_t\sin\alpha = {{ cutting_force|num }}\cos {{ rake }} - {{ thrust_force|num }}\sin {{ rake }} = {{ normal_force }}$$
  ---
  The coefficient of friction is their ratio:

  $$\mu = \frac{F}{N} = \frac{ {{ friction_force|num }} }{ {{ normal_force|num }} } = {{ friction }}$$
  ---
  Resolve the cutting and thrust forces along the shear plane:

  $$F_s = F_c\cos\phi - F_t\sin\phi = {{ cutting_force|num }}\cos {{ shear_angle }} - {{ thrust_force|num }}\sin {{ shear_angle }} = {{ shear_force }}$$
  ---
  This force acts on the shear plane, whose area is $bt/\sin\phi$ for a width $b$ and an uncut thickness $t$:

  $$\tau = \frac{F_s\sin\phi}{bt} = \frac{ {{ shear_force|num }}\sin {{ shear_angle }} }{ {{ width|num }} \times {{ uncut_thickness|num }} } = {{ shear_stress }}$$
  ---
  The thrust does no work, so $P = F_cV = {{ cutting_force|num }} \times {{ speed|num }}/60\ \mathrm{W} = {{ power }}$.
solution_figure:
  - {use: manufacturing.machining.merchant_circle, for: [shear_stress, long]}
examples:
  - source: The shear angle by root-finding on the chip's geometry with scipy; the forces from the resultant and the friction angle.
    givens: {rake: 10 degree, uncut_thickness: 0.2 mm, chip_thickness: 0.5 mm, width: 3 mm, speed: 120 m/min,
      cutting_force: 1000 N, thrust_force: 500 N}
    answers: {shear_angle: 22.944 degree, friction: 0.74172, shear_force: 725.97 N, shear_stress: 471.68 MPa, power: 2 kW}
