title: Unbalance of an in-line engine
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  engine:
    rows:
      - {layout: 0-180-180-0, kind: 1}
      - {layout: 0-120-240, kind: 2}
      - {layout: 0-180, kind: 3}
      - {layout: 0-90-270-180, kind: 4}
text: The in-line engine shown has identical cylinders. Consider the primary and secondary effects of the reciprocating masses, and
  take couples about the engine's middle plane.
figure: machines.drives.inline_cranks
pools:
  - prompt: The unbalanced effects are
    right:
      - {text: the secondary force only, when: kind == 1}
      - {text: the primary and secondary couples only, when: kind == 2}
      - {text: the primary couple and the secondary force only, when: kind == 3}
      - {text: the primary couple only, when: kind == 4}
    wrong:
      - text: the secondary force only
        why: The primary couple polygon does not close, so a primary couple remains.
        when: kind != 1
      - text: the primary and secondary couples only
        why: The secondary cranks are symmetric about the middle plane, so they give no secondary couple.
        when: kind != 2
      - text: the primary couple and the secondary force only
        why: >
          {% if kind == 1 %}The cranks are symmetric about the middle plane, so there is no primary couple.{% else %}The
          secondary force polygon, drawn at twice the crank angles, closes, so there is no secondary force.{% endif %}
        when: kind != 3
      - text: the primary couple only
        why: >
          {% if kind == 2 %}The secondary couple polygon does not close, so a secondary couple remains as well.{% else %}The
          secondary cranks all point the same way, so the secondary forces add up and remain unbalanced.{% endif %}
        when: kind != 4
solution: |
  The primary force of a cylinder varies as $\cos\theta$ and the secondary force as $\cos 2\theta$. The primary forces are
  therefore added as equal vectors at the crank angles, and the secondary forces at twice those angles. For the couples,
  each vector is multiplied by its distance from the middle plane.

  {% if kind == 1 %}Primary: the vectors at 0°, 180°, 180° and 0° cancel. They are symmetric about the middle plane, so there is no couple.

  Secondary: the doubled angles are all 0°, so the four forces add up. By symmetry there is no couple.
  {% elif kind == 2 %}Primary: the vectors at 0°, 120° and 240° form a closed triangle, so there is no force. The two end cranks point in different directions, so their moments do not cancel and a couple remains.

  Secondary: the doubled angles are 0°, 240° and 120°, so again the forces cancel and a couple remains.
  {% elif kind == 3 %}Primary: the vectors at 0° and 180° cancel as forces, but they lie in different planes and form a couple.

  Secondary: the doubled angles are both 0°, so the two forces add up. By symmetry there is no couple.
  {% else %}Primary: cranks 1 and 4 are opposite, as are 2 and 3, so the forces cancel. The two pairs form couples at right angles, which cannot cancel.

  Secondary: the doubled angles are 0°, 180°, 180° and 0°. These cancel and are symmetric about the middle plane, so there is neither force nor couple.{% endif %}
