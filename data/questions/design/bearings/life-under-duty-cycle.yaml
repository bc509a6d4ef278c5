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
      - {value: life * speed / speed_2, why: 'Revolutions are converted to hours at the mean speed, not the higher speed.'}
      - {value: life * (load / load_2)^3, why: That leaves out the heavier load.}
solution: |
  If the first load acts for a fraction $\alpha$ of the time, the mean speed is

  $$N = \alpha N_1 + (1 - \alpha)N_2 = {{ share|si }} \times {{ speed_1|num }} + (1 - {{ share|si }}) \times {{ speed_2|num }} = {{ speed }}$$
  ---
  Fatigue damage depends on the number of revolutions. The fraction of them made under the first load is

  $$f = \frac{\alpha N_1}{N} = \frac{ {{ share|si }} \times {{ speed_1|num }} }{ {{ speed|num }} } = {{ fraction }}$$
  ---
  The damage per revolution varies as the cube of the load, so the equivalent load is $P = [fP_1^3 + (1 - f)P_2^3]^{1/3}$:

  $$P = [{{ fraction }} \times {{ load_1|num }}^3 + (1 - {{ fraction }}) \times {{ load_2|num }}^3]^{1/3} = {{ load }}$$
  ---
  The rating life is $(C/P)^3$ million revolutions, and the bearing makes $60N$ revolutions in an hour:

  $$L_h = \left(\frac{C}{P}\right)^3\frac{10^6}{60N} = \left(\frac{ {{ capacity|num }} }{ {{ load|num }} }\right)^3 \frac{10^6}{60 \times {{ speed|num }} } = {{ life }}$$
examples:
  - source: Miner's sum of the damage done each second in the two duties.
    givens: {capacity: 40 kN, load_1: 5 kN, load_2: 2.5 kN, speed_1: 400 rpm, speed_2: 1200 rpm, share: 30 %}
    answers: {life: 37926 hour}
