title: Rake angle at which the thrust force vanishes
exams: [gate, ese]
difficulty: medium
level: insight
family: merchant-forces
givens:
  cutting: {from: 800, to: 1600, step: 100, unit: N}
  share: {from: 0.2, to: 0.4, step: 0.02}
  thrust: {formula: cutting * share, step: 10, unit: N}
  rake: {from: 4, to: 10, step: 2, unit: degree}
let:
  lean: {formula: atan(thrust / cutting), unit: degree}
  new_rake: {formula: rake + lean, unit: degree}
text: >
  In orthogonal cutting with a rake angle of +{{ rake }}, the cutting force is {{ cutting }} and the thrust force is {{ thrust }}. The coefficient of friction
  on the rake face does not depend on the rake.
ask:
  new_rake:
    prompt: The rake angle at which the thrust force would be zero
    unit: degree
    decimals: 1
    slips:
      - {value: lean, why: That is the friction angle less the present rake.}
      - {value: lean - rake, why: The present rake is added to find the friction angle.}
      - {value: 90° - new_rake, why: That is the complement of the friction angle.}
      - {value: 45° - lean / 2, why: That is Merchant's shear angle for the present cut.}
      - {value: 45°, why: That is Merchant's shear angle when the thrust is zero.}
      - {value: rake + lean / 2, why: 'The half belongs to Merchant''s relation for the shear angle, not to the force circle.'}
solution: |
  In Merchant's circle, $F_t/F_c = \tan(\beta - \alpha)$, where $\beta$ is the friction angle and $\alpha$ the rake angle. For the given cut, $\beta - \alpha = \tan^{-1}({{ thrust|num }}/{{ cutting|num }}) = {{ lean }}$.
  ---
  The friction angle stays the same, so the thrust is zero when the new rake angle equals it: $\alpha' = \beta = {{ rake }} + {{ lean }} = {{ new_rake }}$.
examples:
  - source: The forces resolved on the rake face, and a root search on the thrust.
    givens: {cutting: 1000 N, thrust: 300 N, rake: 8 degree}
    answers: {new_rake: 24.69924 degree}
