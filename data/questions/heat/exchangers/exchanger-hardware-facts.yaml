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
    regenerator: A regenerator's matrix stores heat while the hot gas passes, then gives it up to the cold gas that follows.
    recuperator: Its streams flow together on both sides of a wall.
    surface condenser: Its streams are parted by tubes.
    spray pond: Its streams touch directly.
  Which of these is a direct-contact heat exchanger?:
    Wet cooling tower: Direct contact means that no wall separates the fluids. In the tower, water falls through the air and partly evaporates into it.
    Car radiator: Tubes part the streams.
    Economiser: Tubes part the streams.
    Superheater: Tubes part the streams.
  The number of transfer units is:
    $UA/C_{\min}$: It compares the exchanger's conductance $UA$ with the smaller heat capacity rate. Both are in W/K, so it is a dimensionless thermal size.
    $UA/C_{\max}$: The smaller capacity rate is used.
    $C_{\min}/UA$: That is its reciprocal.
    $C_{\min}/C_{\max}$: That is the capacity ratio.
  The unit of a fouling factor is:
    m²·K/W: It is the deposit's thermal resistance for unit area and is added to $1/U$, so its unit is the inverse of W/(m²·K).
    W/(m²·K): That is a conductance.
    W/(m·K): That is a conductivity.
    kg/m²: It measures resistance, not mass.
  The flow arrangement in a car radiator is:
    cross flow: Coolant runs along the tubes while air is blown across them, so the two streams move at right angles.
    parallel flow: The air does not run along the tubes.
    counterflow: The air does not run along the tubes.
    periodic flow: Both streams flow all the time.
  The correction factor applied to the counterflow log mean difference is:
    never above 1: For given end temperatures, counterflow has the largest mean temperature difference, so any other arrangement can at best equal it.
    always above 1: That would beat counterflow.
    always exactly 0.5: It depends on the temperatures.
    negative for cross flow: Heat still flows from hot to cold.
  A gas-side exchanger is usually called compact when its area density exceeds about:
    700 m²/m³: Area density is heat transfer surface per unit volume. Gases transfer heat poorly and need much surface; 700 m²/m³ is the conventional threshold.
    7 m²/m³: A plain tube bank has far more.
    70 m²/m³: That is a shell-and-tube unit.
    70 000 m²/m³: That exceeds even the human lung.
  In a clean, thin metal tube with water inside and air outside, the overall coefficient is nearest to:
    the air-side coefficient: 'The resistances add: $1/U = 1/h_i + 1/h_o$. Air''s coefficient is far smaller than water''s, so its resistance makes up nearly the whole sum.'
    the water-side coefficient: Its resistance is small.
    the mean of the two: Resistances add, not coefficients.
    the sum of the two: It is below the smaller one.
  A strongly fouling liquid is usually passed through straight tubes, not the shell, because they:
    are easier to clean: A brush or jet can be run through a straight tube from its end, but deposits among the tubes and baffles are hard to reach.
    have a larger area inside: The inner area is the smaller.
    need no pumping power: They have a pressure drop.
    keep the flow laminar: A fast flow is wanted.
