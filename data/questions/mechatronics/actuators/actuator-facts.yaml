title: Facts of electric and fluid actuators
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  Which motor turns through a fixed angle for each pulse?:
    Stepper motor: Each pulse switches the current to the next winding and pulls the rotor one step on, so counting pulses gives its position.
    Induction motor: It runs continuously, with slip.
    Series DC motor: Its speed depends on load.
    Universal motor: It runs continuously.
  What does a brushless DC motor use in place of a commutator?:
    Electronic switching: Transistors switch the stator currents in step with the rotor's position, doing the commutator's job with no sliding contacts.
    Slip rings: They need brushes.
    A centrifugal switch: It cuts out a starting winding.
    A squirrel cage: It belongs to an induction motor.
  To what is a permanent-magnet DC motor's torque proportional?:
    Armature current: Torque is proportional to flux times armature current. The magnets keep the flux constant, so only the current can change it.
    Shaft speed: That sets the back emf.
    Square of the current: That holds for a series motor.
    Armature resistance: It only limits the current.
  Which circuit reverses a DC motor on a single supply?:
    H-bridge: The motor sits between two pairs of switches. Closing one diagonal or the other sends current through it in opposite directions.
    Wheatstone bridge: It measures resistance.
    Voltage follower: It buffers a signal.
    Low-pass filter: It removes noise.
  Which valve limits the pressure in a hydraulic system?:
    Relief valve: When the pressure overcomes its spring, the valve opens and returns the pump's surplus oil to the tank, stopping any further rise.
    Check valve: It stops reverse flow.
    Shuttle valve: It selects one of two inputs.
    Needle valve: It throttles flow.
  What does the name 4/3 say of a directional valve?:
    Four ports, three positions: The first number counts the ports (pump, tank and two to the actuator), and the second counts the positions of the spool.
    Three ports, four positions: The order is reversed.
    Four inlets, three outlets: All ports are counted together.
    Four spools, three springs: The name does not count parts.
  What does a hydraulic accumulator do?:
    Stores energy: Oil pumped in compresses a gas or spring, which later pushes it back out to meet a peak in demand.
    Cools the oil: A heat exchanger does that.
    Cleans the oil: A filter does that.
    Meters the flow: A flow valve does that.
  What sets the speed of a given hydraulic cylinder?:
    Flow rate: Oil is almost incompressible, so the piston must make room for all that enters. Its speed is the flow rate over its area.
    Oil density: It does not enter continuity.
    Stroke length: It sets the travel.
    Tank volume: It only stores oil.
  Why is a pneumatic cylinder hard to stop accurately in mid-stroke?:
    Air is compressible: Air trapped by the closed valve acts as a soft spring, so inertia or a change of load still moves the piston.
    Air is too viscous: Its viscosity is low.
    Air is too dense: Its density is low.
    Air is an insulator: That has no effect on motion.
  What does pulse-width modulation vary to control a motor?:
    Duty cycle: The supply is switched rapidly on and off. The mean voltage is the supply voltage times the duty cycle, the fraction of time it is on.
    Pulse height: That stays constant.
    Number of poles: That is built in.
    Winding resistance: That is built in.
