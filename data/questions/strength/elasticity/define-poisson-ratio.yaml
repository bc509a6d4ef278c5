title: Definition of Poisson's ratio
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: elastic-constants
text: Define Poisson's ratio. What is its upper limit for an isotropic elastic material?
points:
  - of:
      - text: It is minus the ratio of lateral strain to axial strain, under uniaxial stress in the elastic range.
        terms: [lateral | transverse, axial | longitudinal | linear, strain]
      - {text: 'Its upper limit is 0.5, at which the volume does not change.', terms: [0.5 | 1/2 | half]}
solution: >
  When a bar is stressed along its axis alone, within the elastic range, Poisson's ratio is
  $\nu = -\varepsilon_{\text{lateral}}/\varepsilon_{\text{axial}}$: the lateral contraction strain per unit
  axial strain. Its upper limit is 0.5, at which the material is incompressible.
