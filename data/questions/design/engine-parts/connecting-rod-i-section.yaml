title: I-section of a connecting rod
exams: [diploma, rpsc]
difficulty: medium
level: multi-step
forms: [long]
marks: 8
givens:
  peak_pressure: {from: 3.5, to: 7, step: 0.5, unit: MPa}
  bore: {from: 80, to: 130, step: 5, unit: mm}
  stroke: {formula: 1.15 * bore, step: 5, unit: mm}
  effective_length: {from: 180, to: 340, step: 20, unit: mm}
  allowable_stress: {of: [80, 90, 100, 110, 120], unit: MPa}
  rankine_constant: 1/6000
  small_end_ratio: {of: [0.75, 0.8, 0.85, 0.9]}
  big_end_ratio: {of: [1.1, 1.15, 1.2, 1.25]}
  thickness_step: {of: [0.5], unit: mm, exact: true}
unprinted: [stroke]
solver: design.engine_parts.connecting_rod_section
require:
  - 1.75 < effective_length / stroke < 2.4
  # A thickness close to a step would turn on how the candidate rounds.
  - 0.05 mm < thickness - min_thickness < 0.45 mm
text: >
  An engine of bore {{ bore }} has a maximum gas pressure of {{ peak_pressure }}. Its connecting rod is
  {{ effective_length }} long between centres, and of I-section, $4t$ wide and $5t$ deep at mid-length, with web and flanges of thickness $t$.
  The allowable compressive stress, which includes the factor of safety, is {{ allowable_stress }}, and Rankine's constant is $1/6000$.
ask:
  gas_force: {prompt: The peak gas force, unit: kN, decimals: 1, marks: 1}
  min_thickness:
    prompt: The thickness $t$ needed, before rounding,
    unit: mm
    decimals: 2
    tolerance: 1 %
    marks: 3
    follows: sqrt(gas_force / (22 * allowable_stress) * (1 + sqrt(1 + 44 * allowable_stress * rankine_constant * effective_length^2 / (3.18 * gas_force))))
    slips:
      - value: sqrt(crushing_term)
        why: That allows for crushing alone; Rankine's formula also allows for buckling.
      - with: {effective_length: 2 * effective_length}
        why: Both ends are hinged, so the length of the strut is that of the rod, not twice it.
      - with: {allowable_stress: allowable_stress * 20 / 11}
        why: The area of the I-section is $11t^2$, not that of the full $4t$ by $5t$ rectangle.
  thickness:
    prompt: The thickness to be used
    unit: mm
    decimals: 1
    tolerance: exact
    marks: 1
    follows: round_up(min_thickness, thickness_step)
  depth: {prompt: The depth at mid-length, unit: mm, decimals: 1, tolerance: exact, marks: 0.5, follows: 5 * thickness}
  width: {prompt: The width of the section, unit: mm, tolerance: exact, marks: 0.5, follows: 4 * thickness}
  small_end_depth: {prompt: The depth at the small end, unit: mm, decimals: 1, marks: 0.5, follows: small_end_ratio * depth}
  big_end_depth: {prompt: The depth at the big end, unit: mm, decimals: 1, marks: 0.5, follows: big_end_ratio * depth}
parts:
  - prompt: Show that the radius of gyration for buckling in the plane of motion is $1.78t$.
    points:
      - each: 0.5
        of:
          - {text: 'The area is $11t^2$.', terms: [11t | 11]}
          - {text: 'The second moment of area is $419t^4/12$.', terms: [419t | 419 | 34.9]}
    answer: >
      The section is a $4t \times 5t$ rectangle less $3t \times 3t$, so $A = 11t^2$ and $I_{xx} = [4t(5t)^3 - 3t(3t)^3]/12 = 419t^4/12$.
      Hence $k_{xx} = \sqrt{I_{xx}/A} = \sqrt{419t^2/132} = 1.78t$.
  - prompt: >-
      Design the section against buckling in this plane, with $t$ a multiple of {{ thickness_step }}. Give also the depths at the small and big ends,
      which are {{ small_end_ratio }} and {{ big_end_ratio }} times that at mid-length.
    asks: [gas_force, min_thickness, thickness, depth, width, small_end_depth, big_end_depth]
solution: |
  The rod is designed for the maximum gas force on the piston:

  $$F = \frac{\pi}{4}D^2 p = \frac{\pi}{4} \times {{ bore|num }}^2 \times {{ peak_pressure|num }} = {{ gas_force|to('N') }} = {{ gas_force }}$$
  ---
  In the plane of motion the rod is a strut with hinged ends, so $L$ is its length between centres. With $A = 11t^2$ and the usual
  value $k_{xx}^2 = 3.18t^2$, Rankine's formula is

  $$F = \frac{\sigma A}{1 + a(L/k_{xx})^2} = \frac{11\sigma t^2}{1 + aL^2/(3.18t^2)}$$

  Here $\sigma$ is the allowable stress and $a$ is Rankine's constant. Cross-multiplying, and then multiplying by $t^2/(11\sigma)$, gives a quadratic in $t^2$, namely $t^4 - Bt^2 - BC = 0$, in which

  $$B = \frac{F}{11\sigma} = \frac{ {{ gas_force|si }} }{11 \times {{ allowable_stress|num }} } = {{ crushing_term }}, \qquad C = \frac{aL^2}{3.18} = \frac{ {{ effective_length|num }}^2}{6000 \times 3.18} = {{ buckling_term }}$$

  Its positive root is $t^2 = (B + \sqrt{B^2 + 4BC})/2$, so

  $$t = \sqrt{\frac{ {{ crushing_term|num }} + \sqrt{ {{ crushing_term|num }}^2 + 4 \times {{ crushing_term|num }} \times {{ buckling_term|num }} } }{2} } = {{ min_thickness|num }} \to {{ thickness }}$$
  ---
  At mid-length the depth is $5t = {{ depth }}$ and the width is $4t = {{ width }}$. The depth is
  ${{ small_end_ratio }} \times {{ depth|num }} = {{ small_end_depth }}$ at the small end, and
  ${{ big_end_ratio }} \times {{ depth|num }} = {{ big_end_depth }}$ at the big end.
examples:
  - source: A published solution of a diploma problem, reworked by a separate script.
    givens: {peak_pressure: 6.5 MPa, bore: 100 mm, stroke: 110 mm, effective_length: 220 mm, allowable_stress: 120 MPa,
      rankine_constant: 1/6000, small_end_ratio: 0.82, big_end_ratio: 1.182, thickness_step: 0.5 mm}
    answers: {gas_force: 51.051 kN, min_thickness: 6.4081 mm, thickness: 6.5 mm, depth: 32.5 mm, width: 26 mm,
      small_end_depth: 26.65 mm, big_end_depth: 38.415 mm}
