title: Facts on heat exchangers in service
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  Baffles are fitted in a shell in order to:
    direct the fluid across the tubes: That raises the coefficient, and they support the tubes too.
    reduce the shell-side pressure drop: They increase it.
    let the two streams mix together: The streams stay apart.
    allow the tubes to expand freely: A floating head does that.
  An exchanger in which hot and cold gases pass in turn through one matrix is a:
    regenerator: The matrix stores the heat.
    recuperator: Its streams flow together on both sides of a wall.
    surface condenser: Its streams are parted by tubes.
    spray pond: Its streams touch directly.
  Which of these is a direct-contact heat exchanger?:
    Wet cooling tower: The air touches the water.
    Car radiator: Tubes part the streams.
    Economiser: Tubes part the streams.
    Superheater: Tubes part the streams.
  The number of transfer units is:
    $UA/C_{\min}$: It is a dimensionless size.
    $UA/C_{\max}$: The smaller capacity rate is used.
    $C_{\min}/UA$: That is its reciprocal.
    $C_{\min}/C_{\max}$: That is the capacity ratio.
  The unit of a fouling factor is:
    m²·K/W: It is the resistance of unit area.
    W/(m²·K): That is a conductance.
    W/(m·K): That is a conductivity.
    kg/m²: It measures resistance, not mass.
  The flow arrangement in a car radiator is:
    cross flow: The air passes at right angles to the tubes.
    parallel flow: The air does not run along the tubes.
    counterflow: The air does not run along the tubes.
    periodic flow: Both streams flow all the time.
  The correction factor applied to the counterflow log mean difference is:
    never above 1: No arrangement beats counterflow.
    always above 1: That would beat counterflow.
    always exactly 0.5: It depends on the temperatures.
    negative for cross flow: Heat still flows from hot to cold.
  A gas-side exchanger is usually called compact when its area density exceeds about:
    700 m²/m³: That is the usual convention.
    7 m²/m³: A plain tube bank has far more.
    70 m²/m³: That is a shell-and-tube unit.
    70 000 m²/m³: That exceeds even the human lung.
  In a clean, thin metal tube with water inside and air outside, the overall coefficient is nearest to:
    the air-side coefficient: The largest resistance controls.
    the water-side coefficient: Its resistance is small.
    the mean of the two: Resistances add, not coefficients.
    the sum of the two: It is below the smaller one.
  A strongly fouling liquid is usually passed through straight tubes, not the shell, because they:
    are easier to clean: They can be brushed from the ends.
    have a larger area inside: The inner area is the smaller.
    need no pumping power: They have a pressure drop.
    keep the flow laminar: A fast flow is wanted.
