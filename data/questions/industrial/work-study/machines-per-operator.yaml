title: Output when one operator tends several machines
exams: [ese]
difficulty: medium
level: insight
givens:
  service: {from: 1, to: 3, step: 0.5, unit: min}
  walk: {from: 0.2, to: 0.6, step: 0.1, unit: min}
  run: {from: 4, to: 10, step: 0.5, unit: min}
  machines:
    of: [3, 4, 5]
    exact: true
let:
  tour: {formula: machines * (service + walk), unit: min}
  own: {formula: service + run, unit: min}
  cycle: {formula: 'max(tour, own)', unit: min}
  output: machines * 60 min / cycle
require: [abs(tour - own) > 0.1 * cycle, abs(tour - own) < 0.4 * cycle]
figure: industrial.shop_charts.man_and_machine
spare: [walk, run]
text: |
  One operator tends {{ machines }} identical machines in rotation. The chart shows the work at one machine, which makes one piece in each cycle.
ask:
  output:
    prompt: The steady output of all the machines together, in pieces an hour,
    decimals: 1
    slips:
      - value: machines * 60 min / min(tour, own)
        why: The longer of the operator's round and the machine's cycle sets the pace.
      - value: output / machines
        why: That is the output of one machine.
      - value: machines * 60 min / (tour + run)
        why: The machines run while the operator serves the others.
      - value: machines * 60 min / run
        why: A machine makes nothing while it is unloaded and loaded.
      - value: machines * 60 min / (own + walk)
        why: The operator walks while the machine runs.
solution: |
  The operator's round takes ${{ machines }}({{ service|num }} + {{ walk|num }}) = {{ tour }}$, and a machine needs ${{ service|num }} + {{ run|num }} = {{ own }}$. The longer of these is the cycle time, and {% if tour > own %}each machine waits{% else %}the operator is idle{% endif %} for the difference.

  The hourly output is ${{ machines }} \times 60/{{ cycle|num }} = {{ output }}$.
examples:
  - source: A simulation of 40,000 loadings.
    givens: {service: 2 min, walk: 0.5 min, run: 6 min, machines: 4}
    answers: {output: 24}
