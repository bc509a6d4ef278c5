title: Strut and tie of a two-bar bracket
exams: [gate, ssc]
difficulty: easy
level: direct
givens:
  bracket:
    rows:
      - {layout: above, strut: AB, tie: BC}
      - {layout: below, strut: BC, tie: AB}
text: >
  The straight bars AB and BC of the bracket shown have negligible weight, and AB is horizontal.
  The pins at A, B and C are frictionless. A vertical load $W$ hangs from the pin B.
figure: mechanics.trusses.two_bar_bracket
pools:
  - prompt: Which of these describes how the bars are loaded?
    right: ['{{ strut }} is in compression and {{ tie }} in tension; neither bends.']
    wrong:
      - text: '{{ tie }} is in compression and {{ strut }} in tension; neither bends.'
        why: 'With these senses the force of BC on the pin would have a downward component, and could not support the load.'
      - text: AB and BC are both in tension; neither bends.
        why: Both would pull the pin towards the wall, with nothing to balance them.
      - text: AB and BC are both in compression; neither bends.
        why: Both would push the pin away from the wall, with nothing to balance them.
      - text: '{{ strut }} is in compression and {{ tie }} in tension; both also bend.'
        why: A straight bar loaded only at its two pins has no bending moment.
      - text: AB is in bending, and BC carries an axial force alone.
        why: AB is pinned at A, not built in, so it cannot act as a cantilever.
      - text: BC is in bending, and AB carries an axial force alone.
        why: The force in BC lies along it, whatever its slope.
  - prompt: The bar AB carries
    right: ['an axial {% if strut == "AB" %}compression{% else %}tension{% endif %} of $W\cot\theta$']
    wrong:
      - text: 'an axial {% if strut == "AB" %}tension{% else %}compression{% endif %} of $W\cot\theta$'
        why: AB must oppose the horizontal component of the force that BC puts on the pin.
      - text: 'an axial {% if strut == "AB" %}compression{% else %}tension{% endif %} of $W\tan\theta$'
        why: The angle $\theta$ is measured from the horizontal, not from the vertical.
      - text: 'an axial {% if strut == "AB" %}tension{% else %}compression{% endif %} of $W\tan\theta$'
        why: Both the sense and the ratio of the components are reversed.
      - text: 'an axial {% if strut == "AB" %}tension{% else %}compression{% endif %} of $W/\sin\theta$'
        why: That is the force in BC.
      - text: a shear force $W$ and no axial force
        why: A straight bar loaded only at its two pins has no shear force.
solution: |
  Each bar is loaded only at its two pins. It is a two-force member: its force lies along it, with no
  shear force or bending moment.

  At B, only BC can balance the vertical load, so it must {% if tie == "BC" %}pull{% else %}push{% endif %}
  on the pin with a force $W/\sin\theta$. AB balances the horizontal component, $W\cot\theta$, by
  {% if tie == "BC" %}pushing{% else %}pulling{% endif %} on the pin. So {{ strut }} is a strut, in
  compression, and {{ tie }} is a tie, in tension.
