title: Facts of sensors and measurement
exams: [ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  What does an LVDT measure directly?:
    Displacement: Moving the core couples the primary more to one secondary coil than to the other, so their voltage difference is proportional to displacement.
    Temperature: It has no thermal element.
    Acceleration: That needs an added mass and spring.
    Light intensity: It is magnetic.
  What is the gauge factor of a metal foil strain gauge, roughly?:
    '2': Stretching lengthens and thins the foil, giving $1 + 2\nu$, about 1.6. A small change in resistivity brings the factor to about 2.
    '0.3': That is Poisson's ratio.
    '20': Metals are far less sensitive.
    '120': That is a common resistance in ohms.
  On which effect does a thermocouple work?:
    Seebeck: In the Seebeck effect, a circuit of two different metals produces an emf when its junctions are at different temperatures.
    Hall: It needs a magnetic field.
    Doppler: It is a shift of frequency.
    Photoelectric: It needs light.
  Which metal is usual in a precise resistance thermometer?:
    Platinum: Platinum resists corrosion and can be made very pure, so its resistance rises with temperature in a repeatable, nearly linear way.
    Constantan: Its resistance hardly changes.
    Manganin: Its resistance hardly changes.
    Aluminium: It is not stable enough.
  Which sensor is unsuited to a long static load?:
    Piezoelectric crystal: The crystal produces charge only as the load changes. Under a steady load that charge leaks away and the reading drifts to zero.
    Strain-gauge load cell: It holds a steady reading.
    Proving ring: It holds its deflection.
    Hydraulic load cell: It holds its pressure.
  Why do absolute encoders use Gray code?:
    One bit changes at a time: If several bits changed at a boundary, slight misalignment could give a wholly wrong position. With one changing bit, the error is at most one step.
    It needs fewer tracks: The number is the same.
    It doubles the resolution: The resolution is the same.
    It simplifies arithmetic: It must be converted first.
  What is the smallest change of input that an instrument can show?:
    Resolution: Resolution is the finest step that an instrument can distinguish, such as one unit of its last digit. It is not the same as accuracy.
    Sensitivity: That is output over input.
    Span: That is the width of the range.
    Drift: That is a slow change with time.
  What is a difference between readings for rising and falling input called?:
    Hysteresis: Friction or magnetic and elastic lag makes the output trail the input, so the reading depends on the direction of approach. This is hysteresis.
    Zero error: That is a constant offset.
    Saturation: That is a limit on output.
    Aliasing: That comes from slow sampling.
  Which proximity sensor can detect a plastic part?:
    Capacitive: Plastic has a higher permittivity than air, so it changes the sensor's capacitance even though it is neither conducting nor magnetic.
    Inductive: It needs a metal target.
    Reed switch: It needs a magnet.
    Hall effect: It needs a magnetic field.
  What does a tachogenerator measure?:
    Angular speed: It is a small generator with constant flux, so its emf is proportional to how fast the shaft turns.
    Angular position: It gives nothing at rest.
    Shaft torque: That needs a dynamometer.
    Shaft power: That needs torque too.
