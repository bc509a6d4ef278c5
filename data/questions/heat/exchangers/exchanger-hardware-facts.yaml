title: Facts on heat exchangers in service
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  Baffles are fitted in a shell in order to:
    direct the fluid across the tubes: 'Baffles make the shell fluid cross the tubes repeatedly at a higher velocity, which raises the heat transfer coefficient.'
    reduce the shell-side pressure drop: 'Baffles lengthen the path and turn the flow, so they increase the pressure drop.'
    let the two streams mix together: 'The tube walls keep the two streams apart, with or without baffles.'
    allow the tubes to expand freely: Expansion is allowed for by a floating head or by U-tubes.
  An exchanger in which hot and cold gases pass in turn through one matrix is a:
    regenerator: A regenerator's matrix stores heat while the hot gas passes, then gives it up to the cold gas that follows.
    recuperator: 'In a recuperator both streams flow at the same time, on opposite sides of a wall.'
    surface condenser: 'In a surface condenser steam and water flow continuously, separated by the tube walls.'
    spray pond: 'In a spray pond water and air are in direct contact, and there is no matrix.'
  Which of these is a direct-contact heat exchanger?:
    Wet cooling tower: Direct contact means that no wall separates the fluids. In the tower, water falls through the air and partly evaporates into it.
    Car radiator: In a radiator the tube walls separate the coolant from the air.
    Economiser: In an economiser the tube walls separate the feed water from the flue gas.
    Superheater: In a superheater the tube walls separate the steam from the flue gas.
  The number of transfer units is:
    $UA/C_{\min}$: It compares the exchanger's conductance $UA$ with the smaller heat capacity rate. Both are in W/K, so it is a dimensionless thermal size.
    $UA/C_{\max}$: 'NTU is based on the smaller capacity rate, which limits the heat that can be transferred.'
    $C_{\min}/UA$: This is the reciprocal of NTU; it would fall as the area is increased.
    $C_{\min}/C_{\max}$: 'This is the capacity ratio, which does not depend on the size of the exchanger.'
  The unit of a fouling factor is:
    m²·K/W: It is the deposit's thermal resistance for unit area and is added to $1/U$, so its unit is the inverse of W/(m²·K).
    W/(m²·K): 'This is the unit of a heat transfer coefficient; a fouling factor is a resistance, its reciprocal.'
    W/(m·K): This is the unit of thermal conductivity; the fouling factor is the deposit's thickness divided by its conductivity.
    kg/m²: 'The fouling factor measures the thermal resistance of the deposit, not its mass.'
  The flow arrangement in a car radiator is:
    cross flow: Coolant runs along the tubes while air is blown across them, so the two streams move at right angles.
    parallel flow: 'In parallel flow the air would run along the tubes, in the same direction as the coolant.'
    counterflow: 'In counterflow the air would run along the tubes, opposite to the coolant.'
    periodic flow: Periodic flow occurs in regenerators; in a radiator both streams flow continuously.
  The correction factor applied to the counterflow log mean difference is:
    never above 1: For given end temperatures, counterflow has the largest mean temperature difference, so any other arrangement can at best equal it.
    always above 1: 'A factor above 1 would mean a larger mean difference than in counterflow, which is impossible.'
    always exactly 0.5: The factor is not fixed; it varies with the arrangement and the terminal temperatures.
    negative for cross flow: A negative factor would mean that heat flows from the cold stream to the hot one.
  A gas-side exchanger is usually called compact when its area density exceeds about:
    700 m²/m³: Area density is heat transfer surface per unit volume. Gases transfer heat poorly and need much surface; 700 m²/m³ is the conventional threshold.
    7 m²/m³: Even a bank of plain tubes has far more surface than this.
    70 m²/m³: 'This is typical of an ordinary shell-and-tube exchanger, which is not compact.'
    70 000 m²/m³: This is a hundred times the threshold; even the human lung has only about 20 000 m²/m³.
  In a clean, thin metal tube with water inside and air outside, the overall coefficient is nearest to:
    the air-side coefficient: 'The resistances add: $1/U = 1/h_i + 1/h_o$. Air''s coefficient is far smaller than water''s, so its resistance makes up nearly the whole sum.'
    the water-side coefficient: 'The water film has a very small resistance, so it hardly affects the overall coefficient.'
    the mean of the two: In series it is the resistances $1/h$ that add; the coefficients are not averaged.
    the sum of the two: Coefficients add only for parallel paths; in series the overall value is below the smaller one.
  A strongly fouling liquid is usually passed through straight tubes, not the shell, because they:
    are easier to clean: A brush or jet can be run through a straight tube from its end, but deposits among the tubes and baffles are hard to reach.
    have a larger area inside: The inner surface of a tube is smaller than its outer surface.
    need no pumping power: 'Friction in the tubes causes a pressure drop, so pumping power is still needed.'
    keep the flow laminar: 'A fast, turbulent flow is preferred, since it scours deposits from the wall.'
