title: Terms of a Fourier series from the symmetry of a drawn wave
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  shape: {of: [square, triangle, sawtooth]}
  even: {of: [0, 1], exact: true}
  raised: {of: [0, 1], exact: true}
  height: {from: 2, to: 6, step: 1, exact: true}
let:
  terms: '''cosine'' if even == 1 else ''sine'''
  other: '''sine'' if even == 1 else ''cosine'''
  lead: '''A constant and'' if raised == 1 else ''No constant, and'''
  wrong_lead: '''No constant, and'' if raised == 1 else ''A constant and'''
  orders: '''odd and even'' if shape == ''sawtooth'' else ''only odd'''
  wrong_orders: '''only odd'' if shape == ''sawtooth'' else ''odd and even'''
  mean: raised * height
require:
  - shape != 'sawtooth' or even == 0
text: The figure shows two periods of a function $f(t)$ of period $T$.
figure: maths.sketches.periodic_wave
pools:
  - prompt: Which one of the following describes the non-zero terms of its Fourier series?
    right:
      - text: '{{ lead }} {{ terms }} terms of {{ orders }} harmonics'
    wrong:
      - text: '{{ wrong_lead }} {{ terms }} terms of {{ orders }} harmonics'
        why: The constant term is the mean value, which is {{ mean }}.
      - text: '{{ lead }} {{ other }} terms of {{ orders }} harmonics'
        why: The symmetry about $t = 0$ rules out the {{ other }} terms.
      - text: '{{ lead }} {{ terms }} terms of {{ wrong_orders }} harmonics'
        why: A shift of $T/2$ {% if shape == 'sawtooth' %}does not invert this wave about its mean, so even harmonics are present{% else %}inverts this wave about its mean (half-wave symmetry), so it has no even harmonics{% endif %}.
      - text: '{{ wrong_lead }} {{ other }} terms of {{ orders }} harmonics'
        why: The mean is {{ mean }}, and the symmetry about $t = 0$ rules out the {{ other }} terms.
      - text: '{{ wrong_lead }} {{ terms }} terms of {{ wrong_orders }} harmonics'
        why: The mean is {{ mean }}, and the wave has {{ orders }} harmonics.
      - text: '{{ lead }} {{ other }} terms of {{ wrong_orders }} harmonics'
        why: The symmetry about $t = 0$ rules out the {{ other }} terms.
solution: |
  The constant term is the mean value, {{ mean }}. Measured from its mean the wave is
  {% if even == 1 %}even{% else %}odd{% endif %}, so it has only {{ terms }} terms. A shift of $T/2$
  {% if shape == 'sawtooth' %}does not invert it, so even harmonics are present as well as odd
  ones{% else %}inverts it (half-wave symmetry), so the even harmonics vanish{% endif %}.
