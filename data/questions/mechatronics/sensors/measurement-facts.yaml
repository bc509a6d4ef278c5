title: Facts of sensors and measurement
exams: [ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  What does an LVDT measure directly?:
    Displacement: Its core changes the coupling of its coils.
    Temperature: It has no thermal element.
    Acceleration: That needs an added mass and spring.
    Light intensity: It is magnetic.
  What is the gauge factor of a metal foil strain gauge, roughly?:
    '2': Most of it comes from the change of shape.
    '0.3': That is Poisson's ratio.
    '20': Metals are far less sensitive.
    '120': That is a common resistance in ohms.
  On which effect does a thermocouple work?:
    Seebeck: A temperature difference gives an emf.
    Hall: It needs a magnetic field.
    Doppler: It is a shift of frequency.
    Photoelectric: It needs light.
  Which metal is usual in a precise resistance thermometer?:
    Platinum: It is stable and nearly linear.
    Constantan: Its resistance hardly changes.
    Manganin: Its resistance hardly changes.
    Aluminium: It is not stable enough.
  Which sensor is unsuited to a long static load?:
    Piezoelectric crystal: Its charge leaks away.
    Strain-gauge load cell: It holds a steady reading.
    Proving ring: It holds its deflection.
    Hydraulic load cell: It holds its pressure.
  Why do absolute encoders use Gray code?:
    One bit changes at a time: This avoids false readings at boundaries.
    It needs fewer tracks: The number is the same.
    It doubles the resolution: The resolution is the same.
    It simplifies arithmetic: It must be converted first.
  What is the smallest change of input that an instrument can show?:
    Resolution: Smaller changes go unseen.
    Sensitivity: That is output over input.
    Span: That is the width of the range.
    Drift: That is a slow change with time.
  What is a difference between readings for rising and falling input called?:
    Hysteresis: The reading depends on the direction.
    Zero error: That is a constant offset.
    Saturation: That is a limit on output.
    Aliasing: That comes from slow sampling.
  Which proximity sensor can detect a plastic part?:
    Capacitive: It responds to a dielectric.
    Inductive: It needs a metal target.
    Reed switch: It needs a magnet.
    Hall effect: It needs a magnetic field.
  What does a tachogenerator measure?:
    Angular speed: Its emf is proportional to speed.
    Angular position: It gives nothing at rest.
    Shaft torque: That needs a dynamometer.
    Shaft power: That needs torque too.
