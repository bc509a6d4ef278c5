title: Remaining life by Miner's rule
exams: [gate, ese]
difficulty: medium
level: multi-step
family: cumulative-damage
givens:
  life_1:
    of: [40000, 50000, 60000, 80000]
  life_2:
    of: [150000, 200000, 250000]
  life_3:
    of: [400000, 500000, 600000]
  cycles_1: {from: 8000, to: 16000, step: 2000}
  cycles_2: {from: 30000, to: 60000, step: 10000}
let: {damage: cycles_1 / life_1 + cycles_2 / life_2, remaining: (1 - damage) * life_3}
text: A part has fatigue lives of {{ life_1 }}, {{ life_2 }} and {{ life_3 }} cycles at the reversed stress amplitudes P, Q and R respectively.
  A new part undergoes {{ cycles_1 }} cycles at P and then {{ cycles_2 }} cycles at Q. Damage accumulates linearly.
ask:
  remaining:
    prompt: The number of further cycles that it can withstand at R
    decimals: 0
    slips:
      - {value: damage * life_3, why: 'That uses the fraction of life consumed instead of the fraction that remains.'}
      - {value: life_3 - cycles_1 - cycles_2, why: The cycles were subtracted directly; each must be counted as a fraction of the life at its own amplitude.}
      - {value: (1 - cycles_1 / life_1) * life_3, why: The damage done at Q is left out.}
      - {value: (1 - damage) * life_2, why: The remaining fraction was multiplied by the life at Q instead of the life at R.}
      - {value: (1 - damage) * life_1, why: The remaining fraction was multiplied by the life at P instead of the life at R.}
solution: |
  By Miner's rule, $n$ cycles at an amplitude whose life is $N$ consume the fraction $n/N$ of the life. The damage done at P and Q is

  $$D = \frac{n_1}{N_1} + \frac{n_2}{N_2} = \frac{ {{ cycles_1 }} }{ {{ life_1 }} } + \frac{ {{ cycles_2 }} }{ {{ life_2 }} } = {{ damage }}$$
  ---
  The part fails when the fractions add up to 1, so the cycles that remain at R are

  $$n_3 = (1 - D)N_3 = \left(1 - {{ damage }} \right) \times {{ life_3 }}  = {{ remaining }}$$
examples:
  - source: Damage added cycle by cycle in a loop until it reaches 1.
    givens: {life_1: 40000, life_2: 200000, life_3: 400000, cycles_1: 12000, cycles_2: 40000}
    answers: {remaining: 200000}
