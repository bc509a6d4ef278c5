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
      - {text: the secondary force only, why: 'The doubled angles are all alike, and the layout is symmetric.', when: kind == 1}
      - {text: the primary and secondary couples only, why: 'Both force polygons close, but neither couple polygon does.', when: kind
          == 2}
      - {text: the primary couple and the secondary force only, why: The primary forces are opposite and the secondary forces alike.,
        when: kind == 3}
      - {text: the primary couple only, why: 'The doubled angles, 0°, 180°, 180° and 0°, balance completely.', when: kind == 4}
    wrong:
      - {text: the secondary force only, why: The primary couple polygon does not close., when: kind != 1}
      - {text: the primary and secondary couples only, why: 'The secondary cranks are symmetric about the middle plane, so they give
          no couple.', when: kind != 2}
      - {text: the primary couple and the secondary force only, why: '{% if kind == 1 %}The layout is symmetric, so there is no couple.{%
          else %}The secondary force polygon closes.{% endif %}', when: kind != 3}
      - {text: the primary couple only, why: A secondary effect remains when the crank angles are doubled., when: kind != 4}
solution: |
  Add equal vectors at the crank angles for the primary force, and at twice those angles for the secondary. Weight each by its distance from the middle plane for the couples. Here the primary forces cancel. {% if kind == 1 %}The doubled angles are all 0°, so the secondary forces add; by symmetry there is no couple.{% elif kind == 2 %}The doubled angles are 0°, 240° and 120°, so the secondary forces cancel too. The end cranks differ in both sets, so both couples remain.{% elif kind == 3 %}Being opposite, they form a couple. The doubled angles are both 0°, so the secondary forces add and give no couple.{% else %}Cranks 1 and 4 are opposite, as are 2 and 3, and their two couples at right angles cannot cancel. The doubled angles are 0°, 180°, 180° and 0°, which give neither force nor couple.{% endif %}
