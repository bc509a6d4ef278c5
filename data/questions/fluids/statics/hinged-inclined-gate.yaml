title: Pull to open an inclined gate
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
family: centre-of-pressure
givens:
  length: {from: 2, to: 4, step: 0.5, unit: m}
  width: {of: [1, 1.5, 2, 2.5], unit: m}
  slope: {of: [40, 45, 50, 60], unit: degree}
  hinge_depth: {of: [1, 1.2, 1.5, 2, 2.5], unit: m}
  density: 1000 kg/m^3
solver: fluids.statics.hinged_gate
text: >
  The rectangular gate AB is {{ length }} long, {{ width }} wide (into the page) and inclined at
  {{ slope }} to the horizontal. It is hinged along its upper edge A, {{ hinge_depth }} below the free
  surface of water of density {{ density }}, and its underside is open to the atmosphere. A force $P$,
  normal to the gate, is applied at B. Neglect the weight of the gate and friction, and take
  $g = 9.81\ \text{m/s}^2$.
figure: fluids.statics.hinged_gate
ask:
  centroid_depth:
    prompt: The depth of the gate's centroid below the free surface
    unit: m
    decimals: 2
    options_between: [hinge_depth, hinge_depth + length]
    marks: 2
  thrust:
    prompt: The resultant hydrostatic force on the gate
    unit: kN
    decimals: 1
    marks: 3
    follows: density * g * centroid_depth * length * width
  pressure_depth:
    prompt: The depth of the centre of pressure below the free surface
    unit: m
    decimals: 2
    options_between: [hinge_depth, hinge_depth + length]
    marks: 3
    tolerance: 1 %
    follows: centroid_depth + (length * sin(slope))^2 / (12 * centroid_depth)
  pull:
    prompt: The minimum force $P$ that opens the gate
    unit: kN
    decimals: 1
    marks: 4
    follows: thrust * (pressure_depth - hinge_depth) / sin(slope) / length
    slips:
      - {value: thrust / 2, why: 'This places the thrust at the centroid; it acts at the centre of pressure, which is lower.'}
      - {value: 2 * thrust / 3, why: The thrust acts two-thirds of the way down only if the upper edge is at the free surface.}
      - {value: thrust - pull, why: 'The arm of the thrust is measured from the hinge A, not from B.'}
      - {value: thrust, why: '$P$ balances the moment of the thrust about the hinge, not the thrust itself.'}
      - {value: pull * sin(slope), why: 'The arm of the thrust is measured along the gate, not vertically.'}
parts:
  - prompt: >-
      Derive an expression for the depth of the centre of pressure of an inclined plane surface submerged in a liquid.
    points:
      - each: 2
        of:
          - text: >-
              A strip at a distance $s$ down the plane from the surface carries $\rho gs\sin\theta\,dA$, so
              $F = \rho g\bar hA$.
            terms: [strip | element]
          - text: Moments about the line of the surface give $Fs_p = \rho gI_O\sin\theta$.
            terms: [moments | moment]
          - text: With $I_O = I_G + A\bar s^2$, $h_p = \bar h + I_G\sin^2\theta/(A\bar h)$.
            terms: [parallel axis | parallel-axis]
    answer: |
      Let the plane, of area $A$, be inclined at $\theta$, and measure $s$ down it from the line O where it meets the free surface. A strip of area
      $dA$ is at a depth $s\sin\theta$, and carries $dF = \rho gs\sin\theta\,dA$. With the centroid at $\bar s$, and so at a depth $\bar h = \bar s\sin\theta$,

      $$F = \rho g\sin\theta\int s\,dA = \rho g\bar sA\sin\theta = \rho g\bar hA$$

      Let $F$ act at $s_p$. Its moment about O equals the sum of the moments on the strips:

      $$Fs_p = \rho g\sin\theta\int s^2\,dA = \rho gI_O\sin\theta$$

      By the parallel-axis theorem, the second moment of area is $I_O = I_G + A\bar s^2$, where $I_G$ is about the centroid. So
      $s_p = \bar s + I_G/(A\bar s)$. Multiplying by $\sin\theta$ gives the depth:

      $$h_p = \bar h + \frac{I_G\sin^2\theta}{A\bar h}$$
  - prompt: Calculate the hydrostatic force on the gate and the depth at which it acts.
    asks: [centroid_depth, thrust, pressure_depth]
  - prompt: Determine the minimum force $P$ required to open the gate.
    asks: [pull]
solution: |
  The thrust is the pressure at the centroid times the area. The depth of the centroid is

  $$\bar h = h_A + \frac{L}{2}\sin\theta = {{ hinge_depth|si }} + \frac{ {{ length|si }} }{2}\sin {{ slope }} = {{ centroid_depth }}$$
  ---
  With the area $Lb$, the thrust is

  $$F = \rho g\bar h\,Lb = {{ density|si }} \times 9.81 \times {{ centroid_depth|si }} \times {{ length|si }} \times {{ width|si }}\ \text{N} = {{ thrust }}$$
  ---
  For a rectangle $I_G = bL^3/12$, so the centre of pressure lies beyond the centroid, along the gate, by

  $$e = \frac{I_G\sin\theta}{A\bar h} = \frac{L^2\sin\theta}{12\bar h} = \frac{ {{ length|si }}^2 \sin {{ slope }} }{12 \times {{ centroid_depth|si }} } = {{ offset }}$$
  ---
  Its depth below the free surface is

  $$h_p = \bar h + e\sin\theta = {{ centroid_depth|si }} + {{ offset|si }} \sin {{ slope }} = {{ pressure_depth }}$$
  ---
  The thrust acts at a distance from the hinge of $L/2 + e = {{ length|si }}/2 + {{ offset|si }} = {{ arm }}$. As the gate leaves its seat, moments about A give

  $$P = \frac{F\,(L/2 + e)}{L} = \frac{ {{ thrust|num }} \times {{ arm|si }} }{ {{ length|si }} } = {{ pull }}$$
examples:
  - source: The pressure and its moment integrated over the gate with scipy.
    givens: {length: 3 m, width: 2 m, slope: 60 degree, hinge_depth: 2 m}
    answers: {thrust: 194.18 kN, pressure_depth: 3.4695 m, pull: 109.83 kN}
  - source: The depth averaged over the gate with scipy's quad.
    givens: {length: 3 m, width: 2 m, slope: 60 degree, hinge_depth: 2 m}
    answers: {centroid_depth: 3.299 m}
