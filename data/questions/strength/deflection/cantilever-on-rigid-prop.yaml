title: Propped cantilever under a uniform load
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: propped-cantilever
givens:
  length: {from: 3, to: 8, step: 0.5, unit: m}
  udl: {from: 6, to: 42, step: 2, unit: kN/m}
solver: strength.propped_cantilevers.under_uniform_load
text: >
  A uniform elastic beam AB, {{ length }} long, is built in at A and rests at B on a rigid prop that is level with A.
  It carries a uniformly distributed load of {{ udl }}, including its own weight, over the whole span.
figure: strength.propped_cantilevers.under_uniform_load
ask:
  prop_reaction:
    prompt: The reaction of the prop
    options_between: [0 kN, udl * length]
    unit: kN
    decimals: 2
    marks: 4
    slips:
      - value: udl * length / 2
        why: That holds for a simply supported beam; a built-in end takes more than half the load.
      - value: 5 * udl * length / 8
        why: That is the vertical reaction at the built-in end.
      - value: 5 * udl * length / 16
        why: That holds for the whole load concentrated at mid-span.
      - {value: udl * length / 4, why: 'That takes the deflection due to the prop as $RL^3/(2EI)$; it is $RL^3/(3EI)$.'}
      - {value: 3 * udl * length / 16, why: 'That uses half of the load; the prop carries three-eighths of the whole load $wL$.'}
  fixing_moment:
    prompt: The magnitude of the bending moment at A
    # Just above the moment without the prop, so that it can still be an option.
    options_between: [0 kN * 1 m, 0.51 * udl * length^2]
    unit: kN·m
    decimals: 2
    follows: udl * length^2 / 2 - prop_reaction * length
    slips:
      - value: udl * length^2 / 2
        why: That is the moment without the prop.
      - value: udl * length^2 / 12
        why: That holds when both ends are built in.
      - value: sagging_moment
        why: That is the maximum sagging moment in the span.
      - value: prop_reaction * length
        why: That is the moment of the prop's reaction alone, without that of the load.
      - value: 3 * udl * length^2 / 16
        why: That holds for the whole load concentrated at mid-span.
  sagging_moment:
    prompt: The maximum sagging moment in the beam
    unit: kN·m
    decimals: 2
    marks: 3
    follows: prop_reaction^2 / (2 * udl)
parts:
  - prompt: Determine the reaction of the prop and the magnitude of the fixing moment at A.
    asks: [prop_reaction, fixing_moment]
  - prompt: Draw the shear force and bending moment diagrams, and find the maximum sagging moment.
    asks: [sagging_moment]
    points:
      - sketch: true
        of:
          - 'The shear force: a straight line that crosses zero at three-eighths of the span from B.'
          - 'The bending moment: a parabola, hogging at A and zero at B.'
solution: |
  Without the prop, the load $w$ would deflect B downwards by $wL^4/(8EI)$. The reaction $R$ of the prop deflects it upwards
  by $RL^3/(3EI)$. B does not move, so the two are equal:

  $$R = \frac{3wL}{8} = \frac{3 \times {{ udl|num }} \times {{ length|num }} }{8} = {{ prop_reaction }}$$
  ---
  The load and the prop turn the beam in opposite senses about A, so the hogging moment there is

  $$M_A = \frac{wL^2}{2} - RL = \frac{ {{ udl|num }} \times {{ length|num }}^2}{2} - {{ prop_reaction|num }} \times {{ length|num }} = {{ fixing_moment }}$$
  ---
  The shear force falls linearly from $5wL/8$ at A to $-3wL/8$ at B, and the moment is a parabola from $-M_A$ at A to zero at B.
  The shear force is zero at $x = R/w = {{ prop_reaction|num }}/{{ udl|num }} = {{ zero_shear_at }}$ from B, and there the sagging moment is maximum:

  $$M = Rx - \frac{wx^2}{2} = \frac{R^2}{2w} = \frac{ {{ prop_reaction|num }}^2}{2 \times {{ udl|num }} } = {{ sagging_moment }}$$
solution_figure:
  - {use: strength.propped_cantilevers.diagrams, for: [fixing_moment, sagging_moment, long]}
examples:
  - source: sympy's Beam, with no deflection at either end and no slope at A.
    givens: {length: 6 m, udl: 12 kN/m}
    answers: {prop_reaction: 27 kN, fixing_moment: 54 kN·m, sagging_moment: 30.375 kN·m}
