title: Steady and uniform flows
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: direct
statements:
  about: the one-dimensional flow of a liquid
  right:
    - text: Flow through a tapering pipe at a constant discharge is steady and non-uniform.
      why: The velocity changes along the pipe as the area changes, but at any one section it does not change with time.
      tag: taper
    - text: Flow through a straight pipe of constant bore at an increasing discharge is unsteady and uniform.
      why: The velocity changes with time, but at each instant it is the same at every section.
      tag: rising
    - text: Flow through a diffuser at a decreasing discharge has both local and convective acceleration.
      why: The velocity changes with time, as the discharge falls, and with position, as the area grows.
    - text: Flow through a straight pipe of constant bore at a constant discharge has no acceleration.
      why: The velocity changes with neither time nor place.
    - text: The local acceleration is zero in every steady flow.
      why: Nothing changes with time at a fixed point.
      tag: local
  wrong:
    - text: Flow through a nozzle at a constant discharge has no acceleration.
      why: The liquid speeds up as the area falls, which is convective acceleration.
      tag: taper
    - text: Flow through a straight pipe of constant bore at an increasing discharge has convective acceleration.
      why: The velocity does not vary along the pipe; the acceleration is local.
      tag: rising
    - text: A steady flow must also be uniform.
      why: Steadiness concerns time, and uniformity concerns place.
      tag: taper
    - text: Flow round a bend of constant bore at a constant discharge has no acceleration.
      why: The direction changes, so there is a normal acceleration.
    - text: Flow through a diffuser at a constant discharge has a negative local acceleration.
      why: The deceleration is convective, since the flow is steady.
      tag: local
solution: |
  A flow is steady if nothing changes with time at a point, which makes the local acceleration zero. It is uniform if
  the velocity does not change along the flow, which makes the convective acceleration zero.
