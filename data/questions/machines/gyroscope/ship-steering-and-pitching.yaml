title: Gyroscopic couples of a ship's rotor
exams: [ese, rpsc, gate]
difficulty: medium
level: multi-step
family: gyroscopic-couple
givens:
  mass: {from: 2000, to: 6000, step: 500, unit: kg}
  gyration_radius: {from: 0.35, to: 0.6, step: 0.05, unit: m}
  rotor_speed: {of: [1800, 2100, 2400, 3000], unit: rpm}
  sense: {of: [clockwise, anticlockwise]}
  ship_speed: {of: [24, 27, 30, 36], unit: km/h}
  turn_radius: {of: [150, 180, 200, 250, 300], unit: m}
  turn: {of: [port, starboard]}
  pitch_amplitude: {of: [3, 4, 5, 6], unit: degree}
  pitch_period: {of: [10, 12, 15, 18, 20], unit: s}
solver: machines.gyroscope.ship_rotor
text: >
  A ship's turbine rotor has a mass of {{ mass }} and a radius of gyration of {{ gyration_radius }}.
  Its axis lies fore and aft, and it runs at {{ rotor_speed }}[[steering_effect, pitching_effect: , {{ sense }} as seen from the stern]].
  [[steering_couple, steering_effect: The ship, moving at {{ ship_speed }}, turns to {{ turn }} on a radius of {{ turn_radius }}.]]
  [[pitching_couple, pitching_effect: On a straight course, the ship pitches with simple harmonic motion,
  {{ pitch_amplitude }} above and below the horizontal, with a period of {{ pitch_period }}.]]
ask:
  inertia: {prompt: The moment of inertia of the rotor, unit: kg·m^2, decimals: 0}
  steering_couple:
    prompt: The gyroscopic couple during the turn
    unit: kN·m
    decimals: 2
    marks: 4
    follows: inertia * rotor_speed * ship_speed / turn_radius
    slips:
      - value: steering_couple * 3.6
        why: The ship's speed must be in m/s, not km/h, when it is divided by the radius.
      - value: steering_couple / 2
        why: With a radius of gyration, $I = mk^2$; the factor ½ belongs to a disc's outer radius.
      - value: steering_couple * 1 m / gyration_radius
        why: The radius of gyration must be squared in $I = mk^2$.
      - value: steering_couple / (2 * pi)
        why: The spin must be in rad/s, not in revolutions per second.
      - value: steering_couple * 60 / (2 * pi)
        why: The spin was left in rpm; it must be converted to rad/s.
  steering_effect:
    prompt: The direction in which the gyroscopic reaction tends to move the bow during the turn
    choices: {up: upwards, down: downwards, port: towards port, starboard: towards starboard}
  pitching_couple:
    prompt: The maximum gyroscopic couple during pitching
    unit: kN·m
    decimals: 2
    marks: 5
    follows: inertia * rotor_speed * pitch_amplitude * 2 * pi / pitch_period
    slips:
      - value: 2 * pitching_couple
        why: The amplitude is the angle to one side of the horizontal, not the whole swing.
      - value: pitching_couple * 2 / pi
        why: This uses the mean angular velocity of pitching, $4\phi/T$; the maximum is $2\pi\phi/T$.
      - value: pitching_couple / (2 * pi)
        why: The circular frequency of pitching is $2\pi/T$, not $1/T$.
      - value: pitching_couple * 1 m / gyration_radius
        why: The radius of gyration must be squared in $I = mk^2$.
  pitching_effect:
    prompt: The direction in which the gyroscopic reaction tends to move the rising bow during pitching
    choices: {up: upwards, down: downwards, port: towards port, starboard: towards starboard}
parts:
  - prompt: Derive an expression for the gyroscopic couple on a rotor whose axis precesses at right angles to itself.
    points:
      - of:
          - text: The angular momentum is a vector $I\omega$ along the axis of spin.
            terms: [angular momentum]
          - text: In a time $dt$ it changes by $I\omega\,\omega_p\,dt$, and the couple is its rate of change, $I\omega\omega_p$.
            terms: [rate of change]
    answer: |
      A rotor of moment of inertia $I$, spinning at $\omega$, has an angular momentum $H = I\omega$ along its axis.
      If the axis precesses at $\omega_p$, this vector turns through $\omega_p\,dt$ in a time $dt$, and so changes by
      $dH = I\omega\,\omega_p\,dt$, at right angles to itself. The couple equals the rate of change of angular momentum:

      $$C = \frac{dH}{dt} = I\omega\omega_p$$
  - prompt: Determine the gyroscopic couple during the turn, and state its effect on the ship.
    asks: [inertia, steering_couple, steering_effect]
  - prompt: Calculate the maximum gyroscopic couple during pitching, and state its effect while the bow is rising.
    asks: [pitching_couple, pitching_effect]
  - prompt: Explain what gyroscopic effect, if any, arises when the ship rolls.
    points:
      - of:
          - text: The axis of rolling is parallel to the axis of spin.
            terms: [parallel | coincides | coincide | same axis]
          - text: The spin vector does not precess, so there is no couple.
            terms: [no couple | no gyroscopic | no precession | zero | none]
    answer: >
      A gyroscopic couple arises only when the axis of spin changes its direction. A ship rolls about its fore-and-aft
      axis, which is parallel to the axis of the rotor. The spin vector therefore keeps its direction, so there is
      no precession and no couple.
solution: |
  The rotor's moment of inertia and angular speed are

  $$I = mk^2 = {{ mass|num }} \times {{ gyration_radius|num }}^2 = {{ inertia }}, \qquad \omega = \frac{2\pi \times {{ rotor_speed|num }} }{60} = {{ rotor_speed|to('rad/s') }}$$
  ---
  The ship's speed is $v = {{ ship_speed|num }}/3.6 = {{ ship_speed|si }}$ m/s. In the turn, the axis of spin precesses with the ship at
  $\omega_p = v/R = {{ ship_speed|si }}/{{ turn_radius|num }} = {{ steering_rate }}$.
  The gyroscopic couple is the rate of change of the angular momentum $I\omega$:

  $$C = I\omega\omega_p = {{ inertia|num }} \times {{ rotor_speed|si }} \times {{ steering_rate|num }} = {{ steering_couple|to('N·m') }} = {{ steering_couple }}$$
  --- steering_effect pitching_effect
  By the right-hand rule, the spin vector points towards the {% if sense == 'clockwise' %}bow{% else %}stern{% endif %}.
  The couple on the rotor is along the change in this vector, and the reaction on the hull is opposite to it.
  ---
  {% if steering_effect == 'up' %}In the turn, the tip of the spin vector moves to port. The vector of the reactive couple points to starboard, so the couple raises the bow and dips the stern.{% else %}In the turn, the tip of the spin vector moves to starboard. The vector of the reactive couple points to port, so the couple dips the bow and raises the stern.{% endif %}
  ---
  The amplitude of pitching is $\phi = {{ pitch_amplitude|num }} \times \pi/180 = {{ pitch_amplitude|si }}$ rad. In simple harmonic motion of period $T$,
  the angular velocity of precession is a maximum as the ship passes through the horizontal:

  $$\omega_p = \phi\,\frac{2\pi}{T} = {{ pitch_amplitude|si }} \times \frac{2\pi}{ {{ pitch_period|num }} } = {{ pitching_rate }}$$

  The gyroscopic couple is then at its maximum:

  $$C = I\omega\omega_p = {{ inertia|num }} \times {{ rotor_speed|si }} \times {{ pitching_rate|num }} = {{ pitching_couple|to('N·m') }} = {{ pitching_couple }}$$
  ---
  As the bow rises, the tip of the spin vector moves {% if sense == 'clockwise' %}up. The vector of the reactive couple points down{% else %}down. The vector of the reactive couple points up{% endif %}, and swings the bow to {{ pitching_effect }}.
examples:
  - source: The angular momentum vector was turned with scipy's rotations and differentiated numerically.
    givens: {mass: 3500 kg, gyration_radius: 0.45 m, rotor_speed: 3000 rpm, sense: clockwise,
      ship_speed: 36 km/h, turn_radius: 100 m, turn: port, pitch_amplitude: 6 degree, pitch_period: 40 s}
    answers: {inertia: 708.75 kg·m^2, steering_couple: 22.266 kN·m, steering_effect: up, pitching_couple: 3.6626 kN·m,
      pitching_effect: starboard}
  - source: The same numerical derivative, with the spin reversed.
    givens: {mass: 3500 kg, gyration_radius: 0.45 m, rotor_speed: 3000 rpm, sense: anticlockwise,
      ship_speed: 36 km/h, turn_radius: 100 m, turn: port, pitch_amplitude: 6 degree, pitch_period: 40 s}
    answers: {steering_couple: 22.266 kN·m, steering_effect: down, pitching_effect: port}
  - source: The mirror image of the first case, in which the spin and the turn are reversed but up stays up.
    givens: {mass: 3500 kg, gyration_radius: 0.45 m, rotor_speed: 3000 rpm, sense: anticlockwise,
      ship_speed: 36 km/h, turn_radius: 100 m, turn: starboard, pitch_amplitude: 6 degree, pitch_period: 40 s}
    answers: {steering_effect: up}
