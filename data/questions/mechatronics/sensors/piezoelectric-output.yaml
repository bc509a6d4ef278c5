title: Voltage from a piezoelectric disc with its cable
exams: [ese]
difficulty: medium
level: direct
givens:
  sensitivity: {from: 120, to: 300, step: 30}
  force: {from: 10, to: 60, step: 10, unit: N}
  disc: {from: 600, to: 1200, step: 200}
  cable: {from: 200, to: 500, step: 100}
  amplifier:
    of: [100, 150, 200]
let:
  charge: sensitivity * force / (1 N)
  total: disc + cable + amplifier
  voltage: {formula: 1 V * charge / total, unit: V}
text: |
  A piezoelectric disc has a charge sensitivity of {{ sensitivity }} pC/N and a capacitance of {{ disc }} pF. A cable of {{ cable }} pF joins it to a voltage amplifier with an input capacitance of {{ amplifier }} pF. A force of {{ force }} is suddenly applied. Neglect leakage.
ask:
  voltage:
    prompt: The voltage at the amplifier input
    unit: V
    decimals: 3
    slips:
      - value: 1 V * charge / disc
        why: This divides the charge by the capacitance of the disc alone; the cable and the amplifier share the charge.
      - value: 1 V * charge / (disc + cable)
        why: This leaves out the input capacitance of the amplifier, which also takes charge.
      - value: 1 V * charge / (cable + amplifier)
        why: This leaves out the capacitance of the disc itself, which also holds charge.
      - value: 1 V * charge * (1 / disc + 1 / cable + 1 / amplifier)
        why: The capacitances are in parallel, not in series.
      - value: voltage * disc / total
        why: The loading by the cable and amplifier was allowed for twice.
solution: |
  The charge generated is the sensitivity times the force: $q = {{ sensitivity|num }} \times {{ force|num }} = {{ charge }}$ pC. It is shared by the three capacitances in parallel, $C = {{ disc }} + {{ cable }} + {{ amplifier }} = {{ total }}$ pF. So $V = q/C = {{ charge|num }}/{{ total|num }} = {{ voltage }}$.
examples:
  - source: The open-circuit voltage of 3 V through a capacitive divider.
    givens: {sensitivity: 150, force: 20 N, disc: 1000, cable: 300, amplifier: 200}
    answers: {voltage: 2 V}
