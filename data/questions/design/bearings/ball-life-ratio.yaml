title: Ratio of the lives of two ball bearings
exams: [gate, ese]
difficulty: easy
level: direct
family: bearing-life
givens:
  load_p: {from: 6, to: 32, step: 1, unit: kN}
  load_q: {from: 9, to: 48, step: 1, unit: kN}
  life_exponent: 3
solver: design.bearings.ratio_of_lives
require: [1.24 < load_q / load_p < 2.3]
text: >
  A shaft runs in two identical ball bearings, P and Q. The equivalent radial load is {{ load_p }} on P
  and {{ load_q }} on Q.
ask:
  life_ratio:
    prompt: The ratio of the rating life of P to that of Q
    decimals: 2
    slips:
      - value: load_q / load_p
        why: The life varies inversely as the cube of the load, not as the load itself.
      - with: {life_exponent: 2}
        why: The exponent for a ball bearing is 3, not 2.
      - with: {life_exponent: 10 / 3}
        why: The exponent 10/3 belongs to roller bearings.
      - with: {life_exponent: 4}
        why: The exponent for a ball bearing is 3, not 4.
      - value: 1 / life_ratio
        why: That is the life of Q over that of P; the lightly loaded bearing lasts longer.
solution: |
  Under a load $F$, a ball bearing has a rating life $L = (C/F)^3$. Both have the same capacity $C$, so

  $$\frac{L_P}{L_Q} = \left(\frac{F_Q}{F_P}\right)^3 = \left(\frac{ {{ load_q|num }} }{ {{ load_p|num }} }\right)^3 = {{ life_ratio }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {load_p: 30 kN, load_q: 45 kN, life_exponent: 3}
    answers: {life_ratio: 3.375}
