title: Which way a spool rolls
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  hub: {from: 40, to: 70, step: 10, unit: mm}
  rim: {of: [100, 120], unit: mm}
  angle: {of: [20, 30, 40, 75, 80, 85], unit: degree}
let:
  arm: {formula: rim * cos(angle) - hub, unit: mm}
require: [abs(arm) > 8 mm]
text: >
  A spool of outer radius $R = {{ rim }}$ and hub radius $r = {{ hub }}$ is at rest on a rough floor. The thread is
  pulled gently at $\theta = {{ angle }}$, and the spool does not slip.
figure: mechanics.dynamics.spool
pools:
  - prompt: Which one of the following describes its motion?
    right:
      - {text: 'It rolls to the right, and the thread winds on.', when: arm > 0 mm}
      - {text: 'It rolls to the left, and the thread unwinds.', when: arm < 0 mm}
    wrong:
      - {text: 'It rolls to the right, and the thread winds on.', why: The pull turns the spool anticlockwise about the point of contact., when: arm < 0 mm}
      - {text: 'It rolls to the left, and the thread unwinds.', why: The pull turns the spool clockwise about the point of contact., when: arm > 0 mm}
      - {text: 'It rolls to the right, and the thread unwinds.', why: 'Rolling to the right is clockwise, which winds the thread on.'}
      - {text: 'It rolls to the left, and the thread winds on.', why: 'Rolling to the left is anticlockwise, which pays the thread out.'}
      - {text: 'It stays at rest, and the thread remains taut under the pull.', why: That happens only when $\cos \theta = r/R$.}
solution: |
  The spool does not slip, so it turns about its point of contact, about which the weight, friction and normal reaction have no moment. Taking clockwise as positive, the arm of the pull about this point is

  $$R\cos\theta - r = {{ rim|num }}\cos {{ angle }} - {{ hub|num }} = {{ arm }}$$

  {% if arm > 0 %}The arm is positive, so the spool turns clockwise. It rolls to the right, and the thread winds on.{% else %}The arm is negative, so the spool turns anticlockwise. It rolls to the left, and the thread unwinds.{% endif %}
