title: Two uniaxial tensions at an angle
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  first: {from: 60, to: 120, step: 10, unit: MPa}
  second: {from: 40, to: 90, step: 10, unit: MPa}
  angle: {from: 50, to: 70, step: 5, unit: degree}
let:
  along: {formula: first + second*cos(angle)^2, unit: MPa}
  across: {formula: second*sin(angle)^2, unit: MPa}
  shear: {formula: second*sin(angle)*cos(angle), unit: MPa}
  radius: {formula: sqrt(first^2 + second^2 + 2*first*second*cos(2*angle))/2, unit: MPa}
  major: {formula: (first + second)/2 + radius, unit: MPa}
text: One load causes a uniaxial tension of {{ first }} at a point in a plate. A second load, acting alone, causes a uniaxial
  tension of {{ second }} there, at {{ angle }} to the first in the plane of the plate. The plate stays elastic.
ask:
  major:
    prompt: The maximum principal stress when both loads act
    unit: MPa
    decimals: 1
    slips:
    - {value: first + second, why: Stresses in different directions do not add as numbers.}
    - {value: sqrt(first^2 + second^2 + 2*first*second*cos(angle)), why: Stresses do not add as vectors.}
    - {value: radius, why: That is the maximum in-plane shear stress.}
    - {value: (first + second)/2, why: That is the centre of Mohr's circle.}
    - {value: first + second*cos(angle)^2, why: 'That is the normal stress along the first tension, where there is also shear.'}
solution: |
  Stresses can be added only when they are referred to the same axes. Take $x$ along the first tension, and transform the second to these axes:

  $$\sigma_x = {{ first|num }} + {{ second|num }}\cos^2 {{ angle }} = {{ along }}, \qquad \sigma_y = {{ second|num }}\sin^2 {{ angle }} = {{ across }}$$

  $$\tau_{xy} = {{ second|num }}\sin {{ angle }}\cos {{ angle }} = {{ shear }}$$

  The radius of Mohr's circle is

  $$R = \sqrt{\left(\frac{ {{ along|num }} - {{ across|num }} }{2}\right)^2 + {{ shear|num }}^2} = {{ radius }}$$

  The maximum principal stress is the centre of the circle plus its radius:

  $$\sigma_1 = \frac{ {{ along|num }} + {{ across|num }} }{2} + {{ radius|num }} = {{ major }}$$
examples:
- source: A search over planes for the greatest normal stress.
  givens: {first: 60 MPa, second: 40 MPa, angle: 50 degree}
  answers: {major: 83.0397 MPa}
