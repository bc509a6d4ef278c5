title: Rubbing at the pins when the side links are parallel
exams: [gate]
difficulty: medium
level: insight
givens:
  input_speed: {from: 4, to: 20, step: 1, unit: rad/s}
  output_to_input_length: {of: [1.25, 1.5, 1.6, 1.8, 2, 2.5]}
  pin_radius: {of: [8, 10, 12, 15, 20], unit: mm}
solver: machines.four_bar.parallel_side_links
text: >
  The output link DC of a four-bar mechanism is {{ output_to_input_length }} times as long as the
  input link AB. At the instant shown the two are parallel, and AB is rotating at {{ input_speed }}.
  All four pins have a radius of {{ pin_radius }}.
figure: machines.four_bar.parallel_side_links
spare: [output_to_input_length]  # A trap when a pin of AB is asked.
ask:
  output_speed: {prompt: The angular speed of the output link, unit: rad/s, decimals: 2}
  rubbing_velocities:
    prompt:
      - The rubbing velocity at the pin A
      - The rubbing velocity at the pin B
      - The rubbing velocity at the pin C
      - The rubbing velocity at the pin D
    unit: mm/s
    decimals: 1
    marks: 1
    follows: (input_speed if i < 2 else output_speed) * pin_radius
    slips:
      - with: {pin_radius: 2 * pin_radius}
        why: The relative angular speed is multiplied by the pin's radius, not its diameter.
      - value: (input_speed + output_speed) * pin_radius
        why: This adds the angular speeds of the input and the output, but no pin joins those two links.
      - value: (input_speed - output_speed) * pin_radius
        why: That uses the speed of the input relative to the output, but no pin joins those two links.
      - value: (output_speed if i < 2 else input_speed) * pin_radius
        why: That is the rubbing velocity at the pins of the opposite side link.
parts:
  - Determine the angular speed of the output link and the rubbing velocity at each of the four pins.
solution: |
  B and C move at right angles to AB and DC. These links are parallel, so the coupler's instantaneous centre is at
  infinity: at this instant the coupler translates without rotating, whatever the lengths of the links.
  ---
  B and C therefore have the same velocity:

  $$\omega_{DC} = \omega_{AB}\,\frac{AB}{DC} = \frac{ {{ input_speed|num }} }{ {{ output_to_input_length }} } = {{ output_speed }}$$
  ---
  The rubbing velocity is the radius $r$ of the pin times the relative angular speed of the links that it joins.
  Each pin joins a side link to the frame or the coupler, neither of which is rotating.

  {% if asked(rubbing_velocities[0], rubbing_velocities[1]) %}
  At the two pins of AB,

  $$v_A = v_B = \omega_{AB}\,r = {{ input_speed|num }} \times {{ pin_radius|num }} = {{ rubbing_velocities[0] }}$$
  {% endif %}

  {% if asked(rubbing_velocities[2], rubbing_velocities[3]) %}
  At the two pins of DC,

  $$v_C = v_D = \omega_{DC}\,r = {{ output_speed|num }} \times {{ pin_radius|num }} = {{ rubbing_velocities[2] }}$$
  {% endif %}
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {input_speed: 2 rad/s, output_to_input_length: 2, pin_radius: 10 cm}
    answers: {output_speed: 1 rad/s, rubbing_velocities: [20 cm/s, 20 cm/s, 10 cm/s, 10 cm/s]}
