title: Stretch and tension of a whirling rod
exams: [rpsc, ese, gate]
difficulty: medium
level: multi-step
givens:
  parts: {of: [2, 4, 6]}
let:
  square: parts^2
  top: parts^2 - 1
  bottom: 2 * parts^2
  outer: parts - 1
  twice: 2 * parts
text: >
  A slender uniform rod of length $l$, cross-sectional area $A$ and Young's modulus $E$ rotates in a
  horizontal plane at a constant angular speed $\omega$, about a vertical axis through one end. Neglect bending.
figure: strength.axial.rotating_rod
pools:
  - prompt: If the rod weighs $w$ per unit length, the total extension of the rod is
    right: ['$\dfrac{w\omega^2 l^3}{3gAE}$']
    wrong:
      - {text: '$\dfrac{w\omega^2 l^3}{2gAE}$', why: The tension at the axis does not act over the whole length.}
      - {text: '$\dfrac{w\omega^2 l^3}{4gAE}$', why: 'The tension falls along a parabola, not a straight line.'}
      - {text: '$\dfrac{w\omega^2 l^3}{6gAE}$', why: 'A section carries the pull of the part outside it, not inside it.'}
      - {text: '$\dfrac{w\omega^2 l^3}{gAE}$', why: 'The mass is spread along the rod, not gathered at its tip.'}
      - {text: '$\dfrac{w\omega^2 l^2}{3gAE}$', why: 'That is the mean strain, not the extension.'}
    solution: |
      Here $m = w/g$. Each element $dx$ stretches by $P\,dx/(AE)$, and these extensions add:

      $$\delta = \int_0^l \frac{P\,dx}{AE} = \frac{w\omega^2}{2gAE}\left(l^3 - \frac{l^3}{3}\right) = \frac{w\omega^2 l^3}{3gAE}$$
  - prompt: If its density is $\rho$, the total extension of the rod is
    right: ['$\dfrac{\rho\omega^2 l^3}{3E}$']
    wrong:
      - {text: '$\dfrac{\rho\omega^2 l^3}{2E}$', why: The stress at the axis does not act over the whole length.}
      - {text: '$\dfrac{\rho\omega^2 l^3}{4E}$', why: 'The stress falls along a parabola, not a straight line.'}
      - {text: '$\dfrac{\rho\omega^2 l^3}{6E}$', why: 'A section carries the pull of the part outside it, not inside it.'}
      - {text: '$\dfrac{\rho\omega^2 l^3}{E}$', why: 'The mass is spread along the rod, not gathered at its tip.'}
      - {text: '$\dfrac{\rho\omega^2 l^3}{3AE}$', why: 'The tension is itself proportional to the area, which cancels.'}
    solution: |
      Here $m = \rho A$. Each element $dx$ stretches by $P\,dx/(AE)$, and these extensions add:

      $$\delta = \int_0^l \frac{P\,dx}{AE} = \frac{\rho\omega^2}{2E}\left(l^3 - \frac{l^3}{3}\right) = \frac{\rho\omega^2 l^3}{3E}$$
  - prompt: If its density is $\rho$, the tensile stress at a distance $l/{{ parts }}$ from the axis is
    right: ['$\dfrac{ {{ top }} }{ {{ bottom }} }\rho\omega^2 l^2$']
    wrong:
      - text: $\dfrac{1}{ {{ bottom }} }\rho\omega^2 l^2$
        why: A section carries the pull of the part outside it, not inside it.
      - text: $\dfrac{ {{ top }} }{ {{ square }} }\rho\omega^2 l^2$
        why: The integral of $r\,dr$ brings a factor of one half.
      - text: $\dfrac{1}{2}\rho\omega^2 l^2$
        why: That is the stress at the axis.
      - text: $\dfrac{ {{ outer }} }{ {{ twice }} }\rho\omega^2 l^2$
        why: The stress falls along a parabola, not a straight line.
      - text: $\rho\omega^2 l^2$
        why: That puts the whole mass at the tip.
    solution: |
      With $m = \rho A$ and $x = l/{{ parts }}$,

      $$\sigma = \frac{P}{A} = \frac{\rho\omega^2 l^2}{2}\left(1 - \frac{1}{ {{ square }} }\right) = \frac{ {{ top }} }{ {{ bottom }} }\rho\omega^2 l^2$$
solution: |
  Let $m$ be the mass per unit length. The tension $P$ at a radius $x$ supplies the centripetal force for all of the rod beyond it:

  $$P = \int_x^l m\,\omega^2 r\,dr = \frac{m\omega^2}{2}(l^2 - x^2)$$
