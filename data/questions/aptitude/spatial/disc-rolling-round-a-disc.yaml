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
  A disc of radius {{ small }} cm rolls without slipping along the {{ where }} of a fixed ring of radius
  {{ large }} cm, as shown, until its centre returns to its initial position. An arrow is painted on the disc.
figure: aptitude.puzzles.rolling_disc
pools:
  - prompt: As seen by a stationary observer, the number of complete rotations made by the arrow is
    right:
      - text: '{{ turns }}'
    wrong:
      - text: '{{ ratio }}'
        why: The ratio $R/r$ holds for rolling along a straight line of the same length; going once round the
          ring {% if where == 'outside' %}adds{% else %}removes{% endif %} one rotation.
      - text: '{{ opposite }}'
        why: This uses $R {% if where == 'outside' %}-{% else %}+{% endif %} r$, which holds for rolling on
          the other side of the ring.
      - text: '{{ squared }}'
        why: This is the ratio of the areas, $(R/r)^2$; rolling depends on lengths, not on areas.
      - text: '1'
        why: This counts the one revolution of the centre round the ring, not the rotations of the disc.
solution: |
  In rolling without slipping, the point of contact is at rest, so a disc of radius $r$ makes one rotation for
  every $2\pi r$ travelled by its centre.

  The disc is {{ where }} the ring of radius $R$, so its centre moves on a circle of radius
  {% if where == 'outside' %}$R + r = {{ large }} + {{ small }} = {{ path }}${% else %}$R - r = {{ large }} - {{ small }} = {{ path }}${% endif %}
  cm. The number of rotations is

  $$N = \frac{\text{distance travelled by the centre}}{2\pi r} = \frac{2\pi \times {{ path }}}{2\pi \times {{ small }}} = {{ turns }}$$
