title: Rod thrust and turning moment in a slider-crank
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: piston-effort
givens:
  piston_force: {from: 2, to: 20, step: 1, unit: kN}
  crank: {of: [10, 12, 15, 20], unit: cm, exact: true}
  rod: {of: [40, 45, 50, 60, 70, 80], unit: cm, exact: true}
  slider_distance: {from: 34, to: 94, step: 2, unit: cm, exact: true}
solver: machines.dynamics.turning_moment
require:
  - 3 <= rod / crank <= 4.5
  - 35° < crank_angle < 130°
  - rod_angle > 10.5°
text: >
  In the in-line slider-crank shown, the crank OA is {{ crank }} long and the connecting rod AB is
  {{ rod }} long. When the slider pin B is {{ slider_distance }} from O, a net force of
  {{ piston_force }} pushes the slider towards O. Neglect friction, weight and inertia.
figure: machines.slider_crank.piston_force
ask:
  rod_angle: {prompt: The angle ABO between the rod and the line of stroke, unit: degree, decimals: 1}
  crank_angle:
    prompt: The crank angle AOB
    unit: degree
    decimals: 1
    options_between: [0, 180°]
    slips:
      - value: 180° - crank_angle
        why: That is the angle from outer dead centre; AOB is measured from OB.
      - value: 180° - crank_angle - rod_angle
        why: That is the angle OAB, between the crank and the rod.
  # The thrust is too near the force for options below it. Having no slips keeps it out of linked pairs.
  rod_thrust:
    prompt: The thrust in the connecting rod
    unit: kN
    decimals: 2
    tolerance: 1 %
    follows: piston_force / cos(rod_angle)
  turning_moment:
    prompt: The turning moment on the crankshaft
    unit: N·m
    decimals: 0
    follows: rod_thrust * crank * sin(crank_angle + rod_angle)
    slips:
      - value: piston_force * crank
        why: That is the moment when the crank is perpendicular to the stroke, which it is not here.
      - value: turning_moment * cos(rod_angle)^2
        why: The thrust in the rod is $F/\cos\phi$, not $F\cos\phi$.
      - value: rod_thrust * crank * sin(crank_angle - rod_angle)
        why: The rod meets the crank produced at $\theta + \phi$, not at $\theta - \phi$.
      - value: rod_thrust * crank
        why: Only the part of the thrust at right angles to the crank turns it.
      - value: piston_force * crank * sin(crank_angle)
        why: This uses $Fr\sin\theta$, which neglects the obliquity of the connecting rod.
      - value: abs(rod_thrust * crank * cos(crank_angle + rod_angle))
        why: This uses $\cos(\theta + \phi)$, which gives the component along the crank; that component has no moment.
      - value: 2 * turning_moment
        why: This takes the stroke as the arm; the arm is the crank radius.
      - value: turning_moment * sin(rod_angle)
        why: This uses the side thrust $F\tan\phi$ in place of the thrust in the rod, $F/\cos\phi$.
parts:
  - prompt: Derive an expression for the turning moment on the crankshaft in terms of the force on the slider, the crank radius, the crank angle and the obliquity of the rod.
    points:
      - each: 2
        of:
          - text: 'Equilibrium of the slider gives the thrust in the rod, $Q = F/\cos\phi$.'
            terms: [equilibrium | resolving | balances]
          - text: 'The component of $Q$ perpendicular to the crank is $Q\sin(\theta + \phi)$, so $T = Fr\sin(\theta + \phi)/\cos\phi$.'
            terms: [perpendicular | tangential | normal, component]
    answer: |
      Let the crank, of radius $r$, make the angle $\theta$ with the line of stroke, and the rod the angle $\phi$. The rod is a two-force member, so its
      thrust $Q$ acts along AB. The slider is in equilibrium under the force $F$, the thrust $Q$ and the normal reaction of the guide. Resolving along the line of stroke,

      $$Q\cos\phi = F, \qquad Q = \frac{F}{\cos\phi}$$

      The exterior angle of the triangle OAB at A is $\theta + \phi$. At the crank pin, the component $Q\cos(\theta + \phi)$ acts along the crank and has no
      moment about O. The component perpendicular to the crank is $Q\sin(\theta + \phi)$, so

      $$T = Qr\sin(\theta + \phi) = \frac{Fr\sin(\theta + \phi)}{\cos\phi}$$
  - prompt: Determine the thrust in the connecting rod and the turning moment in the given position.
    asks: [rod_angle, crank_angle, rod_thrust, turning_moment]
solution: |
  The cosine rule in the triangle OAB gives the angle of the rod to the line of stroke:

  $$\phi = \cos^{-1}\frac{AB^2 + OB^2 - OA^2}{2\,AB \cdot OB} = \cos^{-1}\frac{ {{ rod|num }}^2 + {{ slider_distance|num }}^2 - {{ crank|num }}^2}{2 \times {{ rod|num }} \times {{ slider_distance|num }} } = {{ rod_angle }}$$

  ---
  The same rule gives the crank angle:

  $$\theta = \cos^{-1}\frac{OA^2 + OB^2 - AB^2}{2\,OA \cdot OB} = \cos^{-1}\frac{ {{ crank|num }}^2 + {{ slider_distance|num }}^2 - {{ rod|num }}^2}{2 \times {{ crank|num }} \times {{ slider_distance|num }} } = {{ crank_angle }}$$
  ---
  The component of the rod's thrust along the stroke balances the force on the slider:

  $$Q = \frac{F}{\cos\phi} = \frac{ {{ piston_force|num }} }{\cos {{ rod_angle }} } = {{ rod_thrust }}$$
  ---
  Its component at right angles to the crank gives the turning moment:

  $$T = Q\,r\sin(\theta + \phi) = {{ rod_thrust|si }} \times {{ crank|si }} \times \sin({{ crank_angle }} + {{ rod_angle }}) = {{ turning_moment }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {piston_force: 2 kN, crank: 20 cm, rod: 80 cm, slider_distance: 80 cm}
    answers: {rod_angle: 14.362 degree, crank_angle: 82.819 degree, rod_thrust: 2.0645 kN,
      turning_moment: 409.66 N·m}
