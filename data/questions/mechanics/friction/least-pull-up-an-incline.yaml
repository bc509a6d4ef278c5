title: Least pull that moves a load up a rough incline
exams: [ese, rpsc]
difficulty: hard
level: multi-step
givens:
  weight: {from: 1000, to: 3000, step: 100, unit: N}
  slope: {from: 25, to: 40, step: 5, unit: degree}
  friction: {from: 0.2, to: 0.35, step: 0.05}
let:
  cone: atan(friction)
  least: weight * sin(slope + cone)
  parallel: least / cos(cone)
  level: weight * tan(slope + cone)
  hold: weight * tan(slope - cone)
forms: [long]
solution_figure: mechanics.friction.pulled_block_forces
text: >
  A block weighing {{ weight }} is on a plane inclined at $\alpha = {{ slope }}$ to the horizontal. The coefficient of
  static friction is {{ friction }}. The block does not tip.
ask:
  cone:
    prompt: The angle of the minimum pull above the plane
    unit: degree
    decimals: 1
  least:
    prompt: The minimum pull
    unit: N
    decimals: 0
    follows: weight * sin(slope + cone)
    slips:
      - {value: parallel, why: That is the pull parallel to the plane.}
      - {value: level, why: That is the horizontal force.}
      - {value: weight * sin(slope), why: Friction was left out.}
  parallel:
    prompt: The pull parallel to the plane
    unit: N
    decimals: 0
    follows: least / cos(cone)
  hold:
    prompt: The minimum horizontal force for equilibrium
    unit: N
    decimals: 0
    marks: 2
    follows: weight * tan(slope - cone)
  level:
    prompt: The maximum horizontal force for equilibrium
    unit: N
    decimals: 0
    marks: 2
    follows: weight * tan(slope + cone)
parts:
  - prompt: 'Derive an expression for the pull, at an angle $\theta$ above the plane, that just moves the block up the plane. Hence find the minimum pull and its direction, and the pull required parallel to the plane.'
    asks: [cone, least, parallel]
    points:
      - each: 2
        of:
          - text: The normal reaction is $N = W\cos \alpha - P\sin \theta$.
            terms:
              - 'W cos α − P sin θ | W cos α - P sin θ | W cos alpha - P sin theta | Wcosα - Psinθ | W cos 40 - P sin theta'
          - text: Limiting friction acts down the plane, so $P\cos \theta = W\sin \alpha + \mu N$.
            terms:
              - 'P cos θ = W sin α + μN | P cos theta = W sin alpha + mu N | P cos theta = W sin alpha + muN | Pcosθ = Wsinα + μN | P cos θ = W sin α + μR | P cos theta = W sin alpha + mu R'
          - text: With the angle of friction $\phi$, this gives $P = W\sin(\alpha + \phi)/\cos(\theta - \phi)$, which is minimum when $\theta = \phi$.
            terms:
              - 'sin(α + φ)/cos(θ − φ) | sin(α + φ)/cos(θ - φ) | sin(alpha + phi)/cos(theta - phi) | cos θ + μ sin θ | cos theta + mu sin theta'
    answer: |
      The block is in equilibrium under its weight $W$, the pull $P$, the normal reaction $N$ and the limiting friction $\mu N$, which acts
      down the plane. Resolving perpendicular to the plane and along it,

      $$N = W\cos \alpha - P\sin \theta, \qquad P\cos \theta = W\sin \alpha + \mu N$$

      Eliminating $N$,

      $$P(\cos \theta + \mu \sin \theta) = W(\sin\alpha + \mu\cos\alpha)$$

      Put $\mu = \tan\phi$, where $\phi$ is the angle of friction, and multiply both sides by $\cos\phi$. Then
      $P\cos(\theta - \phi) = W\sin(\alpha + \phi)$, or

      $$P = W\sin(\alpha + \phi)/\cos(\theta - \phi)$$
  - prompt: 'The pull is replaced by a horizontal force. Derive expressions for the limits between which it must lie for the block to remain at rest, and evaluate them.'
    asks: [hold, level]
    points:
      - each: 2
        of:
          - text: With friction acting up the plane, the lower limit is $W\tan(\alpha - \phi)$.
            terms: ['tan(α − φ) | tan(α - φ) | tan(alpha - phi) | sin α − μ cos α | sin alpha - mu cos alpha']
          - text: With friction acting down the plane, the upper limit is $W\tan(\alpha + \phi)$.
            terms: ['tan(α + φ) | tan(alpha + phi) | cos α − μ sin α | cos alpha - mu sin alpha']
    answer: |
      A horizontal force $H$ presses the block on to the plane, so $N = W\cos\alpha + H\sin\alpha$.

      **About to slide down.** Friction acts up the plane, so $H\cos\alpha + \mu N = W\sin\alpha$. Eliminating $N$,

      $$H_{\min} = W\,\frac{\sin\alpha - \mu\cos\alpha}{\cos\alpha + \mu\sin\alpha} = W\tan(\alpha - \phi)$$

      **About to slide up.** Friction acts down the plane, so $H\cos\alpha = W\sin\alpha + \mu N$. Eliminating $N$,

      $$H_{\max} = W\,\frac{\sin\alpha + \mu\cos\alpha}{\cos\alpha - \mu\sin\alpha} = W\tan(\alpha + \phi)$$
solution: |
  The pull is minimum when $\cos(\theta - \phi) = 1$, that is, when

  $$\theta = \phi = \tan^{-1} {{ friction }} = {{ cone }}$$
  ---
  The minimum pull is then

  $$P_{\min} = W\sin(\alpha + \phi) = {{ weight|num }} \sin({{ slope }} + {{ cone }}) = {{ least }}$$
  ---
  For a pull parallel to the plane, $\theta = 0$, so

  $$P = \frac{W\sin(\alpha + \phi)}{\cos\phi} = \frac{ {{ least|num }} }{\cos {{ cone }} } = {{ parallel }}$$
  ---
  With the given values, the lower limit is

  $$H_{\min} = W\tan(\alpha - \phi) = {{ weight|num }} \tan({{ slope }} - {{ cone }}) = {{ hold }}$$
  ---
  The upper limit is

  $$H_{\max} = W\tan(\alpha + \phi) = {{ weight|num }} \tan({{ slope }} + {{ cone }}) = {{ level }}$$
examples:
  - source: The two equilibrium equations solved for each direction, and searched for the least pull.
    givens: {weight: 2700 N, slope: 40 degree, friction: 0.25}
    answers: {cone: 14.036 degree, least: 2185.3 N, parallel: 2252.6 N, hold: 1314.8 N, level: 3721.2 N}
