title: Affinity laws for a pump
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: pump-affinity
givens:
  speed: {of: [960, 1200, 1450], unit: rpm}
  new_speed: {of: [900, 1000, 1100, 1500, 1600, 1750], unit: rpm}
  head: {from: 20, to: 40, step: 4, unit: m}
  power: {from: 10, to: 30, step: 2, unit: kW}
solver: fluids.turbomachinery.pump_at_new_speed
require: [0.68 < ratio < 1.5, abs(ratio - 1) > 0.1]
text: >
  At {{ speed }}, a centrifugal pump absorbs {{ power }} [[new_head: and develops a head of {{ head }}]]. Its speed is
  changed to {{ new_speed }}, and it works on the same liquid at the dynamically similar point, with the same efficiency.
ask:
  new_head:
    prompt: The head at the new speed
    unit: m
    options_between: [head if ratio > 1 else 0, 10 * head if ratio > 1 else head]
    marks: 1
  new_power:
    prompt: The power absorbed at the new speed
    unit: kW
    marks: 1
    slips:
      - {value: power * ratio, why: 'This takes $P \propto N$, as for the discharge; the head also varies as $N^2$, so $P \propto N^3$.'}
      - {value: power * ratio^2, why: 'This takes $P \propto N^2$, as for the head; the discharge also varies as $N$, so $P \propto N^3$.'}
      - {value: power * ratio^5, why: 'In $P \propto N^3D^5$ the fifth power belongs to the diameter.'}
      - {value: power / ratio^3, why: The ratio of the speeds was inverted.}
parts:
  - Estimate the head and the power at the new speed.
solution: |
  At similar points of one pump, $Q \propto N$ and $H \propto N^2$, so $P \propto QH \propto N^3$. Here
  $N_2/N_1 = {{ new_speed|num }}/{{ speed|num }} = {{ ratio }}$.
  ---
  The head varies as the square of the speed:

  $$H_2 = {{ head|si }} \times {{ ratio }}^2 = {{ new_head }}$$
  ---
  The power varies as the cube of the speed:

  $$P_2 = P_1(N_2/N_1)^3 = {{ power|num }} \times {{ ratio }}^3 = {{ new_power }}$$
examples:
  - source: The head that keeps specific_speed of the fluids library constant with the flow in proportion to speed, and power as flow times head.
    givens: {speed: 1200 rpm, new_speed: 1500 rpm, head: 32 m, power: 16 kW}
    answers: {new_head: 50 m, new_power: 31.25 kW}
