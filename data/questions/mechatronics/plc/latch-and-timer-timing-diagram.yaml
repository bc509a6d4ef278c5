title: Output of a ladder with a latch and a timer
exams: [ese]
difficulty: medium
level: multi-step
givens:
  start:
    of: [1, 2, 3]
    exact: true
  delay:
    of: [2, 3, 4]
    exact: true
  stop:
    of: [9, 10]
    exact: true
let:
  rise: start + delay
  fall: stop
figure: mechatronics.ladders.latch_and_timer
text: |
  The figure shows a ladder program and its inputs A and B. All coils are off at first, and the timer is non-retentive. Neglect the scan time.
pools:
  - prompt: Which one of the following shows the output Y?
    figure: mechatronics.ladders.pulse_option
    right:
      - {}
    wrong:
      - with: {rise: start}
        why: This is the state of the coil M; Y comes on only after the delay of the timer.
      - with: {fall: stop + delay}
        why: This delays the switching off as well; an on-delay timer resets as soon as its input goes off.
      - with: {rise: start + delay + 1}
        why: Timing starts when A comes on, not when it goes off.
      - with: {fall: stop + 1}
        why: This keeps Y on until B is released; the rung breaks as soon as B comes on.
      - with: {rise: start, fall: stop + delay}
        why: This delays the switching off instead of the switching on, which is the action of an off-delay timer.
solution: |
  A turns M on at {{ start }} s, and M's own contact holds it on after A is released. The timer turns Y on {{ delay }} s later, at {{ rise }} s. At {{ stop }} s, B opens its normally closed contact, so M, the timer and Y all go off at once.
