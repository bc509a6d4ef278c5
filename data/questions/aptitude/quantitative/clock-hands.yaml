title: Time at which the hands of a clock make an angle
exams: [gate]
difficulty: medium
level: multi-step
givens:
  hour: {from: 2, to: 10, step: 1, exact: true}
  angle: {from: 10, to: 170, step: 5, exact: true}
let:
  lead: 30 * hour
  near: lead if lead <= 180 else 360 - lead
  needed: lead - angle if angle < near or lead <= 180 else lead - 360 + angle
  minutes: needed / 5.5
  final_lead: lead - needed
require:
  - abs(angle - near) >= 15
  - lead > 180 or angle < lead
  - minutes > 0
  - minutes < 59
text: A clock shows exactly {{ hour }} o'clock. Both of its hands move continuously.
ask:
  minutes:
    prompt: The time (in minutes) until the smaller angle between the hands first becomes {{ angle }}°
    decimals: 1
    tolerance: 0.1
    options_between: ['0', '60']
    slips:
      - value: needed / 6
        why: That divides by 6° per minute; the hour hand moves too, so the minute hand gains only 5.5° per minute.
      - value: needed / 6.5
        why: That adds the speeds, to get 6.5° per minute; the hands move the same way, so the speeds are subtracted.
      - value: (lead + angle) / 5.5
        why: That is a later time, after the minute hand has passed the hour hand.
      - value: lead / 5.5
        why: That is when the hands coincide.
      - value: angle / 5.5
        why: That is {{ angle }}/5.5, as if the hands started together; the hour hand starts {{ lead }}° ahead.
      - value: needed / 5
        why: That uses a relative speed of 5° per minute; the hour hand moves 0.5° per minute, not 1°.
solution: |
  Measured clockwise, the hour hand starts ${{ hour }} \times 30^\circ = {{ lead }}^\circ$ ahead of the minute hand.
  In one minute the minute hand turns $360^\circ/60 = 6^\circ$ and the hour hand $30^\circ/60 = 0.5^\circ$, so this lead
  decreases by 5.5° per minute. The smaller angle first becomes {{ angle }}° when the lead is
  {% if angle < near %}{{ angle }}°{% else %}360° − {{ angle }}° = {{ final_lead }}°{% endif %}. The time in minutes is

  $$t = \frac{ {{ lead }} - {{ final_lead }} }{5.5} = {{ minutes }}$$
examples:
  - source: Stepping both hands through the hour by thousandths of a minute.
    givens: {hour: 8, angle: 50}
    answers: {minutes: 34.545}
