title: Flow meters compared
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
statements:
  about: flow meters
  right:
    - text: A venturi meter has a smaller permanent loss than an orifice meter of the same diameter ratio.
      why: The gradual diverging cone of a venturi recovers most of the pressure drop, whereas the jet from an orifice loses its kinetic energy in eddies.
      tag: loss
    - text: A rotameter works at a nearly constant pressure drop.
      why: The pressure drop supports the fixed weight of the float, so a larger flow only lifts the float to a larger annular area.
      tag: rota
    - text: A hot-wire anemometer can follow turbulent fluctuations.
      why: The fine wire has very little thermal inertia, so its cooling follows rapid changes of velocity.
      tag: wire
    - text: A flow nozzle has a higher coefficient of discharge than a sharp-edged orifice.
      why: The rounded nozzle guides the jet so that it does not contract further; $C_d$ is about 0.96, against about 0.6 for an orifice.
      tag: cd
    - text: The discharge through a venturi meter varies as the square root of the differential head.
      why: By Bernoulli's equation the head $h$ equals the gain in velocity head, which varies as $Q^2$; hence $Q \propto \sqrt{h}$.
      tag: law
  wrong:
    - text: An orifice meter recovers more of its pressure drop than a venturi meter.
      why: Its jet breaks up in eddies, and much of the drop is lost.
      tag: loss
    - text: The pressure drop across a rotameter's float varies as the square of the discharge.
      why: The drop is nearly constant; the float rises to open more area.
      tag: rota
    - text: A hot-wire anemometer senses the stagnation pressure.
      why: It senses the convective cooling of the wire.
      tag: wire
    - text: A sharp-edged orifice has a coefficient of discharge of about 0.98.
      why: It is about 0.6, because the jet contracts.
      tag: cd
    - text: Doubling the discharge through an orifice meter doubles its differential head.
      why: 'The head varies as $Q^2$, so it becomes four times as large.'
      tag: law
