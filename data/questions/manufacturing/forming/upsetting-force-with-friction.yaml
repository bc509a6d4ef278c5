title: Force at the end of an upsetting stroke
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: upsetting
givens:
  diameter: {from: 40, to: 80, step: 10, unit: mm}
  height: {from: 50, to: 80, step: 10, unit: mm}
  final_height: {from: 25, to: 40, step: 5, unit: mm}
  coefficient: {from: 350, to: 600, step: 50, unit: MPa}
  exponent: {of: [0.15, 0.2, 0.25]}
  friction: {of: [0.1, 0.15, 0.2]}
require: [height > 1.4 * final_height, height < 1.7 * diameter]
let:
  final_diameter: {formula: diameter * sqrt(height / final_height), unit: mm}
  flow: {formula: coefficient * ln(height / final_height)^exponent, unit: MPa}
  factor: 1 + friction * final_diameter / (3 * final_height)
  force: {formula: factor * flow * pi * final_diameter^2 / 4, unit: kN}
text: >
  A cylinder {{ diameter }} in diameter and {{ height }} high is cold upset between flat dies to a height of {{ final_height }}. Its flow curve is $\sigma
  = {{ coefficient|num }}\,\varepsilon^{ {{ exponent }} }$ MPa. Friction raises the mean die pressure by the factor $1 + \mu d/(3h)$, where $d$ and $h$ are
  the current diameter and height, and $\mu = {{ friction }}$. Neglect barrelling.
ask:
  force:
    prompt: The force at the end of the stroke
    unit: kN
    decimals: 0
    slips:
      - {value: force * final_height / height, why: 'The pressure acts on the final area, not the original one.'}
      - {value: force / factor, why: The friction factor has been left out.}
      - {value: force / (1 + exponent), why: 'The force at an instant needs the flow stress at that strain, not the mean.'}
      - {value: force * coefficient / flow, why: The strength coefficient is the flow stress only at a strain of one.}
      - {with: {diameter: final_diameter}, why: 'The diameter grows as the square root of the height ratio, not in proportion to it.'}
solution: |
  The volume is constant, so the final diameter is $d = d_0\sqrt{h_0/h} = {{ diameter|num }}\sqrt{ {{ height|num }}/{{ final_height|num }} } = {{ final_diameter }}$.
  ---
  The final true strain is $\varepsilon = \ln(h_0/h)$, at which the flow stress is $\sigma = {{ coefficient|num }}[\ln({{ height|num }}/{{ final_height|num }})]^{ {{ exponent }} } = {{ flow }}$.
  ---
  The friction factor is $Q = 1 + \mu d/(3h) = 1 + {{ friction }} \times {{ final_diameter|num }}/(3 \times {{ final_height|num }}) = {{ factor }}$.
  ---
  The mean pressure $Q\sigma$ acts on the final area, so $F = Q\sigma\,\pi d^2/4 = {{ factor }} \times {{ flow|num }} \times \frac{\pi}{4} \times {{ final_diameter|num }}^2\text{ N} = {{ force }}$.
examples:
  - source: The linear friction hill integrated over the face, with the strain integrated over the stroke.
    givens: {diameter: 50 mm, height: 60 mm, final_height: 30 mm, coefficient: 500 MPa, exponent: 0.2, friction: 0.1}
    answers: {force: 1968.078 kN}
