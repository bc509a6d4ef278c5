title: Life of a drill, counted in holes
exams: [ese, gate]
difficulty: hard
level: insight
family: taylor-life
givens:
  speed_1: {of: [200, 240, 250, 300], unit: rpm, exact: true}
  holes_1: {from: 300, to: 600, step: 50, exact: true}
  speed_2: {of: [400, 450, 500], unit: rpm, exact: true}
  holes_2: {from: 30, to: 120, step: 10, exact: true}
  speed_3: {of: [280, 320, 350, 360], unit: rpm, exact: true}
solver: manufacturing.machining.drill_life_in_holes
let:
  power: 1 / taylor_exponent - 1
require:
  - speed_3 > 1.12 * speed_1 and speed_2 > 1.12 * speed_3
  - 0.14 < taylor_exponent < 0.35
  # Near a whole number, the count would turn on how the candidate rounds the exponent.
  - 0.25 < holes - whole_holes < 0.75
  - floor(holes_1 * (speed_1 / speed_3)^(1 / round_to(taylor_exponent, 0.001) - 1)) == whole_holes
text: >
  In drilling a batch of identical plates, a twist drill wears out after {{ holes_1 }} holes at {{ speed_1 }}.
  An identical drill wears out after {{ holes_2 }} holes at {{ speed_2 }}. The feed per revolution is the same
  at every speed, and Taylor's tool life equation applies.
ask:
  taylor_exponent:
    prompt: Taylor's exponent $n$
    decimals: 3
    options_between: [0, 1]
    marks: 4
    slips:
      - {value: 1 / power, why: 'Life is a time, and a hole takes less time at a higher speed, so holes cannot stand for $T$.'}
      - {value: 1 / (power - 1), why: 'The time for a hole varies as $1/N$, not as $N$.'}
      - {value: speed_2 / speed_1 / life_ratio, why: 'The exponent is the ratio of the logarithms, not of the ratios themselves.'}
      - {value: 1 - taylor_exponent, why: 'That is $1 - n$, the exponent of the speed when the equation is written in holes, $N^{1 - n}H^n = C$.'}
      - {value: taylor_exponent / ln(10), why: 'A common logarithm has been divided by a natural one; both must have the same base.'}
      - value: 1 / (power + 2)
        why: The speeds enter the ratio of the lives once, not twice.
  holes:
    prompt: The expected life of a drill at {{ speed_3 }}, in holes,
    decimals: 1
    options_between: [holes_2, holes_1]
    marks: 3
    follows: holes_1 * (speed_1 / speed_3)^(1 / taylor_exponent - 1)
    slips:
      - value: holes_1 + (holes_2 - holes_1) * (speed_3 - speed_1) / (speed_2 - speed_1)
        why: Life follows a power of the speed, so it cannot be interpolated along a straight line.
      - value: holes_1 * speed_1 / speed_3
        why: The number of holes does not vary inversely as the speed; it varies as $N^{1 - 1/n}$.
      - value: holes_1 * (speed_1 / speed_3)^(1 / taylor_exponent)
        why: That scales the life in time; at a higher speed each hole also takes less time.
      - value: holes_1 * (speed_1 / speed_3)^(taylor_exponent - 1)
        why: Life in time varies as the speed to the power $-1/n$, not $-n$.
      - value: holes_1 * (speed_1 / speed_3)^(power - 1)
        why: The exponent was found with holes in place of time, and then used for time.
      - value: holes_1 * (speed_1 / speed_3)^(power + 2)
        why: The holes drilled in a given time vary as $N$, not as $1/N$.
  whole_holes:
    prompt: The number of holes that a drill can finish at {{ speed_3 }}
    marks: 1
    follows: floor(holes)
parts:
  - prompt: Determine Taylor's exponent.
    asks: [taylor_exponent]
  - prompt: Estimate the life of a drill at {{ speed_3 }}, in holes. How many complete holes can it drill?
    asks: [holes, whole_holes]
solution: |
  In Taylor's equation $VT^n = C$, the life $T$ is a time, not a count of holes.
  At a fixed feed per revolution a hole takes a time proportional to $1/N$. So for $H$ holes $T \propto H/N$, while $V \propto N$. Taylor's equation for the two tests gives $n = \ln(N_2/N_1)/\ln(T_1/T_2)$:

  $$\frac{T_1}{T_2} = \frac{ {{ holes_1 }}/{{ speed_1|num }} }{ {{ holes_2 }}/{{ speed_2|num }} } = {{ life_ratio }}, \qquad n = \frac{\ln({{ speed_2|num }}/{{ speed_1|num }})}{\ln {{ life_ratio }} } = {{ taylor_exponent|to('', 5) }}$$
  ---
  The number of holes is the life times the rate of drilling, so $H \propto NT \propto N^{1 - 1/n}$, with $1/n - 1 = 1/{{ taylor_exponent|to('', 5) }} - 1 = {{ power }}$:

  $$H_3 = {{ holes_1 }} \times \left(\frac{ {{ speed_1|num }} }{ {{ speed_3|num }} }\right)^{ {{ power }} } = {{ holes }}$$
  ---
  The last hole is left unfinished, so a drill completes {{ whole_holes }} holes.
examples:
  - source: A past exam problem, recomputed by a separate script; the published life is 269.776 holes, of which 269 are finished.
    givens: {speed_1: 150 rpm, holes_1: 300, speed_2: 450 rpm, holes_2: 200, speed_3: 200 rpm}
    answers: {taylor_exponent: 0.73042, holes: 269.78, whole_holes: 269}
