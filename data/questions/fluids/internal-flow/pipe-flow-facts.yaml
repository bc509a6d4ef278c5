title: Facts on flow in pipes
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  Flow in a commercial pipe is normally laminar when the Reynolds number is below about:
    '2000': The Reynolds number compares inertia with viscous forces. Below about 2000, viscosity damps disturbances before they can sustain turbulence.
    '4000': It is normally turbulent above that.
    20 000: The flow is turbulent well before that.
    500 000: That is the value for a flat plate.
  The loss of head where a pipe discharges into a large tank is:
    $V^2/2g$: The jet comes to rest in eddies with no recovery of pressure, so its whole velocity head is lost.
    $0.5V^2/2g$: That is the loss at a sharp entrance.
    $2V^2/2g$: No more than the velocity head can be lost.
    zero: The jet's energy is not recovered.
  Pipes in parallel have the same:
    loss of head: The branches join the same two junctions, and each junction has only one head, so the drop is the same along every branch.
    discharge: That holds for pipes in series.
    mean velocity: For the same head loss, a shorter or wider branch has a higher velocity.
    Reynolds number: The Reynolds number depends on the velocity and diameter, which differ between branches.
  In fully developed pipe flow, the shear stress is:
    zero on the axis and maximum at the wall: Balancing pressure and shear on a core of radius $r$ gives $\tau = r\,\Delta p/(2L)$, which grows linearly from zero on the axis.
    maximum on the axis and zero at the wall: That describes the velocity.
    the same at every point of the section: That holds in plain Couette flow.
    maximum midway between axis and wall: It rises all the way to the wall.
  The hydraulic diameter of a square duct of side $a$ is:
    $a$: The hydraulic diameter is four times the area divided by the wetted perimeter, here $4a^2/(4a) = a$.
    $a/4$: That is the hydraulic mean depth.
    $a\sqrt{2}$: That is the diagonal.
    $2a$: That holds for a wide gap of height $a$.
  A pipeline transmits maximum power when the friction loss is what fraction of the supply head?:
    One-third: The power varies as $Q(H - h_f)$, and $h_f$ varies as $Q^2$. Setting the derivative to zero gives $H = 3h_f$.
    One-half: That would hold if the loss were linear in the flow.
    Two-thirds: That is the share delivered.
    One-quarter: At a loss of $H/4$ the power $Q(H - h_f)$ is still rising with the discharge.
  Where a pipe rises above its hydraulic grade line, the pressure is:
    below atmospheric: The gauge pressure head is the height of the grade line above the pipe, so it is negative where the pipe is the higher.
    above atmospheric: That holds below the line.
    exactly atmospheric: That holds on the line.
    zero absolute: The liquid would boil before that.
  The Darcy friction factor is how many times the Fanning friction factor?:
    '4': The Fanning form is $h_f = 4f'LV^2/(2gD)$ and the Darcy form is $h_f = fLV^2/(2gD)$. They give the same loss, so $f = 4f'$.
    '2': The ratio is that of the diameter to the hydraulic radius $D/4$, not to the radius $D/2$.
    1/4: This is the inverse ratio; in laminar flow the Darcy factor is $64/Re$ and the Fanning factor $16/Re$.
    '16': That is the Fanning factor times Re in laminar flow.
  The pressure rise when a valve suddenly stops a flow of speed $V$, with wave speed $c$, is:
    $\rho cV$: The wave stops a mass $\rho Ac$ each second, taking away its speed $V$. That needs a force $\rho AcV$, or a pressure $\rho cV$.
    $\rho V^2/2$: That is the dynamic pressure.
    $\rho c^2$: That is the effective bulk modulus.
    $\rho cV/2$: The whole velocity $V$ is destroyed, so there is no factor of one half.
  The Hardy Cross method is used to find the:
    flows in a pipe network: It starts with guessed flows that balance at each junction, and corrects them until the head losses round every loop add up to zero.
    thickness of a pipe wall: That is a problem of strength.
    viscosity of a liquid: That needs a viscometer.
    height of a hydraulic jump: That comes from the momentum equation.
