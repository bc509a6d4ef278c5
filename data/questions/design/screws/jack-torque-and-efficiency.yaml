title: Torque and efficiency of a screw jack
exams: [gate, ese, rpsc, diploma]
level: multi-step
family: screw-locking
givens:
  load: {from: 10, to: 60, step: 5, unit: kN}
  thread:
    rows:
      - {major_diameter: 32 mm, pitch: 6 mm}
      - {major_diameter: 36 mm, pitch: 6 mm}
      - {major_diameter: 40 mm, pitch: 7 mm}
      - {major_diameter: 50 mm, pitch: 8 mm}
      - {major_diameter: 60 mm, pitch: 9 mm}
  starts: {of: [1, 2], exact: true}
  friction: {of: [0.08, 0.09, 0.1, 0.12, 0.14, 0.15]}
  collar_friction: {of: [0.08, 0.1, 0.12]}
  collar_diameter: {formula: 1.4 * major_diameter, step: 5, unit: mm}
solver: design.screws.square_thread_jack
require:
  - abs(friction_angle - helix_angle) > 0.5°
  - 12 MPa < 4 * load / (pi * (major_diameter - pitch)^2) < 60 MPa
text: >
  A screw jack lifts {{ load }}. Its {% if starts == 1 %}single{% else %}double{% endif %}-start square thread has a major diameter of
  {{ major_diameter }}, a pitch of {{ pitch }} and a depth of half the pitch. The load does not turn, and rests on a collar of mean
  friction diameter {{ collar_diameter }}. The coefficient of friction is {{ friction }} at the thread and {{ collar_friction }} at the collar.
ask:
  helix_angle: {prompt: The helix (lead) angle at the mean diameter, unit: degree, decimals: 2, marks: 1.5}
  thread_torque:
    prompt: The torque needed at the thread alone to raise the load
    unit: N·m
    decimals: 1
    marks: 2
    follows: load * mean_diameter / 2 * tan(friction_angle + helix_angle)
  raising_torque:
    prompt: The total torque needed to raise the load
    unit: N·m
    decimals: 1
    marks: 2
    follows: thread_torque + collar_torque
    slips:
      - value: thread_torque
        why: Friction at the collar must be overcome as well as that at the thread.
      - value: load * mean_diameter / 2 * tan(friction_angle - helix_angle) + collar_torque
        why: That is the torque to lower the load; to raise it the two angles are added.
      - value: thread_torque + 2 * collar_torque
        why: The friction at the collar acts at its mean radius, not at its diameter.
      - value: 2 * raising_torque
        why: The arms of both forces are radii, not diameters.
      - with: {starts: 1}
        why: The helix angle comes from the lead, which is twice the pitch for a double-start thread.
  efficiency:
    prompt: The overall efficiency of the jack in lifting
    unit: '%'
    decimals: 1
    marks: 1.5
    follows: load * lead / (2 * pi * raising_torque)
  self_locking:
    prompt: The behaviour of the thread, neglecting collar friction,
    choices: {true: self-locking, false: overhauling}
    marks: 1
    follows: friction_angle > helix_angle
parts:
  - {prompt: Determine the torque required to raise the load., asks: [helix_angle, thread_torque, raising_torque]}
  - {prompt: 'Calculate the overall efficiency, and state whether the thread alone is self-locking.', asks: [efficiency, self_locking]}
solution: |
  The mean diameter is $d_m = d - p/2 = {{ major_diameter|num }} - {{ pitch|num }}/2 = {{ mean_diameter }}$, and the lead is $l = {{ starts }} \times {{ pitch|num }} = {{ lead }}$.
  The helix angle and the friction angle are

  $$\alpha = \tan^{-1}\frac{l}{\pi d_m} = \tan^{-1}\frac{ {{ lead|num }} }{\pi \times {{ mean_diameter|num }} } = {{ helix_angle }}, \qquad \phi = \tan^{-1} {{ friction }} = {{ friction_angle }}$$

  The unwrapped thread is an inclined plane, up which the load $W$ is pushed by an effort $W\tan(\phi + \alpha)$ at the mean radius.
  The collar friction acts at the mean radius of the collar. The two torques are

  $$T_t = W\frac{d_m}{2}\tan(\phi + \alpha) = {{ load|si }} \times \frac{ {{ mean_diameter|si }} }{2}\tan({{ friction_angle }} + {{ helix_angle }}) = {{ thread_torque }}$$

  $$T_c = \mu_c W\frac{D_c}{2} = {{ collar_friction }} \times {{ load|si }} \times \frac{ {{ collar_diameter|si }} }{2} = {{ collar_torque }}$$

  The total is $T = T_t + T_c = {{ thread_torque|num }} + {{ collar_torque|num }} = {{ raising_torque }}$.
  ---
  In one turn the load rises by the lead, so the useful work is $Wl$ while the work supplied is $2\pi T$:

  $$\eta = \frac{Wl}{2\pi T} = \frac{ {{ load|si }} \times {{ lead|si }} }{2\pi \times {{ raising_torque|num }} } = {{ efficiency }}$$
  --- self_locking
  {% if self_locking %}Since the friction angle exceeds the helix angle, friction alone holds the load, and the thread is self-locking.{% else %}Since the friction angle is less than the helix angle, thread friction alone cannot hold the load, and the thread is overhauling.{% endif %}
examples:
  - source: The two equations of equilibrium of a block on the unwrapped thread, solved as a linear system with numpy.
    givens: {load: 20 kN, major_diameter: 40 mm, pitch: 7 mm, starts: 1, friction: 0.12, collar_friction: 0.1, collar_diameter: 60 mm}
    answers: {helix_angle: 3.4933 degree, thread_torque: 66.569 N·m, raising_torque: 126.57 N·m,
      efficiency: 17.604 %, self_locking: true}
  - source: The same equations, for a thread steep enough to overhaul.
    givens: {load: 20 kN, major_diameter: 40 mm, pitch: 7 mm, starts: 3, friction: 0.1, collar_friction: 0.1, collar_diameter: 60 mm}
    answers: {helix_angle: 10.378 degree, thread_torque: 105.27 N·m, raising_torque: 165.27 N·m,
      efficiency: 40.445 %, self_locking: false}
