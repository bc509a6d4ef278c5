title: Thermoplastics and thermosets compared
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 4
text: >
  Distinguish thermoplastics from thermosets by their molecular structure and response to heat. Give one example of each.
points:
  - of:
      - {text: 'Thermoplastics have separate chains, while thermosets are cross-linked.', terms: [cross-linked | crosslinked | cross linked | network]}
      - {text: 'Thermoplastics soften repeatedly, while thermosets char.', terms: [soften | melt | remelt | remoulded]}
      - {text: An example of a thermoplastic is polythene., terms: [polythene | polyethylene | PVC | nylon | polystyrene | polypropylene | acrylic | PTFE]}
      - {text: An example of a thermoset is Bakelite., terms: [Bakelite | epoxy | melamine | phenolic | urea]}
solution: |
  Thermoplastics have linear or branched chains held together by weak bonds, so they soften whenever they are heated and can be remoulded. Polythene is an example. Thermosets cure into a cross-linked network, so they stay rigid on heating until they char. Bakelite is an example.
