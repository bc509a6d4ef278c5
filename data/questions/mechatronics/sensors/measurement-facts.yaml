title: Facts of sensors and measurement
exams: [ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  What does an LVDT measure directly?:
    Displacement: Moving the core couples the primary more to one secondary coil than to the other, so their voltage difference is proportional to displacement.
    Temperature: An LVDT has no temperature-sensitive element; it responds to the position of its core.
    Acceleration: It can measure acceleration only indirectly, through the displacement of a mass on a spring.
    Light intensity: An LVDT works by magnetic induction, and does not respond to light.
  What is the gauge factor of a metal foil strain gauge, roughly?:
    '2': Stretching lengthens and thins the foil, giving $1 + 2\nu$, about 1.6. A small change in resistivity brings the factor to about 2.
    '0.3': The value 0.3 is Poisson's ratio, which is only one part of the gauge factor.
    '20': So high a factor needs a strong piezoresistive effect, as in semiconductors, which metals lack.
    '120': The value 120 is a common resistance of a foil gauge in ohms, not its gauge factor.
  On which effect does a thermocouple work?:
    Seebeck: In the Seebeck effect, a circuit of two different metals produces an emf when its junctions are at different temperatures.
    Hall: The Hall effect is a voltage across a conductor that carries current in a magnetic field.
    Doppler: The Doppler effect is a shift of frequency caused by relative motion.
    Photoelectric: The photoelectric effect is the release of electrons by light.
  Which metal is usual in a precise resistance thermometer?:
    Platinum: Platinum resists corrosion and can be made very pure, so its resistance rises with temperature in a repeatable, nearly linear way.
    Constantan: The resistance of constantan hardly changes with temperature, so it cannot sense it.
    Manganin: The resistance of manganin hardly changes with temperature, so it is used for standard resistors.
    Aluminium: Aluminium has a low resistivity and oxidises, so it does not give a stable element.
  Which sensor is unsuited to a long static load?:
    Piezoelectric crystal: The crystal produces charge only as the load changes. Under a steady load that charge leaks away and the reading drifts to zero.
    Strain-gauge load cell: The strain, and so the resistance of the gauges, stays constant as long as the load acts.
    Proving ring: The ring keeps its elastic deflection as long as the load acts.
    Hydraulic load cell: The trapped oil keeps its pressure as long as the load acts.
  Why do absolute encoders use Gray code?:
    One bit changes at a time: If several bits changed at a boundary, slight misalignment could give a wholly wrong position. With one changing bit, the error is at most one step.
    It needs fewer tracks: Gray code needs one track for each bit, just as natural binary does.
    It doubles the resolution: With $n$ tracks, both Gray code and natural binary give $2^n$ positions.
    It simplifies arithmetic: Gray code must be converted to binary before any arithmetic is done.
  The smallest change of input that an instrument can detect is called its:
    Resolution: Resolution is the finest step that an instrument can distinguish, such as one unit of its last digit. It is not the same as accuracy.
    Sensitivity: Sensitivity is the ratio of the change of output to the change of input.
    Span: Span is the difference between the upper and lower limits of the range.
    Drift: Drift is a slow change of the output with time at a constant input.
  What is a difference between readings for rising and falling input called?:
    Hysteresis: Friction or magnetic and elastic lag makes the output trail the input, so the reading depends on the direction of approach. This is hysteresis.
    Zero error: Zero error is a constant offset, the same for rising and falling inputs.
    Saturation: Saturation is the failure of the output to rise beyond a limit.
    Aliasing: Aliasing is a false low frequency caused by sampling too slowly.
  Which proximity sensor can detect a plastic part?:
    Capacitive: Plastic has a higher permittivity than air, so it changes the sensor's capacitance even though it is neither conducting nor magnetic.
    Inductive: An inductive sensor needs eddy currents in the target, which must therefore be a metal.
    Reed switch: A reed switch closes only when a magnet comes near it.
    Hall effect: A Hall sensor responds to a magnetic field, which plastic does not affect.
  What does a tachogenerator measure?:
    Angular speed: It is a small generator with constant flux, so its emf is proportional to how fast the shaft turns.
    Angular position: It gives no output at rest, whatever the position of the shaft.
    Shaft torque: Its emf does not depend on the torque, which is measured by a dynamometer.
    Shaft power: Power is torque times speed, and a tachogenerator gives only the speed.
