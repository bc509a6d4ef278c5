title: Swaying couple of a locomotive, as a formula
exams: [rpsc, ese]
difficulty: medium
level: multi-step
family: locomotive-balance
givens:
  c: {of: [0.55, 0.6, 0.65, 0.7, 0.75]}
let:
  rest: 1 - c
text: >
  The two cylinders of a locomotive are a distance $a$ apart, and each has a reciprocating mass $m$.
  The cranks, of radius $r$, rotate at the angular speed $\omega$ and are at $\theta$ and $\theta + 90^\circ$ from inner
  dead centre. Masses in the wheels balance {{ c|to('%') }} of the reciprocating parts. Secondary
  forces are neglected.
figure: machines.balancing.two_cylinders_in_plan
pools:
  - prompt: The maximum value of the swaying couple is
    right: ['$\dfrac{ {{ rest }}\,m\omega^2 ra}{\sqrt{2}}$']
    wrong:
      - text: $\dfrac{ {{ c }}\,m\omega^2 ra}{\sqrt{2}}$
        why: This uses the balanced fraction $c$; the couple comes from the unbalanced fraction $1 - c$.
      - text: $\dfrac{ {{ rest }}\,m\omega^2 ra}{2}$
        why: That is the couple at a dead centre; the bracket $\cos\theta + \sin\theta$ rises to $\sqrt{2}$.
      - text: ${{ rest }}\sqrt{2}\,m\omega^2 ra$
        why: Each force has the arm $a/2$ about the centre line, not $a$.
      - text: ${{ rest }}\,m\omega^2 ra$
        why: This takes both forces at their maximum together; with cranks at 90° the bracket reaches only $\sqrt{2}$, not 2.
      - text: ${{ c }}\sqrt{2}\,m\omega^2 ra$
        why: The unbalanced fraction is $1 - c$, and each force has the arm $a/2$.
      - text: $\dfrac{ {{ c }}\,m\omega^2 ra}{2}$
        why: The unbalanced fraction is $1 - c$, and the bracket rises to $\sqrt{2}$.
    solution: |
      The maximum of $\cos\theta + \sin\theta$ is $\sqrt{2}$, at $\theta = 45^\circ$, so $C_{\max} = F(a/2)\sqrt{2} = {{ rest }}\,m\omega^2 ra/\sqrt{2}$.
  - prompt: Apart from its sign, the swaying couple at the crank angle $\theta$ is
    right: ['${{ rest }}\,m\omega^2 r\,(a/2)(\cos\theta + \sin\theta)$']
    wrong:
      - text: ${{ rest }}\,m\omega^2 r\,(a/2)(\cos\theta - \sin\theta)$
        why: That bracket belongs to the sum of the forces; the couple has $\cos\theta - \cos(\theta + 90^\circ)$.
      - text: ${{ c }}\,m\omega^2 r\,(a/2)(\cos\theta + \sin\theta)$
        why: This uses the balanced fraction $c$; the couple comes from the unbalanced fraction $1 - c$.
      - text: ${{ rest }}\,m\omega^2 ra\,(\cos\theta + \sin\theta)$
        why: Each force has the arm $a/2$ about the centre line, not $a$.
      - text: ${{ c }}\,m\omega^2 r\,(a/2)(\cos\theta - \sin\theta)$
        why: The unbalanced fraction is $1 - c$, and $\cos\theta - \sin\theta$ belongs to the sum of the forces.
      - text: ${{ rest }}\,m\omega^2 ra\,(\cos\theta - \sin\theta)$
        why: The arm is $a/2$, and $\cos\theta - \sin\theta$ belongs to the sum of the forces.
  - prompt: The swaying couple has its maximum magnitude when $\theta$ is
    right: [45° or 225°]
    wrong:
      - {text: 135° or 315°, why: 'There the couple is zero, and the tractive effort varies most.'}
      - {text: 0° or 180°, why: There the force of cylinder 2 is zero and the couple is below its peak.}
      - {text: 90° or 270°, why: There the force of cylinder 1 is zero and the couple is below its peak.}
      - {text: 45° or 135°, why: At 135° the two moments cancel.}
      - {text: 225° or 315°, why: At 315° the two moments cancel.}
    solution: |
      Setting $dC/d\theta = 0$ gives $\cos\theta - \sin\theta = 0$, that is $\tan\theta = 1$, so $\theta$ is 45° or 225°.
solution: |
  The unbalanced fraction is $1 - c = {{ rest }}$. With $F = {{ rest }}\,m\omega^2 r$, the forces along the two
  lines of stroke are $F\cos\theta$ and $F\cos(\theta + 90^\circ) = -F\sin\theta$. They act $a/2$ on either side
  of the centre line, so their moment about it is
  $$C = F\cos\theta\,\frac{a}{2} - (-F\sin\theta)\,\frac{a}{2} = {{ rest }}\,m\omega^2 r\,\frac{a}{2}\,(\cos\theta + \sin\theta)$$
