title: Meaning of contact ratio
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: gear-contact-ratio
text: Define the contact ratio of a pair of gears, and state what its value tells about the mesh.
points:
  - of:
      - text: It is the arc of contact divided by the circular pitch, or the path of contact divided by the base pitch.
        terms: [arc | path | length of contact, pitch]
      - text: It is the average number of pairs of teeth in contact.
        terms: [average | mean | number, pairs | pair | teeth]
solution: |
  $$\text{contact ratio} = \frac{\text{arc of contact}}{\text{circular pitch}} = \frac{\text{path of contact}}{\text{base pitch}}$$

  It is the average number of pairs of teeth in contact. It must exceed 1, so that a new pair engages
  before the last one parts; a higher value gives a smoother drive.
