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
  A shaft runs at {{ speed }} in journal bearings. It is driven through a coupling and carries a pinion of {{ teeth }} teeth. Its vibration has grown, and the figure shows all the significant peaks of the spectrum.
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
  Compare the highest peak with the running frequency, ${{ speed|num }}/60 = {{ turns }}$ Hz. Unbalance shows at that frequency, misalignment at twice it, oil whirl at a little under half of it, and worn teeth at the mesh frequency, ${{ teeth }} \times {{ turns }} = {{ mesh }}$ Hz.
