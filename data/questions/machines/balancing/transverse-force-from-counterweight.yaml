title: Force across the stroke from a counterweight
exams: [gate, ese]
difficulty: easy
level: direct
family: partial-balance
givens:
  counterweight: {from: 4, to: 16, step: 1, unit: kg}
  stroke: {from: 160, to: 300, step: 20, unit: mm}
  speed: {from: 15, to: 50, step: 5, unit: rad/s}
  crank_angle: {of: [20, 30, 40, 50, 60], unit: degree}
solver: machines.balancing.counterweight_force
text: >
  A single-cylinder engine of stroke {{ stroke }} runs at {{ speed }}, with its revolving parts already
  in balance. To balance part of the reciprocating mass, a further {{ counterweight }} is fixed opposite
  the crank pin, at a radius equal to that of the crank.
ask:
  transverse_force:
    prompt: The magnitude of the unbalanced force normal to the line of stroke, with the crank {{ crank_angle }} from inner dead centre,
    unit: N
    decimals: 1
    slips:
      - with: {stroke: 2 * stroke}
        why: This takes the stroke as the crank radius; the radius is half the stroke.
      - with: {crank_angle: 90° - crank_angle}
        why: This uses $\cos\theta$, which gives the component along the line of stroke; the normal component needs $\sin\theta$.
      - value: transverse_force / 2
        why: The centrifugal force is $B\omega^2 r$; the factor 1/2 belongs to kinetic energy.
      - value: centrifugal_force
        why: That is the whole force of the added mass, not its component across the stroke.
      - value: transverse_force * cos(crank_angle)
        why: The component across the stroke is the force times $\sin\theta$; it is not resolved a second time.
solution: |
  The reciprocating parts exert no inertia force across the line of stroke, so that component of the
  centrifugal force of the added mass $B$ is unopposed. The crank radius is half the stroke, $r = {{ crank|to('m') }}$:

  $$F_y = B\omega^2 r\sin\theta = {{ counterweight|num }} \times {{ speed|num }}^2 \times {{ crank|si }} \times \sin {{ crank_angle }} = {{ transverse_force }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {counterweight: 6 kg, stroke: 0.2 m, speed: 10 rad/s, crank_angle: 30 degree}
    answers: {transverse_force: 30 N}
