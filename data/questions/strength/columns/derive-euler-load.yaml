title: Derivation of Euler's buckling load
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: euler-load
givens:
  outside: {of: [40, 50, 60], unit: mm}
  wall: {of: [4, 5, 6], unit: mm}
  bore: {formula: outside - 2 * wall, unit: mm}
  length: {from: 4, to: 6, step: 0.5, unit: m}
  modulus: {of: [200, 210], unit: GPa}
  limit: {of: [200, 220, 240], unit: MPa}
  safety: {of: [2.5, 3, 4]}
let:
  area: {formula: pi * (outside^2 - bore^2) / 4, unit: mm^2}
  inertia: {formula: pi * (outside^4 - bore^4) / 64, unit: mm^4}
  gyration: {formula: sqrt(inertia / area), unit: mm}
  effective: {formula: length / 2, unit: mm}
  critical: pi^2 * modulus * inertia / effective^2
  safe_load: critical / safety
  least_ratio: pi * sqrt(modulus / limit)
  shortest: 2 * least_ratio * gyration
require: [length > 1.15 * shortest, effective / gyration < 200]
forms: [long]
text: >
  A steel tube of outer diameter {{ outside }} and inner diameter {{ bore }} is used as a column, {{ length }} long and
  fixed at both ends. Take $E = {{ modulus }}$ and the proportional limit as {{ limit }}.
ask:
  inertia: {prompt: The second moment of area, unit: mm^4, decimals: 0, marks: 1.5}
  critical:
    prompt: The buckling load
    unit: kN
    decimals: 1
    marks: 2.5
    follows: 4 * pi^2 * modulus * inertia / length^2
    slips:
      - {value: critical / 4, why: That treats both ends as pinned.}
      - {value: critical / 2, why: That treats one end as fixed and the other as pinned.}
      - {value: 2 * critical, why: That uses the polar moment in place of the second moment about a diameter.}
  safe_load: {prompt: The safe load, unit: kN, decimals: 2, marks: 1, follows: critical / safety}
  shortest:
    prompt: The minimum length for which Euler's formula holds
    unit: m
    decimals: 2
    marks: 3.5
    follows: 2 * pi * sqrt(modulus / limit * inertia / area)
parts:
  - prompt: >
      Derive Euler's buckling load for a column with both ends pinned, stating the assumptions. Explain how the result
      is adapted to other end conditions, and when it ceases to apply.
    points:
      - each: 1.5
        of:
          - text: Assume an initially straight, uniform and elastic column under a truly axial load.
            terms:
              - 'straight'
              - 'axial | concentric'
          - text: At a deflection $y$ the bending moment is $-Py$, so $EIy'' + Py = 0$.
            terms:
              - 'moment | M'
              - 'Py | P y'
              - 'EIy | EIy′′ | EI y | EI y′′ | EI d2y | EI d^2y'
          - text: The general solution is $y = C\sin kx + B\cos kx$, with $k^2 = P/EI$.
            terms:
              - 'sin | sine'
              - 'cos | cosine'
              - 'P/EI | √P/EI'
          - text: The deflection is zero at both pins, so $B = 0$ and $\sin kL = 0$.
            terms:
              - 'sin kL = 0 | sin aL = 0 | sin mL = 0 | sin αL = 0 | sin alpha L = 0 | sin λL = 0 | kL = nπ | kL = n pi'
          - text: The lowest root is $kL = \pi$, so $P = \pi^2EI/L^2$, with $I$ about the weakest axis.
            terms:
              - 'π^2EI/L^2 | π²EI/L² | π^2 EI/L^2 | pi^2 EI/L^2 | pi^2EI/L^2 | pi^2 E I/L^2 | π² EI/L²'
          - text: 'Other ends use an effective length: $L/2$ if both are fixed, $0.7L$ if fixed and pinned, and $2L$ if fixed and free.'
            terms:
              - 'effective length | equivalent length'
              - 'L/2 | 0.5L | half'
              - '2L | twice'
          - text: The formula fails for a short column, whose Euler stress would exceed the proportional limit.
            terms:
              - 'short | stocky | low slenderness'
              - 'proportional limit | elastic limit | yield | crushing'
    answer: |
      **Assumptions.** The column is initially straight, uniform and elastic, and its load is truly axial. Its deflection is small, and its own weight and its shortening are neglected.

      **Equation of the bent column.** Let the load $P$ just hold the column in a slightly bent shape. At a distance $x$ from one pin, where the deflection is $y$, the bending moment is $-Py$. This equals $EIy''$, so $EIy'' + Py = 0$.

      With $k^2 = P/EI$ this is $y'' + k^2y = 0$, whose general solution is $y = C\sin kx + B\cos kx$.

      **End conditions.** At $x = 0$ the deflection is zero, so $B = 0$. At $x = L$ it is zero again, so $C\sin kL = 0$. If $C$ were zero the column would be straight. A bent shape therefore needs $\sin kL = 0$, that is, $kL = \pi, 2\pi, \ldots$

      The column buckles at the lowest root, $kL = \pi$, into one half of a sine wave. So $P = \pi^2EI/L^2$, with $I$ about the weakest axis.

      **Other ends.** The part of any column between two points of zero moment behaves as a pinned column. Its length, the effective length $L_e$, replaces $L$. It is $L/2$ if both ends are fixed, $0.7L$ if one is fixed and one pinned, and $2L$ if one is fixed and one free.

      **Limit.** With $I = Ar^2$ for an area $A$ and a radius of gyration $r$, the stress at buckling is $\pi^2E/(L_e/r)^2$. For a short column this would exceed the proportional limit $\sigma_p$, and the formula fails. It holds only if $L_e/r > \pi\sqrt{E/\sigma_p}$, which is about 100 for mild steel.
  - prompt: Calculate the safe axial load on the tube, with a factor of safety of {{ safety }} against buckling.
    asks: [inertia, critical, safe_load]
  - prompt: Determine the minimum length of this column for which Euler's formula holds.
    asks: [shortest]
solution: |
  The tube has the same second moment of area about every diameter:

  $$I = \frac{\pi(D^4 - d^4)}{64} = \frac{\pi({{ outside|num }}^4 - {{ bore|num }}^4)}{64} = {{ inertia }}$$
  ---
  Both ends are fixed, so $L_e = {{ length|num('mm') }}/2 = {{ effective }}$. The buckling load is

  $$P = \frac{\pi^2EI}{L_e^2} = \frac{\pi^2 \times {{ modulus|num('MPa') }} \times {{ inertia|num }} }{ {{ effective|num }}^2}\ \text{N} = {{ critical }}$$
  ---
  The safe load is the buckling load divided by the factor of safety: ${{ critical|num }}/{{ safety }} = {{ safe_load }}$.
  ---
  The area and the radius of gyration of the section are

  $$A = \frac{\pi({{ outside|num }}^2 - {{ bore|num }}^2)}{4} = {{ area }}, \qquad r = \sqrt{\frac{I}{A}} = \sqrt{\frac{ {{ inertia|num }} }{ {{ area|num }} }} = {{ gyration }}$$

  The buckling stress reaches the proportional limit at the slenderness ratio

  $$\frac{L_e}{r} = \pi\sqrt{\frac{E}{\sigma_p}} = \pi\sqrt{\frac{ {{ modulus|num('MPa') }} }{ {{ limit|num }} }} = {{ least_ratio }}$$

  With fixed ends the length is twice the effective length, so its minimum is
  $2 \times {{ least_ratio }} \times {{ gyration|num }}\ \text{mm} = {{ shortest }}$.
examples:
  - source: The section by numerical integration, and the lowest eigenvalue of a finite-difference column of half the length.
    givens: {outside: 50 mm, wall: 5 mm, length: 5 m, modulus: 200 GPa, limit: 200 MPa, safety: 3}
    answers: {inertia: 181132 mm^4, critical: 57.207 kN, safe_load: 19.069 kN, shortest: 3.1806 m}
