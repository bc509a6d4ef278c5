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
  A crank and slotted lever mechanism, shown not to scale, has its fixed pivots
  {{ centre_distance }} apart. The crank rotates uniformly [[peak_forward_lever_speed: at {{ crank_speed }}]], and the forward stroke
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
        why: This uses $d\sin(\beta/2)$; the crank is the side adjacent to half the return angle, so the cosine is needed.
      - value: centre_distance / tan(return_angle / 2)
        why: This uses $d/\tan(\beta/2)$; the right angle is at the crank pin, so $d$ is the hypotenuse and $r = d\cos(\beta/2)$.
      - value: crank / 2
        why: $d\cos(\beta/2)$ is the radius of the crank, and is not to be halved.
      - value: centre_distance / time_ratio
        why: This divides $d$ by the time ratio, which is a ratio of crank angles and not of lengths.
  peak_forward_lever_speed:
    prompt: The maximum angular speed of the slotted lever during the forward stroke
    unit: rad/s
    marks: 3
    follows: crank_speed * crank / (centre_distance + crank)
    slips:
      - value: peak_return_lever_speed
        why: That is the maximum speed in the return stroke, when the pin is nearest the lever's pivot.
      - value: crank_speed * crank / centre_distance
        why: This divides by $d$; at mid-stroke the pin is at $d + r$ from the pivot of the lever.
      - value: crank_speed * sin(return_angle / 2) / (1 + sin(return_angle / 2))
        why: The crank is $d\cos(\beta/2)$, not $d\sin(\beta/2)$, for a return angle $\beta$.
      - value: crank_speed * (180° - return_angle) / (360° - return_angle)
        why: That is the lever's mean speed over the forward stroke, not its maximum.
parts:
  - prompt: Explain how the mechanism gives a quick return, and derive an expression for the time ratio in terms of the crank length and the distance between the pivots.
    points:
      - of:
          - text: At the ends of its swing the lever is tangent to the crank circle, and so perpendicular to the crank.
            terms: [tangent | tangential | perpendicular | right angles]
          - text: The crank turns through the larger angle in the forward stroke and the smaller angle $\beta$ in the return.
            terms: [larger | greater | smaller | major | minor]
          - text: At a uniform speed the times are proportional to the angles, so the ratio is $(360° - \beta)/\beta$.
            terms: [proportional]
          - text: From the right-angled triangle, $\cos(\beta/2) = r/d$.
            terms: [cos | cosine]
    answer: |
      The crank pin carries a block that slides in the slotted lever and makes it oscillate; the lever drives the ram.
      At each end of its swing the lever is tangent to the crank circle, and so is perpendicular to the crank.

      These two positions divide the crank circle unequally. The pin passes over the larger arc, away from the lever's pivot,
      in the forward stroke, and over the smaller arc, of angle $\beta$, in the return. The ram covers the same distance
      in less time, so the return is quicker.

      The crank $r$, the lever and the distance $d$ between the pivots form a right-angled triangle, in which the cosine of $\beta/2$ is $r/d$.
      At a uniform crank speed the times are proportional to the angles, so the time ratio is

      $$Q = \frac{360^\circ - \beta}{\beta}, \qquad \beta = 2\cos^{-1}\frac{r}{d}$$
  - prompt: Determine the length of the crank.
    asks: [crank]
  - prompt: Calculate the maximum angular speed of the slotted lever during the forward stroke.
    asks: [peak_forward_lever_speed]
solution: |
  [[not long: The crank rotates uniformly, so the times of the strokes are in the ratio of its angles.]] With a crank angle $\beta$ for the return,
  the time ratio is $Q = (360^\circ - \beta)/\beta$, so

  $$\beta = \frac{360^\circ}{1 + Q} = \frac{360^\circ}{1 + {{ time_ratio }} } = {{ return_angle }}$$

  At each end of the swing the crank is perpendicular to the lever, and at $\beta/2$ to the line of the pivots, whose length is $d$:

  $$r = d\cos\frac{\beta}{2} = {{ centre_distance|num }} \times \cos\frac{ {{ return_angle }} }{2} = {{ crank }}$$
  ---
  The lever is fastest at the middle of the forward stroke. The pin is then $d + r$ from $O_2$, and
  its whole velocity is across the lever:

  $$\omega_{\max} = \frac{\omega r}{d + r} = \frac{ {{ crank_speed|num }} \times {{ crank|num }} }{ {{ centre_distance|num }} + {{ crank|num }} } = {{ peak_forward_lever_speed }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {centre_distance: 500 mm, time_ratio: 2, crank_speed: 2 rad/s}
    answers: {crank: 250 mm, peak_forward_lever_speed: 0.66667 rad/s}
