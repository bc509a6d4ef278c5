title: Tensile strength from a power-law flow curve
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  coefficient: {from: 400, to: 1200, step: 25, unit: MPa}
  exponent: {from: 0.15, to: 0.45, step: 0.05}
let:
  true_stress: {formula: coefficient * exponent^exponent, unit: MPa}
  strength: {formula: true_stress / exp(exponent), unit: MPa}
text: >
  The true stress and true strain of an annealed metal are related by $\sigma = {{ coefficient|num }}\,\varepsilon^{ {{ exponent }} }$ MPa.
ask:
  strength:
    prompt: The ultimate tensile strength (an engineering stress)
    unit: MPa
    decimals: 0
    slips:
      - {value: true_stress, why: 'That is the true stress at necking, on the reduced area.'}
      - {value: true_stress * exp(exponent), why: 'The original area is larger, so the engineering stress is smaller than the true stress.'}
      - {value: coefficient * exponent, why: The necking strain must be raised to the power $n$.}
      - {value: true_stress * (1 - exponent), why: 'The area ratio is $e^{-n}$, not $1 - n$.'}
      - {value: coefficient / (1 + exponent), why: That is the mean flow stress up to a strain of one.}
      - {value: true_stress / exp(2 * exponent), why: The area ratio has been applied twice.}
solution: |
  The ultimate strength corresponds to the maximum load, where necking begins. With $P = \sigma A$ and constant volume, $dP = 0$ gives $d\sigma/d\varepsilon = \sigma$. For $\sigma = K\varepsilon^n$ this is $nK\varepsilon^{n-1} = K\varepsilon^n$, or $\varepsilon = n$. The true stress is then

  $$\sigma_u = Kn^n = {{ coefficient|num }} \times {{ exponent }}^{ {{ exponent }} } = {{ true_stress }}$$
  ---
  Since $\varepsilon = \ln(A_0/A)$, the area is then $A = A_0e^{-n}$. The engineering stress is

  $$S_u = \frac{\sigma_uA}{A_0} = {{ true_stress|num }}\,e^{-{{ exponent }} } = {{ strength }}$$
examples:
  - source: The greatest engineering stress on a fine grid of stretches.
    givens: {coefficient: 700 MPa, exponent: 0.3}
    answers: {strength: 361.365 MPa}
