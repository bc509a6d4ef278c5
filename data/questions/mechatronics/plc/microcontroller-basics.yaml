title: Microprocessors, microcontrollers and PLCs
exams: [gate, ese]
difficulty: easy
level: recall
statements:
  about: microprocessors, microcontrollers and PLCs
  right:
    - text: A microcontroller has its processor, memory and ports on one chip.
      why: It is a complete computer on a chip, whereas a microprocessor needs external memory and ports.
      tag: chip
    - text: Sixteen address lines can select 65,536 locations.
      why: Each line doubles the number of addresses, so 16 lines give $2^{16}$, or 65,536.
      tag: lines
    - text: The data bus of a microprocessor is bidirectional.
      why: The processor both reads and writes data over the same lines.
      tag: bus
    - text: A PLC reads its inputs, runs its program and updates its outputs in a repeated cycle.
      why: A PLC works by continuous scanning, so that its outputs keep following its inputs.
      tag: scan
    - text: A Harvard architecture has separate memories for program and data.
      why: The two memories have their own buses, so an instruction and its data can be fetched at the same time.
      tag: harvard
    - text: The program counter holds the address of the next instruction.
      why: It is incremented as each instruction is fetched, and so always points to the next one.
      tag: counter
  wrong:
    - text: A general-purpose microprocessor needs no external memory to form a computer.
      why: A microprocessor is only the processing unit; its program and data are held in separate memory chips.
      tag: chip
    - text: Doubling the number of address lines doubles the addressable memory.
      why: With $n$ lines there are $2^n$ addresses, so one extra line doubles the memory, and doubling $n$ squares the number of addresses.
      tag: lines
    - text: Memory chips send addresses to the processor on the address bus.
      why: The address bus is unidirectional; the processor sends an address to select a memory location.
      tag: bus
    - text: A scanned PLC input detects every pulse, however short.
      why: The input is read only once in each scan, so a pulse shorter than the scan time may be missed.
      tag: scan
    - text: A von Neumann architecture has separate buses for program and data.
      why: It uses one memory and one bus for both; separate buses are the Harvard architecture.
      tag: harvard
    - text: Static RAM keeps its contents without power.
      why: Static RAM stores bits in flip-flops, which need no refreshing but lose their state without power.
