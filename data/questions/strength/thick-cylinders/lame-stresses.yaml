title: Hoop stress at the bore of a thick cylinder
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
family: lame
givens:
  bore: {from: 80, to: 200, step: 20, unit: mm}
  wall: {from: 25, to: 60, step: 5, unit: mm}
  outside: {formula: bore + 2 * wall, unit: mm}
  pressure: {from: 20, to: 70, step: 10, unit: MPa}
let:
  stress: pressure * (outside^2 + bore^2) / (outside^2 - bore^2)
text: >
  A cylinder of internal diameter {{ bore }} and external diameter {{ outside }} holds a fluid at a gauge pressure of
  {{ pressure }}.
ask:
  stress:
    prompt: The maximum hoop stress
    unit: MPa
    decimals: 1
    slips:
      - {value: pressure * bore / (outside - bore), why: 'That is $pd/(2t)$, but the wall is too thick for the thin-cylinder formula.'}
      - {value: stress - pressure, why: That is the hoop stress at the outer surface.}
      - {value: stress + pressure, why: That is the difference of the hoop and radial stresses at the bore.}
      - {value: pressure * (outside + bore) / (outside - bore), why: Lamé's equation has the squares of the diameters.}
      - {value: (stress - pressure) / 2, why: That is the axial stress with closed ends.}
solution: |
  The wall is thick, so Lamé's equations apply: $\sigma_h = A + B/r^2$ and $\sigma_r = A - B/r^2$. The radial stress is $-p$ at the
  inner diameter $d$ and zero at the outer diameter $D$, so $B = AD^2/4$ and $A = pd^2/(D^2 - d^2)$. The hoop stress is
  maximum at the bore, where it is $A(1 + D^2/d^2)$:

  $$\sigma_h = p\,\frac{D^2 + d^2}{D^2 - d^2} = {{ pressure|num }} \times \frac{ {{ outside|num }}^2 + {{ bore|num }}^2}{ {{ outside|num }}^2 - {{ bore|num }}^2} = {{ stress }}$$
examples:
  - source: Numerical integration of radial equilibrium and compatibility.
    givens: {bore: 180 mm, wall: 55 mm, outside: 290 mm, pressure: 40 MPa}
    answers: {stress: 90.135 MPa}
