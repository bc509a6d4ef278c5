title: What changes the roll force and the neutral point
exams: [gate, ese]
difficulty: medium
level: multi-step
statements:
  about: the cold rolling of a given strip through a given draft
  right:
    - {text: Smaller work rolls lower the roll force., why: 'The contact length $\sqrt{R\,\Delta h}$ is shorter.', tag: size}
    - {text: Back tension lowers the roll force., why: Tension lets the strip yield at a lower roll pressure., tag: back}
    - {text: Back tension moves the neutral point towards the exit., why: More of the arc must drag the strip forwards., tag: shift}
    - {text: Front tension increases the forward slip., why: It moves the neutral point towards the entry., tag: front}
    - {text: Lower friction moves the neutral point towards the exit., why: More of the arc is needed to draw the strip in., tag: friction}
    - {text: Backup rolls reduce the bending of slender work rolls., why: They carry the separating force., tag: backup}
  wrong:
    - {text: Larger work rolls lower the roll force., why: They lengthen the contact and raise the friction hill., tag: size}
    - {text: Front tension raises the roll force., why: Tension at either end lowers the pressure needed to yield., tag: back}
    - {text: Back tension increases the forward slip., why: 'It moves the neutral point towards the exit, so the slip falls.', tag: shift}
    - {text: Front tension moves the neutral point towards the exit., why: 'It helps to pull the strip through, so the point moves towards the entry.',
      tag: front}
    - {text: Higher friction lowers the peak roll pressure., why: It makes the friction hill taller., tag: friction}
    - {text: Backup rolls lengthen the arc of contact with the strip., why: 'They do not touch the strip, and allow smaller work rolls.', tag: backup}
solution: |
  The roll force is the mean pressure times the contact area. Small rolls shorten the contact, while tension and low friction lower the pressure. The neutral point settles where the friction forces balance: whatever holds the strip back moves it towards the exit and reduces the forward slip.
