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
  strain_first: ln(1 + small)
  strain_second: ln(1 + large)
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
    answer: |
      The load is $P = \sigma A$, where $A$ is the current area. Necking begins at the maximum load, when strain hardening no longer makes up for the loss of area:

      $$dP = \sigma\,dA + A\,d\sigma = 0 \quad\Rightarrow\quad \frac{d\sigma}{\sigma} = -\frac{dA}{A}$$

      The volume $AL$ is constant in plastic flow, so $-dA/A = dL/L = d\varepsilon$. Hence, at necking, $d\sigma/d\varepsilon = \sigma$.

      The slope of the power law is

      $$\frac{d\sigma}{d\varepsilon} = nK\varepsilon^{n-1} = \frac{n\sigma}{\varepsilon}$$

      Equating the two, $n\sigma/\varepsilon = \sigma$, so $\varepsilon = n$.
  - prompt: Determine $n$ and $K$.
    asks: [exponent, coefficient]
  - prompt: Predict the ultimate tensile strength and the percentage elongation at the maximum load.
    asks: [strength, elongation]
solution: |
  Before necking, an engineering stress $s$ and strain $e$ give the true values $\sigma = s(1 + e)$ and $\varepsilon = \ln(1 + e)$:

  $$\sigma_1 = {{ first|num }}(1 + {{ small }}) = {{ true_first }}, \qquad \varepsilon_1 = \ln(1 + {{ small }}) = {{ strain_first }}$$

  $$\sigma_2 = {{ second|num }}(1 + {{ large }}) = {{ true_second }}, \qquad \varepsilon_2 = \ln(1 + {{ large }}) = {{ strain_second }}$$

  By the power law $\sigma_2/\sigma_1 = (\varepsilon_2/\varepsilon_1)^n$, so

  $$n = \frac{\ln(\sigma_2/\sigma_1)}{\ln(\varepsilon_2/\varepsilon_1)} = \frac{\ln({{ true_second|num }}/{{ true_first|num }})}{\ln({{ strain_second }}/{{ strain_first }})} = {{ exponent }}$$
  ---
  From the first point, $K = \sigma_1/\varepsilon_1^n = {{ true_first|num }}/{{ strain_first }}^{ {{ exponent }} } = {{ coefficient }}$.
  ---
  At the maximum load $\varepsilon = n$, so the true stress is $Kn^n$ and $1 + e = \exp(n)$. The ultimate tensile strength is the engineering stress there:

  $$s_u = \frac{\sigma}{1 + e} = \frac{Kn^n}{\exp(n)} = \frac{ {{ coefficient|num }} \times {{ exponent }}^{ {{ exponent }} } }{\exp({{ exponent }})} = {{ strength }}$$
  ---
  The elongation at this load is $e = \exp(n) - 1 = \exp({{ exponent }}) - 1 = {{ elongation }}$.
examples:
  - source: The engineering curve fitted and maximised numerically.
    givens: {first: 260 MPa, second: 320 MPa, small: 0.05, large: 0.15}
    answers: {exponent: 0.2837398, coefficient: 643.1837 MPa, strength: 338.7506 MPa, elongation: 32.80873 %}
