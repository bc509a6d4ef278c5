title: Specific speed of a turbine
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  power: {from: 2, to: 20, step: 1, unit: MW}
  head: {from: 40, to: 160, step: 10, unit: m}
  speed: {of: [250, 300, 375, 500], unit: rpm}
let:
  specific: speed / (1 rpm) * sqrt(power / (1 kW)) / (head / (1 m))^1.25
require:
  - specific > 80
  - specific < 290
text: |
  A hydraulic turbine develops {{ power }} at {{ speed }} under a net head of {{ head }}.
ask:
  specific:
    prompt: Its specific speed, with the speed in rpm, the power in kW and the head in m,
    decimals: 1
    slips:
      - value: specific * sqrt(head / (1 m))
        why: This uses $H^{3/4}$, which belongs to the specific speed of a pump; for a turbine it is $H^{5/4}$.
      - value: specific / sqrt(1000)
        why: The power must be in kilowatts, not megawatts.
      - value: specific * (head / (1 m))^0.25
        why: The head is raised to the power 5/4, not 1.
      - value: specific / (head / (1 m))^0.25
        why: This uses $H^{3/2}$, which belongs to the unit power; the specific speed has $H^{5/4}$.
      - value: specific * pi / 30
        why: The speed must be in rpm, not rad/s.
      - value: specific * sqrt(1000)
        why: The power must be in kilowatts, not watts.
solution: |
  The specific speed is the speed of a geometrically similar turbine that develops 1 kW under a head of 1 m.
  With the power converted from MW to kW,

  $$N_s = \frac{N\sqrt{P}}{H^{5/4}} = \frac{ {{ speed|num }}\sqrt{ {{ power|num }} \times 1000}}{ {{ head|si }}^{5/4}} = {{ specific }}$$
examples:
  - source: A similar turbine scaled to 1 m and 1 kW by the affinity laws, its size found by brentq.
    givens: {power: 14 MW, head: 50 m, speed: 300 rpm}
    answers: {specific: 266.976}
