title: Diagnosing a fault from a vibration spectrum
exams: [ese]
difficulty: medium
level: direct
givens:
  speed:
    of: [1200, 1500, 1800, 2400, 3000]
    unit: rpm
    exact: true
  teeth:
    of: [17, 19, 21]
    exact: true
  fault:
    of: [unbalance, misalignment, whirl, gear]
let:
  turns: speed / (60 rpm)
  peaks: turns * ([1, 2, 3] if fault == 'misalignment' else [0.45, 1, 2] if fault == 'whirl' else [1, teeth, 2 * teeth] if fault ==
    'gear' else [1, 2, 3])
  heights: '[0.5, 1, 0.3] if fault == ''misalignment'' else [0.25, 1, 0.45] if fault == ''gear'' else [1, 0.12, 0.06]'
  mesh: teeth * turns
figure: industrial.condition_monitoring.spectrum
text: |
  A shaft runs at {{ speed }} in journal bearings. It is driven through a coupling and carries a pinion of {{ teeth }} teeth. Its vibration level has increased, and the figure shows all the significant peaks of the spectrum.
pools:
  - prompt: The most likely fault is
    right:
      - text: unbalance of the rotor
        when: fault == 'unbalance'
      - text: misalignment at the coupling
        when: fault == 'misalignment'
      - text: oil whirl in a bearing
        when: fault == 'whirl'
      - text: wear of the gear teeth
        when: fault == 'gear'
    wrong:
      - text: unbalance of the rotor
        why: Unbalance gives a dominant peak at the running frequency.
        when: fault != 'unbalance'
      - text: misalignment at the coupling
        why: Misalignment gives a strong peak at twice the running frequency.
        when: fault != 'misalignment'
      - text: oil whirl in a bearing
        why: Oil whirl shows at a little under half the running frequency.
        when: fault != 'whirl'
      - text: wear of the gear teeth
        why: Worn teeth show at the mesh frequency and its harmonics.
        when: fault != 'gear'
solution: |
  A fault is identified by comparing the frequency of the highest peak with the running frequency, $N/60 = {{ speed|num }}/60 = {{ turns }}$ Hz. {% if fault == 'unbalance' %}The highest peak is at this frequency itself. The centrifugal force of an unbalanced mass rotates once per revolution, so the fault is unbalance.{% elif fault == 'misalignment' %}The highest peak is at {{ peaks[1] }} Hz, twice the running frequency. A misaligned coupling loads the shaft twice in each revolution, so the fault is misalignment.{% elif fault == 'whirl' %}The highest peak is at {{ peaks[0] }} Hz, a little under half the running frequency. The oil film in a journal bearing circulates at about this speed, so the fault is oil whirl.{% else %}The highest peak is at ${{ teeth }} \times {{ turns }} = {{ mesh }}$ Hz, the number of teeth times the running frequency. This is the rate at which the teeth mesh, so the fault is wear of the gear teeth.{% endif %}
