title: Pressure angle on an elliptical cam
exams: [gate]
difficulty: hard
level: multi-step
family: cam-profile-normal
givens:
  x_amplitude: {from: 36, to: 60, step: 4}
  y_amplitude: {from: 20, to: 35, step: 5}
  y_offset: {from: 4, to: 12, step: 2}
  parameter: {of: [20, 30, 40, 45, 50, 60], unit: degree}
solver: machines.cams.elliptic_contact
require: [10° < pressure_angle < 33°]
figure: machines.cams.elliptic_cam
text: >
  A cam rotates about the origin O. In axes fixed to it, its profile is $x = {{ x_amplitude }}\cos t$,
  $y = {{ y_offset }} + {{ y_amplitude }}\sin t$, with $x$ and $y$ in millimetres. A knife-edge follower slides
  along a line through O, and touches the cam at the point P where $t = {{ parameter }}$.
ask:
  pressure_angle:
    prompt: The magnitude of the pressure angle at P
    unit: degree
    decimals: 1
    within: [0, 90]
    marks: 4
    slips:
      - value: abs(normal_angle - parameter)
        why: The parameter $t$ is not the polar angle of P, which comes from $y/x$.
      - value: 90° - pressure_angle
        why: The pressure angle is measured from the follower's axis to the normal, not to the tangent.
      - value: normal_angle
        why: That is the angle of the normal to the $x$ axis, but the follower moves along OP.
      - value: radius_angle
        why: That is the angle of OP to the $x$ axis; the pressure angle lies between OP and the normal.
      - value: abs(90° - normal_angle - radius_angle)
        why: The slope of the normal is $-dx/dy$, not $-dy/dx$.
solution: |
  The pressure angle lies between the normal to the profile and the follower's line of motion, OP. At P,

  $$x = {{ x_amplitude }}\cos {{ parameter }} = {{ contact_x }}, \qquad y = {{ y_offset }} + {{ y_amplitude }}\sin {{ parameter }} = {{ contact_y }}$$

  so OP is inclined to the $x$ axis at $\tan^{-1}({{ contact_y }}/{{ contact_x }}) = {{ radius_angle }}$. The tangent has the slope

  $$\frac{dy}{dx} = \frac{dy/dt}{dx/dt} = -\frac{ {{ y_amplitude }}\cos {{ parameter }} }{ {{ x_amplitude }}\sin {{ parameter }} } = {{ slope }}$$

  The normal has the slope $-dx/dy$, so it is inclined at $\tan^{-1}(1/{{ slope|abs }}) = {{ normal_angle }}$, and

  $$\phi = \left|{{ normal_angle }} - {{ radius_angle }}\right| = {{ pressure_angle }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {x_amplitude: 15, y_offset: 10, y_amplitude: 5, parameter: 30 degree}
    answers: {pressure_angle: 16.102 degree}
