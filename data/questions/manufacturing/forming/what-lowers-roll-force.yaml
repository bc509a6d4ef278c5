title: What changes the roll force and the neutral point
exams: [gate, ese]
difficulty: medium
level: direct
statements:
  about: the cold rolling of a given strip through a given draft
  right:
    - {text: Smaller work rolls lower the roll force., why: 'The contact length $\sqrt{R\,\Delta h}$ is shorter, so the roll pressure acts on a smaller area.', tag: size}
    - {text: Back tension lowers the roll force., why: Tension lets the strip yield at a lower roll pressure., tag: back}
    - {text: Back tension moves the neutral point towards the exit., why: 'Friction acts forwards only on the entry side of the neutral point, and that zone must lengthen to overcome the back tension.', tag: shift}
    - {text: Front tension increases the forward slip., why: 'Front tension moves the neutral point towards the entry, so the strip gains more speed on the rolls before it leaves.', tag: front}
    - {text: Lower friction moves the neutral point towards the exit., why: 'Friction acts forwards only on the entry side of the neutral point, so with less friction that zone must lengthen to draw the strip in.', tag: friction}
    - {text: Backup rolls reduce the bending of slender work rolls., why: 'The large, stiff backup rolls carry the separating force and support the work rolls along their length.', tag: backup}
  wrong:
    - {text: Larger work rolls lower the roll force., why: 'Larger rolls lengthen the contact $\sqrt{R\,\Delta h}$ and raise the mean pressure, so the force rises.', tag: size}
    - {text: Front tension raises the roll force., why: Tension at either end lowers the pressure needed to yield., tag: back}
    - {text: Back tension increases the forward slip., why: 'It moves the neutral point towards the exit, so the slip falls.', tag: shift}
    - {text: Front tension moves the neutral point towards the exit., why: 'It helps to pull the strip through, so the point moves towards the entry.',
      tag: front}
    - {text: Higher friction lowers the peak roll pressure., why: 'Friction restrains the flow of metal along the gap, so more friction raises the peak pressure.', tag: friction}
    - {text: Backup rolls lengthen the arc of contact with the strip., why: 'They do not touch the strip, and allow smaller work rolls.', tag: backup}
