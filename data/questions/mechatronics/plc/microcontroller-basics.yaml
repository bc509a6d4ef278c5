title: Microprocessors, microcontrollers and PLCs
exams: [gate, ese]
difficulty: easy
level: recall
statements:
  about: microprocessors, microcontrollers and PLCs
  right:
    - text: A microcontroller has its processor, memory and ports on one chip.
      why: That sets it apart from a microprocessor.
      tag: chip
    - text: Sixteen address lines can select 65,536 locations.
      why: Each line doubles the number of addresses.
      tag: lines
    - text: The data bus of a microprocessor is bidirectional.
      why: Data is both read and written.
      tag: bus
    - text: A PLC reads its inputs, runs its program and updates its outputs in a repeated cycle.
      why: This is the scan cycle.
      tag: scan
    - text: A Harvard architecture has separate memories for program and data.
      why: Both can then be reached at once.
      tag: harvard
    - text: The program counter holds the address of the next instruction.
      why: It advances as instructions are fetched.
      tag: counter
  wrong:
    - text: A general-purpose microprocessor needs no external memory to form a computer.
      why: Its program and data are held in separate chips.
      tag: chip
    - text: Doubling the number of address lines doubles the addressable memory.
      why: Just one extra line doubles it.
      tag: lines
    - text: Memory chips send addresses to the processor on the address bus.
      why: The processor sends the addresses.
      tag: bus
    - text: A scanned PLC input detects every pulse, however short.
      why: A pulse between two readings is missed.
      tag: scan
    - text: A von Neumann architecture has separate buses for program and data.
      why: It shares one memory and bus.
      tag: harvard
    - text: Static RAM keeps its contents without power.
      why: It is volatile.
solution: |
  Each of these devices runs a stored program on a processor. They differ in how much memory and input-output
  hardware is built in, and in how the program is run.
