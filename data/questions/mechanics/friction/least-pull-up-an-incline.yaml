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
text: >
  A block weighing {{ weight }} is on a plane inclined at $\alpha = {{ slope }}$ to the horizontal. The coefficient of
  static friction is {{ friction }}. The block does not tip.
ask:
  cone:
    prompt: The angle of the least pull above the plane
    unit: degree
    decimals: 1
  least:
    prompt: The least pull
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
  hold:
    prompt: The least horizontal force for equilibrium
    unit: N
    decimals: 0
    marks: 3
  level:
    prompt: The greatest horizontal force for equilibrium
    unit: N
    decimals: 0
    marks: 3
parts:
  - prompt: Derive the pull, at an angle $\theta$ above the plane, that starts the block upwards. Hence find the least pull and its direction, and the pull needed parallel to the plane.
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
          - text: With the angle of friction $\phi$, this gives $P = W\sin(\alpha + \phi)/\cos(\theta - \phi)$, which is least when $\theta = \phi$.
            terms:
              - 'sin(α + φ)/cos(θ − φ) | sin(α + φ)/cos(θ - φ) | sin(alpha + phi)/cos(theta - phi) | cos θ + μ sin θ | cos theta + mu sin theta'
    answer: The normal reaction is $N = W\cos \alpha - P\sin \theta$. Limiting friction acts down the plane, so $P\cos \theta = W\sin \alpha + \mu N$. With the angle of friction $\phi$, this gives $P = W\sin(\alpha + \phi)/\cos(\theta - \phi)$, which is least when $\theta = \phi$.
  - prompt: Determine the range of a horizontal force that keeps the block at rest.
    asks: [hold, level]
solution: |
  The pull is least at the angle of friction, whose tangent is {{ friction }}: $\phi = {{ cone }}$.
  ---
  Its value is ${{ weight|num }} \sin({{ slope }} + {{ cone }}) = {{ least }}$.
  ---
  Parallel to the plane $\theta = 0$, so $P = {{ least|num }}/\cos {{ cone }} = {{ parallel }}$.
  ---
  When the block is about to slide down, friction is reversed, and the horizontal force is
  ${{ weight|num }} \tan({{ slope }} - {{ cone }}) = {{ hold }}$.
  ---
  When it is about to slide up, the horizontal force is
  ${{ weight|num }} \tan({{ slope }} + {{ cone }}) = {{ level }}$.
examples:
  - source: The two equilibrium equations solved for each direction, and searched for the least pull.
    givens: {weight: 2700 N, slope: 40 degree, friction: 0.25}
    answers: {cone: 14.036 degree, least: 2185.3 N, parallel: 2252.6 N, hold: 1314.8 N, level: 3721.2 N}
