title: Availability and reliability of units in series
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  lives: {from: 200, to: 1200, step: 100, length: 3, unit: h, distinct: true}
  repair: {from: 10, to: 40, step: 5, unit: h}
  mission: {from: 20, to: 80, step: 10, unit: h}
let:
  mtbf: {formula: 1 / sum(1 / lives), unit: h}
  availability: mtbf / (mtbf + repair)
  reliability: exp(-mission / mtbf)
text: |
  A machine stops if any of its three units fails. They fail independently at constant rates, with mean times between failures of {{ lives }}. [[availability: The mean time to repair the machine is {{ repair }}, and nothing fails during a repair.]]
ask:
  mtbf:
    prompt: The mean time between failures of the machine
    unit: h
    decimals: 0
    slips:
      - value: min(lives)
        why: 'This is the MTBF of the weakest unit alone, but the other two units also cause failures.'
      - value: mean(lives)
        why: 'The three mean times were averaged, but in series it is the failure rates that add.'
      - value: 3 * mtbf
        why: The failure rates were averaged instead of added.
      - value: mtbf * ln(2)
        why: That is the median life, not the mean.
  availability:
    prompt: The steady-state availability of the machine
    decimals: 3
    tolerance: 0.003
    options_between: [0, 1]
    follows: mtbf / (mtbf + repair)
  reliability:
    prompt: The probability that the machine runs for {{ mission }} without failure
    decimals: 3
    options_between: [0, 1]
    follows: exp(-mission / mtbf)
parts: ['Determine the mean time between failures, the availability, and the reliability for a run of {{ mission }}.']
solution: |
  The machine stops when any unit fails, so the units are in series and their failure rates add. Each failure rate $\lambda$ is the reciprocal of a mean time between failures (MTBF), so

  $$\text{MTBF} = \frac{1}{\lambda_1 + \lambda_2 + \lambda_3} = \frac{1}{1/{{ lives[0]|num }} + 1/{{ lives[1]|num }} + 1/{{ lives[2]|num }} } = {{ mtbf }}$$
  ---
  Availability is the fraction of time for which the machine is working. With the mean time to repair MTTR,

  $$A = \frac{\text{MTBF}}{\text{MTBF} + \text{MTTR}} = \frac{ {{ mtbf|num }} }{ {{ mtbf|num }} + {{ repair|num }} } = {{ availability }}$$
  ---
  With a constant failure rate, the reliability for a time $t$ is $R = \exp(-t/\text{MTBF}) = \exp(-{{ mission|num }}/{{ mtbf|num }}) = {{ reliability }}$.
examples:
  - source: The product of the three survival curves, integrated with scipy.
    givens:
      lives: [400 h, 600 h, 1200 h]
      repair: 20 h
      mission: 50 h
    answers: {mtbf: 200 h, availability: 0.909091, reliability: 0.778801}
