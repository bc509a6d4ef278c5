title: Gap that limits a thermal stress
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: thermal-stress
givens:
  length: {from: 10, to: 26, step: 2, unit: m}
  rise: {from: 35, to: 60, step: 5, unit: K}
  allowable: {from: 20, to: 50, step: 10, unit: MPa}
  modulus: 200 GPa
  expansion: 0.000012 1/K
let:
  free: {formula: expansion * rise * length, unit: mm}
  squeezed: {formula: allowable * length / modulus, unit: mm}
  gap: free - squeezed
text: >
  Steel rails, each {{ length }} long ($E = {{ modulus }}$, $\alpha = {{ expansion }}$), are laid end to end with
  equal gaps. After a temperature rise of {{ rise }}, the compressive stress must not exceed {{ allowable }}. Neglect
  friction and buckling.
ask:
  gap:
    prompt: The minimum gap
    unit: mm
    decimals: 2
    options_between: [0.5 mm, 3 * free]
    slips:
      - {value: free, why: 'That is the whole free expansion; a smaller gap is enough, as some stress is allowed.'}
      - {value: free + squeezed, why: That adds the allowed elastic shortening to the free expansion; it must be subtracted.}
      - {value: squeezed, why: That is the expansion that may be prevented; the gap must take the rest.}
      - {value: gap / 2, why: 'That is the movement of one rail end; each gap is closed from both sides, by two rail ends.'}
      - {value: free - 2 * squeezed, why: 'That subtracts $\sigma L/E$ once for each end, but it is the shortening of the whole rail.'}
      - {value: 2 * gap, why: 'That counts the full expansion of two rails, but only half of each moves into one gap.'}
solution: |
  There is one gap for each rail. The free expansion of a rail is

  $$\alpha\,\Delta T\,L = {{ expansion|num }} \times {{ rise|num }} \times {{ length|num('mm') }} = {{ free }}$$

  The expansion that may be prevented without exceeding the allowable stress is

  $$\frac{\sigma L}{E} = \frac{ {{ allowable|num }} \times {{ length|num('mm') }} }{ {{ modulus|num('MPa') }} } = {{ squeezed }}$$

  The gap must take the rest: ${{ free|num }} - {{ squeezed|num }} = {{ gap }}$.
examples:
  - source: Root finding on the stress from the prevented strain.
    givens: {length: 24 m, rise: 55 K, allowable: 30 MPa, modulus: 200 GPa, expansion: 0.000012 1/K}
    answers: {gap: 12.24 mm}
