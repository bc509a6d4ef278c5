title: Two uniaxial tensions at an angle
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  first: {from: 60, to: 120, step: 10, unit: MPa}
  second: {from: 40, to: 90, step: 10, unit: MPa}
  angle: {from: 50, to: 70, step: 5, unit: degree}
let:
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
    - {value: (first + second)/2, why: That is the centre of the Mohr circle.}
    - {value: first + second*cos(angle)^2, why: 'That is the normal stress along the first tension, where there is also shear.'}
solution: |
  Refer both states to the same axes: $\sigma_x = \sigma_a + \sigma_b\cos^2\theta$, $\sigma_y = \sigma_b\sin^2\theta$ and $\tau = \sigma_b\sin\theta\cos\theta$. The Mohr circle has the radius $R = \frac12\sqrt{\sigma_a^2 + \sigma_b^2 + 2\sigma_a\sigma_b\cos 2\theta} = {{ radius }}$, so $\sigma_1 = ({{ first|num }} + {{ second|num }})/2 + {{ radius|num }} = {{ major }}$.
examples:
- source: A search over planes for the greatest normal stress.
  givens: {first: 60 MPa, second: 40 MPa, angle: 50 degree}
  answers: {major: 83.0397 MPa}
