title: Creep life by the Larson-Miller parameter
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  hot: {from: 950, to: 1100, step: 25, unit: K, exact: true}
  drop: {from: 50, to: 90, step: 10, unit: K, exact: true}
  service: {formula: hot - drop, unit: K, exact: true}
  tested: {from: 100, to: 500, step: 50, unit: h}
let:
  parameter: {formula: hot * (20 + log10(tested / 1 h)), unit: K}
  power: parameter / service - 20
  life: {formula: 10^power * 1 h, unit: h}
text: >
  An alloy ruptures after {{ tested }} in a creep test at {{ hot }}. Its Larson-Miller constant is 20, for times in hours and logarithms to base 10.
ask:
  life:
    prompt: The rupture life under the same stress at {{ service }}
    unit: h
    decimals: 0
    tolerance: 3 %
    slips:
      - {value: tested * hot / service, why: This takes the life as inversely proportional to the temperature; it is $T(20 + \log t)$ that is constant.}
      - {value: 10^(hot / service * log10(tested / 1 h)) * 1 h, why: The constant 20 has been left out.}
      - {with: {hot: hot - 273 K, service: service - 273 K}, why: This uses temperatures in °C; the parameter needs absolute temperatures.}
      - {value: exp(hot / service * (20 + ln(tested / 1 h)) - 20) * 1 h, why: This uses natural logarithms; the constant 20 is for logarithms to base 10.}
      - {value: 10^(hot / service * (20 + log10(tested / 1 s)) - 20) * 1 s, why: 'The constant 20 is for times in hours, not seconds.'}
      - {value: 10^(hot / service * (20 + log10(tested / 1 min)) - 20) * 1 min, why: 'The constant 20 is for times in hours, not minutes.'}
solution: |
  At a given stress the Larson-Miller parameter $T(20 + \log t)$ is constant, where $T$ is the absolute temperature and $t$ the rupture life in hours. The test gives ${{ hot|num }}(20 + \log {{ tested|num }}) = {{ parameter|to('K', 6) }}$.
  ---
  At {{ service }}, $\log t = {{ parameter|num('K', 6) }}/{{ service|num }} - 20 = {{ power|to('', 6) }}$, so $t = 10^{ {{ power|to('', 6) }} } = {{ life }}$.
examples:
  - source: The Arrhenius law through the test point, with a prefactor of 1e-20 h.
    givens: {hot: 1000 K, service: 940 K, tested: 200 h}
    answers: {life: 5302.736 h}
