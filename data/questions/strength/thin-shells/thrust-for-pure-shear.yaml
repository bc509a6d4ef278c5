title: End thrust that puts a vessel wall in pure shear
exams: [gate, ese]
difficulty: medium
family: thin-cylinder
level: insight
givens:
  diameter: {from: 100, to: 240, step: 10, unit: mm}
  pressure: {from: 1.0, to: 3.0, step: 0.2, unit: MPa}
let:
  force: {formula: 3*pressure*pi*diameter^2/4, unit: kN}
text: A closed thin cylinder of diameter {{ diameter }} holds gas at a gauge pressure of {{ pressure }}. An axial compressive
  force is applied to its ends. Neglect the radial stress and buckling.
ask:
  force:
    prompt: The force that puts the cylindrical wall in a state of pure shear
    unit: kN
    decimals: 1
    slips:
    - {value: force/3, why: That only cancels the longitudinal stress.}
    - {value: 2*force/3, why: The longitudinal tension due to the pressure must also be overcome.}
    - {value: 4*force/3, why: 'The longitudinal stress due to the pressure is half the hoop stress, not equal to it.'}
    - {value: 2*force, why: That takes the area of the wall as $2\pi dt$; it is $\pi dt$.}
    - {value: 4*force, why: The diameter was used as the radius.}
solution: |
  In pure shear the principal stresses are equal and opposite. The hoop stress is $pd/(2t)$. The axial stress is $pd/(4t)$ from the
  pressure, less the force $F$ over the wall area $\pi dt$. So

  $$\frac{pd}{4t} - \frac{F}{\pi dt} = -\frac{pd}{2t}$$

  The thickness cancels, and

  $$F = \frac{3\pi pd^2}{4} = \frac{3\pi \times {{ pressure|num }} \times {{ diameter|num }}^2}{4}\ \text{N} = {{ force }}$$
examples:
- source: Bisection for a zero sum of the stresses in a 2 mm wall.
  givens: {diameter: 100 mm, pressure: 1.0 MPa}
  answers: {force: 23.5619 kN}
