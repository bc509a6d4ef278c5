title: Entropy and the Clausius inequality
exams: [gate, ese]
difficulty: medium
level: direct
statements:
  about: the entropy of a closed system
  right:
    - text: It can decrease during an irreversible process.
      why: Heat rejected can carry away more entropy than is generated.
      tag: fall
    - text: It increases in an irreversible adiabatic process.
      why: 'Irreversibility generates entropy, and with no heat transfer none can leave the system.'
      tag: adiabatic
    - text: Its change between two given states is the same for every path.
      why: 'Entropy is a property, so its change depends only on the end states.'
      tag: path
    - text: Its net change over a complete irreversible cycle is zero.
      why: 'The system returns to its initial state, and so does every property, including entropy.'
      tag: [cycle, path]
    - text: It can have the same value at both ends of a process that is not adiabatic.
      why: The entropy lost with heat can just equal that generated.
      tag: isentropic
    - text: Its change exceeds $\int \delta Q/T$, taken at the boundary, in an internally irreversible process.
      why: 'The change is $\int \delta Q/T$ plus the entropy generated, which is positive in an irreversible process.'
      tag: clausius
  wrong:
    - text: It must increase during an irreversible process.
      why: That holds for an isolated system; a closed one can lose entropy with heat.
      tag: [fall, cycle, isentropic]
    - text: It is unchanged in an adiabatic process, whether reversible or not.
      why: It is unchanged only if the adiabatic process is reversible; otherwise entropy is generated and it rises.
      tag: adiabatic
    - text: Its change between two given states is greater along an irreversible path.
      why: The change is the same; it is the entropy generated that differs.
      tag: path
    - text: Its net change over a complete irreversible cycle is positive.
      why: A property has no net change over a cycle; the surroundings gain the entropy.
      tag: [cycle, path]
    - text: If it has the same value at both ends of a process, the process must be adiabatic.
      why: Heat rejection can offset the entropy generated.
      tag: [isentropic, cycle]
    - text: Its change is less than $\int \delta Q/T$, taken at the boundary, in an internally irreversible process.
      why: 'The change exceeds $\int \delta Q/T$ by the entropy generated, which is positive.'
      tag: clausius
    - text: It is carried across the boundary by work as well as by heat.
      why: 'Entropy crosses the boundary of a closed system only with heat, as $\delta Q/T$; work carries none.'
      tag: work
solution: >
  For a closed system $S_2 - S_1 = \int \delta Q/T + S_{gen}$. The left side depends on the end states
  alone. Heat received adds to the integral and heat rejected takes from it, while
  $S_{gen}$ is zero for a reversible process
  and positive for any other.
