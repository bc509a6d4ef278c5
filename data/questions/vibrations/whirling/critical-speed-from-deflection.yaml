title: Whirling speed from the static deflection
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: single-rotor-whirl
givens:
  static_deflection: {from: 0.2, to: 3, step: 0.01, unit: mm}
solver: vibrations.whirling.critical_speed_from_deflection
text: >
  At rest, the weight of an impeller deflects its horizontal shaft by {{ static_deflection }} at the
  impeller. The shaft carries nothing else, and its own mass is negligible. Take
  $g = 9.81\ \mathrm{m/s^2}$.
ask:
  critical_speed:
    prompt: The critical speed of the shaft
    unit: rpm
    decimals: 0
    slips:
      - value: critical_speed * 2 * pi / 60
        why: That is the speed in rad/s, not yet converted to rpm.
      - value: critical_speed * 2 * pi
        why: This takes $\sqrt{g/\delta}$ to be in Hz; it is in rad/s, and must be divided by $2\pi$.
      - value: 2 * critical_speed
        why: This divides by $\pi$ in converting to rpm; one revolution is $2\pi$ radians.
      - value: critical_speed / sqrt(9.81)
        why: The stiffness is the weight $mg$ over the deflection; the $g$ was left out.
solution: |
  The shaft whirls at its natural frequency of transverse vibration. For a static deflection $\delta$, $k\delta = mg$, so

  $$\omega_c = \sqrt{\frac{k}{m}} = \sqrt{\frac{g}{\delta}} = \sqrt{\frac{9.81}{ {{ static_deflection|si }} }} = {{ critical_speed|to('rad/s') }}$$

  In revolutions per minute,

  $$N_c = \frac{60\,\omega_c}{2\pi} = \frac{60 \times {{ critical_speed|si }} }{2\pi} = {{ critical_speed }}$$
examples:
  - source: A published solution, which gives 705.32 rpm; here worked again without rounding.
    givens: {static_deflection: 1.8 mm}
    answers: {critical_speed: 704.97 rpm}
