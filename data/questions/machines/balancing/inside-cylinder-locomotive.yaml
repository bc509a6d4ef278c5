title: Balancing an inside-cylinder locomotive
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: locomotive-balance
givens:
  revolving_mass: {from: 150, to: 250, step: 25, unit: kg}
  reciprocating_mass: {from: 180, to: 330, step: 30, unit: kg}
  balanced_fraction: {of: [2/3, 3/4, 3/5]}
  stroke: {from: 560, to: 680, step: 20, unit: mm}
  cylinder_spacing: {from: 0.6, to: 0.75, step: 0.05, unit: m}
  wheel_spacing: {of: [1.5, 1.6, 1.75], unit: m}
  balance_radius: {from: 0.6, to: 0.8, step: 0.05, unit: m}
  speed: {from: 180, to: 300, step: 20, unit: rpm}
solver: machines.balancing.inside_cylinder_locomotive
text: >
  A locomotive has two inside cylinders[[balance_mass, angle_wheel_1, angle_wheel_2, hammer_blow, swaying_couple: ,
  {{ cylinder_spacing }} apart, which lie symmetrically between driving wheels {{ wheel_spacing }} apart]].
  The stroke is {{ stroke }}, and the cranks are at right angles. Each cylinder has
  [[balance_mass, hammer_blow: {{ revolving_mass }} of revolving parts, taken at the crank pin, and]]
  {{ reciprocating_mass }} of reciprocating parts. One mass in each wheel[[balance_mass, hammer_blow: , at a radius of {{ balance_radius }},]]
  balances all the revolving parts and a fraction {{ balanced_fraction }} of the reciprocating parts.
  [[hammer_blow, tractive_variation, swaying_couple: The axle rotates at {{ speed }}.]] Neglect secondary forces.
  [[angle_wheel_1, angle_wheel_2: Measure angles from crank 1, which is next to wheel 1, in the sense that puts crank 2 at 90°.]]
figure: [{use: machines.balancing.locomotive_axle, for: [balance_mass, angle_wheel_1, angle_wheel_2, hammer_blow, swaying_couple, long]}]
solution_figure: [{use: machines.balancing.locomotive_balance_masses, for: [balance_mass, angle_wheel_1, angle_wheel_2, hammer_blow, long]}]
ask:
  balance_mass:
    prompt: The balance mass in each wheel
    unit: kg
    decimals: 1
    marks: 6
    slips:
      - with: {stroke: 2 * stroke}
        why: This takes the stroke as the crank radius; the radius is half the stroke.
      - with: {balanced_fraction: 1}
        why: Only the stated fraction of the reciprocating mass is to be balanced.
      - with: {balanced_fraction: 1 - balanced_fraction}
        why: The wheels carry the balanced fraction $c$, not the remainder $1 - c$.
      - value: equivalent_mass * crank / balance_radius
        why: The couples of the two cranks are at right angles and add as vectors, not as numbers.
      - with: {revolving_mass: 0 kg}
        why: The revolving parts must be balanced as well.
  angle_wheel_1:
    prompt: The angular position of the balance mass in wheel 1
    unit: degree
    direction: true
    decimals: 1
    marks: 2
  angle_wheel_2:
    prompt: The angular position of the balance mass in wheel 2
    unit: degree
    direction: true
    decimals: 1
    marks: 2
    follows: 450° - angle_wheel_1
  hammer_blow:
    prompt: The hammer blow of each wheel
    unit: kN
    decimals: 1
    marks: 4
    follows: balance_mass * balanced_fraction * reciprocating_mass / (revolving_mass + balanced_fraction * reciprocating_mass) * speed^2 * balance_radius
    slips:
      - value: balance_mass * speed^2 * balance_radius
        why: The part of the balance mass that cancels the revolving parts gives no hammer blow.
      - value: reciprocating_share * speed^2 * crank
        why: The balance mass revolves at its own radius, not at the crank radius.
      - with: {stroke: 2 * stroke}
        why: This takes the stroke as the crank radius; the radius is half the stroke.
      - with: {balanced_fraction: 1 - balanced_fraction}
        why: Hammer blow comes from the balanced fraction $c$, not from $1 - c$.
  tractive_variation:
    prompt: The maximum variation of the tractive effort from its mean, due to the unbalanced masses,
    unit: kN
    decimals: 1
    marks: 3
    slips:
      - with: {balanced_fraction: 1 - balanced_fraction}
        why: The tractive effort varies with the unbalanced fraction $1 - c$, not with $c$.
      - value: unbalanced_force
        why: That is the peak for one cylinder; two cranks at 90° give $\sqrt{2}$ times as much.
      - value: 2 * unbalanced_force
        why: The two cylinders do not reach their peaks together, so the factor is $\sqrt{2}$, not 2.
      - value: unbalanced_force / sqrt(2)
        why: The factor $1/\sqrt{2}$ belongs to the swaying couple; here it is $\sqrt{2}$.
  swaying_couple:
    prompt: The maximum swaying couple
    unit: kN·m
    decimals: 2
    marks: 3
    follows: tractive_variation * cylinder_spacing / 2
parts:
  - prompt: Determine the magnitude and the angular position of the balance mass in each wheel.
    asks: [balance_mass, angle_wheel_1, angle_wheel_2]
  - prompt: Explain why only a part of the reciprocating mass is balanced.
    points:
      - of:
          - text: The mass added for the reciprocating parts gives an unbalanced vertical force.
            terms: [vertical | vertically | perpendicular | normal, force]
          - text: This force varies the load on the rail, and can lift the wheel at high speed.
            terms: [rail | rails | track, lift | lifts | lifting | load | pressure]
    answer: >
      A revolving mass cancels the primary force along the stroke, but adds a vertical force that nothing
      opposes. This varies the load on the rail, and can lift the wheel at high speed. Partial balance is a
      compromise between this hammer blow and the unbalance along the stroke.
  - prompt: Calculate the hammer blow, the maximum variation of the tractive effort from its mean, and the maximum swaying couple.
    asks: [hammer_blow, tractive_variation, swaying_couple]
solution: |
  The crank radius is half the stroke, $r = {{ stroke|si }}/2 = {{ crank|to('m') }}$.
  ---
  The mass to be balanced at each crank pin is all the revolving mass and the fraction $c$ of the reciprocating mass:

  $$m = m_{rev} + c\,m_{rec} = {{ revolving_mass|num }} + {{ balanced_fraction }} \times {{ reciprocating_mass|num }} = {{ equivalent_mass }}$$
  ---
  Take couples about the plane of wheel 2. Crank 1 is $l_1 = ({{ wheel_spacing|si }} + {{ cylinder_spacing|si }})/2 = {{ far_arm|to('m') }}$ from it and crank 2 is
  $l_2 = ({{ wheel_spacing|si }} - {{ cylinder_spacing|si }})/2 = {{ near_arm|to('m') }}$. Their couples are at right angles, and the mass $B$ in wheel 1, at radius $b$ and
  distance $L$, must cancel their resultant. By symmetry wheel 2 needs an equal mass.
  ---
  Equating the couples,

  $$B = \frac{mr\sqrt{l_1^2 + l_2^2}}{bL} = \frac{ {{ equivalent_mass|num }} \times {{ crank|si }} \times \sqrt{ {{ far_arm|si }}^2 + {{ near_arm|si }}^2} }{ {{ balance_radius|si }} \times {{ wheel_spacing|si }} } = {{ balance_mass }}$$
  ---
  The resultant lies at $\alpha = \tan^{-1}(l_2/l_1) = \tan^{-1}({{ near_arm|si }}/{{ far_arm|si }}) = {{ offset }}$ from crank 1.
  ---
  The mass in wheel 1 is opposite to it: $\theta_1 = 180^\circ + {{ offset }} = {{ angle_wheel_1 }}$.
  ---
  Wheel 2 is the mirror image, with crank 2 the nearer: $\theta_2 = 270^\circ - {{ offset }} = {{ angle_wheel_2 }}$.
  ---
  Only the part of $B$ that is there for the reciprocating masses is unbalanced vertically:

  $$B_r = B\,\frac{c\,m_{rec}}{m} = {{ balance_mass|num }} \times \frac{ {{ balanced_fraction }} \times {{ reciprocating_mass|num }} }{ {{ equivalent_mass|num }} } = {{ reciprocating_share }}$$

  The hammer blow is its centrifugal force, at $\omega = 2\pi \times {{ speed|num }}/60 = {{ speed|to('rad/s') }}$:

  $$P = B_r\omega^2 b = {{ reciprocating_share|num }} \times {{ speed|si }}^2 \times {{ balance_radius|si }}\ \text{N} = {{ hammer_blow }}$$
  ---
  {% if asked(hammer_blow) %}At the same speed{% else %}With $\omega = 2\pi \times {{ speed|num }}/60 = {{ speed|to('rad/s') }}${% endif %}, each cylinder leaves an unbalanced primary force of amplitude

  $$F = (1 - c)\,m_{rec}\,\omega^2 r = (1 - {{ balanced_fraction }}) \times {{ reciprocating_mass|num }} \times {{ speed|si }}^2 \times {{ crank|si }}\ \text{N} = {{ unbalanced_force|to('kN') }}$$
  ---
  The cranks are at 90°, so the two forces add to $F(\cos\theta - \sin\theta)$. The bracket has the maximum value $\sqrt{2}$:

  $$\Delta F = \sqrt{2}\,F = \sqrt{2} \times {{ unbalanced_force|num('kN') }} = {{ tractive_variation }}$$
  ---
  With the cylinders $a$ apart, the moment of the two forces about the centre line is $F(a/2)(\cos\theta + \sin\theta)$. Its maximum is

  $$C = \frac{Fa}{\sqrt{2}} = \frac{ {{ unbalanced_force|num('kN') }} \times {{ cylinder_spacing|si }} }{\sqrt{2}} = {{ swaying_couple }}$$
examples:
  - source: A published problem, with its answers computed by a separate script; the swaying couple by scanning one turn.
    givens: {revolving_mass: 225 kg, reciprocating_mass: 270 kg, balanced_fraction: 2/3, stroke: 640 mm,
      cylinder_spacing: 0.6 m, wheel_spacing: 1.5 m, balance_radius: 0.75 m, speed: 240 rpm}
    answers: {balance_mass: 131.6 kg, angle_wheel_1: 203.2 degree, angle_wheel_2: 246.8 degree,
      hammer_blow: 27.709 kN, tractive_variation: 25.727 kN, swaying_couple: 7.718 kN·m}
