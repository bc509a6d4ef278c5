title: Velocity of a shaper's ram
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  centre_distance: {from: 400, to: 700, step: 50, unit: mm}
  crank: {from: 150, to: 275, step: 25, unit: mm}
  lever: {formula: 1.8 * centre_distance, step: 50, unit: mm}
  link: {formula: 0.3 * lever, step: 25, unit: mm}
  ram_line_height: {formula: 1.05 * lever, step: 25, unit: mm}
  crank_angle: {of: [45, 50, 55, 60, 70], unit: degree}
  crank_speed: {from: 30, to: 70, step: 5, unit: rpm}
solver: machines.slider_crank.shaper_ram
require: [0.34 < crank / centre_distance < 0.48]
text: >
  In the shaper mechanism shown, the crank $O_1B$ is {{ crank }} long and rotates clockwise at
  {{ crank_speed }}. Its centre is {{ centre_distance }} vertically above the pivot $O_2$ of the
  slotted lever $O_2D$, which is {{ lever }} long. A link DR, {{ link }} long, drives the ram R along
  a horizontal line {{ ram_line_height }} above $O_2$. The crank is at {{ crank_angle }} to the upward
  vertical.
figure: machines.slider_crank.shaper
solution_figure: machines.slider_crank.shaper_velocities
ask:
  block_radius:
    prompt: The distance $O_2B$
    unit: mm
    decimals: 0
    options_between: [centre_distance - crank, 'min(lever, centre_distance + crank)']
    marks: 3
  sliding_velocity:
    prompt: The speed at which the block slides along the lever
    unit: m/s
    options_between: [0, crank_speed * crank]
    marks: 4
    follows: pin_velocity * sin(crank_angle - asin(crank * sin(crank_angle) / block_radius))
    slips:
      - value: pin_velocity * cos(crank_angle - lever_angle)
        why: That is the part of the crank pin's velocity across the lever, not along it.
      - value: pin_velocity * sin(crank_angle)
        why: That is the vertical part of the crank pin's velocity, and the lever is not vertical.
  lever_angular_velocity:
    prompt: The angular speed of the slotted lever
    unit: rad/s
    marks: 4
    follows: sqrt((crank_speed * crank)^2 - sliding_velocity^2) / block_radius
    slips:
      - value: pin_velocity / block_radius
        why: Only the part of the crank pin's velocity across the lever turns it.
      - value: lever_angular_velocity * block_radius / lever
        why: The velocity across the lever is that at the block, so its radius is $O_2B$, not $O_2D$.
  lever_tip_velocity:
    prompt: The speed of D
    unit: m/s
    follows: lever_angular_velocity * lever
  ram_velocity:
    prompt: The speed of the ram
    unit: m/s
    marks: 5
    follows: lever_tip_velocity * cos(lever_angle + link_angle) / cos(link_angle)
    slips:
      - value: ram_velocity / cos(crank_angle - lever_angle)
        why: Only the part of the crank pin's velocity across the lever turns it; the rest is sliding.
      - value: lever_tip_velocity
        why: D and R have equal components of velocity along DR, not equal speeds.
      - value: lever_tip_velocity * cos(lever_angle)
        why: The horizontal component of the velocity of D would serve only if DR were horizontal.
      - value: ram_velocity * block_radius / centre_distance
        why: The block turns the lever at the radius $O_2B$, not at the distance between the pivots.
      - value: ram_velocity * block_radius / lever
        why: The link is driven from the tip D, which moves faster than the lever does at the block.
parts:
  - prompt: Sketch the velocity diagram of the mechanism in this position.
    points:
      - sketch: true
        each: 1.5
        of:
          - The velocity of B, resolved along and across the lever.
          - The velocity of D, and that of R found from it by a line perpendicular to DR.
    answer: >
      From the pole, the velocity of the crank pin B is drawn perpendicular to the crank. The point C of the lever that lies
      under B moves perpendicular to the lever, and B slides along the lever relative to it; these two directions fix $c$.
      The line from the pole to $c$ is extended to $d$ in the ratio $O_2D/O_2B$. A line through $d$ perpendicular to DR meets
      the horizontal through the pole at $r$, which gives the velocity of the ram.
  - prompt: Determine the velocity of sliding of the block and the angular speed of the slotted lever.
    asks: [block_radius, sliding_velocity, lever_angular_velocity]
  - prompt: Calculate the speed of the ram.
    asks: [lever_tip_velocity, ram_velocity]
solution: |
  The crank rotates at $\omega = 2\pi \times {{ crank_speed|num }}/60 = {{ crank_speed|to('rad/s') }}$, so its pin moves at
  $v_B = \omega \cdot O_1B = {{ crank_speed|si }} \times {{ crank|si }} = {{ pin_velocity }}$.
  ---
  With the crank at $\theta$ to the vertical, the cosine rule gives $O_2B^2 = O_1O_2^2 + O_1B^2 + 2 \cdot O_1O_2 \cdot O_1B\cos\theta$:

  $$O_2B = \sqrt{ {{ centre_distance|num }}^2 + {{ crank|num }}^2 + 2 \times {{ centre_distance|num }} \times {{ crank|num }}\cos {{ crank_angle }} } = {{ block_radius }}$$

  ---
  By the sine rule, the lever's angle to the vertical is

  $$\phi = \sin^{-1}\frac{O_1B\sin\theta}{O_2B} = \sin^{-1}\frac{ {{ crank|num }}\sin {{ crank_angle }} }{ {{ block_radius|num }} } = {{ lever_angle }}$$

  ---
  The component of $v_B$ along the lever is the velocity of sliding:

  $$v_s = v_B\sin(\theta - \phi) = {{ pin_velocity|num }}\sin({{ crank_angle }} - {{ lever_angle }}) = {{ sliding_velocity }}$$

  ---
  The component of $v_B$ across the lever turns it:

  $$\omega_L = \frac{v_B\cos(\theta - \phi)}{O_2B} = \frac{ {{ pin_velocity|num }}\cos({{ crank_angle }} - {{ lever_angle }})}{ {{ block_radius|si }} } = {{ lever_angular_velocity }}$$

  ---
  The tip D turns with the lever:

  $$v_D = \omega_L \cdot O_2D = {{ lever_angular_velocity|num }} \times {{ lever|si }} = {{ lever_tip_velocity }}$$
  ---
  D moves at $\phi$ below the horizontal. With the ram at a height $H$ above $O_2$, DR is inclined above the horizontal at

  $$\gamma = \sin^{-1}\frac{H - O_2D\cos\phi}{DR} = \sin^{-1}\frac{ {{ ram_line_height|num }} - {{ lever|num }}\cos {{ lever_angle }} }{ {{ link|num }} } = {{ link_angle }}$$

  D and R have the same component of velocity along DR, so

  $$v_R = \frac{v_D\cos(\phi + \gamma)}{\cos\gamma} = \frac{ {{ lever_tip_velocity|num }}\cos({{ lever_angle }} + {{ link_angle }})}{\cos {{ link_angle }} } = {{ ram_velocity }}$$
examples:
  - source: Computed by a separate script, written apart from the solver.
    givens: {centre_distance: 700 mm, crank: 250 mm, lever: 1250 mm, link: 350 mm,
      ram_line_height: 1300 mm, crank_angle: 45 degree, crank_speed: 40 rpm}
    answers: {block_radius: 894.42 mm, sliding_velocity: 0.57952 m/s,
      lever_angular_velocity: 0.97519 rad/s, lever_tip_velocity: 1.219 m/s, ram_velocity: 1.1423 m/s}
