title: The node in torsional vibration
exams: [rpsc, ese]
difficulty: easy
level: recall
family: two-rotors
marks: 2
text: >
  A uniform shaft with two unequal rotors at its ends is in free torsional vibration. What is the node, and to which
  rotor is it nearer?
points:
  - of:
      - text: It is the section of the shaft that stays at rest, with zero amplitude.
        terms:
          - >-
            zero | no twist | not twist | no displacement | at rest | stationary | stays still | not vibrate | no
            vibration | not move | not rotate | undisturbed
      - text: It is nearer the rotor with the larger moment of inertia.
        terms:
          - >-
            larger | bigger | heavier | greater | higher | more inertia | more moment of inertia | more massive |
            big rotor | heavy rotor | inversely
solution: |
  The rotors swing in opposite senses, so one section of the shaft between them **stays at rest**. This section of
  zero amplitude is the node.

  Each rotor vibrates as if the shaft were fixed there, and both have the same frequency. Their distances from the
  node therefore obey $I_1 l_1 = I_2 l_2$: it is nearer the rotor with the **larger moment of inertia**.
