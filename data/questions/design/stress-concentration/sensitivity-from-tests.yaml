title: Notch sensitivity from fatigue tests
exams: [gate, ese]
difficulty: medium
level: multi-step
family: notch-sensitivity
givens:
  plain: {from: 240, to: 340, step: 10, unit: MPa}
  notched: {from: 130, to: 190, step: 10, unit: MPa}
  theoretical: {from: 2, to: 2.8, step: 0.2}
let: {notch: plain / notched, sensitivity: (notch - 1) / (theoretical - 1)}
require: [0.45 < sensitivity < 0.85]
text: Plain specimens of a steel have an endurance limit of {{ plain }}. Notched specimens, with a theoretical stress concentration
  factor of {{ theoretical }}, have one of {{ notched }} in terms of nominal stress.
ask:
  sensitivity:
    prompt: The notch sensitivity
    options_between: [0, 1]
    slips:
      - {value: notch / theoretical, why: 'This is $K_f/K_t$; the notch sensitivity is $(K_f - 1)/(K_t - 1)$.'}
      - {value: (notch - 1) / theoretical, why: 'This is $(K_f - 1)/K_t$; the denominator must be $K_t - 1$.'}
      - {value: 1 / notch, why: 'This is the ratio of the notched to the plain endurance limit, $1/K_f$, not $(K_f - 1)/(K_t - 1)$.'}
      - {value: 1 - sensitivity, why: 'This is $1 - q = (K_t - K_f)/(K_t - 1)$; the numerator must be $K_f - 1$.'}
      - {value: (1 - 1 / notch) / (theoretical - 1), why: 'This divides the loss of endurance limit by the plain limit; $K_f - 1$ is that loss divided by the notched limit.'}
solution: |
  The fatigue stress concentration factor is the plain endurance limit divided by the notched one:

  $$K_f = \frac{ {{ plain }} }{ {{ notched }} } = {{ notch }}$$
  ---
  The notch sensitivity compares the actual rise in stress with the theoretical one:

  $$q = \frac{K_f - 1}{K_t - 1} = \frac{ {{ notch }}  - 1}{ {{ theoretical }}  - 1} = {{ sensitivity }}$$
examples:
  - source: Root-finding on the effective stress at the notch.
    givens: {plain: 300 MPa, notched: 180 MPa, theoretical: 2}
    answers: {sensitivity: 0.66667}
