title: Facts of electric and fluid actuators
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
facts:
  Which motor turns through a fixed angle for each pulse?:
    Stepper motor: Each pulse switches the current to the next winding and pulls the rotor one step on, so counting pulses gives its position.
    Induction motor: An induction motor runs continuously on an alternating supply, and does not move in steps.
    Series DC motor: A series motor runs continuously, at a speed that depends on its load.
    Universal motor: A universal motor runs continuously on AC or DC, and does not move in steps.
  What does a brushless DC motor use in place of a commutator?:
    Electronic switching: Transistors switch the stator currents in step with the rotor's position, doing the commutator's job with no sliding contacts.
    Slip rings: Slip rings need brushes, and do not reverse the current.
    A centrifugal switch: A centrifugal switch only cuts out the starting winding of a single-phase motor.
    A squirrel cage: A squirrel cage is the rotor of an induction motor, and switches no current.
  To what is a permanent-magnet DC motor's torque proportional?:
    Armature current: Torque is proportional to flux times armature current. The magnets keep the flux constant, so only the current can change it.
    Shaft speed: The speed sets the back emf, not the torque.
    Square of the current: Torque varies as the square of the current in a series motor, whose flux also rises with the current.
    Armature resistance: The resistance only limits the current; at a given current it does not affect the torque.
  Which circuit reverses a DC motor on a single supply?:
    H-bridge: The motor sits between two pairs of switches. Closing one diagonal or the other sends current through it in opposite directions.
    Wheatstone bridge: A Wheatstone bridge measures resistance, and has no switches to reverse a current.
    Voltage follower: A voltage follower buffers a signal without changing its polarity.
    Low-pass filter: A low-pass filter removes high-frequency noise without changing the polarity.
  Which valve limits the pressure in a hydraulic system?:
    Relief valve: When the pressure overcomes its spring, the valve opens and returns the pump's surplus oil to the tank, stopping any further rise.
    Check valve: A check valve stops reverse flow, but does not limit the pressure.
    Shuttle valve: A shuttle valve passes the higher of two input pressures, without limiting it.
    Needle valve: A needle valve throttles the flow, and so controls speed, not the maximum pressure.
  A 4/3 direction control valve has:
    Four ports, three positions: The first number counts the ports (pump, tank and two to the actuator), and the second counts the positions of the spool.
    Three ports, four positions: The order is reversed; the number of ports is written first.
    Four inlets, three outlets: Inlets and outlets are counted together in the first number; the second gives the positions.
    Four spools, three springs: The designation counts ports and positions, not the parts of the valve.
  What does a hydraulic accumulator do?:
    Stores energy: Oil pumped in compresses a gas or spring, which later pushes it back out to meet a peak in demand.
    Cools the oil: The oil is cooled by a heat exchanger, not by the accumulator.
    Cleans the oil: The oil is cleaned by a filter, not by the accumulator.
    Meters the flow: The flow is metered by a flow control valve, not by the accumulator.
  The piston speed of a given hydraulic cylinder is determined by the:
    Flow rate: Oil is almost incompressible, so the piston must make room for all that enters. Its speed is the flow rate over its area.
    Oil density: The speed is the volume flow rate over the piston area, whatever the density.
    Stroke length: The stroke fixes how far the piston travels, not how fast.
    Tank volume: The tank only stores oil, and does not fix the rate at which it enters the cylinder.
  Why is a pneumatic cylinder difficult to stop accurately in mid-stroke?:
    Air is compressible: Air trapped by the closed valve acts as a soft spring, so inertia or a change of load still moves the piston.
    Air is too viscous: The viscosity of air is very low, so it gives hardly any damping.
    Air is too dense: The density of air is low, so its own inertia is negligible.
    Air is an insulator: Its insulating properties have no effect on the motion of the piston.
  What does pulse-width modulation vary to control a motor?:
    Duty cycle: The supply is switched rapidly on and off. The mean voltage is the supply voltage times the duty cycle, the fraction of time it is on.
    Pulse height: The height of the pulses stays equal to the supply voltage; only their width changes.
    Number of poles: The number of poles is fixed by the construction of the motor.
    Winding resistance: The resistance is fixed by the winding, and switching the supply does not change it.
