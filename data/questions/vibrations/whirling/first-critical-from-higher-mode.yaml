title: First critical speed from a higher mode
exams: [gate, ese]
difficulty: easy
level: insight
givens:
  observed_speed: {from: 1200, to: 7200, step: 60, unit: rpm}
  interior_nodes: {of: [1, 2, 3], exact: true}
solver: vibrations.whirling.first_critical_from_higher_mode
text: >
  A long uniform shaft, carrying no rotor, is simply supported at its ends. It whirls at
  {{ observed_speed }}, and a stroboscope shows
  {% if interior_nodes == 1 %}one node{% else %}{{ interior_nodes }} nodes{% endif %} between the
  bearings, not counting the bearings themselves.
ask:
  first_critical_speed:
    prompt: The lowest critical speed of the shaft
    unit: rpm
    decimals: 0
    within: [150, 2000]
    options_between: [observed_speed / 30, observed_speed]
    slips:
      - value: observed_speed / interior_nodes^2
        why: The mode number is one more than the number of nodes between the bearings.
      - value: observed_speed / mode
        why: The critical speeds vary as the square of the mode number, not as the number itself.
      - value: observed_speed / (interior_nodes + 2)^2
        why: This takes the mode number as the number of nodes including the bearings; it is the number of loops, which is one fewer.
      - value: observed_speed / mode^4
        why: This divides by $n^4$; it is the square of the speed that varies as $n^4$, so the speed varies as $n^2$.
solution: |
  The shaft is bent into ${{ interior_nodes }} + 1 = {{ mode }}$ loops, so it is in mode $n = {{ mode }}$.
  For a uniform, simply supported shaft of mass $\mu$ per unit length,
  $\omega_n = (n\pi/L)^2\sqrt{EI/\mu}$. The critical speeds therefore vary as $n^2$, and

  $$N_1 = \frac{N_n}{n^2} = \frac{ {{ observed_speed|num }} }{ {{ mode }}^2} = {{ first_critical_speed }}$$
examples:
  - source: A published solution, which gives 200 rpm.
    givens: {observed_speed: 1800 rpm, interior_nodes: 2}
    answers: {first_critical_speed: 200 rpm}
