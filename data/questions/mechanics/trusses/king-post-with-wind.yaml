title: King-post roof truss under roof, hoist and wind loads
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  span: {of: [6, 7, 8, 9], unit: m}
  slope: {of: [25, 30, 35, 40], unit: degree}
  roof_load: {from: 6, to: 16, step: 2, unit: kN}
  hoist_load: {of: [5, 10, 15, 20], unit: kN}
  wind: {from: 4, to: 12, step: 1, unit: kN}
solver: mechanics.roof_trusses.king_post
let:
  weight: {formula: 3 * roof_load + hoist_load, unit: kN}
  strut_angle: {formula: 2 * slope, unit: degree}
require:
  # Half the downward load must not pass for either reaction.
  - vertical_a > 1.05 * reaction_b
figure: mechanics.roof_trusses.king_post
text: |
  The symmetrical pin-jointed roof truss shown spans {{ span }}, with a hinge at A and a roller support at B. Its rafters slope at {{ slope }}.
  D, E and F are the midpoints of AB, AC and BC. A vertical load of {{ roof_load }} acts at each of E, C and F, and a hoist load of {{ hoist_load }}
  at D. A wind load of {{ wind }} acts at E, normal to the rafter AC.

  Neglect the weight of the members. Take tension as positive and compression as negative.
ask:
  reaction_b:
    prompt: The upward reaction at B
    unit: kN
    decimals: 2
    marks: 3
    slips:
      - with: {wind: 0 kN}
        why: The wind also has a moment about A.
      - value: (reaction_b + vertical_a) / 2
        why: The wind acts on one side only, so the supports do not share the load equally.
  vertical_a:
    prompt: The upward component of the reaction at A
    unit: kN
    decimals: 2
    marks: 2
    follows: 3 * roof_load + hoist_load + wind * cos(slope) - reaction_b
  force_ae:
    prompt: The force in AE
    unit: kN
    decimals: 2
    marks: 2
    follows: -vertical_a / sin(slope)
    slips: [{value: -force_ae, why: 'The rafter pushes down on joint A, so it is in compression.'}]
  force_ad:
    prompt: The force in AD
    unit: kN
    decimals: 2
    marks: 3
    follows: horizontal_a - force_ae * cos(slope)
    slips:
      - value: force_ad - horizontal_a
        why: The hinge also gives a horizontal reaction, which balances the wind.
      - value: force_ad - 2 * horizontal_a
        why: The horizontal reaction at A acts away from D, and so adds to the tension.
      - value: -force_ad
        why: The tie holds the feet of the rafters together, so it is in tension.
  force_ed:
    prompt: The force in ED
    unit: kN
    decimals: 2
    marks: 3
    slips: [{value: force_fd, why: The strut on the windward side carries the wind as well.}]
  force_ec:
    prompt: The force in EC
    unit: kN
    decimals: 2
    marks: 3
    follows: force_ae + roof_load * sin(slope) - force_ed * cos(2 * slope)
  force_fd: {prompt: The force in FD, unit: kN, decimals: 2, marks: 2}
  force_cd:
    prompt: The force in CD
    unit: kN
    decimals: 2
    marks: 2
    follows: hoist_load - (force_ed + force_fd) * sin(slope)
    slips: [{value: hoist_load, why: The post also holds up the feet of the two struts.}]
parts:
  - prompt: Show that the truss is statically determinate.
    points:
      - of:
          - text: It has 9 members, 6 joints and 3 reaction components.
            terms: [9 | nine, 6 | six]
          - text: The 12 unknowns equal the 12 equations of the joints, $m + r = 2j$.
            terms: [12 | twelve | 2j]
    answer: >-
      There are $m = 9$ members, $j = 6$ joints and $r = 3$ reaction components. The $m + r = 12$ unknowns equal the
      $2j = 12$ equations of equilibrium, and the truss is built of triangles, so it is rigid and statically
      determinate.
  - prompt: Calculate the vertical reactions at the supports.
    asks: [reaction_b, vertical_a]
  - prompt: Determine the forces in members AE, AD, ED, EC, FD and CD.
    asks: [force_ae, force_ad, force_ed, force_ec, force_fd, force_cd]
solution: |
  **Reactions.** The vertical loads total $3 \times {{ roof_load|num }} + {{ hoist_load|num }} = {{ weight }}$, and their resultant is at mid-span. The wind's arm about A is
  $AE = {{ span|num }}/(4\cos {{ slope }}) = {{ wind_arm }}$. Moments about A give

  $$R_B = \frac{ {{ weight|num }} }{2} + \frac{ {{ wind|num }} \times {{ wind_arm|num }} }{ {{ span|num }} } = {{ reaction_b }}$$

  For the vertical equilibrium of the whole truss,

  $$V_A = {{ weight|num }} + {{ wind|num }}\cos {{ slope }} - {{ reaction_b|num }} = {{ vertical_a }}$$
  ---
  **Joint A.** The hinge balances the horizontal component of the wind with $H_A = {{ wind|num }}\sin {{ slope }} = {{ horizontal_a }}$, to the left.
  At each joint, assume that every member is in tension. Resolve vertically, then horizontally:

  $$F_{AE} = -\frac{ {{ vertical_a|num }} }{\sin {{ slope }} } = {{ force_ae }}$$

  $$F_{AD} = H_A - F_{AE}\cos {{ slope }} = {{ horizontal_a|num }} + {{ force_ae|abs|num }}\cos {{ slope }} = {{ force_ad }}$$
  ---
  **Joint E.** Since EA = ED, the strut also slopes at {{ slope }}, and it makes {{ strut_angle }} with EC. Resolve perpendicular to the rafter, then along it:

  $$F_{ED} = -\frac{ {{ wind|num }} + {{ roof_load|num }}\cos {{ slope }} }{\sin {{ strut_angle }} } = {{ force_ed }}$$

  $$F_{EC} = F_{AE} + {{ roof_load|num }}\sin {{ slope }} - F_{ED}\cos {{ strut_angle }} = -{{ force_ae|abs|num }} + {{ roof_load|num }}\sin {{ slope }} + {{ force_ed|abs|num }}\cos {{ strut_angle }} = {{ force_ec }}$$
  ---
  **Joint F.** There is no wind load here. Resolve perpendicular to the rafter:

  $$F_{FD} = -\frac{ {{ roof_load|num }}\cos {{ slope }} }{\sin {{ strut_angle }} } = {{ force_fd }}$$
  ---
  **Joint D.** Resolve vertically. The post CD carries the hoist load and the downward components of the thrusts in both struts:

  $$F_{CD} = {{ hoist_load|num }} + ({{ force_ed|abs|num }} + {{ force_fd|abs|num }})\sin {{ slope }} = {{ force_cd }}$$
examples:
  - source: All twelve equations of the joints, solved together.
    givens: {span: 6 m, slope: 35 °, roof_load: 16 kN, hoist_load: 20 kN, wind: 11 kN}
    answers: {reaction_b: 37.357 kN, vertical_a: 39.654 kN, force_ae: -69.134 kN, force_ad: 62.94 kN,
      force_ed: -25.654 kN, force_ec: -51.183 kN, force_fd: -13.948 kN, force_cd: 42.714 kN}
