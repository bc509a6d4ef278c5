title: Life of a ball bearing at a new load
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: bearing-life
givens:
  life: {from: 4000, to: 20000, step: 500, unit: hour}
  load_ratio: {of: [0.7, 0.75, 0.8, 1.25, 1.3, 1.4, 1.5, 1.6, 1.75, 2]}
  life_exponent: 3
solver: design.bearings.life_at_new_load
text: >
  A deep-groove ball bearing in a conveyor drive has a rating life of {{ life }}. The equivalent load on it is
  changed to {{ load_ratio }} times the original value, at the same speed.
ask:
  new_life:
    prompt: The rating life of the bearing under the new load
    unit: hour
    decimals: 0
    slips:
      - value: life / load_ratio
        why: The life varies inversely as the cube of the load, not as the load itself.
      - with: {life_exponent: 2}
        why: The exponent for a ball bearing is 3, not 2.
      - with: {life_exponent: 10 / 3}
        why: The exponent 10/3 belongs to roller bearings.
      - value: life * load_ratio^3
        why: The load ratio is inverted; the life is divided by its cube, not multiplied.
solution: |
  The life of a ball bearing varies inversely as the cube of its load: $L = (C/P)^3$ million revolutions. The capacity $C$ and the speed are unchanged, so

  $$L_2 = \frac{L_1}{(P_2/P_1)^3} = \frac{ {{ life|num }} }{ {{ load_ratio }}^3} = {{ new_life }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {life: 8000 hour, load_ratio: 2, life_exponent: 3}
    answers: {new_life: 1000 hour}
