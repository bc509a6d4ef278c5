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
    prompt: The steady-state output of all the machines together, in pieces per hour,
    decimals: 1
    slips:
      - value: machines * 60 min / min(tour, own)
        why: 'The shorter of the operator''s round and the machine''s cycle was used, but the longer one sets the cycle time.'
      - value: 60 min / service
        why: This assumes that the operator does nothing but unload and load, without walking or waiting.
      - value: machines * 60 min / (own + tour)
        why: The operator's round and the machine's cycle were added, but they run at the same time.
      - value: output / machines
        why: That is the output of one machine.
      - value: machines * 60 min / (tour + run)
        why: 'The running time was added to the operator''s round, but a machine runs while the operator serves the others.'
      - value: machines * 60 min / run
        why: 'Only the running time was counted, but the cycle also includes unloading and loading.'
      - value: machines * 60 min / (own + walk)
        why: 'The walking time was added to the machine''s cycle, but the operator walks while the machine runs.'
solution: |
  In one round the operator unloads and loads each machine and walks to the next, which takes ${{ machines }}({{ service|num }} + {{ walk|num }}) = {{ tour }}$. One machine needs its unloading and loading time plus its running time, ${{ service|num }} + {{ run|num }} = {{ own }}$.

  The cycle time is the longer of the two, {{ cycle }}, and {% if tour > own %}each machine waits{% else %}the operator is idle{% endif %} for the difference. Each cycle gives one piece from every machine, so the output is ${{ machines }} \times 60/{{ cycle|num }} = {{ output }}$ pieces per hour.
examples:
  - source: A simulation of 40,000 loadings.
    givens: {service: 2 min, walk: 0.5 min, run: 6 min, machines: 4}
    answers: {output: 24}
