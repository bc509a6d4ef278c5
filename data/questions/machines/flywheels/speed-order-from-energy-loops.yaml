title: Order of speeds from the loops of a turning-moment diagram
exams: [gate, ese]
difficulty: medium
level: multi-step
forms: [mcq, nat, long]
givens:
  # The areas are differences of energy levels, so that they add to zero.
  highs: {from: 60, to: 150, step: 10, length: 3, distinct: true}
  lows: {from: -60, to: 30, step: 10, length: 2, distinct: true}
  loop_areas:
    formula: '[highs[0], lows[0] - highs[0], highs[1] - lows[0], lows[1] - highs[1], highs[2] - lows[1], -highs[2]]'
    exact: true
  points_compared: 4
solver: machines.flywheels.energy_levels
let:
  names: "['P', 'Q', 'R', 'S']"
  fastest: names[points_fastest_first[0] - 1]
  second: names[points_fastest_first[1] - 1]
  third: names[points_fastest_first[2] - 1]
  slowest: names[points_fastest_first[3] - 1]
require:
  - energy_fluctuation > max(abs(loop_areas))
text: >
  An engine with a flywheel drives a constant load. The figure shows its turning moment for one cycle,
  from O to V. The number at each loop is the energy, in joules, by which the engine's work exceeds (+)
  or falls short of (−) that of the load.
figure: machines.flywheels.lettered_loops
ask:
  energy_levels:
    prompt:
      - The flywheel's kinetic energy at P minus that at O, in joules,
      - The flywheel's kinetic energy at Q minus that at O, in joules,
      - The flywheel's kinetic energy at R minus that at O, in joules,
      - The flywheel's kinetic energy at S minus that at O, in joules,
      - The flywheel's kinetic energy at U minus that at O, in joules,
      - The flywheel's kinetic energy at V minus that at O, in joules,
    tolerance: exact
    marks: 0.5
  points_fastest_first:
    prompt:
      - Among P, Q, R and S, the point of highest speed
      - Among P, Q, R and S, the point of second-highest speed
      - Among P, Q, R and S, the point of second-lowest speed
      - Among P, Q, R and S, the point of lowest speed
    choices: {1: P, 2: Q, 3: R, 4: S}
    marks: 0.5
    follows: index(energy_levels[0:4], sorted(energy_levels[0:4])[3 - i]) + 1
    slips:
      - value: points_by_own_loop[i]
        why: The speed at a point depends on the sum of all the loops before it, not on the last one alone.
      - with: {loop_areas: -loop_areas}
        why: A loop above the mean line speeds the flywheel up; it does not slow it down.
      - with: {loop_areas: abs(loop_areas)}
        why: Loops below the mean line take energy from the flywheel, and must be subtracted.
      - value: 1
        why: The energy at P, measured from that at O, is {{ energy_levels[0] }} J, which makes P the {% if fastest == 'P' %}fastest{% elif second == 'P' %}second fastest{% elif third == 'P' %}second slowest{% else %}slowest{% endif %} of the four points.
      - value: 2
        why: The energy at Q, measured from that at O, is {{ energy_levels[1] }} J, which makes Q the {% if fastest == 'Q' %}fastest{% elif second == 'Q' %}second fastest{% elif third == 'Q' %}second slowest{% else %}slowest{% endif %} of the four points.
      - value: 3
        why: The energy at R, measured from that at O, is {{ energy_levels[2] }} J, which makes R the {% if fastest == 'R' %}fastest{% elif second == 'R' %}second fastest{% elif third == 'R' %}second slowest{% else %}slowest{% endif %} of the four points.
      - value: 4
        why: The energy at S, measured from that at O, is {{ energy_levels[3] }} J, which makes S the {% if fastest == 'S' %}fastest{% elif second == 'S' %}second fastest{% elif third == 'S' %}second slowest{% else %}slowest{% endif %} of the four points.
  energy_fluctuation:
    prompt: The maximum fluctuation of energy, in joules,
    tolerance: exact
    marks: 1
    follows: max(energy_levels) - min(energy_levels)
    slips:
      - value: max(abs(loop_areas))
        why: The fluctuation is the highest energy level less the lowest, not the largest single loop.
      - value: max(loop_areas) - min(loop_areas)
        why: It is the running sums that are compared, not the loops themselves.
      - value: sum(abs(loop_areas)) / 2
        why: This adds all the positive loops; negative loops come between them and take energy out.
      - value: highest
        why: This measures the highest energy level from that at O; it must be measured from the lowest level.
parts:
  - prompt: Arrange the points P, Q, R and S in order of decreasing speed.
    asks: [energy_levels, points_fastest_first]
  - prompt: Determine the maximum fluctuation of energy.
    asks: [energy_fluctuation]
solution: |
  --- energy_levels points_fastest_first energy_fluctuation
  Each loop adds its area to the flywheel's kinetic energy, so the energy at a point, measured from that
  at O, is the running sum of the areas:

  | Point | P | Q | R | S | U | V |
  |:--|--:|--:|--:|--:|--:|--:|
  | Energy (J) |{% for level in energy_levels %} {{ level }} |{% endfor %}
  --- points_fastest_first
  More kinetic energy means a higher speed. From fastest to slowest, the first four points are therefore
  {{ fastest }}, {{ second }}, {{ third }}, {{ slowest }}.
  ---
  The maximum fluctuation of energy is the highest level less the lowest:

  $$\Delta E = {{ highest }} - {{ lowest }} = {{ energy_fluctuation }}\ \text{J}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {loop_areas: [60, -40, 80, -100, 60, -60], points_compared: 4}
    answers: {energy_levels: [60, 20, 100, 0, 60, 0], points_fastest_first: [3, 1, 2, 4], energy_fluctuation: 100}
