title: Slider and rod velocities in terms of the two angles
exams: [gate, ese]
difficulty: medium
level: multi-step
text: >
  In the in-line slider-crank shown, the crank pin A moves at a speed $V$. The crank makes an acute
  angle $\alpha$ with the line of stroke, and the connecting rod, of length $l$, makes an angle
  $\beta$ with it.
figure: machines.slider_crank.crank_and_rod_angles
pools:
  - prompt: The speed of the slider is
    right: ['$\dfrac{V\sin(\alpha + \beta)}{\cos\beta}$']
    wrong:
      - {text: '$\dfrac{V\cos(\alpha + \beta)}{\cos\beta}$', why: 'The pin moves at right angles to the crank, so its component along the rod takes the sine.'}
      - {text: '$\dfrac{V\sin(\alpha - \beta)}{\cos\beta}$', why: 'The rod and the crank slope opposite ways, so their angles add.'}
      - {text: '$V\sin(\alpha + \beta)\cos\beta$', why: 'The component along the rod is $v_B\cos\beta$, so it is divided by $\cos\beta$.'}
      - {text: '$\dfrac{V\sin(\alpha + \beta)}{\cos\alpha}$', why: 'The slider moves at $\beta$ to the rod, not at $\alpha$.'}
      - {text: '$V\sin\alpha$', why: That neglects the obliquity of the rod.}
    solution: |
      The crank produced makes $\alpha + \beta$ with the rod, so the component of $V$ along the rod is $V\sin(\alpha + \beta)$.
      The rod is rigid, so the slider has the same component: $v_B\cos\beta = V\sin(\alpha + \beta)$. Hence

      $$v_B = \frac{V\sin(\alpha + \beta)}{\cos\beta}$$
  - prompt: The angular speed of the connecting rod is
    right: ['$\dfrac{V\cos\alpha}{l\cos\beta}$']
    wrong:
      - {text: '$\dfrac{V\cos\beta}{l\cos\alpha}$', why: The ratio is inverted; the rod stops turning when the crank is perpendicular to the stroke.}
      - {text: '$\dfrac{V\sin\alpha}{l\cos\beta}$', why: 'Across the stroke the pin moves at $V\cos\alpha$, not $V\sin\alpha$.'}
      - {text: '$\dfrac{V\cos(\alpha + \beta)}{l}$', why: 'That counts the velocity of A across the rod, but leaves out that of B.'}
      - {text: '$\dfrac{V\sin(\alpha + \beta)}{l\cos\beta}$', why: 'That divides the speed of the slider by $l$, in place of the relative speed.'}
      - {text: '$\dfrac{V\cos\alpha}{l\sin\beta}$', why: 'The height $l\sin\beta$ of A changes at $l\dot\beta\cos\beta$.'}
    solution: |
      The height of A above the line of stroke is $l\sin\beta$. Its rate of change, $l\,\omega_{AB}\cos\beta$, is the vertical velocity of A, which is $V\cos\alpha$. So

      $$l\,\omega_{AB}\cos\beta = V\cos\alpha, \qquad \omega_{AB} = \frac{V\cos\alpha}{l\cos\beta}$$
  - prompt: The speed of B relative to A is
    right: ['$\dfrac{V\cos\alpha}{\cos\beta}$']
    wrong:
      - {text: '$\dfrac{V\cos\beta}{\cos\alpha}$', why: The ratio is inverted; the relative speed is zero when the crank is perpendicular to the stroke.}
      - {text: '$\dfrac{V\sin\alpha}{\cos\beta}$', why: 'Across the stroke the pin moves at $V\cos\alpha$, not $V\sin\alpha$.'}
      - {text: '$V\cos\alpha\cos\beta$', why: 'The component across the stroke is $v_{BA}\cos\beta$, so it is divided by $\cos\beta$.'}
      - {text: '$\dfrac{V\sin(\alpha + \beta)}{\cos\beta}$', why: That is the speed of B relative to the frame.}
      - {text: '$\dfrac{V\cos\alpha}{\sin\beta}$', why: 'The relative velocity is at right angles to the rod, not along it.'}
    solution: |
      The velocity of B relative to A is at right angles to the rod. Across the stroke it must cancel
      the velocity of A, so

      $$v_{BA}\cos\beta = V\cos\alpha, \qquad v_{BA} = \frac{V\cos\alpha}{\cos\beta}$$
  - prompt: The component along AB of the velocity of the rod's midpoint has the magnitude
    right: ['$V\sin(\alpha + \beta)$']
    wrong:
      - {text: '$V\cos(\alpha + \beta)$', why: That is the component of the velocity of A across the rod.}
      - {text: '$V\sin(\alpha - \beta)$', why: 'The rod and the crank slope opposite ways, so their angles add.'}
      - {text: '$\dfrac{V\sin(\alpha + \beta)}{2}$', why: 'The component along a rigid rod is the same at every point, and is not halved.'}
      - {text: '$\dfrac{V\sin(\alpha + \beta)}{\cos\beta}$', why: 'That is the speed of the slider, which moves at $\beta$ to the rod.'}
      - {text: '$V\sin\alpha$', why: That is the component of the velocity of A along the stroke.}
    solution: |
      Every point of a rigid rod has the same component along it. The crank produced makes
      $\alpha + \beta$ with the rod, so at A that component is $V\sin(\alpha + \beta)$.
  - prompt: If the crank has the length $r$, the angular speed of the rod relative to the crank is
    right: ['$\dfrac{V}{r} + \dfrac{V\cos\alpha}{l\cos\beta}$']
    wrong:
      - {text: '$\dfrac{V}{r} - \dfrac{V\cos\alpha}{l\cos\beta}$', why: 'While the crank angle is acute the two links turn in opposite senses, so their speeds add.'}
      - {text: '$\dfrac{V}{r} + \dfrac{V\sin\alpha}{l\cos\beta}$', why: 'Across the stroke the pin moves at $V\cos\alpha$, not $V\sin\alpha$.'}
      - {text: '$\dfrac{V}{r} - \dfrac{V\sin\alpha}{l\cos\beta}$', why: 'This subtracts the angular speeds, which add, and uses $\sin\alpha$ in place of $\cos\alpha$ for the rod.'}
      - {text: '$\dfrac{V}{r} + \dfrac{V}{l}$', why: 'The rod turns at $V/l$ only at the dead centres.'}
      - {text: '$\dfrac{V\cos\alpha}{l\cos\beta}$', why: That is the angular speed of the rod relative to the frame.}
    solution: |
      The crank rotates at $\dot\alpha = V/r$. The height of A is $l\sin\beta$, and its rate of change is $l\dot\beta\cos\beta = V\cos\alpha$,
      which gives $\dot\beta$. The angle between the crank produced and the rod is $\alpha + \beta$, and changes at

      $$\dot\alpha + \dot\beta = \frac{V}{r} + \frac{V\cos\alpha}{l\cos\beta}$$
solution: The crank pin moves at right angles to the crank, and the slider along the line of stroke.
