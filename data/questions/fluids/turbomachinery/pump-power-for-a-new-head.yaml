title: Power of a pump at a higher head
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: pump-affinity
givens:
  head: {from: 16, to: 30, step: 2, unit: m}
  new_head: {from: 36, to: 50, step: 2, unit: m}
  power: {from: 5, to: 25, step: 2.5, unit: kW}
let:
  ratio: sqrt(new_head / head)
  new: {formula: power * ratio^3, unit: kW}
text: |
  A centrifugal pump absorbs {{ power }} while developing a head of {{ head }}. Its speed is raised until it develops
  {{ new_head }} at the dynamically similar point.
ask:
  new:
    prompt: The power that it then absorbs
    unit: kW
    decimals: 1
    slips:
      - value: power * ratio^2
        why: This takes the power as proportional to the head alone; the discharge also rises with the speed.
      - value: power * ratio
        why: This multiplies the power by the ratio of the speeds; it varies as the cube of that ratio.
      - value: power * ratio^6
        why: The cube applies to the ratio of the speeds, not of the heads.
      - value: power * ratio^4
        why: This takes $Q \propto H$, so that $P \propto H^2$; the discharge varies as the speed, that is, as $\sqrt{H}$.
solution: |
  At dynamically similar points of one pump, $Q \propto N$ and $H \propto N^2$. So the ratio of the speeds is
  $N_2/N_1 = \sqrt{H_2/H_1} = \sqrt{ {{ new_head|si }}/{{ head|si }} } = {{ ratio }}$.
  ---
  The power varies as $QH$, and so as $N^3$: $P_2 = P_1(N_2/N_1)^3 = {{ power|num }} \times {{ ratio }}^3 = {{ new }}$.
examples:
  - source: The product of discharge and head, with the discharge from a constant flow coefficient.
    givens: {head: 22 m, new_head: 36 m, power: 5 kW}
    answers: {new: 10.4662 kW}
