title: Facts on open channels
exams: [ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  Flow in an open channel is subcritical when the Froude number is:
    less than 1: The Froude number is the flow's speed over that of a shallow-water wave. Subcritical flow is slower than the waves, which can travel upstream.
    equal to 1: That is critical flow.
    between 1 and 2: Any Froude number above 1 means supercritical flow.
    more than 2: At a Froude number above 2 the flow is much faster than surface waves, so it is supercritical.
  Chezy's formula for the mean velocity, with hydraulic radius $R$ and slope $S$, is:
    $C\sqrt{RS}$: In uniform flow the bed shear, proportional to $V^2$, balances the weight along the slope, $\rho gRS$ per unit wetted area. So $V$ varies as $\sqrt{RS}$.
    $CRS$: Friction varies as the square of the velocity.
    $C\sqrt{R/S}$: A steeper bed gives a faster flow.
    $CR\sqrt{S}$: Both $R$ and $S$ are under the square root, since $V^2 \propto RS$.
  For a given discharge, the specific energy at the critical depth is:
    a minimum: Specific energy $y + V^2/(2g)$ is large in both deep, slow flow and shallow, fast flow. The critical depth marks the least value between them.
    a maximum: It grows without limit on both sides.
    zero: Specific energy is $y + V^2/(2g)$, and both terms are positive.
    equal to the depth: Specific energy also includes the velocity head, so it exceeds the depth.
  A hydraulic jump is used below a spillway mainly to:
    dissipate energy: Violent eddies in the jump turn much of the kinetic energy into heat, so the slower water does not scour the bed.
    raise the velocity: The flow changes from supercritical to subcritical, so its velocity falls.
    raise the discharge: By continuity, the discharge is the same before and after the jump.
    lower the depth: A jump is an abrupt rise from a small depth to a larger one.
  The hydraulic radius is the area of flow divided by the:
    wetted perimeter: Friction acts only where water touches the bed and sides, so the area is compared with that length, leaving out the free surface.
    top width: That gives the hydraulic depth.
    bed width: The wetted sides also cause friction, so they are added to the bed width.
    depth of flow: That gives the mean width.
  The most economical trapezoidal section has its sides inclined to the horizontal at:
    60°: The most economical section has the minimum wetted perimeter for its area. Among trapezoids that is half a regular hexagon, with sides at 60°.
    45°: That is the best triangular section.
    30°: That is the angle to the vertical.
    90°: That is a rectangle.
  A circular channel carries its maximum discharge when the depth is about what fraction of its diameter?:
    '0.95': The discharge varies as $A\sqrt{A/P}$. Near the crown the wetted perimeter $P$ grows much faster than the area $A$, so the discharge peaks at a depth of about 0.95 times the diameter.
    '0.81': That gives the maximum velocity.
    '0.50': That gives half the full discharge.
    '1.00': The last part adds much friction and little area.
  In uniform channel flow, the water surface is:
    parallel to the bed: Uniform flow has the same depth at every section, so the surface must fall at the same slope as the bed.
    always horizontal: It falls with the bed.
    steeper than the bed: The depth would then fall.
    above the energy line: It is a velocity head below it.
  The rise in level upstream of a dam or weir is called:
    afflux: An obstruction makes water pile up until it has the head to pass. Afflux is that rise above the normal level.
    freeboard: That is the height of the bank above the water.
    drawdown: That is a fall in level.
    draught: That is the depth of a floating body.
  A small wave travels over still, shallow water of depth $y$ at a speed of:
    $\sqrt{gy}$: Continuity and momentum across a small wave give $c^2 = gy$. Gravity drives the wave, so the liquid's density cancels out.
    $\sqrt{2gy}$: That is the speed of a jet under that head.
    $\sqrt{gy/2}$: The wave speed satisfies $c^2 = gy$; $y/2$ is the velocity head of critical flow, not the depth.
    $\sqrt{g/y}$: That is a frequency.
