title: Crank length and lever speed of a quick-return mechanism
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  centre_distance: {from: 250, to: 600, step: 50, unit: mm}
  time_ratio: {of: [1.4, 1.5, 1.6, 1.8, 2, 2.2]}
  crank_speed: {from: 2, to: 10, step: 1, unit: rad/s}
solver: machines.slider_crank.quick_return
text: >
  A crank and slotted lever mechanism, sketched here not to scale, has its fixed pivots
  {{ centre_distance }} apart. The crank turns uniformly [[peak_forward_lever_speed: at {{ crank_speed }}]], and the forward stroke
  takes {{ time_ratio }} times as long as the return stroke.
figure: machines.slider_crank.quick_return
ask:
  crank:
    prompt: The length of the crank
    unit: mm
    decimals: 1
    options_between: [0, centre_distance]
    marks: 3
    slips:
      - value: centre_distance * sin(return_angle / 2)
        why: The crank is the side adjacent to half the return angle, so the cosine is needed.
      - value: centre_distance / tan(return_angle / 2)
        why: The right angle is at the crank pin, so the distance between the pivots is the hypotenuse.
      - value: crank / 2
        why: $d\cos(\beta/2)$ is the radius of the crank, and is not to be halved.
      - value: centre_distance / time_ratio
        why: The time ratio is a ratio of crank angles, not of lengths.
  peak_forward_lever_speed:
    prompt: The maximum angular speed of the slotted lever during the forward stroke
    unit: rad/s
    marks: 3
    follows: crank_speed * crank / (centre_distance + crank)
    slips:
      - value: peak_return_lever_speed
        why: That is the greatest speed in the return stroke, when the pin is nearest the lever's pivot.
      - value: crank_speed * crank / centre_distance
        why: The pin is then a crank's length beyond the crank centre, at $d + r$ from the lever's pivot.
      - value: crank_speed * sin(return_angle / 2) / (1 + sin(return_angle / 2))
        why: The crank is $d\cos(\beta/2)$, not $d\sin(\beta/2)$, for a return angle $\beta$.
      - value: crank_speed * (180° - return_angle) / (360° - return_angle)
        why: That is the lever's mean speed over the forward stroke, not its greatest.
parts:
  - Determine the length of the crank and the maximum angular speed of the slotted lever during the forward stroke.
solution: |
  The crank turns uniformly, so the times of the strokes are in the ratio of its angles. The return takes

  $$\beta = \frac{360^\circ}{1 + {{ time_ratio }} } = {{ return_angle }}$$

  At each end of the swing the crank is perpendicular to the lever, and at $\beta/2$ to the line of the pivots:

  $$r = d\cos\frac{\beta}{2} = {{ centre_distance|num }} \times \cos\frac{ {{ return_angle }} }{2} = {{ crank }}$$
  ---
  The lever is fastest at the middle of the forward stroke. The pin is then $d + r$ from $O_2$, and
  its whole velocity is across the lever:

  $$\omega_{\max} = \frac{\omega r}{d + r} = \frac{ {{ crank_speed|num }} \times {{ crank|num }} }{ {{ centre_distance|num }} + {{ crank|num }} } = {{ peak_forward_lever_speed }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {centre_distance: 500 mm, time_ratio: 2, crank_speed: 2 rad/s}
    answers: {crank: 250 mm, peak_forward_lever_speed: 0.66667 rad/s}
