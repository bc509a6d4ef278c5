title: Bearing life under a duty cycle
exams: [gate, ese]
difficulty: medium
level: multi-step
family: bearing-life
givens:
  capacity: {from: 30, to: 50, step: 5, unit: kN}
  load_1:
    of: [5, 6, 7]
    unit: kN
  load_2:
    of: [2, 2.5, 3]
    unit: kN
  speed_1:
    of: [400, 500, 600]
    unit: rpm
  speed_2:
    of: [1000, 1200, 1500]
    unit: rpm
  share:
    of: [20, 30, 40]
    unit: '%'
let:
  speed: {formula: share * speed_1 + (1 - share) * speed_2, unit: rpm}
  fraction: share * speed_1 / speed
  load: {formula: cbrt(fraction * load_1^3 + (1 - fraction) * load_2^3), unit: kN}
  life: {formula: (capacity / load)^3 * 1000000 * 2 * pi / speed, unit: hour}
text: A ball bearing of dynamic capacity {{ capacity }} carries a radial load of {{ load_1 }} at {{ speed_1 }} for {{ share }} of the
  time, and {{ load_2 }} at {{ speed_2 }} for the rest.
ask:
  life:
    prompt: The rating life
    unit: hour
    slips:
      - {value: life * load^3 / (share * load_1^3 + (1 - share) * load_2^3), why: 'The loads are weighted by revolutions, not by time.'}
      - {value: life * (load / (fraction * load_1 + (1 - fraction) * load_2))^3, why: 'The cubic mean of the loads is needed, not the
          arithmetic mean.'}
      - {value: life * (load / load_1)^3, why: That takes the heavier load as acting throughout.}
      - {value: life * speed / speed_2, why: 'Revolutions are turned into hours at the mean speed, not the higher speed.'}
      - {value: life * (load / load_2)^3, why: That leaves out the heavier load.}
solution: |
  The mean speed is

  $$N = {{ share }}  \times {{ speed_1 }}  + \left(1 - {{ share }} \right) \times {{ speed_2 }}  = {{ speed }}$$
  ---
  Damage goes by revolutions, and the share of them under the first load is

  $$f = \frac{ {{ share }}  \times {{ speed_1 }} }{ {{ speed }} } = {{ fraction }}$$
  ---
  The equivalent load is the cubic mean:

  $$P = \left({{ fraction }}  \times \left({{ load_1 }} \right)^{3} + \left(1 - {{ fraction }} \right) \times \left({{ load_2 }} \right)^{3}\right)^{1/3} = {{ load }}$$
  ---
  A ball bearing lasts $(C/P)^3$ million revolutions:

  $$L = \left(\frac{ {{ capacity|num }} }{ {{ load|num }} }\right)^3 \frac{10^6}{60 \times {{ speed|num }} } = {{ life }}$$
examples:
  - source: Miner's sum of the damage done each second in the two duties.
    givens: {capacity: 40 kN, load_1: 5 kN, load_2: 2.5 kN, speed_1: 400 rpm, speed_2: 1200 rpm, share: 30 %}
    answers: {life: 37926 hour}
