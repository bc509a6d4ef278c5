title: Regions of the Moody chart
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
givens:
  marked: {of: [P, Q, R]}
text: |
  The figure shows the Darcy friction factor $f$ of pipes against the Reynolds number, on logarithmic scales.
figure: fluids.pipelines.moody_chart
pools:
  - prompt: At the point P, the friction factor
    when: marked == 'P'
    right:
      - text: depends on the Reynolds number only
    wrong:
      - text: depends on the relative roughness only
        why: That holds in fully rough turbulent flow.
      - text: depends on both the Reynolds number and the relative roughness
        why: Roughness has no effect on laminar flow.
      - text: depends on neither the Reynolds number nor the relative roughness
        why: In laminar flow $f = 64/\mathrm{Re}$, which does depend on the Reynolds number.
    solution: |
      P lies on the straight line for laminar flow, $f = 64/\mathrm{Re}$. Viscosity damps the disturbances caused by the
      roughness, so the friction factor depends on the Reynolds number only.
  - prompt: At the point Q, the friction factor
    when: marked == 'Q'
    right:
      - text: depends on both the Reynolds number and the relative roughness
    wrong:
      - text: depends on the relative roughness only
        why: That holds only in fully rough flow, where the curve is horizontal; at Q it still falls with Re.
      - text: depends on the Reynolds number only
        why: That holds for a hydraulically smooth pipe; at Q the curve lies above the smooth-pipe curve.
      - text: is inversely proportional to the Reynolds number, as in laminar flow
        why: The flow at Q is turbulent.
    solution: |
      At Q the flow is turbulent but not fully rough. The curve still falls with Re, and each roughness has its
      own curve.
  - prompt: At the point R, the head loss in a given pipe varies with the mean velocity $V$ as
    when: marked == 'R'
    right:
      - text: $V^2$
    wrong:
      - text: $V$
        why: That holds in laminar flow.
      - text: $V^{1.75}$
        why: That holds for a smooth pipe, by the Blasius formula.
      - text: $V^0$
        why: It is the friction factor that is constant, not the loss.
    solution: |
      At R the flow is fully rough, and $f$ does not change with Re. So $h_f = fLV^2/(2gD)$ varies as $V^2$.
