title: Bolts of uniform strength
exams: [diploma, rpsc]
difficulty: easy
level: recall
marks: 4
text: What is a bolt of uniform strength, and why is it used? Describe, with sketches, two ways of making one.
points:
  - heading: Purpose
    of:
      - text: Its shank has the same area as the root of the thread, so the shank stores more of the energy of a shock.
        terms: [shock | impact, energy | resilience]
  - heading: Methods
    of:
      - text: The shank is turned down to the core diameter of the thread.
        terms: [turned | turning | reduce | reduced | reducing, core | root | minor]
      - text: An axial hole of diameter $\sqrt{d^2 - d_c^2}$ is drilled from the head as far as the thread.
        terms: [hole | drill | drilled | drilling]
  - heading: Sketch
    sketch: true
    of: ['A bolt with a reduced shank, and one with an axial hole.']
solution: |
  In an ordinary bolt the stress is maximum at the root of the thread. Strain energy per unit volume
  varies as the square of the stress, so under shock the short threaded part takes much of the energy
  and may break. In a bolt of uniform strength the shank has the same area as the root. The whole
  length is equally stressed, and stores more energy for the same maximum stress.

  1. **Reduced shank.** The shank is turned down from the nominal diameter $d$ to the core diameter $d_c$.
  2. **Drilled shank.** An axial hole is drilled from the head as far as the thread, leaving the core area:

  $$\frac{\pi}{4}(d^2 - d_h^2) = \frac{\pi}{4}d_c^2, \qquad d_h = \sqrt{d^2 - d_c^2}$$
solution_figure: design.bolts.uniform_strength
