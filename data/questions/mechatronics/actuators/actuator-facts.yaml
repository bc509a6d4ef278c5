title: Facts of electric and fluid actuators
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  Which motor turns through a fixed angle for each pulse?:
    Stepper motor: It can position without feedback.
    Induction motor: It runs continuously, with slip.
    Series DC motor: Its speed depends on load.
    Universal motor: It runs continuously.
  What does a brushless DC motor use in place of a commutator?:
    Electronic switching: Transistors follow the rotor's position.
    Slip rings: They need brushes.
    A centrifugal switch: It cuts out a starting winding.
    A squirrel cage: It belongs to an induction motor.
  To what is a permanent-magnet DC motor's torque proportional?:
    Armature current: The flux is constant.
    Shaft speed: That sets the back emf.
    Square of the current: That holds for a series motor.
    Armature resistance: It only limits the current.
  Which circuit reverses a DC motor on a single supply?:
    H-bridge: Four switches reverse the voltage.
    Wheatstone bridge: It measures resistance.
    Voltage follower: It buffers a signal.
    Low-pass filter: It removes noise.
  Which valve limits the pressure in a hydraulic system?:
    Relief valve: It opens to the tank.
    Check valve: It stops reverse flow.
    Shuttle valve: It selects one of two inputs.
    Needle valve: It throttles flow.
  What does the name 4/3 say of a directional valve?:
    Four ports, three positions: Ports are named first.
    Three ports, four positions: The order is reversed.
    Four inlets, three outlets: All ports are counted together.
    Four spools, three springs: The name does not count parts.
  What does a hydraulic accumulator do?:
    Stores energy: It holds oil under pressure.
    Cools the oil: A heat exchanger does that.
    Cleans the oil: A filter does that.
    Meters the flow: A flow valve does that.
  What sets the speed of a given hydraulic cylinder?:
    Flow rate: Speed is flow over area.
    Oil density: It does not enter continuity.
    Stroke length: It sets the travel.
    Tank volume: It only stores oil.
  Why is a pneumatic cylinder hard to stop accurately in mid-stroke?:
    Air is compressible: It acts as a soft spring.
    Air is too viscous: Its viscosity is low.
    Air is too dense: Its density is low.
    Air is an insulator: That has no effect on motion.
  What does pulse-width modulation vary to control a motor?:
    Duty cycle: It sets the mean voltage.
    Pulse height: That stays constant.
    Number of poles: That is built in.
    Winding resistance: That is built in.
