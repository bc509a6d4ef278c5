title: Screw force and torque of a scissor jack
exams: [gate, ese]
difficulty: medium
level: multi-step
family: scissor-jack
givens:
  load: {from: 3, to: 9, step: 0.5, unit: kN}
  angle: {of: [25, 30, 35, 40, 50, 55], unit: degree}
  lead: {of: [2, 2.5, 3, 4], unit: mm}
  efficiency: {of: [25, 30, 35, 40], unit: '%'}
solver: mechanics.virtual_work.scissor_jack
text: >
  Four light links of equal length, joined by frictionless pins, form the scissor jack shown. It
  carries a vertical load of {{ load }} at C, which stays directly above A. Each turn of the
  horizontal screw brings B and D closer together by {{ lead }}, and the screw with its collar has an
  efficiency of {{ efficiency }}. At the instant shown, each link is at {{ angle }} to the horizontal.
figure: mechanics.virtual_work.scissor_jack
ask:
  screw_force:
    prompt: The tension in the screw between B and D
    unit: kN
    decimals: 2
    marks: 3
  torque:
    prompt: The torque on the screw needed to raise the load slowly
    unit: N·m
    decimals: 2
    follows: screw_force * lead / (2 * pi * efficiency)
    slips:
      - with: {angle: 90° - angle}
        why: With the angle taken from the horizontal, the screw force is $W\cot\theta$, not $W\tan\theta$.
      - value: torque / 2
        why: Both the upper and the lower links open, so C rises twice as far as B and D do.
      - value: torque * 2
        why: The stated travel is the whole change in BD, not the movement of each end.
      - value: torque * efficiency
        why: That is the torque for a screw without friction.
      - value: load * lead / (2 * pi * efficiency)
        why: The load does not rise by the same distance as B and D close.
      - value: screw_force * lead / efficiency
        why: The work put in during one turn is $2\pi T$, not $T$.
parts:
  - Determine the tension in the screw and the torque required to raise the load slowly.
solution: |
  With links of length $l$, C is at a height $y = 2l\sin\theta$, and BD is $x = 2l\cos\theta$. Replace
  the screw by its tension $F$ and let $\theta$ grow by $\delta\theta$. The virtual work is zero:

  $$-W\,\delta y - F\,\delta x = -W(2l\cos\theta)\,\delta\theta + F(2l\sin\theta)\,\delta\theta = 0$$

  $$F = W\cot\theta = \frac{ {{ load|num }} }{\tan {{ angle }} } = {{ screw_force }}$$
  ---
  For a travel $p$ per turn, the useful work $Fp$ is $\eta$ times the work $2\pi T$ put in:

  $$T = \frac{Fp}{2\pi\eta} = \frac{ {{ screw_force|num('N') }} \times {{ lead|num('m') }} }{2\pi \times {{ efficiency|si }} } = {{ torque }}$$
examples:
  - source: Work balance, with the height from Pythagoras differenced numerically against the length BD.
    givens: {load: 5 kN, angle: 30 degree, lead: 4 mm, efficiency: 30 %}
    answers: {screw_force: 8.6603 kN, torque: 18.378 N·m}
