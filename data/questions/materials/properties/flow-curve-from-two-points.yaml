title: Flow curve and necking from two tensile readings
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  first: {from: 220, to: 320, step: 20, unit: MPa}
  gain: {from: 1.18, to: 1.3, step: 0.02}
  second: {formula: first * gain, step: 5, unit: MPa}
  small: {of: [0.04, 0.05]}
  large: {of: [0.14, 0.15, 0.16]}
let:
  true_first: {formula: first * (1 + small), unit: MPa}
  true_second: {formula: second * (1 + large), unit: MPa}
  exponent: ln(true_second / true_first) / ln(ln(1 + large) / ln(1 + small))
  coefficient: {formula: true_first / ln(1 + small)^exponent, unit: MPa}
  strength: {formula: coefficient * (exponent / exp(1))^exponent, unit: MPa}
  elongation: {formula: exp(exponent) - 1, unit: '%'}
forms: [long]
text: >
  In a tensile test, the engineering stress is {{ first }} at an engineering strain of {{ small }}, and {{ second }} at {{ large }}. The true stress and
  strain obey $\sigma = K\varepsilon^n$. Neglect elastic strain.
ask:
  exponent:
    prompt: The strain-hardening exponent
    decimals: 3
    marks: 3
    slips:
      - {value: ln(second / first) / ln(large / small), why: The law holds for true stress and strain.}
      - {value: ln(true_second / true_first) / ln(large / small), why: The strains must be converted too.}
      - {value: 1 / exponent, why: The ratio of the logarithms is inverted.}
  coefficient:
    prompt: The strength coefficient
    unit: MPa
    decimals: 0
    follows: true_first / ln(1 + small)^exponent
  strength:
    prompt: The tensile strength
    unit: MPa
    decimals: 0
    follows: coefficient * (exponent / exp(1))^exponent
  elongation:
    prompt: The uniform elongation
    unit: '%'
    decimals: 1
    follows: exp(exponent) - 1
parts:
  - prompt: Show that necking begins when the true strain equals $n$.
    points:
      - each: 2
        of:
          - {text: 'At the maximum load, $\sigma\,dA + A\,d\sigma = 0$.', terms: [maximum load | load is maximum]}
          - {text: 'The volume is constant, so $d\varepsilon = -dA/A$ and $d\sigma/d\varepsilon = \sigma$.', terms: [volume]}
          - {text: 'For the power law the slope is $n\sigma/\varepsilon$, so $\varepsilon = n$.', terms: [slope | derivative | differentiating]}
    answer: >
      Necking begins at the maximum load, where $\sigma\,dA + A\,d\sigma = 0$. The volume is constant, so $d\varepsilon = -dA/A$, and hence $d\sigma/d\varepsilon
      = \sigma$. The slope of the power law is $n\sigma/\varepsilon$, so $\varepsilon = n$.
  - prompt: Determine $n$ and $K$.
    asks: [exponent, coefficient]
  - prompt: Predict the ultimate tensile strength and the percentage elongation at the maximum load.
    asks: [strength, elongation]
solution: |
  True stress is $s(1 + e)$, which gives {{ true_first }} and {{ true_second }}, and true strain is $\ln(1 + e)$. So

  $$n = \frac{\ln({{ true_second|num }}/{{ true_first|num }})}{\ln[\ln(1 + {{ large }})/\ln(1 + {{ small }})]} = {{ exponent }}$$
  ---
  From the first point, $K = {{ true_first|num }}/[\ln(1 + {{ small }})]^{ {{ exponent }} } = {{ coefficient }}$.
  ---
  At necking the area is $A_0e^{-n}$, so $S_u = {{ coefficient|num }} \times {{ exponent }}^{ {{ exponent }} }e^{-{{ exponent }} } = {{ strength }}$.
  ---
  The elongation is then $e^{ {{ exponent }} } - 1 = {{ elongation }}$.
examples:
  - source: The engineering curve fitted and maximised numerically.
    givens: {first: 260 MPa, second: 320 MPa, small: 0.05, large: 0.15}
    answers: {exponent: 0.2837398, coefficient: 643.1837 MPa, strength: 338.7506 MPa, elongation: 32.80873 %}
