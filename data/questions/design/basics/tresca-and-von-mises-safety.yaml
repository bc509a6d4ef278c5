title: Factor of safety by two theories of yielding
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: failure-theories
givens:
  stress_x: {from: 80, to: 160, step: 10, unit: MPa}
  stress_y: {of: [-60, -50, -40, -30, -20, 40, 50, 60, 70], unit: MPa}
  shear: {from: 25, to: 60, step: 5, unit: MPa}
  yield_strength: {of: [250, 280, 300, 320, 360, 400], unit: MPa}
solver: design.basics.safety_against_yield
require: [abs(minor) > 20 MPa, 1.25 < tresca_factor < 3.5]
text: >
  The critical point of a steel bracket is in plane stress, with $\sigma_x = {{ stress_x }}$,
  $\sigma_y = {{ stress_y }}$ and $\tau_{xy} = {{ shear }}$, tension being positive. The load is
  static, and the steel yields at {{ yield_strength }} in both tension and compression.
ask:
  major: {prompt: The algebraically greater in-plane principal stress, unit: MPa, decimals: 1, marks: 2}
  minor:
    prompt: The algebraically smaller in-plane principal stress, with its sign,
    unit: MPa
    decimals: 1
    marks: 1
    follows: stress_x + stress_y - major
  tresca_factor:
    prompt: The factor of safety by the maximum shear stress (Tresca) theory
    decimals: 2
    marks: 2
    follows: yield_strength / max(major, major - minor)
    slips:
      - value: yield_strength / (major - minor)
        why: That uses the in-plane shear; with both in-plane principal stresses tensile, the maximum shear involves the third, which is zero.
      - value: yield_strength / major
        why: That uses $\sigma_1$ alone; the principal stresses have opposite signs, so the maximum shear comes from their difference.
      - value: 2 * tresca_factor
        why: The maximum shear stress is compared with half the yield strength, not with all of it.
      - value: tresca_factor / 2
        why: The maximum shear stress is half the difference of the extreme principal stresses, not all of it.
      - value: mises_factor
        why: That is the factor by the distortion energy theory.
  mises_factor:
    prompt: The factor of safety by the distortion energy (von Mises) theory
    decimals: 2
    marks: 2
    follows: yield_strength / sqrt(major^2 - major * minor + minor^2)
    slips:
      - value: tresca_factor
        why: That is the factor by the maximum shear stress theory.
      - value: yield_strength / sqrt(major^2 + major * minor + minor^2)
        why: The product $\sigma_1\sigma_2$ was added under the root; it must be subtracted, with its own sign.
      - value: yield_strength / sqrt(stress_x^2 - stress_x * stress_y + stress_y^2)
        why: The given normal stresses are not principal stresses, so the shear stress must be counted.
      - value: yield_strength / hypot(major, minor)
        why: The term $-\sigma_1\sigma_2$ was left out of the equivalent stress.
      - value: mises_factor / sqrt(3)
        why: The equivalent stress was compared with the shear yield strength, $0.577S_y$, instead of $S_y$.
      - value: mises_factor / sqrt(2)
        why: The sum of the squared differences of the principal stresses was not halved before taking the root.
parts:
  - prompt: Determine the principal stresses, and sketch Mohr's circle.
    asks: [major, minor]
    points: [{sketch: true, of: [The circle has its centre at the mean normal stress., Both principal stresses are marked on the normal stress axis.]}]
  - prompt: State the maximum shear stress and distortion energy theories, and obtain the yield strength in pure shear predicted by each.
    points:
      - of:
          - {text: 'Tresca: yielding begins when the maximum shear stress reaches its value at yield in a tension test.', terms: [tension test | tensile test]}
          - {text: 'Von Mises: yielding begins when the distortion energy per unit volume reaches its value at yield in that test.', terms: [volume]}
          - {text: 'In pure shear they give $0.5S_y$ and $0.577S_y$.', terms: [0.577 | 0.577S | 0.577Sy]}
    answer: |
      **Maximum shear stress theory (Tresca).** Yielding begins when the maximum shear stress reaches its value at yield in a tension test, $S_y/2$. So the largest difference between two principal stresses equals $S_y$.

      **Distortion energy theory (von Mises).** Yielding begins when the distortion energy per unit volume reaches its value at yield in the same test. In plane stress this gives $\sigma_1^2 - \sigma_1\sigma_2 + \sigma_2^2 = S_y^2$.

      In pure shear, $\sigma_1 = \tau$ and $\sigma_2 = -\tau$. The first theory gives $2\tau = S_y$, or $\tau = 0.5\,S_y$. The second gives $3\tau^2 = S_y^2$, or $\tau = 0.577\,S_y$.
  - prompt: Compare the factors of safety of the bracket by the two theories.
    asks: [tresca_factor, mises_factor]
solution: |
  The in-plane principal stresses lie a radius $R$ either side of the centre of Mohr's circle:

  $$\sigma_m = \frac{\sigma_x + \sigma_y}{2} = \frac{ {{ stress_x|num }} + {{ stress_y|num }} }{2} = {{ centre }}$$

  $$R = \sqrt{\left(\frac{\sigma_x - \sigma_y}{2}\right)^2 + \tau_{xy}^2} = \sqrt{\left(\frac{ {{ stress_x|num }} - {{ stress_y|num }} }{2}\right)^2 + {{ shear|num }}^2} = {{ radius }}$$

  $$\sigma_1 = \sigma_m + R = {{ centre|num }} + {{ radius|num }} = {{ major }}$$

  $$\sigma_2 = \sigma_m - R = {{ centre|num }} - {{ radius|num }} = {{ minor }}$$
  ---
  **Tresca.** Yielding starts when the maximum shear stress reaches $S_y/2$. The third principal stress is zero in plane stress.
  {% if minor < 0 %}It lies between the other two, so $2\tau_{\max} = \sigma_1 - \sigma_2 = {{ major|num }} - {{ minor|num }} = {{ tresca_stress }}${% else %}It is the smallest of the three, so $2\tau_{\max} = \sigma_1 - 0 = {{ major }}${% endif %}:

  $$n = \frac{S_y}{2\tau_{\max}} = \frac{ {{ yield_strength|num }} }{ {{ tresca_stress|num }} } = {{ tresca_factor }}$$
  ---
  **Von Mises.** Yielding starts when the equivalent stress reaches $S_y$:

  $$\sigma_e = \sqrt{\sigma_1^2 - \sigma_1\sigma_2 + \sigma_2^2} = \sqrt{ {{ major|num }}^2 - {{ major|num }} \times {{ minor|num }} + {{ minor|num }}^2} = {{ mises_stress }}$$

  $$n = \frac{S_y}{\sigma_e} = \frac{ {{ yield_strength|num }} }{ {{ mises_stress|num }} } = {{ mises_factor }}$$

  [[long: The maximum shear stress theory gives the lower factor of safety, and is therefore the more conservative.]]
solution_figure: [{use: design.basics.mohr_circle, for: [long]}]
examples:
  - source: A 3-4-5 Mohr triangle of radius 75; von Mises from the components, sx^2 - sx sy + sy^2 + 3 t^2 = 18475.
    givens: {stress_x: 100 MPa, stress_y: -20 MPa, shear: 45 MPa, yield_strength: 300 MPa}
    answers: {major: 115 MPa, minor: -35 MPa, tresca_factor: 2, mises_factor: 2.2071}
  - source: A 3-4-5 Mohr triangle of radius 50, both stresses tensile; von Mises from the components, 15600.
    givens: {stress_x: 120 MPa, stress_y: 60 MPa, shear: 40 MPa, yield_strength: 280 MPa}
    answers: {major: 140 MPa, minor: 40 MPa, tresca_factor: 2, mises_factor: 2.2418}
