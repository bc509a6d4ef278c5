title: Turns of a disc that rolls round another
exams: [gate]
difficulty: medium
level: insight
givens:
  ratio: {from: 3, to: 6, step: 1, exact: true}
  small: {from: 2, to: 9, step: 1, exact: true}
  where: {of: [outside, inside]}
let:
  large: ratio * small
  path: large + small if where == 'outside' else large - small
  turns: path / small
  opposite: 2 * ratio - turns
  squared: ratio^2
text: |
  A disc of radius {{ small }} cm rolls without slipping round the {{ where }} of a fixed ring of
  radius {{ large }} cm, until its centre is back where it started. An arrow is painted on the disc.
figure: aptitude.puzzles.rolling_disc
pools:
  - prompt: As seen by a stationary observer, the number of complete turns that the arrow makes is
    right:
      - text: '{{ turns }}'
    wrong:
      - text: '{{ ratio }}'
        why: The ratio of the circumferences ignores the turn that comes from going round the ring.
      - text: '{{ opposite }}'
        why: That holds for rolling on the other side of the ring.
      - text: '{{ squared }}'
        why: The turns depend on the lengths of the rims, not on the areas.
      - text: '1'
        why: That counts only the journey round the ring, without the rolling.
solution: |
  A disc that rolls without slipping turns once for each circumference of its own that its centre
  travels. The centre moves on a circle of radius
  ${{ large }} {% if where == 'outside' %}+{% else %}-{% endif %} {{ small }} = {{ path }}$ cm, so the number of
  turns is ${{ path }}/{{ small }} = {{ turns }}$.
